package watcher_test

import (
	"slices"
	"testing"
	"time"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/prover"
)

const dustSats = 294

// dustAnd makes some payouts provable: dust, each in a transaction of its own, and after it other amounts.
func (s *scene) dustAnd(dust int, amounts ...int64) {
	outputs := slices.Repeat([]*wire.TxOut{output(1, dustSats)}, dust)
	for _, sats := range amounts {
		outputs = append(outputs, output(1, sats))
	}
	s.payEach(outputs...)
	s.Grow(s.t, 5)
	s.Anchor(s.t, 198)
	s.watch(1, 199)
}

func TestManyPayoutsGoInAFewTransactionsThatAreInFlightTogether(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		const dust, largest = 125, 5_000_000
		s := prepare(t, location, func(w *watcher.Watcher) { w.Sender.BumpAfter = time.Hour })
		s.dustAnd(dust, largest)
		s.RPC(t, nil, "evm_setAutomine", false)
		s.run(s.Watcher)
		testkit.Await(t, "two transactions in the pool", func() bool { return s.sent("pending") >= 2 })
		require.Zero(t, s.sent("latest"))

		testkit.Await(t, "the credits", func() bool {
			s.RPC(t, nil, "evm_mine")
			return s.waiting("") == dust+1
		})
		require.EqualValues(t, dust*dustSats+largest, s.creditedSats())
		require.LessOrEqual(t, s.sent("latest"), 5)
	})
}

func TestPayoutsBelowTheMinimumAreListedAndCanStillBeClaimed(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		s := prepare(t, location, func(w *watcher.Watcher) { w.MinSats = 1000 })
		s.dustAnd(2, 1000)
		stop := s.run(s.Watcher)
		s.awaitWaiting(2, db.Minimum)
		s.awaitWaiting(1, "")
		require.EqualValues(t, 1000, s.creditedSats())
		records, err := s.DB.Payouts(t.Context(), address(1), 0, 9)
		require.NoError(t, err)
		small := records[slices.IndexFunc(records, func(r db.Record) bool { return r.Code == "BelowMinSats" })]
		require.Equal(t, "provable", small.State)
		require.Contains(t, small.Message, "no payout under 1,000 satoshis")

		request := prover.Request{TxID: testkit.Hash(t, small.TxID), Borrower: testkit.Borrower()}
		proof, err := s.Service.View().Prove(t.Context(), payout.Query{Request: request, HasVout: true})
		require.NoError(t, err)
		s.Send(t, 1, s.Submit(proof.Encoded))
		s.awaitWaiting(2, "")

		stop()
		s.run(s.replica(location))
		s.await(1, "credited", "credited", "credited")
	})
}

func TestTheDailyGasGoesToTheLargestPayoutsAndIsNotExceeded(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		const dust, budget = 30, 1_000_000
		limit := func(w *watcher.Watcher) { w.DailyGas = budget }
		s := prepare(t, location, limit)
		s.dustAnd(dust, 1_000_000, 2_000_000)
		stop := s.run(s.Watcher)
		settled := func() bool { return s.waiting("")+s.waiting(db.Budget) == dust+2 }
		testkit.Await(t, "the budget to be used", settled)
		stop()

		spent, err := s.DB.GasSpent(t.Context())
		require.NoError(t, err)
		require.InDelta(t, budget-100_000, spent, 100_000, "it stops within one proof of the budget")
		credited := s.creditedSats()
		require.InDelta(t, 3_000_000+dust*dustSats/2, credited, dust*dustSats/2-1)
		records, err := s.DB.Payouts(t.Context(), address(1), 0, 99)
		require.NoError(t, err)
		left := records[slices.IndexFunc(records, func(r db.Record) bool { return r.State == "provable" })]
		require.Equal(t, "OverBudget", left.Code)
		require.Contains(t, left.Message, "used up its 1,000,000 gas")

		restarted := s.replica(location, limit)
		require.NoError(t, restarted.Round(t.Context()))
		require.Zero(t, s.waiting(db.Sender), "a restart brings no new budget")

		s.run(s.replica(location, func(w *watcher.Watcher) { w.DailyGas = 100 * budget }))
		s.awaitWaiting(dust+2, "")
	})
}

func TestAPayoutThatNoDaysGasPaysForSaysSo(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		s := start(t, location, func(w *watcher.Watcher) { w.DailyGas = 50_000 })
		s.dustAnd(1)
		require.Contains(t, s.await(1, "provable OverBudget")[0].Message, "at most 50,000 a day")
		require.Zero(t, s.sent("pending"))
	})
}

func TestTwoServersCreditEachPayoutOnce(t *testing.T) {
	t.Parallel()
	t.Run("PostgreSQL", func(t *testing.T) { creditWithTwoServers(t, testkit.Postgres(t)) })
	t.Run("PgBouncer", func(t *testing.T) { creditWithTwoServers(t, testkit.PgBouncer(t)) })
}

func creditWithTwoServers(t *testing.T, location string) {
	const blocks, each = 10, 6
	s := start(t, location)
	s.run(s.replica(location))
	s.Anchor(t, 198)
	s.watch(1, 199)
	for range blocks {
		s.payEach(slices.Repeat([]*wire.TxOut{output(1, 10)}, each)...)
	}
	s.Grow(t, 5)
	s.awaitWaiting(blocks*each, "")
	require.EqualValues(t, blocks*each*10, s.creditedSats())

	records, err := s.DB.Payouts(t.Context(), address(1), 0, 99)
	require.NoError(t, err)
	crediting := map[string]bool{}
	for _, record := range records {
		crediting[record.EVMTransaction] = true
	}
	require.Len(t, crediting, s.sent("latest"), "no transaction is in vain")
}

func TestAnEndpointsCapOnSizeHoldsUpOnlyTheProofThatIsOverIt(t *testing.T) {
	t.Parallel()
	const dust = 30
	s := prepare(t, sqlite(t))
	s.behind(fakes.Quirks{BodyCap: 30_000})
	s.Pay(t, wire.NewTxOut(1, make([]byte, 20_000)), output(1, 9_000_000))
	s.dustAnd(dust)
	s.run(s.Watcher)
	s.awaitWaiting(dust, "")
	require.EqualValues(t, dust*dustSats, s.creditedSats())
	held := s.await(1, append(slices.Repeat([]string{"credited"}, dust), "provable Failed")...)[dust]
	require.Contains(t, held.Message, "413")
}

func TestOneBorrowersRefusalHoldsUpNoOtherInTheSameTransaction(t *testing.T) {
	t.Parallel()
	s := prepare(t, sqlite(t))
	// Only the contract knows that the script's key has gone to a third borrower.
	s.Send(t, 0, s.SetScript(borrower(2), output(2, 1).PkScript))
	s.Send(t, 0, s.SetPubkeyHash(borrower(3), testkit.KeyHash(2)))
	s.Pay(t, output(1, 1_000_000), output(2, 500))
	s.watchFor(borrower(2), 2, 199)
	s.dustAnd(0)
	s.run(s.Watcher)
	s.await(1, "credited")
	s.await(2, "provable PubkeyHashMismatch")
}

func TestATransactionThatWasNeverSentUsesNoneOfTheDailyGas(t *testing.T) {
	t.Parallel()
	s := prepare(t, sqlite(t), func(w *watcher.Watcher) { w.DailyGas = 300_000 })
	proxy := s.behind(fakes.Quirks{ReadOnly: true})
	s.dustAnd(1)
	s.run(s.Watcher)
	testkit.Await(t, "three refusals", func() bool { return proxy.Struck() >= 3 })
	proxy.Set(fakes.Quirks{})
	s.await(1, "credited")
}
