package attestor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
)

const retryQuorum = time.Second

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
	// OffChain describes a published checkpoint that is not on this attestor's chain.
	OffChain      error
	Published     []Publication
	Peers         []PeerStatus
	Disagreements []Disagreement
	// QuorumAfter is the time from the run's start to its first quorum.
	QuorumAfter time.Duration

	unjudged error
}

func (r *Report) note(v view) {
	if v.Interval != 0 {
		r.State = v.State
	}
	if v.chain == nil {
		return
	}
	tip := v.chain.Tip().Height
	r.Compared, r.Lag, r.OffChain = true, v.schedule.Lag(v.Next, tip), v.offChain
	r.Overdue = tip - min(tip, v.schedule.DueAt(v.Next))
	if r.OffChain == nil && v.Latest != nil && v.Latest.Height > tip {
		// That is no reason to halt: the sources may all be far behind.
		r.OffChain = fmt.Errorf("published checkpoint %d is %w, which ends at %d", v.Latest.Height, ErrOffChain, tip)
	}
}

// Run checks what has been published and, unless it only watches, sees to it
// that every due checkpoint is, in order. Runs must not overlap.
func (a *Attestor) Run(ctx context.Context) (Report, error) {
	report, began := Report{}, time.Now()
	if a.cfg.Journal != nil {
		a.cfg.Journal.recheck()
	}
	// A node that refuses old logs must not stop new checkpoints.
	recent, unread := a.cfg.Council.Recent(ctx)
	if a.suspect(recent...); unread != nil {
		unread = fmt.Errorf("read the published checkpoints: %w", unread)
	}
	err := a.run(ctx, began, &report)
	return report, a.audited("run", cmp.Or(err, report.unjudged, unread))
}

func (a *Attestor) run(ctx context.Context, began time.Time, report *Report) error {
	for patience := began.Add(a.cfg.QuorumWait); ; {
		v, err := a.look(ctx)
		report.note(v)
		// A verdict that fails must not stop the publishing.
		if unjudged := a.judge(ctx, v); err != nil || a.cfg.Signer == nil {
			return errors.Join(err, unjudged)
		} else if unjudged != nil {
			report.unjudged = unjudged
		}
		if err := v.closed(); err != nil {
			return err
		}
		if err := a.finalise(ctx, v); err != nil {
			return err
		}
		own, err := a.sign(ctx, v, checkpoint.Window{Low: v.Next, High: headers.MaxHeight})
		if err != nil || len(own) == 0 {
			return err
		}
		b := a.collect(ctx, v, own)
		report.Peers, report.Disagreements = b.peers, b.disagreements
		batch, signers, missing := b.quorate()
		if len(batch) == 0 && a.cfg.VoteOnChain {
			if done, err := a.vote(ctx, v, own[0], patience); !done {
				return err
			}
			patience = time.Now().Add(a.cfg.QuorumWait)
			continue
		}
		if len(batch) == 0 {
			// Peers may be a poll behind, or started by the same outside scheduler.
			if wait := time.Until(patience); wait <= 0 || len(a.cfg.Peers) == 0 || sleep(ctx, min(wait, retryQuorum)) != nil {
				return cmp.Or(ctx.Err(), b.explain(missing))
			}
			continue
		}
		if report.QuorumAfter == 0 {
			report.QuorumAfter = time.Since(began)
		}
		if err := a.awaitTurn(ctx, v, b.live); err != nil {
			return err
		}
		published, err := a.publish(ctx, v, batch, signers)
		if report.Published = append(report.Published, published...); err != nil {
			return err
		}
		patience = time.Now().Add(a.cfg.QuorumWait)
	}
}
