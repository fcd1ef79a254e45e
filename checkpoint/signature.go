package checkpoint

import (
	"errors"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

// ErrInvalidSignature means that a signature is malformed or is not an attestor's.
var ErrInvalidSignature = errors.New("invalid signature")

// Signature is an ECDSA signature as the contracts take it: r, s in the lower
// half of the curve's order, and v of 27 or 28.
type Signature [65]byte

// ParseSignature reads r, s and v. It takes v as 0, 1, 27 or 28 and s in
// either half, and returns the one form that all of these stand for.
func ParseSignature(raw []byte) (Signature, error) {
	if len(raw) != len(Signature{}) {
		return Signature{}, fmt.Errorf("%w: it has %d bytes instead of 65", ErrInvalidSignature, len(raw))
	}
	sig := Signature(raw)
	parity := sig[64]
	if parity >= 27 {
		parity -= 27
	}
	r, s := new(big.Int).SetBytes(sig[:32]), new(big.Int).SetBytes(sig[32:64])
	if !crypto.ValidateSignatureValues(parity, r, s, false) {
		return Signature{}, fmt.Errorf("%w: r, s or v is out of range", ErrInvalidSignature)
	}
	// Anyone can turn (r, s) into the equally valid (r, N-s), which flips the parity. The lower s is kept.
	if mirrored := new(big.Int).Sub(crypto.S256().Params().N, s); mirrored.Cmp(s) < 0 {
		mirrored.FillBytes(sig[32:64])
		parity ^= 1
	}
	sig[64] = 27 + parity
	return sig, nil
}

// Signer returns the address that made the signature over a digest.
func (s Signature) Signer(digest common.Hash) (common.Address, error) {
	s[64] -= 27
	key, err := crypto.SigToPub(digest[:], s[:])
	if err != nil {
		return common.Address{}, fmt.Errorf("%w: %w", ErrInvalidSignature, err)
	}
	return crypto.PubkeyToAddress(*key), nil
}

// Signed is a checkpoint with attestors' signatures.
type Signed struct {
	Checkpoint
	Signatures []Signature
	// Cosignature is by the attestor who made the first signature, or nil.
	Cosignature *Cosignature
	// Headers are the packed headers since the previous checkpoint, and Peaks are
	// the peaks of the history up to that checkpoint. A council derives this
	// checkpoint from the two.
	Headers []byte
	Peaks   []common.Hash
}
