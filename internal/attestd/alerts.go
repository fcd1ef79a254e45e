package attestd

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/internal/evm"
)

// blockTime is the mean time between two Bitcoin blocks.
const blockTime = 10 * time.Minute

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
	alertQuorum       = "quorum"
	alertKey          = "key"
)

func alertNames() []string {
	return []string{
		alertLag, alertHalt, alertDisagreement, alertLowBalance,
		alertOffChain, alertChallenge, alertPaused, alertFailing, alertQuorum, alertKey,
	}
}

// raiseAlerts brings the alerts up to date with the runs and checks so far.
func (j *Job) raiseAlerts(ctx context.Context) {
	if ctx.Err() != nil {
		return
	}
	j.alerting.Lock()
	defer j.alerting.Unlock()
	j.mu.Lock()
	firing := j.firingAlerts()
	j.firing = firing
	j.mu.Unlock()
	j.Alerts.Update(ctx, firing)
}

// firingAlerts returns the message of each alert that holds, by name. The caller holds the mutex.
func (j *Job) firingAlerts() map[string]string {
	firing := map[string]string{}
	s, h := &j.stats, &j.health
	state := h.state
	// A halt and a pause make runs fail too, but each has an alert of its own.
	if halt := j.Attestor.Halted(); halt != nil {
		firing[alertHalt] = halt.Error()
	} else if j.hasLasted(s.failingSince) && !errors.Is(s.err, attestor.ErrPaused) {
		firing[alertFailing] = s.err.Error()
	} else if j.hasLasted(h.unableSince) {
		firing[alertFailing] = h.err.Error()
	}
	if j.isLagging(s) {
		firing[alertLag] = fmt.Sprintf("%d checkpoints are due and not published, from %d on",
			s.last.Lag, s.last.State.Next)
	}
	if h.quorum != nil && h.quorum.Lost() {
		firing[alertQuorum] = h.quorum.Reason
	}
	if h.keyWarning != "" {
		firing[alertKey] = h.keyWarning
	}
	if s.last.OffChain != nil {
		firing[alertOffChain] = s.last.OffChain.Error()
	}
	if i := slices.IndexFunc(state.Pending, func(p attestor.Pending) bool { return p.Challenged }); i >= 0 {
		p := state.Pending[i]
		firing[alertChallenge] = fmt.Sprintf("checkpoint %d is challenged; unless that is settled, it stands from %s",
			p.Height, p.ReadyAt.Format(time.RFC3339))
	}
	if state.Paused() {
		firing[alertPaused] = "the council is paused until " + state.PausedUntil.Format(time.RFC3339)
	}
	if len(s.last.Disagreements) > 0 {
		var lines []string
		for _, d := range s.last.Disagreements {
			lines = append(lines, d.String())
		}
		firing[alertDisagreement] = strings.Join(lines, "; ")
	}
	if h.balance != nil && h.balance.Cmp(j.Wallet.MinBalance) < 0 {
		firing[alertLowBalance] = fmt.Sprintf("the gas account has %s coins, below %s",
			evm.Coins(h.balance), evm.Coins(j.Wallet.MinBalance))
	}
	return firing
}

// hasLasted reports whether a condition that began at start has held long enough for an alert.
func (j *Job) hasLasted(start time.Time) bool {
	return !start.IsZero() && time.Since(start) >= j.LagAlert
}

// isLagging reports whether a checkpoint has been due long enough for an alert.
func (j *Job) isLagging(s *runStats) bool {
	if j.hasLasted(s.laggingSince) {
		return true
	}
	// A single run cannot time the lag, so it goes by the blocks mined since the checkpoint became due.
	estimate := time.Duration(s.last.Overdue) * blockTime
	return j.SingleRun && s.last.Lag > 0 && estimate >= j.LagAlert
}
