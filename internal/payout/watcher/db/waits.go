package db

import (
	"context"
	"maps"
	"slices"
	"time"
)

// Event is a kind of change that can move a payout on.
type Event string

// What an open payout can wait for.
const (
	// Examination means that something has changed, and a job will find out what it means for the payout.
	Examination Event = "examination"
	// Block is nothing but the wait's Height.
	Block Event = "block"
	// Checkpoint is one at the Threshold or above.
	Checkpoint Event = "checkpoint"
	// Registration is any change to its borrower.
	Registration Event = "registration"
	// Terms is any change to the lender's policy.
	Terms Event = "terms"
	// Lender is either of those two or, since a contract can relent without an event,
	// the payout's turn to be tried again. Threshold orders the turns.
	Lender Event = "lender"
	// Sender is its turn to be submitted.
	Sender Event = "sender"
	// Minimum is a sender that takes its amount.
	Minimum Event = "minimum"
	// Budget is a sender with the Threshold in gas left to spend.
	Budget Event = "budget"
	// Finality is that of the EVM block whose number is the Threshold.
	Finality Event = "finality"
)

// Wait says when a payout is looked at again. The zero value closes it.
type Wait struct {
	For       Event
	Threshold uint64
	// Height, unless it is 0, ends the wait when Bitcoin reaches it, whatever it is for.
	Height uint32
}

// Progress says up to which EVM blocks a deployment's events have been read: once as they
// came, and again when they were final, since a reorg can put others in their place.
type Progress struct {
	Deployment    string
	Latest, Final uint64
}

// Changes is what has happened on the two chains since the last look.
type Changes struct {
	// Tip is Bitcoin's height, and Checkpoint that of the highest new checkpoint, or 0.
	Tip, Checkpoint uint32
	Borrowers       []string
	Terms           bool
	Credits         []Credit
	// Reorged says that the EVM chain has become shorter.
	Reorged bool
	// Unknown says that events have been missed, so that anything may have changed.
	Unknown bool
	// Read is stored with the changes. It is nil if it has not moved.
	Read *Progress
	// Final is the last EVM block whose final events are among these or earlier changes.
	Final uint64
}

// Wake has the payouts examined whose wait some changes end. Its cost does not depend on those that go on waiting.
func (d *DB) Wake(ctx context.Context, c Changes) error {
	const saveProgress = `
		INSERT INTO progress VALUES ($1, $2, $3)
		ON CONFLICT (deployment) DO UPDATE SET latest_block = $2, final_block = $3`
	return d.transact(ctx, func(t *txn) {
		t.recordCredits(ctx, c.Credits)
		t.wake(ctx, `wake_height <= $1`, c.Tip)
		t.wake(ctx, `waits_for = 'finality' AND threshold <= $1`, c.Final)

		// An examination that is under way may have read the chain before an event, so it starts over too.
		if c.Checkpoint > 0 {
			t.wake(ctx, `waits_for IN ('examination', 'checkpoint') AND threshold <= $1`, c.Checkpoint)
		}
		for _, borrower := range c.Borrowers {
			t.wake(ctx, `borrower = $1 AND waits_for IN ('examination', 'registration', 'lender')`, borrower)
		}
		if c.Terms {
			t.wake(ctx, `waits_for IN ('examination', 'terms', 'lender')`)
		}
		if c.Reorged {
			t.wake(ctx, `waits_for IN ('examination', 'finality')`)
		}
		if c.Unknown {
			// A reorg may have put another borrower's credit in the place of one that was seen.
			t.exec(ctx, `UPDATE payouts SET credited_to = '' WHERE waits_for IS NOT NULL AND credited_to <> ''`)
			t.wake(ctx, `waits_for IS NOT NULL`)
		}
		if p := c.Read; p != nil {
			t.exec(ctx, saveProgress, p.Deployment, p.Latest, p.Final)
		}
	})
}

// The SET clauses of a payout that is to be examined, and of one that is not looked at again.
const (
	awake  = `waits_for = 'examination', wake_height = NULL, threshold = 0, revision = payouts.revision + 1`
	closed = `waits_for = NULL, wake_height = NULL, revision = revision + 1`
)

// wake has the payouts examined that meet a condition, with one job for each of their blocks.
func (t *txn) wake(ctx context.Context, condition string, args ...any) {
	heights := map[uint32]bool{}
	fields := func(height *uint32) []any { return []any{height} }
	update := `UPDATE payouts SET ` + awake + ` WHERE ` + condition + ` RETURNING block_height`
	for _, height := range collect(ctx, t, fields, update, args...) {
		heights[height] = true
	}
	for _, height := range slices.Sorted(maps.Keys(heights)) {
		t.enqueue(ctx, examineJob{height})
	}
}

// ProgressOf returns how far a deployment's events have been read, or nil if they never have.
func (d *DB) ProgressOf(ctx context.Context, deployment string) (*Progress, error) {
	const query = `SELECT deployment, latest_block, final_block FROM progress WHERE deployment = $1`
	fields := func(p *Progress) []any { return []any{&p.Deployment, &p.Latest, &p.Final} }
	found, err := queryAll(ctx, d.sql, fields, query, deployment)
	if len(found) == 0 {
		return nil, err
	}
	return &found[0], nil
}

// Reconsider is for a service that starts, whose deployment or sources may have changed. It forgets how
// far any other deployment was read, and has the unprovable payouts of watched addresses examined again.
func (d *DB) Reconsider(ctx context.Context, deployment string) error {
	const unprovable = `
		state = 'unprovable' AND code <> 'CreditedToAnother' AND address IN (SELECT address FROM watches)`
	return d.transact(ctx, func(t *txn) {
		t.exec(ctx, `DELETE FROM progress WHERE deployment <> $1`, deployment)
		t.wake(ctx, `waits_for = 'examination' OR (`+unprovable+`)`)
	})
}

// AskLenderAgain wakes the payouts of the block that has waited longest for the lender.
func (d *DB) AskLenderAgain(ctx context.Context) error {
	const longest = `
		waits_for = 'lender' AND block_height = (
			SELECT block_height FROM payouts WHERE waits_for = 'lender' ORDER BY threshold LIMIT 1)`
	return d.transact(ctx, func(t *txn) { t.wake(ctx, longest) })
}

// LastInLine returns the wait for the lender of a payout that it has just refused.
func LastInLine() Wait { return Wait{For: Lender, Threshold: uint64(time.Now().UnixMilli())} }
