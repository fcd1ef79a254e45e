// Package attestd runs an attestor unattended: on a schedule, with alerts,
// metrics and an audit log.
package attestd

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"maps"
	"math/big"
	"runtime/debug"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/robfig/cron/v3"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/attestd/peer"
	"github.com/cairn-spv/cairn/internal/web/alert"
	"github.com/cairn-spv/cairn/internal/web/monitor"
)

// DefaultLagAlert is how long a checkpoint may be due, or runs may fail, before that is an alert.
const DefaultLagAlert = 15 * time.Minute

const (
	// firstSyncWait is how long the first run waits for the headers.
	firstSyncWait = time.Minute
	// firstSyncPoll is how often it checks them meanwhile.
	firstSyncPoll = 50 * time.Millisecond
)

// Job runs an attestor, keeps statistics of its runs, and raises alerts from them.
type Job struct {
	Attestor *attestor.Attestor
	// Peers are those on whom a quorum depends. They are asked at every run, even if nothing is due.
	Peers []attestor.Peer
	// Synced says why the headers are not ready, if they are not.
	Synced func() error
	// Balance returns the gas account's balance. It is nil for an attestor that only watches.
	Balance    func(context.Context) (*big.Int, error)
	MinBalance *big.Int
	LagAlert   time.Duration
	// SingleRun says that the process makes one run, and so cannot time how long anything lasts.
	SingleRun bool
	Alerts    *alert.Notifier
	Log       *slog.Logger

	mu    sync.Mutex
	stats runStats
}

// runStats is what the runs so far have found.
type runStats struct {
	runs, failures, published int

	last    attestor.Report // of the last run that could compare the two chains
	err     error           // of the last run
	balance *big.Int        // the last that could be read, or nil
	// peers is how each peer answered when it was last asked.
	peers []attestor.PeerStatus
	// laggingSince and failingSince are zero while their condition does not hold.
	laggingSince, failingSince time.Time
	// firing holds the message of each alert that is firing, by name.
	firing map[string]string
}

// Run runs the job now and then on a schedule, until the context ends.
func (j *Job) Run(ctx context.Context, schedule cron.Schedule) {
	began := time.Now()
	for j.Synced() != nil && time.Since(began) < firstSyncWait && ctx.Err() == nil {
		time.Sleep(firstSyncPoll)
	}
	repeat(ctx, schedule, func(ctx context.Context) { _, _ = j.Once(ctx) }) // Once logs and counts its errors
}

// Once runs the job once. A panic in it is an error like any other.
func (j *Job) Once(ctx context.Context) (attestor.Report, error) {
	report, err := j.attempt(ctx)
	peers := report.Peers
	if peers == nil {
		peers = probe(ctx, j.Peers)
	}
	if ctx.Err() != nil {
		return report, ctx.Err()
	}
	var balance *big.Int
	if j.Balance != nil {
		balance, _ = j.Balance(ctx) // a node that is down has failed the run already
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
	firing := j.record(report, err, balance, peers)
	j.Alerts.Update(ctx, firing)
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

// attempt runs the attestor, and turns a panic into an error.
func (j *Job) attempt(ctx context.Context) (report attestor.Report, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the run panicked, which is a bug in Cairn: %v", cause)
			j.Log.Error("panic", "stack", string(debug.Stack()))
		}
	}()
	return j.Attestor.Run(ctx)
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

// record adds a run to the statistics, and returns the alerts that now hold.
func (j *Job) record(
	report attestor.Report, err error, balance *big.Int, peers []attestor.PeerStatus,
) map[string]string {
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
	s.failingSince = heldSince(s.failingSince, err != nil)
	s.published += len(report.Published)
	s.peers = peers
	if balance != nil {
		s.balance = balance
	}
	// A run that could not compare the chains must not resolve the alerts of one that could.
	if report.Compared {
		// Peers sign only when something is due. Until then their last disagreements stand.
		if report.Peers == nil {
			report.Disagreements = s.last.Disagreements
		}
		s.last = report
		s.laggingSince = heldSince(s.laggingSince, report.Lag > 0)
	}
	s.firing = j.firingAlerts(s)
	return maps.Clone(s.firing)
}

// Ready says why the attestor cannot sign, if it cannot.
func (j *Job) Ready() error {
	j.mu.Lock()
	defer j.mu.Unlock()
	if err := j.Attestor.Halted(); err != nil {
		return err
	}
	if err := j.Synced(); err != nil {
		return err
	}
	if j.stats.runs == 0 {
		return errors.New("the first run has not ended")
	}
	// An attestor without a quorum is ready, or its peers could never get its signature to make one.
	if errors.Is(j.stats.err, checkpoint.ErrInsufficientQuorum) {
		return nil
	}
	return j.stats.err
}

// Measure reports the job's metrics.
func (j *Job) Measure(m monitor.Metrics) {
	j.mu.Lock()
	s := j.stats
	j.mu.Unlock()
	m.Counter("cairn_attestor_runs_total", "Runs of the job.", float64(s.runs))
	m.Counter("cairn_attestor_failed_runs_total", "Runs that ended in an error.", float64(s.failures))
	m.Counter("cairn_attestor_published_total", "Checkpoints that this attestor paid to publish.", float64(s.published))
	m.Gauge("cairn_attestor_lag", "Checkpoints that are due and not published.", float64(s.last.Lag))
	m.Gauge("cairn_checkpoints_pending", "Checkpoints that are published and have not reached the manager.",
		float64(len(s.last.State.Pending)))
	m.Flag("cairn_attestor_halted", "1 if the attestor has halted.", j.Attestor.Halted() != nil)
	if latest := s.last.State.Latest; latest != nil {
		m.Gauge("cairn_checkpoint_height", "Height of the latest published checkpoint.", float64(latest.Height))
	}
	if s.balance != nil {
		wei, _ := s.balance.Float64()
		m.Gauge("cairn_attestor_balance", "The gas account's balance, in coins.", wei/1e18)
	}
	for _, p := range s.peers {
		m.Flag("cairn_attestor_peer_up", "1 if a peer answered when it was last asked.", p.Err == nil, "peer", p.Name)
	}
	for _, name := range alertNames() {
		m.Flag("cairn_alert", "1 while an alert is firing.", s.firing[name] != "", "alert", name)
	}
}
