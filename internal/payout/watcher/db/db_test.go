package db

import (
	"fmt"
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

func TestMigrationsRunOnceAndRefuseWhatIsNotOurs(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		var replicas sync.WaitGroup
		for range 3 {
			replicas.Go(func() { open(t, location) })
		}
		replicas.Wait()
		_, err := Open(t.Context(), location, "mainnet")
		require.ErrorContains(t, err, "another Bitcoin network")
		_, err = open(t, location).sql.ExecContext(t.Context(), `UPDATE cairn_schema SET version = 999`)
		require.NoError(t, err)
		_, err = Open(t.Context(), location, "regtest")
		require.ErrorContains(t, err, "upgrade Cairn")
	})
}

func TestBadLocationsKeepTheirSecrets(t *testing.T) {
	for _, location := range []string{"postgres://me:hunter2%@127.0.0.1", "postgres://me:hunter2@" + testkit.FreeAddress(t), "mysql://me:hunter2@127.0.0.1", "host=x password=hunter2"} {
		_, err := Open(t.Context(), location, "regtest")
		require.Error(t, err)
		require.NotContains(t, err.Error(), "hunter2")
	}
}

func TestLocksAndLeasesGoToOneReplica(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		a, b, ctx := open(t, location), open(t, location), t.Context()
		release, err := a.TryLock(ctx, "x")
		require.NoError(t, err)
		other, err := b.TryLock(ctx, "x")
		require.NoError(t, err)
		require.Nil(t, other)
		release()
		release, err = b.Lock(ctx, "x")
		require.NoError(t, err)
		release()

		const address = "it's; DROP TABLE payouts"
		require.NoError(t, a.AddWatches(ctx, Watch{Address: address, Borrower: "b", StartHeight: 5}))
		require.ErrorIs(t, a.AddWatches(ctx, Watch{Address: "new", Borrower: "b"}, Watch{Address: address, Borrower: "c"}), ErrWatchRefused)
		cursors, err := a.Cursors(ctx)
		require.NoError(t, err)
		require.Len(t, cursors, 1, "a refused batch adds nothing")
		var found []Record
		for i := range 200 {
			found = append(found, Record{TxID: fmt.Sprint(i), Vout: 1<<32 - 1, Address: address, AmountSats: 21e14})
		}
		require.NoError(t, a.Scanned(ctx, cursors[0], headers.Ref{Height: 5}, found, false))

		var (
			leasing sync.WaitGroup
			leased  [4]int
		)
		for i, d := range []*DB{a, a, b, b} {
			leasing.Go(func() {
				for range 200 {
					got, _ := d.LeasePayouts(ctx, 5, time.Now().Add(time.Hour), 7)
					if leased[i] += len(got); len(got) == 0 && i > 0 {
						return
					}
				}
			})
		}
		leasing.Wait()
		require.Equal(t, 200, leased[0]+leased[1]+leased[2]+leased[3])
	})
}

func TestAFrozenHolderLosesItsLockAndALiveOneKeepsIt(t *testing.T) {
	t.Parallel()
	d, ctx := open(t, testkit.Postgres(t)), t.Context()
	d.lockLife = 10 * time.Second
	live, err := d.Lock(ctx, "live")
	require.NoError(t, err)
	defer live()
	frozen, err := d.tryAdvisoryLock(ctx, "frozen")
	require.NoError(t, err)
	free := func(name string) bool {
		release, err := d.TryLock(ctx, name)
		if require.NoError(t, err); release != nil {
			release()
		}
		return release != nil
	}
	require.False(t, free("frozen"))
	testkit.Await(t, "the frozen holder's lock", func() bool { return free("frozen") })
	require.False(t, free("live"))
	require.Error(t, frozen.Commit())
}
