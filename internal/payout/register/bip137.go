package register

import (
	"bytes"
	"errors"
	"slices"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcec/v2/ecdsa"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/txparse"
)

// A BIP-137 signature is a header byte, then r and s. The header gives the type
// of address and the recovery id: each type has four values, one for each id.
const (
	headerUncompressed = 27
	headerCompressed   = 31
	headerLast         = 42
	signatureSize      = 65
)

// Digest returns what a wallet signs for a message under BIP-137.
func Digest(message string) []byte {
	// Writing to a Buffer cannot fail.
	var data bytes.Buffer
	_ = wire.WriteVarString(&data, 0, "Bitcoin Signed Message:\n")
	_ = wire.WriteVarString(&data, 0, message)
	return chainhash.DoubleHashB(data.Bytes())
}

// recoverKey returns the key that a BIP-137 signature implies for a message.
// Nearly every signature implies some key, so the caller must compare it with the address.
func recoverKey(message string, raw []byte) (_ ledger.SignedKey, compressed bool, _ error) {
	if len(raw) != signatureSize || raw[0] < headerUncompressed || raw[0] > headerLast {
		return ledger.SignedKey{}, false, errors.New("the signature is not in the BIP-137 form of 65 bytes: " +
			"choose the wallet's standard or Electrum format, or have the verifier's owner check it")
	}

	// Wallets disagree on the address type in the header, so only compression
	// and the recovery id are read from it.
	compact := slices.Clone(raw)
	if compact[0] >= headerCompressed {
		recoveryID := (compact[0] - headerCompressed) % 4
		compact[0] = headerCompressed + recoveryID
	}
	key, compressed, err := ecdsa.RecoverCompact(compact, Digest(message))
	if err != nil {
		return ledger.SignedKey{}, false, ErrNotSigned
	}

	// An uncompressed key is a prefix byte, then X and Y.
	point := key.SerializeUncompressed()
	hashed := point
	if compressed {
		hashed = key.SerializeCompressed()
	}
	return ledger.SignedKey{
		PubkeyHash: [20]byte(address.Hash160(hashed)),
		X:          [32]byte(point[1:33]),
		Y:          [32]byte(point[33:]),
		Signature:  raw,
	}, compressed, nil
}

func verifyBIP137(script []byte, message string, raw []byte) error {
	signed, compressed, err := recoverKey(message, raw)
	if err != nil {
		return err
	}
	output := txparse.Output{Script: script}
	if keyHash, ok := output.PubkeyHash(); ok && keyHash == signed.PubkeyHash {
		return nil
	}

	// A P2SH-P2WPKH script is OP_HASH160, a push of the hash of the key's P2WPKH script, and OP_EQUAL.
	if compressed && output.Type() == txparse.P2SH {
		redeemScript := append([]byte{txscript.OP_0, txscript.OP_DATA_20}, signed.PubkeyHash[:]...)
		if bytes.Equal(script[2:22], address.Hash160(redeemScript)) {
			return nil
		}
	}
	return ErrNotSigned
}
