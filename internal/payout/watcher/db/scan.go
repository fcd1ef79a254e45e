package db

import (
	"context"
	"crypto/rand"

	"github.com/cairn-spv/cairn/headers"
)

// The functions here are for whoever holds the lock on scanning.

// Cursor is a group of watches that have been scanned equally far. No watch ever joins a cursor with a given id.
type Cursor struct {
	ID   string
	Next uint32
}

// Cursors merges the cursors that have met, and returns all, the lowest first.
func (d *DB) Cursors(ctx context.Context) ([]Cursor, error) {
	fields := func(c *Cursor) []any { return []any{&c.ID, &c.Next} }
	all, err := list(ctx, d.sql, fields, `SELECT id, next_height FROM cursors WHERE EXISTS (SELECT 1 FROM watches WHERE cursor_id = id) ORDER BY next_height`)
	var merged []Cursor
	for len(all) > 0 && err == nil {
		met := 1
		for met < len(all) && all[met].Next == all[0].Next {
			met++
		}
		cursor := all[0]
		if met > 1 {
			cursor.ID = rand.Text()
			err = d.transact(ctx, func(t *txn) {
				for _, old := range all[:met] {
					t.exec(ctx, `UPDATE watches SET cursor_id = $1 WHERE cursor_id = $2`, cursor.ID, old.ID)
				}
				t.exec(ctx, `INSERT INTO cursors VALUES ($1, $2)`, cursor.ID, cursor.Next)
				t.exec(ctx, `DELETE FROM cursors WHERE NOT EXISTS (SELECT 1 FROM watches WHERE cursor_id = id)`)
			})
		}
		merged, all = append(merged, cursor), all[met:]
	}
	return merged, err
}

// WatchesOf returns a cursor's watches.
func (d *DB) WatchesOf(ctx context.Context, cursor Cursor) ([]Watch, error) {
	return list(ctx, d.sql, watchFields, selectWatches+`WHERE id = $1`, cursor.ID)
}

// Mark is a block that has been scanned.
type Mark struct {
	Height uint32
	Hash   string
}

// Marks returns up to limit marks, the highest first.
func (d *DB) Marks(ctx context.Context, limit int) ([]Mark, error) {
	return list(ctx, d.sql, func(m *Mark) []any { return []any{&m.Height, &m.Hash} }, `SELECT height, hash FROM marks ORDER BY height DESC LIMIT $1`, limit)
}

// Scanned records a block's payouts and moves a cursor past it, in one step.
func (d *DB) Scanned(ctx context.Context, cursor Cursor, block headers.Ref, found []Record, notify bool) error {
	return d.transact(ctx, func(t *txn) {
		if t.exec(ctx, `UPDATE cursors SET next_height = $2 + 1 WHERE id = $1 AND next_height = $2`, cursor.ID, block.Height) == 0 {
			return // another replica has been here
		}
		t.exec(ctx, `INSERT INTO marks VALUES ($1, $2) ON CONFLICT (height) DO NOTHING`, block.Height, block.Hash.String())
		if block.Height%headers.EpochLength == 0 {
			t.exec(ctx, `DELETE FROM marks WHERE height < $1 AND height % 2016 <> 0 AND height > (SELECT MIN(height) FROM marks)`, int64(block.Height)-headers.EpochLength)
		}
		for _, p := range found {
			// A payout that comes back after a reorg, or under a new watch, starts over unless it is credited.
			changed := t.payouts(ctx, `INSERT INTO payouts (txid, vout, address, borrower, amount_sats, block_height, block_hash, state)
				SELECT $1, $2, address, borrower, $4, $5, $6, 'confirming' FROM watches WHERE address = $3
				ON CONFLICT (txid, vout) DO UPDATE SET borrower = excluded.borrower, block_height = $5, block_hash = $6,
					state = 'confirming', code = '', message = '', due_height = 0, due_at = 0
				WHERE payouts.state <> 'credited' AND (payouts.due_at IS NULL OR payouts.block_hash <> $6)`,
				p.TxID, p.Vout, p.Address, p.AmountSats, block.Height, block.Hash.String())
			t.notify(ctx, notify, changed)
			t.exec(ctx, `UPDATE payouts SET block_height = $3, block_hash = $4, code = '', message = '' WHERE txid = $1 AND vout = $2 AND state = 'credited'`,
				p.TxID, p.Vout, block.Height, block.Hash.String())
		}
	})
}

// Rewind undoes the blocks from a height on. A credit cannot be undone, so such a payout is only flagged.
func (d *DB) Rewind(ctx context.Context, from uint32, notify bool) error {
	return d.transact(ctx, func(t *txn) {
		t.exec(ctx, `DELETE FROM marks WHERE height >= $1`, from)
		t.exec(ctx, `UPDATE cursors SET next_height = $1 WHERE next_height > $1`, from)
		t.notify(ctx, notify, t.payouts(ctx, `UPDATE payouts SET state = 'reorged', code = '', message = '', due_at = NULL
			WHERE block_height >= $1 AND state NOT IN ('credited', 'reorged')`, from))
		t.notify(ctx, notify, t.payouts(ctx, `UPDATE payouts SET code = 'Reorged', message = 'its block was reorged out after it was credited'
			WHERE block_height >= $1 AND state = 'credited' AND code = ''`, from))
	})
}
