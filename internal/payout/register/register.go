// Package register checks that a Bitcoin address's owner signed a message.
package register

import (
	"bytes"
	"encoding/base64"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcec/v2/ecdsa"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/txparse"
)

// ErrNotSigned means that a signature is well formed, but not the address's over the message.
var ErrNotSigned = errors.New("that is not this address's signature over this message: check the address, and that the message was copied exactly")

// The header bytes of BIP-137. Each address type has four.
const (
	headerUncompressed = 27
	headerCompressed   = 31
	headerLast         = 42
	signatureSize      = 65
)

// Digest returns what a wallet signs for a message.
func Digest(message string) []byte {
	var data bytes.Buffer
	_ = wire.WriteVarString(&data, 0, "Bitcoin Signed Message:\n") // a Buffer takes every write
	_ = wire.WriteVarString(&data, 0, message)
	return chainhash.DoubleHashB(data.Bytes())
}

func decode(signature string) ([]byte, error) {
	raw, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(strings.Join(strings.Fields(signature), ""), "="))
	if err != nil {
		return nil, errors.New("the signature is not base64, as wallets give it")
	}
	return raw, nil
}

// recoverKey returns the claim of whichever key made a BIP-137 signature.
func recoverKey(message string, raw []byte) (c ledger.SignedKey, compressed bool, _ error) {
	if len(raw) != signatureSize || raw[0] < headerUncompressed || raw[0] > headerLast {
		return c, false, errors.New("the signature is not in the BIP-137 form of 65 bytes: choose the wallet's standard or Electrum format, or have the verifier's owner check it")
	}
	// Wallets disagree on the address type in the header, so only compression is read from it.
	plain := slices.Clone(raw)
	if plain[0] >= headerCompressed {
		plain[0] = headerCompressed + (plain[0]-headerCompressed)%4
	}
	key, compressed, err := ecdsa.RecoverCompact(plain, Digest(message))
	if err != nil {
		return c, false, ErrNotSigned
	}
	point := key.SerializeUncompressed()
	c = ledger.SignedKey{X: [32]byte(point[1:]), Y: [32]byte(point[33:]), Signature: raw}
	if compressed {
		point = key.SerializeCompressed()
	}
	c.PubkeyHash = [20]byte(address.Hash160(point))
	return c, compressed, nil
}

// New checks a base64 signature by a P2PKH or P2WPKH address, given as its script.
func New(script []byte, message, signature string) (ledger.SignedKey, error) {
	output := txparse.Output{Script: script}
	want, ok := output.PubkeyHash()
	if !ok {
		return ledger.SignedKey{}, fmt.Errorf("a %s address cannot register by signed message: ask the verifier's owner", output.Type())
	}
	raw, err := decode(signature)
	if err != nil {
		return ledger.SignedKey{}, err
	}
	c, _, err := recoverKey(message, raw)
	if err == nil && c.PubkeyHash != want {
		err = ErrNotSigned
	}
	return c, err
}
