package prover_test

import (
	"context"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/prover"
)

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
	sats, size := result.Output.Value, len(result.Encoded)
	fmt.Printf("%d satoshis, from checkpoint %d, in %d bytes\n", sats, result.Anchor.Height, size)
	// Output: 1300076961 satoshis, from checkpoint 574182, in 4672 bytes
}
