package attestor

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/cairn-spv/cairn/checkpoint"
)

// Pending is a checkpoint that is published, but that the council has not yet
// passed to the checkpoint manager. Until then it can be challenged and cancelled.
type Pending struct {
	checkpoint.Checkpoint
	// ReadyAt is the end of the challenge period or, if Challenged, of the challenge.
	ReadyAt time.Time
	// Unburied says that it still lacks the blocks of the burial. ReadyAt is then only the earliest possible.
	Unburied bool
	// Challenged says that a challenge is open, Dismissed that one has failed.
	Challenged, Dismissed bool
}

// Verdict is what an attestor does about a pending checkpoint.
type Verdict string

// The verdicts.
const (
	// Challenge opens a dispute over a checkpoint.
	Challenge Verdict = "challenge"
	// Dismiss is a vote that a challenged checkpoint is right.
	Dismiss Verdict = "dismiss"
	// Cancel is a vote to remove a checkpoint.
	Cancel Verdict = "cancel"
)

// Court is the interface for disputes and on-chain votes. A [Council] implements
// it as well if its checkpoints are pending for a challenge period, in which they
// can be disputed, and if attestors can send their signatures to it one by one.
type Court interface {
	// Judge casts the signer's verdict, and reports whether it was new. Without
	// a signer it challenges with a bond, if the council was set up to post one.
	Judge(ctx context.Context, signer Signer, verdict Verdict, cp checkpoint.Checkpoint) (bool, error)
	// Finalise hands the pending checkpoints up to a height to the manager.
	Finalise(ctx context.Context, upTo uint32) error
	// Vote casts one signature for the next checkpoint. A repeated vote does nothing.
	Vote(ctx context.Context, signed checkpoint.Signed) error
}

// checkPending fails if a pending checkpoint should not stand. One that has less
// than half of the depth on this attestor's chain is tolerated for the first half of
// its period, unless it is challenged, because this attestor's sources may be behind.
func (s snapshot) checkPending(p Pending) error {
	tip := s.chain.Tip().Height
	depth := s.finalDepth
	if p.Unburied {
		depth = s.schedule.Depth
	}
	shallow := tip < p.Height+depth/2
	urgent := p.Challenged || p.ReadyAt.Sub(s.Time) <= s.ChallengePeriod/2
	if shallow && urgent {
		return fmt.Errorf("pending checkpoint %d is %w, or not deep in it: the chain ends at %d",
			p.Height, ErrOffChain, tip)
	}
	return s.checkOnChain("pending", p.Checkpoint)
}

// checkAllPending fails for the first pending checkpoint that should not stand.
func (s snapshot) checkAllPending() error {
	for _, p := range s.Pending {
		if err := s.checkPending(p); err != nil {
			return err
		}
	}
	return nil
}

// confirms reports whether the chain has a pending checkpoint at full depth.
func (s snapshot) confirms(p Pending) bool {
	_, known := s.chain.Ref(p.Height)
	return known && s.chain.Confirmations(p.Height) >= s.finalDepth && s.checkPending(p) == nil
}

// dispute challenges false checkpoints and votes on challenges. An attestor that
// has halted still challenges and votes to cancel, but never votes to dismiss.
func (a *Attestor) dispute(ctx context.Context, s snapshot) (failures error) {
	disputes, ok := a.cfg.Council.(Court)
	if !ok || s.chain == nil {
		return nil
	}
	signer := a.cfg.Signer
	if signer != nil && !s.Committee.Active(signer.Address()) {
		signer = nil
	}
	cast := func(verdict Verdict, p Pending) {
		var done bool
		err := a.sends.urgent(ctx, func(ctx context.Context) (err error) {
			done, err = disputes.Judge(ctx, signer, verdict, p.Checkpoint)
			return err
		})
		if done {
			a.cfg.Audit.Warn("judged",
				"verdict", string(verdict), "height", p.Height, "blockHash", p.BlockHash.String())
		}
		if err != nil {
			failures = errors.Join(failures, fmt.Errorf("%s checkpoint %d: %w", verdict, p.Height, err))
		}
	}
	var firstFalse *Pending
	for _, p := range s.Pending {
		if s.checkPending(p) == nil {
			if p.Challenged && s.confirms(p) && a.Halted() == nil {
				cast(Dismiss, p)
			}
			continue
		}
		if firstFalse == nil {
			firstFalse = &p
		}
		// Checkpoints become final in order, so one open challenge holds back all that follow.
		if !p.Dismissed && s.Time.Before(p.ReadyAt) {
			if !p.Challenged {
				cast(Challenge, p)
			}
			break
		}
	}
	if firstFalse != nil {
		cast(Cancel, *firstFalse)
	}
	return failures
}

