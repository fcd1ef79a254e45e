package attestor

import (
	"context"
	"fmt"
	"time"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
)

// Relay is the interface for proving headers without signatures. A [Council]
// implements it if its [State] can be Relayable.
type Relay interface {
	// Proven describes the heaviest chain that has been proven, signed or not.
	Proven(ctx context.Context) (Proven, error)
	// Relay proves a chain's headers up to a height, if that outweighs what has
	// been proven, and reports whether it sent anything.
	Relay(ctx context.Context, chain *headers.Chain, upTo uint32) (bool, error)
	// ProveEpochStart shows when the first checkpoint's epoch began, if that is still
	// needed to check a retarget, and the chain goes back so far.
	ProveEpochStart(ctx context.Context, chain *headers.Chain) error
}

// Proven describes the heaviest proven chain. It is zero before the first checkpoint.
type Proven struct {
	// Top is its last checkpoint, and Oldest the next to be final. The hash of that is zero if none is pending.
	Top, Oldest headers.Ref
	// UnsignedAt is when Oldest can be final without a signature; zero while it is not buried.
	UnsignedAt time.Time
}

// asRelay returns the council as a relay, if a snapshot allows its use as one.
func (a *Attestor) asRelay(s snapshot) (Relay, bool) {
	relay, ok := a.cfg.Council.(Relay)
	return relay, ok && s.Relayable && s.chain != nil
}

// relays reports whether this attestor pays to relay and finalise.
func (a *Attestor) relays() bool { return a.cfg.Signer != nil || a.cfg.Relay }

func (a *Attestor) relay(ctx context.Context, relay Relay, s snapshot, upTo uint32, reason string) (bool, error) {
	sent, err := relay.Relay(ctx, s.chain, upTo)
	if sent {
		a.cfg.Audit.Warn("relayed", "upTo", upTo, "reason", reason)
	}
	if err != nil {
		return sent, fmt.Errorf("relay the headers up to %d: %w", upTo, err)
	}
	return sent, nil
}

// relayInTurn relays headers that displace no false chain, and so can give way to a verdict.
func (a *Attestor) relayInTurn(ctx context.Context, relay Relay, s snapshot, upTo uint32, reason string) error {
	return a.sends.routine(ctx, func(ctx context.Context) error {
		_, err := a.relay(ctx, relay, s, upTo, reason)
		return err
	})
}

// replace puts this attestor's chain in the place of a proven one that it contradicts, if its own has more work.
func (a *Attestor) replace(ctx context.Context, s snapshot) (bool, error) {
	relay, ok := a.asRelay(s)
	if !ok || !a.relays() {
		return false, nil
	}
	proven, err := relay.Proven(ctx)
	if err != nil || proven.Top == (headers.Ref{}) || s.chain.Contains(proven.Top) {
		return false, err
	}
	var sent bool
	err = a.sends.urgent(ctx, func(ctx context.Context) (err error) {
		sent, err = a.relay(ctx, relay, s, s.chain.Tip().Height, "the pending chain is not Bitcoin's")
		return err
	})
	return sent, err
}

// canSkip reports whether a height may go without signatures of its own.
//
// That is the recovery from a reorg of a signed block. To sign the new block at
// that height would get an attestor suspended, so it is relayed instead, and the
// signatures over the next checkpoint vouch for it. Only the first cannot be relayed.
func (s snapshot) canSkip() bool { return s.Relayable && s.Next > s.Start }

// relayBefore proves the checkpoints that are skipped on the way to a height.
func (a *Attestor) relayBefore(ctx context.Context, s snapshot, height uint32) error {
	relay, ok := a.asRelay(s)
	if !ok || height <= s.Next {
		return nil
	}
	return a.relayInTurn(ctx, relay, s, height-s.Interval, "a later checkpoint has the quorum")
}

// toVoteOn chooses among this attestor's signatures. Where heights can be skipped
// it is the last, since some attestors may be unable to sign the first.
func (s snapshot) toVoteOn(own []checkpoint.Signed) checkpoint.Signed {
	if s.canSkip() {
		return own[len(own)-1]
	}
	return own[0]
}
