package attestd

import (
	"context"
	"fmt"
	"strings"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/attestd/peer"
)

// probeTimeout is the time for a peer to answer both questions of a probe.
const probeTimeout = 10 * time.Second

// Peer is another attestor that can be asked who it is. A [peer.Client] is one.
type Peer interface {
	attestor.Peer
	Introduce(ctx context.Context) (peer.Introduction, error)
}

// Circle is the attestors from whom a quorum must come.
type Circle struct {
	// Self is the attestor who asks, or zero.
	Self  common.Address
	Peers []Peer
	// Partial says that members who are not among the peers can add to the quorum too, as by votes on chain.
	Partial bool
}

// The states of a [Quorum].
const (
	quorumReached = "reached"
	quorumLost    = "lost"
	// quorumUnknown means that it depends on members who were not asked.
	quorumUnknown = "unknown"
)

// Quorum says whether enough attestors could sign now. Its field names are a public interface.
type Quorum struct {
	// State is "reached", "lost" or "unknown".
	State string `json:"state"`
	// Signers counts the distinct, active members who could sign.
	Signers int    `json:"signers"`
	Reason  string `json:"reason"`
}

// Lost reports whether too few could sign, whatever the members do who were not asked.
func (q Quorum) Lost() bool { return q.State == quorumLost }

// answer is how a peer answered a probe.
type answer struct {
	name string
	// Introduction is zero if the peer gave none.
	peer.Introduction
	// err says why the peer does not count.
	err error
}

// probe finds who each peer is, and whether it could sign. It asks for a height that is never due,
// so nothing gets signed, and yet a peer that has halted, is not synced or has lost its key refuses.
func (c *Circle) probe(ctx context.Context) []answer {
	ctx, cancel := context.WithTimeout(ctx, probeTimeout)
	defer cancel()
	neverDue := checkpoint.Window{Low: headers.MaxHeight, High: headers.MaxHeight}
	answers := make([]answer, len(c.Peers))
	var asking sync.WaitGroup
	for i, p := range c.Peers {
		asking.Go(func() {
			a := &answers[i]
			a.name = p.String()
			if a.Introduction, a.err = p.Introduce(ctx); a.err == nil {
				_, a.err = p.Signatures(ctx, neverDue)
			}
		})
	}
	asking.Wait()
	return answers
}

// count finds whether a quorum could be had, or returns nil if the committee is not known. It gives an
// error to each answer that is not of a member of its own. selfErr is why Self could not sign, or nil.
func (c *Circle) count(committee checkpoint.Committee, selfErr error, answers []answer) *Quorum {
	if committee.Threshold == 0 {
		return nil
	}
	roll := roll{committee: committee, able: map[common.Address]string{}, named: map[common.Address]bool{}}
	if c.Self != (common.Address{}) {
		_ = roll.call("this attestor", c.Self.Hex(), selfErr) // the roll keeps the fault
	}
	for i, a := range answers {
		answers[i].err = roll.call(a.name, a.Self, a.err)
	}

	q := &Quorum{State: quorumLost, Signers: len(roll.able)}
	q.Reason = fmt.Sprintf("a quorum takes %d attestors, and %d could sign", committee.Threshold, q.Signers)
	switch unasked := roll.unasked(); {
	case q.Signers >= committee.Threshold:
		q.State = quorumReached
		return q
	case q.Signers+unasked >= committee.Threshold && c.Partial:
		q.State = quorumUnknown
		q.Reason += fmt.Sprintf("; it depends on the %d not asked", unasked)
	case unasked > 0 && !c.Partial:
		q.Reason += fmt.Sprintf("; no --peer is given for %d of the members", unasked)
	}
	q.Reason = strings.Join(append([]string{q.Reason}, roll.faults...), "; ")
	return q
}

// roll is a roll call of a committee.
type roll struct {
	committee checkpoint.Committee
	// named are the active members who have answered, and able those who could sign, with who spoke for each.
	named map[common.Address]bool
	able  map[common.Address]string
	// silent counts those who did not say who they are. Each is taken for a member of its own.
	silent int
	faults []string
}

// call takes in who someone says it is, and why it cannot sign. It returns why it does not count, or nil.
func (r *roll) call(name, claim string, err error) error {
	member := common.HexToAddress(claim)
	switch first, twice := r.able[member]; {
	case claim == "" && err != nil:
		r.silent++
	case !common.IsHexAddress(claim) || !r.committee.Active(member):
		err = fmt.Errorf("it answers as %q, which is not in the council, or is suspended", claim)
	case twice:
		err = fmt.Errorf("it answers as %s, as %s does, and a member counts once", member, first)
	default:
		r.named[member] = true
		if err == nil {
			r.able[member] = name
		}
	}
	if err != nil {
		r.faults = append(r.faults, name+": "+err.Error())
	}
	return err
}

// unasked counts the active members for whom nobody was called.
func (r *roll) unasked() int {
	active := len(r.committee.Attestors) - len(r.committee.Suspended)
	return max(0, active-len(r.named)-r.silent)
}
