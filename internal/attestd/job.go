// Package attestd runs an attestor unattended: on a schedule, with alerts,
// metrics and an audit log.
package attestd

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"maps"
	"math/big"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/robfig/cron/v3"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/attestd/peer"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/web/alert"
	"github.com/cairn-spv/cairn/internal/web/monitor"
)

// DefaultLagAlert is how long a checkpoint may be due, or runs may fail, before that is an alert.
const DefaultLagAlert = 15 * time.Minute

const blockTime = 10 * time.Minute

// firstSyncWait is how long the first run waits for the headers.
const firstSyncWait = time.Minute

// The alerts. The runbook has an entry for each.
const (
	alertLag          = "lag"
	alertHalt         = "halt"
	alertDisagreement = "disagreement"
	alertLowBalance   = "low-balance"
	alertOffChain     = "off-chain-checkpoint"
	alertChallenge    = "challenge"
	alertPaused       = "paused"
	alertFailing      = "failing"
)

// Job is an attestor with all that runs around it.
type Job struct {
	Attestor *attestor.Attestor
	// Synced says why the headers are not ready, if they are not.
	Synced func() error
	// Balance returns the gas account's; nil for a watcher.
	Balance    func(context.Context) (*big.Int, error)
	MinBalance *big.Int
	LagAlert   time.Duration
	// SingleRun says that the process makes one run, and so cannot time how long anything lasts.
	SingleRun bool
	Alerts    *alert.Notifier
	Log       *slog.Logger

	mu    sync.Mutex
	tally tally
}

// tally is what the runs so far have found.
type tally struct {
	last                       attestor.Report
	err                        error
	balance                    *big.Int
	runs, failures, published  int
	laggingSince, failingSince time.Time
	firing                     map[string]string
}

// Run runs the job now and then on a schedule, until the context ends.
func (j *Job) Run(ctx context.Context, schedule cron.Schedule) {
	for began := time.Now(); j.Synced() != nil && time.Since(began) < firstSyncWait && ctx.Err() == nil; {
		time.Sleep(50 * time.Millisecond)
	}
	repeat(ctx, schedule, func(ctx context.Context) { _, _ = j.Once(ctx) }) // Once logs and counts its errors
}

// Once runs the job once. A panic in it is an error like any other.
func (j *Job) Once(ctx context.Context) (attestor.Report, error) {
	report, err := j.attempt(ctx)
	if ctx.Err() != nil {
		return report, ctx.Err()
	}
	var balance *big.Int
	if j.Balance != nil {
		balance, _ = j.Balance(ctx) // a node that is down has failed the run already
	}
	for _, p := range report.Published {
		j.Log.Info("published a checkpoint", "height", p.Checkpoint.Height, "blockHash", p.Checkpoint.BlockHash, "transaction", p.TxHash)
	}
	for _, d := range report.Disagreements {
		if d.Signer != (common.Address{}) {
			d.Signed.Signatures, d.Signed.Cosignature = d.Signed.Signatures[:1], nil
			evidence, _ := peer.Encode(d.Signed) // it holds nothing that can fail to encode
			j.Log.Warn("an attestor signed another checkpoint", "attestor", d.Signer, "signed", string(evidence))
		}
	}
	j.Alerts.Update(ctx, j.record(report, err, balance))
	return report, err
}

func (j *Job) attempt(ctx context.Context) (report attestor.Report, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the run panicked, which is a bug in Cairn: %v", cause)
			j.Log.Error("panic", "stack", string(debug.Stack()))
		}
	}()
	return j.Attestor.Run(ctx)
}

func since(start time.Time, holds bool) time.Time {
	if !holds {
		return time.Time{}
	}
	return cmp.Or(start, time.Now())
}

// record adds a run to the tally, and returns the alerts that now hold.
func (j *Job) record(report attestor.Report, err error, balance *big.Int) map[string]string {
	j.mu.Lock()
	defer j.mu.Unlock()
	t := &j.tally
	if t.runs++; err != nil {
		if t.failures++; t.err == nil || t.err.Error() != err.Error() {
			j.Log.Warn("the run failed", "error", err)
		}
	}
	t.published += len(report.Published)
	t.err, t.balance, t.failingSince = err, cmp.Or(balance, t.balance), since(t.failingSince, err != nil)
	if report.Compared { // a run that could not compare the chains resolves nothing
		if report.Peers == nil { // they are asked only when something is due
			report.Peers, report.Disagreements = t.last.Peers, t.last.Disagreements
		}
		t.last, t.laggingSince = report, since(t.laggingSince, report.Lag > 0)
	}
	t.firing = j.conditions(t)
	return maps.Clone(t.firing)
}

