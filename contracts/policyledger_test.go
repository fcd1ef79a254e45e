package contracts_test

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

func TestAMoveFromTheReleasedLedgerCreditsNothingTwice(t *testing.T) {
	t.Parallel()
	for _, profile := range []prover.Profile{prover.Standard, prover.Full} {
		s := syntheticChainOn(t, evmkit.Start(t).DeployReleasedVerifiers(t, regtestLimit, 0), profile)
		// Each ledger credits one payout, and must know those of all before it.
		var spent []*prover.Proof
		for sats := int64(1); sats <= 3; sats++ {
			proof := s.payout(sats)
			require.False(t, s.credited(t, proof))
			s.Send(t, 1, s.Submit(proof.Encode()))
			require.True(t, s.credited(t, proof))
			require.EqualValues(t, sats, s.creditedSats(t), "sums are not carried over")
			spent = append(spent, proof)

			s.enforce(t, rules{})
			for _, proof := range spent {
				require.True(t, s.credited(t, proof))
				require.Equal(t, "PayoutAlreadyProcessed", refusal(t, s.Chain, 1, s.Submit(proof.Encode())))
			}
		}
	}
}

func TestTheOldLedgerCountsOnlyAsFarAsAProofReachedAtTheMove(t *testing.T) {
	inEachProfile(t, func(t *testing.T, s *syntheticChain) {
		// The highest block that a proof reaches is the sixth from the end of the most headers.
		highest := s.payout(1)
		root, parent := highest.Headers[0].MerkleRoot(), s.anchor.BlockHash
		highest.Headers, highest.TxBlockIndex = nil, prover.MaxHeaders-6
		for range prover.MaxHeaders {
			header := testkit.Solve(testkit.MakeHeader(parent, root, s.time, regtestLimit))
			highest.Headers, parent = append(highest.Headers, header), header.Hash()
		}
		old := s.Payouts
		s.Send(t, 1, old.Submit(highest.Encode()))

		s.enforce(t, rules{})
		abi := bindings.NewPolicyLedger()
		upTo, err := rpc.Read(t.Context(), s.Client, s.Ledger, abi.PackPreviousUpTo(), abi.UnpackPreviousUpTo)
		require.NoError(t, err)
		require.Equal(t, highest.BlockHeight(), upTo)
		require.Equal(t, "PayoutAlreadyProcessed", refusal(t, s.Chain, 1, s.Submit(highest.Encode())))

		// Nobody can burn a later payout in the old ledger, even after another move.
		s.anchorAt(t, upTo, regtestLimit)
		for _, sats := range []int64{10, 20} {
			later := s.payout(sats)
			s.Send(t, 1, old.Submit(later.Encode()))
			require.False(t, s.credited(t, later))
			s.Send(t, 1, s.Submit(later.Encode()))
			require.EqualValues(t, sats, s.creditedSats(t))
			s.enforce(t, rules{})
		}
	})
}

func TestAProofOfSeveralOutputsPassesOverThoseOfTheOldLedger(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Full)
	proof := s.reward(10)
	s.Send(t, 1, s.Submit(proof.Encode()))
	s.enforce(t, rules{})
	both := s.Submit(withBothOutputs(proof).Encode())
	events := eventsIn(s.Send(t, 1, both), bindings.NewPolicyLedger().UnpackPaidByEvent)
	require.Len(t, events, 1)
	require.EqualValues(t, 1, events[0].Vout)
	require.Equal(t, 11, s.creditedSats(t))
	require.Equal(t, "PayoutAlreadyProcessed", refusal(t, s.Chain, 1, both))
}

func TestAPolicyLedgerFollowsAContractOrNothing(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Standard)
	s.Ledger = common.Address{}
	s.enforce(t, rules{})
	credited, err := s.Credited(t.Context(), prover.Payout{BlockHeight: 0})
	require.NoError(t, err)
	require.False(t, credited)
	s.Send(t, 1, s.Submit(s.payout(5).Encode()))
	require.Equal(t, 5, s.creditedSats(t))

	args := bindings.NewPolicyLedger().PackConstructor(s.Policy, account(1))
	creation := rpc.Message{Data: creationOf(&bindings.PolicyLedgerMetaData, args)}
	require.Equal(t, "NotAContract", refusal(t, s.Chain, 0, creation))
}
