package watcher_test

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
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

// An Electrum server has no blocks, so all of this goes by its index and its branches.
func TestAWatchCatchesUpFromAnIndexAndAReorgUndoesOnlyWhatItMust(t *testing.T) {
	s := prepare(t, filepath.Join(t.TempDir(), "watcher.db"))
	s.payEach(output(1, 10))
	s.Miner.Grow(300)
	fork := s.Miner.Fork(s.Miner.Tip().Height - 20)
	s.payEach(output(1, 20))
	s.Miner.Grow(10)
	sources, err := bitcoin.OpenSources([]string{fakes.NewElectrum(t, s.Miner).Spec()}, headers.Regtest)
	require.NoError(t, err)
	s.Service.Bitcoin, err = bitcoin.Open(t.Context(), bitcoin.Options{Network: headers.Regtest, Sources: sources})
	require.NoError(t, err)
	s.Payouts.Bitcoin = s.Service.Bitcoin
	s.Grow(t, 0)
	s.Anchor(t, 168)
	s.watch(1, 1)
	s.run(s.Watcher)
	s.await(1, "awaiting_checkpoint InvalidCheckpoint", "credited")

	fork.Mine(fork.Pay(output(2, 1)))
	s.Miner.Adopt(fork.Grow(40))
	s.Pay(t, output(1, 30))
	s.await(1, confirming, "reorged", "credited")
	require.Contains(t, s.log.String(), "from=201")
}
