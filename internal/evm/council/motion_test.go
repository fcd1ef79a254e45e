package council_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// A rotation deploys the list of attestors as a contract, so it takes most gas in the largest committee.
func TestAVoteHasGasForARotationThatItWasNotExpectedToComplete(t *testing.T) {
	t.Parallel()
	const size, threshold = checkpoint.MaxAttestors, checkpoint.MaxAttestors/2 + 1
	chain := evmkit.Start(t)
	c, err := chain.Connect(t, chain.DeployCouncil(t, threshold, size)).OpenCouncil(nil)
	require.NoError(t, err)
	swap := council.Rotate(evmkit.Addresses(size-1, 2), evmkit.Addresses(size+1, 2), threshold)
	vote := func(n int) rpc.Message {
		msg, _, err := c.SignVote(t.Context(), evmkit.Key(n), swap)
		require.NoError(t, err)
		return msg
	}

	chain.Send(t, 0, vote(size+1))
	chain.Send(t, 0, vote(size+2))
	last := vote(threshold)
	early, err := chain.Client.Estimate(t.Context(), last)
	require.NoError(t, err)
	for n := 1; n < threshold; n++ {
		chain.Send(t, 0, vote(n))
	}
	needed, err := chain.Client.Estimate(t.Context(), last)
	require.NoError(t, err)
	require.Greater(t, needed, 2*early, "the vote carries the motion out")
	require.Less(t, needed, early+last.Headroom)
}
