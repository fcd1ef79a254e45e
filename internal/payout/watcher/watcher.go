// Package watcher finds the payouts of watched addresses and sees them
// through to the ledger.
//
// The database is its only memory. Work is leased, never owned, and every step
// can be repeated, so any number of replicas may run and any may die.
package watcher

import (
	"context"
	"errors"
	"log/slog"
	"maps"
	"sync"
	"time"

	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/internal/web/monitor"
)

// DefaultInterval is the pause of a watcher that has nothing to do.
const DefaultInterval = 5 * time.Second

const (
	// leaseIntervals is how many intervals pass before work that nobody finished is handed out again.
	leaseIntervals = 12
	// leaseBatch is how many payouts or events are taken from the database at once.
	leaseBatch = 16
)

// Watcher is one replica.
type Watcher struct {
	DB      *db.DB
	Payouts *payout.Service
	// Sender submits payouts to the ledger. With none, they stop at "provable".
	Sender *tx.Sender
	// Webhook may be nil.
	Webhook  *Webhook
	Interval time.Duration
	Log      *slog.Logger

	// indexes holds the index of each cursor, by its id, from one scan to the next.
	indexes map[string]Index

	mu       sync.Mutex
	failures map[string]string // by job
}

// Run works until the context ends.
func (w *Watcher) Run(ctx context.Context) {
	w.report(ctx, "start", w.DB.Reconsider(ctx))
	var jobs sync.WaitGroup
	defer jobs.Wait()
	queue, err := w.newQueue()
	if err != nil {
		w.report(ctx, "queue", err)
		return
	}
	jobs.Go(func() { queue.run(ctx) })
	for name, step := range map[string]func(context.Context) (bool, error){
		"scan":    w.scan,
		"payouts": func(ctx context.Context) (bool, error) { return w.dispatchPayouts(ctx, queue) },
		"webhook": func(ctx context.Context) (bool, error) { return w.dispatchEvents(ctx, queue) },
	} {
		jobs.Go(func() { w.repeat(ctx, name, step) })
	}
}

// repeat runs a step again at once while it finds work, and otherwise after the interval.
func (w *Watcher) repeat(ctx context.Context, name string, step func(context.Context) (bool, error)) {
	for ctx.Err() == nil {
		busy, err := step(ctx)
		w.report(ctx, name, err)
		if busy {
			continue
		}
		select {
		case <-time.After(w.Interval):
		case <-ctx.Done():
		}
	}
}

// report records how a job's step ended, and logs an error unless it is the same as last time.
func (w *Watcher) report(ctx context.Context, job string, err error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.failures == nil {
		w.failures = map[string]string{}
	}
	if err == nil {
		delete(w.failures, job)
	} else if w.failures[job] != err.Error() && ctx.Err() == nil && !errors.Is(err, context.Canceled) {
		w.failures[job] = err.Error()
		w.Log.Warn("the watcher is held up", "job", job, "error", err)
	}
}

// Failures returns the last error of each job that is failing.
func (w *Watcher) Failures() map[string]string {
	w.mu.Lock()
	defer w.mu.Unlock()
	return maps.Clone(w.failures)
}

// Ready says why the watcher cannot do its job, or returns nil.
func (w *Watcher) Ready(ctx context.Context) error {
	if w.DB.Ping(ctx) != nil {
		return errors.New("the database does not answer")
	}
	if w.Sender == nil {
		return nil
	}
	return w.Sender.Ready(ctx)
}

// nextRound is when to look again at something that may change at any moment.
func (w *Watcher) nextRound() time.Time { return time.Now().Add(w.Interval) }

// lease is when work that is handed out now comes due again, unless it is finished.
func (w *Watcher) lease() time.Time { return time.Now().Add(leaseIntervals * w.Interval) }

// Measure reports the watcher's metrics.
func (w *Watcher) Measure(m monitor.Metrics) {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Second)
	defer cancel()
	counts, err := w.DB.Counts(ctx)
	m.Flag("cairn_database_up", "1 if the database answers.", err == nil)
	for _, count := range counts {
		m.Gauge("cairn_watcher_payouts", "Recorded payouts, by state.", float64(count.N), "state", count.State)
	}
	m.Gauge("cairn_watcher_failing_jobs", "Jobs of the watcher whose last step failed.", float64(len(w.Failures())))
}
