package db

import (
	"context"
	"database/sql"
	"errors"
	"hash/fnv"
	"strconv"
	"time"

	"github.com/cairn-spv/cairn/internal/disk"
	"github.com/cairn-spv/cairn/internal/web"
)

// While a lock is taken, Lock polls it at intervals that double from the first to the longest.
const (
	firstLockPoll   = time.Millisecond
	longestLockPoll = 100 * time.Millisecond
)

// TryLock takes a lock that all users of the database share, if it is free.
// release is nil if another holds it.
//
// The lock ends when its holder dies and, on PostgreSQL, when the holder freezes
// or is cut off. A holder can therefore lose it without knowing. Use it to avoid
// doing work twice, and never for what would be unsafe with two holders.
func (d *DB) TryLock(ctx context.Context, name string) (release func(), _ error) {
	if d.pool == nil {
		return d.tryFileLock(name)
	}
	tx, err := d.tryAdvisoryLock(ctx, name)
	if err != nil || tx == nil {
		return nil, err
	}
	held, stop := context.WithCancel(context.WithoutCancel(ctx))
	go d.heartbeat(held, tx)
	return func() {
		stop()
		_ = tx.Rollback() // if this fails, the connection is gone and the lock with it
	}, nil
}

// heartbeat keeps a lock's transaction from being idle for lockLife, until the context ends.
func (d *DB) heartbeat(ctx context.Context, tx *sql.Tx) {
	ticker := time.NewTicker(d.lockLife / 4)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			// A failure means that the lock is lost, which its holder must tolerate anyway.
			_, _ = tx.ExecContext(ctx, `SELECT 1`)
		}
	}
}

// Lock is [DB.TryLock] that waits until the lock is free or the context ends.
func (d *DB) Lock(ctx context.Context, name string) (release func(), _ error) {
	return awaitLock(ctx, func() (func(), error) { return d.TryLock(ctx, name) })
}

// awaitLock tries for a lock until it has it, or the context ends.
func awaitLock(ctx context.Context, try func() (release func(), _ error)) (release func(), _ error) {
	for pause := firstLockPoll; ; pause = min(2*pause, longestLockPoll) {
		if release, err := try(); release != nil || err != nil {
			return release, err
		}
		if !web.Sleep(ctx, pause) {
			return nil, ctx.Err()
		}
	}
}

// tryJobLock is [DB.TryLock] for the lock that shows that a job's worker is alive.
func (d *DB) tryJobLock(ctx context.Context, id int64) (release func(), _ error) {
	if d.pool != nil {
		return d.TryLock(ctx, "job-"+strconv.FormatInt(id, 10))
	}
	if _, held := d.heldJobs.LoadOrStore(id, true); held {
		return nil, nil
	}
	return func() { d.heldJobs.Delete(id) }, nil
}

func (d *DB) tryFileLock(name string) (release func(), _ error) {
	lock, err := disk.TakeLock(d.path + "." + name + ".lock")
	if errors.Is(err, disk.ErrLocked) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	// If releasing fails, the lock still ends with the process.
	return func() { _ = lock.Release() }, nil
}

// tryAdvisoryLock returns the transaction that holds a PostgreSQL lock, or nil if
// another holds it. The lock belongs to a transaction and not to a session, so no
// failure can leave it behind on a pooled connection.
func (d *DB) tryAdvisoryLock(ctx context.Context, name string) (*sql.Tx, error) {
	// The transaction must last until the lock is released, even if the context ends first.
	tx, err := d.sql.BeginTx(context.WithoutCancel(ctx), nil)
	if err != nil {
		return nil, err
	}

	// The server ends a transaction that stays idle for lockLife, and so frees the lock of a frozen holder.
	const lock = `
		SELECT pg_try_advisory_xact_lock($1),
			set_config('idle_in_transaction_session_timeout', $2, true)`
	idleMillis := strconv.FormatInt(d.lockLife.Milliseconds(), 10)
	var (
		taken   bool
		setting string
	)
	err = tx.QueryRowContext(ctx, lock, advisoryKey(name), idleMillis).Scan(&taken, &setting)
	if err != nil || !taken {
		_ = tx.Rollback() // the query's error is the one to report
		return nil, err
	}
	return tx, nil
}

// advisoryKey turns a lock's name into the number by which PostgreSQL knows it.
func advisoryKey(name string) int64 {
	hash := fnv.New64a()
	_, _ = hash.Write([]byte("cairn " + name)) // writing to a hash cannot fail
	return int64(hash.Sum64())
}
