package db

import (
	"context"
	"database/sql"
	"errors"
	"hash/fnv"
	"strconv"
	"time"

	"github.com/cairn-spv/cairn/internal/disk"
)

// TryLock takes a lock that all users of the database share, if it is free.
// release is nil if another holds it. The lock ends when its holder dies and,
// on PostgreSQL, when the holder freezes or is cut off. So one who wakes up may
// have lost it: it keeps work in order, and nothing's safety may rest on it.
func (d *DB) TryLock(ctx context.Context, name string) (release func(), _ error) {
	if d.Pool == nil {
		return d.tryFileLock(name)
	}
	tx, err := d.tryAdvisoryLock(ctx, name)
	if tx == nil {
		return nil, err
	}
	held, stop := context.WithCancel(context.WithoutCancel(ctx))
	pulse := time.NewTicker(d.lockLife / 4)
	go func() {
		defer pulse.Stop()
		for {
			select {
			case <-held.Done():
				return
			case <-pulse.C:
				_, _ = tx.ExecContext(held, `SELECT 1`) // a failure has ended the lock, and the holder meets it in its own work
			}
		}
	}()
	return func() {
		stop()
		_ = tx.Rollback()
	}, nil
}

// Lock is TryLock that waits.
func (d *DB) Lock(ctx context.Context, name string) (release func(), _ error) {
	for pause := time.Millisecond; ; pause = min(2*pause, 100*time.Millisecond) {
		if release, err := d.TryLock(ctx, name); release != nil || err != nil {
			return release, err
		}
		select {
		case <-time.After(pause):
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
}

func (d *DB) tryFileLock(name string) (release func(), _ error) {
	lock, err := disk.TakeLock(d.path + "." + name + ".lock")
	if errors.Is(err, disk.ErrLocked) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	return func() { _ = lock.Release() }, nil // it ends with the process in any case
}

// tryAdvisoryLock returns the transaction that holds the lock, or nil. Tied to
// that, no failure can leave the lock behind on a pooled connection.
func (d *DB) tryAdvisoryLock(ctx context.Context, name string) (*sql.Tx, error) {
	tx, err := d.sql.BeginTx(context.WithoutCancel(ctx), nil)
	if err != nil {
		return nil, err
	}
	key := fnv.New64a()
	_, _ = key.Write([]byte("cairn " + name))
	var taken bool
	err = tx.QueryRowContext(ctx, `SELECT pg_try_advisory_xact_lock($1), set_config('idle_in_transaction_session_timeout', $2, true)`,
		int64(key.Sum64()), strconv.FormatInt(d.lockLife.Milliseconds(), 10)).Scan(&taken, new(string))
	if err != nil || !taken {
		_ = tx.Rollback() // the query's error is the one to report
		return nil, err
	}
	return tx, nil
}
