package attestor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/cairn-spv/cairn/checkpoint"
)

// Pending is a checkpoint that is published, and has not yet reached the manager.
type Pending struct {
	checkpoint.Checkpoint
	// ReadyAt ends the challenge period or, if Challenged, the challenge.
	ReadyAt time.Time
	// Challenged says that a challenge is open, Dismissed that one has failed.
	Challenged, Dismissed bool
}

// Verdict is what an attestor does about a pending checkpoint.
type Verdict string

// The verdicts.
const (
	Challenge Verdict = "challenge"
	Dismiss   Verdict = "dismiss"
	Cancel    Verdict = "cancel"
)

// Court is a [Council] that has a challenge period and takes votes on chain.
type Court interface {
	// Judge casts the signer's verdict, and reports whether it was new. Without
	// a signer it challenges with a bond, if the council was set up to post one.
	Judge(ctx context.Context, signer Signer, verdict Verdict, cp checkpoint.Checkpoint) (bool, error)
	// Finalise hands the pending checkpoints up to a height to the manager.
	Finalise(ctx context.Context, upTo uint32) error
	// Vote casts one signature for the next checkpoint. A repeated vote does nothing.
	Vote(ctx context.Context, signed checkpoint.Signed) error
}

// faultOf says why a pending checkpoint should not stand. One with under half of
// the depth gets half of its period: this attestor's sources may be behind.
func (v view) faultOf(p Pending) error {
	tip := v.chain.Tip().Height
	if tip < p.Height+v.schedule.Depth/2 && (p.Challenged || p.ReadyAt.Sub(v.Time) <= v.ChallengePeriod/2) {
		return fmt.Errorf("pending checkpoint %d is %w, or not deep in it: the chain ends at %d", p.Height, ErrOffChain, tip)
	}
	return v.contradicts("pending", p.Checkpoint)
}

func (v view) pendingFault() error {
	for _, p := range v.Pending {
		if err := v.faultOf(p); err != nil {
			return err
		}
	}
	return nil
}

func (v view) confirms(p Pending) bool {
	_, known := v.chain.Ref(p.Height)
	return known && v.chain.Confirmations(p.Height) >= v.schedule.Depth && v.faultOf(p) == nil
}

// judge challenges false checkpoints and votes on challenges. An attestor that
// has halted still does its part against a checkpoint, but speaks for none.
func (a *Attestor) judge(ctx context.Context, v view) (failures error) {
	court, ok := a.cfg.Council.(Court)
	if !ok || v.chain == nil {
		return nil
	}
	signer := a.cfg.Signer
	if signer != nil && !v.Committee.Active(signer.Address()) {
		signer = nil
	}
	cast := func(verdict Verdict, p Pending) {
		done, err := court.Judge(ctx, signer, verdict, p.Checkpoint)
		if done {
			a.cfg.Audit.Warn("judged", "verdict", string(verdict), "height", p.Height, "blockHash", p.BlockHash.String())
		}
		if err != nil {
			failures = errors.Join(failures, fmt.Errorf("%s checkpoint %d: %w", verdict, p.Height, err))
		}
	}
	var firstFalse *Pending
	for _, p := range v.Pending {
		if v.faultOf(p) == nil {
			if p.Challenged && v.confirms(p) && a.Halted() == nil {
				cast(Dismiss, p)
			}
			continue
		}
		firstFalse = cmp.Or(firstFalse, &p)
		open := !p.Dismissed && v.Time.Before(p.ReadyAt)
		if open && !p.Challenged {
			cast(Challenge, p)
		}
		if open { // those after it cannot pass it
			break
		}
	}
	if firstFalse != nil {
		cast(Cancel, *firstFalse)
	}
	return failures
}

// finalise hands on the checkpoints that are ready and that this attestor's own chain confirms.
func (a *Attestor) finalise(ctx context.Context, v view) error {
	court, ok := a.cfg.Council.(Court)
	ready := slices.IndexFunc(v.Pending, func(p Pending) bool { return v.Time.Before(p.ReadyAt) || !v.confirms(p) })
	if ready < 0 {
		ready = len(v.Pending)
	}
	if !ok || ready == 0 || !v.Committee.Active(a.cfg.Signer.Address()) {
		return nil
	}
	upTo := v.Pending[min(ready, MaxBatch)-1].Height
	gone := func(s State) bool { return len(s.Pending) == 0 || s.Pending[0].Height > upTo }
	turn := time.Now().Add(a.turnDelay(v, upTo, v.Committee.Attestors))
	if done, err := a.watch(ctx, gone, func() bool { return time.Now().Before(turn) }); done || err != nil {
		return err
	}
	if err := court.Finalise(ctx, upTo); err != nil {
		if state, unread := a.cfg.Council.State(ctx); unread != nil || !gone(state) {
			return fmt.Errorf("finalise checkpoint %d: %w", upTo, err)
		}
	}
	return nil
}

// vote casts this attestor's signature on chain, and reports whether the others' have published the checkpoint in time.
func (a *Attestor) vote(ctx context.Context, v view, own checkpoint.Signed, patience time.Time) (bool, error) {
	court, ok := a.cfg.Council.(Court)
	if !ok {
		return false, errors.New("this multisig takes no votes on chain")
	}
	refused := court.Vote(ctx, v.withProof(own))
	if state, err := a.cfg.Council.State(ctx); err == nil && v.overtakenBy(state) {
		return true, nil
	}
	if refused != nil {
		return false, fmt.Errorf("vote for checkpoint %d: %w", own.Height, refused)
	}
	done, err := a.watch(ctx, v.overtakenBy, func() bool { return time.Now().Before(patience) })
	if !done {
		err = cmp.Or(err, fmt.Errorf("checkpoint %d: %w: this attestor has voted on chain, and waits for others", own.Height, checkpoint.ErrInsufficientQuorum))
	}
	return done, err
}
