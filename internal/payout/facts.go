package payout

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/prover"
)

// Facts finds out all that the state of a request's payout rests on. Its
// error is a failure to do so, or a refusal of the request itself.
func (v *View) Facts(ctx context.Context, req prover.Request) (Facts, error) {
	_, block, err := v.prover.Find(ctx, v.Chain, req)
	if errors.Is(err, prover.InsufficientConfirmations) {
		return unconfirmed(err), nil
	} else if err != nil {
		return Facts{}, err
	}
	facts, err := v.factsOf(ctx, req, block, req.Vout)
	if err != nil {
		return Facts{}, err
	}
	return facts[0], nil
}

// unconfirmed returns the facts of a transaction that [prover.Prover.Find] has refused because it is in no block yet.
func unconfirmed(err error) Facts {
	refusal, _ := errors.AsType[*prover.Refusal](err)
	return Facts{Refusal: refusal}
}

// factsOf is [View.Facts] for some outputs of a transaction whose block is known.
func (v *View) factsOf(ctx context.Context, req prover.Request, block headers.Ref, vouts ...uint32) ([]Facts, error) {
	p := v.prover
	if req.Borrower == (common.Address{}) {
		p.Registry = nil // there is nobody whose registration could be checked
	}
	// A state is about one output, whichever checkpoint serves it.
	req = prover.Request{TxID: req.TxID, Borrower: req.Borrower, Profile: req.Profile, Height: &block.Height}

	confirmations := v.Chain.Confirmations(block.Height)
	facts := make([]Facts, len(vouts))
	for i, vout := range vouts {
		req.Vout = vout
		proof, err := p.Prove(ctx, v.Chain, req)
		refusal, refused := errors.AsType[*prover.Refusal](err)
		// Two refusals are about the request and not about the payout: a missing block, and a missing verifier.
		if err != nil && (!refused || refusal.Code == prover.TxNotFound || refusal.Code == prover.ContractRefused) {
			return nil, err
		}
		facts[i] = Facts{Borrower: req.Borrower, Confirmations: confirmations, Proof: proof, Refusal: refusal}
	}
	outputs := ledger.Outputs{TxID: req.TxID, Height: block.Height, Vouts: vouts}
	if err := v.ReadCredits(ctx, outputs, facts); err != nil {
		return nil, err
	}
	return facts, nil
}

// ReadCredits brings the credits of some outputs' facts up to date. None goes
// back a stage: a node may lag behind the receipt that it has just given.
func (v *View) ReadCredits(ctx context.Context, outputs ledger.Outputs, facts []Facts) error {
	credits, err := v.EVM.Credits(ctx, outputs)
	if err != nil && !errors.Is(err, ErrFinalityUnknown) {
		return err
	}
	for i := range facts {
		f := &facts[i]
		f.Credit = max(f.Credit, credits[i])
		if f.Credit == CreditMined {
			f.CreditErr = err
		}
		if f.Credit != CreditFinal || f.Borrower == (common.Address{}) {
			continue
		}
		// A borrower is not told of a credit before it is known whose it is.
		if f.CreditedTo, f.CreditErr = v.EVM.CreditOf(ctx, outputs.TxID, outputs.Vouts[i]); f.CreditErr != nil {
			f.Credit, f.CreditedTo = CreditMined, ledger.Credit{}
		}
	}
	return nil
}
