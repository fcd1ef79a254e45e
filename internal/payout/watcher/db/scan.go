package db

import (
	"cmp"
	"context"
	"crypto/rand"

	"github.com/cairn-spv/cairn/headers"
)

// Callers of the methods in this file must hold the lock on scanning.

// Cursor is a group of watches that have been scanned equally far. No watch ever
// joins an existing cursor, so a caller may cache a cursor's watches by its ID.
type Cursor struct {
	ID string
	// Next is the height of the first block not yet scanned.
	Next uint32
}

// Cursors merges the cursors that are at the same height, and returns all, the lowest first.
func (d *DB) Cursors(ctx context.Context) ([]Cursor, error) {
	const query = `
		SELECT id, next_height FROM cursors
		WHERE EXISTS (SELECT 1 FROM watches WHERE cursor_id = id)
		ORDER BY next_height`
	fields := func(c *Cursor) []any { return []any{&c.ID, &c.Next} }
	rest, err := queryAll(ctx, d.sql, fields, query)
	if err != nil {
		return nil, err
	}
	var cursors []Cursor
	for len(rest) > 0 {
		sameHeight := 1
		for sameHeight < len(rest) && rest[sameHeight].Next == rest[0].Next {
			sameHeight++
		}
		cursor, err := d.mergeCursors(ctx, rest[:sameHeight])
		if err != nil {
			return nil, err
		}
		cursors = append(cursors, cursor)
		rest = rest[sameHeight:]
	}
	return cursors, nil
}

// mergeCursors moves the watches of several cursors at one height to a new cursor.
func (d *DB) mergeCursors(ctx context.Context, group []Cursor) (Cursor, error) {
	if len(group) == 1 {
		return group[0], nil
	}
	merged := Cursor{ID: rand.Text(), Next: group[0].Next}
	err := d.transact(ctx, func(t *txn) {
		for _, old := range group {
			t.exec(ctx, `UPDATE watches SET cursor_id = $1 WHERE cursor_id = $2`, merged.ID, old.ID)
		}
		t.exec(ctx, `INSERT INTO cursors VALUES ($1, $2)`, merged.ID, merged.Next)
		t.exec(ctx, `DELETE FROM cursors WHERE NOT EXISTS (SELECT 1 FROM watches WHERE cursor_id = id)`)
	})
	return merged, err
}

// WatchesOf returns a cursor's watches.
func (d *DB) WatchesOf(ctx context.Context, cursor Cursor) ([]Watch, error) {
	return queryAll(ctx, d.sql, watchFields, selectWatches+`WHERE id = $1`, cursor.ID)
}

// ScannedBlock is a block that has been scanned. One that is no longer on the best chain shows a reorg.
type ScannedBlock struct {
	Height uint32
	Hash   string
}

// ScannedBlocks returns up to limit scanned blocks, the highest first.
func (d *DB) ScannedBlocks(ctx context.Context, limit int) ([]ScannedBlock, error) {
	fields := func(m *ScannedBlock) []any { return []any{&m.Height, &m.Hash} }
	return queryAll(ctx, d.sql, fields, `SELECT height, hash FROM marks ORDER BY height DESC LIMIT $1`, limit)
}

// RecordScan records a block's payouts and moves a cursor past it, in one step. It
// does nothing unless the cursor is still at its Next; the blocks from there to this one must have no payout.
//
// A payout that is new or starts over is announced with the State of its
// Record, or "confirming" if that is empty, and is then examined.
func (d *DB) RecordScan(ctx context.Context, cursor Cursor, block headers.Ref, found []Record) error {
	return d.transact(ctx, func(t *txn) {
		if !t.moveCursor(ctx, cursor, block.Height+1) {
			return
		}
		t.recordBlock(ctx, block)
		for _, p := range found {
			t.recordPayout(ctx, block, p)
		}
		if len(found) > 0 {
			t.enqueue(ctx, examineJob{block.Height})
		}
	})
}

