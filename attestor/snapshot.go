package attestor

import (
	"context"
	"fmt"
	"math/big"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
)

// snapshot is the council's state and the Bitcoin chain, read together and compared.
type snapshot struct {
	State
	// chain is nil if the headers are not synced, or are of another network than the council.
	chain *headers.Chain
	// schedule is that of publishing, and finalDepth the confirmations that a checkpoint needs to be final.
	schedule   checkpoint.Schedule
	finalDepth uint32
	// offChain describes a published checkpoint that the chain contradicts.
	offChain error
}

// takeSnapshot reads both chains, and fails if it is not safe to sign. With an
// error it still returns what it has read, for reports and disputes.
func (a *Attestor) takeSnapshot(ctx context.Context) (s snapshot, err error) {
	s.State, err = a.cfg.Council.State(ctx)
	if err != nil {
		return s, fmt.Errorf("read the council: %w", err)
	}
	s.schedule = checkpoint.Schedule{Start: s.Start, Interval: s.Interval, Depth: a.cfg.Depth}
	if err := s.schedule.Validate(); err != nil {
		return s, err
	}
	s.finalDepth = a.cfg.Depth
	s.schedule = s.schedule.Before(s.Burial)

	s.chain, err = a.cfg.Headers.Agreed(a.cfg.MinSources)
	if err != nil {
		// A halt needs an operator, so it is reported ahead of a fault that may pass.
		if halted := a.Halted(); halted != nil {
			return s, halted
		}
		return s, err
	}
	// A multisig that names no network is tied to one by its checkpoints alone.
	network := s.chain.Network()
	if named := s.Committee.Network; named != (chainhash.Hash{}) && named != network.GenesisHash() {
		return snapshot{State: s.State}, fmt.Errorf("the council is for another Bitcoin network than %s", network)
	}

	s.offChain = a.checkPublished(s)
	if s.offChain == nil {
		// A false checkpoint that is only pending is no reason to halt: it can still be replaced or cancelled.
		s.offChain = s.checkAllPending()
	} else if a.cfg.Journal != nil {
		a.halt(s, s.offChain)
	}
	// This check may halt too, so it runs before the halt is read.
	tooShort := a.checkSigned(s)
	if err := a.Halted(); err != nil {
		return s, err
	}
	if s.offChain != nil {
		return s, s.offChain
	}
	return s, tooShort
}

// checkOnChain fails if the chain contradicts a checkpoint, which one beyond
// either end of the chain never does. what qualifies the checkpoint in the error.
func (s snapshot) checkOnChain(what string, cp checkpoint.Checkpoint) error {
	ours, known := s.chain.Checkpoint(cp.Height)
	if !known {
		return nil
	}
	// The chain work is not compared, since it depends on the trusted start. The
	// history root is compared only if both sides have one.
	ours.ChainWork = cp.ChainWork
	ours.HistoryRoot = cp.HistoryRoot
	if cp.HistoryRoot != (common.Hash{}) && s.hasHistory(cp.Height) {
		ours.HistoryRoot = s.History.Root(s.chain.Hash, cp.Height)
	}
	if field := ours.Differs(cp); field != "" {
		return fmt.Errorf("%s checkpoint %d (block %s) is %w, which has block %s; they differ in %s",
			what, cp.Height, cp.BlockHash, ErrOffChain, ours.BlockHash, field)
	}
	return nil
}

// outdatedBy reports whether, in a later state, the council no longer takes
// what was signed for the snapshot's next height.
func (s snapshot) outdatedBy(later State) bool {
	return later.Next != s.Next || later.Committee.Term != s.Committee.Term
}

// hasHistory reports whether the chain goes back far enough to compute the history root at a height.
func (s snapshot) hasHistory(height uint32) bool {
	return s.History != nil && s.chain.Start().Height <= s.History.First() && s.History.First() <= height
}

// due returns the checkpoints in a window that are deep enough, up to [MaxBatch].
func (s snapshot) due(heights checkpoint.Window) ([]checkpoint.Checkpoint, error) {
	if s.NextDigest != nil {
		heights = checkpoint.Window{Low: max(heights.Low, s.Next), High: min(heights.High, s.Next)}
	}
	latest, anyDue := s.schedule.LatestDue(s.chain.Tip().Height)
	if !anyDue || heights.Low > latest {
		return nil, nil
	}
	first := s.schedule.AtOrAbove(heights.Low)
	last := min(latest, heights.High)
	var list []checkpoint.Checkpoint
	for height := first; height <= last && len(list) < MaxBatch; height += s.Interval {
		cp, err := s.checkpointAt(height)
		if err != nil {
			return nil, err
		}
		list = append(list, cp)
	}
	return list, nil
}

// checkpointAt returns the checkpoint to sign for a height that is not above the tip.
func (s snapshot) checkpointAt(height uint32) (checkpoint.Checkpoint, error) {
	start := s.chain.Start().Height
	cp, ok := s.chain.Checkpoint(height)
	if !ok {
		return cp, fmt.Errorf("checkpoint %d is before the first header known, %d: sync from an earlier block",
			height, start)
	}
	cp.ChainWork = s.chainWork(cp)
	if s.History == nil {
		return cp, nil
	}
	if !s.hasHistory(height) {
		return cp, fmt.Errorf("the history begins at %d, before the first header known, %d: sync from an earlier block",
			s.History.First(), start)
	}
	cp.HistoryRoot = s.History.Root(s.chain.Hash, height)
	return cp, nil
}

// chainWork returns the chain work to sign for a checkpoint. Once the council has
// published one, the work is counted on from that one's, or stays unknown with it.
// That lets attestors with different trusted starts agree.
func (s snapshot) chainWork(cp checkpoint.Checkpoint) *big.Int {
	base := s.Latest
	if len(s.Pending) > 0 && (base == nil || base.Height < s.Start) {
		base = &s.Pending[0].Checkpoint
	}
	switch {
	case base == nil:
		return cp.ChainWork
	case base.Work().Sign() == 0:
		return nil
	}
	since := s.chain.WorkSince(base.Height, cp.Height)
	if since == nil {
		return cp.ChainWork
	}
	return since.Add(since, base.ChainWork)
}

// withProof adds the headers and peaks from which the council derives a
// checkpoint. The first checkpoint gets none, since none comes before it.
func (s snapshot) withProof(signed checkpoint.Signed) checkpoint.Signed {
	previous := signed.Height - s.Interval
	if signed.Height > s.Start && s.hasHistory(previous) {
		signed.Headers = headers.AppendPacked(nil, s.chain.Range(previous+1, signed.Height))
		signed.Peaks = s.History.Peaks(s.chain.Hash, previous)
	}
	return signed
}
