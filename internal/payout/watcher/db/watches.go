package db

import (
	"cmp"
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
}

func watchFields(w *Watch) []any {
	return []any{&w.Address, &w.Borrower, &w.StartHeight, &w.NextHeight}
}

const selectWatches = `SELECT address, borrower, start_height, next_height FROM watches JOIN cursors ON id = cursor_id `

// AddWatches adds all of some watches, or none. Adding one again scans it
// from the new start, unless that lies within what has been scanned for it.
func (d *DB) AddWatches(ctx context.Context, watches ...Watch) error {
	return d.transact(ctx, func(t *txn) {
		// A new watch never joins a cursor that exists: that one may be in the middle of a block.
		cursors := map[uint32]string{}
		for _, w := range watches {
			if t.number(ctx, `SELECT COUNT(*) FROM watches WHERE address = $1 AND borrower <> $2`, w.Address, w.Borrower) > 0 {
				t.err = fmt.Errorf("%w: %s is watched for another borrower, so remove that watch first", ErrWatchRefused, w.Address)
			}
			id := cmp.Or(cursors[w.StartHeight], rand.Text())
			changed := t.exec(ctx, `INSERT INTO watches VALUES ($1, $2, $3, $4) ON CONFLICT (address)
				DO UPDATE SET start_height = $3, cursor_id = $4 WHERE watches.start_height > $3
				OR $3 > (SELECT next_height FROM cursors WHERE id = watches.cursor_id)`, w.Address, w.Borrower, w.StartHeight, id)
			t.exec(ctx, `UPDATE payouts SET borrower = $2, due_at = 0, code = '', message = '' WHERE address = $1 AND code = 'Unwatched'`, w.Address, w.Borrower)
			if changed > 0 && cursors[w.StartHeight] == "" {
				cursors[w.StartHeight] = id
				t.exec(ctx, `INSERT INTO cursors VALUES ($1, $2)`, id, w.StartHeight)
			}
		}
		if t.number(ctx, `SELECT COUNT(*) FROM watches`) > MaxWatches {
			t.err = fmt.Errorf("%w: the limit is %d addresses", ErrWatchRefused, MaxWatches)
		}
	})
}

// AddWatch adds one watch, and returns it as it is stored.
func (d *DB) AddWatch(ctx context.Context, w Watch) (Watch, error) {
	if err := d.AddWatches(ctx, w); err != nil {
		return w, err
	}
	stored, err := d.WatchOf(ctx, w.Address)
	return *cmp.Or(stored, &w), err
}

// WatchOf returns an address's watch, or nil.
func (d *DB) WatchOf(ctx context.Context, address string) (*Watch, error) {
	stored, err := list(ctx, d.sql, watchFields, selectWatches+`WHERE address = $1`, address)
	if len(stored) == 0 {
		return nil, err
	}
	return &stored[0], nil
}

// RemoveWatch stops watching an address, and reports whether it was watched.
// Its payouts stay on record, and those that are not credited are left alone.
func (d *DB) RemoveWatch(ctx context.Context, address string) (removed bool, _ error) {
	err := d.transact(ctx, func(t *txn) {
		removed = t.exec(ctx, `DELETE FROM watches WHERE address = $1`, address) > 0
		t.exec(ctx, `UPDATE payouts SET due_at = NULL, code = 'Unwatched', message = 'its address is no longer watched'
			WHERE address = $1 AND state <> 'submitted' AND due_at IS NOT NULL`, address)
	})
	return removed, err
}

// Watches returns a page of watches, by address.
func (d *DB) Watches(ctx context.Context, offset, limit int) ([]Watch, error) {
	return list(ctx, d.sql, watchFields, selectWatches+`ORDER BY address LIMIT $1 OFFSET $2`, limit, offset)
}
