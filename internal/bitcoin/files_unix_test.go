//go:build unix

package bitcoin_test

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
)

func TestOptionThatNamesNoSmallFileIsRefused(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	large, pipe := filepath.Join(dir, "large"), filepath.Join(dir, "pipe")
	require.NoError(t, os.WriteFile(large, make([]byte, 2<<20), 0o600))
	require.NoError(t, syscall.Mkfifo(pipe, 0o600))
	for _, test := range []struct{ path, cause string }{
		{large, "over the limit"},
		{os.DevNull, "not a regular file"},
		{dir, "not a regular file"},
		{pipe, "not a regular file"},
	} {
		_, err := bitcoin.OpenSources([]string{"https://127.0.0.1:1?cert=" + test.path}, headers.Regtest)
		require.ErrorContains(t, err, test.cause)
		err = headersError(t.Context(), open(t, headers.Regtest, "http://127.0.0.1:1?cookie="+test.path)[0])
		require.ErrorContains(t, err, test.cause)
		require.NotContains(t, err.Error(), "is the node running")
	}
}
