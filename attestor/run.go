package attestor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
)

const (
	// pollCouncil is the time between two looks while waiting for a peer or a turn.
	pollCouncil = 250 * time.Millisecond
	retryQuorum = time.Second
	// inFlightWait is the longest that another attestor's unmined transaction holds this one back.
	inFlightWait = 2 * time.Minute
)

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
	return report, a.audited("run", cmp.Or(err, unread))
}

func (a *Attestor) run(ctx context.Context, began time.Time, report *Report) error {
	for patience := began.Add(a.cfg.QuorumWait); ; {
		v, err := a.look(ctx)
		if report.note(v); err != nil || a.cfg.Signer == nil {
			return err
		}
		own, err := a.sign(ctx, v, checkpoint.Window{Low: v.Next, High: headers.MaxHeight})
		if err != nil || len(own) == 0 {
			return err
		}
		b := a.collect(ctx, v, own)
		report.Peers, report.Disagreements = b.peers, b.disagreements
		batch, signers, missing := b.quorate()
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
		published, err := a.publish(ctx, batch, signers)
		if report.Published = append(report.Published, published...); err != nil {
			return err
		}
		patience = time.Now().Add(a.cfg.QuorumWait)
	}
}

// awaitTurn returns when this attestor should publish, or another has. Turns
// rotate with the height, and pass over attestors who have not just signed, so
// that a dead one costs no time at all.
func (a *Attestor) awaitTurn(ctx context.Context, v view, live []common.Address) error {
	members, ahead := v.Committee.Attestors, 0
	for seat := int(v.Next / v.Interval); members[seat%len(members)] != a.cfg.Signer.Address(); seat++ {
		if slices.Contains(live, members[seat%len(members)]) {
			ahead++
		}
	}
	turn := time.Now().Add(time.Duration(ahead) * a.cfg.FallbackDelay)
	for late := time.Since(turn); late < 0 || (late < inFlightWait && a.cfg.Council.InFlight(ctx, v.Next)); late = time.Since(turn) {
		if err := sleep(ctx, pollCouncil); err != nil {
			return err
		}
		if state, err := a.cfg.Council.State(ctx); err == nil && state.Next != v.Next {
			break
		}
	}
	return nil
}

// publish sends a batch, unless its first checkpoint has been published meanwhile.
func (a *Attestor) publish(ctx context.Context, batch []checkpoint.Signed, signers [][]common.Address) ([]Publication, error) {
	select {
	case a.publishing <- struct{}{}:
		defer func() { <-a.publishing }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	overtaken := func() (bool, error) {
		state, err := a.cfg.Council.State(ctx)
		return err == nil && state.Next > batch[0].Height, err
	}
	if done, err := overtaken(); done || err != nil {
		return nil, err
	}
	if err := a.Halted(); err != nil {
		return nil, err
	}
	txHash, err := a.cfg.Council.Publish(ctx, batch)
	if txHash == (common.Hash{}) {
		if done, _ := overtaken(); done {
			return nil, nil
		}
		return nil, fmt.Errorf("publish checkpoint %d: %w", batch[0].Height, err)
	}
	published := make([]Publication, len(batch))
	for i, signed := range batch {
		published[i] = Publication{signed.Checkpoint, signers[i], txHash}
		a.cfg.Audit.Info("published", "height", signed.Height, "blockHash", signed.BlockHash.String(), "signers", signers[i], "transaction", txHash.Hex())
	}
	return published, err
}

// Process publishes a checkpoint whose signatures someone else has gathered.
// If it is published already, the result has no transaction hash.
func (a *Attestor) Process(ctx context.Context, signed checkpoint.Signed) (Publication, error) {
	publication, err := a.process(ctx, signed)
	return publication, a.audited("process", err)
}

func (a *Attestor) process(ctx context.Context, signed checkpoint.Signed) (Publication, error) {
	result := Publication{Checkpoint: signed.Checkpoint}
	v, err := a.look(ctx)
	if err != nil {
		return result, err
	}
	// A multisig's own form is over a nonce, which publishing has used up.
	if v.NextDigest == nil || signed.Height >= v.Next {
		tally := v.Committee.NewTally(v.digest(signed.Checkpoint))
		for i, signature := range signed.Signatures {
			if _, err := tally.Add(signature); err != nil {
				return result, fmt.Errorf("signature %d: %w", i, err)
			}
		}
		if signed.Signatures, result.Signers, err = tally.Quorum(); err != nil {
			return result, err
		}
	}
	switch {
	case signed.Height > v.Next || v.schedule.AtOrAbove(signed.Height) != signed.Height:
		return result, fmt.Errorf("checkpoint %d is %w: the council takes %d next", signed.Height, ErrOutOfOrder, v.Next)
	case v.contradicts("the", signed.Checkpoint) != nil:
		return result, v.contradicts("the", signed.Checkpoint)
	case signed.Height < v.Next:
		return result, nil
	case v.chain.Confirmations(signed.Height) < a.cfg.Depth || signed.Height < v.chain.Start().Height:
		return result, fmt.Errorf("%w: this attestor does not have block %d at a depth of %d", headers.ErrNotSynced, signed.Height, a.cfg.Depth)
	case a.cfg.Signer == nil:
		return result, errors.New("this attestor only watches")
	}
	published, err := a.publish(ctx, []checkpoint.Signed{signed}, [][]common.Address{result.Signers})
	if len(published) > 0 {
		result = published[0]
	}
	return result, err
}
