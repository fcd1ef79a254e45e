package payout

import (
	"context"
	"errors"
	"slices"
	"time"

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
	facts := slices.Repeat([]Facts{{Borrower: req.Borrower}}, len(vouts))
	outputs := ledger.Outputs{TxID: req.TxID, Height: block.Height, Vouts: vouts}
	if err := v.Complete(ctx, outputs, req.Profile, facts); err != nil {
		return nil, err
	}
	return facts, nil
}

// Complete fills in the facts of some outputs. Each has its Borrower, and its CreditedTo if the event of a
// credit has been seen. An output that is credited needs no proof, so that its block is not fetched.
func (v *View) Complete(ctx context.Context, outputs ledger.Outputs, profile prover.Profile, facts []Facts) error {
	credits, err := v.EVM.Credits(ctx, outputs)
	if err != nil && !errors.Is(err, ErrFinalityUnknown) {
		return err
	}
	for i, vout := range outputs.Vouts {
		f := &facts[i]
		f.Confirmations = v.Chain.Confirmations(outputs.Height)
		f.Credit = credits[i]
		switch f.Credit {
		case NoCredit:
			f.CreditedTo = ledger.Credit{}
			req := prover.Request{TxID: outputs.TxID, Vout: vout, Borrower: f.Borrower, Profile: profile}
			req.Height = &outputs.Height
			if err := v.tryProof(ctx, req, f); err != nil {
				return err
			}
		case CreditMined:
			f.CreditedTo, f.CreditErr = ledger.Credit{}, err
		case CreditFinal:
			if f.Borrower == (common.Address{}) || f.CreditedTo != (ledger.Credit{}) {
				continue
			}
			// A borrower is not told of a credit before it is known whose it is.
			if f.CreditedTo, f.CreditErr = v.EVM.CreditOf(ctx, outputs.TxID, vout); f.CreditErr != nil {
				f.Credit, f.CreditedTo = CreditMined, ledger.Credit{}
			}
		}
	}
	return nil
}

// tryProof adds the prover's answer to the facts of a payout that has no credit.
func (v *View) tryProof(ctx context.Context, req prover.Request, f *Facts) error {
	standing, err := v.standingOf(ctx, req.Borrower)
	if err != nil {
		return err
	}
	p := v.prover
	p.Registry = standing
	f.Proof, err = p.Prove(ctx, v.Chain, req)
	f.Refusal, _ = errors.AsType[*prover.Refusal](err)
	// Two refusals are about the request and not about the payout: a missing block, and a missing verifier.
	if err != nil && (f.Refusal == nil || f.refusedWith(prover.TxNotFound) || f.refusedWith(prover.ContractRefused)) {
		return err
	}
	f.RefusedOnChain = f.refusedWith(prover.BorrowerNotRegistered) && standing.Registered() && standing.UnknownToLender

	if p.Policy == nil {
		return nil
	}
	policy, err := p.Policy.ReadPolicy(ctx)
	if header, known := v.Chain.Header(*req.Height); known && policy.MaxAge > 0 {
		f.ExpiresIn = time.Unix(int64(header.Time()), 0).Add(policy.MaxAge).Sub(policy.Now)
	}
	return err
}

// standingOf reads each borrower's standing once. Where nobody asks, there is no registration to check.
func (v *View) standingOf(ctx context.Context, borrower common.Address) (ledger.Standing, error) {
	if standing, read := v.standings[borrower]; read || borrower == (common.Address{}) {
		return standing, nil
	}
	standing, err := v.EVM.StandingOf(ctx, borrower)
	if err != nil {
		return standing, err
	}
	if v.standings == nil {
		v.standings = map[common.Address]ledger.Standing{}
	}
	v.standings[borrower] = standing
	return standing, nil
}

// Join returns one full proof in place of those for some outputs of one transaction.
// It returns nil if there is only one, or if the deployment takes no such proof.
func (v *View) Join(ctx context.Context, proofs []*prover.Result) *prover.Result {
	if len(proofs) == 1 {
		return nil
	}
	first := proofs[0]
	req := prover.Request{TxID: first.TxID, Vout: first.Vout, Borrower: first.Borrower, Profile: prover.Full}
	req.Height = &first.BlockHeight
	for _, other := range proofs[1:] {
		req.Also = append(req.Also, prover.Claim{Vout: other.Vout, Borrower: other.Borrower})
	}
	p := v.prover
	p.Registry = nil // each has been admitted by itself
	joined, _ := p.Prove(ctx, v.Chain, req)
	return joined
}
