package register

import (
	"bytes"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcec/v2"
	"github.com/btcsuite/btcd/btcec/v2/ecdsa"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/input"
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

func isBIP137(raw []byte) bool {
	return len(raw) == signatureSize && raw[0] >= headerUncompressed && raw[0] <= headerLast
}

// checkBIP137 returns the key that signed a message, if a script pays that key.
func checkBIP137(script []byte, message string, raw []byte) (ledger.SignedKey, error) {
	// Wallets disagree on the address type in the header, and some misstate whether the key is compressed.
	recoveryID := (raw[0] - headerUncompressed) % 4
	key, _, err := ecdsa.RecoverCompact(append([]byte{headerCompressed + recoveryID}, raw[1:]...), Digest(message))
	if err != nil {
		return ledger.SignedKey{}, ErrNotSigned
	}
	// Nearly every signature implies some key, so it proves something only of one that the script names.
	for _, compressed := range []bool{true, false} {
		signed := signedBy(key, compressed, recoveryID, raw[1:])
		if paysKey(script, key, signed.PubkeyHash) {
			return signed, nil
		}
	}
	return ledger.SignedKey{}, ErrNotSigned
}

// signedBy puts an ECDSA signature, given as r and s, into the form that the verifier takes.
func signedBy(key *btcec.PublicKey, compressed bool, recoveryID byte, rs []byte) ledger.SignedKey {
	// An uncompressed key is a prefix byte, then X and Y.
	point := key.SerializeUncompressed()
	hashed, header := point, byte(headerUncompressed)
	if compressed {
		hashed, header = key.SerializeCompressed(), headerCompressed
	}
	return ledger.SignedKey{
		PubkeyHash: [20]byte(address.Hash160(hashed)),
		X:          [32]byte(point[1:33]),
		Y:          [32]byte(point[33:]),
		Signature:  append([]byte{header + recoveryID}, rs...),
	}
}

// paysKey reports whether a script is one of a key's own: P2PKH, P2WPKH, nested SegWit, or Taproot as in BIP-86.
func paysKey(script []byte, key *btcec.PublicKey, keyHash [20]byte) bool {
	output := txparse.Output{Script: script}
	if paid, hasKey := output.PubkeyHash(); hasKey {
		return paid == keyHash
	}
	return bytes.Equal(script, input.KeyScript(output.Type(), key))
}
