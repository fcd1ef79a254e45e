package ledger

import (
	"context"
	"errors"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// ErrOwnerRegisters means that a verifier lets nobody but its owner bind a borrower.
var ErrOwnerRegisters = errors.New("this verifier takes no signed messages: its owner must register the borrower")

// SignedKey is a Bitcoin key with its signature over a registration message, as the verifier takes them.
type SignedKey struct {
	PubkeyHash [20]byte
	// X and Y are the public key's coordinates, big-endian.
	X, Y [32]byte
	// Signature is a header byte, r and s, as in BIP-137. A Schnorr signature is as its witness has it, with no key.
	Signature []byte
	// BIP322 says that it signs the message as that standard does, and not as BIP-137 does.
	BIP322 bool
	// Number is the one that ends the message, or 0 if that is left for the verifier to find.
	Number uint64
}

// RegistrationMessage returns what a borrower's Bitcoin wallet must sign. With HashCredit's
// verifier, which has no such message, its error is [ErrOwnerRegisters].
func (p Payouts) RegistrationMessage(ctx context.Context, borrower common.Address) (string, error) {
	if p.at.Verifier == (common.Address{}) {
		return "", errors.New("the deployment has no verifier")
	}
	call := verifierABI.PackRegistrationMessage(borrower)
	message, err := rpc.Read(ctx, p.client, p.at.Verifier, call, verifierABI.UnpackRegistrationMessage)
	if rpc.IsRevert(err) {
		return "", ErrOwnerRegisters
	}
	return message, err
}

// OldestMessage returns the number of the oldest message with which an address can register for a
// borrower. It is 0 for a verifier of the first release, which takes only the newest.
func (p Payouts) OldestMessage(ctx context.Context, borrower common.Address, script []byte, add bool) (uint64, error) {
	call := verifierABI.PackOldestMessage(borrower, AddressID(script), add)
	oldest, err := rpc.Read(ctx, p.client, p.at.Verifier, call, verifierABI.UnpackOldestMessage)
	if err != nil {
		return 0, rpc.IgnoreRevert(err)
	}
	return oldest.Uint64(), nil
}

// MovesForbidden reports whether only the owner may move an address to another borrower.
func (p Payouts) MovesForbidden(ctx context.Context) (bool, error) {
	if p.at.Verifier == (common.Address{}) {
		return false, nil
	}
	call := verifierABI.PackMovesForbidden()
	forbidden, err := rpc.Read(ctx, p.client, p.at.Verifier, call, verifierABI.UnpackMovesForbidden)
	return forbidden, rpc.IgnoreRevert(err)
}

// ForbidMoves returns the message with which the verifier's owner sets that.
func (p Payouts) ForbidMoves(forbidden bool) rpc.Message {
	return rpc.To(p.at.Verifier, verifierABI.PackForbidMoves(forbidden))
}

// Register returns the message with which a borrower binds themselves to a Bitcoin key, on a verifier of any release.
func (p Payouts) Register(key SignedKey) rpc.Message {
	return rpc.To(p.at.Verifier, verifierABI.PackRegisterBorrower(key.PubkeyHash, key.X, key.Y, key.Signature))
}

// RegisterAddress is [Payouts.Register] for a verifier that lists addresses. With add, the borrower keeps the others.
func (p Payouts) RegisterAddress(script []byte, key SignedKey, add bool) rpc.Message {
	number := new(big.Int).SetUint64(key.Number)
	return rpc.To(p.at.Verifier, verifierABI.PackRegisterAddress(script, number, key.Argument(), add))
}

// Argument returns the signature as the contracts' functions take it.
func (k SignedKey) Argument() contracts.AddressSignature {
	return contracts.AddressSignature{Bip322: k.BIP322, X: k.X, Y: k.Y, Signature: k.Signature}
}

// AddAddress returns the message with which the verifier's owner gives a borrower one more address.
func (p Payouts) AddAddress(borrower common.Address, script []byte) rpc.Message {
	return rpc.To(p.at.Verifier, verifierABI.PackAddBorrowerAddress(borrower, script))
}

// RemoveAddress returns the message with which an address's borrower, or the verifier's owner, unbinds it.
func (p Payouts) RemoveAddress(script []byte) rpc.Message {
	return rpc.To(p.at.Verifier, verifierABI.PackRemoveAddress(script))
}

// SetPubkeyHash returns the message with which the verifier's owner registers a borrower.
func (p Payouts) SetPubkeyHash(borrower common.Address, hash [20]byte) rpc.Message {
	return rpc.To(p.at.Verifier, verifierABI.PackSetBorrowerPubkeyHash(borrower, hash))
}

// SetScript returns the message with which the full verifier's owner registers a borrower.
func (p Payouts) SetScript(borrower common.Address, script []byte) rpc.Message {
	return rpc.To(p.at.FullVerifier, fullABI.PackSetBorrowerScriptHash(borrower, crypto.Keccak256Hash(script)))
}

// UnsetScript returns the message that undoes [Payouts.SetScript].
func (p Payouts) UnsetScript(borrower common.Address) rpc.Message {
	return rpc.To(p.at.FullVerifier, fullABI.PackSetBorrowerScriptHash(borrower, common.Hash{}))
}
