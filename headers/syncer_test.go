package headers_test

import (
	"context"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// chainSource is a source over a chain, which calls before ahead of each batch.
type chainSource struct {
	headers.Source
	chain  *headers.Chain
	size   uint32
	before func()
}

func (s *chainSource) Headers(_ context.Context, locator []headers.Ref) (headers.Batch, error) {
	if s.before != nil {
		s.before()
	}
	for _, ref := range locator {
		if s.chain.Contains(ref) {
			tip := s.chain.Tip().Height
			last := ref.Height + s.size
			return headers.Batch{Headers: s.chain.Range(ref.Height+1, last), More: last < tip, Height: tip}, nil
		}
	}
	return headers.Batch{}, headers.ErrNotFound
}

func syncerOver(best *headers.Chain, sources ...headers.Source) (*headers.Store, *headers.Syncer) {
	store := headers.NewStore(best)
	return store, headers.NewSyncer(store, sources, headers.SyncOptions{Replay: true})
}

func TestFirstSyncFinishesWhileBlocksArrive(t *testing.T) {
	miner := testkit.NewMiner().Grow(4500)
	source := &chainSource{size: 2000}
	source.before = func() { source.chain = miner.Grow(1).Chain(t) }
	chain, err := headers.Sync(t.Context(), headers.Regtest.Genesis(), source)
	require.NoError(t, err)
	require.Equal(t, miner.Tip(), chain.Tip())
}

func TestSourceAtAnyHeightIsPlacedExactly(t *testing.T) {
	miner := testkit.NewMiner().Grow(70)
	best := miner.Chain(t)
	for height := range uint32(71) {
		_, syncer := syncerOver(best, miner.Fork(height))
		for range 2 {
			require.NoError(t, syncer.Once(t.Context()))
			want, _ := best.Ref(height)
			require.Equal(t, want, syncer.Sources()[0].Tip)
		}
	}
}

func TestSourceThatGoesBackAnyWayIsPlacedExactlyAndBacksNoMore(t *testing.T) {
	miner := testkit.NewMiner().Grow(24)
	best := miner.Chain(t)
	for from := range uint32(25) {
		for to := range from {
			source := &chainSource{chain: miner.Fork(from).Chain(t), size: 100}
			syncer := headers.NewSyncer(headers.NewStore(best), []headers.Source{source}, headers.SyncOptions{})
			require.NoError(t, syncer.Once(t.Context()))
			source.chain = miner.Fork(to).Chain(t)
			require.NoError(t, syncer.Once(t.Context()), "from %d to %d", from, to)

			backed, err := syncer.Backed()
			require.NoError(t, err)
			require.Equal(t, source.chain.Tip(), backed.Tip())
			require.ErrorContains(t, syncer.Synced(), "no working source is on the best chain")
		}
	}
}

func TestReplayMayEndEarlyButNotOnAFork(t *testing.T) {
	miner := testkit.NewMiner().Grow(20)
	_, shorter := syncerOver(miner.Chain(t), miner.Fork(10))
	require.NoError(t, shorter.Once(t.Context()))
	require.NoError(t, shorter.Synced())

	_, forked := syncerOver(miner.Chain(t), miner.Fork(10).Grow(5))
	require.NoError(t, forked.Once(t.Context()))
	require.ErrorIs(t, forked.Synced(), headers.ErrNotSynced)
}

func TestFloodOfCheapHeadersIsNotKeptAndADeepReorgStillWins(t *testing.T) {
	t.Parallel()
	genesis := cheapNetwork(false, false).Genesis()
	honest := mine(genesis, 3*headers.EpochLength, 1) // 1 + 4 + 16 epochs' worth of work
	flood := &chainSource{chain: mine(genesis, 20*headers.EpochLength, 601), size: 2000}
	store, syncer := syncerOver(honest, flood)
	batches := 0
	flood.before = func() {
		batches++
		assert.LessOrEqual(t, syncer.HeldEpochs(0), 5) // this is not the test's goroutine
	}
	require.NoError(t, syncer.Once(t.Context()))
	require.Equal(t, honest.Tip(), store.Chain().Tip())
	status := syncer.Sources()[0]
	require.Equal(t, headers.SourceForked, status.State)
	require.Equal(t, flood.chain.Tip(), status.Tip)
	require.Zero(t, status.Shared)

	batches = 0
	require.NoError(t, syncer.Once(t.Context()))
	require.Equal(t, 1, batches, "a known fork is not fetched again")

	flood.before = nil
	flood.chain = mine(flood.chain, 2*headers.EpochLength, 601)
	before, changed := store.Watch()
	require.NoError(t, syncer.Once(t.Context()))
	select {
	case <-changed:
	default:
		t.Fatal("the watcher was not told of the reorg")
	}
	require.Equal(t, flood.chain.Range(0, 1e6), store.Chain().Range(0, 1e6))
	require.Equal(t, genesis.Tip(), store.Chain().ForkPoint(before))
}

func TestCheapChainFromGenesisCannotGrowWithoutEnd(t *testing.T) {
	network := cheapNetwork(false, false)
	network.RequireWorkBy("ffffff", 250)
	store, syncer := syncerOver(network.Genesis(), &chainSource{chain: mine(network.Genesis(), 1000, 600), size: 100})
	require.ErrorIs(t, syncer.Once(t.Context()), headers.ErrWrongChain)
	require.LessOrEqual(t, store.Chain().Tip().Height, uint32(250))
}

// stuck always promises more and never gets anywhere.
type stuck struct{ *testkit.Miner }

func (s stuck) Headers(context.Context, []headers.Ref) (headers.Batch, error) {
	return headers.Batch{Headers: s.Range(1, 3), More: true}, nil
}

// slowFork serves a weak fork one header at a time, without end. It belongs in a synctest bubble.
type slowFork struct{ *testkit.Miner }

func (s slowFork) Headers(ctx context.Context, locator []headers.Ref) (headers.Batch, error) {
	const delay = 20 * time.Millisecond
	time.Sleep(delay)
	batch, err := s.Grow(1).Headers(ctx, locator)
	batch.More = true
	return batch, err
}

// tipTime returns the timestamp of a miner's last block.
func tipTime(miner *testkit.Miner) time.Time {
	return miner.At(miner.Tip().Height).Header.Timestamp
}

func TestSlowSourceOnAWeakForkHoldsNothingUp(t *testing.T) {
	miner := testkit.NewMiner().Grow(200)
	chain := miner.Chain(t)
	now := tipTime(miner)
	synctest.Test(t, func(t *testing.T) {
		store := headers.NewStore(chain)
		opts := headers.SyncOptions{Timeout: time.Second, Now: func() time.Time { return now }}
		syncer := headers.NewSyncer(store, []headers.Source{miner, slowFork{miner.Fork(5)}}, opts)
		began := time.Now()
		require.NoError(t, syncer.Once(t.Context()))
		require.Less(t, time.Since(began), opts.Timeout/2)
		require.Equal(t, miner.Tip(), store.Chain().Tip())
		require.ErrorContains(t, syncer.Sources()[1].Err, "another source had reached the tip")
	})
}

func TestSourceThatNeverAdvancesIsGivenUp(t *testing.T) {
	_, err := headers.Sync(t.Context(), headers.Regtest.Genesis(), stuck{testkit.NewMiner().Grow(3)})
	require.ErrorContains(t, err, "does not advance")
	_, err = headers.Sync(t.Context(), headers.Regtest.Genesis(), unsyncedNode{})
	require.ErrorContains(t, err, "serves no header")
}

// unsyncedNode is Bitcoin Core below its minimum chain work.
type unsyncedNode struct{ headers.Source }

func (unsyncedNode) Headers(context.Context, []headers.Ref) (headers.Batch, error) {
	return headers.Batch{Height: 500}, nil
}

func TestKnowsWhenItIsNotSynced(t *testing.T) {
	_, early := testkit.Replay(t, headers.Mainnet, fixtures.Early())
	_, old := testkit.Replay(t, headers.Mainnet, fixtures.Payouts())
	miner := testkit.NewMiner().Grow(1)
	for reason, chain := range map[string]*headers.Chain{
		"less work than mainnet": early,
		"dates from 2019":        old,
		"no source":              miner.Chain(t),
	} {
		for _, replay := range []bool{false, true} {
			source := &chainSource{chain: chain, size: 10}
			opts := headers.SyncOptions{Replay: replay, Now: func() time.Time { return tipTime(miner) }}
			syncer := headers.NewSyncer(headers.NewStore(chain), []headers.Source{source}, opts)
			require.ErrorIs(t, syncer.Synced(), headers.ErrNotSynced)
			if !replay {
				require.ErrorContains(t, syncer.Synced(), reason)
			}
			require.NoError(t, syncer.Once(t.Context()))
			require.Equal(t, replay || reason == "no source", syncer.Synced() == nil)
		}
	}
}

func TestHeaderFromTheFutureIsTakenLater(t *testing.T) {
	miner := testkit.NewMiner().Grow(3)
	now := tipTime(miner).Add(-3 * time.Hour)
	opts := headers.SyncOptions{Now: func() time.Time { return now }}
	syncer := headers.NewSyncer(headers.NewStore(headers.Regtest.Genesis()), []headers.Source{miner}, opts)
	require.ErrorIs(t, syncer.Once(t.Context()), headers.ErrTimeTooNew)
	require.Equal(t, headers.SourceFailing, syncer.Sources()[0].State)
	now = tipTime(miner)
	require.NoError(t, syncer.Once(t.Context()))
	require.Equal(t, miner.Tip(), syncer.Sources()[0].Tip)
}
