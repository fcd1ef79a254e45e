package testkit

import (
	"context"
	"crypto/rand"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"
)

// Postgres returns the URL of a new database, on the server that CAIRNTEST_POSTGRES names.
func Postgres(t testing.TB) string {
	t.Helper()
	server := os.Getenv("CAIRNTEST_POSTGRES")
	Need(t, server != "", "a PostgreSQL server's URL in CAIRNTEST_POSTGRES")
	name := "cairn_" + strings.ToLower(rand.Text())
	run := func(ctx context.Context, statement string) {
		conn, err := pgx.Connect(ctx, server)
		require.NoError(t, err)
		defer conn.Close(ctx)
		_, err = conn.Exec(ctx, statement)
		require.NoError(t, err)
	}
	run(t.Context(), "CREATE DATABASE "+name)
	t.Cleanup(func() { run(context.Background(), "DROP DATABASE "+name+" WITH (FORCE)") })
	u, err := url.Parse(server)
	require.NoError(t, err)
	u.Path = name
	return u.String()
}

// OnEachDatabase runs a test on SQLite and on PostgreSQL, with the location of an empty database.
func OnEachDatabase(t *testing.T, test func(t *testing.T, location string)) {
	t.Parallel()
	t.Run("sqlite", func(t *testing.T) {
		t.Parallel()
		// The folder's name has characters that SQLite's URLs must escape.
		test(t, filepath.Join(t.TempDir(), "a folder?", "watcher.db"))
	})
	t.Run("postgres", func(t *testing.T) {
		t.Parallel()
		test(t, Postgres(t))
	})
}
