package watcher_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
)

func TestAWatchFromBelowThePruneHeightFindsNewPayoutsAndShowsWhatItMissed(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		s := start(t, location)
		s.Node.Set(func() { s.Node.PruneHeight = 150 })
		s.Pay(t, output(1, 10))
		s.watch(1, 20)
		s.await(1, confirming)
		watch, err := s.DB.WatchOf(t.Context(), address(1))
		require.NoError(t, err)
		require.Equal(t, db.Missed{Blocks: 130, From: 20, To: 149}, watch.Missed)
	})
}

func TestAPaymentOnAChainThatTheOnlyNodeHasLeftIsNotCredited(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		s := start(t, location)
		s.watch(1, 199)
		replacing := s.Miner.Fork(199)
		s.Pay(t, output(1, 900))
		s.Grow(t, 7)
		s.await(1, "awaiting_checkpoint InvalidCheckpoint")

		// The same coin pays less on a shorter chain, which the header store does not follow.
		replacement := s.Miner.At(200).Transactions[1].Copy()
		replacement.TxOut[0].Value = 800
		replacing.Mine(replacement)
		s.Miner.Adopt(replacing.Grow(2))
		_ = s.Service.Bitcoin.Once(t.Context()) // it may say that the node is on another chain
		s.Anchor(t, 168)
		s.awaitWaiting(1, db.Examination)
		require.ErrorIs(t, s.Service.Bitcoin.Syncer.Synced(), headers.ErrNotSynced, "this is what fails /readyz")
		require.Zero(t, s.sent("pending"))

		s.Grow(t, 10)
		s.awaitWaiting(2, "")
		require.EqualValues(t, 800, s.creditedSats())
	})
}