// finalise passes to the checkpoint manager the leading pending checkpoints whose
// period is over and that this attestor's own chain confirms.
func (a *Attestor) finalise(ctx context.Context, s snapshot) error {
	disputes, ok := a.cfg.Council.(Court)
	if !ok {
		return nil
	}
	ready := slices.IndexFunc(s.Pending, func(p Pending) bool { return s.Time.Before(p.ReadyAt) || !s.confirms(p) })
	if ready < 0 {
		ready = len(s.Pending)
	}
	for batch := range slices.Chunk(s.Pending[:ready], MaxBatch) {
		if err := a.finaliseInTurn(ctx, disputes, s, batch[len(batch)-1].Height); err != nil {
			return err
		}
	}
	return nil
}

// finaliseInTurn finalises up to a height, unless an attestor whose turn comes earlier does.
func (a *Attestor) finaliseInTurn(ctx context.Context, disputes Court, s snapshot, upTo uint32) error {
	finalised := func(state State) bool { return len(state.Pending) == 0 || state.Pending[0].Height > upTo }

	// No peer has been asked yet, so every attestor counts as live.
	sendAt := time.Now()
	if a.cfg.Signer != nil {
		if !s.Committee.Active(a.cfg.Signer.Address()) {
			return nil
		}
		sendAt = sendAt.Add(a.fallbackDelay(s, upTo, s.Committee.Attestors))
	}
	done, err := a.pollCouncil(ctx, finalised, before(sendAt))
	if done || err != nil {
		return err
	}
	if err := a.sendFinalise(ctx, disputes, upTo); err != nil {
		// A transaction that lost the race to another attestor's is no failure.
		state, stateErr := a.cfg.Council.State(ctx)
		if stateErr != nil || !finalised(state) {
			return fmt.Errorf("finalise checkpoint %d: %w", upTo, err)
		}
	}
	return nil
}

func (a *Attestor) sendFinalise(ctx context.Context, court Court, upTo uint32) error {
	return a.sends.routine(ctx, func(ctx context.Context) error { return court.Finalise(ctx, upTo) })
}

// vote casts this attestor's signature on chain. It returns nil once the council
// has moved on, and fails if the others' votes do not bring that about by the deadline.
func (a *Attestor) vote(ctx context.Context, s snapshot, own checkpoint.Signed, deadline time.Time) error {
	votes, ok := a.cfg.Council.(Court)
	if !ok {
		return errors.New("this multisig takes no votes on chain")
	}
	if err := a.relayBefore(ctx, s, own.Height); err != nil {
		return err
	}
	voteErr := a.sends.routine(ctx, func(ctx context.Context) error { return votes.Vote(ctx, s.withProof(own)) })
	// A vote fails if the others have completed the quorum just before, so the state is read first.
	if state, err := a.cfg.Council.State(ctx); err == nil && s.outdatedBy(state) {
		return nil
	}
	if voteErr != nil {
		return fmt.Errorf("vote for checkpoint %d: %w", own.Height, voteErr)
	}
	done, err := a.pollCouncil(ctx, s.outdatedBy, before(deadline))
	if done || err != nil {
		return err
	}
	return fmt.Errorf("checkpoint %d: %w: this attestor has voted on chain, and waits for others",
		own.Height, checkpoint.ErrInsufficientQuorum)
}
