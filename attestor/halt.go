package attestor

import (
	"fmt"
	"maps"
	"slices"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
)

// Halted returns nil, or an error that wraps [ErrHalted].
func (a *Attestor) Halted() error {
	if a.cfg.Journal == nil {
		return nil
	}
	return a.cfg.Journal.Halted()
}

// halt stops the signing. It records the highest height signed or published so
// far: once an operator clears the halt, no checkpoint up to there causes another.
func (a *Attestor) halt(s snapshot, reason error) {
	signed, _ := a.cfg.Journal.highest(headers.MaxHeight)
	height := signed.Height
	if s.Latest != nil {
		height = max(height, s.Latest.Height)
	}
	a.cfg.Journal.setHalt(&height, reason)
}

// addUnverified queues published checkpoints for checkPublished.
func (a *Attestor) addUnverified(published ...checkpoint.Checkpoint) {
	a.mu.Lock()
	defer a.mu.Unlock()
	for _, cp := range published {
		a.unverified[cp.Height] = cp
	}
}

// checkPublished fails for the lowest published checkpoint that the chain
// contradicts and that no operator has cleared. A checkpoint above the tip stays
// queued until the chain is long enough to tell.
func (a *Attestor) checkPublished(s snapshot) error {
	if s.Latest != nil {
		a.addUnverified(*s.Latest)
	}
	a.mu.Lock()
	defer a.mu.Unlock()
	journal := a.cfg.Journal
	for _, height := range slices.Sorted(maps.Keys(a.unverified)) {
		err := s.checkOnChain("published", a.unverified[height])
		if err != nil && (journal == nil || !journal.isCleared(height)) {
			return err
		}
		if height <= s.chain.Tip().Height {
			delete(a.unverified, height)
		}
	}
	return nil
}

// checkSigned halts if a signed checkpoint has left the chain, and fails if the chain is too short to tell.
func (a *Attestor) checkSigned(s snapshot) error {
	journal := a.cfg.Journal
	if journal == nil {
		return nil
	}
	// Each signed checkpoint was on one chain with those before it, so it is enough to check the highest.
	tip := s.chain.Tip().Height
	if last, ok := journal.highest(tip); ok && !journal.isCleared(last.Height) {
		// With a burial, blocks are signed while a reorg is still to be expected. If
		// one of those has become final, checkPublished halts.
		if err := s.checkOnChain("signed", last); err != nil && s.Burial == 0 {
			a.halt(s, err)
		}
	}
	last, ok := journal.highest(headers.MaxHeight)
	if ok && last.Height > tip && !journal.isCleared(last.Height) {
		return fmt.Errorf("%w: the headers end at %d, below checkpoint %d, which this attestor has signed",
			headers.ErrNotSynced, tip, last.Height)
	}
	return nil
}
