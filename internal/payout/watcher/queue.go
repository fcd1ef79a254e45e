package watcher

import (
	"context"
	"fmt"
	"log/slog"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"
	"github.com/riverqueue/river/rivertype"

	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
)

const (
	queueWorkers = 3
	taskTimeout  = 15 * time.Minute
	stopTimeout  = 5 * time.Second
)

// task is one step of work. It is tried once: if it fails or is lost, its row's lease brings it back.
type task interface {
	river.JobArgs
	do(ctx context.Context, w *Watcher) error
}

type payoutTask struct {
	TxID string `json:"txid"`
	Vout uint32 `json:"vout"`
}

func (payoutTask) Kind() string { return "cairn_payout_v1" }

func (t payoutTask) do(ctx context.Context, w *Watcher) error {
	// A lease can run out under a slow worker. A second one beside it would store states out of order.
	if w.DB.Pool != nil {
		release, err := w.DB.TryLock(ctx, fmt.Sprintf("payout-%s-%d", t.TxID, t.Vout))
		if release == nil {
			return err
		}
		defer release()
	}
	return w.advance(ctx, t.TxID, t.Vout)
}

type eventTask db.Event

func (eventTask) Kind() string { return "cairn_event_v1" }

func (t eventTask) do(ctx context.Context, w *Watcher) error { return w.deliver(ctx, db.Event(t)) }

// queue hands tasks to whoever works on them.
type queue interface {
	// empty reports whether no task of a kind is waiting. More are leased only
	// then, so that no lease runs out while its task is still in the queue.
	empty(ctx context.Context, kind string) (bool, error)
	push(ctx context.Context, tasks []task) error
	run(ctx context.Context)
}

func (w *Watcher) perform(ctx context.Context, t task) { w.report(ctx, t.Kind(), t.do(ctx, w)) }

// inlineQueue does each task as it is pushed. It serves SQLite, which has one replica.
type inlineQueue struct{ *Watcher }

func (inlineQueue) empty(context.Context, string) (bool, error) { return true, nil }

func (q inlineQueue) push(ctx context.Context, tasks []task) error {
	for _, t := range tasks {
		q.perform(ctx, t)
	}
	return nil
}

func (inlineQueue) run(context.Context) {}

// riverQueue spreads tasks over the replicas through River.
type riverQueue struct {
	*Watcher
	client *river.Client[pgx.Tx]
}

func addWorker[T task](w *Watcher, workers *river.Workers) {
	river.AddWorker(workers, river.WorkFunc(func(ctx context.Context, job *river.Job[T]) error {
		w.perform(ctx, job.Args)
		return nil
	}))
}

func (w *Watcher) newQueue() (queue, error) {
	if w.DB.Pool == nil {
		return inlineQueue{w}, nil
	}
	workers := river.NewWorkers()
	addWorker[payoutTask](w, workers)
	addWorker[eventTask](w, workers)
	client, err := river.NewClient(riverpgxv5.New(w.DB.Pool), &river.Config{
		// Each kind has its own queue, so that a dead webhook does not hold payouts up.
		Queues: map[string]river.QueueConfig{
			payoutTask{}.Kind(): {MaxWorkers: queueWorkers},
			eventTask{}.Kind():  {MaxWorkers: queueWorkers},
		},
		Workers:                     workers,
		MaxAttempts:                 1,
		JobTimeout:                  taskTimeout,
		FetchCooldown:               10 * time.Millisecond,
		CompletedJobRetentionPeriod: time.Hour,
		// The watcher's own steps report a database that fails.
		Logger: slog.New(slog.DiscardHandler),
	})
	return riverQueue{w, client}, err
}

func (q riverQueue) empty(ctx context.Context, kind string) (bool, error) {
	oneWaiting := river.NewJobListParams().Queues(kind).States(rivertype.JobStateAvailable).First(1)
	waiting, err := q.client.JobList(ctx, oneWaiting)
	return err == nil && len(waiting.Jobs) == 0, err
}

func (q riverQueue) push(ctx context.Context, tasks []task) error {
	if len(tasks) == 0 {
		return nil
	}
	jobs := make([]river.InsertManyParams, len(tasks))
	for i, t := range tasks {
		jobs[i] = river.InsertManyParams{Args: t, InsertOpts: &river.InsertOpts{Queue: t.Kind()}}
	}
	_, err := q.client.InsertMany(ctx, jobs)
	return err
}

func (q riverQueue) run(ctx context.Context) {
	// River does not start while the database is down, so starting is tried like any other step.
	started := false
	q.repeat(ctx, "queue", func(ctx context.Context) (bool, error) {
		if started {
			return false, nil
		}
		err := q.client.Start(ctx)
		started = err == nil
		return false, err
	})
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), stopTimeout)
	defer cancel()
	_ = q.client.StopAndCancel(grace) // what is left unfinished comes back by its lease
}
