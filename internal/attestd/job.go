// Package attestd runs an attestor unattended: on a schedule, with alerts,
// metrics and an audit log.
package attestd

import (
	"context"
	"fmt"
	"log/slog"
	"runtime/debug"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/robfig/cron/v3"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/internal/attestd/peer"
	"github.com/cairn-spv/cairn/internal/web/alert"
)

// DefaultLagAlert is how long a checkpoint may be due, or runs may fail, before that is an alert.
const DefaultLagAlert = 15 * time.Minute

const (
	// firstSyncWait is how long the first run waits for the headers.
	firstSyncWait = time.Minute
	// firstSyncPoll is how often it checks them meanwhile.
	firstSyncPoll = 50 * time.Millisecond
)

// Job runs an attestor, checks its health, and raises alerts from both.
type Job struct {
	Attestor *attestor.Attestor
	// Circle is those on whom its quorum depends. It is nil if it needs none, or cannot know who is there.
	Circle *Circle
	// Synced says why the headers are not ready, if they are not.
	Synced func() error
	// Wallet is nil for an attestor that has no key.
	Wallet   *Wallet
	LagAlert time.Duration
	// SingleRun says that the process makes one run, and so cannot time how long anything lasts.
	SingleRun bool
	Alerts    *alert.Notifier
	Log       *slog.Logger

	// alerting keeps the updates of Alerts in order.
	alerting sync.Mutex

	mu     sync.Mutex
	stats  runStats
	health health
	// firing holds the message of each alert that is firing, by name.
	firing map[string]string
}

// runStats is what the runs so far have found.
type runStats struct {
	runs, failures, published int

	last attestor.Report // of the last run that could compare the two chains
	err  error           // of the last run
	// explained says that the check after the last run failed as well, so that
	// later checks tell when its fault has ended.
	explained bool
	// laggingSince and failingSince are zero while their condition does not hold.
	laggingSince, failingSince time.Time
}

// Run runs the job now and then on a schedule, until the context ends. Whatever
// the schedule, and whatever a run waits for, it keeps checking and judging.
func (j *Job) Run(ctx context.Context, schedule cron.Schedule) {
	var background sync.WaitGroup
	defer background.Wait()
	background.Go(func() {
		every(ctx, checkEvery, func() {
			j.check(ctx)
			j.raiseAlerts(ctx)
		})
	})
	background.Go(func() {
		every(ctx, checkEvery, func() {
			_ = j.guarded(func() error { return j.Attestor.Judge(ctx) }) // the audit log has it, and the next run
		})
	})

	began := time.Now()
	for j.Synced() != nil && time.Since(began) < firstSyncWait && ctx.Err() == nil {
		time.Sleep(firstSyncPoll)
	}
	repeat(ctx, schedule, func(ctx context.Context) { _, _ = j.Once(ctx) }) // Once logs and counts its errors
}

// Once runs the job once. A panic in it is an error like any other.
func (j *Job) Once(ctx context.Context) (report attestor.Report, _ error) {
	err := j.guarded(func() (err error) {
		report, err = j.Attestor.Run(ctx)
		return err
	})
	j.check(ctx)
	if ctx.Err() != nil {
		return report, ctx.Err()
	}
	for _, p := range report.Published {
		j.Log.Info("published a checkpoint",
			"height", p.Checkpoint.Height, "blockHash", p.Checkpoint.BlockHash, "transaction", p.TxHash)
	}
	for _, d := range report.Disagreements {
		if d.Signer != (common.Address{}) {
			j.logEvidence(d)
		}
	}
	j.record(report, err)
	j.raiseAlerts(ctx)
	return report, err
}

// logEvidence logs what a disagreeing attestor signed, in the form that
// [peer.Decode] reads. It keeps only the signature that identified the attestor.
func (j *Job) logEvidence(d attestor.Disagreement) {
	signed := d.Signed
	signed.Signatures = signed.Signatures[:1]
	signed.Cosignature = nil
	evidence, _ := peer.Encode(signed) // it holds nothing that can fail to encode
	j.Log.Warn("an attestor signed another checkpoint", "attestor", d.Signer, "signed", string(evidence))
}

// guarded runs a step, and turns a panic into an error.
func (j *Job) guarded(step func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the attestor panicked, which is a bug in Cairn: %v", cause)
			j.Log.Error("panic", "stack", string(debug.Stack()))
		}
	}()
	return step()
}

// heldSince returns when a condition began to hold, given the answer of the
// last run. It returns zero if the condition does not hold.
func heldSince(start time.Time, holds bool) time.Time {
	if !holds {
		return time.Time{}
	}
	if start.IsZero() {
		return time.Now()
	}
	return start
}

// record adds a run to the statistics.
func (j *Job) record(report attestor.Report, err error) {
	j.mu.Lock()
	defer j.mu.Unlock()
	s := &j.stats
	s.runs++
	if err != nil {
		s.failures++
		if s.err == nil || s.err.Error() != err.Error() {
			j.Log.Warn("the run failed", "error", err)
		}
	}
	s.err = err
	s.explained = j.health.fault() != nil
	s.failingSince = heldSince(s.failingSince, err != nil)
	s.published += len(report.Published)
	// A run that could not compare the chains must not resolve the alerts of one that could.
	if report.Compared {
		// Peers sign only when something is due. Until then their last disagreements stand.
		if report.Peers == nil {
			report.Disagreements = s.last.Disagreements
		}
		s.last = report
		s.laggingSince = heldSince(s.laggingSince, report.Lag > 0)
	}
}
