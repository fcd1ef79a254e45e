package prover

import (
	"cmp"
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/merkle"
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

// Pending reads the checkpoints that are not final yet. Every call may be retried.
type Pending interface {
	// AnchorAt returns the one at a height if the verifier lets so many headers start there, or the zero value.
	AnchorAt(ctx context.Context, height uint32, headerCount int) (checkpoint.Checkpoint, error)
}

// Checkpoints returns the checkpoints that proofs on a chain start from:
// p.Published or, if that is nil, those that the schedule has due. In the
// second case a chosen height, as in [Request.Checkpoint], counts as one too.
func (p *Prover) Checkpoints(chain *headers.Chain, chosen *uint32) Published {
	if p.Published != nil {
		return p.Published
	}
	return scheduled{schedule: p.schedule(), chain: chain, history: p.History, chosen: chosen}
}

func (p *Prover) schedule() checkpoint.Schedule {
	return cmp.Or(p.Schedule, checkpoint.DefaultSchedule())
}

// scheduled is the [Published] of a prover that has no EVM to ask. It answers
// as a council would that is never late.
type scheduled struct {
	schedule checkpoint.Schedule
	chain    *headers.Chain
	history  *merkle.History
	chosen   *uint32
}

func (s scheduled) Highest(_ context.Context, within checkpoint.Window) (checkpoint.Checkpoint, bool, error) {
	if within.Low == within.High && s.isChosen(within.Low) {
		cp, known := s.chain.Checkpoint(within.Low)
		return cp, known, nil
	}
	due, anyDue := s.schedule.LatestDue(s.chain.Tip().Height)
	height, onSchedule := s.schedule.AtOrBelow(min(due, within.High))
	if !anyDue || !onSchedule || height < within.Low {
		return checkpoint.Checkpoint{}, false, nil
	}
	cp, known := s.chain.Checkpoint(height)
	return cp, known, nil
}

func (s scheduled) Next(context.Context) (uint32, error) {
	if due, anyDue := s.schedule.LatestDue(s.chain.Tip().Height); anyDue {
		return due + 1, nil
	}
	return 0, nil
}

func (s scheduled) HistoryRoot(ctx context.Context, height uint32) (common.Hash, error) {
	_, exists, err := s.Highest(ctx, checkpoint.Window{Low: height, High: height})
	if !exists || s.history == nil {
		return common.Hash{}, err
	}
	// The root commits to every block from the history's first on, so the chain must hold them all.
	if first := s.history.First(); first < s.chain.Start().Height || first > height {
		return common.Hash{}, nil
	}
	return s.history.Root(s.chain.Hash, height), nil
}

func (s scheduled) isChosen(height uint32) bool { return s.chosen != nil && *s.chosen == height }
