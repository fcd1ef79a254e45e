// Package ledger reads and calls the contracts that register borrowers, verify
// proofs and credit payouts.
package ledger

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

// The bindings only pack and unpack; they hold no state.
var (
	verifierABI     = contracts.NewBtcSpvVerifier()
	fullABI         = contracts.NewFullSpvVerifier()
	ledgerABI       = contracts.NewPayoutLedger()
	policyABI       = bindings.NewPayoutPolicy()
	policyLedgerABI = bindings.NewPolicyLedger()
	lenderABI       = bindings.NewIHashCreditLender()
)

// Payouts reads and calls a deployment's verifiers, policy and ledger or lender. It implements
// [prover.Registry], and skips the checks whose contract the deployment lacks.
type Payouts struct {
	client *rpc.Client
	at     Addresses
}

// Addresses says where the contracts are. Those not in use are zero.
type Addresses struct {
	Verifier, FullVerifier, Policy, Ledger common.Address
	// Lender is HashCredit's contract, which takes the ledger's place. Adapter is its verifier.
	Lender, Adapter common.Address
	// FirstBlock is an EVM block from before their first event.
	FirstBlock uint64
}

// New returns the contracts at some addresses.
func New(client *rpc.Client, at Addresses) Payouts { return Payouts{client: client, at: at} }

// Creditor returns the contract that takes proofs, or zero.
func (p Payouts) Creditor() common.Address { return cmp.Or(p.at.Lender, p.at.Ledger) }

func (p Payouts) hasPolicyLedger() bool {
	return p.at.Policy != common.Address{} && p.at.Ledger != common.Address{} && p.at.Lender == common.Address{}
}

// Admit implements [prover.Registry].
func (p Payouts) Admit(ctx context.Context, profile prover.Profile, payout prover.Payout) error {
	credited, err := p.Credited(ctx, payout)
	if err != nil {
		return err
	}
	standing, err := p.StandingOf(ctx, payout.Borrower)
	if err != nil {
		return err
	}
	unregistered := standing.Admit(ctx, profile, payout)
	if !credited {
		return unregistered
	}
	// Both refusals are returned. In a proof of several outputs the ledger passes
	// over one that is credited already, but only if its borrower is registered.
	replayed := &prover.Refusal{
		Code:   prover.PayoutAlreadyProcessed,
		Reason: fmt.Sprintf("%s:%d has been credited already", payout.TxID, payout.Vout),
	}
	return errors.Join(replayed, unregistered)
}

func (at Addresses) verifierOf(profile prover.Profile) common.Address {
	if profile == prover.Full {
		return at.FullVerifier
	}
	return at.Verifier
}

// Submit returns the message that has the ledger or the lender credit a proof.
func (p Payouts) Submit(proof []byte) rpc.Message {
	return rpc.To(p.Creditor(), ledgerABI.PackSubmitPayout(proof))
}

// Verify returns the message that has the policy or else the verifier check a proof, and credit nothing.
func (p Payouts) Verify(proof []byte) rpc.Message {
	verifier := cmp.Or(p.at.Policy, p.at.verifierOf(prover.ProfileOf(proof)))
	return rpc.To(verifier, verifierABI.PackVerifyPayout(proof))
}
