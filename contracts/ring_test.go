package contracts_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/evm/council"
)

// A few pending checkpoints share their storage with those before them, and the rest move in as room is made.
func TestNoCheckpointIsLostHoweverManyArePending(t *testing.T) {
	t.Parallel()
	const top = 30 * 42
	miner := testkit.NewMiner().Grow(top + 2)
	chain := miner.Chain(t)
	c := buriedCurrent(t, headers.Regtest, 42)
	random := testkit.Rand(7)
	requireWhole := func(upTo uint32) {
		for height := uint32(42); height <= upTo; height += 42 {
			require.Equal(t, chain.Hash(height), c.bestHash(height), "checkpoint %d", height)
			require.Zero(t, c.bestHash(height+1))
		}
		require.Zero(t, c.bestHash(upTo+42))
	}

	signed, final := uint32(0), uint32(0)
	for _, step := range []struct{ sign, finalise uint32 }{{14, 1}, {1, 3}, {2, 9}, {9, 1}, {1, 7}, {3, 7}} {
		c.signAll(chain, signed+42, signed+42*step.sign)
		signed += 42 * step.sign
		if final > 0 {
			// A fork from a random pending height takes over, and loses again.
			from := final + 42*random.Uint32N((signed-final)/42)
			fork := miner.Fork(from).Grow(int(signed-from) + 1).Chain(t)
			require.Empty(t, c.relay(fork, from, signed+1))
			require.Equal(t, from+42, c.state().Next)
			require.Equal(t, fork.Hash(signed), c.bestHash(signed))
			require.Empty(t, c.relay(chain, signed, signed+2))
			require.Equal(t, signed+42, c.state().Next, "the signatures are back with their blocks")
		}
		requireWhole(signed)

		c.wait(period)
		final += 42 * step.finalise
		require.Empty(t, c.finalise(final))
		require.Equal(t, chain.Hash(final), c.finalHash(final))
		requireWhole(signed)
		require.Equal(t, signed+42, c.state().Next)
	}
}

func TestAChallengeKeepsItsHoldAndItsBondAsItsCheckpointMovesUp(t *testing.T) {
	t.Parallel()
	const disputed = 9 * 42
	chain := testkit.NewMiner().Grow(12 * 42).Chain(t)
	c := buriedCurrent(t, headers.Regtest, 42)
	c.signAll(chain, 42, 12*42)
	require.Empty(t, c.try(buriedOutsider, c.BondedChallenge(checkpointAt(t, chain, disputed))))
	c.wait(period)
	for height := uint32(42); height < disputed; height += 42 {
		require.Empty(t, c.finalise(height))
	}
	require.Equal(t, "NotReady", c.finalise(disputed))
	require.Zero(t, c.owed(buriedOutsider))
	require.Empty(t, c.vote(council.VerdictMotion(attestor.Cancel, checkpointAt(t, chain, disputed)), span(1, 9)...))
	require.EqualValues(t, bond, c.owed(buriedOutsider))
}
