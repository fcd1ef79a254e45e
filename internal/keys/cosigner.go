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
	return &Cosigner{private, public.Bytes()}
}

// OpenCosigner reads the seed that a reference names. attestor is the address of the ECDSA key beside it.
func OpenCosigner(ctx context.Context, reference string, opts Options, attestor common.Address) (*Cosigner, error) {
	from, err := locate(ctx, reference, opts)
	if err != nil {
		return nil, err
	}
	seed, err := load(ctx, from)
	if err != nil {
		return nil, err
	}
	if seed.address == attestor {
		return nil, errors.New("it is the attestor's own key, and would fall with it: make another with cairn keygen")
	}
	return NewCosigner([mldsa65.SeedSize]byte(crypto.FromECDSA(seed.private))), nil
}

// KeyHash returns what the council registers.
func (c *Cosigner) KeyHash() common.Hash { return crypto.Keccak256Hash(c.public) }

// Format implements [fmt.Formatter].
func (c *Cosigner) Format(f fmt.State, _ rune) { _, _ = fmt.Fprint(f, c.KeyHash().Hex()) }

// Cosign signs a digest.
func (c *Cosigner) Cosign(digest common.Hash) (checkpoint.Cosignature, error) {
	signature := make([]byte, mldsa65.SignatureSize)
	err := mldsa65.SignTo(c.private, digest[:], []byte(checkpoint.CosignContext), true, signature)
	return checkpoint.Cosignature{PublicKey: c.public, Signature: signature}, err
}
