package e2e

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
)

// guide returns the commands under a heading of the page on a contract of one's own.
func guide(t *testing.T, heading string) string {
	return commands(t, section(t, "own-contract.md", heading))[0]
}

// project is a lender's Foundry project, with default settings.
type project struct{ *shell }

// newProject makes a project that is empty. Its npm and git can reach nothing but files.
func newProject(t *testing.T) *project {
	p := &project{newShell(t, t.TempDir(), evmkit.FoundryEnv(t, filepath.Dir(binary))...)}
	needProgram(t, "git")
	needProgram(t, "npm")
	p.set("CLONE="+testkit.Root(), "GIT_ALLOW_PROTOCOL=file")
	p.set("npm_config_offline=true", "npm_config_update_notifier=false")
	p.run(guide(t, "Make a project"))
	p.dir = filepath.Join(p.dir, "lender")
	return p
}

// reverts requires a script to fail because a contract reverted with an error that has no arguments.
func (p *project) reverts(name, script string) {
	p.t.Helper()
	process := p.start(script)
	require.NotZero(p.t, process.Wait(), script)
	require.Contains(p.t, process.Stderr.String(), hexutil.Encode(crypto.Keccak256([]byte(name + "()"))[:4]), name)
}

// buildExample builds the example lender, and requires that each of its tests has run and passed.
func (p *project) buildExample() {
	p.t.Helper()
	output := p.run(guide(p.t, "Build the example"))
	tests := strings.Count(repoFile(p.t, "examples/lender/test/CappedLender.t.sol"), "function test")
	require.Positive(p.t, tests)
	require.Equal(p.t, tests, strings.Count(output, "[PASS]"), output)
	require.NotContains(p.t, p.run("forge config"), "via_ir = true")
}

// snapshot returns a repository of the files that Foundry reads, as they are now, whether committed or not.
func snapshot(t *testing.T) string {
	dir := t.TempDir()
	sources := filepath.Join("contracts", "src")
	require.NoError(t, os.CopyFS(filepath.Join(dir, sources), os.DirFS(filepath.Join(testkit.Root(), sources))))
	writeFile(t, filepath.Join(dir, "foundry.toml"), repoFile(t, "foundry.toml"))
	author := newShell(t, dir, "HOME="+t.TempDir())
	author.run("git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -qm snapshot")
	return dir
}

func TestTheExampleLenderIsUnder80Lines(t *testing.T) {
	t.Parallel()
	require.Less(t, strings.Count(repoFile(t, "examples/lender/src/CappedLender.sol"), "\n"), 80)
}

func TestTheNpmPackageBuildsTheExampleLender(t *testing.T) {
	t.Parallel()
	p := newProject(t)
	p.run(guide(t, "With npm"))
	p.buildExample()
	require.Equal(t, repoFile(t, "LICENSE"), p.run("cat node_modules/cairn-contracts/LICENSE"))
	require.Equal(t, "cairn-contracts\n", p.run("ls node_modules"), "the package brings no other with it")
}

func TestTheExampleLenderLendsOnAPayoutThatTheLedgerHasCredited(t *testing.T) {
	t.Parallel()
	p := newProject(t)
	// Git fetches the snapshot in place of the published repository.
	p.set(
		"GIT_CONFIG_COUNT=1",
		"GIT_CONFIG_KEY_0=url."+snapshot(t)+".insteadOf",
		"GIT_CONFIG_VALUE_0=https://github.com/cairn-spv/cairn",
	)
	p.run(guide(t, "With Foundry"))
	p.buildExample()

	const borrowerKey = 5
	pool, stranger, borrower := newWallet(1), newWallet(2), account(borrowerKey)
	n := newNetwork(t, 42, "--accept=settled", "--max-age=720h", "--payer", pool.address())
	n.user(0).run("register", payeeAddress(1), "--as-owner", "--borrower", borrower)
	n.miner.Grow(130)
	small, large, own := n.payFrom(pool, 1000), n.payFrom(pool, 3_000_000_000), n.payFrom(stranger, 9000)
	n.grow(140)
	n.publishDue()

	miner := n.user(borrowerKey)
	file := filepath.Join(t.TempDir(), "proof.json")
	miner.run("prove", large, "--borrower", borrower, "--out", file)
	miner.run("submit", file)
	require.Contains(t, miner.fails("prove", large, "--borrower", borrower), "PayoutAlreadyProcessed")

	p.set(miner.env...)
	p.set("WALLET=--private-key "+hexutil.Encode(evmkit.Secret(borrowerKey)), "BORROWER="+borrower, "PAYOUT="+large)
	deploy := guide(t, "Deploy it")
	p.set("ETH_RPC_URL="+n.URL, "LENDER="+p.run(deploy+`printf %s "$LENDER"`))
	submit := func(args ...string) string {
		proof := miner.run(slices.Concat([]string{"prove", "--borrower", borrower, "--allow-credited"}, args)...)
		return "cast send $WALLET $LENDER 'submitPayout(bytes)' " + proof["proof"].(string)
	}

	// The small payout shows the rate, before the guide's large one reaches the cap.
	p.run(submit(small, "--profile=full"))
	require.Equal(t, "1000000000000 [1e12]\n", p.run("cast call $LENDER 'creditLimit(address)(uint256)' $BORROWER"))
	const borrowing = "Prove a payout and borrow"
	require.Contains(t, p.run(guide(t, borrowing)), promised(t, section(t, "own-contract.md", borrowing)))
	require.Equal(t, "9000000000000000000\n", p.run("cast balance $LENDER"))
	p.reverts("PayoutAlreadyProcessed", submit(large, "--profile=full"))

	// A lax policy over the same verifiers gives a proof of a self-payment. The lender takes neither of them.
	lax := filepath.Join(t.TempDir(), "lax.json")
	n.user(0).run("deploy", "--out", lax, "--accept=any", "--max-age=720h", "--payer", stranger.address())
	p.reverts("UnknownPayer", submit(own, "--deployment", lax))
	p.reverts("LaxPolicy", "CAIRN_DEPLOYMENT="+lax+"\n"+deploy)
}
