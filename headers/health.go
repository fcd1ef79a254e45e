package headers

import (
	"errors"
	"fmt"
	"slices"
	"time"
)

// ErrNotSynced means that the best chain may not be the network's present one.
var ErrNotSynced = errors.New("not synced")

// SourceState says how a source compares with the best chain.
type SourceState string

// The states of a source.
const (
	SourceWaiting  SourceState = "waiting"   // it has not answered yet
	SourceAgrees   SourceState = "agrees"    // its tip is the best chain's
	SourceBehind   SourceState = "behind"    // its tip is an earlier block of the best chain
	SourceForked   SourceState = "forked"    // its tip is on a valid fork with no more work
	SourceFailing  SourceState = "failing"   // its last attempt failed
	SourceSetAside SourceState = "set aside" // it served invalid data or another network
)

// SourceStatus is what a [Syncer] knows of one source.
type SourceStatus struct {
	Name  string
	State SourceState
	// Tip is the last block that it has shown, and Shared the height up to
	// which its chain is the best one. Both are zero if it has shown none.
	Tip    Ref
	Shared uint32
	// Claimed is the height that it says it has.
	Claimed  uint32
	LastSeen time.Time
	Err      error
}

// Sources describes each source, in the order given.
func (s *Syncer) Sources() []SourceStatus {
	_, sources := s.survey()
	return sources
}

// survey returns the best chain, and how each source stands to it at the same moment.
func (s *Syncer) survey() (*Chain, []SourceStatus) {
	s.adopting.RLock()
	defer s.adopting.RUnlock()
	best := s.store.Chain()
	list := make([]SourceStatus, len(s.followers))
	for i, f := range s.followers {
		p := f.snapshot()
		status := SourceStatus{Name: f.name, Claimed: p.claimedHeight, LastSeen: p.caughtUpAt, Err: p.err}
		if p.chain != nil {
			status.Tip = p.chain.tip
			status.Shared = p.forkHeight
			if !p.tailOnly {
				status.Shared = p.chain.ForkPoint(best).Height
			}
		}
		switch {
		case isInvalid(p.err):
			status.State = SourceSetAside
		case p.err != nil:
			status.State = SourceFailing
		case p.chain == nil || p.caughtUpAt.IsZero():
			status.State = SourceWaiting
		case status.Tip == best.tip:
			status.State = SourceAgrees
		case best.Contains(status.Tip):
			status.State = SourceBehind
		default:
			status.State = SourceForked
		}
		list[i] = status
	}
	return best, list
}

func (s SourceStatus) working() bool { return s.Err == nil && s.State != SourceWaiting }

// Synced returns nil, or an error that wraps [ErrNotSynced] and says why not.
func (s *Syncer) Synced() error { return s.synced(s.survey()) }

func (s *Syncer) synced(best *Chain, sources []SourceStatus) error {
	if !s.replay {
		if err := best.Current(s.now(), s.maxTipAge); err != nil {
			return err
		}
	}
	shared, err := sharedBy(sources, 1)
	if err != nil {
		return err
	}
	// A replay ends where its sources do, even if the store goes on from there.
	endsEarlier := func(source SourceStatus) bool { return source.State == SourceBehind && source.Shared == shared }
	if shared == best.tip.Height || s.replay && slices.ContainsFunc(sources, endsEarlier) {
		return nil
	}
	return fmt.Errorf("%w: no working source is on the best chain above block %d, though that reaches %d",
		ErrNotSynced, shared, best.tip.Height)
}

// Current checks what a chain alone can show of being synced: that it has the
// network's minimum work, if it starts at genesis, and that its tip is recent.
// Its error wraps [ErrNotSynced].
func (c *Chain) Current(now time.Time, maxTipAge time.Duration) error {
	if c.start == 0 && c.ChainWork(c.tip.Height).Cmp(c.network.leastWork()) < 0 {
		return fmt.Errorf("%w: at height %d the chain has less work than %s is known to have",
			ErrNotSynced, c.tip.Height, c.network)
	}
	tipTime := time.Unix(int64(c.at(c.tip.Height).Time()), 0)
	if now.Sub(tipTime) > maxTipAge {
		date := tipTime.UTC().Format(time.DateTime + " MST")
		return fmt.Errorf("%w: the tip, %d, dates from %s", ErrNotSynced, c.tip.Height, date)
	}
	return nil
}

// Backed returns the best chain, cut back to the last block that a working
// source has too. The store keeps a chain that its sources have left, as a node
// does after invalidateblock, until another has more work; a payment there may
// have been replaced. The error, if no source is working, wraps [ErrNotSynced].
func (s *Syncer) Backed() (*Chain, error) {
	best, sources := s.survey()
	return best.cutTo(sources, 1)
}

// Agreed returns the best chain, cut back to the last block that at least n
// working sources have too. It fails if the chain is not synced.
func (s *Syncer) Agreed(n int) (*Chain, error) {
	best, sources := s.survey()
	if err := s.synced(best, sources); err != nil {
		return nil, err
	}
	return best.cutTo(sources, max(n, 1))
}

// cutTo returns as much of the best chain as n working sources have.
func (c *Chain) cutTo(sources []SourceStatus, n int) (*Chain, error) {
	height, err := sharedBy(sources, n)
	switch {
	case err != nil:
		return nil, err
	case height < c.tip.Height:
		return c.draft(height).seal(), nil
	}
	return c, nil
}

// sharedBy returns the height up to which n working sources are on the best chain.
func sharedBy(sources []SourceStatus, n int) (uint32, error) {
	var shared []uint32
	for _, source := range sources {
		if source.working() {
			shared = append(shared, source.Shared)
		}
	}
	switch {
	case len(shared) == 0:
		return 0, fmt.Errorf("%w: no source has been read to its tip", ErrNotSynced)
	case len(shared) < n:
		return 0, fmt.Errorf("%w: %d sources must agree, and only %d are working", ErrNotSynced, n, len(shared))
	}
	// The nth highest of the shared heights is the last that n sources have.
	slices.Sort(shared)
	return shared[len(shared)-n], nil
}
