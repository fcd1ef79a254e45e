package checkpoint

import "fmt"

// The protocol's constants.
const (
	// EpochLength is the number of blocks between two retargets.
	EpochLength = 2016
	// MaxHeaders is the most headers that a proof may carry.
	MaxHeaders = 144
	// Confirmations is how many a payout needs, its own block included.
	Confirmations = 6
	// MaxInterval is the number of blocks that one checkpoint makes provable.
	MaxInterval = MaxHeaders - Confirmations + 1
)

// The default schedule. 42 divides an epoch, so each epoch's first block is a
// checkpoint. It is also at most 46, so that when a payout has six
// confirmations, a checkpoint with 100 lies within [MaxHeaders] of the tip.
const (
	DefaultInterval = 42
	DefaultDepth    = 100
)

// Schedule says which blocks become checkpoints, and when. It depends on
// heights alone, so attestors agree on it without talking.
type Schedule struct {
	// Start is the first checkpoint's height.
	Start uint32
	// Interval is the distance between checkpoints.
	Interval uint32
	// Depth is how many confirmations a block needs to become a checkpoint.
	Depth uint32
}

// DefaultSchedule returns the default schedule, from genesis on.
func DefaultSchedule() Schedule { return Schedule{Interval: DefaultInterval, Depth: DefaultDepth} }

// Validate checks that checkpoints fall on each epoch's first block and lie
// close enough together for proofs. The other methods expect a valid schedule.
func (s Schedule) Validate() error {
	switch {
	case s.Interval == 0 || s.Interval > MaxInterval || EpochLength%s.Interval != 0:
		return fmt.Errorf("the interval is %d, but it must divide %d and be at most %d",
			s.Interval, EpochLength, MaxInterval)
	case s.Start%s.Interval != 0:
		return fmt.Errorf("the first checkpoint, %d, is not a multiple of the interval %d: use %d or %d",
			s.Start, s.Interval, s.Start-s.Start%s.Interval, s.AtOrAbove(s.Start))
	case s.Depth == 0 || s.Depth > EpochLength:
		return fmt.Errorf("the depth is %d, but it must be between 1 and %d", s.Depth, EpochLength)
	}
	return nil
}

// AtOrAbove returns the lowest scheduled height that is at least height.
func (s Schedule) AtOrAbove(height uint32) uint32 {
	height = max(height, s.Start)
	return (height + s.Interval - 1) / s.Interval * s.Interval
}

// AtOrBelow returns the highest scheduled height that is at most height.
func (s Schedule) AtOrBelow(height uint32) (uint32, bool) {
	return height - height%s.Interval, height >= s.Start
}

// DueAt returns the tip height at which a checkpoint is deep enough.
func (s Schedule) DueAt(height uint32) uint32 { return height + s.Depth - 1 }

// Before returns the schedule that publishes a number of blocks earlier, and at one confirmation at the earliest.
func (s Schedule) Before(blocks uint32) Schedule {
	s.Depth = max(s.Depth-min(s.Depth, blocks), 1)
	return s
}

// LatestDue returns the highest checkpoint that is deep enough under a tip.
func (s Schedule) LatestDue(tip uint32) (uint32, bool) {
	if tip+1 < s.Depth {
		return 0, false
	}
	return s.AtOrBelow(tip + 1 - s.Depth)
}

// Window is a range of heights, both ends included.
type Window struct{ Low, High uint32 }

// Anchors returns the heights from which a proof can reach a payout's block
// at height and go on to last: those below the block, within [MaxHeaders] of
// last, and in last's epoch. It reports false if there are none, because a
// retarget falls on the block or between it and last.
func Anchors(height, last uint32) (Window, bool) {
	epochStart := last - last%EpochLength
	farthest := last - min(last, MaxHeaders)
	low := max(epochStart, farthest)
	return Window{low, height - 1}, low < height
}

// Coverage says how a schedule makes a block provable in the standard profile.
type Coverage struct {
	// Anchor is the checkpoint that gives the shortest proof.
	Anchor uint32
	// From is the tip height at which the first proof is possible. That one
	// may have to start from an earlier checkpoint.
	From uint32
}

// Cover reports whether the block at height ever has a standard proof.
func (s Schedule) Cover(height uint32) (Coverage, bool) {
	last := height + Confirmations - 1
	window, ok := Anchors(height, last)
	first := s.AtOrAbove(window.Low)
	if !ok || first > window.High {
		return Coverage{}, false
	}
	anchor, _ := s.AtOrBelow(window.High)
	return Coverage{Anchor: anchor, From: max(last, s.DueAt(first))}, true
}

// Lag counts the checkpoints from next on that are due under a tip.
func (s Schedule) Lag(next, tip uint32) int {
	due, ok := s.LatestDue(tip)
	if !ok || due < next {
		return 0
	}
	return int((due-next)/s.Interval) + 1
}

// Reach returns the height of the highest block that has a standard proof from
// the checkpoint at anchor. A proof has at most [MaxHeaders] headers, and the
// block's [Confirmations] must lie in the anchor's epoch.
func Reach(anchor uint32) uint32 {
	nextEpoch := anchor - anchor%EpochLength + EpochLength
	return min(anchor+MaxInterval, nextEpoch-Confirmations)
}
