package prover_test

import (
	"context"
	"fmt"
	"math/big"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/testkit"
	"github.com/cairn-spv/cairn/prover"
)

func realProof(t testing.TB, profile prover.Profile) *prover.Result {
	t.Helper()
	archive, chain := testkit.Replay(t, headers.Mainnet, fixtures.Payouts())
	result, err := (&prover.Prover{Source: archive}).Prove(t.Context(), chain,
		prover.Request{TxID: testkit.Hash(t, testkit.SegwitTx), Vout: 1, Borrower: testkit.Borrower(), Profile: profile, Checkpoint: new(uint32(574198))})
	require.NoError(t, err)
	return result
}

func TestEncodingIsThatOfGoEthereumsABI(t *testing.T) {
	for _, profile := range []prover.Profile{prover.Standard, prover.ADR} {
		result := realProof(t, profile)
		p := result.Proof
		require.Equal(t, []int{261, 466, 12, 491_407}, []int{len(p.RawTx), int(p.TxIndex), len(p.Branch), int(result.Output.Value)})
		var list [][]byte
		for _, header := range p.Headers {
			list = append(list, header[:])
		}
		types := []string{"uint32", "bytes[]", "uint32", "bytes", "bytes32[]", "uint256", "uint32", "address"}
		values := []any{p.CheckpointHeight, list, p.TxBlockIndex, p.RawTx, p.Branch, big.NewInt(466), p.OutputIndex, p.Borrower}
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

// archiveSource serves an archive's blocks to a prover.
type archiveSource struct{ *headers.Archive }

func (a archiveSource) Block(_ context.Context, block headers.Ref) (*prover.Block, error) {
	raw, err := a.RawBlock(block.Height)
	if err != nil {
		return nil, err
	}
	return prover.NewBlock(raw)
}

func (archiveSource) Locate(context.Context, chainhash.Hash) (headers.Ref, error) {
	return headers.Ref{}, fmt.Errorf("%w: give the height", headers.ErrNotFound)
}

func Example() {
	ctx := context.Background()
	archive, _ := headers.OpenArchive(fixtures.Payouts())
	start, _ := archive.Start(headers.Mainnet)
	chain, err := headers.Sync(ctx, start, archive)
	if err != nil {
		panic(err)
	}

	txid, _ := chainhash.NewHashFromStr("57233bf44b82ef3662479e5c80f71ba00c1ae82e8c9739213841f27a2f3d0d79")
	p := prover.Prover{Source: archiveSource{archive}}
	result, err := p.Prove(ctx, chain, prover.Request{
		TxID: *txid, Vout: 0, Height: new(uint32(574200)),
		Borrower: common.HexToAddress("0x1111111111111111111111111111111111111111"),
	})
	if err != nil {
		panic(err)
	}
	fmt.Printf("%d satoshis, from checkpoint %d, in %d bytes\n", result.Output.Value, result.Anchor.Height, len(result.Encoded))
	// Output: 1300076961 satoshis, from checkpoint 574182, in 4672 bytes
}
