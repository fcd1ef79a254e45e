package bitcoin_test

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/prover"
)

// memorySource serves a miner's chain without a socket, so that a test can run on synctest's clock.
type memorySource struct {
	*testkit.Miner
	// While stalled is set, requests get no answer.
	stalled       atomic.Bool
	blockRequests atomic.Int32
}

func (*memorySource) String() string { return "memory" }

func (*memorySource) Close() {}

func (m *memorySource) Headers(ctx context.Context, locator []headers.Ref) (headers.Batch, error) {
	if m.stalled.Load() {
		<-ctx.Done()
		return headers.Batch{}, ctx.Err()
	}
	return m.Miner.Headers(ctx, locator)
}

func (m *memorySource) Block(ctx context.Context, ref headers.Ref) (*prover.Block, error) {
	m.blockRequests.Add(1)
	if m.stalled.Load() {
		<-ctx.Done()
		return nil, ctx.Err()
	}
	return m.Miner.Block(ctx, ref)
}

// onFakeClock runs a test on synctest's clock. That starts in the year 2000,
// when even genesis lies in the future, so it is first moved to the present.
func onFakeClock(t *testing.T, test func(t *testing.T)) {
	now := time.Now()
	synctest.Test(t, func(t *testing.T) {
		time.Sleep(time.Until(now))
		test(t)
	})
}

func TestStalledSourceFailsAndHoldsNoProofUp(t *testing.T) {
	t.Parallel()
	onFakeClock(t, func(t *testing.T) {
		miner, request := paidChain()
		stalled, honest := &memorySource{Miner: miner}, &memorySource{Miner: miner}
		stalled.stalled.Store(true)
		pool := newPool(1<<20, time.Minute, stalled, honest)

		require.NoError(t, pool.syncer.Once(t.Context()))
		require.Equal(t, miner.Tip(), pool.store.Chain().Tip())
		require.Equal(t, []headers.SourceState{headers.SourceFailing, headers.SourceAgrees}, pool.states())
		require.NoError(t, pool.prove(t, request))
		require.Zero(t, stalled.blockRequests.Load(), "a failing source is asked last")
	})
}

func TestOneDownloadFailsOverPastAStallForAllCallers(t *testing.T) {
	t.Parallel()
	onFakeClock(t, func(t *testing.T) {
		const timeout = 30 * time.Second
		miner, request := paidChain()
		stalled, honest := &memorySource{Miner: miner}, &memorySource{Miner: miner}
		pool := newPool(1<<20, timeout, stalled, honest)
		require.NoError(t, pool.syncer.Once(t.Context()))
		stalled.stalled.Store(true)

		began := time.Now()
		errs := make([]error, 20)
		var clients sync.WaitGroup
		for i := range errs {
			clients.Go(func() { errs[i] = pool.prove(t, request) })
		}
		clients.Wait()
		require.NoError(t, errors.Join(errs...))
		require.Equal(t, timeout/10, time.Since(began), "the next source is asked long before the time-out")
		require.EqualValues(t, 1, stalled.blockRequests.Load())
		require.EqualValues(t, 1, honest.blockRequests.Load())
	})
}

func TestBlockTimesOutWhenEverySourceStalls(t *testing.T) {
	t.Parallel()
	onFakeClock(t, func(t *testing.T) {
		stalled := &memorySource{Miner: testkit.NewMiner()}
		stalled.stalled.Store(true)
		_, err := newPool(1, time.Minute, stalled).Block(t.Context(), stalled.Tip())
		require.ErrorContains(t, err, "memory: no answer within 3m0s")
	})
}
