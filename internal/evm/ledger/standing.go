package ledger

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/prover"
)

// Standing is all that the contracts know of a borrower. The zero value admits every payout.
type Standing struct {
	at           Addresses
	registration prover.Registration
	// UnknownToLender says that HashCredit's lender has yet to register the borrower.
	UnknownToLender bool
}

// StandingOf reads a borrower's standing.
func (p Payouts) StandingOf(ctx context.Context, borrower common.Address) (Standing, error) {
	registration, err := p.Registration(ctx, borrower)
	if err != nil {
		return Standing{}, err
	}
	known, err := p.KnownToLender(ctx, borrower)
	return Standing{at: p.at, registration: registration, UnknownToLender: !known}, err
}

// Registered reports whether a verifier binds the borrower to any address.
func (s Standing) Registered() bool { return s.registration != prover.Registration{} }

// Admit implements [prover.Registry] for the borrower's payouts that are known not to be credited.
func (s Standing) Admit(_ context.Context, profile prover.Profile, payout prover.Payout) error {
	if s.at.verifierOf(profile) != (common.Address{}) {
		if err := s.registration.Check(profile, payout); err != nil {
			return err
		}
	}
	if s.UnknownToLender {
		return refuseUnknownToLender(payout.Borrower)
	}
	return nil
}
