package watcher_test

import (
	"slices"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/prover"
)

func TestWaitingPayoutsCostNothingUntilTheirBorrowerRegisters(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		const blocks, each = 4, 25
		late, never := common.Address{2}, common.Address{3}
		s := prepare(t, location)
		proxy := s.behind(fakes.Quirks{})
		for range blocks {
			s.payEach(append(slices.Repeat([]*wire.TxOut{output(3, 10)}, each), output(2, 10))...)
		}
		s.Grow(t, 5)
		s.Anchor(t, 168)
		s.watchFor(late, 2, 199)
		s.watchFor(never, 3, 199)
		stop := s.run(s.Watcher)
		s.awaitWaiting(blocks*(each+1), db.Registration)
		stop()
		require.NoError(t, s.Round(t.Context()))

		fetched := s.Node.Requests("getblock")
		for _, newEVMBlocks := range []int{0, 1, 30} {
			s.RPC(t, nil, "anvil_mine", newEVMBlocks)
			before := proxy.Calls()
			require.NoError(t, s.Round(t.Context()))
			require.LessOrEqual(t, proxy.Calls()-before, 5)
			require.Zero(t, s.waiting(db.Examination))
		}
		require.Equal(t, fetched, s.Node.Requests("getblock"))

		s.Send(t, 0, s.SetPubkeyHash(late, testkit.KeyHash(2)))
		require.NoError(t, s.Round(t.Context()))
		require.Equal(t, blocks, s.waiting(db.Examination), "one round wakes that borrower's payouts, and no other")
		s.run(s.replica(location))
		s.await(2, slices.Repeat([]string{"credited"}, blocks)...)
	})
}

func TestAPayoutWithSixtyConfirmationsAwaitsItsCheckpoint(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		s := start(t, location)
		s.watch(1, 199)
		s.Pay(t, output(1, 10))
		s.await(1, confirming)
		s.Grow(t, 59)
		s.await(1, "awaiting_checkpoint InvalidCheckpoint")
		s.awaitWaiting(1, db.Checkpoint)
	})
}

func TestAHistoryRootThatFollowsItsCheckpointIsNoticed(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		s := start(t, location)
		s.watch(1, 199)
		s.Pay(t, output(1, 10))
		s.Grow(t, 120)
		chain := s.Miner.Chain(t)
		cp, _ := chain.Checkpoint(5 * checkpoint.DefaultInterval)
		cp.HistoryRoot = s.Service.EVM.Info().History.Root(chain.Hash, cp.Height)
		s.Send(t, 0, s.Checkpoints.Set(cp))
		s.await(1, "unprovable InvalidCheckpoint")
		s.Send(t, 0, s.Checkpoints.SetRoot(cp))
		s.await(1, "credited")
	})
}

func TestACreditThatWasReplacedWhileEventsWereMissedIsNotTheBorrowers(t *testing.T) {
	t.Parallel()
	s := prepare(t, sqlite(t), func(w *watcher.Watcher) { w.Sender = nil })
	s.dustAnd(0, 900)
	stop := s.run(s.Watcher)
	record := s.await(1, "provable")[0]
	stop()

	// The watcher has seen a credit that a reorg then undid, and the key has gone to another borrower.
	undone := db.Credit{TxID: record.TxID, Counted: db.Counted{Borrower: record.Borrower}, EVMTransaction: "0x01"}
	require.NoError(t, s.DB.RecordCredits(t.Context(), []db.Credit{undone}))
	s.Send(t, 0, s.SetPubkeyHash(borrower(2), testkit.KeyHash(1)))
	request := prover.Request{TxID: testkit.Hash(t, record.TxID), Borrower: borrower(2)}
	proof, err := s.Service.View().Prove(t.Context(), payout.Query{Request: request, HasVout: true})
	require.NoError(t, err)
	s.Send(t, 1, s.Submit(proof.Encoded))
	require.NoError(t, s.DB.Reconsider(t.Context(), "another deployment")) // which forgets how far events were read

	s.run(s.Watcher)
	require.Empty(t, s.await(1, "unprovable CreditedToAnother")[0].EVMTransaction)
}
