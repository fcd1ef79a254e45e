package ledger

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

// SignedKey is a Bitcoin key with its signature over a registration message, as the verifier takes them.
type SignedKey struct {
	PubkeyHash [20]byte
	// X and Y are the public key's coordinates, big-endian.
	X, Y [32]byte
	// Signature is in the 65-byte form that wallets give: a header byte, r and s.
	Signature []byte
}

// PubkeyHash returns a borrower's registered key hash, or zero.
func (p Payouts) PubkeyHash(ctx context.Context, borrower common.Address) ([20]byte, error) {
	call := verifierABI.PackGetBorrowerPubkeyHash(borrower)
	return rpc.Read(ctx, p.client, p.at.Verifier, call, verifierABI.UnpackGetBorrowerPubkeyHash)
}

// Registration reads the script and the key that a borrower is bound to. Each is
// zero if the borrower has none, or if the deployment lacks the verifier that holds it.
func (p Payouts) Registration(ctx context.Context, borrower common.Address) (prover.Registration, error) {
	var r prover.Registration
	var err error
	if p.at.FullVerifier != (common.Address{}) {
		call := fullABI.PackGetBorrowerScriptHash(borrower)
		r.ScriptHash, err = rpc.Read(ctx, p.client, p.at.FullVerifier, call, fullABI.UnpackGetBorrowerScriptHash)
		if err != nil {
			return r, err
		}
	}
	if p.at.Verifier != (common.Address{}) {
		r.PubkeyHash, err = p.PubkeyHash(ctx, borrower)
	}
	return r, err
}

// RegistrationMessage returns what a borrower's Bitcoin wallet must sign.
func (p Payouts) RegistrationMessage(ctx context.Context, borrower common.Address) (string, error) {
	if p.at.Verifier == (common.Address{}) {
		return "", errors.New("the deployment has no verifier")
	}
	call := verifierABI.PackRegistrationMessage(borrower)
	message, err := rpc.Read(ctx, p.client, p.at.Verifier, call, verifierABI.UnpackRegistrationMessage)
	if rpc.IsRevert(err) {
		return "", errors.New("this verifier takes no signed messages: its owner must register the borrower")
	}
	return message, err
}

// Register returns the message with which a borrower binds themselves to a Bitcoin key.
func (p Payouts) Register(key SignedKey) rpc.Message {
	return rpc.To(p.at.Verifier, verifierABI.PackRegisterBorrower(key.PubkeyHash, key.X, key.Y, key.Signature))
}

// SetPubkeyHash returns the message with which the verifier's owner registers a borrower.
func (p Payouts) SetPubkeyHash(borrower common.Address, hash [20]byte) rpc.Message {
	return rpc.To(p.at.Verifier, verifierABI.PackSetBorrowerPubkeyHash(borrower, hash))
}

// SetScript returns the message with which the full verifier's owner registers a borrower.
func (p Payouts) SetScript(borrower common.Address, script []byte) rpc.Message {
	return rpc.To(p.at.FullVerifier, fullABI.PackSetBorrowerScriptHash(borrower, crypto.Keccak256Hash(script)))
}
