package payout

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/prover"
)

// cachedCheckpoints asks the EVM each question once, however many outputs a request is about.
type cachedCheckpoints struct {
	prover.Published
	next *uint32
	// highest holds the zero value for a window without a checkpoint.
	highest map[checkpoint.Window]checkpoint.Checkpoint
	roots   map[uint32]common.Hash
}

func (c *cachedCheckpoints) Next(ctx context.Context) (uint32, error) {
	if c.next == nil {
		next, err := c.Published.Next(ctx)
		if err != nil {
			return 0, err
		}
		c.next = &next
	}
	return *c.next, nil
}

func (c *cachedCheckpoints) Highest(ctx context.Context, w checkpoint.Window) (checkpoint.Checkpoint, bool, error) {
	if cp, asked := c.highest[w]; asked {
		return cp, cp.Set(), nil
	}
	cp, found, err := c.Published.Highest(ctx, w)
	if err != nil {
		return cp, false, err
	}
	if c.highest == nil {
		c.highest = map[checkpoint.Window]checkpoint.Checkpoint{}
	}
	c.highest[w] = cp
	return cp, found, nil
}

func (c *cachedCheckpoints) HistoryRoot(ctx context.Context, height uint32) (common.Hash, error) {
	if root, asked := c.roots[height]; asked {
		return root, nil
	}
	root, err := c.Published.HistoryRoot(ctx, height)
	if err != nil {
		return root, err
	}
	if c.roots == nil {
		c.roots = map[uint32]common.Hash{}
	}
	c.roots[height] = root
	return root, nil
}

// cachedPending does the same for pending checkpoints.
type cachedPending struct {
	prover.Pending
	// anchors is by the heights of the anchor and of the last header.
	anchors map[checkpoint.Window]checkpoint.Checkpoint
}

func (c *cachedPending) AnchorAt(ctx context.Context, height uint32, headerCount int) (checkpoint.Checkpoint, error) {
	span := checkpoint.Window{Low: height, High: height + uint32(headerCount)}
	if anchor, asked := c.anchors[span]; asked {
		return anchor, nil
	}
	anchor, err := c.Pending.AnchorAt(ctx, height, headerCount)
	if err == nil {
		c.anchors[span] = anchor
	}
	return anchor, err
}

// cachedPolicy does the same for the lender's policy.
type cachedPolicy struct {
	prover.PolicyReader
	policy *prover.Policy
}

func (c *cachedPolicy) ReadPolicy(ctx context.Context) (prover.Policy, error) {
	if c.policy == nil {
		policy, err := c.PolicyReader.ReadPolicy(ctx)
		if err != nil {
			return policy, err
		}
		c.policy = &policy
	}
	return *c.policy, nil
}
