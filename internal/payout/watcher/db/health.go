package db

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"

	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/internal/web/diagnosis"
)

// readOnly opens an SQLite file that exists, and changes nothing in it.
const readOnly = "mode=ro&_pragma=busy_timeout(5000)"

// ErrDamaged means that an SQLite file is not what was written to it.
var ErrDamaged = errors.New("the database is damaged: restore it from a backup, or remove it and add the watches again")

// explainDamage adds [ErrDamaged] to an error that shows it.
func explainDamage(err error) error {
	if failure, ok := errors.AsType[*sqlite.Error](err); ok {
		if kind := failure.Code() & 0xff; kind == sqlite3.SQLITE_CORRUPT || kind == sqlite3.SQLITE_NOTADB {
			return fmt.Errorf("%w (%w)", ErrDamaged, err)
		}
	}
	return err
}

// Ping checks that the database has this version's tables, and takes writes.
func (d *DB) Ping(ctx context.Context) error {
	const touchNothing = `
		DELETE FROM payouts WHERE txid = ''
			AND EXISTS (SELECT 1 FROM watches, cursors, marks, progress, spending, river_job)`
	_, err := d.sql.ExecContext(ctx, touchNothing)
	return explainDamage(err)
}

// Verify reads the whole of an SQLite file, and fails with [ErrDamaged] if it is not sound.
// It uses a new connection, since an old one has the pages in memory. PostgreSQL looks after its own files.
func (d *DB) Verify(ctx context.Context) error {
	if d.pool != nil {
		return nil
	}
	if _, err := os.Stat(d.path); errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%w (its file is gone)", ErrDamaged)
	}
	fresh, err := connect(ctx, location{sqlitePath: d.path}, readOnly)
	if err != nil {
		return err
	}
	defer fresh.Close()
	var verdict string
	if err := fresh.sql.QueryRowContext(ctx, `PRAGMA quick_check(1)`).Scan(&verdict); err != nil {
		return explainDamage(err)
	}
	if verdict != "ok" {
		return fmt.Errorf("%w (%s)", ErrDamaged, web.Excerpt(verdict))
	}
	return nil
}

// Diagnose checks the database that [Open] would open, and neither creates nor migrates it.
func Diagnose(ctx context.Context, text, network string) (report diagnosis.Report) {
	const subject = "database"
	found, err := inspect(ctx, text, network)
	if err != nil {
		report.Fail(subject, "%v", explainDamage(err))
	} else {
		report.OK(subject, "%s", found)
	}
	return report
}

// inspect says what a database holds, or why it cannot be used.
func inspect(ctx context.Context, text, network string) (string, error) {
	const isNew = "it is new, and the first command that opens it sets it up"
	at, err := parseLocation(text)
	if err != nil {
		return "", err
	}
	hasSchema := `SELECT COUNT(*) FROM pg_class WHERE oid = to_regclass('cairn_schema')`
	if at.sqlitePath != "" {
		hasSchema = `SELECT COUNT(*) FROM sqlite_master WHERE name = 'cairn_schema'`
		file, err := os.OpenFile(at.sqlitePath, os.O_RDWR, 0)
		if errors.Is(err, fs.ErrNotExist) {
			return at.sqlitePath + ": " + isNew, nil
		} else if err != nil {
			return "", fmt.Errorf("%w: name a file that this user may write", err)
		}
		_ = file.Close() // nothing was written
	}
	d, err := connect(ctx, at, readOnly)
	if err != nil {
		return "", err
	}
	defer d.Close()
	if err := d.Verify(ctx); err != nil {
		return "", err
	}
	var tables, watches int
	if err := d.sql.QueryRowContext(ctx, hasSchema).Scan(&tables); err != nil {
		return "", fmt.Errorf("%w: check --database, and that the server runs", err)
	}
	if d.pool != nil {
		var mode string
		if err := d.sql.QueryRowContext(ctx, `SHOW transaction_read_only`).Scan(&mode); err != nil || mode == "on" {
			return "", errors.Join(errors.New("it takes no writes: name the primary server"), err)
		}
	}
	if tables == 0 {
		return isNew, nil
	}
	if _, err := readVersion(ctx, d.sql, network); err != nil {
		return "", err
	}
	err = d.sql.QueryRowContext(ctx, `SELECT COUNT(*) FROM watches`).Scan(&watches)
	return fmt.Sprintf("it is sound; watched addresses: %d", watches), err
}
