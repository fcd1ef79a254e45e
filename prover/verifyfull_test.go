package prover_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/prover"
)

func TestTheTimeThatSetsARetargetMayBeTwoHoursAhead(t *testing.T) {
	const twoHours = 2 * 60 * 60
	miner, request := payAt(2*2016 - 2)
	chain := miner.Grow(5).Chain(t)
	request.Profile = prover.Full
	result, err := (&prover.Prover{Source: miner}).Prove(t.Context(), chain, request)
	require.NoError(t, err)
	epochEnd := miner.At(2*2016 - 1).Header.Timestamp.Unix()
	verifyAt := func(now int64) error {
		result.Anchor.Now = now
		_, err := prover.Verify(result.Proof, result.Anchor)
		return err
	}

	require.NoError(t, verifyAt(epochEnd-twoHours))
	require.ErrorIs(t, verifyAt(epochEnd-twoHours-1), prover.TimeTooNew)
	require.NoError(t, verifyAt(0), "a verifier without a clock")

	result.Anchor.NextEpoch, _ = chain.Checkpoint(2 * 2016)
	require.NoError(t, verifyAt(epochEnd-twoHours-1), "bits that a checkpoint gives do not depend on the time")
}
