package attestor

import (
	"context"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

const (
	// pollCouncil is the time between two looks while waiting for a peer or a turn.
	pollCouncil = 250 * time.Millisecond
	// inFlightWait is the longest that another attestor's unmined transaction holds this one back.
	inFlightWait = 2 * time.Minute
)

// turnDelay is the time left to the live attestors whose turn comes first. Turns rotate with the height.
func (a *Attestor) turnDelay(v view, height uint32, live []common.Address) (delay time.Duration) {
	members := v.Committee.Attestors
	for seat := int(height / v.Interval); members[seat%len(members)] != a.cfg.Signer.Address(); seat++ {
		if slices.Contains(live, members[seat%len(members)]) {
			delay += a.cfg.FallbackDelay
		}
	}
	return delay
}

// awaitTurn returns when this attestor should publish, or the council has moved on. It
// passes over attestors who have not just signed, so that a dead one costs no time at all.
func (a *Attestor) awaitTurn(ctx context.Context, v view, live []common.Address) error {
	turn := time.Now().Add(a.turnDelay(v, v.Next, live))
	_, err := a.watch(ctx, v.overtakenBy, func() bool {
		late := time.Since(turn)
		return late < 0 || (late < inFlightWait && a.cfg.Council.InFlight(ctx, v.Next))
	})
	return err
}

// watch polls the council for as long as it is patient, and reports whether the council got there.
func (a *Attestor) watch(ctx context.Context, there func(State) bool, patient func() bool) (bool, error) {
	for patient() {
		if err := sleep(ctx, pollCouncil); err != nil {
			return false, err
		}
		if state, err := a.cfg.Council.State(ctx); err == nil && there(state) {
			return true, nil
		}
	}
	return false, nil
}
