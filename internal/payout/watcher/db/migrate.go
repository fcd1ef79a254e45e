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

func (d *DB) migrate(ctx context.Context, network string) error {
	release, err := d.Lock(ctx, "migrate")
	if err != nil {
		return err
	}
	defer release()
	files, err := fs.Glob(migrations, "migrations/*.sql")
	if err != nil {
		return err
	}
	err = d.transact(ctx, func(t *txn) {
		t.exec(ctx, `CREATE TABLE IF NOT EXISTS cairn_schema (version BIGINT NOT NULL, network TEXT NOT NULL)`)
		t.exec(ctx, `INSERT INTO cairn_schema SELECT 0, CAST($1 AS TEXT) WHERE NOT EXISTS (SELECT 1 FROM cairn_schema)`, network)
		version := int(t.number(ctx, `SELECT version FROM cairn_schema`))
		switch other := t.number(ctx, `SELECT COUNT(*) FROM cairn_schema WHERE network <> $1`, network); {
		case version > len(files):
			t.err = fmt.Errorf("its schema has version %d, and this version of Cairn knows %d: upgrade Cairn", version, len(files))
			return
		case other > 0:
			t.err = fmt.Errorf("it belongs to another Bitcoin network than %s", network)
			return
		}
		for _, name := range files[version:] {
			script, _ := migrations.ReadFile(name) // Glob has just listed it
			t.exec(ctx, string(script))
		}
		t.exec(ctx, `UPDATE cairn_schema SET version = $1`, len(files))
	})
	if err != nil || d.Pool == nil {
		return err
	}
	migrator, err := rivermigrate.New(riverpgxv5.New(d.Pool), &rivermigrate.Config{Logger: slog.New(slog.DiscardHandler)})
	if err == nil {
		_, err = migrator.Migrate(ctx, rivermigrate.DirectionUp, nil)
	}
	return err
}
