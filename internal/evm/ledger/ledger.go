// Package ledger reads and calls the contracts that register borrowers, verify
// proofs and credit payouts.
package ledger

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

// The bindings only pack and unpack; they hold no state.
var (
	verifierABI = contracts.NewBtcSpvVerifier()
	fullABI     = contracts.NewFullSpvVerifier()
	ledgerABI   = contracts.NewPayoutLedger()
)

// Payouts reads and calls a deployment's verifier and ledger. It implements
// [prover.Registry], and skips the checks whose contract the deployment lacks.
type Payouts struct {
	client *rpc.Client
	at     Addresses
}

// Addresses says where the contracts are. Those not in use are zero.
type Addresses struct {
	Verifier, FullVerifier, Ledger common.Address
	// FirstBlock is an EVM block from before their first event.
	FirstBlock uint64
}

// New returns the contracts at some addresses.
func New(client *rpc.Client, at Addresses) Payouts { return Payouts{client, at} }

// SignedKey is a Bitcoin key with its signature over a registration message, as the verifier takes them.
type SignedKey struct {
	PubkeyHash [20]byte
	X, Y       [32]byte
	Signature  []byte
}

// Admit implements [prover.Registry].
func (p Payouts) Admit(ctx context.Context, profile prover.Profile, payout prover.Payout) error {
	credited, err := p.Credited(ctx, payout.TxID, payout.Vout)
	if err != nil {
		return err
	}
	var unregistered error
	if p.verifierOf(profile) != (common.Address{}) {
		registration, err := p.Registration(ctx, payout.Borrower)
		if err != nil {
			return err
		}
		unregistered = registration.Check(profile, payout)
	}
	if !credited {
		return unregistered
	}
	// Both count: the ledger passes over a credited output only if its borrower is registered.
	return errors.Join(&prover.Refusal{Code: prover.PayoutAlreadyProcessed, Reason: fmt.Sprintf("%s:%d has been credited already", payout.TxID, payout.Vout)}, unregistered)
}

func (p Payouts) verifierOf(profile prover.Profile) common.Address {
	if profile == prover.Full {
		return p.at.FullVerifier
	}
	return p.at.Verifier
}

// PubkeyHash returns a borrower's registered key hash, or zero.
func (p Payouts) PubkeyHash(ctx context.Context, borrower common.Address) ([20]byte, error) {
	return rpc.Read(ctx, p.client, p.at.Verifier, verifierABI.PackGetBorrowerPubkeyHash(borrower), verifierABI.UnpackGetBorrowerPubkeyHash)
}

// Credited reports whether an output has been credited.
func (p Payouts) Credited(ctx context.Context, txid chainhash.Hash, vout uint32) (bool, error) {
	credited, err := p.CreditedAt(ctx, "latest", txid, vout)
	return err == nil && credited[0], err
}

// CreditedForGood reports whether it has been in a block that is final.
func (p Payouts) CreditedForGood(ctx context.Context, confirmations uint32, txid chainhash.Hash, vout uint32) (bool, error) {
	final, err := p.client.FinalBlock(ctx, confirmations)
	if err != nil {
		return false, err
	}
	credited, err := p.CreditedAt(ctx, hexutil.EncodeUint64(final), txid, vout)
	if errors.Is(err, rpc.ErrNoContract) { // the ledger itself is not final yet
		return false, nil
	}
	return err == nil && credited[0], err
}

// CreditedAt reports, for each of some outputs, whether it had been credited at an EVM block.
func (p Payouts) CreditedAt(ctx context.Context, block string, txid chainhash.Hash, vouts ...uint32) ([]bool, error) {
	credited := make([]bool, len(vouts))
	contract := cmp.Or(p.at.Ledger, p.at.Verifier, p.at.FullVerifier) // all have the function
	if contract == (common.Address{}) {
		return credited, nil
	}
	getters := make([]rpc.Getter, len(vouts))
	for i, vout := range vouts {
		getters[i] = rpc.Field(ledgerABI.PackIsPayoutProcessed(txid, vout), ledgerABI.UnpackIsPayoutProcessed, &credited[i])
	}
	return credited, p.client.ReadAt(ctx, block, contract, getters...)
}

