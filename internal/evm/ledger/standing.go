package ledger

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/prover"
)

// Standing is all that the contracts know of a borrower. The zero value admits every payout.
type Standing struct {
	Bound
	at Addresses
	// UnknownToLender says that HashCredit's lender has yet to register the borrower.
	UnknownToLender bool
}

// StandingOf reads a borrower's standing.
func (p Payouts) StandingOf(ctx context.Context, borrower common.Address) (Standing, error) {
	bound, err := p.Registration(ctx, borrower)
	if err != nil {
		return Standing{}, err
	}
	known, err := p.KnownToLender(ctx, borrower)
	return Standing{Bound: bound, at: p.at, UnknownToLender: !known}, err
}

// Admit implements [prover.Registry] for the borrower's payouts that are known not to be credited.
func (s Standing) Admit(_ context.Context, profile prover.Profile, payout prover.Payout) error {
	if s.at.verifierOf(profile) != (common.Address{}) {
		if err := s.Check(profile, payout); err != nil {
			return err
		}
	}
	if refusal := s.RefusalOfLender(payout.Borrower); refusal != nil {
		return refusal
	}
	return nil
}
