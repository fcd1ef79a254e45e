package e2e

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/btcd"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm"
)

const (
	// apiKey is the one that the attestors share.
	apiKey = "committee-key"
	// submitterKey is the number of the test key that pays for the servers' submissions.
	submitterKey = 7
)

// network is btcd on regtest, an EVM chain, and a deployment made with the command line.
// Test key 0 deploys, keys 1 to 3 are the council's attestors, and key 4 may join them.
type network struct {
	t *testing.T
	evmkit.Chain
	*evm.Contracts
	node  *btcd.Node
	miner *testkit.Miner
	// env holds the settings that every new user gets.
	env            []string
	deploymentFile string
	// peers are the addresses of the attestors with keys 1 to 4, whether they run or not.
	peers []string
}

// newNetwork deploys a 2-of-3 council on go-ethereum, with its first checkpoint at start.
func newNetwork(t *testing.T, start int, deployFlags ...string) *network {
	n := startNodes(t, evmkit.Start(t))
	n.deploy(n.user(0), start, deployFlags...)
	return n
}

// startNodes returns a network that has no contracts yet.
func startNodes(t *testing.T, chain evmkit.Chain) *network {
	return (&network{node: btcd.Regtest(t), miner: testkit.NewMiner()}).on(t, chain)
}

// on returns a network with the same Bitcoin node, and an EVM chain that has no contracts yet.
func (n *network) on(t *testing.T, chain evmkit.Chain) *network {
	n = &network{t: t, Chain: chain, node: n.node, miner: n.miner}
	n.deploymentFile = filepath.Join(t.TempDir(), "deployment.json")
	n.env = []string{
		"CAIRN_NETWORK=regtest",
		"CAIRN_BITCOIN=" + n.node.RPC,
		"CAIRN_EVM=" + n.URL,
		"CAIRN_DEPLOYMENT=" + n.deploymentFile,
		"CAIRN_API_KEY=" + apiKey,
	}
	for range 4 {
		n.peers = append(n.peers, testkit.FreeAddress(t))
	}
	return n
}

// deploy deploys a 2-of-3 council. It has no challenge period, unless a flag sets one.
func (n *network) deploy(owner user, start int, flags ...string) {
	attestors := strings.Join([]string{account(1), account(2), account(3)}, ",")
	args := []string{
		"deploy", "--attestors", attestors, "--threshold=2", fmt.Sprint("--start=", start),
		"--challenge-period=0", "--out", n.deploymentFile,
	}
	owner.run(append(args, flags...)...)
	deployment, err := evm.ReadDeployment(n.deploymentFile)
	require.NoError(n.t, err)
	n.Contracts = n.Connect(n.t, deployment)
}

// account returns the EVM address of a test key.
func account(key int) string { return evmkit.Key(key).Address().Hex() }

// keyEnv returns the settings that make cairn sign with a test key.
func keyEnv(key int) []string {
	return []string{"CAIRN_KEY=env:SECRET", "SECRET=" + hexutil.Encode(evmkit.Secret(key))}
}

// user returns a new user, with an empty data folder, who holds a test key.
func (n *network) user(key int) user { return newUser(n.t, n.env...).with(keyEnv(key)...) }

// peerFlags names every attestor but the one with the given key.
func (n *network) peerFlags(ownKey int) (flags []string) {
	for i, peer := range n.peers {
		if i+1 != ownKey {
			flags = append(flags, "--peer", "http://"+peer)
		}
	}
	return flags
}

// attestor starts the attestor with a test key, on an empty data folder.
func (n *network) attestor(key int, flags ...string) *daemon {
	return n.attestorAs(n.user(key), key, flags...)
}

// attestorAs starts the attestor with a test key, as a user who holds that key.
func (n *network) attestorAs(u user, key int, flags ...string) *daemon {
	args := []string{"attest", "--schedule=@every 1s", "--fallback-delay=1s"}
	return u.startDaemon(n.peers[key-1], slices.Concat(args, n.peerFlags(key), flags)...)
}

// server starts "cairn serve" on an empty data folder.
func (n *network) server() *daemon { return n.serverAs(n.user(submitterKey)) }

func (n *network) serverAs(u user) *daemon {
	return u.startDaemon(testkit.FreeAddress(n.t), "serve", "--watch-interval=200ms", "--bump-after=2s")
}

// grow mines empty blocks, and gives the node every block that it lacks.
func (n *network) grow(blocks int) { n.node.Follow(n.t, n.miner.Grow(blocks)) }

