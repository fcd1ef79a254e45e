package contracts_test

import (
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

func TestTheAdapterHoldsALenderToThePolicy(t *testing.T) {
	inEachProfile(t, func(t *testing.T, s *syntheticChain) {
		s.lend(t, rules{Payers: [][]byte{scriptOf(7)}})
		abi, proof := bindings.NewLenderAdapter(), s.paidBy(scriptOf(7), 5000)
		txid := chainhash.DoubleHashH(proof.RawTx)
		processed := func() bool {
			call := abi.PackIsPayoutProcessed(txid, 0)
			is, err := rpc.Read(t.Context(), s.Client, s.Adapter, call, abi.UnpackIsPayoutProcessed)
			require.NoError(t, err)
			return is
		}
		require.Equal(t, "UnknownPayer", refusal(t, s.Chain, 1, s.Submit(s.paidBy(scriptOf(1), 5000).Encode())))

		stranger := s.Send(t, 1, rpc.To(s.Adapter, abi.PackVerifyPayout(proof.Encode())))
		require.Empty(t, stranger.Logs, "only a credit names a payer")
		require.False(t, processed(), "verifying must not burn a payout")

		receipt := s.Send(t, 1, s.Submit(proof.Encode()))
		paid := eventsIn(receipt, abi.UnpackPaidByEvent)
		require.Len(t, paid, 1)
		require.EqualValues(t, crypto.Keccak256Hash(scriptOf(7)), paid[0].Payer)
		credit := s.CreditIn(receipt.Logs, txid, 0)
		require.Equal(t, testkit.Borrower(), credit.Borrower)
		require.EqualValues(t, 2500, credit.Sats, "the stand-in counts half")
		require.True(t, processed())
		require.Equal(t, "PayoutAlreadyProcessed", refusal(t, s.Chain, 1, s.Submit(proof.Encode())))
	})
}

func TestTheAdapterTakesOneOutputInEachProof(t *testing.T) {
	t.Parallel()
	s := newSyntheticChain(t, prover.Full)
	s.lend(t, rules{})
	require.Equal(t, "MalformedProof", refusal(t, s.Chain, 1, s.Submit(withBothOutputs(s.payout(5000)).Encode())))
}

func TestAnAdapterNeedsBothItsContracts(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployVerifiers(t)
	adapter := func(policy, lender common.Address) []byte {
		return creationOf(&bindings.LenderAdapterMetaData, bindings.NewLenderAdapter().PackConstructor(policy, lender))
	}
	refusals{
		{"no policy", "NotAContract", adapter(account(1), v.Ledger)},
		{"no lender", "NotAContract", adapter(v.Verifier, account(1))},
	}.require(t, v.Chain, 0, common.Address{})
}
