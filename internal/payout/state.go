package payout

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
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

// Credit says how far the ledger has taken a payout.
type Credit int

// The stages of a credit.
const (
	NoCredit Credit = iota
	// CreditMined is in an EVM block that a reorg may still undo.
	CreditMined
	CreditFinal
	// CreditMisdirected is final, but went to another borrower than the one who asks.
	CreditMisdirected
)

// Facts is what is known of a payout in one profile.
type Facts struct {
	// Confirmations is 0 while the transaction is in no block.
	Confirmations uint32
	// Proof or Refusal is the prover's answer. Both are nil if it has not been asked.
	Proof   *prover.Result
	Refusal *prover.Refusal
	Credit  Credit
	// FinalityErr says why a mined credit may be final without being known to be.
	FinalityErr error
}

// State is the one place that says what state a payout is in.
func (f Facts) State() State {
	switch {
	case f.Credit == CreditMisdirected:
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
	case f.Refusal != nil && f.Refusal.WaitUntil == 0:
		return Unprovable
	case f.Confirmations < checkpoint.Confirmations:
		return Confirming
	}
	// Once it has its confirmations, a checkpoint is all that a payout can wait for, whatever the refusal's code.
	return AwaitingCheckpoint
}

func (f Facts) refusedWith(code prover.Code) bool { return f.Refusal != nil && f.Refusal.Code == code }

// Facts finds out all that the state of a request's payout rests on. Its
// error is a failure to do so, or a refusal with [prover.TxNotFound].
func (v *View) Facts(ctx context.Context, req prover.Request) (Facts, error) {
	_, block, err := v.prover.Find(ctx, v.Chain, req)
	if refusal := asUnconfirmed(err); refusal != nil {
		return Facts{Refusal: refusal}, nil
	} else if err != nil {
		return Facts{}, err
	}
	facts, err := v.factsOf(ctx, req, block, req.Vout)
	if err != nil {
		return Facts{}, err
	}
	return facts[0], nil
}

// asUnconfirmed returns the refusal of [prover.Prover.Find] for a transaction that is in no block yet, or nil.
func asUnconfirmed(err error) *prover.Refusal {
	if refusal, ok := errors.AsType[*prover.Refusal](err); ok && refusal.Code == prover.InsufficientConfirmations {
		return refusal
	}
	return nil
}

// factsOf is [View.Facts] for some outputs of a transaction whose block is known.
func (v *View) factsOf(ctx context.Context, req prover.Request, block headers.Ref, vouts ...uint32) ([]Facts, error) {
	p := v.prover
	if req.Borrower == (common.Address{}) {
		p.Registry = nil // there is nobody whose registration could be checked
	}
	// A state is about one output, whichever checkpoint serves it.
	req = prover.Request{TxID: req.TxID, Borrower: req.Borrower, Profile: req.Profile, Height: &block.Height}

	facts := make([]Facts, len(vouts))
	for i, vout := range vouts {
		req.Vout = vout
		proof, err := p.Prove(ctx, v.Chain, req)
		refusal, refused := errors.AsType[*prover.Refusal](err)
		if err != nil && (!refused || refusal.Code == prover.TxNotFound) {
			return nil, err
		}
		facts[i] = Facts{Confirmations: v.Chain.Confirmations(block.Height), Proof: proof, Refusal: refusal}
	}

	credits, err := v.EVM.Credits(ctx, req.TxID, vouts...)
	if err != nil && !errors.Is(err, ErrFinalityUnknown) {
		return nil, err
	}
	for i, credit := range credits {
		facts[i].Credit = credit
		facts[i].FinalityErr = err
	}
	return facts, nil
}