// awaitCheckpoints waits for all that are due, and requires each to be the chain's.
func (n *network) awaitCheckpoints() {
	n.t.Helper()
	due, anyDue := n.Schedule.LatestDue(n.miner.Tip().Height)
	require.True(n.t, anyDue, "no checkpoint is due")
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

func (n *network) councilState() attestor.State {
	n.t.Helper()
	council, err := n.OpenCouncil(nil)
	require.NoError(n.t, err)
	state, err := council.State(n.t.Context())
	require.NoError(n.t, err)
	return state
}

// awaitPending waits until the council's pending checkpoints meet a condition.
func (n *network) awaitPending(what string, holds func([]attestor.Pending) bool) {
	n.t.Helper()
	council, err := n.OpenCouncil(nil)
	require.NoError(n.t, err)
	testkit.Await(n.t, what, func() bool {
		state, err := council.State(n.t.Context())
		return err == nil && holds(state.Pending)
	})
}

// submissions counts the servers' mined transactions.
func (n *network) submissions() int { return n.sentBy(submitterKey) }

func (n *network) sentBy(key int) int {
	var count hexutil.Uint64
	n.RPC(n.t, &count, "eth_getTransactionCount", account(key), "latest")
	return int(count)
}

// payeeBorrower returns the EVM address of the ith payee.
func payeeBorrower(i int) common.Address { return common.Address{0xb0, byte(i)} }

// payeeAddress returns the Bitcoin address of the ith payee.
func payeeAddress(i int) string { return testkit.Address(headers.Regtest, testkit.KeyHash(i)) }

// watch adds a watch for a payee's address.
func (u user) watch(payee int, from uint32) {
	u.t.Helper()
	borrower := payeeBorrower(payee).Hex()
	u.run("watch", "add", payeeAddress(payee), "--borrower", borrower, fmt.Sprint("--start-height=", from))
}

// payouts returns the watcher's records for a payee.
func (u user) payouts(payee int) []any {
	u.t.Helper()
	records, _ := u.run("watch", "payouts", payeeAddress(payee))["payouts"].([]any)
	return records
}

// awaitStates waits until a payee's records are exactly so many in each state.
func (u user) awaitStates(payee int, want map[string]int) {
	u.t.Helper()
	testkit.Await(u.t, fmt.Sprintf("the records of payee %d to be %v", payee, want), func() bool {
		got := map[string]int{}
		for _, record := range u.payouts(payee) {
			got[field(record, "state").(string)]++
		}
		return maps.Equal(want, got)
	})
}

// creditedSats returns what the ledger has credited to a borrower.
func (n *network) creditedSats(borrower common.Address) uint64 {
	n.t.Helper()
	sats, err := n.CreditedSats(n.t.Context(), borrower)
	require.NoError(n.t, err)
	return sats
}

// payees are watched addresses, each with a borrower of its own.
type payees struct {
	*network
	count int
	// paidEach is what each of them has been paid, in satoshis.
	paidEach uint64
}

// watchPayees registers some payees and watches them from a height on.
func (n *network) watchPayees(u user, count int, from uint32) *payees {
	for i := range count {
		n.Send(n.t, 0, n.SetPubkeyHash(payeeBorrower(i), testkit.KeyHash(i)))
		u.watch(i, from)
	}
	return &payees{network: n, count: count}
}

// payAll returns a transaction that pays everyone the same amount.
func (p *payees) payAll(sats uint64) *wire.MsgTx {
	p.paidEach += sats
	outputs := make([]*wire.TxOut, p.count)
	for i := range outputs {
		outputs[i] = testkit.P2WPKH(testkit.KeyHash(i), int64(sats))
	}
	return p.miner.Pay(outputs...)
}

// allCredited reports whether everyone is credited in full. It fails the test if anyone is credited more.
func (p *payees) allCredited() bool {
	all := true
	for i := range p.count {
		got := p.creditedSats(payeeBorrower(i))
		require.LessOrEqual(p.t, got, p.paidEach, "payee %d is credited too much", i)
		all = all && got == p.paidEach
	}
	return all
}

// attestorFile returns the path of a file in the folder of the one attestor that has run as this user.
func (u user) attestorFile(name string) string {
	u.t.Helper()
	folders, err := filepath.Glob(filepath.Join(u.dir, "regtest", "attestor-*"))
	require.NoError(u.t, err)
	require.Len(u.t, folders, 1, "an attestor keeps one folder")
	return filepath.Join(folders[0], name)
}
