package db

import (
	"context"
	"errors"
	"sync/atomic"
	"testing"
	"time"

	"github.com/riverqueue/river"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// workUntil tends a queue until a condition holds.
func workUntil(t *testing.T, d *DB, workers Workers, what string, holds func() bool) {
	t.Helper()
	workers.Interval = 20 * time.Millisecond
	if workers.Examine == nil {
		workers.Examine = func(context.Context, uint32) error { return nil }
	}
	queue, err := d.NewQueue(workers)
	require.NoError(t, err)
	defer queue.Stop(t.Context())
	testkit.Await(t, what, func() bool {
		require.NoError(t, queue.Tend(t.Context()))
		return holds()
	})
}

// awaitExamination works until the block of [scanOne] is examined, which fails so many times first.
func awaitExamination(t *testing.T, d *DB, failures int32) {
	t.Helper()
	var attempts atomic.Int32
	examine := func(_ context.Context, height uint32) error {
		if height != 5 || attempts.Add(1) <= failures {
			return errors.New("it failed")
		}
		return nil
	}
	workUntil(t, d, Workers{Examine: examine}, "the examination", func() bool { return attempts.Load() > failures })
}

// delivered works until there have been so many webhook calls, and returns their bodies.
func delivered(t *testing.T, d *DB, count int) (bodies []string) {
	t.Helper()
	calls := make(chan string, count)
	deliver := func(_ context.Context, body string, _ bool) error { calls <- body; return nil }
	workUntil(t, d, Workers{Deliver: deliver}, "the webhook calls", func() bool { return len(calls) == count })
	for range count {
		bodies = append(bodies, <-calls)
	}
	return bodies
}

func TestAFailingExaminationIsNeverGivenUp(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		d := open(t, location)
		scanOne(t, d)
		exec(t, d, `UPDATE river_job SET max_attempts = 2`)
		awaitExamination(t, d, 4)
	})
}

func TestTheJobOfADeadServerIsTakenOver(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		d := open(t, location)
		scanOne(t, d)
		exec(t, d, `UPDATE river_job SET state = 'running', attempt = 1, attempted_at = created_at`)
		awaitExamination(t, d, 0)
	})
}

func TestWorkGoesOnAfterTheClockHasJumpedBack(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		d := open(t, location)
		nextYear := &river.InsertOpts{ScheduledAt: time.Now().AddDate(1, 0, 0)}
		for _, job := range []river.JobArgs{examineJob{5}, webhookJob{"first"}, webhookJob{"second"}} {
			_, err := d.jobs.Insert(t.Context(), job, nextYear)
			require.NoError(t, err)
		}
		awaitExamination(t, d, 0)
		require.ElementsMatch(t, []string{"first", "second"}, delivered(t, d, 2))
	})
}

func TestEachChangeOfStateIsAnnouncedOnce(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		d := open(t, location)
		d.Notify = true
		entry := scanOne(t, d)
		entry.State, entry.Wait = "provable", Wait{For: Sender}
		require.NoError(t, d.Store(t.Context(), entry, entry))
		require.NoError(t, d.Rewind(t.Context(), 5))
		bodies := delivered(t, d, 3)
		for i, state := range []string{"confirming", "provable", "reorged"} {
			require.Contains(t, bodies[i], `"type":"payout.`+state+`"`)
			require.Contains(t, bodies[i], `"profile":"auto"`)
		}
	})
}

func TestAReleasedDatabaseKeepsItsOpenPayoutsAndUnsentWebhookCalls(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		released := unmigrated(t, location)
		schema, err := migrationFiles.ReadFile("migrations/0001_watcher.sql")
		require.NoError(t, err)
		exec(t, released, string(schema))
		exec(t, released, `
			CREATE TABLE cairn_schema (version BIGINT NOT NULL, network TEXT NOT NULL);
			INSERT INTO cairn_schema VALUES (1, 'regtest');
			INSERT INTO cursors VALUES ('c', 9);
			INSERT INTO watches VALUES ('a', 'b', 3, 'c');
			INSERT INTO payouts VALUES
				('open', 0, 'a', 'b', 7, 5, 'h', 'provable', 'Failed', 'why', '', 0, 99999999999999),
				('closed', 0, 'a', 'b', 8, 4, 'h', 'credited', '', '', '0x1', 0, NULL);
			INSERT INTO events VALUES ('2', 'later', 2, 99999999999999), ('1', 'earlier', 1, 0)`)
		require.NoError(t, released.Close())

		d := open(t, location)
		watches, err := d.Watches(t.Context(), 0, 9)
		require.NoError(t, err)
		require.Equal(t, []Watch{{Address: "a", Borrower: "b", StartHeight: 3, NextHeight: 9}}, watches)
		records, err := d.Payouts(t.Context(), "a", 0, 9)
		require.NoError(t, err)
		require.Equal(t, []Record{
			{"open", 0, "a", "b", 7, 5, "h", "provable", Profile, "Failed", "why", ""},
			{"closed", 0, "a", "b", 8, 4, "h", "credited", Profile, "", "", "0x1"},
		}, records)
		require.Equal(t, []string{"earlier", "later"}, delivered(t, d, 2))

		require.NoError(t, d.Reconsider(t.Context(), "a deployment"))
		awaitExamination(t, d, 0)
	})
}
