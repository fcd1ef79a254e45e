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
	// slowPeerWait is how long slower peers get once there is a quorum. Their
	// answers tell who is alive to publish, and who disagrees.
	slowPeerWait = 250 * time.Millisecond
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

// String describes the disagreement in one line.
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

// collection gathers signatures for this attestor's own checkpoints. A signature
// counts only towards the digest that it is over, so a false answer cannot displace a true one.
type collection struct {
	snapshot
	own     []checkpoint.Signed
	tallies []*checkpoint.Tally // one for each of own
	// live are the attestors who signed the first checkpoint.
	live          []common.Address
	peers         []PeerStatus
	disagreements []Disagreement

	recordCosignature func(s snapshot, signer common.Address, signed checkpoint.Signed) error
}

func (a *Attestor) newCollection(s snapshot, own []checkpoint.Signed) *collection {
	c := &collection{snapshot: s, own: own, recordCosignature: a.recordCosignature}
	for _, signed := range own {
		c.tallies = append(c.tallies, s.Committee.NewTally(s.digest(signed.Checkpoint)))
	}
	_ = c.add("", own) // our own signatures cannot disagree with us
	return c
}

// add counts one peer's answer, and returns the last fault in it. Only the
// peer's first disagreement is kept.
func (c *collection) add(peer string, answer []checkpoint.Signed) (fault error) {
	disagreed := false
	for _, theirs := range answer[:min(len(answer), MaxBatch)] {
		i := slices.IndexFunc(c.own, func(own checkpoint.Signed) bool { return own.Height == theirs.Height })
		if i < 0 || len(theirs.Signatures) == 0 {
			continue
		}
		if field := c.own[i].Differs(theirs.Checkpoint); field != "" {
			if !disagreed {
				c.addDisagreement(peer, field, theirs)
				disagreed = true
			}
			continue
		}
		if err := c.addSignature(i, theirs); err != nil {
			fault = fmt.Errorf("checkpoint %d: %w", theirs.Height, err)
		}
	}
	return fault
}

func (c *collection) addDisagreement(peer, field string, theirs checkpoint.Signed) {
	d := Disagreement{Peer: peer, Height: theirs.Height, Field: field, Signed: theirs}
	signer, _ := theirs.Signatures[0].Signer(c.digest(theirs.Checkpoint)) // zero if it is malformed
	if slices.Contains(c.Committee.Attestors, signer) {
		d.Signer = signer
	}
	c.disagreements = append(c.disagreements, d)
}

// addSignature counts a signature over own[i]. It counts even if its co-signature is bad.
func (c *collection) addSignature(i int, theirs checkpoint.Signed) error {
	signer, err := c.tallies[i].Add(theirs.Signatures[0])
	if err != nil {
		return err
	}
	if i == 0 {
		c.live = append(c.live, signer)
	}
	return c.recordCosignature(c.snapshot, signer, theirs)
}

// publishable returns the first run of consecutive checkpoints that have a quorum, and why
// the next has none. Unless heights can be skipped, the run must begin at the council's next.
func (c *collection) publishable() (batch []checkpoint.Signed, signers [][]common.Address, missing error) {
	next := c.Next
	for i, own := range c.own {
		maySkip := len(batch) == 0 && c.canSkip()
		signatures, by, err := c.tallies[i].Quorum()
		// The journal may have withheld a height, and the council takes nothing beyond a gap.
		if err == nil && own.Height != next && !maySkip {
			err = ErrOutOfOrder
		}
		if err != nil {
			if missing == nil {
				missing = fmt.Errorf("checkpoint %d: %w", own.Height, err)
			}
			if maySkip {
				continue
			}
			return batch, signers, missing
		}
		signed := checkpoint.Signed{Checkpoint: own.Checkpoint, Signatures: signatures}
		batch = append(batch, c.withProof(signed))
		signers = append(signers, by)
		next = own.Height + c.Interval
	}
	return batch, signers, missing
}

// explain adds what each peer said to the error of a missing quorum.
func (c *collection) explain(err error) error {
	for _, d := range c.disagreements {
		err = fmt.Errorf("%w; %s", err, d)
	}
	for _, peer := range c.peers {
		if peer.Err != nil {
			err = fmt.Errorf("%w; %s: %s", err, peer.Name, peer.Err.Error())
		}
	}
	return err
}

var errSlow = errors.New("it had not answered when the others made a quorum")

// collect asks all peers at once. It returns when all have answered, or
// slowPeerWait after every checkpoint has a quorum.
func (a *Attestor) collect(ctx context.Context, s snapshot, own []checkpoint.Signed) *collection {
	ctx, cancel := context.WithTimeout(ctx, peerTimeout)
	defer cancel()
	type answer struct {
		peer   int
		signed []checkpoint.Signed
		err    error
	}
	c := a.newCollection(s, own)
	heights := checkpoint.Window{Low: own[0].Height, High: own[len(own)-1].Height}
	// The buffer lets a peer's goroutine end even if its answer comes too late to be read.
	answers := make(chan answer, len(a.cfg.Peers))
	for i, peer := range a.cfg.Peers {
		c.peers = append(c.peers, PeerStatus{Name: peer.String(), Err: errSlow})
		go func() {
			signed, err := peer.Signatures(ctx, heights)
			answers <- answer{i, signed, err}
		}()
	}
	var giveUp <-chan time.Time
	for range a.cfg.Peers {
		if _, _, err := c.publishable(); err == nil && giveUp == nil {
			giveUp = time.After(slowPeerWait)
		}
		select {
		case got := <-answers:
			status := &c.peers[got.peer]
			status.Err = got.err
			if got.err == nil {
				status.Err = c.add(status.Name, got.signed)
			}
		case <-giveUp:
			return c
		}
	}
	return c
}
