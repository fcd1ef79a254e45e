package checkpoint

import (
	"fmt"

	"github.com/cloudflare/circl/sign/mldsa/mldsa65"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
)

// CosignContext is the ML-DSA context string of a [Cosignature].
const CosignContext = "Cairn checkpoint"

// Cosignature is an attestor's ML-DSA-65 signature over a [Committee.RecordDigest]. No contract checks it.
type Cosignature struct {
	PublicKey hexutil.Bytes `json:"public_key"`
	Signature hexutil.Bytes `json:"signature"`
}

// Verify checks the signature, and that its key is the one whose hash the attestor registered.
func (c Cosignature) Verify(keyHash, digest common.Hash) error {
	var key mldsa65.PublicKey
	if crypto.Keccak256Hash(c.PublicKey) != keyHash || key.UnmarshalBinary(c.PublicKey) != nil {
		return fmt.Errorf("%w: the ML-DSA key is not the registered one", ErrInvalidSignature)
	}
	if !mldsa65.Verify(&key, digest[:], []byte(CosignContext), c.Signature) {
		return fmt.Errorf("%w: the ML-DSA signature is not over this checkpoint", ErrInvalidSignature)
	}
	return nil
}
