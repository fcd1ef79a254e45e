package e2e

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/btcd"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm"
)

// network is btcd on regtest, anvil, and a deployment made with the command line.
type network struct {
	t *testing.T
	evmkit.Chain
	*evm.Contracts
	node  *btcd.Node
	miner *testkit.Miner
	env   []string
	// peers are the attestors' addresses, whether they run or not.
	peers []string
}

func keyEnv(n int) []string {
	return []string{"CAIRN_KEY=env:SECRET", "SECRET=" + hexutil.Encode(evmkit.Secret(n))}
}

// newNetwork deploys a 2-of-3 council, with addresses for four attestors.
func newNetwork(t *testing.T, start int, flags ...string) *network {
	n := &network{t: t, Chain: evmkit.Anvil(t), node: btcd.Regtest(t), miner: testkit.NewMiner()}
	file := filepath.Join(t.TempDir(), "deployment.json")
	n.env = []string{"CAIRN_NETWORK=regtest", "CAIRN_BITCOIN=" + n.node.RPC, "CAIRN_EVM=" + n.URL, "CAIRN_DEPLOYMENT=" + file, "CAIRN_API_KEY=committee-key"}
	var attestors []string
	for i := range 4 {
		attestors, n.peers = append(attestors, evmkit.Key(i+1).Address().Hex()), append(n.peers, testkit.FreeAddress(t))
	}
	n.user(0).run(append([]string{"deploy", "--attestors", strings.Join(attestors[:3], ","), "--threshold=2", fmt.Sprint("--start=", start), "--challenge-period=0", "--out", file}, flags...)...)
	d, err := evm.ReadDeployment(file)
	require.NoError(t, err)
	n.Contracts = n.Connect(t, d)
	return n
}

// user has the nth key.
func (n *network) user(key int) user { return newUser(n.t, append(keyEnv(key), n.env...)...) }

func (n *network) peerArgs(self int) (args []string) {
	for i, peer := range n.peers {
		if i+1 != self {
			args = append(args, "--peer", "http://"+peer)
		}
	}
	return args
}

// member is an attestor that can be killed and started again.
type member struct {
	user
	*testkit.Process
	args []string
}

func (m *member) restart() {
	if m.Process != nil {
		m.Kill()
	}
	m.Process = m.start(m.args...)
}

func (n *network) attestor(key int, args ...string) *member {
	m := &member{user: n.user(key)}
	m.args = slices.Concat([]string{"attest", "--listen", n.peers[key-1], "--schedule=@every 1s", "--fallback-delay=1s"}, n.peerArgs(key), args)
	m.restart()
	return m
}

func (n *network) grow(blocks int) { n.node.Follow(n.t, n.miner.Grow(blocks)) }

// awaitCheckpoints waits for all that are due, and requires each to be the chain's.
func (n *network) awaitCheckpoints() {
	n.t.Helper()
	due, _ := n.Schedule.LatestDue(n.miner.Tip().Height)
	testkit.Await(n.t, fmt.Sprint("checkpoint ", due), func() bool {
		latest, _, err := n.Checkpoints.Latest(n.t.Context())
		return err == nil && latest.Height >= due
	})
	chain := n.miner.Chain(n.t)
	for height := n.Schedule.Start; height <= due; height += checkpoint.DefaultInterval {
		want, _ := chain.Checkpoint(height)
		got, _, err := n.Checkpoints.At(n.t.Context(), height)
		require.NoError(n.t, err)
		require.Empty(n.t, want.Differs(got), "checkpoint %d", height)
	}
}

