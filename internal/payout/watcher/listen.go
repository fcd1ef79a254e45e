package watcher

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
)

// blocksPerRead bounds the EVM blocks whose events one round reads, and so its memory.
const blocksPerRead = 2048

// listener is what [Watcher.listen] remembers from round to round.
type listener struct {
	started bool
	// head is the last that the EVM has named here, whether or not its events could be read.
	head uint64
	// deafSince is when reading events began to fail, or zero.
	deafSince   time.Time
	askedLender time.Time
}

// listen wakes the payouts whose wait is over. With nothing new it makes at most five EVM calls: for the
// latest block and the final one, for the events up to each, and for the head of the node that gives those.
func (w *Watcher) listen(ctx context.Context) (busy bool, _ error) {
	if !w.listener.started {
		if err := w.DB.Reconsider(ctx, w.deployment()); err != nil {
			return false, err
		}
		w.listener.started = true
	}
	release, err := w.DB.TryLock(ctx, "listen")
	if release == nil {
		return false, err
	}
	defer release()

	// One chain's failure does not hold up what the other has brought.
	changes, busy, evmErr := w.readEVM(ctx)
	if chain, err := w.Payouts.Bitcoin.Backed(); err == nil {
		changes.Tip = chain.Tip().Height
	}
	if err := w.DB.Wake(ctx, changes); err != nil {
		return false, err
	}
	if time.Since(w.listener.askedLender) > w.patience() {
		w.listener.askedLender = time.Now()
		if err := w.DB.AskLenderAgain(ctx); err != nil {
			return false, err
		}
	}
	return busy, errors.Join(evmErr, w.wakeSender(ctx))
}

// deployment identifies the contracts whose state the payouts' waits rest on.
func (w *Watcher) deployment() string {
	d := w.Payouts.EVM.Info().Deployment
	return fmt.Sprint(d.ChainID, d.CheckpointManager, d.Verifier, d.FullVerifier, d.Policy, d.Ledger, d.Lender)
}

// readEVM returns what has changed on the EVM chain, and whether there is more to read.
// The changes hold despite an error.
func (w *Watcher) readEVM(ctx context.Context) (_ db.Changes, more bool, _ error) {
	head, err := w.Payouts.EVM.Head(ctx)
	if err != nil {
		return db.Changes{}, false, err
	}
	changes, more, err := w.readUpTo(ctx, head)
	changes.Reorged = changes.Reorged || head < w.listener.head
	w.listener.head = head
	return changes, more, err
}

func (w *Watcher) readUpTo(ctx context.Context, head uint64) (_ db.Changes, more bool, _ error) {
	read, err := w.DB.ProgressOf(ctx, w.deployment())
	if err != nil {
		return db.Changes{}, false, err
	}
	if read != nil && read.Latest == head && read.Final == head {
		return db.Changes{Final: head}, false, nil
	}
	// Without the final block, new events can still be read.
	final, finalErr := w.Payouts.EVM.FinalBlock(ctx)
	if finalErr != nil && read != nil {
		final = read.Final
	}
	now := db.Progress{Deployment: w.deployment(), Latest: head, Final: min(final, head)}

	// Where the events cannot tell, each payout is examined against the present state.
	deaf := !w.listener.deafSince.IsZero() && time.Since(w.listener.deafSince) > w.patience()
	if read == nil || deaf || head > read.Latest+rpc.LookBack {
		if read != nil {
			w.Log.Warn("EVM events have been missed, so every open payout is examined", "since", read.Latest)
		}
		w.listener.deafSince = time.Time{}
		return db.Changes{Unknown: true, Read: &now, Final: now.Final}, false, finalErr
	}

	changes, err := w.readEvents(ctx, *read, now)
	if err != nil {
		if w.listener.deafSince.IsZero() {
			w.listener.deafSince = time.Now()
		}
		return db.Changes{}, false, err
	}
	w.listener.deafSince = time.Time{}
	return changes, changes.Read.Latest < now.Latest || changes.Read.Final < now.Final, finalErr
}

// readEvents reads on from one progress towards another.
func (w *Watcher) readEvents(ctx context.Context, from, to db.Progress) (db.Changes, error) {
	// A chain that has become shorter grows anew from its head.
	reorged := to.Latest < from.Latest
	from.Final = min(from.Final, to.Latest)
	if reorged {
		from.Latest = from.Final
	}
	// A final block that was unknown at the start is not read up to from genesis.
	from.Final = max(from.Final, min(to.Final, rpc.BlocksBefore(from.Latest, rpc.LookBack)))
	to.Final = min(max(to.Final, from.Final), from.Final+blocksPerRead)
	from.Latest = max(from.Latest, to.Final)
	to.Latest = min(to.Latest, from.Latest+blocksPerRead)

	noted, err := w.Payouts.EVM.Changes(ctx,
		payout.Span{After: from.Final, Last: to.Final}, payout.Span{After: from.Latest, Last: to.Latest})
	if err != nil {
		return db.Changes{}, fmt.Errorf("read the contracts' events: %w", err)
	}
	changes := db.Changes{
		Checkpoint: noted.Checkpoint,
		Terms:      noted.Terms,
		Credits:    storedCredits(noted.Credits),
		Reorged:    reorged,
		Read:       &to,
		Final:      to.Final,
	}
	for _, borrower := range noted.Borrowers {
		changes.Borrowers = append(changes.Borrowers, borrower.Hex())
	}
	return changes, nil
}

func storedCredits(credits []ledger.OutputCredit) []db.Credit {
	stored := make([]db.Credit, len(credits))
	for i, c := range credits {
		stored[i] = db.Credit{
			TxID:           c.TxID.String(),
			Vout:           c.Vout,
			Counted:        db.Counted{Borrower: c.Borrower.Hex(), Sats: c.Sats, Minimum: c.Minimum},
			EVMTransaction: c.TxHash.Hex(),
			EVMBlock:       c.Block,
		}
	}
	return stored
}
