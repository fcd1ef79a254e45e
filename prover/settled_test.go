package prover_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/prover"
)

func TestAnUnsettledPayoutIsProvedAtTheHeightThatItsRefusalNames(t *testing.T) {
	// Block 79 is the last to which checkpoint 84 gives six confirmations.
	for height, settling := range map[int]uint32{43: 84, 79: 84, 80: 126, 84: 126} {
		for _, profile := range []prover.Profile{prover.Standard, prover.Full, prover.Auto} {
			miner, request := paidAt(height, height+5)
			request.Profile = profile
			p := proverUnder(prover.Policy{Accept: prover.AcceptSettled}, miner)
			_, err := p.Prove(t.Context(), miner.Chain(t), request)
			due := refusalOf(t, err, prover.NotSettled).WaitUntil
			require.Equal(t, checkpoint.DefaultSchedule().DueAt(settling), due)

			_, err = p.Prove(t.Context(), miner.Grow(int(due-miner.Tip().Height)-1).Chain(t), request)
			require.Equal(t, due, refusalOf(t, err, prover.NotSettled).WaitUntil)
			result, err := p.Prove(t.Context(), miner.Grow(1).Chain(t), request)
			require.NoError(t, err)
			if proof := result.Proof; profile == prover.Standard {
				require.Equal(t, settling, proof.CheckpointHeight+uint32(len(proof.Headers)))
			} else {
				require.NotNil(t, proof.History)
				require.Equal(t, settling, proof.CheckpointHeight)
			}
		}
	}
}

func TestWithoutAHistoryHeadersSettleAPayout(t *testing.T) {
	miner, request := paidAt(50, 200)
	request.Profile = prover.Auto
	p := proverUnder(prover.Policy{Accept: prover.AcceptSettled}, miner)
	p.History = nil
	result, err := p.Prove(t.Context(), miner.Chain(t), request)
	require.NoError(t, err)
	require.Equal(t, prover.Standard, result.Proof.Profile)
	require.EqualValues(t, 84, result.Anchor.End.Height)
}

func TestARecentPayoutNeedsSixHeadersUntilItsCheckpointIsOld(t *testing.T) {
	miner, request := paidAt(43, 200)
	for latest, headerCount := range map[uint32]int{42: 6, 84: 6, 85: 42} {
		p := proverUnder(prover.Policy{Accept: prover.AcceptRecent, RecentSpan: 42, Latest: latest}, miner)
		result, err := p.Prove(t.Context(), miner.Chain(t), request)
		require.NoError(t, err)
		require.Len(t, result.Proof.Headers, headerCount, "latest checkpoint %d", latest)
	}
}

func TestAChosenCheckpointDoesNotGoAroundThePolicy(t *testing.T) {
	miner, request := paidAt(50, 200)
	request.Profile, request.Checkpoint = prover.Full, new(uint32(42))
	p := proverUnder(prover.Policy{Accept: prover.AcceptSettled}, miner)
	_, err := p.Prove(t.Context(), miner.Chain(t), request)
	require.Contains(t, refusalOf(t, err, prover.NotSettled).Reason, "with no checkpoint chosen")
}

func TestAPayoutOnAForkIsNeverSettled(t *testing.T) {
	fork, request := paidAt(50, 60)
	p := proverUnder(prover.Policy{Accept: prover.AcceptSettled}, fork)
	p.Published = p.Checkpoints(fork.Fork(42).Grow(160).Chain(t), nil)
	for _, request.Profile = range []prover.Profile{prover.Standard, prover.Full} {
		_, err := p.Prove(t.Context(), fork.Chain(t), request)
		require.Contains(t, refusalOf(t, err, prover.NotSettled).Reason, "behind, or on a fork")
	}
	fork.Grow(100)
	for _, request.Profile = range []prover.Profile{prover.Standard, prover.Full} {
		_, err := p.Prove(t.Context(), fork.Chain(t), request)
		require.ErrorIs(t, err, prover.InvalidCheckpoint)
	}
}