func TestCommitteeSurvivesKillsAcrossARetargetBoundary(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 1848)
	n.grow(1950)
	members := []*member{n.attestor(1), n.attestor(2), n.attestor(3)}
	n.awaitCheckpoints()

	var payouts []string
	for _, victim := range members {
		payment := n.miner.Pay(testkit.P2WPKH(testkit.KeyHash(1), 7000))
		n.miner.Mine(payment)
		payouts = append(payouts, payment.TxHash().String()+":0")
		n.grow(42)
		victim.Kill() // in the middle of a round
		n.grow(42)
		n.awaitCheckpoints()
		victim.restart()
	}
	require.Greater(t, n.miner.Tip().Height, uint32(2016+150))

	n.Send(t, 0, n.SetPubkeyHash(testkit.Borrower(), testkit.KeyHash(1)))
	borrower := n.user(9)
	for _, payout := range payouts {
		proof := borrower.run("prove", payout, "--borrower", testkit.Borrower().Hex())
		n.Send(t, 9, n.Submit(hexutil.MustDecode(proof["proof"].(string))))
		require.Contains(t, borrower.fails("prove", payout, "--borrower", testkit.Borrower().Hex()), "PayoutAlreadyProcessed")
	}
	sats, err := n.CreditedSats(t.Context(), testkit.Borrower())
	require.NoError(t, err)
	require.Equal(t, uint64(21_000), sats)

	awaitReady(t, n.peers[2])
	_, metrics := get(t, n.peers[2], "/metrics")
	require.Contains(t, metrics, "cairn_checkpoint_height 2100\n")
	status := members[0].run(append([]string{"status"}, n.peerArgs(1)...)...)["checkpoints"].(map[string]any)
	require.Equal(t, []any{0.0, true, 2239.0}, []any{status["lag"], status["onChain"], status["coveredTo"]})
	require.Equal(t, evmkit.Key(2).Address().Hex(), status["peers"].([]any)[0].(map[string]any)["attestor"])
	require.EqualValues(t, 0, newUser(t, n.env...).run("attest", "--once", "--watch-only")["lag"])
	require.Contains(t, members[0].fails("attest", "--once"), "in use by another process")
	for _, m := range members {
		require.Zero(t, m.Stop())
		require.NotContains(t, m.Stderr.String(), "committee-key")
	}
}

func TestOutsideSchedulerStartsAllAtOnce(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 42)
	n.grow(200)
	members := []*member{n.attestor(1, "--once", "--quorum-wait=5m"), n.attestor(2, "--once", "--quorum-wait=5m", "--gas-key=env:SECRET")}
	for _, m := range members {
		require.Zero(t, m.Wait())
	}
	n.awaitCheckpoints()

	n.miner.Adopt(n.miner.Fork(80).Grow(130))
	n.grow(0)
	for range 2 {
		require.Contains(t, members[0].fails("attest", "--once"), "has halted")
	}
	require.Equal(t, true, members[0].run("attest", "--clear-halt")["cleared"])
	members[0].run("attest", "--once")
}

func TestCouncilTakesOverAnExistingManager(t *testing.T) {
	t.Parallel()
	chain := evmkit.Anvil(t)
	old := chain.DeployVerifiers(t)
	cp, _ := testkit.NewMiner().Grow(50).Chain(t).Checkpoint(50)
	old.Publish(t, cp)
	u, out := newUser(t, append(keyEnv(0), "CAIRN_NETWORK=regtest", "CAIRN_EVM="+chain.URL)...), filepath.Join(t.TempDir(), "out.json")
	args := []string{"deploy", "--attestors", evmkit.Key(1).Address().Hex(), "--threshold=1", "--manager", old.CheckpointManager.Hex(), "--out", out}
	for range 2 { // as with a config file that names the deployment before it exists
		require.Contains(t, u.fails(append(args, "--start=42", "--deployment", out)...), "84 leaves no gap")
	}
	require.Contains(t, u.fails(append(args, "--start=85")...), "use 84 or 126")
	deployed := u.run(append(args, "--start=84")...)
	owner, err := old.Checkpoints.Owner(t.Context())
	require.NoError(t, err)
	require.Equal(t, strings.ToLower(owner.Hex()), deployed["council"])
	require.Contains(t, u.fails(append(args, "--start=84")...), "only record of a deployment")
	u.run(append(args, "--start=84", "--deployment", out)...)
	require.Contains(t, u.fails(append(args, "--start=126", "--deployment", out)...), "already has council")
	other := chain.DeployVerifiers(t)
	require.Contains(t, u.fails(append(args, "--start=84", "--deployment", out, "--manager", other.CheckpointManager.Hex())...), "but its contract")
	owner, err = other.Checkpoints.Owner(t.Context())
	require.NoError(t, err)
	require.Equal(t, evmkit.Key(0).Address(), owner)
}
