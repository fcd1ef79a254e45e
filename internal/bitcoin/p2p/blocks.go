package p2p

import (
	"context"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/prover"
)

// prunedPeerBlocks is how many blocks below its tip a peer without full history serves (BIP159).
const prunedPeerBlocks = 288

func (n *node) Block(ctx context.Context, ref headers.Ref) (block *prover.Block, _ error) {
	err := n.withConn(ctx, func(c *peerConn) error {
		// Core hangs up on whoever asks for an older block, even if it still has that.
		first, err := c.firstKept(ctx, ref)
		if err != nil {
			return err
		}
		if first > ref.Height {
			return source.Pruned(ref.Height)
		}
		block, err = c.getBlock(ctx, ref)
		return err
	})
	return block, err
}

func (c *peerConn) getBlock(ctx context.Context, ref headers.Ref) (*prover.Block, error) {
	var raw []byte
	if err := c.getBlocks(ctx, []chainhash.Hash{ref.Hash}, func(block []byte) { raw = block }); err != nil {
		return nil, err
	}
	if raw == nil {
		return nil, fmt.Errorf("block %s is %w: the peer does not have it", ref, headers.ErrNotFound)
	}
	return source.ParseBlock(raw, ref)
}

// FirstKept implements [source.Pruner].
func (n *node) FirstKept(ctx context.Context, from headers.Ref) (first uint32, _ error) {
	err := n.withConn(ctx, func(c *peerConn) (err error) {
		first, err = c.firstKept(ctx, from)
		return err
	})
	return first, err
}

// firstKept returns the lowest height, from a block's on, that the peer serves. The height in its
// handshake soon goes out of date, so a pruned peer is asked how many headers it has above that block.
func (c *peerConn) firstKept(ctx context.Context, from headers.Ref) (uint32, error) {
	if c.Services()&wire.SFNodeNetwork != 0 {
		return from.Height, nil
	}
	above, answered, err := c.getHeaders(ctx, []headers.Ref{from}, chainhash.Hash{})
	if err != nil {
		return 0, err
	}
	if len(above) > 0 && above[0].Parent() != from.Hash {
		return from.Height, nil // the block is not on its chain, so it has pruned nothing above it
	}
	tip := from.Height + uint32(len(above))
	if !answered || len(above) == wire.MaxBlockHeadersPerMsg {
		tip = max(tip, uint32(max(c.StartingHeight(), 0)))
	}
	return max(from.Height+prunedPeerBlocks, tip) - prunedPeerBlocks, nil
}
