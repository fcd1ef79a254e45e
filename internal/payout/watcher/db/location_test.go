package db

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestLocations(t *testing.T) {
	folder := t.TempDir()
	t.Chdir(t.TempDir())
	released := filepath.Join(folder, "released.db")
	require.NoError(t, os.WriteFile(released, nil, 0o600))
	for text, want := range map[string]location{
		"x.db":                           {sqlitePath: "x.db"},
		"sqlite:x.db":                    {sqlitePath: "x.db"},
		"sqlite:///./x.db":               {sqlitePath: "./x.db"},
		"sqlite:///x.db":                 {sqlitePath: "x.db"},
		"sqlite+aiosqlite:///new/x.db":   {sqlitePath: "new/x.db"},
		"sqlite:///" + folder + "/x.db":  {sqlitePath: folder + "/x.db"},
		"sqlite://" + released:           {sqlitePath: released},
		"sqlite://" + folder + "/x.db":   {sqlitePath: folder + "/x.db"},
		"postgresql+psycopg2://me@db/at": {postgresURL: "postgres://me@db/at"},
	} {
		got, err := parseLocation(text)
		require.NoError(t, err, text)
		require.Equal(t, want, got, text)
	}
	for _, text := range []string{"sqlite://", "sqlite:///:memory:", ":memory:"} {
		_, err := parseLocation(text)
		require.ErrorContains(t, err, "needs a file", text)
	}
}

func FuzzLocation(f *testing.F) {
	for _, seed := range []string{"sqlite:///./x.db", "postgresql+x://a:b@c/d", "mysql://a:b@c", "host=a password=b"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if at, err := parseLocation(text); err == nil {
			require.NotEqual(t, at.postgresURL == "", at.sqlitePath == "")
			require.NotContains(t, at.sqlitePath, "://")
			require.NotContains(t, at.sqlitePath, "password=")
		}
	})
}
