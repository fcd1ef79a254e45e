package prover

import (
	"context"
	"fmt"
)

// settlingCheckpoint returns the height of the first checkpoint that gives the payout's block its confirmations.
func (b *builder) settlingCheckpoint() uint32 {
	return b.schedule.AtOrAbove(Full.lastHeader(b.block.Height))
}

// lastHeader returns the height at which a list of headers ends: at a checkpoint, if it must show a block settled.
func (b *builder) lastHeader(profile Profile) uint32 {
	if b.mustSettle {
		return b.settlingCheckpoint()
	}
	return profile.lastHeader(b.block.Height)
}

// byStandardHeaders is [builder.byHeaders] for the profiles that have no history to settle a block with.
func (b *builder) byStandardHeaders(ctx context.Context, r anchorRange) (link, error) {
	if !b.mustSettle {
		return b.byHeaders(ctx, r)
	}
	end, err := b.checkpointAt(ctx, r.last)
	if err != nil {
		return link{}, err
	}
	if !end.Set() || r.last > b.chain.Tip().Height {
		return link{}, b.explainUnsettled(ctx, r.last)
	}
	if err := b.checkOnChain(end); err != nil {
		return link{}, err
	}
	l, err := b.byHeaders(ctx, r)
	l.anchor.End = end
	return l, err
}

// explainUnsettled says why the checkpoint at last does not commit to the payout's block, and whether it will.
func (b *builder) explainUnsettled(ctx context.Context, last uint32) error {
	next, err := b.checkpoints.Next(ctx)
	if err != nil {
		return fmt.Errorf("read the checkpoints: %w", err)
	}
	height, tip := b.block.Height, b.chain.Tip().Height
	refusal := b.unconfirmed()
	switch {
	case next > last && last <= tip:
		return refuse(InvalidCheckpoint, "no history root was published at height %d", last)
	case refusal != nil:
	case !b.mustSettle:
		refusal = refuse(InvalidCheckpoint, "block %d needs the history of checkpoint %d, which is not published yet",
			height, last)
	case next > last:
		refusal = refuse(NotSettled, "the lender accepts block %d only below checkpoint %d, "+
			"and the sources' chain ends at %d: they are behind, or on a fork", height, last, tip)
	default:
		refusal = refuse(NotSettled, "the lender accepts block %d only once checkpoint %d is final", height, last)
	}
	return refusal.until(b.expectedAt(last))
}
