package testkit

import (
	"cmp"
	"context"
	"crypto/rand"
	"fmt"
	"net/url"
	"os"
	"os/exec"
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

// PgBouncer returns the URL of a new database behind PgBouncer in transaction mode.
func PgBouncer(t testing.TB) string {
	t.Helper()
	u, err := url.Parse(Postgres(t))
	require.NoError(t, err)
	program, err := exec.LookPath("pgbouncer")
	if err != nil {
		program, err = exec.LookPath("/usr/sbin/pgbouncer")
	}
	Need(t, err == nil, "pgbouncer")

	address := FreeAddress(t)
	_, port, _ := strings.Cut(address, ":")
	password, _ := u.User.Password()
	settings := fmt.Sprintf(`[databases]
* = host=%s port=%s user=%s password='%s'
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = %s
unix_socket_dir =
auth_type = any
pool_mode = transaction
`, u.Hostname(), cmp.Or(u.Port(), "5432"), u.User.Username(), password, port)
	if os.Getuid() == 0 {
		settings += "user = nobody\n" // it refuses to run as root
	}
	path := filepath.Join(t.TempDir(), "pgbouncer.ini")
	require.NoError(t, os.WriteFile(path, []byte(strings.Replace(settings, " password=''", "", 1)), 0o600))
	pooler := Start(t, nil, program, path)
	Await(t, "PgBouncer", func() bool {
		return strings.Contains(pooler.Stderr.String(), "process up") || !pooler.Running()
	})
	require.True(t, pooler.Running(), pooler.Stderr.String())
	u.Host, u.RawQuery = address, "sslmode=disable"
	return u.String()
}
