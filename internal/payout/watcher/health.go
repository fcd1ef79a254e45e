package watcher

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/internal/web/monitor"
)

// troubles holds the steps whose last attempt failed.
type troubles struct {
	mu     sync.Mutex
	byStep map[string]trouble
}

type trouble struct {
	err error
	// since and last are the times of the first failure in a row, and of the latest.
	since, last time.Time
}

// errLater means that a job cannot be done yet, and that nothing is wrong.
var errLater = errors.New("not yet")

// report records how a step ended, logs an error unless it is the same as last time, and returns it.
func (w *Watcher) report(ctx context.Context, step string, err error) error {
	if ctx.Err() != nil || errors.Is(err, errLater) {
		return err
	}
	t := &w.troubles
	t.mu.Lock()
	defer t.mu.Unlock()
	if err == nil {
		delete(t.byStep, step)
		return nil
	}
	known, failing := t.byStep[step]
	if !failing || known.err.Error() != err.Error() {
		w.Log.Warn("the watcher is held up", "job", step, "error", err)
	}
	if !failing {
		known.since = time.Now()
	}
	if t.byStep == nil {
		t.byStep = map[string]trouble{}
	}
	t.byStep[step] = trouble{err: err, since: known.since, last: time.Now()}
	return err
}

// failing returns the troubles that still hold. Another replica may have done the job that
// failed here, so one that has not come again for longer than any pause is over.
func (w *Watcher) failing() map[string]trouble {
	w.troubles.mu.Lock()
	defer w.troubles.mu.Unlock()
	maps.DeleteFunc(w.troubles.byStep, func(step string, t trouble) bool {
		isJob := step == "examine" || step == "send"
		return isJob && time.Since(t.last) > w.patience()+time.Minute
	})
	return maps.Clone(w.troubles.byStep)
}

// Failures returns the last error of each step that is failing.
func (w *Watcher) Failures() map[string]string {
	failures := map[string]string{}
	for step, t := range w.failing() {
		failures[step] = t.err.Error()
	}
	return failures
}

// verifyDatabase looks for damage again and again, in at most a hundredth of the time.
func (w *Watcher) verifyDatabase(ctx context.Context) {
	for ctx.Err() == nil {
		began := time.Now()
		_ = w.report(ctx, "database", w.DB.Verify(ctx))
		web.Sleep(ctx, max(w.Interval, 100*time.Since(began)))
	}
}

// Ready says why the watcher cannot do its job, or returns nil. Anyone may read
// the reason, so it leaves out a database's own words, which name its user and host.
func (w *Watcher) Ready(ctx context.Context) error {
	if err := w.checkDatabase(ctx); err != nil {
		return err
	}
	if w.Sender != nil {
		if err := w.Sender.Ready(ctx); err != nil {
			return err
		}
	}
	// A webhook that is down is its receiver's fault, and loses nothing.
	failing := w.failing()
	for _, step := range slices.Sorted(maps.Keys(failing)) {
		if took := time.Since(failing[step].since); step != "webhook" && took > w.patience() {
			return fmt.Errorf("the watcher's job %q has been failing for %s: the log says why",
				step, took.Round(time.Second))
		}
	}
	return nil
}

func (w *Watcher) checkDatabase(ctx context.Context) error {
	err := w.DB.Ping(ctx)
	found := []error{err}
	for _, t := range w.failing() {
		found = append(found, t.err)
	}
	switch {
	case errors.Is(errors.Join(found...), db.ErrDamaged):
		return db.ErrDamaged
	case err != nil:
		return errors.New("the database does not answer, or takes no writes: cairn doctor says why")
	}
	return nil
}

// Measure reports the watcher's metrics.
func (w *Watcher) Measure(m monitor.Metrics) {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Second)
	defer cancel()
	m.Flag("cairn_database_up", "1 if the database answers and is sound.", w.checkDatabase(ctx) == nil)
	m.Gauge("cairn_watcher_failing_jobs", "Jobs of the watcher whose last step failed.", float64(len(w.failing())))

	counts, _ := w.DB.Counts(ctx) // the first metric shows a failure
	byState, byEvent := map[string]int64{}, map[db.Event]int64{}
	for _, count := range counts {
		byState[count.State] += count.N
		byEvent[count.WaitsFor] += count.N
	}
	delete(byEvent, "")
	for state, n := range byState {
		m.Gauge("cairn_watcher_payouts", "Recorded payouts, by state.", float64(n), "state", state)
	}
	for event, n := range byEvent {
		m.Gauge("cairn_watcher_waiting", "Open payouts, by what they wait for.", float64(n), "for", string(event))
	}

	if spent, err := w.DB.GasSpent(ctx); err == nil {
		m.Gauge("cairn_watcher_gas_spent", "Gas spent on payouts in the last 24 hours.", float64(spent))
	}
	if w.DailyGas > 0 {
		m.Gauge("cairn_watcher_gas_budget", "Gas that may be spent in 24 hours.", float64(w.DailyGas))
	}
}
