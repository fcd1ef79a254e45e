package watcher

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/internal/web"
)

// payoutsPerWave fills the transactions that can be in flight, at the most proofs that one holds.
const payoutsPerWave = tx.MaxInFlight * 40

// send submits the payouts that wait for it, in waves of the largest, while no other replica uses this key.
func (w *Watcher) send(ctx context.Context, queued time.Time) error {
	// Those that are being examined may be larger, and would share the transactions.
	for time.Since(queued).Abs() < w.patience() && ctx.Err() == nil {
		if examining, err := w.DB.Examining(ctx); err != nil {
			return err
		} else if !examining {
			break
		}
		web.Sleep(ctx, w.Interval/10)
	}
	release, err := w.DB.Lock(ctx, "send-"+w.Sender.Key.Address().Hex())
	if err != nil {
		return err
	}
	defer release()
	for {
		entries, err := w.DB.Sendable(ctx, payoutsPerWave)
		if len(entries) == 0 {
			return err
		}
		if err := w.sendWave(ctx, entries); err != nil {
			return errors.Join(err, w.holdUp(ctx, entries, err))
		}
	}
}

// holdUp says why they were not sent on those of some entries that still wait for it.
func (w *Watcher) holdUp(ctx context.Context, entries []db.Entry, cause error) error {
	if errors.Is(cause, errLater) {
		return nil
	}
	for i := range entries {
		e := &entries[i]
		e.Wait.For, e.Code, e.Message = db.Sender, report.CodeFailed, cause.Error()
	}
	return w.DB.Store(ctx, entries...)
}

// sendWave submits as many of some payouts as the budget allows, from the first on.
func (w *Watcher) sendWave(ctx context.Context, entries []db.Entry) error {
	view := w.Payouts.View()
	if err := view.Backed(); err != nil {
		return err
	}
	contracts, err := view.EVM.Contracts()
	if err != nil {
		return err
	}
	if err := w.Sender.Ready(ctx); err != nil {
		return err
	}
	provable, err := w.proveAgain(ctx, view, slices.Clone(entries))
	if len(provable) == 0 {
		return err
	}
	left, err := w.gasLeft(ctx)
	if err != nil {
		return err
	}
	parcels, err := afford(ctx, view, contracts, provable, left)
	if err != nil {
		return err
	}
	if gas := gasOf(parcels); gas > left {
		return w.awaitBudget(ctx, provable[0].Entry, gas)
	}
	if err := w.storeRefusals(ctx, view, parcels); err != nil {
		return err
	}
	parcels = slices.DeleteFunc(parcels, func(p parcel) bool { return p.refusal != nil })
	shipments, err := ship(ctx, contracts, parcels)
	for err == nil && len(shipments) > 0 {
		flight := shipments[:min(len(shipments), tx.MaxInFlight)]
		var again []shipment
		again, err = w.fly(ctx, view, contracts, flight)
		shipments = append(again, shipments[len(flight):]...)
	}
	return err
}

// proveAgain returns those of some payouts that can be sent now, with fresh proofs, and stores what holds up the rest.
func (w *Watcher) proveAgain(ctx context.Context, view *payout.View, entries []db.Entry) ([]examined, error) {
	// One that fails here is left to a job of its own, so that it holds up no other.
	all, _ := w.examine(ctx, view, entries)
	var provable []examined
	var rest []db.Entry
	for _, p := range all {
		if p.Wait.For == db.Sender {
			provable = append(provable, p)
		} else {
			rest = append(rest, *p.Entry)
		}
	}
	if err := w.DB.Hand(ctx, rest...); err != nil {
		return nil, err
	}
	return provable, nil
}

// storeRefusals stores what follows for the payouts of the proofs that a contract has refused.
func (w *Watcher) storeRefusals(ctx context.Context, view *payout.View, parcels []parcel) error {
	var refused []db.Entry
	for _, parcel := range parcels {
		if parcel.refusal == nil {
			continue
		}
		for _, p := range parcel.payouts {
			p.facts.Proof, p.facts.Refusal, p.facts.RefusedOnChain = nil, parcel.refusal, true
			if err := w.conclude(ctx, view, p); err != nil {
				return err
			}
			refused = append(refused, *p.Entry)
		}
	}
	return w.DB.Store(ctx, refused...)
}

// fly has some transactions in flight together, and stores how each ends.
// It returns the halves of those that are too large for the endpoint.
func (w *Watcher) fly(
	ctx context.Context, view *payout.View, contracts *evm.Contracts, flight []shipment,
) (again []shipment, _ error) {
	// Building the proofs, or the flight before this one, may have taken long.
	if now, err := w.Payouts.Bitcoin.Backed(); err != nil || !now.Contains(view.Chain.Tip()) {
		return nil, cmp.Or(err, errLater)
	}
	messages := make([]rpc.Message, len(flight))
	var estimated uint64
	for i, s := range flight {
		messages[i] = s.Message
		estimated += gasOf(s.parcels)
	}
	settle, err := w.DB.ReserveGas(ctx, estimated)
	if err != nil {
		return nil, err
	}
	var used uint64
	var failures []error
	for i, outcome := range w.Sender.MineAll(ctx, messages) {
		parcels := flight[i].parcels
		used += gasUsed(outcome, gasOf(parcels))
		if rpc.Classify(outcome.Err) != rpc.TooLarge || len(parcels) == 1 {
			failures = append(failures, w.land(ctx, view, contracts, flight[i], outcome))
			continue
		}
		for half := range slices.Chunk(parcels, (len(parcels)+1)/2) {
			smaller, err := ship(ctx, contracts, half)
			again, failures = append(again, smaller...), append(failures, err)
		}
	}
	return again, errors.Join(cmp.Or(failures...), settle(used))
}

// gasUsed returns what a transaction has cost or, if it may yet be mined, what it would.
func gasUsed(outcome tx.Outcome, estimated uint64) uint64 {
	switch {
	case outcome.Receipt != nil:
		return uint64(outcome.Receipt.GasUsed)
	case outcome.Sent:
		return estimated
	}
	return 0
}

// land stores what has become of one transaction's payouts.
func (w *Watcher) land(
	ctx context.Context, view *payout.View, contracts *evm.Contracts, s shipment, outcome tx.Outcome,
) error {
	// A batch that reverts gives its first proof's reason. The others are tried again.
	refusals := []error{outcome.Err}
	if outcome.Err == nil {
		var noted ledger.Changes
		for _, log := range outcome.Receipt.Logs {
			contracts.Note(&noted, log)
		}
		if err := w.DB.RecordCredits(ctx, storedCredits(noted.Credits)); err != nil {
			return err
		}
		refusals = s.Refusals(outcome.Receipt.Logs)
		if len(noted.Credits) == 0 {
			return errors.New("transaction " + outcome.Receipt.TxHash.Hex() + " succeeded, and no event shows a credit")
		}
	} else if !rpc.IsRevert(outcome.Err) && rpc.Classify(outcome.Err) != rpc.TooLarge {
		return outcome.Err
	}
	for i, err := range refusals {
		s.parcels[i].refusal = refusalIn(ctx, contracts, err)
	}
	return w.storeRefusals(ctx, view, s.parcels)
}
