package prover

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
)

// cheapestFullLink links the payout's block to a checkpoint for the full
// profile, by headers or by the history. If neither is possible yet, its
// refusal is that of the one that will be first.
func (b *builder) cheapestFullLink(ctx context.Context) (link, error) {
	if chosen := b.request.Checkpoint; chosen != nil {
		if *chosen < b.block.Height {
			return b.byPackedHeaders(ctx)
		}
		return b.byHistory(ctx)
	}

	if b.mustSettle {
		return b.byHistory(ctx)
	}

	viaHeaders, headersErr := b.byPackedHeaders(ctx)
	if headersErr == nil && b.GuessedHistory {
		return viaHeaders, nil
	}
	viaHistory, historyErr := b.byHistory(ctx)
	headersWork, historyWorks := headersErr == nil, historyErr == nil
	switch {
	case historyWorks && (!headersWork || b.fullGas(viaHistory) < b.fullGas(viaHeaders)):
		return viaHistory, nil
	case headersWork:
		return viaHeaders, nil
	case isLasting(headersErr) && isLasting(historyErr):
		first, second := asRefusal(headersErr), asRefusal(historyErr)
		return link{}, refuse(first.Code, "%s; and %s", first.Reason, second.Reason)
	}
	return link{}, leastFinal(headersErr, historyErr)
}

// byPackedHeaders is [builder.byHeaders] for the full profile, whose headers may cross a retarget.
func (b *builder) byPackedHeaders(ctx context.Context) (link, error) {
	r, err := newAnchorRange(Full, b.block.Height, Full.lastHeader(b.block.Height))
	if err != nil {
		return link{}, err
	}
	l, err := b.byHeaders(ctx, r)
	if err != nil {
		return link{}, err
	}
	l.anchor.LimitBits = b.chain.Network().Params().PowLimitBits
	l.proof.AnchorBits = l.anchor.Bits

	if headers.EpochOf(Full.lastHeader(b.block.Height)) == headers.EpochOf(l.anchor.Height) {
		return l, nil
	}

	err = b.addRetarget(ctx, &l.anchor)
	return l, err
}

// addRetarget adds to an anchor the checkpoints from which the contract learns the next epoch's bits.
func (b *builder) addRetarget(ctx context.Context, anchor *Anchor) (err error) {
	retarget := uint32(nextEpochStart(anchor.Height))
	if anchor.NextEpoch, err = b.checkpointAt(ctx, retarget); err != nil {
		return err
	}
	if anchor.EpochStart, err = b.checkpointAt(ctx, retarget-headers.EpochLength); err != nil {
		return err
	}
	closing, _ := b.chain.Header(retarget - 1)
	opening, _ := b.chain.Header(retarget)
	if bits, err := anchor.nextBits(closing.Time()); err == nil && bits == opening.Bits() {
		return nil
	}

	// Only a checkpoint at the retarget itself can now give the bits.
	refusal := refuse(RetargetBoundaryCrossing,
		"the bits after the retarget at %d cannot be computed from the checkpoints, so block %d needs checkpoint %d",
		retarget, b.block.Height, retarget)
	next, err := b.checkpoints.Next(ctx)
	if err != nil {
		return fmt.Errorf("read the checkpoints: %w", err)
	}
	if next > retarget || b.schedule.AtOrAbove(retarget) != retarget {
		return refusal
	}
	return refusal.until(b.expectedAt(retarget))
}

// checkpointAt returns the checkpoint at a height, or the zero value.
func (b *builder) checkpointAt(ctx context.Context, height uint32) (none checkpoint.Checkpoint, _ error) {
	cp, found, err := b.checkpoints.Highest(ctx, checkpoint.Window{Low: height, High: height})
	if err != nil {
		return none, fmt.Errorf("read the checkpoints: %w", err)
	}
	if !found {
		return none, nil
	}
	return cp, nil
}

// expectedAt returns the Bitcoin height at which to look again for a checkpoint that is missing.
func (b *builder) expectedAt(height uint32) uint32 {
	return max(b.schedule.DueAt(height), b.chain.Tip().Height+1)
}

// byHistory links the payout's block to a checkpoint above it, with a path to
// that checkpoint's history root. Unless the caller chose one, it takes the
// first that gives the block its confirmations: a later one never has a shorter path.
func (b *builder) byHistory(ctx context.Context) (link, error) {
	height := b.block.Height
	last := b.settlingCheckpoint()
	if b.request.Checkpoint != nil {
		last = *b.request.Checkpoint
	}
	if refusal := b.outsideHistory(last); refusal != nil {
		return link{}, refusal
	}

	root, err := b.checkpoints.HistoryRoot(ctx, last)
	if err != nil {
		return link{}, fmt.Errorf("read the history: %w", err)
	}
	anchor, known := b.chain.Checkpoint(last)
	if root == (common.Hash{}) || !known {
		return link{}, b.explainUnsettled(ctx, last)
	}
	if root != b.History.Root(b.chain.Hash, last) {
		return link{}, refuse(InvalidCheckpoint,
			"the published history root of checkpoint %d is not that of the validated chain: alert the attestors", last)
	}

	anchor.HistoryRoot = root
	path := b.History.Path(b.chain.Hash, height, last)
	return link{
		anchor: Anchor{Checkpoint: anchor, HistoryFrom: b.History.First()},
		proof: Proof{
			Headers: b.chain.Range(height, height),
			History: &HistoryPath{From: b.History.First(), Height: height, Root: root, Path: path},
		},
	}, nil
}

// outsideHistory says why the history of the checkpoint at last can never prove the payout's block, or returns nil.
func (b *builder) outsideHistory(last uint32) *Refusal {
	height := b.block.Height
	confirmedAt := Full.lastHeader(height)
	switch {
	case b.History == nil:
		return refuse(InvalidCheckpoint, "there is no history to prove it from")
	case height < b.History.First():
		return refuse(InvalidCheckpoint, "the history begins only at block %d", b.History.First())
	case b.History.First() < b.chain.Start().Height:
		return refuse(InvalidCheckpoint,
			"a proof from the history needs the headers from block %d on: sync from an earlier block",
			b.History.First())
	case last < confirmedAt || last > headers.MaxHeight:
		return refuse(InvalidCheckpoint, "checkpoint %d is neither below block %d nor at least %d above it",
			last, height, confirmedAt-height)
	}
	return nil
}