// RegistrationMessage returns what a borrower's Bitcoin wallet must sign.
func (p Payouts) RegistrationMessage(ctx context.Context, borrower common.Address) (string, error) {
	if p.at.Verifier == (common.Address{}) {
		return "", errors.New("the deployment has no verifier")
	}
	message, err := rpc.Read(ctx, p.client, p.at.Verifier, verifierABI.PackRegistrationMessage(borrower), verifierABI.UnpackRegistrationMessage)
	if errors.As(err, new(*rpc.Revert)) {
		return "", errors.New("this verifier takes no signed messages: its owner must register the borrower")
	}
	return message, err
}

// Register returns the message with which a borrower binds themselves to a Bitcoin key.
func (p Payouts) Register(c SignedKey) rpc.Message {
	return rpc.To(p.at.Verifier, verifierABI.PackRegisterBorrower(c.PubkeyHash, c.X, c.Y, c.Signature))
}

// CreditedSats returns the sum that Cairn's ledger has credited to a borrower.
func (p Payouts) CreditedSats(ctx context.Context, borrower common.Address) (uint64, error) {
	sum, err := rpc.Read(ctx, p.client, p.at.Ledger, ledgerABI.PackCreditedSats(borrower), ledgerABI.UnpackCreditedSats)
	if err != nil {
		return 0, err
	}
	return sum.Uint64(), nil
}

// SetPubkeyHash returns the message with which the verifier's owner registers a borrower.
func (p Payouts) SetPubkeyHash(borrower common.Address, hash [20]byte) rpc.Message {
	return rpc.To(p.at.Verifier, verifierABI.PackSetBorrowerPubkeyHash(borrower, hash))
}

// Submit returns the message that has the ledger credit a proof.
func (p Payouts) Submit(proof []byte) rpc.Message {
	return rpc.To(p.at.Ledger, ledgerABI.PackSubmitPayout(proof))
}

// Verify returns the message that has the verifier check a proof and credit nothing.
func (p Payouts) Verify(proof []byte) rpc.Message {
	return rpc.To(p.verifierOf(prover.ProfileOf(proof)), verifierABI.PackVerifyPayout(proof))
}

// SetScript returns the message with which the full verifier's owner registers a borrower.
func (p Payouts) SetScript(borrower common.Address, script []byte) rpc.Message {
	return rpc.To(p.at.FullVerifier, fullABI.PackSetBorrowerScriptHash(borrower, crypto.Keccak256Hash(script)))
}

// Registration reads what a borrower is bound to.
func (p Payouts) Registration(ctx context.Context, borrower common.Address) (r prover.Registration, err error) {
	if p.at.FullVerifier != (common.Address{}) {
		r.ScriptHash, err = rpc.Read(ctx, p.client, p.at.FullVerifier, fullABI.PackGetBorrowerScriptHash(borrower), fullABI.UnpackGetBorrowerScriptHash)
	}
	if err == nil && p.at.Verifier != (common.Address{}) {
		r.PubkeyHash, err = p.PubkeyHash(ctx, borrower)
	}
	return r, err
}

// Credit says who was credited with an output, and in which transaction.
type Credit struct {
	Borrower common.Address
	TxHash   common.Hash
}

// CreditOf looks through the last week's events of Cairn's ledger. It returns the zero value if the credit is not among them.
func (p Payouts) CreditOf(ctx context.Context, txid chainhash.Hash, vout uint32) (credit Credit, _ error) {
	head, err := p.client.Head(ctx)
	if err != nil || p.at.Ledger == (common.Address{}) {
		return credit, err
	}
	topics := []any{ledgerABI.GetABI().Events[contracts.PayoutLedgerPayoutCreditedEventName].ID, nil, common.Hash(txid)}
	_, err = p.client.Logs(ctx, p.at.Ledger, topics, max(p.at.FirstBlock, head-min(head, rpc.LookBack)), head, func(log *types.Log) error {
		event, err := ledgerABI.UnpackPayoutCreditedEvent(log)
		if err == nil && event.Vout == vout {
			credit = Credit{event.Borrower, log.TxHash}
		}
		return err
	})
	return credit, err
}
