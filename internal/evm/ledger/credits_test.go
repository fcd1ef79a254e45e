package ledger_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/prover"
)

func TestACreditCountsOnceItsBlockIsFinal(t *testing.T) {
	blocks, chain := testkit.Replay(t, headers.Mainnet, fixtures.Payouts())
	request := prover.Request{TxID: testkit.Hash(t, testkit.SegwitTx), Vout: 1, Borrower: testkit.Borrower()}
	result, err := (&prover.Prover{Source: blocks}).Prove(t.Context(), chain, request)
	require.NoError(t, err)
	keyHash, ok := result.Output.PubkeyHash()
	require.True(t, ok)

	v := evmkit.Start(t).DeployVerifiers(t)
	v.Publish(t, result.Anchor.Checkpoint)
	v.Send(t, 0, v.SetPubkeyHash(result.Borrower, keyHash))
	v.Send(t, 0, v.Submit(result.Encoded))

	outputs := ledger.Outputs{TxID: result.TxID, Height: result.BlockHeight, Vouts: []uint32{0, 1, 2}}
	for confirmations, want := range map[uint32][]bool{
		1:   {false, true, false},
		2:   {false, false, false}, // The credit is in the latest block.
		100: {false, false, false}, // The ledger itself is not final.
	} {
		credited, err := v.Finality(confirmations).Credited(t.Context(), outputs)
		require.NoError(t, err)
		require.Equal(t, want, credited, "%d confirmations", confirmations)
	}
}
