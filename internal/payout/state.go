package payout

import (
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/prover"
)

// State is where a payout stands on its way to the ledger.
type State string

// The states, in the order of a payout's life.
const (
	Unconfirmed        State = "unconfirmed"
	Confirming         State = "confirming"
	AwaitingCheckpoint State = "awaiting_checkpoint"
	Provable           State = "provable"
	Submitted          State = "submitted"
	Credited           State = "credited"
	Unprovable         State = "unprovable"
)

// States returns them all.
func States() []State {
	return []State{Unconfirmed, Confirming, AwaitingCheckpoint, Provable, Submitted, Credited, Unprovable}
}

// Credit says how far the ledger has taken a payout.
type Credit int

// The stages of a credit.
const (
	NoCredit Credit = iota
	// CreditMined is in an EVM block that a reorg may still undo.
	CreditMined
	CreditFinal
)

// Facts is what is known of a payout in one profile.
type Facts struct {
	// Borrower is the one who asks, or zero.
	Borrower common.Address
	// Confirmations is 0 while the transaction is in no block.
	Confirmations uint32
	// Proof or Refusal is the prover's answer. Both are nil if it has not been asked.
	Proof   *prover.Result
	Refusal *prover.Refusal
	// RefusedOnChain says that the refusal is a contract's or the lender's own, of a proof that is valid.
	RefusedOnChain bool
	// ExpiresIn is how much longer a policy with a maximum age takes the payout. It is 0 without one.
	ExpiresIn time.Duration
	Credit    Credit
	// CreditedTo is known only for a final credit that a borrower asks about, and not always then.
	CreditedTo ledger.Credit
	// CreditErr says why a mined credit, which may be final, does not count as that.
	CreditErr error
}

// State is the one place that says what state a payout is in.
func (f Facts) State() State {
	switch {
	case f.CreditedToAnother():
		return Unprovable
	case f.Credit == CreditFinal:
		return Credited
	case f.Credit == CreditMined, f.refusedWith(prover.PayoutAlreadyProcessed):
		return Submitted
	case f.Confirmations == 0:
		return Unconfirmed
	case f.Proof != nil, f.refusedWith(prover.BorrowerNotRegistered), f.refusedWith(prover.PubkeyHashMismatch):
		// A registration is checked only once the proof is built, and it can be made at any time.
		return Provable
	case f.Refusal != nil && !f.Refusal.WaitingHelps():
		return Unprovable
	case f.Confirmations < checkpoint.Confirmations:
		return Confirming
	case f.Refusal != nil && f.Refusal.Passing:
		return Provable // the lender declines for now
	}
	// Once it has its confirmations, a checkpoint is all that a payout can wait for, whatever the refusal's code.
	return AwaitingCheckpoint
}

// CreditedToAnother reports whether the payout went to another borrower than the one
// who asks. Anyone may submit a payout, for whichever borrower its address is bound to.
func (f Facts) CreditedToAnother() bool {
	return f.CreditedTo.Borrower != common.Address{} && f.CreditedTo.Borrower != f.Borrower
}

func (f Facts) refusedWith(code prover.Code) bool { return f.Refusal != nil && f.Refusal.Code == code }
