package watcher

import (
	"context"
	"fmt"
	"math"

	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/internal/web/diagnosis"
)

// Limits bound what strangers can make the watcher spend, by paying to a watched address. 0 is no limit.
type Limits struct {
	// MinSats is the least amount of a payout that is submitted.
	MinSats uint64
	// DailyGas is the most gas that is spent in any 24 hours.
	DailyGas uint64
}

// The codes of a payout that the watcher leaves out.
const (
	codeBelowMinSats = "BelowMinSats"
	codeOverBudget   = "OverBudget"
)

const stillClaimable = "anyone can still prove and submit it"

// Diagnose advises the limits that are not set.
func (l Limits) Diagnose() (findings diagnosis.Report) {
	const subject = "the watcher's spending"
	if l.MinSats == 0 {
		findings.Warn(subject,
			"anyone can have it pay gas for dust sent to a watched address: set --min-sats, say to 10000")
	}
	if l.DailyGas == 0 {
		findings.Warn(subject,
			"nothing bounds it: set --daily-gas, say to 400000 for each payout that you expect in a day")
	}
	if len(findings) == 0 {
		findings.OK(subject, "at most %s gas a day, on payouts of at least %s satoshis",
			report.Grouped(l.DailyGas), report.Grouped(l.MinSats))
	}
	return findings
}

// leaveOutIfSmall keeps a payout that is below the minimum from the sender.
func (l Limits) leaveOutIfSmall(e *db.Entry) {
	if e.Wait.For == db.Sender && e.AmountSats < l.MinSats {
		e.Wait.For = db.Minimum
		e.Code = codeBelowMinSats
		e.Message = fmt.Sprintf("this server submits no payout under %s satoshis; %s",
			report.Grouped(l.MinSats), stillClaimable)
	}
}

// gasLeft returns how much gas may be spent now.
func (w *Watcher) gasLeft(ctx context.Context) (uint64, error) {
	if w.DailyGas == 0 {
		return math.MaxInt64, nil
	}
	spent, err := w.DB.GasSpent(ctx)
	return w.DailyGas - min(spent, w.DailyGas), err
}

// awaitBudget leaves payouts out, because the largest of them needs more gas than is left.
func (w *Watcher) awaitBudget(ctx context.Context, largest *db.Entry, gas uint64) error {
	if gas > w.DailyGas {
		// No wait would help this one, so it must not hold up the others.
		largest.Wait = db.Wait{For: db.Budget, Threshold: gas}
		largest.Code = codeOverBudget
		largest.Message = fmt.Sprintf("it takes %s gas, and this server spends at most %s a day; %s",
			report.Grouped(gas), report.Grouped(w.DailyGas), stillClaimable)
		return w.DB.Store(ctx, *largest)
	}
	w.Log.Warn("the day's gas is used up, so payouts wait", "dailyGas", w.DailyGas)
	message := fmt.Sprintf(
		"this server has used up its %s gas for 24 hours, and submits it when there is some again; %s",
		report.Grouped(w.DailyGas), stillClaimable)
	return w.DB.AwaitBudget(ctx, gas, codeOverBudget, message)
}

// wakeSender has payouts sent, if there are any within the limits.
func (w *Watcher) wakeSender(ctx context.Context) error {
	if w.Sender == nil {
		return nil
	}
	left, err := w.gasLeft(ctx)
	if err != nil {
		return err
	}
	return w.DB.WakeSender(ctx, w.MinSats, left)
}
