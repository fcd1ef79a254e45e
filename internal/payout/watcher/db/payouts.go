package db

import (
	"context"
	"time"
)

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

// A payout is open while its due_at is not null: the watcher will look at it again.

// payoutColumns and payoutFields must list the same things in the same order.
const payoutColumns = `
	txid, vout, address, borrower, amount_sats, block_height, block_hash,
	state, code, message, evm_tx`

func payoutFields(p *Record) []any {
	return []any{
		&p.TxID, &p.Vout, &p.Address, &p.Borrower, &p.AmountSats, &p.BlockHeight, &p.BlockHash,
		&p.State, &p.Code, &p.Message, &p.EVMTransaction,
	}
}

const selectPayouts = `SELECT ` + payoutColumns + ` FROM payouts `

// queryPayouts runs a query whose rows are payoutColumns. Every Record that
// leaves the package comes from here, which is what gives each its Profile.
func queryPayouts(ctx context.Context, q querier, query string, args ...any) ([]Record, error) {
	records, err := queryAll(ctx, q, payoutFields, query, args...)
	for i := range records {
		records[i].Profile = Profile
	}
	return records, err
}

// changePayouts runs an INSERT or UPDATE. If notify is set, it queues an event for each payout that changed.
func (t *txn) changePayouts(ctx context.Context, notify bool, statement string, args ...any) {
	if t.err != nil {
		return
	}
	changed, err := queryPayouts(ctx, t, statement+` RETURNING `+payoutColumns, args...)
	if err != nil {
		t.err = err
		return
	}
	if notify {
		t.queueEvents(ctx, changed)
	}
}

// Payouts returns a page of an address's payouts, the latest first.
func (d *DB) Payouts(ctx context.Context, address string, offset, limit int) ([]Record, error) {
	const query = selectPayouts + `
		WHERE address = $1
		ORDER BY block_height DESC, txid, vout
		LIMIT $2 OFFSET $3`
	return queryPayouts(ctx, d.sql, query, address, limit, offset)
}

// OpenPayoutsOf returns the payouts of a transaction that are still being worked on.
func (d *DB) OpenPayoutsOf(ctx context.Context, txid string) ([]Record, error) {
	const query = selectPayouts + `WHERE txid = $1 AND due_at IS NOT NULL ORDER BY vout`
	return queryPayouts(ctx, d.sql, query, txid)
}

// Open returns a payout and true, if it exists and is still being worked on.
func (d *DB) Open(ctx context.Context, txid string, vout uint32) (Record, bool, error) {
	const query = selectPayouts + `WHERE txid = $1 AND vout = $2 AND due_at IS NOT NULL`
	found, err := queryPayouts(ctx, d.sql, query, txid, vout)
	if len(found) == 0 {
		return Record{}, false, err
	}
	return found[0], true, nil
}

// LeasePayouts returns up to limit payouts that are due, and puts them off
// until a time. If whoever works on them dies, they come due again then.
func (d *DB) LeasePayouts(ctx context.Context, tip uint32, until time.Time, limit int) ([]Record, error) {
	// The outer test of due_at stops two replicas from leasing one payout.
	// PostgreSQL repeats it after waiting for a row, but does not repeat the subquery.
	const lease = `
		UPDATE payouts SET due_at = $1
		WHERE due_at <= $2 AND (txid, vout) IN (
			SELECT txid, vout FROM payouts
			WHERE due_at <= $2 AND due_height <= $3
			ORDER BY due_at LIMIT $4)
		RETURNING ` + payoutColumns
	return queryPayouts(ctx, d.sql, lease, until.UnixMilli(), time.Now().UnixMilli(), tip, limit)
}

// Due says when a payout is looked at next: once both the height and the time
// have come. The zero value means never.
type Due struct {
	Height uint32
	At     time.Time
}

// Advance stores a payout's new state, unless a reorg or a removal has closed it meanwhile.
// If notify is set and the state differs from the stored one, it queues an event.
func (d *DB) Advance(ctx context.Context, p Record, due Due, notify bool) error {
	var dueAt *int64
	if !due.At.IsZero() {
		dueAt = new(due.At.UnixMilli())
	}

	// Both statements keep the stored EVM transaction if none is given.
	const (
		stillOpen   = `txid = $1 AND vout = $2 AND block_hash = $3 AND due_at IS NOT NULL`
		changeState = `
			UPDATE payouts
			SET state = $4, code = $5, message = $6, evm_tx = COALESCE(NULLIF($7, ''), evm_tx)
			WHERE state <> $4 AND ` + stillOpen
		reschedule = `
			UPDATE payouts
			SET code = $4, message = $5, evm_tx = COALESCE(NULLIF($6, ''), evm_tx), due_height = $7, due_at = $8
			WHERE ` + stillOpen
	)
	return d.transact(ctx, func(t *txn) {
		t.changePayouts(ctx, notify, changeState,
			p.TxID, p.Vout, p.BlockHash, p.State, p.Code, p.Message, p.EVMTransaction)
		t.exec(ctx, reschedule,
			p.TxID, p.Vout, p.BlockHash, p.Code, p.Message, p.EVMTransaction, due.Height, dueAt)
	})
}

// Reconsider makes the unprovable payouts of watched addresses due again, for
// a service whose deployment or sources may have changed.
func (d *DB) Reconsider(ctx context.Context) error {
	const reopen = `
		UPDATE payouts SET due_at = 0
		WHERE state = 'unprovable'
			AND code <> 'CreditedToAnother'
			AND address IN (SELECT address FROM watches)`
	_, err := d.sql.ExecContext(ctx, reopen)
	return err
}

// Count is the number of payouts in a state.
type Count struct {
	State string
	N     int64
}

// Counts returns how many payouts are in each state.
func (d *DB) Counts(ctx context.Context) ([]Count, error) {
	fields := func(c *Count) []any { return []any{&c.State, &c.N} }
	return queryAll(ctx, d.sql, fields, `SELECT state, COUNT(*) FROM payouts GROUP BY state`)
}
