package ledger

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// ErrOwnerRegisters means that a verifier lets nobody but its owner bind a borrower.
var ErrOwnerRegisters = errors.New("this verifier takes no signed messages: its owner must register the borrower")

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

// OldestMessage returns the number of the oldest message with which a key can register for a
// borrower. It is 0 for a verifier of the first release, which takes only the newest.
func (p Payouts) OldestMessage(ctx context.Context, borrower common.Address, keyHash [20]byte) (uint64, error) {
	call := verifierABI.PackOldestMessage(borrower, keyHash)
	oldest, err := rpc.Read(ctx, p.client, p.at.Verifier, call, verifierABI.UnpackOldestMessage)
	if err != nil {
		return 0, rpc.IgnoreRevert(err)
	}
	return oldest.Uint64(), nil
}

// KeyHistory says whose a key has been. It is zero for a verifier of the first release.
type KeyHistory struct {
	// Borrower is the last to be bound to it.
	Borrower common.Address
	// Moves counts the times that it has gone from one borrower to another.
	Moves uint32
}

// HistoryOf reads the history of the key that a script pays or, if it pays none, of the script.
// Only the owner moves a script, and those moves are not counted.
func (p Payouts) HistoryOf(ctx context.Context, script []byte) (KeyHistory, error) {
	if keyHash, ok := (txparse.Output{Script: script}).PubkeyHash(); ok {
		return p.HistoryOfKey(ctx, keyHash)
	}
	call := fullABI.PackLastBorrowerOf(crypto.Keccak256Hash(script))
	borrower, err := rpc.ReadAddress(ctx, p.client, p.at.FullVerifier, call)
	return KeyHistory{Borrower: borrower}, err
}

// HistoryOfKey is [Payouts.HistoryOf] for a key hash.
func (p Payouts) HistoryOfKey(ctx context.Context, keyHash [20]byte) (KeyHistory, error) {
	key, err := rpc.Read(ctx, p.client, p.at.Verifier, verifierABI.PackKeys(keyHash), verifierABI.UnpackKeys)
	return KeyHistory{key.Borrower, key.Moves}, rpc.IgnoreRevert(err)
}

// MovesForbidden reports whether only the owner may move a key to another borrower.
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
