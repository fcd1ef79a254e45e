package attestor

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
)

const (
	peerTimeout = 5 * time.Second
	// linger is how long slower peers get once there is a quorum. Their answers
	// tell who is alive to publish, and who disagrees.
	linger = 250 * time.Millisecond
)

// Disagreement is a peer's signature over another checkpoint than this attestor's.
type Disagreement struct {
	Peer string
	// Signer is zero if the signature is no attestor's.
	Signer common.Address
	Height uint32
	// Field is the first that differs.
	Field string
	// Signed is what the peer sent.
	Signed checkpoint.Signed
}

func (d Disagreement) String() string {
	who := d.Peer
	if d.Signer != (common.Address{}) {
		who += " (attestor " + d.Signer.Hex() + ")"
	}
	return fmt.Sprintf("%s disagrees on the %s of checkpoint %d", who, d.Field, d.Height)
}

// PeerStatus is how a peer answered.
type PeerStatus struct {
	Name string
	Err  error
}

// ballot gathers signatures for this attestor's own checkpoints. A signature
// counts only towards the digest that it is over, so a lie displaces nothing.
type ballot struct {
	view
	own     []checkpoint.Signed
	tallies []*checkpoint.Tally
	// live are the attestors who signed the first checkpoint.
	live          []common.Address
	peers         []PeerStatus
	disagreements []Disagreement
	// keep checks and records a peer's co-signature.
	keep func(v view, signer common.Address, signed checkpoint.Signed) error
}

func (a *Attestor) newBallot(v view, own []checkpoint.Signed) *ballot {
	b := &ballot{view: v, own: own, keep: a.keep}
	for _, signed := range own {
		b.tallies = append(b.tallies, v.Committee.NewTally(v.digest(signed.Checkpoint)))
	}
	_ = b.count("", own) // our own signatures cannot disagree with us
	return b
}

// count adds one peer's answer.
func (b *ballot) count(peer string, answer []checkpoint.Signed) (fault error) {
	disagreed := false
	for _, theirs := range answer[:min(len(answer), MaxBatch)] {
		i := slices.IndexFunc(b.own, func(own checkpoint.Signed) bool { return own.Height == theirs.Height })
		if i < 0 || len(theirs.Signatures) == 0 {
			continue
		}
		if field := b.own[i].Differs(theirs.Checkpoint); field != "" {
			if !disagreed {
				signer, _ := theirs.Signatures[0].Signer(b.digest(theirs.Checkpoint))
				if !slices.Contains(b.Committee.Attestors, signer) {
					signer = common.Address{}
				}
				b.disagreements, disagreed = append(b.disagreements, Disagreement{peer, signer, theirs.Height, field, theirs}), true
			}
			continue
		}
		signer, err := b.tallies[i].Add(theirs.Signatures[0])
		if err == nil {
			if i == 0 {
				b.live = append(b.live, signer)
			}
			err = b.keep(b.view, signer, theirs) // the ECDSA signature counts all the same
		}
		if err != nil {
			fault = fmt.Errorf("checkpoint %d: %w", theirs.Height, err)
		}
	}
	return fault
}

// quorate returns the leading checkpoints that have a quorum, and why the next has none.
func (b *ballot) quorate() (batch []checkpoint.Signed, signers [][]common.Address, _ error) {
	for i, own := range b.own {
		signatures, by, err := b.tallies[i].Quorum()
		if err == nil && own.Height != b.Next+uint32(i)*b.Interval {
			err = ErrOutOfOrder
		}
		if err != nil {
			return batch, signers, fmt.Errorf("checkpoint %d: %w", own.Height, err)
		}
		batch, signers = append(batch, b.withProof(checkpoint.Signed{Checkpoint: own.Checkpoint, Signatures: signatures})), append(signers, by)
	}
	return batch, signers, nil
}

// explain adds to a missing quorum what each peer said.
func (b *ballot) explain(err error) error {
	for _, d := range b.disagreements {
		err = fmt.Errorf("%w; %s", err, d)
	}
	for _, peer := range b.peers {
		if peer.Err != nil {
			err = fmt.Errorf("%w; %s: %s", err, peer.Name, peer.Err.Error())
		}
	}
	return err
}

var errSlow = errors.New("it had not answered when the others made a quorum")

// collect asks all peers at once.
func (a *Attestor) collect(ctx context.Context, v view, own []checkpoint.Signed) *ballot {
	ctx, cancel := context.WithTimeout(ctx, peerTimeout)
	defer cancel()
	type answer struct {
		peer   int
		signed []checkpoint.Signed
		err    error
	}
	b, answers := a.newBallot(v, own), make(chan answer, len(a.cfg.Peers))
	for i, peer := range a.cfg.Peers {
		b.peers = append(b.peers, PeerStatus{peer.String(), errSlow})
		go func() {
			signed, err := peer.Signatures(ctx, checkpoint.Window{Low: own[0].Height, High: own[len(own)-1].Height})
			answers <- answer{i, signed, err}
		}()
	}
	var enough <-chan time.Time
	for range a.cfg.Peers {
		if _, _, missing := b.quorate(); missing == nil && enough == nil {
			enough = time.After(linger)
		}
		select {
		case got := <-answers:
			if got.err == nil {
				got.err = b.count(b.peers[got.peer].Name, got.signed)
			}
			b.peers[got.peer].Err = got.err
		case <-enough:
			return b
		}
	}
	return b
}
