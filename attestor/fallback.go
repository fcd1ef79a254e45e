package attestor

import (
	"context"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

const (
	// councilPoll is the time between two reads of the council while another attestor is expected to act.
	councilPoll = 250 * time.Millisecond
	// inFlightWait is the longest that another attestor's unmined transaction holds this one back.
	inFlightWait = 2 * time.Minute
)

// fallbackDelay returns how long this attestor waits before it sends the
// transaction for a height: one FallbackDelay for each live attestor ahead of it.
// The order is the committee's, and begins one place later with each checkpoint,
// which spreads the cost of gas. This attestor must be in the committee.
func (a *Attestor) fallbackDelay(s snapshot, height uint32, live []common.Address) time.Duration {
	members := s.Committee.Attestors
	var delay time.Duration
	for i := int(height / s.Interval); ; i++ {
		member := members[i%len(members)]
		if member == a.cfg.Signer.Address() {
			return delay
		}
		if slices.Contains(live, member) {
			delay += a.cfg.FallbackDelay
		}
	}
}

// awaitEarlierPublishers returns when this attestor should publish, or the council has
// moved on. It waits only for attestors who have just signed, so a dead one costs no time.
func (a *Attestor) awaitEarlierPublishers(ctx context.Context, s snapshot, live []common.Address) error {
	publishAt := time.Now().Add(a.fallbackDelay(s, s.Next, live))
	keepWaiting := func() bool {
		late := time.Since(publishAt)
		if late < 0 {
			return true
		}
		return late < inFlightWait && a.cfg.Council.InFlight(ctx, s.Next)
	}
	_, err := a.pollCouncil(ctx, s.outdatedBy, keepWaiting)
	return err
}

// pollCouncil reads the council's state for as long as keepWaiting holds, and
// reports whether a state satisfied done. It fails only if the context ends.
func (a *Attestor) pollCouncil(ctx context.Context, done func(State) bool, keepWaiting func() bool) (bool, error) {
	for keepWaiting() {
		if err := sleep(ctx, councilPoll); err != nil {
			return false, err
		}
		if state, err := a.cfg.Council.State(ctx); err == nil && done(state) {
			return true, nil
		}
	}
	return false, nil
}

// before returns a condition that holds until a deadline.
func before(deadline time.Time) func() bool {
	return func() bool { return time.Now().Before(deadline) }
}
