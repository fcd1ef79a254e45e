package e2e

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// consumerGoMod returns the go.mod of a module that depends on this tree. It repeats
// Cairn's own requirements, so that the go command has nothing to resolve.
func consumerGoMod(t *testing.T) string {
	const module = "github.com/cairn-spv/cairn"
	withoutTools := regexp.MustCompile(`(?s)\ntool (\(.*?\)|\S+)`).ReplaceAllString(repoFile(t, "go.mod"), "")
	_, requirements, _ := strings.Cut(withoutTools, "\n")
	return "module example.com/lender\n" + requirements +
		"\nrequire " + module + " v0.0.0" +
		"\nreplace " + module + " => " + testkit.Root() + "\n"
}

// The program is the Example of package client, with main in its place.
func TestAShortProgramInAnotherModuleProvesAPayout(t *testing.T) {
	t.Parallel()
	program := strings.NewReplacer("package client_test", "package main", "func Example()", "func main()").
		Replace(repoFile(t, "client/example_test.go"))
	require.Less(t, strings.Count(program, "\n"), 30)

	// It finds the archive in a folder beside its own.
	parent := t.TempDir()
	require.NoError(t, os.CopyFS(filepath.Join(parent, "fixtures", "mainnet-574050"), fixtures.Payouts()))
	dir := filepath.Join(parent, "lender")
	require.NoError(t, os.Mkdir(dir, 0o700))
	writeFile(t, filepath.Join(dir, "go.mod"), consumerGoMod(t))
	writeFile(t, filepath.Join(dir, "go.sum"), repoFile(t, "go.sum"))
	writeFile(t, filepath.Join(dir, "main.go"), program)

	run := testkit.Start(t, nil, "go", "-C", dir, "run", ".")
	require.Zero(t, run.Wait())
	require.Equal(t, "1300076961 satoshis in block 574200\n", run.Stdout.String())
}

func TestEveryKeyOfTheSampleConfigIsASetting(t *testing.T) {
	t.Parallel()
	// The sample sets "bitcoin" and also shows it in a comment, and TOML allows a key only once.
	sample := strings.Replace(repoFile(t, "packaging/cairn.toml"), "\nbitcoin = ", "\n# ", 1)
	uncommented := regexp.MustCompile(`\n#([a-z])`).ReplaceAllString(sample, "\n$1")
	require.NotEqual(t, sample, uncommented, "the sample has no commented keys to check")

	file := filepath.Join(t.TempDir(), "cairn.toml")
	writeFile(t, file, uncommented)
	newUser(t).run("version", "--config", file)

	// That success means something only if this command refuses a key that is no setting.
	writeFile(t, file, "no-such-key = 1\n"+uncommented)
	require.Contains(t, newUser(t).fails("version", "--config", file), "no-such-key")
}
