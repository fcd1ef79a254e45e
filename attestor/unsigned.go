package attestor

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/cairn-spv/cairn/headers"
)

const (
	// silentAfter is how many blocks late the committee must be before its checkpoints are relayed unsigned.
	silentAfter = 6
	// maxLead is how many blocks a relayer may be ahead of this attestor's sources before that is a fault.
	maxLead = 6
)

// carryOn looks after the checkpoints that no quorum has signed. It reports a false one, and keeps true
// ones coming while the committee is silent, paused or retired. None of that needs a signature,
// so what keeps the attestor from signing does not stop it.
func (a *Attestor) carryOn(ctx context.Context, report *Report) error {
	s := report.last
	relay, ok := a.asRelay(s)
	if !ok {
		return nil
	}
	proven, err := relay.Proven(ctx)
	if err != nil {
		return fmt.Errorf("read the proven chain: %w", err)
	}
	if a.relays() {
		epochErr := a.sends.routine(ctx, func(ctx context.Context) error { return relay.ProveEpochStart(ctx, s.chain) })
		relayErr := errors.Join(epochErr, a.relayLate(ctx, relay, s, proven))
		finalised, finaliseErr := a.finaliseUnsigned(ctx, relay, s, proven)
		if finalised {
			later, _ := a.takeSnapshot(ctx) // it is only for the report, which takes what there is
			report.update(later)
		}
		err = errors.Join(relayErr, finaliseErr)
	}
	offChain := s.checkUnsigned(proven.Top)
	report.OffChain = cmp.Or(report.OffChain, offChain)
	return errors.Join(offChain, err)
}

// checkUnsigned fails if the last proven checkpoint is unsigned and not on the chain. Nobody can
// challenge such a one, and in a week it is final. A block commits to all before it, so the last speaks for all.
func (s snapshot) checkUnsigned(top headers.Ref) error {
	if top == (headers.Ref{}) || top.Height < s.Next {
		return nil
	}
	ours, known := s.chain.Ref(top.Height)
	switch tip := s.chain.Tip().Height; {
	case known && ours != top:
		return fmt.Errorf("unsigned pending checkpoint %d (block %s) is %w, which has block %s; "+
			"only a chain with more work replaces it", top.Height, top.Hash, ErrOffChain, ours.Hash)
	case top.Height > tip+maxLead:
		return fmt.Errorf("unsigned pending checkpoint %d (block %s) is %w, which ends at %d",
			top.Height, top.Hash, ErrOffChain, tip)
	}
	return nil
}

// relayLate proves the due checkpoints, if the committee is late with them.
func (a *Attestor) relayLate(ctx context.Context, relay Relay, s snapshot, proven Proven) error {
	tip := s.chain.Tip().Height
	if !s.chain.Contains(proven.Top) || tip < s.schedule.DueAt(proven.Top.Height+s.Interval)+silentAfter {
		return nil
	}
	due, _ := s.schedule.LatestDue(tip)
	return a.relayInTurn(ctx, relay, s, due, "the committee is silent")
}

// finaliseUnsigned finalises the checkpoints that have waited their week and that
// the chain confirms, and reports whether any became final.
func (a *Attestor) finaliseUnsigned(
	ctx context.Context, relay Relay, s snapshot, proven Proven,
) (finalised bool, err error) {
	court, ok := a.cfg.Council.(Court)
	for ok && !proven.UnsignedAt.IsZero() && !s.Time.Before(proven.UnsignedAt) {
		oldest := proven.Oldest
		if !s.chain.Contains(oldest) || s.chain.Confirmations(oldest.Height) < s.finalDepth {
			break
		}
		finaliseErr := a.sendFinalise(ctx, court, oldest.Height)
		if proven, err = relay.Proven(ctx); err != nil {
			return finalised, fmt.Errorf("read the proven chain: %w", err)
		}
		// A transaction that lost the race to another's is no failure.
		if proven.Oldest.Height <= oldest.Height {
			if finaliseErr != nil {
				err = fmt.Errorf("finalise checkpoint %d: %w", oldest.Height, finaliseErr)
			}
			break
		}
		finalised = true
	}
	return finalised, err
}
