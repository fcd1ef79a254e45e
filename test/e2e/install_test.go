package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

func repoFile(t *testing.T, name string) string {
	text, err := os.ReadFile(filepath.Join(testkit.Root(), name))
	require.NoError(t, err)
	return string(text)
}

func TestTheREADMEsCommitteeCreditsAPayout(t *testing.T) {
	t.Parallel()
	_, noCurl := exec.LookPath("curl")
	_, noAnvil := os.Stat(filepath.Join(testkit.Root(), "contracts/node_modules/.bin/anvil"))
	testkit.Need(t, noCurl == nil && noAnvil == nil, "curl, and the packages that 'npm ci' installs in contracts")
	script := regexp.MustCompile("(?s)```sh\n(DIR=.*?)```").FindStringSubmatch(repoFile(t, "README.md"))[1]
	for _, port := range []string{"18443", "18999", "8545", "9330", "9341", "9342", "9343"} {
		_, free, _ := strings.Cut(testkit.FreeAddress(t), ":")
		script = regexp.MustCompile(`\b`+port+`\b`).ReplaceAllString(script, free)
	}
	env := []string{"TMPDIR=" + t.TempDir(), "PATH=" + filepath.Dir(binary) + string(os.PathListSeparator) + os.Getenv("PATH")}
	shell := testkit.Start(t, env, "bash", "-ec", "trap 'kill $(jobs -p); wait' EXIT\ntrap 'exit 1' INT\ncd "+testkit.Root()+"\n"+script)
	t.Cleanup(func() { shell.Stop() })
	testkit.Await(t, "the script", func() bool { return !shell.Running() })
	require.Zero(t, shell.Wait())
	require.Contains(t, shell.Stdout.String(), "credited")
}

func TestAnotherModuleBuildsAProof(t *testing.T) {
	t.Parallel()
	const module = "github.com/cairn-spv/cairn"
	dir := t.TempDir()
	_, requirements, _ := strings.Cut(regexp.MustCompile(`(?s)\ntool (\(.*?\)|\S+)`).ReplaceAllString(repoFile(t, "go.mod"), ""), "\n")
	for name, text := range map[string]string{
		"go.mod":          "module example.com/lender\n" + requirements + "\nrequire " + module + " v0.0.0\nreplace " + module + " => " + testkit.Root() + "\n",
		"go.sum":          repoFile(t, "go.sum"),
		"example_test.go": repoFile(t, "prover/example_test.go"),
	} {
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600))
	}
	test := testkit.Start(t, nil, "go", "-C", dir, "test", "-v", ".")
	require.Zero(t, test.Wait())
	require.Contains(t, test.Stdout.String(), "--- PASS: Example")
}

func TestEveryKeyOfTheSampleConfigIsASetting(t *testing.T) {
	t.Parallel()
	file := filepath.Join(t.TempDir(), "cairn.toml")
	sample := strings.Replace(repoFile(t, "packaging/cairn.toml"), "\nbitcoin = ", "\n# ", 1)
	require.NoError(t, os.WriteFile(file, regexp.MustCompile(`\n#([a-z])`).ReplaceAll([]byte(sample), []byte("\n$1")), 0o600))
	newUser(t).run("version", "--config", file)
}
