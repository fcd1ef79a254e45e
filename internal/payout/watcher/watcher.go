// Package watcher finds the payouts of watched addresses and sees them
// through to the ledger.
//
// Each open payout waits for one kind of event, and costs nothing until then:
//
//	scan     finds payouts in new blocks
//	listen   reads what has changed on both chains, and wakes the payouts that waited for it
//	examine  finds out the state of a block's woken payouts, and what each waits for next
//	send     submits those that are provable, the largest first
//	deliver  tells the webhook of a change
//
// The first two run in rounds, and the others are jobs in River's queue. The
// database is the only memory, and every step can be repeated, so any number
// of replicas may run and any may die.
package watcher

import (
	"context"
	"log/slog"
	"sync"
	"time"

	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/internal/web"
)

// DefaultInterval is the pause of a watcher that has nothing to do.
const DefaultInterval = 5 * time.Second

// Watcher is one replica.
type Watcher struct {
	DB      *db.DB
	Payouts *payout.Service
	// Sender submits payouts to the ledger. With none, they stop at "provable".
	Sender *tx.Sender
	Limits
	// Webhook may be nil.
	Webhook  *Webhook
	Interval time.Duration
	Log      *slog.Logger

	// indexes holds the index of each cursor, by its id, from one scan to the next.
	indexes  map[string]*Index
	listener listener
	troubles troubles
}

// Run works until the context ends.
func (w *Watcher) Run(ctx context.Context) {
	w.DB.Notify = w.Webhook != nil
	queue, err := w.DB.NewQueue(w.workers())
	if err != nil {
		_ = w.report(ctx, "queue", err)
		return
	}
	defer queue.Stop(ctx)

	// Work that a dead replica had taken comes back at a later look.
	tendEvery := max(w.patience()/2, 2*time.Second)
	tend := func(ctx context.Context) (bool, error) { return false, queue.Tend(ctx) }
	var steps sync.WaitGroup
	steps.Go(func() { w.repeat(ctx, "queue", tend, tendEvery) })
	steps.Go(func() { w.repeat(ctx, "scan", w.scan, w.Interval) })
	steps.Go(func() { w.repeat(ctx, "listen", w.listen, w.Interval) })
	steps.Go(func() { w.verifyDatabase(ctx) })
	steps.Wait()
}

func (w *Watcher) workers() db.Workers {
	workers := db.Workers{Interval: w.Interval}
	workers.Examine = func(ctx context.Context, height uint32) error {
		return w.report(ctx, "examine", w.examineBlock(ctx, height))
	}
	if w.Sender != nil {
		workers.Send = func(ctx context.Context, queued time.Time) error {
			return w.report(ctx, "send", w.send(ctx, queued))
		}
	}
	if w.Webhook != nil {
		workers.Deliver = func(ctx context.Context, body string, last bool) error {
			return w.report(ctx, "webhook", w.deliver(ctx, body, last))
		}
	}
	return workers
}

// repeat runs a step again at once while it finds work, and otherwise after a pause.
func (w *Watcher) repeat(
	ctx context.Context, name string, step func(context.Context) (busy bool, _ error), pause time.Duration,
) {
	for ctx.Err() == nil {
		busy, err := step(ctx)
		_ = w.report(ctx, name, err)
		if !busy {
			web.Sleep(ctx, pause)
		}
	}
}

// patience is how long the watcher waits for something before it takes another way.
func (w *Watcher) patience() time.Duration { return db.PatientRounds * w.Interval }
