package prover

import (
	"cmp"
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
)

// Published reads the checkpoints that are on chain, at whatever heights
// their owner chose. Every call may be retried.
type Published interface {
	// Highest returns the highest checkpoint within a window, if there is one.
	Highest(ctx context.Context, within checkpoint.Window) (checkpoint.Checkpoint, bool, error)
	// Next returns the lowest height at which a checkpoint can still appear.
	Next(ctx context.Context) (uint32, error)
	// HistoryRoot returns that of the checkpoint at a height, or zero.
	HistoryRoot(ctx context.Context, height uint32) (common.Hash, error)
}

// scheduled stands in for [Published] where no EVM is at hand.
type scheduled struct {
	schedule checkpoint.Schedule
	chain    *headers.Chain
}

func (s scheduled) Highest(_ context.Context, within checkpoint.Window) (checkpoint.Checkpoint, bool, error) {
	due, anyDue := s.schedule.LatestDue(s.chain.Tip().Height)
	height, ok := s.schedule.AtOrBelow(min(due, within.High))
	if !anyDue || !ok || height < within.Low {
		return checkpoint.Checkpoint{}, false, nil
	}
	cp, known := s.chain.Checkpoint(height)
	return cp, known, nil
}

// HistoryRoot leaves it to the prover, which has the history.
func (scheduled) HistoryRoot(context.Context, uint32) (common.Hash, error) { return common.Hash{}, nil }

func (s scheduled) Next(context.Context) (uint32, error) {
	if due, ok := s.schedule.LatestDue(s.chain.Tip().Height); ok {
		return due + 1, nil
	}
	return 0, nil
}

// span is the stretch of chain that a proof must bridge.
type span struct {
	profile Profile
	height  uint32            // of the payout's block
	window  checkpoint.Window // where its anchor may lie
}

func anchorWindow(profile Profile, height uint32) (checkpoint.Window, error) {
	last := profile.lastHeader(height)
	window, ok := checkpoint.Anchors(height, last)
	switch {
	case ok:
		return window, nil
	case height%headers.EpochLength == 0:
		return window, refuse(RetargetBoundaryCrossing, "block %d is the first of its difficulty epoch, so every checkpoint before it is across a retarget; "+
			"it can never have a proof in the %s profile%s", height, profile, profile.wayOut())
	}
	return window, refuse(RetargetBoundaryCrossing, "the confirmations of block %d run across the retarget at %d; it can never have a proof in the %s profile%s",
		height, last-last%headers.EpochLength, profile, profile.wayOut())
}

// published returns the checkpoints to anchor at, and the schedule that predicts more.
func (p *Prover) published(chain *headers.Chain) (Published, checkpoint.Schedule, error) {
	schedule := cmp.Or(p.Schedule, checkpoint.DefaultSchedule())
	if p.Published == nil {
		return scheduled{schedule, chain}, schedule, schedule.Validate()
	}
	return p.Published, schedule, schedule.Validate()
}

// narrow leaves in the window only the anchors that can serve: those that the
// chain holds, with no change of bits from there on but a retarget's. If it takes
// any out, it also returns why.
func (s span) narrow(chain *headers.Chain) (span, *Refusal) {
	top := min(s.profile.lastHeader(s.height), chain.Tip().Height)
	last, _ := chain.Header(top)
	for height := int64(top) - 1; height >= int64(s.window.Low); height-- {
		header, known := chain.Header(uint32(height))
		if known && (header.Bits() == last.Bits() || (height+1)%headers.EpochLength == 0) {
			last = header
			continue
		}
		s.window.Low = uint32(height) + 1
		if !known {
			return s, refuse(InvalidCheckpoint, "block %d needs a checkpoint from before the first header known, %d: sync from an earlier block", s.height, chain.Start().Height)
		}
		return s, refuse(DifficultyMismatch, "bits change from %#08x to %#08x after block %d, as they do around a test network's 20-minute blocks, "+
			"and no checkpoint between there and block %d can serve%s", header.Bits(), last.Bits(), height, s.height, s.profile.wayOut())
	}
	return s, nil
}