func (j *Job) conditions(t *tally) map[string]string {
	firing := map[string]string{}
	overdue := func(start time.Time) bool { return !start.IsZero() && time.Since(start) >= j.LagAlert }
	if halt := j.Attestor.Halted(); halt != nil {
		firing[alertHalt] = halt.Error()
	} else if overdue(t.failingSince) && !errors.Is(t.err, attestor.ErrPaused) {
		firing[alertFailing] = t.err.Error()
	}
	if overdue(t.laggingSince) || (j.SingleRun && t.last.Lag > 0 && time.Duration(t.last.Overdue)*blockTime >= j.LagAlert) {
		firing[alertLag] = fmt.Sprintf("%d checkpoints are due and not published, from %d on", t.last.Lag, t.last.State.Next)
	}
	if t.last.OffChain != nil {
		firing[alertOffChain] = t.last.OffChain.Error()
	}
	state := t.last.State
	if i := slices.IndexFunc(state.Pending, func(p attestor.Pending) bool { return p.Challenged }); i >= 0 {
		firing[alertChallenge] = fmt.Sprintf("checkpoint %d is challenged; unless that is settled, it stands from %s", state.Pending[i].Height, state.Pending[i].ReadyAt.Format(time.RFC3339))
	}
	if state.Paused() {
		firing[alertPaused] = "the council is paused until " + state.PausedUntil.Format(time.RFC3339)
	}
	if len(t.last.Disagreements) > 0 {
		var lines []string
		for _, d := range t.last.Disagreements {
			lines = append(lines, d.String())
		}
		firing[alertDisagreement] = strings.Join(lines, "; ")
	}
	if t.balance != nil && t.balance.Cmp(j.MinBalance) < 0 {
		firing[alertLowBalance] = fmt.Sprintf("the gas account has %s coins, below %s", evm.Coins(t.balance), evm.Coins(j.MinBalance))
	}
	return firing
}

// Ready says why the attestor cannot sign, if it cannot.
func (j *Job) Ready() error {
	j.mu.Lock()
	defer j.mu.Unlock()
	var lastRun error
	if j.tally.runs == 0 {
		lastRun = errors.New("the first run has not ended")
	} else if !errors.Is(j.tally.err, checkpoint.ErrInsufficientQuorum) { // peers must be able to reach one who lacks them
		lastRun = j.tally.err
	}
	return cmp.Or(j.Attestor.Halted(), j.Synced(), lastRun)
}

// Measure reports the job's metrics.
func (j *Job) Measure(m monitor.Metrics) {
	j.mu.Lock()
	t := j.tally
	j.mu.Unlock()
	m.Counter("cairn_attestor_runs_total", "Runs of the job.", float64(t.runs))
	m.Counter("cairn_attestor_failed_runs_total", "Runs that ended in an error.", float64(t.failures))
	m.Counter("cairn_attestor_published_total", "Checkpoints that this attestor paid to publish.", float64(t.published))
	m.Gauge("cairn_attestor_lag", "Checkpoints that are due and not published.", float64(t.last.Lag))
	m.Gauge("cairn_checkpoints_pending", "Checkpoints that are published and have not reached the manager.", float64(len(t.last.State.Pending)))
	m.Flag("cairn_attestor_halted", "1 if the attestor has halted.", j.Attestor.Halted() != nil)
	if latest := t.last.State.Latest; latest != nil {
		m.Gauge("cairn_checkpoint_height", "Height of the latest published checkpoint.", float64(latest.Height))
	}
	if t.balance != nil {
		wei, _ := t.balance.Float64()
		m.Gauge("cairn_attestor_balance", "The gas account's balance, in coins.", wei/1e18)
	}
	for _, peer := range t.last.Peers {
		m.Flag("cairn_attestor_peer_up", "1 if a peer answered when it was last asked.", peer.Err == nil, "peer", peer.Name)
	}
	for _, name := range []string{alertLag, alertHalt, alertDisagreement, alertLowBalance, alertOffChain, alertChallenge, alertPaused, alertFailing} {
		m.Flag("cairn_alert", "1 while an alert is firing.", t.firing[name] != "", "alert", name)
	}
}
