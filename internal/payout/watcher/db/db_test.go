package db

import (
	"context"
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

func open(t *testing.T, location string) *DB {
	t.Helper()
	d, err := Open(t.Context(), location, "regtest")
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, d.Close()) })
	return d
}

func TestMigrationsRunOnceAndRefuseWhatIsNotOurs(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		errs := make([]error, 3)
		var replicas sync.WaitGroup
		for i := range errs {
			replicas.Go(func() {
				d, err := Open(t.Context(), location, "regtest")
				if err != nil {
					errs[i] = err
					return
				}
				errs[i] = d.Close()
			})
		}
		replicas.Wait()
		require.NoError(t, errors.Join(errs...))

		_, err := Open(t.Context(), location, "mainnet")
		require.ErrorContains(t, err, "another Bitcoin network")
		_, err = open(t, location).sql.ExecContext(t.Context(), `UPDATE cairn_schema SET version = 999`)
		require.NoError(t, err)
		_, err = Open(t.Context(), location, "regtest")
		require.ErrorContains(t, err, "upgrade Cairn")
	})
}

func TestBadLocationsKeepTheirSecrets(t *testing.T) {
	for location, cause := range map[string]string{
		"postgres://me:hunter2%@127.0.0.1":                "URL is not valid",
		"postgres://me:hunter2@" + testkit.FreeAddress(t): "failed to connect",
		"mysql://me:hunter2@127.0.0.1":                    "must be a postgres:// URL",
		"host=x password=hunter2":                         "must be a postgres:// URL",
	} {
		_, err := Open(t.Context(), location, "regtest")
		require.ErrorContains(t, err, cause)
		require.NotContains(t, err.Error(), "hunter2")
	}
}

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

// watched is an address that would break any SQL that it was pasted into.
const watched = "it's; DROP TABLE payouts"

// addWatch watches the address watched from height 5, and returns its cursor.
func addWatch(t *testing.T, d *DB) Cursor {
	t.Helper()
	require.NoError(t, d.AddWatches(t.Context(), Watch{Address: watched, Borrower: "b", StartHeight: 5}))
	cursors, err := d.Cursors(t.Context())
	require.NoError(t, err)
	require.Len(t, cursors, 1)
	return cursors[0]
}

func TestRefusedBatchAddsNoWatch(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		d := open(t, location)
		addWatch(t, d)
		err := d.AddWatches(t.Context(), Watch{Address: "new", Borrower: "b"}, Watch{Address: watched, Borrower: "c"})
		require.ErrorIs(t, err, ErrWatchRefused)
		watches, err := d.Watches(t.Context(), 0, 10)
		require.NoError(t, err)
		require.Equal(t, []Watch{{Address: watched, Borrower: "b", StartHeight: 5, NextHeight: 5}}, watches)
	})
}

// leaseAll leases payouts a few at a time until it gets none, and returns their txids.
func leaseAll(ctx context.Context, d *DB) (txids []string, _ error) {
	for {
		leased, err := d.LeasePayouts(ctx, 5, time.Now().Add(time.Hour), 7)

		// PostgreSQL undoes one of two leases that lock rows in opposite orders. That one leases nothing.
		const deadlockDetected = "40P01"
		if failure, ok := errors.AsType[*pgconn.PgError](err); ok && failure.Code == deadlockDetected {
			continue
		}
		if err != nil || len(leased) == 0 {
			return txids, err
		}
		for _, p := range leased {
			txids = append(txids, p.TxID)
		}
	}
}

func TestEachPayoutIsLeasedToOneReplica(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		a, b := open(t, location), open(t, location)
		var (
			found []Record
			want  []string
		)
		for i := range 200 {
			txid := fmt.Sprint(i)
			found = append(found, Record{TxID: txid, Vout: math.MaxUint32, Address: watched, AmountSats: 21e14})
			want = append(want, txid)
		}
		require.NoError(t, a.RecordScan(t.Context(), addWatch(t, a), headers.Ref{Height: 5}, found, false))

		// A worker that loses a whole batch to another stops early, but the winner goes on.
		replicas := []*DB{a, a, b, b}
		leased := make([][]string, len(replicas))
		errs := make([]error, len(replicas))
		var workers sync.WaitGroup
		for i, d := range replicas {
			workers.Go(func() { leased[i], errs[i] = leaseAll(t.Context(), d) })
		}
		workers.Wait()
		require.NoError(t, errors.Join(errs...))
		require.ElementsMatch(t, want, slices.Concat(leased...))
	})
}

func TestScannedStoresTheGivenState(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		d := open(t, location)
		cursor := addWatch(t, d)

		// scan finds one payout for each given state, and returns the states that are stored.
		scan := func(given ...string) (stored []string) {
			var found []Record
			for vout, state := range given {
				found = append(found, Record{TxID: "t", Vout: uint32(vout), Address: watched, State: state})
			}
			require.NoError(t, d.RecordScan(t.Context(), cursor, headers.Ref{Height: 5}, found, false))
			records, err := d.Payouts(t.Context(), watched, 0, 10)
			require.NoError(t, err)
			for _, p := range records {
				stored = append(stored, p.State)
			}
			return stored
		}
		require.Equal(t, []string{"unprovable", "confirming"}, scan("unprovable", ""))

		require.NoError(t, d.Rewind(t.Context(), 5, false))
		require.Equal(t, []string{"confirming", "unprovable"}, scan("", "unprovable"), "on starting over")
	})
}

func TestEveryRecordNamesItsProfile(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		d := open(t, location)
		ctx := t.Context()
		later := time.Now().Add(time.Hour)
		found := []Record{{TxID: "t", Address: watched, Profile: "ignored"}}
		require.NoError(t, d.RecordScan(ctx, addWatch(t, d), headers.Ref{Height: 5}, found, true))

		payout, ok, err := d.Open(ctx, "t", 0)
		require.NoError(t, err)
		require.True(t, ok)
		require.Equal(t, "auto", payout.Profile)
		onlyThatPayout := func(records []Record, err error) {
			t.Helper()
			require.NoError(t, err)
			require.Equal(t, []Record{payout}, records)
		}
		onlyThatPayout(d.Payouts(ctx, watched, 0, 10))
		onlyThatPayout(d.OpenPayoutsOf(ctx, "t"))
		onlyThatPayout(d.LeasePayouts(ctx, 5, later, 10))

		payout.State = "submitted"
		require.NoError(t, d.Advance(ctx, payout, Due{At: later}, true))
		require.NoError(t, d.Rewind(ctx, 5, true))
		events, err := d.LeaseEvents(ctx, later, 10)
		require.NoError(t, err)
		require.Len(t, events, 3)
		for _, event := range events {
			require.Contains(t, event.Body, `"profile":"auto"`)
		}
	})
}
