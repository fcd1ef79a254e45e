package headers

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"
)

// maxForkHeaders is how many headers of a fork are kept while it has less work
// than the best chain. Beyond that only its work is counted, and if that wins the
// fork is fetched again. So a flood of cheap headers costs no memory, and a
// reorg may still have any depth.
const maxForkHeaders = 4 * EpochLength

// announcer is a source that signals new blocks.
type announcer interface{ Announced() <-chan struct{} }

// replacer is a source that can change to another peer.
type replacer interface{ Replace() }

// follower tracks one source's chain.
type follower struct {
	*Syncer
	name   string
	source Source

	// catchUpMu is held for a whole catch-up, and guards keepUntil.
	catchUpMu sync.Mutex
	// keepUntil is the height up to which a fork is kept whole in spite of
	// maxForkHeaders, because its work is known to win by then.
	keepUntil uint32

	mu       sync.Mutex
	progress progress
}

// progress is what a follower has learned of its source.
type progress struct {
	// chain is the source's chain as far as it has been fetched, or nil.
	chain *Chain
	// tailOnly says that chain holds only the last epochs of a long fork, which
	// leaves the best chain after forkHeight.
	tailOnly   bool
	forkHeight uint32

	claimedHeight uint32    // the tip that the source says it has
	caughtUpAt    time.Time // when it was last read to its tip
	err           error     // of the last catch-up
}

func (f *follower) snapshot() progress {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.progress
}

func (f *follower) update(change func(p *progress)) {
	f.mu.Lock()
	defer f.mu.Unlock()
	change(&f.progress)
}

// atBestTip reports whether the source's tip is the best chain's.
func (f *follower) atBestTip() bool {
	chain := f.snapshot().chain
	return chain != nil && chain.tip == f.store.Chain().tip
}

// catchUp reads the source to its tip. It calls advanced for each batch that
// gave the best chain more work.
func (f *follower) catchUp(ctx context.Context, advanced func()) error {
	f.catchUpMu.Lock()
	defer f.catchUpMu.Unlock()
	more, err := f.step(ctx, false, advanced)
	for more && err == nil {
		more, err = f.step(ctx, true, advanced)
	}
	if ctx.Err() != nil && err != nil {
		err = context.Cause(ctx)
		if !errors.Is(err, errTooSlow) {
			return err // the caller gave up, which is not the source's fault
		}
	}
	if peer, ok := f.source.(replacer); ok && err != nil {
		peer.Replace()
	}
	f.recordOutcome(err)
	return err
}

// recordOutcome stores the result of a catch-up. A failure that repeats the last one is not logged again.
func (f *follower) recordOutcome(err error) {
	previous := f.snapshot().err
	f.update(func(p *progress) {
		p.err = err
		if err == nil {
			p.caughtUpAt = f.now()
		} else if isInvalid(err) {
			p.chain = nil
			p.tailOnly = false
		}
	})
	switch {
	case isInvalid(err):
		f.log.Warn("set a Bitcoin source aside", "source", f.name, "error", err)
	case err != nil && (previous == nil || previous.Error() != err.Error()):
		f.log.Warn("a Bitcoin source failed", "source", f.name, "error", err)
	case err == nil && previous != nil:
		f.log.Info("a Bitcoin source is back", "source", f.name)
	}
}

// isInvalid reports whether an error shows that a source served what no honest one would.
func isInvalid(err error) bool {
	rules := []error{ErrWrongNetwork, ErrLink, ErrWork, ErrBits, ErrTimeTooOld, ErrVersion, ErrWrongChain}
	return slices.ContainsFunc(rules, func(rule error) bool { return errors.Is(err, rule) })
}

// step fetches and applies one batch, and reports whether to fetch another.
// continued says that the batch is not the first of its catch-up.
func (f *follower) step(ctx context.Context, continued bool, advanced func()) (more bool, _ error) {
	p := f.snapshot()
	best := f.store.Chain()
	// A source on a fork goes on from that fork, and any other from the best chain.
	base := best
	if p.chain != nil && (p.tailOnly || !best.Contains(p.chain.tip)) {
		base = p.chain
	}
	batch, err := f.fetch(ctx, p, base, best)
	if err != nil {
		return false, err
	}
	if len(batch.Headers) == 0 {
		return false, f.acceptEmpty(batch, best)
	}

	next, ruleErr := base.Extend(batch.Headers, f.now())
	if errors.Is(ruleErr, ErrNoParent) && base != best {
		// The source has left its fork.
		next, ruleErr = best.Extend(batch.Headers, f.now())
		p.tailOnly = false
	}
	stalled := continued && p.chain != nil && next.tip.Height <= p.chain.tip.Height
	switch {
	case errors.Is(ruleErr, ErrNoParent):
		return false, fmt.Errorf(
			"its chain does not pass through block %s: it is behind that block, or on another chain", best.Start())
	case stalled && ruleErr == nil && batch.More:
		return false, errors.New("it promises more headers but does not advance")
	case next.tooWeakForHeight():
		return false, fmt.Errorf("header %d has too little work behind it: %w", next.tip.Height, ErrWrongChain)
	}
	if next.MoreWorkThan(best) {
		advanced()
	}
	if ruleErr != nil {
		ruleErr = fmt.Errorf("by the rules of the network %s, %w", best.network, ruleErr)
	}
	// The headers before one that breaks a rule are valid, so they still count.
	refetch, err := f.adoptOrTrack(next, p, batch.Height)
	return batch.More || refetch, errors.Join(ruleErr, err)
}

