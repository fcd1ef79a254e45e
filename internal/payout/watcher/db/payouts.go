package db

import (
	"context"
	"time"
)

// Record is an output that pays a watched address. Its field names are a public interface.
type Record struct {
	TxID        string `json:"txid"`
	Vout        uint32 `json:"vout"`
	Address     string `json:"address"`
	Borrower    string `json:"borrower"`
	AmountSats  uint64 `json:"amountSats"`
	BlockHeight uint32 `json:"blockHeight"`
	BlockHash   string `json:"blockHash"`
	// State is one of package payouts, or "reorged".
	State string `json:"state"`
	// Code and Message give the refusal that holds it up.
	Code           string `json:"code,omitempty"`
	Message        string `json:"message,omitempty"`
	EVMTransaction string `json:"evmTransaction,omitempty"`
}

const payoutColumns = ` txid, vout, address, borrower, amount_sats, block_height, block_hash, state, code, message, evm_tx `

func payoutFields(p *Record) []any {
	return []any{&p.TxID, &p.Vout, &p.Address, &p.Borrower, &p.AmountSats, &p.BlockHeight, &p.BlockHash, &p.State, &p.Code, &p.Message, &p.EVMTransaction}
}

// payouts runs a statement and returns the payouts that it changed.
func (t *txn) payouts(ctx context.Context, statement string, args ...any) (changed []Record) {
	if t.err == nil {
		changed, t.err = list(ctx, t, payoutFields, statement+` RETURNING`+payoutColumns, args...)
	}
	return changed
}

// Payouts returns a page of an address's payouts, the latest first.
func (d *DB) Payouts(ctx context.Context, address string, offset, limit int) ([]Record, error) {
	return list(ctx, d.sql, payoutFields, `SELECT`+payoutColumns+`FROM payouts WHERE address = $1 ORDER BY block_height DESC, txid, vout LIMIT $2 OFFSET $3`, address, limit, offset)
}

// OpenPayoutsOf returns the payouts of a transaction that are still being worked on.
func (d *DB) OpenPayoutsOf(ctx context.Context, txid string) ([]Record, error) {
	return list(ctx, d.sql, payoutFields, `SELECT`+payoutColumns+`FROM payouts WHERE txid = $1 AND due_at IS NOT NULL ORDER BY vout`, txid)
}

// Open returns a payout that is still being worked on, if it is.
func (d *DB) Open(ctx context.Context, txid string, vout uint32) (Record, bool, error) {
	found, err := list(ctx, d.sql, payoutFields, `SELECT`+payoutColumns+`FROM payouts WHERE txid = $1 AND vout = $2 AND due_at IS NOT NULL`, txid, vout)
	if len(found) == 0 {
		return Record{}, false, err
	}
	return found[0], true, nil
}

// LeasePayouts returns up to limit payouts that are due, and puts them off
// until a time. If whoever works on them dies, they come due again then.
func (d *DB) LeasePayouts(ctx context.Context, tip uint32, until time.Time, limit int) ([]Record, error) {
	return list(ctx, d.sql, payoutFields, `UPDATE payouts SET due_at = $1 WHERE due_at <= $2 AND (txid, vout) IN
		(SELECT txid, vout FROM payouts WHERE due_at <= $2 AND due_height <= $3 ORDER BY due_at LIMIT $4) RETURNING`+payoutColumns,
		until.UnixMilli(), time.Now().UnixMilli(), tip, limit)
}

// Due says when a payout is looked at next. The zero value means never.
type Due struct {
	Height uint32
	At     time.Time
}

// Advance stores a payout's new state, unless a reorg or a removal has closed it meanwhile.
func (d *DB) Advance(ctx context.Context, p Record, due Due, notify bool) error {
	var dueAt *int64
	if !due.At.IsZero() {
		dueAt = new(due.At.UnixMilli())
	}
	const open = ` WHERE txid = $1 AND vout = $2 AND block_hash = $3 AND due_at IS NOT NULL`
	return d.transact(ctx, func(t *txn) {
		t.notify(ctx, notify, t.payouts(ctx, `UPDATE payouts SET state = $4, code = $5, message = $6, evm_tx = COALESCE(NULLIF($7, ''), evm_tx)`+open+` AND state <> $4`,
			p.TxID, p.Vout, p.BlockHash, p.State, p.Code, p.Message, p.EVMTransaction))
		t.exec(ctx, `UPDATE payouts SET code = $4, message = $5, evm_tx = COALESCE(NULLIF($6, ''), evm_tx), due_height = $7, due_at = $8`+open,
			p.TxID, p.Vout, p.BlockHash, p.Code, p.Message, p.EVMTransaction, due.Height, dueAt)
	})
}

// Reconsider makes the unprovable payouts of watched addresses due again, for
// a service whose deployment or sources may have changed.
func (d *DB) Reconsider(ctx context.Context) error {
	_, err := d.sql.ExecContext(ctx, `UPDATE payouts SET due_at = 0 WHERE state = 'unprovable' AND code <> 'CreditedToAnother' AND address IN (SELECT address FROM watches)`)
	return err
}

// Count is the number of payouts in a state.
type Count struct {
	State string
	N     int64
}

// Counts returns how many payouts are in each state.
func (d *DB) Counts(ctx context.Context) ([]Count, error) {
	return list(ctx, d.sql, func(c *Count) []any { return []any{&c.State, &c.N} }, `SELECT state, COUNT(*) FROM payouts GROUP BY state`)
}
