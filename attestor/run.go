package attestor

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
)

// quorumRetry is the pause before peers are asked again for a quorum.
const quorumRetry = time.Second

// Publication is a checkpoint that this attestor published.
type Publication struct {
	Checkpoint checkpoint.Checkpoint
	Signers    []common.Address
	TxHash     common.Hash
}

// Report describes a run, as far as it got.
type Report struct {
	// State is the council's at the run's end.
	State State
	// Lag counts the checkpoints that are due and not published.
	Lag int
	// Overdue counts the blocks mined since the first of those became due.
	Overdue uint32
	// Compared says that the run had both chains. Lag and OffChain mean nothing without it.
	Compared bool
	// OffChain describes a checkpoint, final or pending, that is not on this attestor's chain.
	OffChain      error
	Published     []Publication
	Peers         []PeerStatus
	Disagreements []Disagreement
	// QuorumAfter is the time from the run's start to its first quorum.
	QuorumAfter time.Duration

	// disputeErr is the last failure to cast a verdict.
	disputeErr error
	// last is the run's latest snapshot.
	last snapshot
}

// update takes from a snapshot whatever it has, which may be little if reading it failed.
func (r *Report) update(s snapshot) {
	r.last = s
	if s.Interval != 0 {
		r.State = s.State
	}
	if s.chain == nil {
		return
	}
	tip := s.chain.Tip().Height
	r.Compared = true
	r.Lag = s.schedule.Lag(s.Next, tip)
	r.OffChain = s.offChain
	r.Overdue = tip - min(tip, s.schedule.DueAt(s.Next))
	if r.OffChain == nil && s.Latest != nil && s.Latest.Height > tip {
		// That is no reason to halt: the sources may all be far behind.
		r.OffChain = fmt.Errorf("published checkpoint %d is %w, which ends at %d", s.Latest.Height, ErrOffChain, tip)
	}
}

// Run checks the published checkpoints against the chain. Unless the attestor
// only watches, it then sees to it that every due checkpoint is published, in
// order. Runs must not overlap.
func (a *Attestor) Run(ctx context.Context) (Report, error) {
	began := time.Now()
	if a.cfg.Journal != nil {
		a.cfg.Journal.recheck()
	}
	stopJudging := a.keepJudging(ctx)
	defer stopJudging()
	recent, recentErr := a.cfg.Council.Recent(ctx)
	a.addUnverified(recent...)

	var report Report
	err := a.run(ctx, began, &report)
	// This comes last, so that a committee that works signs its checkpoints as it proves them.
	if carryErr := a.carryOn(ctx, &report); carryErr != nil {
		err = errors.Join(err, carryErr)
	}
	// A verdict that fails, or a node that refuses old logs, must not stop new
	// checkpoints. So each is reported only now, and only if nothing worse happened.
	if err == nil {
		err = report.disputeErr
	}
	if err == nil && recentErr != nil {
		err = fmt.Errorf("read the published checkpoints: %w", recentErr)
	}
	return report, a.auditRefusal("run", err)
}

// run publishes batch after batch, until nothing is due or a step fails.
func (a *Attestor) run(ctx context.Context, began time.Time, report *Report) error {
	quorumDeadline := began.Add(a.cfg.QuorumWait)
	for {
		s, own, err := a.signDue(ctx, report)
		if err != nil || len(own) == 0 {
			return err
		}
		c := a.collect(ctx, s, own)
		report.Peers = c.peers
		report.Disagreements = c.disagreements
		batch, signers, noQuorum := c.publishable()
		switch {
		case len(batch) > 0:
			if report.QuorumAfter == 0 {
				report.QuorumAfter = time.Since(began)
			}
			if err := a.awaitEarlierPublishers(ctx, s, c.live); err != nil {
				return err
			}
			published, err := a.publish(ctx, s, batch, signers)
			report.Published = append(report.Published, published...)
			if err != nil {
				return err
			}
			quorumDeadline = time.Now().Add(a.cfg.QuorumWait)
		case a.cfg.VoteOnChain:
			if err := a.vote(ctx, s, s.toVoteOn(own), quorumDeadline); err != nil {
				return err
			}
			quorumDeadline = time.Now().Add(a.cfg.QuorumWait)
		default:
			if err := a.pauseBeforeRetry(ctx, quorumDeadline, c.explain(noQuorum)); err != nil {
				return err
			}
		}
	}
}

// signDue takes a snapshot, deals with its pending checkpoints, and signs those
// that are due. An attestor that only watches signs none.
func (a *Attestor) signDue(ctx context.Context, report *Report) (snapshot, []checkpoint.Signed, error) {
	s, disputeErr, err := a.judge(ctx)
	report.update(s)
	if err == nil && a.cfg.Signer == nil && a.cfg.Relay && !s.Paused() {
		err = a.finalise(ctx, s)
	}
	if err != nil || a.cfg.Signer == nil {
		return s, nil, errors.Join(err, disputeErr)
	}
	if disputeErr != nil {
		report.disputeErr = disputeErr
	}
	if err := s.checkOpen(); err != nil {
		return s, nil, err
	}
	if err := a.finalise(ctx, s); err != nil {
		return s, nil, err
	}
	own, err := a.sign(ctx, s, checkpoint.Window{Low: s.Next, High: headers.MaxHeight})
	return s, own, err
}

// pauseBeforeRetry gives time to peers that are a poll behind, or that the same
// outside scheduler has only just started. It returns noQuorum if it is too late
// to ask again, or there is no one to ask.
func (a *Attestor) pauseBeforeRetry(ctx context.Context, deadline time.Time, noQuorum error) error {
	if left := time.Until(deadline); left > 0 && len(a.cfg.Peers) > 0 {
		return sleep(ctx, min(left, quorumRetry))
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	return noQuorum
}
