package watcher_test

import (
	"context"
	"fmt"
	"log/slog"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
)

// senderKey is the number of the test key that pays for the watcher's gas.
const senderKey = 5

// scene is both chains, and a watcher of them.
type scene struct {
	*evmkit.Scene
	*watcher.Watcher
	t   testing.TB
	log testkit.Output
}

// An option changes a watcher before it runs.
type option = func(w *watcher.Watcher)

// prepare returns a scene whose watcher does not run yet.
func prepare(t testing.TB, location string, options ...option) *scene {
	s := &scene{Scene: evmkit.NewScene(t, evmkit.Start(t)), t: t}
	s.Watcher = s.replica(location, options...)
	t.Cleanup(func() {
		if t.Failed() {
			t.Log(s.log.String())
		}
	})
	return s
}

// start returns a scene whose watcher runs.
func start(t testing.TB, location string, options ...option) *scene {
	s := prepare(t, location, options...)
	s.run(s.Watcher)
	return s
}

// replica returns another watcher of the scene.
func (s *scene) replica(location string, options ...option) *watcher.Watcher {
	database, err := db.Open(s.t.Context(), location, "regtest")
	require.NoError(s.t, err)
	s.t.Cleanup(func() { require.NoError(s.t, database.Close()) })
	w := &watcher.Watcher{
		DB:       database,
		Payouts:  &payout.Service{Bitcoin: s.Service.Bitcoin, EVM: s.Service.EVM},
		Sender:   s.Chain.Sender(senderKey),
		Interval: 20 * time.Millisecond,
		Log:      slog.New(slog.NewTextHandler(&s.log, nil)),
	}
	w.Sender.BumpAfter = 200 * time.Millisecond
	for _, change := range options {
		change(w)
	}
	return w
}

// run runs a watcher until the test ends, or stop is called.
func (s *scene) run(w *watcher.Watcher) (stop func()) {
	ctx, cancel := context.WithCancel(s.t.Context())
	var running sync.WaitGroup
	running.Go(func() { w.Run(ctx) })
	stop = func() {
		cancel()
		running.Wait()
	}
	s.t.Cleanup(stop)
	return stop
}

// behind has the watcher reach the EVM through a proxy, which counts the calls.
func (s *scene) behind(quirks fakes.Quirks) *fakes.EVMProxy {
	proxy := fakes.NewEVMProxy(s.t, s.URL, quirks)
	client, err := rpc.Dial(s.t.Context(), proxy.URL)
	require.NoError(s.t, err)
	s.Payouts.EVM = payout.Online(evmkit.Chain{Client: client}.Connect(s.t, s.Deployment), 0)
	s.Sender.Client = client
	return proxy
}

func address(key int) string { return testkit.Address(headers.Regtest, testkit.KeyHash(key)) }

// output pays the address of a key.
func output(key int, sats int64) *wire.TxOut { return testkit.P2WPKH(testkit.KeyHash(key), sats) }

// payEach mines a block with a transaction for each output.
func (s *scene) payEach(outputs ...*wire.TxOut) {
	payments := make([]*wire.MsgTx, len(outputs))
	for i, out := range outputs {
		payments[i] = s.Miner.Pay(out)
	}
	s.Miner.Mine(payments...)
}

func (s *scene) watch(key int, from uint32) { s.watchFor(testkit.Borrower(), key, from) }

func (s *scene) watchFor(borrower common.Address, key int, from uint32) {
	watch, err := watcher.NewWatch(headers.Regtest, strings.ToUpper(address(key)), borrower.Hex(), from)
	require.NoError(s.t, err)
	require.NoError(s.t, s.DB.AddWatches(s.t.Context(), watch))
}

// confirming is the state and code of a payout that lacks confirmations.
const confirming = "confirming InsufficientConfirmations"

// await waits until an address's payouts, the latest first, have these states and codes.
func (s *scene) await(key int, want ...string) (records []db.Record) {
	s.t.Helper()
	testkit.Await(s.t, fmt.Sprint(want), func() bool {
		var err error
		records, err = s.DB.Payouts(s.t.Context(), address(key), 0, 100)
		require.NoError(s.t, err)
		return slices.EqualFunc(records, want, func(p db.Record, want string) bool {
			return strings.TrimSpace(p.State+" "+p.Code) == want
		})
	})
	return records
}

// waiting counts the payouts that wait for an event or, if that is empty, are closed.
func (s *scene) waiting(event db.Event) (n int) {
	counts, err := s.DB.Counts(s.t.Context())
	require.NoError(s.t, err)
	for _, count := range counts {
		if count.WaitsFor == event {
			n += int(count.N)
		}
	}
	return n
}

func (s *scene) awaitWaiting(n int, event db.Event) {
	s.t.Helper()
	testkit.Await(s.t, fmt.Sprintf("%d payouts to wait for %q", n, event), func() bool { return s.waiting(event) == n })
}

// sent counts the watcher's transactions, up to the block "latest" or "pending".
func (s *scene) sent(block string) int {
	var count hexutil.Uint64
	s.RPC(s.t, &count, "eth_getTransactionCount", evmkit.Key(senderKey).Address(), block)
	return int(count)
}

func (s *scene) creditedSats() uint64 {
	sats, err := s.CreditedSats(s.t.Context(), testkit.Borrower())
	require.NoError(s.t, err)
	return sats
}
