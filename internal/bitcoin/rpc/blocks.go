package rpc

import (
	"context"
	"fmt"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/prover"
)

func (n *node) Block(ctx context.Context, ref headers.Ref) (*prover.Block, error) {
	var raw hexBytes
	missing := n.rpc.call(ctx, &raw, "getblock", ref.Hash.String(), 0)
	switch {
	case missing == nil:
		return source.ParseBlock(raw, ref)
	case !lacksBlock(missing):
		return nil, missing
	case says(missing, "pruned"):
		return nil, source.Pruned(ref.Height)
	}
	info, err := n.chainInfo(ctx)
	if err != nil {
		return nil, err
	}
	if info.mayHavePruned(ref.Height) {
		return nil, source.Pruned(ref.Height)
	}
	return nil, fmt.Errorf("block %d is %w (%w)", ref.Height, headers.ErrNotFound, missing)
}

func lacksBlock(err error) bool { return hasCode(err, codeNotFound, codeMisc) }

func (info chainInfo) mayHavePruned(height uint32) bool {
	return info.Pruned && height <= info.Blocks && (info.PruneHeight == nil || height < *info.PruneHeight)
}

// FirstKept implements [source.Pruner].
func (n *node) FirstKept(ctx context.Context, from headers.Ref) (uint32, error) {
	info, err := n.chainInfo(ctx)
	switch {
	case err != nil || !info.mayHavePruned(from.Height):
		return from.Height, err
	case info.PruneHeight != nil:
		return *info.PruneHeight, nil
	}

	// btcd prunes from the bottom up, so bisection finds where its blocks begin.
	low, high := from.Height, info.Blocks
	for low < high {
		middle := low + (high-low)/2
		var block source.JSONHash
		if err := n.rpc.call(ctx, &block, "getblockhash", middle); err != nil {
			return 0, err
		}
		switch err := n.rpc.call(ctx, new(hexBytes), "getblock", block.Hash.String(), 0); {
		case err == nil:
			high = middle
		case lacksBlock(err):
			low = middle + 1
		default:
			return 0, err
		}
	}
	return low, nil
}
