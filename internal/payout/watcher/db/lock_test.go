package db

import (
	"context"
	"path/filepath"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// isFree reports whether a lock can be taken, and leaves it as it was.
func isFree(t *testing.T, d *DB, name string) bool {
	t.Helper()
	release, err := d.TryLock(t.Context(), name)
	require.NoError(t, err)
	if release == nil {
		return false
	}
	release()
	return true
}

func TestLockGoesToOneReplica(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		a, b := open(t, location), open(t, location)
		release, err := a.TryLock(t.Context(), "x")
		require.NoError(t, err)
		require.NotNil(t, release)
		require.False(t, isFree(t, b, "x"))
		require.True(t, isFree(t, b, "y"))
		release()

		release, err = b.Lock(t.Context(), "x")
		require.NoError(t, err)
		defer release()
		require.False(t, isFree(t, a, "x"))
	})
}

// Lock polls in the same way on both databases. Only SQLite, which needs no socket, runs on synctest's clock.
func TestLockWaitsUntilItIsFreeOrTheContextEnds(t *testing.T) {
	d := open(t, filepath.Join(t.TempDir(), "watcher.db"))
	synctest.Test(t, func(t *testing.T) {
		first, err := d.Lock(t.Context(), "x")
		require.NoError(t, err)
		began := time.Now()
		time.AfterFunc(2*time.Second, first)

		impatient, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		_, err = d.Lock(impatient, "x")
		require.ErrorIs(t, err, context.DeadlineExceeded)

		second, err := d.Lock(t.Context(), "x")
		require.NoError(t, err)
		defer second()
		require.WithinRange(t, time.Now(), began.Add(2*time.Second), began.Add(2*time.Second+longestLockPoll))
	})
}

// This takes real time, because it is the server's clock that ends a lock.
func TestAFrozenHolderLosesItsLockAndALiveOneKeepsIt(t *testing.T) {
	t.Parallel()
	d := open(t, testkit.Postgres(t))
	d.lockLife = 10 * time.Second

	// The live lock is the older one, so without its heartbeat it would end first.
	releaseLive, err := d.Lock(t.Context(), "live")
	require.NoError(t, err)
	defer releaseLive()
	frozen, err := d.tryAdvisoryLock(t.Context(), "frozen")
	require.NoError(t, err)
	require.NotNil(t, frozen)

	require.False(t, isFree(t, d, "frozen"))
	testkit.Await(t, "the frozen holder's lock", func() bool { return isFree(t, d, "frozen") })
	require.False(t, isFree(t, d, "live"))
	require.Error(t, frozen.Commit())
}
