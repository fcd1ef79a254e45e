package contracts_test

import (
	"cmp"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	gethrpc "github.com/ethereum/go-ethereum/rpc"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

// batchOf returns the message that gives proofs to the ledger or the lender's adapter.
func (v *verifierPair) batchOf(proofs ...[]byte) rpc.Message {
	return rpc.To(cmp.Or(v.Adapter, v.Ledger), contracts.NewPayoutLedger().PackSubmitPayouts(proofs))
}

// withEachCreditor runs a test on a plain ledger, on one with a policy, and on a lender.
func withEachCreditor(t *testing.T, chain evmkit.Chain, test func(s *syntheticChain)) {
	s := syntheticChainOn(t, chain.DeployVerifiers(t), prover.Full)
	test(s)
	s.Ledger = common.Address{}
	s.enforce(t, rules{})
	test(s)
	s.lend(t, rules{})
	test(s)
}

func TestABadOrSpentProofDoesNotSpoilABatch(t *testing.T) {
	evmkit.OnEachChain(t, func(t *testing.T, chain evmkit.Chain) {
		withEachCreditor(t, chain, func(s *syntheticChain) {
			spent, first, last, forged := s.payout(2000), s.payout(3000), s.payout(4000), s.payout(5000)
			last.Profile = prover.Standard
			forged.RawTx = spending(6000, wire.OutPoint{})
			s.Send(t, 1, s.Submit(spent.Encode()))

			receipt := s.Send(t, 1,
				s.batchOf(spent.Encode(), first.Encode(), nil, forged.Encode(), first.Encode(), last.Encode()))
			refused := map[int64]string{}
			for _, event := range eventsIn(receipt, contracts.NewPayoutLedger().UnpackProofRefusedEvent) {
				refused[event.Index.Int64()] = rpc.DecodeRevert(event.Reason).Name
			}
			require.Equal(t, map[int64]string{
				0: "PayoutAlreadyProcessed", 2: "MalformedProof", 3: "InvalidMerkleProof", 4: "PayoutAlreadyProcessed",
			}, refused)
			require.True(t, s.credited(t, first))
			require.True(t, s.credited(t, last))
			require.False(t, s.credited(t, forged))

			require.Equal(t, "InvalidMerkleProof", refusal(t, chain, 1, s.batchOf(forged.Encode(), spent.Encode())))
			require.Equal(t, "MalformedProof", refusal(t, chain, 1, s.batchOf()))
		})
	})
}

// A node estimates the least gas at which a call succeeds. If a proof that ran out of gas counted as
// refused, that would be too little for the last, which here costs far more than the rest.
func TestTheEstimateOfABatchCoversEveryProof(t *testing.T) {
	evmkit.OnEachChain(t, func(t *testing.T, chain evmkit.Chain) {
		withEachCreditor(t, chain, func(s *syntheticChain) {
			costly := s.proof(payment(1, make([]int, 3000)...), 3000, 0)
			msg := s.batchOf(s.payout(2000).Encode(), nil, costly.Encode())
			estimate, err := s.Client.Estimate(t.Context(), msg)
			require.NoError(t, err)

			// No call may succeed with less gas than the whole batch goes on to use.
			conn, err := gethrpc.DialContext(t.Context(), s.URL)
			require.NoError(t, err)
			defer conn.Close()
			least := estimate
			for gas := estimate; gas > estimate/2; gas -= estimate / 50 {
				call := map[string]any{"to": msg.To, "data": msg.Data, "gas": hexutil.Uint64(gas)}
				if conn.CallContext(t.Context(), new(hexutil.Bytes), "eth_call", call, "latest") == nil {
					least = gas
				}
			}
			receipt := s.Send(t, 1, msg)
			require.True(t, s.credited(t, costly))
			require.GreaterOrEqual(t, least, uint64(receipt.GasUsed))
		})
	})
}
