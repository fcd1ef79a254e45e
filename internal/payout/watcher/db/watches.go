package db

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
)

// MaxWatches bounds the watched addresses.
const MaxWatches = 100_000

// ErrWatchRefused is wrapped by the reasons why a watch is not added.
var ErrWatchRefused = errors.New("the watch was not added")

// Watch binds a Bitcoin address to the borrower whose payouts it receives.
type Watch struct {
	Address     string `json:"address"`
	Borrower    string `json:"borrower"`
	StartHeight uint32 `json:"startHeight"`
	// NextHeight is the first block not yet scanned for it.
	NextHeight uint32 `json:"nextHeight"`
	Missed     Missed `json:"notScanned,omitzero" required:"false" doc:"Blocks that no source had; absent if there are none"`
}

// Missed counts the blocks between two heights that a scan has passed over.
type Missed struct {
	Blocks uint32 `json:"blocks"`
	From   uint32 `json:"from"`
	To     uint32 `json:"to"`
}

func watchFields(w *Watch) []any {
	return []any{&w.Address, &w.Borrower, &w.StartHeight, &w.NextHeight, &w.Missed.Blocks, &w.Missed.From, &w.Missed.To}
}

const selectWatches = `
	SELECT address, borrower, start_height, next_height, missed_blocks, missed_from, missed_to
	FROM watches JOIN cursors ON id = cursor_id `

// AddWatches adds all of some watches, or none. Adding one again scans it
// from the new start, unless that lies within what has been scanned for it.
func (d *DB) AddWatches(ctx context.Context, watches ...Watch) error {
	return d.transact(ctx, func(t *txn) {
		newCursors := map[uint32]string{}
		for _, w := range watches {
			t.addWatch(ctx, w, newCursors)
		}
		if t.queryInt(ctx, `SELECT COUNT(*) FROM watches`) > MaxWatches {
			t.err = fmt.Errorf("%w: the limit is %d addresses", ErrWatchRefused, MaxWatches)
		}
	})
}

// addWatch adds one watch of a batch. newCursors holds the ids of the cursors
// that the batch has made, by height. A watch shares only those, because an
// older cursor may be in the middle of scanning a block without it.
func (t *txn) addWatch(ctx context.Context, w Watch, newCursors map[uint32]string) {
	const countOthers = `SELECT COUNT(*) FROM watches WHERE address = $1 AND borrower <> $2`
	if t.queryInt(ctx, countOthers, w.Address, w.Borrower) > 0 {
		t.err = fmt.Errorf("%w: %s is watched for another borrower, so remove that watch first",
			ErrWatchRefused, w.Address)
		return
	}

	const upsert = `
		INSERT INTO watches (address, borrower, start_height, cursor_id) VALUES ($1, $2, $3, $4)
		ON CONFLICT (address) DO UPDATE
		SET start_height = $3, cursor_id = $4, missed_blocks = 0, missed_from = 0, missed_to = 0
		WHERE watches.start_height > $3
			OR $3 > (SELECT next_height FROM cursors WHERE id = watches.cursor_id)`
	cursorID, cursorExists := newCursors[w.StartHeight]
	if !cursorExists {
		cursorID = rand.Text()
	}
	changed := t.exec(ctx, upsert, w.Address, w.Borrower, w.StartHeight, cursorID)

	// The payouts that RemoveWatch closed are worked on again, for this borrower.
	const unwatched = `address = $1 AND code = 'Unwatched'`
	if t.exec(ctx, `UPDATE payouts SET borrower = $2 WHERE `+unwatched, w.Address, w.Borrower) > 0 {
		t.wake(ctx, unwatched, w.Address)
		t.exec(ctx, `UPDATE payouts SET code = '', message = '' WHERE `+unwatched, w.Address)
	}

	if changed > 0 && !cursorExists {
		newCursors[w.StartHeight] = cursorID
		t.exec(ctx, `INSERT INTO cursors VALUES ($1, $2)`, cursorID, w.StartHeight)
	}
}

// AddWatch adds one watch, and returns it as it is stored.
func (d *DB) AddWatch(ctx context.Context, w Watch) (Watch, error) {
	if err := d.AddWatches(ctx, w); err != nil {
		return w, err
	}
	stored, err := d.WatchOf(ctx, w.Address)
	if stored == nil {
		// The query failed, or another request has removed the watch already.
		return w, err
	}
	return *stored, nil
}

// WatchOf returns an address's watch, or nil.
func (d *DB) WatchOf(ctx context.Context, address string) (*Watch, error) {
	stored, err := queryAll(ctx, d.sql, watchFields, selectWatches+`WHERE address = $1`, address)
	if len(stored) == 0 {
		return nil, err
	}
	return &stored[0], nil
}

// RemoveWatch stops watching an address, and reports whether it was watched.
// Its payouts stay on record. The open ones are closed, except those whose EVM
// transaction has been submitted and is still to be followed.
func (d *DB) RemoveWatch(ctx context.Context, address string) (removed bool, _ error) {
	const closePayouts = `
		UPDATE payouts SET ` + closed + `, code = 'Unwatched', message = 'its address is no longer watched'
		WHERE address = $1 AND state <> 'submitted' AND waits_for IS NOT NULL`
	err := d.transact(ctx, func(t *txn) {
		deleted := t.exec(ctx, `DELETE FROM watches WHERE address = $1`, address)
		removed = deleted > 0
		t.exec(ctx, closePayouts, address)
	})
	return removed, err
}

// Watches returns a page of watches, by address.
func (d *DB) Watches(ctx context.Context, offset, limit int) ([]Watch, error) {
	return queryAll(ctx, d.sql, watchFields, selectWatches+`ORDER BY address LIMIT $1 OFFSET $2`, limit, offset)
}
