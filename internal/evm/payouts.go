package evm

import (
	"context"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/prover"
)

// Payouts reads and calls a deployment's verifier and ledger. It implements
// [prover.Registry], and skips the checks whose contract the deployment lacks.
type Payouts struct {
	Client *Client
	Deployment
}

// Admit implements [prover.Registry].
func (p Payouts) Admit(ctx context.Context, _ prover.Profile, payout prover.Payout) error {
	credited, err := p.Credited(ctx, payout.TxID, payout.Vout)
	if err != nil {
		return err
	}
	if credited {
		return &prover.Refusal{Code: prover.PayoutAlreadyProcessed, Reason: fmt.Sprintf("%s:%d has been credited already", payout.TxID, payout.Vout)}
	}
	if p.Verifier == (common.Address{}) {
		return nil
	}
	registered, err := p.PubkeyHash(ctx, payout.Borrower)
	if err != nil {
		return err
	}
	return payout.CheckPubkeyHash(registered)
}

// PubkeyHash returns a borrower's registered key hash, or zero.
func (p Payouts) PubkeyHash(ctx context.Context, borrower common.Address) ([20]byte, error) {
	return Read(ctx, p.Client, p.Verifier, verifierABI.PackGetBorrowerPubkeyHash(borrower), verifierABI.UnpackGetBorrowerPubkeyHash)
}

// Credited reports whether an output has been credited.
func (p Payouts) Credited(ctx context.Context, txid chainhash.Hash, vout uint32) (bool, error) {
	for _, contract := range []common.Address{p.Ledger, p.Verifier} { // both have the function
		if contract != (common.Address{}) {
			return Read(ctx, p.Client, contract, ledgerABI.PackIsPayoutProcessed(txid, vout), ledgerABI.UnpackIsPayoutProcessed)
		}
	}
	return false, nil
}

// CreditedSats returns the sum that Cairn's ledger has credited to a borrower.
func (p Payouts) CreditedSats(ctx context.Context, borrower common.Address) (uint64, error) {
	sum, err := Read(ctx, p.Client, p.Ledger, ledgerABI.PackCreditedSats(borrower), ledgerABI.UnpackCreditedSats)
	if err != nil {
		return 0, err
	}
	return sum.Uint64(), nil
}

// SetPubkeyHash returns the message with which the verifier's owner registers a borrower.
func (p Payouts) SetPubkeyHash(borrower common.Address, hash [20]byte) Message {
	return To(p.Verifier, verifierABI.PackSetBorrowerPubkeyHash(borrower, hash))
}

// Submit returns the message that has the ledger credit a proof.
func (p Payouts) Submit(proof []byte) Message { return To(p.Ledger, ledgerABI.PackSubmitPayout(proof)) }

// Verify returns the message that has the verifier check a proof and credit nothing.
func (p Payouts) Verify(proof []byte) Message {
	return To(p.Verifier, verifierABI.PackVerifyPayout(proof))
}