// SkipBlocks moves a cursor to a later height, and notes on its watches that the
// blocks between were not scanned. It does nothing unless the cursor is still at its Next.
func (d *DB) SkipBlocks(ctx context.Context, cursor Cursor, next uint32) error {
	const note = `
		UPDATE watches
		SET missed_from = CASE WHEN missed_blocks = 0 THEN $2 ELSE missed_from END,
			missed_to = $3, missed_blocks = missed_blocks + $4
		WHERE cursor_id = $1 AND start_height <= $3`
	return d.transact(ctx, func(t *txn) {
		if t.moveCursor(ctx, cursor, next) {
			t.exec(ctx, note, cursor.ID, cursor.Next, next-1, next-cursor.Next)
		}
	})
}

// moveCursor reports false if another replica has moved the cursor meanwhile.
func (t *txn) moveCursor(ctx context.Context, cursor Cursor, next uint32) bool {
	const move = `UPDATE cursors SET next_height = $3 WHERE id = $1 AND next_height = $2`
	return t.exec(ctx, move, cursor.ID, cursor.Next, next) > 0
}

// recordBlock keeps a scanned block's hash. Once an epoch it thins the hashes
// that are over an epoch old down to the lowest and the first of each epoch.
func (t *txn) recordBlock(ctx context.Context, block headers.Ref) {
	const (
		insert = `INSERT INTO marks VALUES ($1, $2) ON CONFLICT (height) DO NOTHING`
		prune  = `
			DELETE FROM marks
			WHERE height < $1
				AND height % 2016 <> 0
				AND height > (SELECT MIN(height) FROM marks)`
	)
	t.exec(ctx, insert, block.Height, block.Hash.String())
	if block.Height%headers.EpochLength == 0 {
		t.exec(ctx, prune, int64(block.Height)-headers.EpochLength)
	}
}

// recordPayout stores a payout that was found in a block, unless its address is no longer watched.
func (t *txn) recordPayout(ctx context.Context, block headers.Ref, p Record) {
	// A payout is found again after a reorg or under a new watch. It then starts
	// over if it was closed or is now in another block, unless it is credited.
	const upsert = `
		INSERT INTO payouts (txid, vout, address, borrower, amount_sats, block_height, block_hash, state, waits_for)
		SELECT $1, $2, address, borrower, $4, $5, $6, $7, 'examination' FROM watches WHERE address = $3
		ON CONFLICT (txid, vout) DO UPDATE
		SET borrower = excluded.borrower, block_height = $5, block_hash = $6,
			state = excluded.state, code = '', message = '', ` + awake + `
		WHERE payouts.state <> 'credited' AND (payouts.waits_for IS NULL OR payouts.block_hash <> $6)`
	hash := block.Hash.String()
	state := cmp.Or(p.State, "confirming")
	t.changePayouts(ctx, upsert, p.TxID, p.Vout, p.Address, p.AmountSats, block.Height, hash, state)

	// A credited payout only moves to its new block, and loses the flag that Rewind gave it.
	const moveCredited = `
		UPDATE payouts SET block_height = $3, block_hash = $4, code = '', message = ''
		WHERE txid = $1 AND vout = $2 AND state = 'credited'`
	t.exec(ctx, moveCredited, p.TxID, p.Vout, block.Height, hash)
}

// Rewind undoes the blocks from a height on. A credit cannot be undone, so such a payout is only flagged.
func (d *DB) Rewind(ctx context.Context, from uint32) error {
	const (
		closeUncredited = `
			UPDATE payouts SET state = 'reorged', code = '', message = '', ` + closed + `
			WHERE block_height >= $1 AND state NOT IN ('credited', 'reorged')`
		flagCredited = `
			UPDATE payouts SET code = 'Reorged', message = 'its block was reorged out after it was credited'
			WHERE block_height >= $1 AND state = 'credited' AND code = ''`
	)
	return d.transact(ctx, func(t *txn) {
		t.exec(ctx, `DELETE FROM marks WHERE height >= $1`, from)
		t.exec(ctx, `UPDATE cursors SET next_height = $1 WHERE next_height > $1`, from)
		t.changePayouts(ctx, closeUncredited, from)
		t.changePayouts(ctx, flagCredited, from)
	})
}
