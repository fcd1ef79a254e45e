// Package memkey signs with a key in memory. It is apart from package keys so that the library need not link Vault.
package memkey

import (
	"context"
	"crypto/ecdsa"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/checkpoint"
)

// Key is a private key. However it is printed, it shows only its address.
type Key struct {
	private *ecdsa.PrivateKey
	address common.Address
}

// New wraps a private key.
func New(private *ecdsa.PrivateKey) *Key {
	return &Key{private: private, address: crypto.PubkeyToAddress(private.PublicKey)}
}

// Generate makes a random key.
func Generate() (*Key, error) {
	private, err := crypto.GenerateKey()
	if err != nil {
		return nil, fmt.Errorf("generate a key: %w", err)
	}
	return New(private), nil
}

// Address returns the key's EVM address.
func (k *Key) Address() common.Address { return k.address }

// Format implements [fmt.Formatter].
func (k *Key) Format(f fmt.State, _ rune) { _, _ = fmt.Fprint(f, k.address.Hex()) }

// Sign signs a digest.
func (k *Key) Sign(_ context.Context, digest common.Hash) (checkpoint.Signature, error) {
	raw, err := crypto.Sign(digest[:], k.private)
	if err != nil {
		return checkpoint.Signature{}, err
	}
	return checkpoint.ParseSignature(raw)
}
