package prover

import (
	"bytes"
	"context"
	"slices"
	"time"

	"github.com/btcsuite/btcd/blockchain"
)

// Accept says how firmly a payout's block must be tied to the checkpoints.
type Accept string

// The rules, from the loosest.
const (
	// AcceptAny takes six confirmations on any checkpoint.
	AcceptAny Accept = "any"
	// AcceptRecent takes what is settled, and six confirmations on one of the newest checkpoints.
	AcceptRecent Accept = "recent"
	// AcceptSettled takes only a block that a final checkpoint commits to.
	AcceptSettled Accept = "settled"
)

// Policy is what a lender accepts, as of one EVM block. The zero value accepts every valid proof.
type Policy struct {
	// Accept is [AcceptAny] if empty.
	Accept Accept
	// RecentSpan is how far below Latest the newest checkpoints lie.
	RecentSpan uint32
	// MaxAge is 0 for none.
	MaxAge time.Duration
	// ChecksPayers says that a payout must spend an output with one of the
	// scripts in Payers or, with Coinbase, be a block reward.
	ChecksPayers bool
	Payers       [][]byte
	Coinbase     bool
	// OneOutput says that a proof may claim only one.
	OneOutput bool

	// Latest is the height of the last final checkpoint, and Now the EVM's clock.
	Latest uint32
	Now    time.Time
}

// PolicyReader reads a lender's policy. Every call may be retried.
type PolicyReader interface {
	ReadPolicy(ctx context.Context) (Policy, error)
}

// Check makes the policy contract's checks, in its order, on a proof that has
// passed [Verify] with an anchor, and on one of its payouts. Its errors are of type [*Refusal].
func (p Policy) Check(proof *Proof, anchor Anchor, payout Payout) error {
	if err := p.checkAge(payout.BlockTimestamp); err != nil {
		return err
	}
	if err := p.checkPayer(payout); err != nil {
		return err
	}
	last := &proof.Headers[len(proof.Headers)-1]
	settled := proof.History != nil || (proof.Profile == Standard && anchor.End.BlockHash == last.Hash())
	if !settled && !p.takesBlocksOn(proof.CheckpointHeight) {
		return refuse(NotSettled, "the proof rests on blocks mined on checkpoint %d, and the lender accepts "+
			"only %s ones: build it again, with no checkpoint chosen", proof.CheckpointHeight, p.Accept)
	}
	return p.checkClaims(len(proof.Claims()))
}

// takesBlocksOn reports whether six blocks on a checkpoint are enough.
func (p Policy) takesBlocksOn(height uint32) bool {
	if p.Accept == AcceptRecent {
		return uint64(height)+uint64(p.RecentSpan) >= uint64(p.Latest)
	}
	return p.Accept != AcceptSettled
}

func (p Policy) checkAge(blockTime uint32) error {
	mined := time.Unix(int64(blockTime), 0).UTC()
	switch age := p.Now.Sub(mined); {
	case p.MaxAge == 0:
	case age > p.MaxAge:
		return refuse(PayoutTooOld, "its block was mined on %s, and the lender counts only payouts since %s",
			mined.Format(time.DateTime), p.Now.Add(-p.MaxAge).UTC().Format(time.DateTime+" MST"))
	case -age > blockchain.MaxTimeOffsetSeconds*time.Second:
		return refuse(TimeTooNew, "its block's time, %s, is over two hours ahead of the EVM's clock",
			mined.Format(time.DateTime+" MST")).passing()
	}
	return nil
}

func (p Policy) checkPayer(payout Payout) error {
	switch {
	case !p.ChecksPayers, payout.Coinbase && p.Coinbase, p.lists(payout.Payer):
		return nil
	case payout.Coinbase:
		return refuse(UnknownPayer, "it is a block reward, and the lender does not list coinbase as a payer")
	case payout.Payer == nil:
		return refuse(UnknownPayer, "the lender counts only listed payers, and the proof does not show who paid: "+
			"build it again, against the lender's deployment")
	}
	return refuse(UnknownPayer, "the proof shows a payer whom the lender does not list")
}

// lists never takes the empty script: anyone can spend it, and a proof that shows no payer has no other.
func (p Policy) lists(script []byte) bool {
	return len(script) > 0 &&
		slices.ContainsFunc(p.Payers, func(listed []byte) bool { return bytes.Equal(listed, script) })
}

func (p Policy) checkClaims(count int) error {
	if p.OneOutput && count > 1 {
		return refuse(MalformedProof, "the lender takes one output in each proof, and this one has %d", count)
	}
	return nil
}
