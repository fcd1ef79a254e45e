package payout

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/prover"
)

// answers remembers what the EVM has said, so that it is asked each question once,
// however many outputs a request is about. The zero value is ready for use.
type answers[Q comparable, A any] map[Q]A

// to returns the earlier answer to a question, or else asks. A failure is not remembered.
func (known *answers[Q, A]) to(question Q, ask func() (A, error)) (A, error) {
	if answer, asked := (*known)[question]; asked {
		return answer, nil
	}
	answer, err := ask()
	if err != nil {
		return answer, err
	}
	if *known == nil {
		*known = answers[Q, A]{}
	}
	(*known)[question] = answer
	return answer, nil
}

type cachedCheckpoints struct {
	prover.Published
	next answers[struct{}, uint32]
	// highest holds the zero value for a window without a checkpoint.
	highest answers[checkpoint.Window, checkpoint.Checkpoint]
	roots   answers[uint32, common.Hash]
}

func (c *cachedCheckpoints) Next(ctx context.Context) (uint32, error) {
	return c.next.to(struct{}{}, func() (uint32, error) { return c.Published.Next(ctx) })
}

func (c *cachedCheckpoints) Highest(ctx context.Context, w checkpoint.Window) (checkpoint.Checkpoint, bool, error) {
	cp, err := c.highest.to(w, func() (checkpoint.Checkpoint, error) {
		cp, _, err := c.Published.Highest(ctx, w)
		return cp, err
	})
	return cp, cp.Set(), err
}

func (c *cachedCheckpoints) HistoryRoot(ctx context.Context, height uint32) (common.Hash, error) {
	return c.roots.to(height, func() (common.Hash, error) { return c.Published.HistoryRoot(ctx, height) })
}

type cachedPending struct {
	prover.Pending
	// anchors is by the heights of the anchor and of the last header.
	anchors answers[checkpoint.Window, checkpoint.Checkpoint]
}

func (c *cachedPending) AnchorAt(ctx context.Context, height uint32, headerCount int) (checkpoint.Checkpoint, error) {
	span := checkpoint.Window{Low: height, High: height + uint32(headerCount)}
	return c.anchors.to(span, func() (checkpoint.Checkpoint, error) {
		return c.Pending.AnchorAt(ctx, height, headerCount)
	})
}

type cachedPolicy struct {
	prover.PolicyReader
	policy answers[struct{}, prover.Policy]
}

func (c *cachedPolicy) ReadPolicy(ctx context.Context) (prover.Policy, error) {
	return c.policy.to(struct{}{}, func() (prover.Policy, error) { return c.PolicyReader.ReadPolicy(ctx) })
}
