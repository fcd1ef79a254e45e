// Package db keeps the watcher's state, in SQLite or PostgreSQL. Both run the
// same SQL.
package db

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"hash/fnv"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/jackc/pgx/v5/stdlib"
	_ "modernc.org/sqlite" // registers the driver

	"github.com/cairn-spv/cairn/internal/lockfile"
)

// postgresConnections leaves room for the locks, each of which holds a connection.
const postgresConnections = 16

// DB is an open database.
type DB struct {
	sql *sql.DB
	// Pool is nil for SQLite.
	Pool *pgxpool.Pool
	path string // of the SQLite file
}

// Open opens a postgres:// URL or the path of an SQLite file, and brings its
// schema up to date. network is recorded, since heights mean nothing on another.
func Open(ctx context.Context, location, network string) (_ *DB, err error) {
	d := &DB{}
	if strings.HasPrefix(location, "postgres://") || strings.HasPrefix(location, "postgresql://") {
		err = d.openPostgres(ctx, location)
	} else {
		err = d.openSQLite(strings.TrimPrefix(location, "sqlite:"))
	}
	if err != nil {
		return nil, fmt.Errorf("open the database: %w", err)
	}
	if err := d.migrate(ctx, network); err != nil {
		return nil, errors.Join(fmt.Errorf("open the database: %w", err), d.Close())
	}
	return d, nil
}

func (d *DB) openPostgres(ctx context.Context, location string) error {
	config, err := pgxpool.ParseConfig(location)
	if err != nil { // its error quotes the URL
		return errors.New("the PostgreSQL URL is not valid; write special characters in a password as %XX")
	}
	config.MaxConns = max(config.MaxConns, postgresConnections)
	if d.Pool, err = pgxpool.NewWithConfig(ctx, config); err == nil {
		d.sql = stdlib.OpenDBFromPool(d.Pool)
	}
	return err
}

func (d *DB) openSQLite(path string) (err error) {
	if strings.Contains(path, "://") || strings.Contains(path, "password=") {
		return errors.New("it must be a postgres:// URL or the path of an SQLite file")
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	d.path = path
	// An immediate transaction takes the write lock at once, and so waits for it instead of failing half-way.
	d.sql, err = sql.Open("sqlite", "file:"+(&url.URL{Path: filepath.ToSlash(path)}).EscapedPath()+
		"?_txlock=immediate&_pragma=busy_timeout(30000)&_pragma=journal_mode(WAL)&_pragma=synchronous(FULL)")
	if err == nil {
		d.sql.SetMaxOpenConns(4)
	}
	return err
}

// Close closes the database.
func (d *DB) Close() error {
	err := d.sql.Close()
	if d.Pool != nil {
		d.Pool.Close()
	}
	return err
}

// Ping checks that the database answers.
func (d *DB) Ping(ctx context.Context) error { return d.sql.PingContext(ctx) }

// TryLock takes a lock that all users of the database share, if it is free.
// It ends when its holder dies. release is nil if another holds it.
func (d *DB) TryLock(ctx context.Context, name string) (release func(), _ error) {
	if d.Pool == nil {
		lock, err := lockfile.Take(d.path + "." + name + ".lock")
		if errors.Is(err, lockfile.ErrHeld) {
			return nil, nil
		} else if err != nil {
			return nil, err
		}
		return func() { _ = lock.Release() }, nil // it ends with the process in any case
	}
	// The lock lasts as long as a transaction, so no failure can leave it behind on a pooled connection.
	tx, err := d.sql.BeginTx(context.WithoutCancel(ctx), nil)
	if err != nil {
		return nil, err
	}
	release = func() { _ = tx.Rollback() }
	key := fnv.New64a()
	_, _ = key.Write([]byte("cairn " + name))
	var taken bool
	if err := tx.QueryRowContext(ctx, `SELECT pg_try_advisory_xact_lock($1)`, int64(key.Sum64())).Scan(&taken); err != nil || !taken {
		release()
		return nil, err
	}
	return release, nil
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

// txn runs statements until one fails.
type txn struct {
	*sql.Tx
	err error
}

// exec returns how many rows changed.
func (t *txn) exec(ctx context.Context, query string, args ...any) (changed int64) {
	if t.err == nil {
		var result sql.Result
		if result, t.err = t.ExecContext(ctx, query, args...); t.err == nil {
			changed, t.err = result.RowsAffected()
		}
	}
	return changed
}

func (t *txn) number(ctx context.Context, query string, args ...any) (n int64) {
	if t.err == nil {
		t.err = t.QueryRowContext(ctx, query, args...).Scan(&n)
	}
	return n
}

func (d *DB) transact(ctx context.Context, work func(t *txn)) error {
	tx, err := d.sql.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	t := &txn{Tx: tx}
	if work(t); t.err != nil {
		_ = tx.Rollback() // the statement's error is the one to report
		return t.err
	}
	return tx.Commit()
}

type querier interface {
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
}

// list runs a query. fields gives the places in a T for a row's columns.
func list[T any](ctx context.Context, q querier, fields func(*T) []any, query string, args ...any) ([]T, error) {
	rows, err := q.QueryContext(ctx, query, args...)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	all := []T{}
	for rows.Next() {
		var item T
		if err := rows.Scan(fields(&item)...); err != nil {
			return nil, err
		}
		all = append(all, item)
	}
	return all, rows.Err()
}
