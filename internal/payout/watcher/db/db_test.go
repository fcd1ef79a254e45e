package db

import (
	"errors"
	"math"
	"os"
	"path/filepath"
	"sync"
	"testing"
	"time"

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

// unmigrated connects to a database as it is.
func unmigrated(t *testing.T, location string) *DB {
	t.Helper()
	at, err := parseLocation(location)
	require.NoError(t, err)
	require.NoError(t, os.MkdirAll(filepath.Dir(at.sqlitePath), 0o700))
	d, err := connect(t.Context(), at, sqliteOptions)
	require.NoError(t, err)
	return d
}

func exec(t *testing.T, d *DB, statement string, args ...any) {
	t.Helper()
	_, err := d.sql.ExecContext(t.Context(), statement, args...)
	require.NoError(t, err)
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
		d := open(t, location)
		for version, cause := range map[int]string{999: "upgrade Cairn", -1: "version -1, which no Cairn writes"} {
			exec(t, d, `UPDATE cairn_schema SET version = $1`, version)
			_, err = Open(t.Context(), location, "regtest")
			require.ErrorContains(t, err, cause)
			require.Contains(t, Diagnose(t.Context(), location, "regtest")[0].Message, cause)
		}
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
			require.NoError(t, d.RecordScan(t.Context(), cursor, headers.Ref{Height: 5}, found))
			records, err := d.Payouts(t.Context(), watched, 0, 10)
			require.NoError(t, err)
			for _, p := range records {
				stored = append(stored, p.State)
			}
			return stored
		}
		require.Equal(t, []string{"unprovable", "confirming"}, scan("unprovable", ""))

		require.NoError(t, d.Rewind(t.Context(), 5))
		require.Equal(t, []string{"confirming", "unprovable"}, scan("", "unprovable"), "on starting over")
	})
}

// scanOne records a payout in block 5, and returns it as it is to be examined.
func scanOne(t *testing.T, d *DB) Entry {
	t.Helper()
	found := []Record{{TxID: "t", Vout: math.MaxUint32, Address: watched, AmountSats: 21e14}}
	require.NoError(t, d.RecordScan(t.Context(), addWatch(t, d), headers.Ref{Height: 5}, found))
	entries, err := d.Unexamined(t.Context(), 5)
	require.NoError(t, err)
	require.Len(t, entries, 1)
	return entries[0]
}

func TestAnExaminationThatAnEventHasOvertakenIsNotStored(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		d := open(t, location)
		entry := scanOne(t, d)
		require.NoError(t, d.Wake(t.Context(), Changes{Borrowers: []string{entry.Borrower}}))
		entry.State, entry.Wait = "provable", Wait{For: Registration}
		require.NoError(t, d.Store(t.Context(), entry))
		counts, err := d.Counts(t.Context())
		require.NoError(t, err)
		require.Equal(t, []Count{{"confirming", Examination, 1}}, counts)
	})
}

func TestSpentGasCountsForADayFromNoLaterThanNow(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		d := open(t, location)
		for gas, age := range map[int]time.Duration{1: 25 * time.Hour, 10: 23 * time.Hour, 100: -1000 * time.Hour} {
			exec(t, d, `INSERT INTO spending VALUES ($1, $2, $3)`, age.String(), time.Now().Add(-age).UnixMilli(), gas)
		}
		spent, err := d.GasSpent(t.Context())
		require.NoError(t, err)
		require.EqualValues(t, 110, spent)

		exec(t, d, `UPDATE spending SET spent_at = spent_at - $1`, (budgetPeriod + time.Minute).Milliseconds())
		spent, err = d.GasSpent(t.Context())
		require.NoError(t, err)
		require.Zero(t, spent)
	})
}
