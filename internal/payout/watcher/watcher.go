// Package watcher finds the payouts of watched addresses and sees them
// through to the ledger.
//
// The database is its only memory. Work is leased, never owned, and every step
// can be repeated, so any number of replicas may run and any may die.
package watcher

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"maps"
	"sync"
	"time"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/internal/web/monitor"
	"github.com/cairn-spv/cairn/txparse"
)

// DefaultInterval is the pause of a watcher that has nothing to do.
const DefaultInterval = 5 * time.Second

const (
	// leaseIntervals is how many intervals pass before work that nobody finished is handed out again.
	leaseIntervals = 12
	leaseBatch     = 16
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
	// Confirmations is the depth at which a credit is final; 0 leaves that to the node.
	Confirmations uint32
	Log           *slog.Logger

	scanner scanner

	mu       sync.Mutex
	troubles map[string]string // by job
}

// NewWatch checks a watch as a person writes it.
func NewWatch(network *headers.Network, address, borrower string, start uint32) (db.Watch, error) {
	canonical, err := CanonicalAddress(network, address)
	if err != nil {
		return db.Watch{}, err
	}
	evmAddress, err := input.Address(borrower)
	if err != nil {
		return db.Watch{}, fmt.Errorf("borrower: %w", err)
	}
	if start > headers.MaxHeight {
		return db.Watch{}, fmt.Errorf("there is no block %d", start)
	}
	return db.Watch{Address: canonical, Borrower: evmAddress.Hex(), StartHeight: start, NextHeight: start}, nil
}

// CanonicalAddress returns the one spelling under which an address is stored.
func CanonicalAddress(network *headers.Network, address string) (string, error) {
	script, err := txparse.AddressScript(input.Trim(address), network.Params())
	return txparse.Output{Script: script}.Address(network.Params()), err
}

// Run works until the context ends.
func (w *Watcher) Run(ctx context.Context) {
	w.note(ctx, "start", w.DB.Reconsider(ctx))
	var jobs sync.WaitGroup
	defer jobs.Wait()
	queue, err := w.newQueue()
	if err != nil {
		w.note(ctx, "queue", err)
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
		if w.note(ctx, name, err); busy {
			continue
		}
		select {
		case <-time.After(w.Interval):
		case <-ctx.Done():
		}
	}
}

// note logs a job's error, unless it is the same as last time.
func (w *Watcher) note(ctx context.Context, job string, err error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.troubles == nil {
		w.troubles = map[string]string{}
	}
	if err == nil {
		delete(w.troubles, job)
	} else if w.troubles[job] != err.Error() && ctx.Err() == nil && !errors.Is(err, context.Canceled) {
		w.troubles[job] = err.Error()
		w.Log.Warn("the watcher is held up", "job", job, "error", err)
	}
}

// Troubles returns the last error of each job that is failing.
func (w *Watcher) Troubles() map[string]string {
	w.mu.Lock()
	defer w.mu.Unlock()
	return maps.Clone(w.troubles)
}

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
	m.Gauge("cairn_watcher_failing_jobs", "Jobs of the watcher whose last step failed.", float64(len(w.Troubles())))
}
