package evm

import (
	"context"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

// findShortProofs sets ShortProofs if the full verifier has anchorAt, which that of the first release lacks.
func (c *Contracts) findShortProofs(ctx context.Context) error {
	// A lender that bypasses the adapter may have any verifier.
	if c.FullVerifier == (common.Address{}) || c.BypassesAdapter {
		return nil
	}
	_, err := c.AnchorAt(ctx, 0, 0)
	c.ShortProofs = err == nil
	return rpc.IgnoreRevert(err)
}

// AnchorAt implements [prover.Pending], for a deployment with ShortProofs. It returns final checkpoints too.
func (c *Contracts) AnchorAt(ctx context.Context, height uint32, headerCount int) (checkpoint.Checkpoint, error) {
	call := fullABI.PackAnchorAt(height, uint8(min(headerCount, prover.MaxHeaders+1)))
	anchor, err := rpc.Read(ctx, c.Client, c.FullVerifier, call, fullABI.UnpackAnchorAt)
	return council.FromBinding(anchor), err
}

// PendingPays reports whether a proof is cheaper from a pending checkpoint. On Creditcoin it is not: that chain
// charges for the code of every contract called, and reading CheckpointChain's costs more than fewer headers save.
func (c *Contracts) PendingPays() bool {
	creditcoin := []uint64{102030, 102031, 102032}
	return c.ShortProofs && !slices.Contains(creditcoin, c.Client.ChainID())
}
