package db

import (
	"context"
	"crypto/rand"
	"time"
)

// budgetPeriod is how long spent gas counts.
const budgetPeriod = 24 * time.Hour

// Sendable returns the largest payouts that wait for the sender, the largest first.
func (d *DB) Sendable(ctx context.Context, limit int) ([]Entry, error) {
	const query = selectEntries + `WHERE waits_for = 'sender' ORDER BY amount_sats DESC, txid, vout LIMIT $1`
	return queryAll(ctx, d.sql, entryFields, query, limit)
}

// Examining reports whether a payout waits for an examination that has not failed before.
func (d *DB) Examining(ctx context.Context) (waiting bool, _ error) {
	const query = `SELECT EXISTS (SELECT 1 FROM payouts WHERE waits_for = 'examination' AND code <> 'Failed')`
	err := d.sql.QueryRowContext(ctx, query).Scan(&waiting)
	return waiting, err
}

// WakeSender takes back the payouts that were left out and are now within the sender's
// limits, and queues the job that sends if any payout waits for it.
func (d *DB) WakeSender(ctx context.Context, minSats, gasLeft uint64) error {
	const takeBack = `UPDATE payouts SET waits_for = 'sender', code = '', message = '', revision = revision + 1 WHERE `
	return d.transact(ctx, func(t *txn) {
		t.exec(ctx, takeBack+`waits_for = 'minimum' AND amount_sats >= $1`, minSats)
		t.exec(ctx, takeBack+`waits_for = 'budget' AND threshold <= $1`, gasLeft)
		if t.queryInt(ctx, `SELECT COUNT(*) FROM (SELECT 1 FROM payouts WHERE waits_for = 'sender' LIMIT 1) one`) > 0 {
			t.enqueue(ctx, sendJob{})
		}
	})
}

// AwaitBudget has all the payouts that wait for the sender wait until some gas is left, and says so on each.
func (d *DB) AwaitBudget(ctx context.Context, gas uint64, code, message string) error {
	const postpone = `
		UPDATE payouts SET waits_for = 'budget', threshold = $1, code = $2, message = $3, revision = revision + 1
		WHERE waits_for = 'sender'`
	_, err := d.sql.ExecContext(ctx, postpone, gas, code, message)
	return err
}

// GasSpent returns the gas of the last 24 hours.
func (d *DB) GasSpent(ctx context.Context) (gas uint64, _ error) {
	now := time.Now()
	err := d.transact(ctx, func(t *txn) {
		// What a clock that ran ahead has dated in the future counts from now.
		t.exec(ctx, `UPDATE spending SET spent_at = $1 WHERE spent_at > $1`, now.UnixMilli())
		t.exec(ctx, `DELETE FROM spending WHERE spent_at <= $1`, now.Add(-budgetPeriod).UnixMilli())
		gas = uint64(t.queryInt(ctx, `SELECT CAST(COALESCE(SUM(gas), 0) AS BIGINT) FROM spending`))
	})
	return gas, err
}

// ReserveGas counts gas as spent before it is, so that a crash cannot lose count of it.
// settle replaces it by what was used.
func (d *DB) ReserveGas(ctx context.Context, gas uint64) (settle func(used uint64) error, _ error) {
	id := rand.Text()
	_, err := d.sql.ExecContext(ctx, `INSERT INTO spending VALUES ($1, $2, $3)`, id, time.Now().UnixMilli(), gas)
	return func(used uint64) error {
		_, err := d.sql.ExecContext(ctx, `UPDATE spending SET gas = $2 WHERE id = $1`, id, used)
		return err
	}, err
}
