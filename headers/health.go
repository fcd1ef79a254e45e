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
func (s *Syncer) Sources() []SourceStatus { return s.sources(s.store.Chain()) }

func (s *Syncer) sources(best *Chain) []SourceStatus {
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
	return list
}

func (s SourceStatus) working() bool { return s.Err == nil && s.State != SourceWaiting }

// Synced returns nil, or an error that wraps [ErrNotSynced] and says why not.
func (s *Syncer) Synced() error { return s.synced(s.store.Chain()) }

func (s *Syncer) synced(best *Chain) error {
	if !s.replay {
		if err := best.Current(s.now(), s.maxTipAge); err != nil {
			return err
		}
	}
	if !slices.ContainsFunc(s.sources(best), SourceStatus.working) {
		return fmt.Errorf("%w: no source has been read to its tip", ErrNotSynced)
	}
	return nil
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

// Agreed returns the best chain, cut back to the last block that at least n
// working sources have too. It fails if the chain is not synced.
func (s *Syncer) Agreed(n int) (*Chain, error) {
	best := s.store.Chain()
	if err := s.synced(best); err != nil {
		return nil, err
	}
	var shared []uint32
	for _, source := range s.sources(best) {
		if source.working() {
			shared = append(shared, source.Shared)
		}
	}
	n = max(n, 1)
	if len(shared) < n {
		return nil, fmt.Errorf("%w: %d sources must agree, and only %d are working", ErrNotSynced, n, len(shared))
	}
	// The nth highest of the shared heights is the last that n sources have.
	slices.Sort(shared)
	if height := shared[len(shared)-n]; height < best.tip.Height {
		return best.draft(height).seal(), nil
	}
	return best, nil
}
