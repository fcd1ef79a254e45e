package db

import (
	"context"
	"database/sql"
	"time"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"
)

const (
	// PatientRounds is how many intervals the watcher's longest pause lasts, except before a webhook call.
	PatientRounds       = 12
	longestWebhookPause = time.Hour

	examiners   = 3
	jobTimeout  = time.Hour
	jobLockWait = time.Second
	stopTimeout = 5 * time.Second
)

// Workers do the jobs. Each may be given the same job again, and one that fails will be.
// The jobs of one that is nil are left to other replicas.
type Workers struct {
	Examine func(ctx context.Context, height uint32) error
	// Send is told when its job was queued.
	Send func(ctx context.Context, queued time.Time) error
	// Deliver is told whether a failure will be followed by another attempt.
	Deliver func(ctx context.Context, body string, last bool) error
	// Interval is the pause after a job's first failure.
	Interval time.Duration
}

// Queue is one replica's share in the work.
type Queue struct {
	db       *DB
	client   *river.Client[*sql.Tx]
	interval time.Duration
	started  bool
	// unheld says since when nobody has held each of the running jobs that were free at the last look.
	unheld map[running]time.Time
}

// NewQueue returns a queue that [Queue.Tend] starts.
func (d *DB) NewQueue(w Workers) (_ *Queue, err error) {
	q := &Queue{db: d, interval: w.Interval}
	config := &river.Config{
		Queues:                      map[string]river.QueueConfig{},
		Workers:                     river.NewWorkers(),
		RetryPolicy:                 doubling{w.Interval},
		JobTimeout:                  jobTimeout,
		PollOnly:                    true,
		FetchCooldown:               5 * time.Millisecond,
		FetchPollInterval:           min(max(w.Interval/4, 20*time.Millisecond), 500*time.Millisecond),
		CompletedJobRetentionPeriod: time.Minute,
		Logger:                      discard(),
	}
	addWorker(q, config, examiners, func(ctx context.Context, job *river.Job[examineJob]) error {
		return q.persist(job.JobRow, w.Examine(ctx, job.Args.Height))
	})
	if w.Send != nil {
		addWorker(q, config, 1, func(ctx context.Context, job *river.Job[sendJob]) error {
			return q.persist(job.JobRow, w.Send(ctx, job.CreatedAt))
		})
	}
	if w.Deliver != nil {
		// With one caller, a receiver that works gets one server's events in order.
		addWorker(q, config, 1, func(ctx context.Context, job *river.Job[webhookJob]) error {
			return w.Deliver(ctx, job.Args.Body, job.Attempt >= job.MaxAttempts)
		})
	}
	q.client, err = river.NewClient(d.driver, config)
	return q, err
}

// addWorker has some workers do the jobs of a kind, each under the job's lock.
func addWorker[T river.JobArgs](
	q *Queue, config *river.Config, count int, work func(context.Context, *river.Job[T]) error,
) {
	var kind T
	config.Queues[kind.Kind()] = river.QueueConfig{MaxWorkers: count}
	river.AddWorker(config.Workers, river.WorkFunc(func(ctx context.Context, job *river.Job[T]) error {
		// The search for abandoned jobs holds the lock for a moment, which must not cost a job its turn.
		briefly, cancel := context.WithTimeout(ctx, jobLockWait)
		defer cancel()
		release, err := awaitLock(briefly, func() (func(), error) { return q.db.tryJobLock(ctx, job.ID) })
		if err != nil {
			return river.JobSnooze(q.interval)
		}
		defer release()
		return work(ctx, job)
	}))
}

// persist turns the failure of a job that must never be given up into a snooze, which
// uses no attempt. The job waits for as long as it is old, so the pause doubles.
func (q *Queue) persist(job *rivertype.JobRow, err error) error {
	if err == nil {
		return nil
	}
	return river.JobSnooze(min(max(time.Since(job.CreatedAt), q.interval), PatientRounds*q.interval))
}

// doubling is the retry policy of the other jobs.
type doubling struct{ first time.Duration }

func (d doubling) NextRetry(job *rivertype.JobRow) time.Time {
	pause := d.first
	for attempt := 1; attempt < job.Attempt && pause < longestWebhookPause; attempt++ {
		pause *= 2
	}
	return time.Now().Add(min(pause, longestWebhookPause))
}

// Tend starts the queue, if it has yet to start, and brings back the jobs that a crash or a jump
// of the clock has stranded. It is to be called every few seconds, with a context that ends the work.
func (q *Queue) Tend(ctx context.Context) error {
	if !q.started {
		if err := q.client.Start(ctx); err != nil {
			return err
		}
		q.started = true
	}
	if err := q.recoverAbandoned(ctx); err != nil {
		return err
	}
	return q.recoverPostponed(ctx)
}

// Stop cancels the jobs that are running, and waits briefly for them to be put back.
func (q *Queue) Stop(ctx context.Context) {
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), stopTimeout)
	defer cancel()
	_ = q.client.StopAndCancel(grace) // what is left running is recovered as abandoned
}
