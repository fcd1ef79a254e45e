package headers_test

import (
	"context"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// served is a source over a chain, which calls before ahead of each batch.
type served struct {
	headers.Source
	chain  *headers.Chain
	size   uint32
	before func()
}

func (s *served) Headers(_ context.Context, locator []headers.Ref) (headers.Batch, error) {
	if s.before != nil {
		s.before()
	}
	for _, ref := range locator {
		if s.chain.Contains(ref) {
			tip := s.chain.Tip().Height
			return headers.Batch{Headers: s.chain.Range(ref.Height+1, ref.Height+s.size), More: ref.Height+s.size < tip, Height: tip}, nil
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
	source := &served{size: 2000}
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

func TestFloodOfCheapHeadersIsNotKeptAndADeepReorgStillWins(t *testing.T) {
	t.Parallel()
	genesis := cheapNetwork(false, false).Genesis()
	honest := mine(genesis, 3*headers.EpochLength, 1) // 1 + 4 + 16 epochs' worth of work
	flood := &served{chain: mine(genesis, 20*headers.EpochLength, 601), size: 2000}
	store, syncer := syncerOver(honest, flood)
	batches := 0
	flood.before = func() {
		batches++
		require.LessOrEqual(t, syncer.HeldEpochs(0), 5)
	}
	require.NoError(t, syncer.Once(t.Context()))
	require.Equal(t, honest.Tip(), store.Chain().Tip())
	status := syncer.Sources()[0]
	require.Equal(t, []any{headers.SourceForked, flood.chain.Tip(), uint32(0)}, []any{status.State, status.Tip, status.Shared})

	batches = 0
	require.NoError(t, syncer.Once(t.Context()))
	require.Equal(t, 1, batches, "a known fork is not fetched again")

	flood.before, flood.chain = nil, mine(flood.chain, 2*headers.EpochLength, 601)
	before, changed := store.Watch()
	require.NoError(t, syncer.Once(t.Context()))
	<-changed
	require.Equal(t, flood.chain.Range(0, 1e6), store.Chain().Range(0, 1e6))
	require.Equal(t, genesis.Tip(), store.Chain().ForkPoint(before))
}

func TestCheapChainFromGenesisCannotGrowWithoutEnd(t *testing.T) {
	network := cheapNetwork(false, false)
	network.RequireWorkBy("ffffff", 250)
	store, syncer := syncerOver(network.Genesis(), &served{chain: mine(network.Genesis(), 1000, 600), size: 100})
	require.ErrorIs(t, syncer.Once(t.Context()), headers.ErrWrongChain)
	require.LessOrEqual(t, store.Chain().Tip().Height, uint32(250))
}

// stuck always promises more and never gets anywhere.
type stuck struct{ *testkit.Miner }

func (s stuck) Headers(context.Context, []headers.Ref) (headers.Batch, error) {
	return headers.Batch{Headers: s.Range(1, 3), More: true}, nil
}

// dripping serves a weak fork one header at a time, without end.
type dripping struct{ *testkit.Miner }

func (d dripping) Headers(ctx context.Context, locator []headers.Ref) (headers.Batch, error) {
	time.Sleep(20 * time.Millisecond)
	batch, err := d.Grow(1).Headers(ctx, locator)
	batch.More = true
	return batch, err
}

func TestSlowSourceOnAWeakForkHoldsNothingUp(t *testing.T) {
	miner := testkit.NewMiner().Grow(20_000)
	store := headers.NewStore(miner.Chain(t))
	syncer := headers.NewSyncer(store, []headers.Source{miner, dripping{miner.Fork(5)}}, headers.SyncOptions{Timeout: time.Second})
	require.NoError(t, syncer.Once(t.Context()))
	require.Equal(t, miner.Tip(), store.Chain().Tip())
}

func TestSourceThatNeverAdvancesIsGivenUp(t *testing.T) {
	_, err := headers.Sync(t.Context(), headers.Regtest.Genesis(), stuck{testkit.NewMiner().Grow(3)})
	require.ErrorContains(t, err, "does not advance")
	_, err = headers.Sync(t.Context(), headers.Regtest.Genesis(), mute{})
	require.ErrorContains(t, err, "serves no header")
}

// mute is Bitcoin Core below its minimum chain work.
type mute struct{ headers.Source }

func (mute) Headers(context.Context, []headers.Ref) (headers.Batch, error) {
	return headers.Batch{Height: 500}, nil
}

func TestKnowsWhenItIsNotSynced(t *testing.T) {
	_, early := testkit.Replay(t, headers.Mainnet, fixtures.Early())
	_, old := testkit.Replay(t, headers.Mainnet, fixtures.Payouts())
	for reason, chain := range map[string]*headers.Chain{"less work than mainnet": early, "dates from 2019": old, "no source": testkit.NewMiner().Grow(1).Chain(t)} {
		for _, replay := range []bool{false, true} {
			syncer := headers.NewSyncer(headers.NewStore(chain), []headers.Source{&served{chain: chain, size: 10}}, headers.SyncOptions{Replay: replay})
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
	miner, now := testkit.NewMiner().Grow(3), time.Now().Add(-24*time.Hour)
	syncer := headers.NewSyncer(headers.NewStore(headers.Regtest.Genesis()), []headers.Source{miner}, headers.SyncOptions{Now: func() time.Time { return now }})
	require.ErrorIs(t, syncer.Once(t.Context()), headers.ErrTimeTooNew)
	require.Equal(t, headers.SourceFailing, syncer.Sources()[0].State)
	now = time.Now()
	require.NoError(t, syncer.Once(t.Context()))
	require.Equal(t, miner.Tip(), syncer.Sources()[0].Tip)
}