// acceptEmpty handles a batch without headers, which is right only from a
// source whose tip is the trusted start.
func (f *follower) acceptEmpty(batch Batch, best *Chain) error {
	if batch.Height != best.start {
		return fmt.Errorf("it claims height %d but serves no header: it may not be synced itself", batch.Height)
	}
	f.update(func(p *progress) {
		p.chain = best.draft(best.start).seal()
		p.tailOnly = false
		p.claimedHeight = batch.Height
	})
	return nil
}

// tooWeakForHeight reports whether a chain from genesis is still below the
// network's minimum work at a height by which the real chain had passed it.
func (c *Chain) tooWeakForHeight() bool {
	if c.start != 0 || c.tip.Height <= c.network.minWorkBy {
		return false
	}
	return c.ChainWork(c.tip.Height).Cmp(c.network.leastWork()) < 0
}

// fetch asks for the headers after the last block that the source shares with
// base. The locator leaves out base's tip, so that even a source with no news
// answers with a header and so shows where it is.
func (f *follower) fetch(ctx context.Context, p progress, base, best *Chain) (Batch, error) {
	if err := ctx.Err(); err != nil {
		return Batch{}, err
	}
	timed, cancel := context.WithTimeout(ctx, f.timeout)
	defer cancel()
	first := p.locator(base, best, 1)
	batch, err := f.source.Headers(timed, first)
	if err == nil && len(batch.Headers) == 0 {
		// The source's tip is in the locator. One that shares only the start with it passes over that tip.
		tried := func(ref Ref) bool { return ref != best.Start() && slices.Contains(first, ref) }
		batch, err = f.source.Headers(timed, slices.DeleteFunc(p.locator(base, best, 2), tried))
	}
	if err != nil && timed.Err() != nil && ctx.Err() == nil {
		err = fmt.Errorf("no answer within %s: %w", f.timeout, err)
	}
	return batch, err
}

// locator returns base's locator from skip blocks below its tip, fitted to what is known of the source.
func (p progress) locator(base, best *Chain, skip uint32) []Ref {
	locator := base.locator(base.tip.Height, skip)
	switch {
	case p.tailOnly:
		// A tail does not go back to the start, so the best chain supplies the blocks below the fork.
		return append(locator, best.locator(p.forkHeight, skip)...)
	case p.chain != nil && p.chain.tip.Height < base.tip.Height:
		// The source is behind. The locator is dense again from its last tip, so that it goes on from there.
		lower := base.locator(p.chain.tip.Height, skip)
		upper := slices.DeleteFunc(locator, func(r Ref) bool { return r.Height <= lower[0].Height })
		return append(upper, lower...)
	}
	return locator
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

// adoptOrTrack offers the source's chain to the store, or remembers it as a
// fork. It reports whether the fork must be fetched again.
func (f *follower) adoptOrTrack(next *Chain, p progress, claimedHeight uint32) (refetch bool, err error) {
	f.adopting.Lock()
	defer f.adopting.Unlock()
	best := f.store.Chain()
	switch {
	case p.tailOnly && next.MoreWorkThan(best):
		// The fork wins, but most of its headers are gone. The extra epoch allows
		// for the best chain growing while they are fetched again.
		f.keepUntil = next.tip.Height + EpochLength
		next = nil
		p.tailOnly = false
		refetch = true
	case p.tailOnly:
		next = next.tail()
	case next.MoreWorkThan(best):
		f.keepUntil = 0
		err = f.adopt(next)
		if err != nil {
			next = nil
		}
	default:
		p.forkHeight = next.ForkPoint(best).Height
		if next.tip.Height-p.forkHeight > maxForkHeaders && next.tip.Height > f.keepUntil {
			next = next.tail()
			p.tailOnly = true
		}
	}
	f.update(func(stored *progress) {
		stored.chain = next
		stored.tailOnly = p.tailOnly
		stored.forkHeight = p.forkHeight
		stored.claimedHeight = claimedHeight
	})
	return refetch, err
}

// adopt offers a chain to the store, and logs the reorg if it causes one.
func (f *follower) adopt(next *Chain) error {
	replaced, err := f.store.Offer(next)
	if replaced != nil && !next.Contains(replaced.tip) {
		fork := next.ForkPoint(replaced)
		depth := replaced.tip.Height - fork.Height
		f.log.Warn("Bitcoin reorg", "depth", depth, "forkHeight", fork.Height, "tip", next.tip, "source", f.name)
	}
	return err
}
