package e2e

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
)

func TestCommitteeSurvivesKillsAcrossARetargetBoundary(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 1848)
	n.grow(1950)
	attestors := []*daemon{n.attestor(1), n.attestor(2), n.attestor(3)}
	n.awaitCheckpoints()

	// Each attestor in turn is killed just after a checkpoint falls due, and the other two carry on.
	var payouts []string
	for _, victim := range attestors {
		payment := n.miner.Pay(testkit.P2WPKH(testkit.KeyHash(1), 7000))
		n.miner.Mine(payment)
		payouts = append(payouts, payment.TxHash().String()+":0")
		n.grow(42)
		victim.Kill()
		n.grow(42)
		n.awaitCheckpoints()
		victim.restart()
	}
	require.Greater(t, n.miner.Tip().Height, uint32(2016+150))

	// The checkpoints on both sides of the boundary anchor proofs.
	n.Send(t, 0, n.SetPubkeyHash(testkit.Borrower(), testkit.KeyHash(1)))
	borrower := n.user(9)
	for _, payout := range payouts {
		prove := []string{"prove", payout, "--borrower", testkit.Borrower().Hex()}
		proof := borrower.run(prove...)["proof"].(string)
		n.Send(t, 9, n.Submit(hexutil.MustDecode(proof)))
		require.Contains(t, borrower.fails(prove...), "PayoutAlreadyProcessed")
	}
	require.EqualValues(t, 21_000, n.creditedSats(testkit.Borrower()))

	// The attestor that restarted last, the status command and a watcher all see the same state.
	awaitReady(t, attestors[2].address)
	require.EqualValues(t, 2100, metric(t, attestors[2].address, "cairn_checkpoint_height"))
	status := attestors[0].run(append([]string{"status"}, n.peerFlags(1)...)...)["checkpoints"]
	require.Subset(t, status, map[string]any{"lag": 0.0, "onChain": true, "coveredTo": 2239.0})
	require.Equal(t, account(2), field(status, "peers", 0, "attestor"))
	require.EqualValues(t, 0, newUser(t, n.env...).run("attest", "--once", "--watch-only")["lag"])

	require.Contains(t, attestors[0].fails("attest", "--once"), "in use by another process")
	for _, a := range attestors {
		awaitReady(t, a.address)
		require.Zero(t, a.Stop())
		require.NotEmpty(t, a.Stderr.String(), "there must be a log to search")
		require.NotContains(t, a.Stderr.String(), apiKey)
	}
}

func TestOutsideSchedulerStartsAllAtOnce(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 42)
	n.grow(200)
	first := n.attestor(1, "--once", "--quorum-wait=5m")
	second := n.attestor(2, "--once", "--quorum-wait=5m", "--gas-key=env:SECRET")
	require.Zero(t, first.Wait())
	require.Zero(t, second.Wait())
	n.awaitCheckpoints()

	// A reorg replaces checkpoint 84. The halt outlasts the process, until an operator clears it.
	n.miner.Adopt(n.miner.Fork(80).Grow(130))
	n.grow(0)
	for range 2 {
		require.Contains(t, first.fails("attest", "--once"), "has halted")
	}
	require.Equal(t, true, first.run("attest", "--clear-halt")["cleared"])
	first.run("attest", "--once")
}

func TestCouncilTakesOverAnExistingManager(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	ownerOf := func(v evmkit.Verifiers) common.Address {
		owner, err := v.Checkpoints.Owner(t.Context())
		require.NoError(t, err)
		return owner
	}
	existing := chain.DeployVerifiers(t)
	cp, _ := testkit.NewMiner().Grow(50).Chain(t).Checkpoint(50)
	existing.Publish(t, cp)

	u := newUser(t, "CAIRN_NETWORK=regtest", "CAIRN_EVM="+chain.URL).with(keyEnv(0)...)
	out := filepath.Join(t.TempDir(), "out.json")
	deploy := func(flags ...string) []string {
		return slices.Concat([]string{
			"deploy", "--attestors", account(1), "--threshold=1",
			"--manager", existing.CheckpointManager.Hex(), "--out", out,
		}, flags)
	}

	// A config file may name the deployment before it exists, and a refusal must leave nothing behind.
	for range 2 {
		require.Contains(t, u.fails(deploy("--start=42", "--deployment", out)...), "84 leaves no gap")
	}
	require.Contains(t, u.fails(deploy("--start=85")...), "use 84 or 126")
	// A key without money sends nothing, so the gap has been said before that.
	gap := u.with(keyEnv(99)...).start(deploy("--start=168")...)
	require.Equal(t, 1, gap.Wait())
	require.Regexp(t, "(?s)strands heights 51 to 167.*--start 84 leaves no gap.*cannot pay", gap.Stderr.String())
	deployed := u.run(deploy("--start=84")...)
	status := u.run("council", "status", "--deployment", out)
	require.Equal(t, strings.ToLower(ownerOf(existing).Hex()), status["chain"])
	require.Equal(t, deployed["council"], strings.ToLower(status["council"].(string)))

	// A second run may confirm the deployment, but neither overwrite nor change it.
	require.Contains(t, u.fails(deploy("--start=84")...), "only record of a deployment")
	u.run(deploy("--start=84", "--deployment", out)...)
	require.Contains(t, u.fails(deploy("--start=126", "--deployment", out)...), "already has council")

	other := chain.DeployVerifiers(t)
	wrongManager := deploy("--start=84", "--deployment", out, "--manager", other.CheckpointManager.Hex())
	require.Contains(t, u.fails(wrongManager...), "but its contract")
	require.Equal(t, evmkit.Key(0).Address(), ownerOf(other))
}
