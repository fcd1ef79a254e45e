package watcher_test

import (
	"bytes"
	"errors"
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
)

func TestADatabaseThatIsDamagedUnderAnIdleWatcherIsNotReady(t *testing.T) {
	t.Parallel()
	path := sqlite(t)
	first, err := db.Open(t.Context(), path, "regtest")
	require.NoError(t, err)
	require.NoError(t, first.Close()) // this moves the tables from the log to the file
	s := start(t, path)
	require.NoError(t, s.Ready(t.Context()))

	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	require.NoError(t, err)
	const page = 4096
	_, err = file.WriteAt(bytes.Repeat([]byte{0xee}, 8*page), 2*page)
	require.NoError(t, errors.Join(err, file.Close()))
	testkit.Await(t, "the damage to show", func() bool { return errors.Is(s.Ready(t.Context()), db.ErrDamaged) })
}

func TestAKeyWithoutGasIsNotReadyBeforeThereIsAnythingToSend(t *testing.T) {
	t.Parallel()
	s := start(t, sqlite(t), func(w *watcher.Watcher) { w.Sender.Key = evmkit.Key(200) })
	require.ErrorContains(t, s.Ready(t.Context()), "gas")
}
