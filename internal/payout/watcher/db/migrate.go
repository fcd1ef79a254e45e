package db

import (
	"context"
	"database/sql"
	"embed"
	"fmt"

	"github.com/riverqueue/river/rivermigrate"
)

// A file that has been released never changes.
//
//go:embed migrations/*.sql
var migrationFiles embed.FS

// migration takes the schema from one version to the next.
type migration struct {
	file string
	// before, if set, does what SQL cannot.
	before func(*txn, context.Context)
}

// migrations returns them in order. The schema's version is the number that have run.
func migrations() []migration {
	return []migration{
		{file: "0001_watcher.sql"},
		{file: "0002_waits.sql", before: (*txn).queueUnsentEvents},
	}
}

// migrate brings the schema up to date. Replicas that start together take turns.
func (d *DB) migrate(ctx context.Context, network string) error {
	const (
		createTable = `CREATE TABLE IF NOT EXISTS cairn_schema (version BIGINT NOT NULL, network TEXT NOT NULL)`
		insertOnce  = `
			INSERT INTO cairn_schema
			SELECT 0, CAST($1 AS TEXT)
			WHERE NOT EXISTS (SELECT 1 FROM cairn_schema)`
	)
	release, err := d.Lock(ctx, "migrate")
	if err != nil {
		return err
	}
	defer release()
	if err := d.transact(ctx, func(t *txn) {
		t.exec(ctx, createTable)
		t.exec(ctx, insertOnce, network)
	}); err != nil {
		return err
	}
	version, err := readVersion(ctx, d.sql, network)
	if err != nil {
		return err
	}
	if err := d.migrateQueue(ctx); err != nil {
		return err
	}
	return d.transact(ctx, func(t *txn) {
		for _, m := range migrations()[version:] {
			if m.before != nil {
				m.before(t, ctx)
			}
			script, _ := migrationFiles.ReadFile("migrations/" + m.file) // every test that opens a database reads it
			t.exec(ctx, string(script))
		}
		t.exec(ctx, `UPDATE cairn_schema SET version = $1 WHERE version < $1`, len(migrations()))
	})
}

// readVersion returns the version of a schema that can be migrated, and is for a network.
func readVersion(ctx context.Context, handle *sql.DB, network string) (version int, _ error) {
	var stored string
	err := handle.QueryRowContext(ctx, `SELECT version, network FROM cairn_schema`).Scan(&version, &stored)
	switch known := len(migrations()); {
	case err != nil:
		return 0, fmt.Errorf("read its schema's version: %w", err)
	case version < 0:
		return 0, fmt.Errorf("%w (its schema has version %d, which no Cairn writes)", ErrDamaged, version)
	case version > known:
		return 0, fmt.Errorf("its schema has version %d, and this version of Cairn knows %d: upgrade Cairn",
			version, known)
	case stored != network:
		return 0, fmt.Errorf("it belongs to another Bitcoin network than %s: see --network and --database", network)
	}
	return version, nil
}

// migrateQueue brings River's tables up to date.
func (d *DB) migrateQueue(ctx context.Context) error {
	migrator, err := rivermigrate.New(d.driver, &rivermigrate.Config{Logger: discard()})
	if err != nil {
		return err
	}
	_, err = migrator.Migrate(ctx, rivermigrate.DirectionUp, nil)
	return err
}

// queueUnsentEvents moves the webhook calls of version 1 from their table to the queue.
func (t *txn) queueUnsentEvents(ctx context.Context) {
	fields := func(job *webhookJob) []any { return []any{&job.Body} }
	for _, job := range collect(ctx, t, fields, `SELECT body FROM events ORDER BY created_at`) {
		t.enqueue(ctx, job)
	}
}
