package headers

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"
)

// maxBranch is how many headers of a fork are kept while it has less work than
// the best chain. Beyond that only its work is counted, and if that wins the
// fork is fetched again. So a flood of cheap headers costs no memory, and a
// reorg may still have any depth.
const maxBranch = 4 * EpochLength

// follower tracks one source's chain.
type follower struct {
	*Syncer
	name   string
	source Source

	// turn is held for a whole catch-up, and guards keepUntil.
	turn sync.Mutex
	// keepUntil lifts maxBranch up to the height at which a counted fork won.
	keepUntil uint32

	mu   sync.Mutex
	view view
}

// replacer is a source that can change to another peer.
type replacer interface{ Replace() }

// view is what is known of a source.
type view struct {
	shown *Chain // its chain as far as it has shown it; nil before that
	// counted says that shown is only the tail of a long fork that leaves the best chain at fork.
	counted bool
	fork    uint32
	claimed uint32
	seen    time.Time // when it last caught up
	err     error     // of its last attempt
}

func (f *follower) snapshot() view {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.view
}

func (f *follower) update(change func(v *view)) {
	f.mu.Lock()
	defer f.mu.Unlock()
	change(&f.view)
}

// catchUp reads the source to its tip. It calls advanced for each batch that
// gave the best chain more work.
func (f *follower) catchUp(ctx context.Context, advanced func()) error {
	f.turn.Lock()
	defer f.turn.Unlock()
	var err error
	for more, continued := true, false; more && err == nil; continued = true {
		more, err = f.step(ctx, continued, advanced)
	}
	if ctx.Err() != nil && err != nil {
		if err = context.Cause(ctx); !errors.Is(err, errOutpaced) {
			return err // the caller gave up, which is not the source's fault
		}
	}
	if replaceable, ok := f.source.(replacer); ok && err != nil {
		replaceable.Replace()
	}
	before := f.snapshot().err
	f.update(func(v *view) {
		if v.err = err; err == nil {
			v.seen = f.now()
		} else if isInvalid(err) {
			v.shown, v.counted = nil, false
		}
	})
	switch {
	case isInvalid(err):
		f.log.Warn("set a Bitcoin source aside", "source", f.name, "error", err)
	case err != nil && (before == nil || before.Error() != err.Error()):
		f.log.Warn("a Bitcoin source failed", "source", f.name, "error", err)
	case err == nil && before != nil:
		f.log.Info("a Bitcoin source is back", "source", f.name)
	}
	return err
}

// isInvalid tells a source that serves what no honest one would from one that merely fails.
func isInvalid(err error) bool {
	return slices.ContainsFunc([]error{ErrWrongNetwork, ErrLink, ErrWork, ErrBits, ErrTimeTooOld, ErrVersion, ErrWrongChain},
		func(rule error) bool { return errors.Is(err, rule) })
}

// step fetches and applies one batch.
func (f *follower) step(ctx context.Context, continued bool, advanced func()) (more bool, _ error) {
	v, best := f.snapshot(), f.store.Chain()
	base := best
	if v.shown != nil && (v.counted || !best.Contains(v.shown.tip)) {
		base = v.shown
	}
	batch, err := f.fetch(ctx, v, base, best)
	if err != nil {
		return false, err
	}
	if len(batch.Headers) == 0 {
		if batch.Height != best.start {
			return false, fmt.Errorf("it claims height %d but serves no header: it may not be synced itself", batch.Height)
		}
		f.update(func(v *view) { v.shown, v.counted, v.claimed = best.draft(best.start).seal(), false, batch.Height })
		return false, nil
	}
	next, broken := base.Extend(batch.Headers, f.now())
	if errors.Is(broken, ErrNoParent) && base != best {
		next, broken = best.Extend(batch.Headers, f.now())
		v.counted = false
	}
	switch {
	case errors.Is(broken, ErrNoParent):
		return false, fmt.Errorf("its chain does not pass through block %s: it is behind that block, or on another chain", best.Start())
	case continued && broken == nil && batch.More && v.shown != nil && next.tip.Height <= v.shown.tip.Height:
		return false, errors.New("it promises more headers but does not advance")
	case next.tip.Height > best.network.minWorkBy && next.start == 0 && next.ChainWork(next.tip.Height).Cmp(best.network.leastWork()) < 0:
		return false, fmt.Errorf("header %d has too little work behind it: %w", next.tip.Height, ErrWrongChain)
	}
	if next.MoreWorkThan(best) {
		advanced()
	}
	if broken != nil {
		broken = fmt.Errorf("by the rules of the network %s, %w", best.network, broken)
	}
	again, err := f.weigh(next, v, batch.Height)
	return batch.More || again, errors.Join(broken, err)
}

