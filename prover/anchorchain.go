package prover

import (
	"context"
	"fmt"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
)

// anchorRange is where the checkpoint of a chain of headers may lie, for one
// block in one profile.
type anchorRange struct {
	checkpoint.Window
	profile Profile
	// block is the height of the payout's block, and last that of the last header.
	block, last uint32
}

// newAnchorRange refuses a block that can never have a proof in the profile.
func newAnchorRange(profile Profile, block, last uint32) (anchorRange, error) {
	if profile == Full {
		// Its headers may cross a retarget, so only their number limits it.
		if block == 0 {
			return anchorRange{}, refuse(InvalidCheckpoint, "no checkpoint lies below block 0")
		}
		window := checkpoint.Window{Low: last - min(last, MaxHeaders), High: block - 1}
		return anchorRange{window, Full, block, last}, nil
	}

	window, ok := checkpoint.Anchors(block, last)
	if ok {
		return anchorRange{window, profile, block, last}, nil
	}
	if _, ok := checkpoint.Anchors(block, profile.lastHeader(block)); ok {
		return anchorRange{}, refuse(RetargetBoundaryCrossing, "the lender accepts block %d only with checkpoint %d, "+
			"which is across a retarget or too far for headers%s", block, last, profile.adviseFull())
	}
	last = profile.lastHeader(block)
	cause := fmt.Sprintf("the confirmations of block %d run across the retarget at %d",
		block, last-last%headers.EpochLength)
	if block%headers.EpochLength == 0 {
		cause = fmt.Sprintf("block %d is the first of its difficulty epoch, "+
			"so every checkpoint before it is across a retarget", block)
	}
	return anchorRange{}, refuse(RetargetBoundaryCrossing, "%s; it can never have a proof in the %s profile%s",
		cause, profile, profile.adviseFull())
}

// only reduces the range to the one checkpoint that the caller chose, if that lies in it.
func (r anchorRange) only(chosen uint32) (anchorRange, error) {
	advice := fmt.Sprintf("choose one from %d to %d", r.Low, r.High)
	switch {
	case chosen >= r.block:
		return r, refuse(InvalidCheckpoint, "checkpoint %d is not below the payout's block, %d: %s",
			chosen, r.block, advice)
	case r.last-chosen > MaxHeaders:
		return r, refuse(HeaderChainTooLong, "from checkpoint %d the proof needs %d headers, and the limit is %d: %s",
			chosen, r.last-chosen, MaxHeaders, advice)
	case chosen < r.Low:
		return r, refuse(RetargetBoundaryCrossing, "a retarget lies between checkpoint %d and block %d: %s",
			chosen, r.block, advice)
	}
	r.Window = checkpoint.Window{Low: chosen, High: chosen}
	return r, nil
}

// usableOn cuts off the low end of the range where the chain lacks the headers,
// or where their bits change other than at a retarget, which no verifier
// accepts. If it cuts, it also returns why.
func (r anchorRange) usableOn(chain *headers.Chain) (anchorRange, *Refusal) {
	top := min(r.last, chain.Tip().Height)
	child, _ := chain.Header(top)
	for height := int64(top) - 1; height >= int64(r.Low); height-- {
		header, known := chain.Header(uint32(height))
		endsEpoch := (height+1)%headers.EpochLength == 0
		if known && (header.Bits() == child.Bits() || endsEpoch) {
			child = header
			continue
		}

		r.Low = uint32(height) + 1
		if !known {
			return r, refuse(InvalidCheckpoint,
				"block %d needs a checkpoint from before the first header known, %d: sync from an earlier block",
				r.block, chain.Start().Height)
		}
		return r, refuse(DifficultyMismatch,
			"bits change from %#08x to %#08x after block %d, as they do around a test network's 20-minute blocks, "+
				"and no checkpoint between there and block %d can serve%s",
			header.Bits(), child.Bits(), height, r.block, r.profile.adviseFull())
	}
	return r, nil
}

// byHeaders links the payout's block to a checkpoint below it, with the headers between.
func (b *builder) byHeaders(ctx context.Context, r anchorRange) (link, error) {
	anchor, err := b.anchorIn(ctx, r)
	if err != nil {
		return link{}, err
	}
	return link{
		anchor: Anchor{Checkpoint: anchor},
		proof: Proof{
			Headers:      b.chain.Range(anchor.Height+1, r.last),
			TxBlockIndex: r.block - anchor.Height - 1,
		},
	}, nil
}

