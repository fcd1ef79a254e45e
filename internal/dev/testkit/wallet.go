package testkit

import (
	"encoding/base64"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcec/v2"
	"github.com/btcsuite/btcd/btcec/v2/ecdsa"
	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/payout/register"
	"github.com/cairn-spv/cairn/txparse"
)

// Wallet is a Bitcoin key.
type Wallet struct{ *btcec.PrivateKey }

// NewWallet returns the nth test wallet.
func NewWallet(n byte) Wallet {
	key, _ := btcec.PrivKeyFromBytes(chainhash.HashB([]byte{n}))
	return Wallet{key}
}

// KeyHash returns the hash of the compressed public key.
func (w Wallet) KeyHash() [20]byte {
	return [20]byte(address.Hash160(w.PubKey().SerializeCompressed()))
}

// Sign signs a message as BIP 137 says. header is the first of the four values
// that stand for a kind of address: 27, 31, 35 or 39.
func (w Wallet) Sign(message string, header byte) string {
	signature := ecdsa.SignCompact(w.PrivateKey, register.Digest(message), false)
	signature[0] += header - 27
	return base64.StdEncoding.EncodeToString(signature)
}

// Address returns the P2WPKH address of a key hash.
func Address(network *headers.Network, keyHash [20]byte) string {
	return txparse.Output{Script: P2WPKH(keyHash, 0).PkScript}.Address(network.Params())
}
