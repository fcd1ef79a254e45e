package keys

import (
	"context"
	"errors"
	"fmt"

	"github.com/cloudflare/circl/sign/mldsa/mldsa65"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/checkpoint"
)

// Cosigner is an ML-DSA-65 key. However it is printed, it shows only its hash.
type Cosigner struct {
	private *mldsa65.PrivateKey
	public  []byte
}

// NewCosigner derives a key from a seed.
func NewCosigner(seed [mldsa65.SeedSize]byte) *Cosigner {
	public, private := mldsa65.NewKeyFromSeed(&seed)
	return &Cosigner{private: private, public: public.Bytes()}
}

// OpenCosigner reads the seed that a reference names. attestor is the address of the ECDSA key beside it.
func OpenCosigner(ctx context.Context, reference string, opts Options, attestor common.Address) (*Cosigner, error) {
	store, err := openStore(reference, opts)
	if err != nil {
		return nil, err
	}

	// A seed is created and stored just as an ECDSA key is. That gives it an
	// address, which shows whether it is the attestor's own key.
	seed, err := loadKey(ctx, store)
	if err != nil {
		return nil, err
	}
	if crypto.PubkeyToAddress(seed.PublicKey) == attestor {
		return nil, errors.New("it is the attestor's own key, and would fall with it: make another with cairn keygen")
	}
	return NewCosigner([mldsa65.SeedSize]byte(crypto.FromECDSA(seed))), nil
}

// KeyHash returns the hash of the public key, which the council registers.
func (c *Cosigner) KeyHash() common.Hash { return crypto.Keccak256Hash(c.public) }

// Format implements [fmt.Formatter].
func (c *Cosigner) Format(f fmt.State, _ rune) { _, _ = fmt.Fprint(f, c.KeyHash().Hex()) }

// Cosign signs a digest.
func (c *Cosigner) Cosign(digest common.Hash) (checkpoint.Cosignature, error) {
	signature := make([]byte, mldsa65.SignatureSize)
	const randomized = true
	err := mldsa65.SignTo(c.private, digest[:], []byte(checkpoint.CosignContext), randomized, signature)
	return checkpoint.Cosignature{PublicKey: c.public, Signature: signature}, err
}
