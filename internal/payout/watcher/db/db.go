// Package db keeps the watcher's state, in SQLite or PostgreSQL: the watched
// addresses, how far each has been scanned, their payouts, and the webhook calls
// still to be made. Both databases run the same SQL, and several replicas of the
// watcher may share one.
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

const sqliteConnections = 4

// sqliteOptions makes each commit durable. It also makes a transaction take the
// write lock when it begins, so that it waits for the lock and cannot fail half-way.
const sqliteOptions = "_txlock=immediate" +
	"&_pragma=busy_timeout(30000)" +
	"&_pragma=journal_mode(WAL)" +
	"&_pragma=synchronous(FULL)"

// DB is an open database.
type DB struct {
	sql *sql.DB
	// Pool is nil for SQLite.
	Pool *pgxpool.Pool
	path string // of the SQLite file
	// lockLife is how long PostgreSQL lets a holder keep a lock without a heartbeat.
	lockLife time.Duration
}

// Open opens a postgres:// URL or the path of an SQLite file, and brings its
// schema up to date. It refuses a database that was made for another Bitcoin
// network, whose heights and addresses would mean nothing on this one.
func Open(ctx context.Context, location, network string) (*DB, error) {
	d := &DB{lockLife: time.Minute}
	var err error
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
	if err != nil {
		// The parser's error is dropped because it quotes the URL, password included.
		return errors.New("the PostgreSQL URL is not valid; write special characters in a password as %XX")
	}
	config.MaxConns = max(config.MaxConns, postgresConnections)
	d.Pool, err = pgxpool.NewWithConfig(ctx, config)
	if err != nil {
		return err
	}
	d.sql = stdlib.OpenDBFromPool(d.Pool)
	return nil
}

func (d *DB) openSQLite(path string) error {
	// Another database's connection string must not become a file's name, which errors would quote.
	if strings.Contains(path, "://") || strings.Contains(path, "password=") {
		return errors.New("it must be a postgres:// URL or the path of an SQLite file")
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	file := url.URL{Path: filepath.ToSlash(path)}
	handle, err := sql.Open("sqlite", "file:"+file.EscapedPath()+"?"+sqliteOptions)
	if err != nil {
		return err
	}
	handle.SetMaxOpenConns(sqliteConnections)
	d.sql = handle
	d.path = path
	return nil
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
