package db

import "context"

// Profile is the profile that every stored state is for.
const Profile = "auto"

// Record is an output that pays a watched address. Its field names are a public interface.
type Record struct {
	TxID        string `json:"txid"`
	Vout        uint32 `json:"vout"`
	Address     string `json:"address"`
	Borrower    string `json:"borrower"`
	AmountSats  uint64 `json:"amountSats"`
	BlockHeight uint32 `json:"blockHeight"`
	BlockHash   string `json:"blockHash"`
	// State is one of the states of package payout, or "reorged".
	State string `json:"state"`
	// Profile is the profile that State is for. It has no column, and is always [Profile].
	Profile string `json:"profile"`
	// Code and Message say why the payout is held up, if it is.
	Code           string `json:"code,omitempty"`
	Message        string `json:"message,omitempty"`
	EVMTransaction string `json:"evmTransaction,omitempty"`
}

// payoutColumns and payoutFields must list the same things in the same order.
const payoutColumns = `
	txid, vout, address, borrower, amount_sats, block_height, block_hash,
	state, code, message, evm_tx`

func payoutFields(p *Record) []any {
	p.Profile = Profile
	return []any{
		&p.TxID, &p.Vout, &p.Address, &p.Borrower, &p.AmountSats, &p.BlockHeight, &p.BlockHash,
		&p.State, &p.Code, &p.Message, &p.EVMTransaction,
	}
}

// Payouts returns a page of an address's payouts, the latest first.
func (d *DB) Payouts(ctx context.Context, address string, offset, limit int) ([]Record, error) {
	const query = `
		SELECT ` + payoutColumns + ` FROM payouts
		WHERE address = $1
		ORDER BY block_height DESC, txid, vout
		LIMIT $2 OFFSET $3`
	return queryAll(ctx, d.sql, payoutFields, query, address, limit, offset)
}

// changePayouts runs an INSERT or UPDATE, and announces each payout that it changed.
func (t *txn) changePayouts(ctx context.Context, statement string, args ...any) {
	for _, record := range collect(ctx, t, payoutFields, statement+` RETURNING `+payoutColumns, args...) {
		t.announce(ctx, record)
	}
}

// Entry is an open payout, with what only the watcher needs to know of it.
type Entry struct {
	Record
	// Counted is zero unless the event of a credit has been seen.
	Counted Counted
	// Wait is for [DB.Store] to store. It is not read.
	Wait     Wait
	revision int64
}

// Counted is what the event of a credit says.
type Counted struct {
	Borrower string
	// Minimum is the lender's, if the payout was below it.
	Sats, Minimum uint64
}

const selectEntries = `SELECT ` + payoutColumns + `, credited_to, counted_sats, minimum_sats, revision FROM payouts `

func entryFields(e *Entry) []any {
	return append(payoutFields(&e.Record), &e.Counted.Borrower, &e.Counted.Sats, &e.Counted.Minimum, &e.revision)
}

// Unexamined returns the payouts of the block at a height that wait for an examination, by txid and vout.
func (d *DB) Unexamined(ctx context.Context, height uint32) ([]Entry, error) {
	const query = selectEntries + `WHERE block_height = $1 AND waits_for = 'examination' ORDER BY txid, vout`
	return queryAll(ctx, d.sql, entryFields, query, height)
}

// Store stores what has been found out about some payouts, and announces each new state. It passes
// over one that has changed since it was read, since whatever changed it has seen to what comes next.
func (d *DB) Store(ctx context.Context, entries ...Entry) error {
	return d.transact(ctx, func(t *txn) { t.store(ctx, entries) })
}

// Hand is [DB.Store] for the sender. An examination's job is retried if an entry still waits for it,
// but the sender has no such job, so this queues one.
func (d *DB) Hand(ctx context.Context, entries ...Entry) error {
	return d.transact(ctx, func(t *txn) {
		t.store(ctx, entries)
		queued := map[uint32]bool{}
		for _, e := range entries {
			if e.Wait.For == Examination && !queued[e.BlockHeight] {
				queued[e.BlockHeight] = true
				t.enqueue(ctx, examineJob{e.BlockHeight})
			}
		}
	})
}

func (t *txn) store(ctx context.Context, entries []Entry) {
	const (
		unchanged   = ` WHERE txid = $1 AND vout = $2 AND revision = $3`
		changeState = `UPDATE payouts SET state = $4, code = $5, message = $6, evm_tx = $7` +
			unchanged + ` AND state <> $4`
		changeRest = `
			UPDATE payouts
			SET code = $4, message = $5, evm_tx = $6, credited_to = $7, revision = revision + 1,
				waits_for = NULLIF($8, ''), threshold = $9, wake_height = NULLIF(CAST($10 AS BIGINT), 0)` + unchanged
	)
	for _, e := range entries {
		t.changePayouts(ctx, changeState, e.TxID, e.Vout, e.revision, e.State, e.Code, e.Message, e.EVMTransaction)
		t.exec(ctx, changeRest, e.TxID, e.Vout, e.revision, e.Code, e.Message, e.EVMTransaction,
			e.Counted.Borrower, string(e.Wait.For), e.Wait.Threshold, e.Wait.Height)
	}
}

// Credit is the event by which a payout was credited.
type Credit struct {
	TxID string
	Vout uint32
	Counted
	EVMTransaction string
	EVMBlock       uint64
}

// RecordCredits marks the open payouts that some events credit as submitted, whoever sent them.
func (d *DB) RecordCredits(ctx context.Context, credits []Credit) error {
	return d.transact(ctx, func(t *txn) { t.recordCredits(ctx, credits) })
}

func (t *txn) recordCredits(ctx context.Context, credits []Credit) {
	const (
		open   = ` WHERE txid = $1 AND vout = $2 AND waits_for IS NOT NULL`
		record = `
			UPDATE payouts
			SET credited_to = $3, counted_sats = $4, minimum_sats = $5, code = '', message = '',
				evm_tx = CASE WHEN borrower = $3 THEN $6 ELSE '' END,
				waits_for = 'finality', threshold = $7, wake_height = NULL, revision = revision + 1` + open
		changeState = `UPDATE payouts SET state = 'submitted'` + open + ` AND state <> 'submitted'`
	)
	for _, c := range credits {
		if t.exec(ctx, record, c.TxID, c.Vout, c.Borrower, c.Sats, c.Minimum, c.EVMTransaction, c.EVMBlock) > 0 {
			t.changePayouts(ctx, changeState, c.TxID, c.Vout)
		}
	}
}

// Count is the number of payouts in a state that wait for the same event. That is empty for closed ones.
type Count struct {
	State    string
	WaitsFor Event
	N        int64
}

// Counts returns how many payouts there are of each kind.
func (d *DB) Counts(ctx context.Context) ([]Count, error) {
	const query = `SELECT state, COALESCE(waits_for, ''), COUNT(*) FROM payouts GROUP BY state, waits_for`
	return queryAll(ctx, d.sql, func(c *Count) []any { return []any{&c.State, &c.WaitsFor, &c.N} }, query)
}