// anchorIn returns the highest usable checkpoint of a range, once the payout is confirmed.
func (b *builder) anchorIn(ctx context.Context, r anchorRange) (none checkpoint.Checkpoint, err error) {
	if b.request.Checkpoint != nil {
		if r, err = r.only(*b.request.Checkpoint); err != nil {
			return none, err
		}
	}
	r, cut := r.usableOn(b.chain)
	if r.Low > r.High {
		return none, cut
	}

	// Read in this order, a checkpoint that lands between the two calls cannot look skipped.
	next, err := b.checkpoints.Next(ctx)
	if err != nil {
		return none, fmt.Errorf("read the checkpoints: %w", err)
	}
	anchor, found, err := b.highestPending(ctx, r, next)
	if err == nil && !found {
		anchor, found, err = b.checkpoints.Highest(ctx, r.Window)
	}
	if err != nil {
		return none, fmt.Errorf("read the checkpoints: %w", err)
	}
	if !found {
		refusal := b.explainNoAnchor(r, next)
		if refusal.WaitUntil == 0 && cut != nil {
			// The part that was cut off may have had one, so the cut is the cause.
			return none, cut
		}
		return none, refusal
	}

	if err := b.checkOnChain(anchor); err != nil {
		return none, err
	}
	if refusal := b.unconfirmed(); refusal != nil {
		return none, refusal.until(Standard.lastHeader(r.block))
	}
	return anchor, nil
}

// highestPending returns the highest pending checkpoint of a range that the verifier takes. next is the lowest
// height that is not final. One that the chain contradicts is passed over, since anyone may relay a stale block.
func (b *builder) highestPending(
	ctx context.Context, r anchorRange, next uint32,
) (none checkpoint.Checkpoint, found bool, _ error) {
	if b.Pending == nil || r.profile != Full || r.last > b.chain.Tip().Height {
		return none, false, nil
	}
	top, _ := b.schedule.AtOrBelow(r.High)
	for height := int64(top); height >= int64(max(r.Low, next)); height -= int64(b.schedule.Interval) {
		ours, _ := b.chain.Checkpoint(uint32(height))
		pending, err := b.Pending.AnchorAt(ctx, ours.Height, int(r.last-ours.Height))
		if err != nil || pending.SameBlock(ours) {
			return pending, err == nil, err
		}
	}
	return none, false, nil
}

// checkOnChain refuses a published checkpoint that the chain contradicts.
func (b *builder) checkOnChain(published checkpoint.Checkpoint) error {
	if ours, _ := b.chain.Checkpoint(published.Height); !published.SameBlock(ours) {
		return refuse(InvalidCheckpoint,
			"published checkpoint %d (block %s) differs in %s from the validated chain (block %s): "+
				"check that both sides use one Bitcoin network, then alert the attestors",
			published.Height, published.BlockHash, published.Differs(ours), ours.BlockHash)
	}
	return nil
}

// explainNoAnchor says why a range has no checkpoint, and whether it will get
// one. next is the lowest height at which a checkpoint can still appear.
func (b *builder) explainNoAnchor(r anchorRange, next uint32) *Refusal {
	heights := fmt.Sprintf("from %d to %d", r.Low, r.High)
	if r.Low == r.High {
		heights = fmt.Sprintf("at %d", r.Low)
	}
	if lowest := max(next, b.schedule.Start); lowest > r.High {
		return refuse(InvalidCheckpoint,
			"block %d needs a checkpoint %s; there is none, and none can be added below %d%s",
			r.block, heights, lowest, r.profile.adviseFull())
	}
	coming := b.schedule.AtOrAbove(max(next, r.Low))
	if coming > r.High {
		return refuse(InvalidCheckpoint,
			"block %d needs a checkpoint %s; there is none, and the schedule has none there%s",
			r.block, heights, r.profile.adviseFull())
	}

	provableAt := max(b.schedule.DueAt(coming), Standard.lastHeader(r.block))
	if refusal := b.unconfirmed(); refusal != nil {
		refusal.Reason += fmt.Sprintf(", and checkpoint %d is not published yet", coming)
		return refusal.until(provableAt)
	}
	if tip := b.chain.Tip().Height; provableAt <= tip {
		return refuse(InvalidCheckpoint, "block %d needs checkpoint %d, which is due but not published yet",
			r.block, coming).until(tip + 1)
	}
	return refuse(InvalidCheckpoint, "block %d needs checkpoint %d, which is published once it has %d confirmations",
		r.block, coming, b.schedule.Depth).until(provableAt)
}