// fetch asks for the headers after the last block that the source shares with
// base. The locator leaves out base's tip, so that even a source with no news
// answers with a header and so shows where it is.
func (f *follower) fetch(ctx context.Context, v view, base, best *Chain) (batch Batch, err error) {
	if err := ctx.Err(); err != nil {
		return batch, err
	}
	timed, cancel := context.WithTimeout(ctx, f.timeout)
	defer cancel()
	// An empty answer means that its tip is in the locator. It is not in the one a block lower.
	for skip := uint32(1); skip <= 2 && err == nil && len(batch.Headers) == 0; skip++ {
		locator := base.locator(base.tip.Height, skip)
		switch {
		case v.counted:
			locator = append(locator, best.locator(v.fork, skip)...)
		case v.shown != nil && v.shown.tip.Height < base.tip.Height: // it lags: go on from where it was
			lagging := base.locator(v.shown.tip.Height, skip)
			locator = append(slices.DeleteFunc(locator, func(r Ref) bool { return r.Height <= lagging[0].Height }), lagging...)
		}
		batch, err = f.source.Headers(timed, locator)
	}
	if err != nil && timed.Err() != nil && ctx.Err() == nil {
		err = fmt.Errorf("no answer within %s: %w", f.timeout, err)
	}
	return batch, err
}

// locator lists blocks from skip below height down to the start, ever further apart.
func (c *Chain) locator(height, skip uint32) []Ref {
	var list []Ref
	height = min(height, c.tip.Height)
	for back := uint32(0); back+skip < height-c.start; back = max(2*back, 2) {
		list = append(list, c.ref(height-skip-back))
	}
	return append(list, c.Start())
}

// weigh offers the source's chain to the store, or remembers it as a fork. It
// reports whether the fork must be fetched again.
func (f *follower) weigh(next *Chain, v view, claimed uint32) (again bool, err error) {
	best := f.store.Chain()
	switch {
	case v.counted && next.MoreWorkThan(best):
		f.keepUntil = next.tip.Height + EpochLength // the best chain may grow meanwhile
		next, v.counted, again = nil, false, true
	case v.counted:
		next = next.tail()
	case next.MoreWorkThan(best):
		f.keepUntil = 0
		if err = f.adopt(next); err != nil {
			next = nil
		}
	default:
		if v.fork = next.ForkPoint(best).Height; next.tip.Height-v.fork > maxBranch && next.tip.Height > f.keepUntil {
			next, v.counted = next.tail(), true
		}
	}
	f.update(func(now *view) { now.shown, now.counted, now.fork, now.claimed = next, v.counted, v.fork, claimed })
	return again, err
}

func (f *follower) adopt(next *Chain) error {
	replaced, err := f.store.Offer(next)
	if replaced != nil && !next.Contains(replaced.tip) {
		fork := next.ForkPoint(replaced)
		f.log.Warn("Bitcoin reorg", "depth", replaced.tip.Height-fork.Height, "forkHeight", fork.Height, "tip", next.tip, "source", f.name)
	}
	return err
}
