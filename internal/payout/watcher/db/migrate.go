package db

import (
	"context"
	"embed"
	"fmt"
	"io/fs"
	"log/slog"

	"github.com/riverqueue/river/riverdriver/riverpgxv5"
	"github.com/riverqueue/river/rivermigrate"
)

// The files run in the order of their names, and a file's number is the
// schema's version after it. One that has been released never changes.
//
//go:embed migrations/*.sql
var migrations embed.FS

// migrate brings the schema up to date. Replicas that start together take turns.
func (d *DB) migrate(ctx context.Context, network string) error {
	release, err := d.Lock(ctx, "migrate")
	if err != nil {
		return err
	}
	defer release()
	if err := d.migrateSchema(ctx, network); err != nil {
		return err
	}
	if d.Pool == nil {
		return nil
	}
	return d.migrateJobQueue(ctx)
}

// migrateSchema runs the files that the database has not seen, all in one transaction.
func (d *DB) migrateSchema(ctx context.Context, network string) error {
	const (
		createTable = `CREATE TABLE IF NOT EXISTS cairn_schema (version BIGINT NOT NULL, network TEXT NOT NULL)`
		insertOnce  = `
			INSERT INTO cairn_schema
			SELECT 0, CAST($1 AS TEXT)
			WHERE NOT EXISTS (SELECT 1 FROM cairn_schema)`
	)
	files, err := fs.Glob(migrations, "migrations/*.sql")
	if err != nil {
		return err
	}
	return d.transact(ctx, func(t *txn) {
		t.exec(ctx, createTable)
		t.exec(ctx, insertOnce, network)

		version := int(t.queryInt(ctx, `SELECT version FROM cairn_schema`))
		if version > len(files) {
			t.err = fmt.Errorf("its schema has version %d, and this version of Cairn knows %d: upgrade Cairn",
				version, len(files))
			return
		}
		if t.queryInt(ctx, `SELECT COUNT(*) FROM cairn_schema WHERE network <> $1`, network) > 0 {
			t.err = fmt.Errorf("it belongs to another Bitcoin network than %s", network)
			return
		}

		for _, name := range files[version:] {
			script, _ := migrations.ReadFile(name) // Glob has just listed it
			t.exec(ctx, string(script))
		}
		t.exec(ctx, `UPDATE cairn_schema SET version = $1`, len(files))
	})
}

// migrateJobQueue brings the tables of River, the job queue on PostgreSQL, up to date.
func (d *DB) migrateJobQueue(ctx context.Context) error {
	config := &rivermigrate.Config{Logger: slog.New(slog.DiscardHandler)}
	migrator, err := rivermigrate.New(riverpgxv5.New(d.Pool), config)
	if err != nil {
		return err
	}
	_, err = migrator.Migrate(ctx, rivermigrate.DirectionUp, nil)
	return err
}
