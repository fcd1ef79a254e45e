package e2e

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/txparse"
)

// section returns the text under a heading of a guide, up to the next of any level, or with "" all of it.
func section(t *testing.T, page, heading string) string {
	text := repoFile(t, "docs/"+page)
	if heading == "" {
		return text
	}
	return submatch(t, "(?s)\n#+ "+regexp.QuoteMeta(heading)+"\n(.*?)(\n##+ |$)", text)
}

// commands returns a text's blocks of commands, but for the one that installs what these tests have at hand.
func commands(t *testing.T, text string) (blocks []string) {
	for _, match := range regexp.MustCompile("(?s)```sh\n(.*?)```").FindAllStringSubmatch(text, -1) {
		if !strings.HasPrefix(match[1], "go install ./cmd/cairn\n") {
			blocks = append(blocks, match[1])
		}
	}
	require.NotEmpty(t, blocks)
	return blocks
}

// promised returns the output that a text shows.
func promised(t *testing.T, text string) string { return submatch(t, "(?s)\n\n```\n(.*?)```", text) }

// shell is a reader's bash, in some folder and with cairn on the PATH.
type shell struct {
	t   *testing.T
	dir string
	env []string
}

func newShell(t *testing.T, dir string, env ...string) *shell {
	path := "PATH=" + filepath.Dir(binary) + string(os.PathListSeparator) + os.Getenv("PATH")
	return &shell{t, dir, append([]string{path, "TMPDIR=" + t.TempDir(), "CAIRN_DATA=" + t.TempDir()}, env...)}
}

func (s *shell) set(env ...string) { s.env = slices.Concat(s.env, env) }

func (s *shell) start(blocks ...string) *testkit.Process {
	script := "cd \"$0\"\n" + strings.Join(blocks, "")
	return testkit.Start(s.t, s.env, "bash", "-euo", "pipefail", "-c", script, s.dir)
}

// run requires some commands to succeed, and returns their standard output.
func (s *shell) run(blocks ...string) string {
	s.t.Helper()
	process := s.start(blocks...)
	require.Zero(s.t, process.Wait(), "%s\n%s%s", blocks, &process.Stdout, &process.Stderr)
	return process.Stdout.String()
}

// inSandbox runs commands that start a sandbox, which it ends however they do.
func (s *shell) inSandbox(blocks ...string) string {
	needProgram(s.t, "curl")
	_, err := os.Stat(filepath.Join(testkit.Root(), "contracts/node_modules/.bin/anvil"))
	testkit.Need(s.t, err == nil, "the packages that 'npm ci' installs in contracts")
	return s.run(append([]string{"trap 'exit 1' INT TERM\n"}, blocks...)...)
}

func TestTheAttestorsGuide(t *testing.T) {
	t.Parallel()
	output := newShell(t, testkit.Root()).inSandbox(commands(t, section(t, "committee.md", ""))...)
	for _, line := range []string{`Final +42 `, `Pending +126 `, `Final +84 `, `Quorum +reached`, `Faults: 0`} {
		require.Regexp(t, line, output)
	}
}

func TestTheLendersGuide(t *testing.T) {
	t.Parallel()
	blocks := commands(t, section(t, "lending.md", ""))
	require.Equal(t, "stop\n", blocks[len(blocks)-1])
	// The page on a contract of one's own goes on from there.
	blocks[len(blocks)-1] = guide(t, "Start a deployment") +
		`echo "payout $PAYOUT"; cairn prove $PAYOUT --borrower $BORROWER --profile auto --allow-credited`
	output := newShell(t, testkit.Root()).inSandbox(blocks...)
	require.Contains(t, output, "Credited 3 payouts")
	require.Contains(t, output, promised(t, section(t, "lending.md", "Have payouts credited")))
	require.Regexp(t, `payout \w{64}:0\n`, output)
}

func TestASandboxBearsRepeatsAndGivesUpOnAPortThatIsTaken(t *testing.T) {
	t.Parallel()
	needProgram(t, "curl")
	// It takes connections, and never answers.
	_, port, _ := strings.Cut(testkit.Listen(t).Addr().String(), ":")
	output := newShell(t, testkit.Root()).inSandbox("source examples/sandbox.sh\n",
		"first=$(<$DIR/btcd.pid); source examples/sandbox.sh; kill -0 $first 2>/dev/null && exit 1\n",
		"[[ $(newkey twice) == $(newkey twice) ]]\n",
		"background server cairn sync --listen "+port+"\n",
		`await grep -c "in use" $DIR/server.log`+"\n",
		"AWAIT_SECONDS=2 await prints ready true 2>&1 || echo ended")
	require.Regexp(t, `(?s)in use.*does not print 'ready' yet.*gave up waiting.*ended`, output)
}

func TestTheMinersGuideOnTheDemo(t *testing.T) {
	t.Parallel()
	needProgram(t, "curl")
	clone, address := t.TempDir(), testkit.FreeAddress(t)
	require.NoError(t, os.Symlink(filepath.Join(testkit.Root(), "fixtures"), filepath.Join(clone, "fixtures")))
	text := strings.ReplaceAll(section(t, "mining.md", "Practise on the demo"), "127.0.0.1:9330", address)
	blocks, miner := commands(t, text), newShell(t, clone)

	demo := newShell(t, clone, "CAIRN_LISTEN="+address)
	running := demo.start("exec " + blocks[0])
	awaitReady(t, address)
	second := demo.start(blocks[0])
	require.NotZero(t, second.Wait())
	require.Contains(t, second.Stderr.String(), "in use")

	output := miner.run(blocks[1:]...)
	require.Regexp(t, `(?s)13\.00076961 +provable.*Credited 1 payout.*13\.00076961 +credited`, output)
	require.Zero(t, running.Stop())
}

func TestTheMinersGuideWithAWalletOfTheirOwn(t *testing.T) {
	t.Parallel()
	n, wallet := minersNetwork(t), testkit.NewWallet(1)
	n.pay(wallet.Script(txparse.P2WPKH), 70_000)
	n.settle()
	miner := newShell(t, t.TempDir(), n.user(minerKey).env...)
	miner.set("ADDRESS=" + wallet.Address(txparse.P2WPKH))
	step := func(heading string) []string { return commands(t, section(t, "mining.md", heading)) }

	require.Contains(t, miner.run(step("List")...), "0.00070000")
	message := submatch(t, `(?m)^\s*(\S.*`+strings.ToLower(evmkit.Key(minerKey).Address().Hex())+`.*)$`,
		miner.run(step("Register")[0]))
	writeFile(t, filepath.Join(miner.dir, "signature.txt"), wallet.Sign(message, 39)+"\n")
	require.Contains(t, miner.run(step("Register")[1]), wallet.Address(txparse.P2WPKH))
	require.Contains(t, miner.run(step("Claim")...), "Credited 1 payout")
}

func TestTheGoDevelopersGuide(t *testing.T) {
	t.Parallel()
	clone := filepath.Join(t.TempDir(), "cairn")
	require.NoError(t, os.Symlink(testkit.Root(), clone))
	text := section(t, "library.md", "")
	blocks := commands(t, text)
	save := "cat > main.go <<'END'\n" + submatch(t, "(?s)```go\n(package main.*?)```", text) + "END\n"
	// The link stands for the clone, so ".." must be its own folder for mkdir as it is for cd.
	output := newShell(t, clone).run(`mkdir() { command mkdir "${PWD%/*}/payouts"; }`+"\n", blocks[0], save, blocks[1])
	require.Equal(t, promised(t, text), output)
}
