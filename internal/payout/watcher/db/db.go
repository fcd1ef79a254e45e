// Package db keeps the watcher's state, in SQLite or PostgreSQL: the watched
// addresses, how far each has been scanned, their payouts, and River's queue of
// the work to be done. Both databases run the same SQL, and several replicas of
// the watcher may share one.
package db

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"log/slog"
	"net/url"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver"
	"github.com/riverqueue/river/riverdriver/riverdatabasesql"
	"github.com/riverqueue/river/riverdriver/riversqlite"
	_ "modernc.org/sqlite" // registers the driver
)

// postgresConnections leaves room for the locks, each of which holds a connection.
const postgresConnections = 20

const sqliteConnections = 4

// sqliteOptions makes each commit durable. It also makes a transaction take the
// write lock when it begins, so that it waits for the lock and cannot fail half-way.
const sqliteOptions = "_txlock=immediate" +
	"&_pragma=busy_timeout(30000)" +
	"&_pragma=journal_mode(WAL)" +
	"&_pragma=synchronous(FULL)"

// DB is an open database.
type DB struct {
	// Notify has each change of a payout's state queue a webhook call.
	Notify bool

	sql    *sql.DB
	pool   *pgxpool.Pool // nil for SQLite
	path   string        // of the SQLite file
	driver riverdriver.Driver[*sql.Tx]
	// jobs only inserts and lists them. A [Queue] works on them.
	jobs *river.Client[*sql.Tx]
	// lockLife is how long PostgreSQL lets a holder keep a lock without a heartbeat.
	lockLife time.Duration
	// heldJobs stands in for their locks on SQLite, where each would leave a file behind.
	heldJobs sync.Map
}

// Open opens a postgres:// URL or an SQLite file, and brings its schema up to
// date. It refuses a database that was made for another Bitcoin network, whose
// heights and addresses would mean nothing on this one.
func Open(ctx context.Context, text, network string) (*DB, error) {
	at, err := parseLocation(text)
	if err == nil && at.sqlitePath != "" {
		err = os.MkdirAll(filepath.Dir(at.sqlitePath), 0o700)
	}
	if err != nil {
		return nil, fmt.Errorf("open the database: %w", err)
	}
	d, err := connect(ctx, at, sqliteOptions)
	if err != nil {
		return nil, fmt.Errorf("open the database: %w", err)
	}
	if err := d.migrate(ctx, network); err != nil {
		return nil, errors.Join(fmt.Errorf("open the database: %w", explainDamage(err)), d.Close())
	}
	return d, nil
}

// connect prepares connections, and makes none yet.
func connect(ctx context.Context, at location, sqliteOptions string) (d *DB, err error) {
	d = &DB{path: at.sqlitePath, lockLife: time.Minute}
	if at.postgresURL != "" {
		err = d.connectPostgres(ctx, at.postgresURL)
	} else {
		err = d.connectSQLite(sqliteOptions)
	}
	if err != nil {
		return nil, err
	}
	d.jobs, err = river.NewClient(d.driver, &river.Config{Logger: discard()})
	return d, err
}

// discard is River's log. The watcher's own steps report a database that fails.
func discard() *slog.Logger { return slog.New(slog.DiscardHandler) }

// connectPostgres keeps nothing in a session, neither named statements nor
// LISTEN, so that it works through PgBouncer in transaction mode.
func (d *DB) connectPostgres(ctx context.Context, text string) error {
	config, err := pgxpool.ParseConfig(text)
	if err != nil {
		// The parser's error is dropped because it quotes the URL, password included.
		return errors.New("the PostgreSQL URL is not valid; write special characters in a password as %XX")
	}
	config.MaxConns = max(config.MaxConns, postgresConnections)
	if config.ConnConfig.DefaultQueryExecMode == pgx.QueryExecModeCacheStatement {
		config.ConnConfig.DefaultQueryExecMode = pgx.QueryExecModeCacheDescribe
	}
	if d.pool, err = pgxpool.NewWithConfig(ctx, config); err != nil {
		return err
	}
	d.sql = stdlib.OpenDBFromPool(d.pool)
	d.driver = riverdatabasesql.New(d.sql)
	return nil
}

func (d *DB) connectSQLite(options string) (err error) {
	file := url.URL{Path: filepath.ToSlash(filepath.Clean(d.path))}
	if d.sql, err = sql.Open("sqlite", "file:"+file.EscapedPath()+"?"+options); err != nil {
		return err
	}
	d.sql.SetMaxOpenConns(sqliteConnections)
	d.sql.SetMaxIdleConns(sqliteConnections)
	d.driver = riversqlite.New(d.sql)
	return nil
}

// Close closes the database.
func (d *DB) Close() error {
	err := d.sql.Close()
	if d.pool != nil {
		d.pool.Close()
	}
	return err
}