// anchor returns the checkpoint to prove from, once the payout is confirmed.
func (p *Prover) anchor(ctx context.Context, chain *headers.Chain, s span, wanted *uint32) (none checkpoint.Checkpoint, _ error) {
	if wanted != nil {
		if err := s.allows(*wanted); err != nil {
			return none, err
		}
		s.window = checkpoint.Window{Low: *wanted, High: *wanted}
	}
	s, narrowed := s.narrow(chain)
	if s.window.Low > s.window.High {
		return none, narrowed
	}
	anchor := checkpoint.Checkpoint{Height: s.window.High}
	if wanted == nil || p.Published != nil {
		var err error
		anchor, err = p.highestAnchor(ctx, chain, s)
		if never := asRefusal(err); never != nil && never.WaitUntil == 0 && narrowed != nil {
			return none, narrowed
		} else if err != nil {
			return none, err
		}
	}
	ours, _ := chain.Checkpoint(anchor.Height)
	if p.Published == nil {
		anchor = ours
	} else if !anchor.SameBlock(ours) {
		return none, refuse(InvalidCheckpoint, "published checkpoint %d (block %s) differs in %s from the validated chain (block %s): "+
			"check that both sides use one Bitcoin network, then alert the attestors", anchor.Height, anchor.BlockHash, anchor.Differs(ours), ours.BlockHash)
	}
	if have := chain.Confirmations(s.height); have < checkpoint.Confirmations {
		return none, unconfirmed(s.height, have).until(Standard.lastHeader(s.height))
	}
	return anchor, nil
}

func unconfirmed(height, have uint32) *Refusal {
	return refuse(InsufficientConfirmations, "block %d has %d of %d confirmations", height, have, checkpoint.Confirmations)
}

func (p *Prover) highestAnchor(ctx context.Context, chain *headers.Chain, s span) (none checkpoint.Checkpoint, _ error) {
	published, schedule, err := p.published(chain)
	if err != nil {
		return none, err
	}
	// Read in this order, a checkpoint that lands between the two calls cannot look skipped.
	next, err := published.Next(ctx)
	if err != nil {
		return none, fmt.Errorf("read the checkpoints: %w", err)
	}
	anchor, ok, err := published.Highest(ctx, s.window)
	if err != nil {
		return none, fmt.Errorf("read the checkpoints: %w", err)
	}
	if ok {
		return anchor, nil
	}
	return none, s.awaited(chain, schedule, next)
}

// allows checks an anchor that the caller chose.
func (s span) allows(anchor uint32) error {
	last := s.profile.lastHeader(s.height)
	advice := fmt.Sprintf("choose one from %d to %d", s.window.Low, s.window.High)
	switch {
	case anchor >= s.height:
		return refuse(InvalidCheckpoint, "checkpoint %d is not below the payout's block, %d: %s", anchor, s.height, advice)
	case last-anchor > MaxHeaders:
		return refuse(HeaderChainTooLong, "from checkpoint %d the proof needs %d headers, and the limit is %d: %s", anchor, last-anchor, MaxHeaders, advice)
	case anchor < s.window.Low:
		return refuse(RetargetBoundaryCrossing, "a retarget lies between checkpoint %d and block %d: %s", anchor, s.height, advice)
	}
	return nil
}

// awaited explains why the span has no anchor, and whether it will get one.
// next is the lowest height at which a checkpoint can still appear.
func (s span) awaited(chain *headers.Chain, schedule checkpoint.Schedule, next uint32) *Refusal {
	heights := fmt.Sprintf("from %d to %d", s.window.Low, s.window.High)
	if s.window.Low == s.window.High {
		heights = fmt.Sprintf("at %d", s.window.Low)
	}
	if max(next, schedule.Start) > s.window.High {
		return refuse(InvalidCheckpoint, "block %d needs a checkpoint %s; there is none, and none can be added below %d%s",
			s.height, heights, max(next, schedule.Start), s.profile.wayOut())
	}
	coming := schedule.AtOrAbove(max(next, s.window.Low))
	if coming > s.window.High {
		return refuse(InvalidCheckpoint, "block %d needs a checkpoint %s; there is none, and the schedule has none there%s", s.height, heights, s.profile.wayOut())
	}
	from := max(schedule.DueAt(coming), Standard.lastHeader(s.height))
	if have := chain.Confirmations(s.height); have < checkpoint.Confirmations {
		refusal := unconfirmed(s.height, have)
		refusal.Reason += fmt.Sprintf(", and checkpoint %d is not published yet", coming)
		return refusal.until(from)
	}
	if from <= chain.Tip().Height {
		return refuse(InvalidCheckpoint, "block %d needs checkpoint %d, which is due but not published yet", s.height, coming).until(chain.Tip().Height + 1)
	}
	return refuse(InvalidCheckpoint, "block %d needs checkpoint %d, which is published once it has %d confirmations", s.height, coming, schedule.Depth).until(from)
}
