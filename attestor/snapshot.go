package attestor

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"math/big"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
)

// view is the two chains at one moment, checked against each other.
type view struct {
	State
	chain    *headers.Chain
	schedule checkpoint.Schedule
	// offChain describes a published checkpoint that the chain contradicts.
	offChain error
}

// look reads both chains. It fails if it is not safe to sign.
func (a *Attestor) look(ctx context.Context) (v view, err error) {
	if v.State, err = a.cfg.Council.State(ctx); err != nil {
		return v, fmt.Errorf("read the council: %w", err)
	}
	v.schedule = checkpoint.Schedule{Start: v.Start, Interval: v.Interval, Depth: a.cfg.Depth}
	if err := v.schedule.Validate(); err != nil {
		return v, err
	}
	if v.chain, err = a.cfg.Headers.Agreed(a.cfg.MinSources); err != nil {
		return v, cmp.Or(a.Halted(), err)
	}
	// A multisig that names no network is tied to one by its checkpoints alone.
	if network := v.Committee.Network; network != (chainhash.Hash{}) && network != v.chain.Network().GenesisHash() {
		return view{State: v.State}, fmt.Errorf("the council is for another Bitcoin network than %s", v.chain.Network())
	}
	if v.offChain = a.checkPublished(v); v.offChain != nil && a.cfg.Journal != nil {
		a.halt(v, v.offChain)
	}
	// A pending checkpoint is no reason to halt: it can still be cancelled.
	v.offChain = cmp.Or(v.offChain, v.pendingFault())
	waiting := a.checkSigned(v)
	return v, cmp.Or(a.Halted(), v.offChain, waiting)
}

// Halted returns nil, or an error that wraps [ErrHalted].
func (a *Attestor) Halted() error {
	if a.cfg.Journal == nil {
		return nil
	}
	return a.cfg.Journal.Halted()
}

// contradicts says how a checkpoint differs from the chain. One beyond either
// end of the chain is no contradiction.
func (v view) contradicts(what string, cp checkpoint.Checkpoint) error {
	ours, known := v.chain.Checkpoint(cp.Height)
	if ours.ChainWork, ours.HistoryRoot = cp.ChainWork, cp.HistoryRoot; known && cp.HistoryRoot != (common.Hash{}) && v.hasHistory(cp.Height) {
		ours.HistoryRoot = v.History.Root(v.chain.Hash, cp.Height)
	}
	if field := ours.Differs(cp); known && field != "" {
		return fmt.Errorf("%s checkpoint %d (block %s) is %w, which has block %s; they differ in %s", what, cp.Height, cp.BlockHash, ErrOffChain, ours.BlockHash, field)
	}
	return nil
}

// overtakenBy reports whether the council no longer takes what was signed for the view's next height.
func (v view) overtakenBy(s State) bool {
	return s.Next != v.Next || s.Committee.Term != v.Committee.Term
}

// hasHistory reports whether the chain reaches back far enough to compute the history root at a height.
func (v view) hasHistory(height uint32) bool {
	return v.History != nil && v.chain.Start().Height <= v.History.First() && v.History.First() <= height
}

// halt stops the signing. Clearing it excuses everything signed or published so far.
func (a *Attestor) halt(v view, reason error) {
	last, _ := a.cfg.Journal.highest(headers.MaxHeight)
	if v.Latest != nil {
		last.Height = max(last.Height, v.Latest.Height)
	}
	a.cfg.Journal.stop(&last.Height, reason)
}

func (a *Attestor) suspect(published ...checkpoint.Checkpoint) {
	a.mu.Lock()
	defer a.mu.Unlock()
	for _, cp := range published {
		a.suspects[cp.Height] = cp
	}
}

// checkPublished returns the lowest contradiction that no operator has
// excused. A checkpoint stays a suspect until the chain has reached it and agrees.
func (a *Attestor) checkPublished(v view) error {
	if v.Latest != nil {
		a.suspect(*v.Latest)
	}
	a.mu.Lock()
	defer a.mu.Unlock()
	for _, height := range slices.Sorted(maps.Keys(a.suspects)) {
		if err := v.contradicts("published", a.suspects[height]); err != nil && (a.cfg.Journal == nil || !a.cfg.Journal.excused(height)) {
			return err
		}
		if height <= v.chain.Tip().Height {
			delete(a.suspects, height)
		}
	}
	return nil
}

// checkSigned halts if a signed checkpoint has left the chain, and fails if the chain is too short to tell.
func (a *Attestor) checkSigned(v view) error {
	if a.cfg.Journal == nil {
		return nil
	}
	// Each signed checkpoint was on one chain with those before, so the highest speaks for all.
	tip := v.chain.Tip().Height
	if last, ok := a.cfg.Journal.highest(tip); ok && !a.cfg.Journal.excused(last.Height) {
		if err := v.contradicts("signed", last); err != nil {
			a.halt(v, err)
		}
	}
	if last, ok := a.cfg.Journal.highest(headers.MaxHeight); ok && last.Height > tip && !a.cfg.Journal.excused(last.Height) {
		return fmt.Errorf("%w: the headers end at %d, below checkpoint %d, which this attestor has signed", headers.ErrNotSynced, tip, last.Height)
	}
	return nil
}

// due returns the checkpoints in a window that are deep enough, up to [MaxBatch].
func (v view) due(heights checkpoint.Window) ([]checkpoint.Checkpoint, error) {
	last, anyDue := v.schedule.LatestDue(v.chain.Tip().Height)
	if v.NextDigest != nil {
		heights = checkpoint.Window{Low: max(heights.Low, v.Next), High: min(heights.High, v.Next)}
	}
	if !anyDue || heights.Low > last {
		return nil, nil
	}
	var list []checkpoint.Checkpoint
	for height := v.schedule.AtOrAbove(heights.Low); height <= min(last, heights.High) && len(list) < MaxBatch; height += v.Interval {
		cp, ok := v.chain.Checkpoint(height)
		if !ok {
			return nil, fmt.Errorf("checkpoint %d is before the first header known, %d: sync from an earlier block", height, v.chain.Start().Height)
		}
		if cp.ChainWork = v.chainWork(cp); v.hasHistory(height) {
			cp.HistoryRoot = v.History.Root(v.chain.Hash, height)
		} else if v.History != nil {
			return nil, fmt.Errorf("the history begins at %d, before the first header known, %d: sync from an earlier block", v.History.First(), v.chain.Start().Height)
		}
		list = append(list, cp)
	}
	return list, nil
}

// chainWork lets attestors with different trusted starts agree: once the
// council has published, its chain work is carried on, or stays unknown.
func (v view) chainWork(cp checkpoint.Checkpoint) *big.Int {
	base := v.Latest
	if len(v.Pending) > 0 && (base == nil || base.Height < v.Start) {
		base = &v.Pending[0].Checkpoint
	}
	switch {
	case base == nil:
		return cp.ChainWork
	case base.Work().Sign() == 0:
		return nil
	}
	since := v.chain.WorkSince(base.Height, cp.Height)
	if since == nil {
		return cp.ChainWork
	}
	return since.Add(since, base.ChainWork)
}

// withProof adds what the council needs to derive a checkpoint. The first has nothing to start from.
func (v view) withProof(signed checkpoint.Signed) checkpoint.Signed {
	if last := signed.Height - v.Interval; signed.Height > v.Start && v.hasHistory(last) {
		signed.Headers, signed.Peaks = headers.AppendPacked(nil, v.chain.Range(last+1, signed.Height)), v.History.Peaks(v.chain.Hash, last)
	}
	return signed
}
