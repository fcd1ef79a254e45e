package watcher_test

import (
	"fmt"
	"path/filepath"
	"testing"
	"time"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
)

func sqlite(t testing.TB) string { return filepath.Join(t.TempDir(), "watcher.db") }

func borrower(i int) common.Address {
	return common.Address{0xb0, byte(i >> 16), byte(i >> 8), byte(i)}
}

// BenchmarkCrediting counts Creditcoin's 15-second blocks, from the one in which a checkpoint makes some
// payouts provable to the one that credits the last. Run it with -benchtime 1x.
func BenchmarkCrediting(b *testing.B) {
	for _, c := range []struct {
		name             string
		database         func(testing.TB) string
		payouts, servers int
	}{
		{"sqlite", sqlite, 100, 1},
		{"sqlite", sqlite, 1000, 1},
		{"postgres", testkit.Postgres, 1000, 1},
		{"postgres", testkit.Postgres, 1000, 2},
	} {
		b.Run(fmt.Sprintf("%s/payouts=%d/servers=%d", c.name, c.payouts, c.servers), func(b *testing.B) {
			for b.Loop() {
				credit(b, c.database(b), c.payouts, c.servers)
			}
		})
	}
}

// credit gives each payout a transaction of its own, and a proof of 105 to 124 headers, as fresh ones have.
func credit(b *testing.B, location string, payouts, servers int) {
	b.StopTimer()
	const borrowers, blocks = 50, 20
	defaults := func(w *watcher.Watcher) {
		w.Interval, w.Sender.BumpAfter = watcher.DefaultInterval, tx.DefaultBumpAfter
	}
	s := prepare(b, location, defaults)
	for i := range borrowers {
		s.Send(b, 0, s.SetPubkeyHash(borrower(i), testkit.KeyHash(100+i)))
		s.watchFor(borrower(i), 100+i, 199)
	}
	outputs := make([]*wire.TxOut, payouts/blocks)
	for range blocks {
		for i := range outputs {
			outputs[i] = output(100+i%borrowers, 10_000+int64(i))
		}
		s.payEach(outputs...)
	}
	s.Grow(b, 5)
	s.run(s.Watcher)
	for range servers - 1 {
		s.run(s.replica(location, defaults))
	}
	s.awaitWaiting(payouts, db.Checkpoint)

	cp, _ := s.Miner.Chain(b).Checkpoint(100)
	s.Send(b, 0, s.Checkpoints.Set(cp))
	provable, err := s.Client.Head(b.Context())
	require.NoError(b, err)
	s.RPC(b, nil, "evm_setIntervalMining", 15)
	b.StartTimer()
	for s.waiting("") < payouts {
		time.Sleep(time.Second)
	}

	var last struct{ Number, GasUsed hexutil.Uint64 }
	for s.RPC(b, &last, "eth_getBlockByNumber", "latest", false); last.GasUsed == 0; {
		s.RPC(b, &last, "eth_getBlockByNumber", last.Number-1, false)
	}
	gas, err := s.DB.GasSpent(b.Context())
	require.NoError(b, err)
	b.ReportMetric(float64(uint64(last.Number)-provable), "blocks")
	b.ReportMetric(float64(s.sent("latest")), "transactions")
	b.ReportMetric(float64(gas)/float64(payouts), "gas/payout")
}

// BenchmarkRound measures a round that finds a new block on each chain, and nothing in them for the
// payouts that wait. Its time and memory include those of both nodes, which run in this process.
func BenchmarkRound(b *testing.B) {
	for name, database := range map[string]func(testing.TB) string{"sqlite": sqlite, "postgres": testkit.Postgres} {
		for _, size := range []int{10_000, 100_000} {
			b.Run(fmt.Sprintf("%s/waiting=%d", name, size), func(b *testing.B) {
				s := prepare(b, database(b))
				proxy := s.behind(fakes.Quirks{})
				require.NoError(b, s.Round(b.Context()))
				s.invent(size)
				s.Grow(b, 1)
				require.NoError(b, s.Round(b.Context())) // this one indexes the addresses
				before := proxy.Calls()
				b.ReportAllocs()
				for b.Loop() {
					b.StopTimer()
					s.Grow(b, 1)
					s.RPC(b, nil, "evm_mine")
					b.StartTimer()
					require.NoError(b, s.Round(b.Context()))
				}
				b.ReportMetric(float64(proxy.Calls()-before)/float64(b.N), "calls/op")
				require.Equal(b, size, s.waiting(db.Registration))
			})
		}
	}
}

// invent stores some addresses, each with a payout that waits for its borrower's registration.
func (s *scene) invent(count int) {
	ctx, tip := s.t.Context(), s.Miner.Tip()
	watches, found := make([]db.Watch, count), make([]db.Record, count)
	for i := range count {
		watches[i] = db.Watch{Address: address(i), Borrower: borrower(i).Hex(), StartHeight: tip.Height}
		found[i] = db.Record{TxID: fmt.Sprintf("%064x", i), Address: watches[i].Address, AmountSats: 10_000}
	}
	require.NoError(s.t, s.DB.AddWatches(ctx, watches...))
	cursors, err := s.DB.Cursors(ctx)
	require.NoError(s.t, err)
	require.NoError(s.t, s.DB.RecordScan(ctx, cursors[0], tip, found))
	entries, err := s.DB.Unexamined(ctx, tip.Height)
	require.NoError(s.t, err)
	for i := range entries {
		entries[i].State, entries[i].Wait = "provable", db.Wait{For: db.Registration}
	}
	require.NoError(s.t, s.DB.Store(ctx, entries...))
}
