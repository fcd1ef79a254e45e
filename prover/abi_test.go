package prover_test

import (
	"math/big"
	"testing"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/prover"
)

func realProof(t testing.TB, profile prover.Profile) *prover.Result {
	t.Helper()
	archive, chain := testkit.Replay(t, headers.Mainnet, fixtures.Payouts())
	p := prover.Prover{Source: archive}
	result, err := p.Prove(t.Context(), chain, prover.Request{
		TxID:       testkit.Hash(t, testkit.SegwitTx),
		Vout:       1,
		Borrower:   testkit.Borrower(),
		Profile:    profile,
		Checkpoint: new(uint32(574198)),
	})
	require.NoError(t, err)
	return result
}

func TestEncodingIsThatOfGoEthereumsABI(t *testing.T) {
	for _, profile := range []prover.Profile{prover.Standard, prover.ADR} {
		result := realProof(t, profile)
		p := result.Proof
		require.Equal(t, 261, len(p.RawTx))
		require.Equal(t, 466, int(p.TxIndex))
		require.Equal(t, 12, len(p.Branch))
		require.Equal(t, 491_407, int(result.Output.Value))
		var list [][]byte
		for _, header := range p.Headers {
			list = append(list, header[:])
		}
		types := []string{"uint32", "bytes[]", "uint32", "bytes", "bytes32[]", "uint256", "uint32", "address"}
		values := []any{
			p.CheckpointHeight,
			list,
			p.TxBlockIndex,
			p.RawTx,
			p.Branch,
			big.NewInt(466),
			p.OutputIndex,
			p.Borrower,
		}
		if profile == prover.ADR {
			types = []string{"uint32", "bytes[]", "bytes", "bytes32[]", "uint32", "uint32", "address"}
			values = []any{p.CheckpointHeight, list, p.RawTx, p.Branch, uint32(466), p.OutputIndex, p.Borrower}
		}
		var fields abi.Arguments
		for _, name := range types {
			kind, err := abi.NewType(name, "", nil)
			require.NoError(t, err)
			fields = append(fields, abi.Argument{Type: kind})
		}
		tuple, err := fields.Pack(values...)
		require.NoError(t, err)
		require.Equal(t, append(common.LeftPadBytes([]byte{32}, 32), tuple...), result.Encoded)
	}
}

func FuzzDecode(f *testing.F) {
	standard := realProof(f, prover.Standard)
	f.Add(standard.Encoded)
	f.Add(realProof(f, prover.ADR).Encoded)
	f.Add(realProof(f, prover.Full).Encoded)
	f.Fuzz(func(t *testing.T, encoded []byte) {
		proof, err := prover.Decode(prover.ProfileOf(encoded), encoded)
		if err != nil {
			require.ErrorAs(t, err, new(*prover.Refusal))
			return
		}
		if proof.TxIndex < 1<<63 {
			require.Equal(t, encoded, proof.Encode(), "a proof has one encoding")
		}
		if payout, err := prover.Verify(proof, standard.Anchor); err == nil {
			require.Equal(t, standard.TxID, payout[0].TxID)
		}
	})
}
