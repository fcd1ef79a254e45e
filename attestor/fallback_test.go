package attestor_test

import (
	"context"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
)

// These tests are about who waits for whom, and for how long. They run on a fake
// clock, which a real EVM node cannot share, so their council lives in memory.

const fallbackDelay = time.Hour

// memoryCouncil takes every batch, and counts them.
type memoryCouncil struct {
	mu           sync.Mutex
	state        attestor.State
	transactions int
}

func newMemoryCouncil(threshold, attestors int) *memoryCouncil {
	return &memoryCouncil{state: attestor.State{
		Committee: checkpoint.Committee{Attestors: evmkit.Addresses(1, attestors), Threshold: threshold, Term: 1},
		Start:     42,
		Interval:  42,
		Next:      42,
	}}
}

func (c *memoryCouncil) State(context.Context) (attestor.State, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.state, nil
}

func (*memoryCouncil) Recent(context.Context) ([]checkpoint.Checkpoint, error) { return nil, nil }

func (*memoryCouncil) InFlight(context.Context, uint32) bool { return false }

func (c *memoryCouncil) Publish(_ context.Context, batch []checkpoint.Signed) (common.Hash, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	latest := batch[len(batch)-1].Checkpoint
	c.state.Latest = &latest
	c.state.Next = latest.Height + c.state.Interval
	c.transactions++
	return common.Hash{byte(c.transactions)}, nil
}

// fixedHeaders is a chain on which all sources agree.
type fixedHeaders struct{ chain *headers.Chain }

func (h *fixedHeaders) Agreed(int) (*headers.Chain, error) { return h.chain, nil }

// newAttestor returns the attestor with the nth key.
func newAttestor(
	t *testing.T, council attestor.Council, bitcoin attestor.Headers, n int, peers ...attestor.Peer,
) *attestor.Attestor {
	t.Helper()
	journal, err := attestor.OpenJournal(t.TempDir())
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, journal.Close()) })
	a, err := attestor.New(attestor.Config{
		Headers:       bitcoin,
		Council:       council,
		Signer:        evmkit.Key(n),
		Journal:       journal,
		Peers:         peers,
		FallbackDelay: fallbackDelay,
	})
	require.NoError(t, err)
	return a
}

// lazyPeer lets attestors be each other's peers: it is filled in once all exist.
type lazyPeer struct{ attestor.Peer }

func TestPublishersRotateAndOnlyOnePays(t *testing.T) {
	t.Parallel()
	miner := testkit.NewMiner().Grow(99)
	var chains []*headers.Chain // each makes one more checkpoint due
	for range 3 {
		chains = append(chains, miner.Grow(42).Chain(t))
	}
	synctest.Test(t, func(t *testing.T) {
		council := newMemoryCouncil(3, 3)
		var (
			bitcoin fixedHeaders
			peers   [3]lazyPeer
			members [3]*attestor.Attestor
		)
		for i := range members {
			members[i] = newAttestor(t, council, &bitcoin, i+1, &peers[(i+1)%3], &peers[(i+2)%3])
			peers[i].Peer = members[i]
		}
		began := time.Now()
		for round, chain := range chains {
			bitcoin.chain = chain
			var running sync.WaitGroup
			for i, member := range members {
				running.Go(func() {
					report, err := member.Run(t.Context())
					assert.NoError(t, err)
					isFirst := i == (round+1)%3
					assert.Equal(t, isFirst, len(report.Published) == 1, "round %d, attestor %d", round, i)
				})
			}
			running.Wait()
		}
		require.Equal(t, 3, council.transactions)
		require.Less(t, time.Since(began), time.Minute, "the others stop waiting once it is published")
	})
}

func TestOnlyLiveAttestorsAreWaitedFor(t *testing.T) {
	t.Parallel()
	bitcoin := &fixedHeaders{testkit.NewMiner().Grow(141).Chain(t)}
	// The order for checkpoint 42 is keys 2, 3, 4, 5, 1. Key 4 runs, and needs two peers.
	for _, c := range []struct {
		name string
		live []int
		wait time.Duration
	}{
		{"none ahead is live", []int{5, 1}, 0},
		{"one ahead is live", []int{3, 5}, fallbackDelay},
		{"two ahead are live", []int{2, 3}, 2 * fallbackDelay},
	} {
		t.Run(c.name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				council := newMemoryCouncil(3, 5)
				peers := []attestor.Peer{deadPeer{stalled: true}, deadPeer{}}
				for _, n := range c.live {
					peers = append(peers, newAttestor(t, council, bitcoin, n))
				}
				began := time.Now()
				report, err := newAttestor(t, council, bitcoin, 4, peers...).Run(t.Context())
				require.NoError(t, err)
				require.Equal(t, []uint32{42}, heights(report.Published))
				require.InDelta(t, c.wait.Seconds(), time.Since(began).Seconds(), 1)
			})
		})
	}
}

func TestPeersAreAskedUntilTheQuorumWaitEnds(t *testing.T) {
	t.Parallel()
	bitcoin := &fixedHeaders{testkit.NewMiner().Grow(141).Chain(t)}
	synctest.Test(t, func(t *testing.T) {
		began := time.Now()
		_, err := newAttestor(t, newMemoryCouncil(2, 3), bitcoin, 1, deadPeer{}).Run(t.Context())
		require.ErrorIs(t, err, checkpoint.ErrInsufficientQuorum)
		require.ErrorContains(t, err, "connection refused")
		require.Equal(t, attestor.DefaultQuorumWait, time.Since(began))
	})
}
