package council

import (
	"context"
	"fmt"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// ProveEpochStart implements [attestor.Relay].
func (c *Council) ProveEpochStart(ctx context.Context, chain *headers.Chain) error {
	first, unknown, err := c.UnknownEpochStart(ctx, chain.Network())
	if err != nil || !unknown || !chain.Contains(first) || chain.Start().Height > epochOpening(first.Height) {
		return err
	}
	if c.sender == nil {
		return errNoGasKey
	}
	_, err = c.sender.Mine(ctx, c.EpochStartProof(chain, first.Height))
	if err == nil || rpc.IsRevert(err, "NothingNew") { // someone else may have been first
		return nil
	}
	return fmt.Errorf("show when the first checkpoint's epoch began: %w", err)
}

// UnknownEpochStart returns the first checkpoint, and reports whether the contract has
// yet to meet the retarget after it without knowing when that epoch began.
func (c *Council) UnknownEpochStart(ctx context.Context, network *headers.Network) (headers.Ref, bool, error) {
	if !c.Open || network.Params().PoWNoRetargeting {
		return headers.Ref{}, false, nil
	}
	best, err := c.readBest(ctx)
	retarget := epochOpening(best.first) + headers.EpochLength
	if err != nil || !best.started || best.epochStart != 0 || best.nextFinal > retarget {
		return headers.Ref{}, false, err
	}
	hash, err := rpc.Read(ctx, c.Client, c.Chain, chainABI.PackHashAt(best.first), chainABI.UnpackHashAt)
	return headers.Ref{Height: best.first, Hash: hash}, err == nil, err
}

// EpochStartProof returns the message that shows when the epoch of the first checkpoint began.
func (c *Council) EpochStartProof(chain *headers.Chain, first uint32) rpc.Message {
	list := chain.Range(epochOpening(first), first)
	return rpc.To(c.Chain, chainABI.PackProveEpochStart(list[0].Parent(), headers.AppendPacked(nil, list)))
}

// epochOpening returns the height of the first block in a height's epoch.
func epochOpening(height uint32) uint32 { return height - height%headers.EpochLength }
