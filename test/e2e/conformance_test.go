package e2e

import (
	"flag"
	"fmt"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
)

var quirkMixes = flag.Uint64("quirks.mixes", 4, "seeded mixes of quirks that the conformance suite tries")

// hostedChainID is no development chain's, so that clients ask for the finalized block.
const hostedChainID = 102030

// eachQuirk has one entry for each way in which hosted endpoints depart from a tidy node.
var eachQuirk = map[string]fakes.Quirks{
	"late receipts":          {LateReceipts: time.Second},
	"late blocks":            {LateBlocks: time.Second},
	"a node that is behind":  {BehindEvery: 3, ClampLogs: true},
	"batches of 10":          {BatchCap: 10, BatchRefusal: fakes.ErrorEach},
	"no batches":             {BatchCap: 1},
	"Nethermind's words":     {Dialect: fakes.Nethermind, RepeatEvery: 1},
	"nested errors":          {Dialect: fakes.Nested, RepeatEvery: 1},
	"Frontier's words":       {Dialect: fakes.Frontier, RepeatEvery: 1},
	"a bare revert":          {Dialect: fakes.Terse, RepeatEvery: 1},
	"429":                    {LimitEvery: 4},
	"429 with Retry-After":   {LimitEvery: 40, Limit: fakes.RetryAfter},
	"-32005":                 {LimitEvery: 4, Limit: fakes.Code32005},
	"503":                    {LimitEvery: 6, Limit: fakes.Status503},
	"lost answers":           {LoseEvery: 8},
	"a flaky finalized tag":  {FinalityLag: 1, FlakyFinalityEvery: 2},
	"pruned state and logs":  {FinalityLag: 2, KeepState: 2, KeepLogs: 8},
	"log ranges of 10":       {LogRange: 10},
	"a first endpoint, down": {},
}

// conformance is a Bitcoin chain with one payment, which each run credits on an EVM chain of its own.
type conformance struct {
	bitcoin *network
	wallet  testkit.Wallet
	txid    string
}

func TestEveryCommandConformsUnderEachQuirk(t *testing.T) {
	t.Parallel()
	c := conformance{bitcoin: startNodes(t, evmkit.Chain{}), wallet: testkit.NewWallet(1)}
	n := c.bitcoin
	n.grow(110)
	payment := n.miner.Pay(testkit.P2WPKH(c.wallet.KeyHash(), 4000),
		testkit.P2WPKH(testkit.KeyHash(0), 700), testkit.P2WPKH(testkit.KeyHash(0), 70))
	n.miner.Mine(payment)
	n.grow(80)
	c.txid = payment.TxHash().String()

	// What a tidy node takes is the measure.
	want, _ := c.run(t, fakes.Quirks{})

	// The runs mostly wait, so more go at once than t.Parallel would allow.
	var runs errgroup.Group
	runs.SetLimit(6)
	try := func(name string, quirks fakes.Quirks) {
		runs.Go(func() error {
			t.Run(name, func(t *testing.T) {
				var endpoints []string
				if quirks == (fakes.Quirks{}) {
					endpoints = []string{"http://" + testkit.FreeAddress(t)}
				}
				sent, struck := c.run(t, quirks, endpoints...)
				require.Equal(t, want, sent, "transactions, by the key that sent them")
				require.True(t, struck > 0 || len(endpoints) > 0, "the quirk never showed")
			})
			return nil
		})
	}
	for name, quirks := range eachQuirk {
		try(name, quirks)
	}
	for seed := range *quirkMixes {
		try(fmt.Sprint("mix ", seed+1), fakes.SeededQuirks(seed+1))
	}
	require.NoError(t, runs.Wait())
}

// run deploys, attests, registers, proves, submits and watches, through a proxy that comes after some other
// endpoints. It returns how many transactions each key has sent, and how often a quirk has struck.
func (c conformance) run(t *testing.T, quirks fakes.Quirks, endpoints ...string) (sent map[int]int, struck int) {
	const owner, publisher, borrower, stranger = 0, 1, 8, 9
	n := c.bitcoin.on(t, evmkit.StartWithID(t, hostedChainID))
	proxy := fakes.NewEVMProxy(t, n.URL, quirks)
	n.env = append(n.env, "CAIRN_EVM="+strings.Join(append(endpoints, proxy.URL+"/v3/a-key"), ","))
	if quirks.FinalityLag > 0 {
		n.RPC(t, nil, "evm_setIntervalMining", 1)
	}
	n.deploy(n.user(owner), 42)

	// Two attestors whose turns overlap would each send a transaction.
	n.attestor(1, "--fallback-delay=1h")
	n.attestor(2, "--fallback-delay=1h")
	n.awaitCheckpoints()

	address := testkit.Address(headers.Regtest, c.wallet.KeyHash())
	message := n.user(borrower).run("register", address)["message"].(string)
	n.user(borrower).run("register", address, "--signature", c.wallet.Sign(message, 31))
	asOwner := []string{"register", payeeAddress(0), "--as-owner", "--borrower", payeeBorrower(0).Hex()}
	require.Contains(t, n.user(stranger).fails(asOwner...), "OwnableUnauthorizedAccount")
	n.user(owner).run(asOwner...)

	proof := filepath.Join(t.TempDir(), "proof.json")
	n.user(borrower).run("prove", c.txid, "--borrower", account(borrower), "--out", proof)
	require.EqualValues(t, 4000, n.user(stranger).run("submit", proof)["amountSats"])
	require.Contains(t, n.user(stranger).fails("submit", proof), "PayoutAlreadyProcessed")

	// The watcher credits two payouts, and finds the third credited long ago.
	n.RPC(t, nil, "anvil_mine", 30)
	u := n.user(submitterKey)
	u.watch(0, 100)
	u.run("watch", "add", address, "--borrower", account(borrower), "--start-height=100")
	u.startDaemon(testkit.FreeAddress(t), "serve", "--watch-interval=200ms")
	u.awaitStates(0, map[string]int{"credited": 2})
	testkit.Await(t, "the first payout's record", func() bool {
		return field(u.run("watch", "payouts", address), "payouts", 0, "state") == "credited"
	})
	require.EqualValues(t, 770, n.creditedSats(payeeBorrower(0)))
	require.EqualValues(t, 4000, n.creditedSats(evmkit.Key(borrower).Address()))

	sent = map[int]int{}
	for _, key := range []int{owner, borrower, stranger, submitterKey} {
		sent[key] = n.sentBy(key)
	}
	sent[publisher] = n.sentBy(1) + n.sentBy(2)
	return sent, proxy.Struck()
}
