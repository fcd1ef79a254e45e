// Package db keeps the watcher's state, in SQLite or PostgreSQL. Both run the
// same SQL.
package db

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/jackc/pgx/v5/stdlib"
	_ "modernc.org/sqlite" // registers the driver
)

// postgresConnections leaves room for the locks, each of which holds a connection.
const postgresConnections = 16

// DB is an open database.
type DB struct {
	sql *sql.DB
	// Pool is nil for SQLite.
	Pool *pgxpool.Pool
	path string // of the SQLite file
	// lockLife is how long a silent holder keeps a PostgreSQL lock.
	lockLife time.Duration
}

// Open opens a postgres:// URL or the path of an SQLite file, and brings its
// schema up to date. network is recorded, since heights mean nothing on another.
func Open(ctx context.Context, location, network string) (_ *DB, err error) {
	d := &DB{lockLife: time.Minute}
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
