// Package register checks that a Bitcoin address's owner signed a message, in
// the form of BIP-137 or of BIP-322. That is how a borrower registers an address.
package register

import (
	"encoding/base64"
	"errors"
	"fmt"
	"strings"

	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/txparse"
)

// ErrNotSigned means that a signature is well formed, but not the address's over the message.
var ErrNotSigned = errors.New("that is not this address's signature over this message: " +
	"check the address, and that the message was copied exactly")

// CheckType refuses an address, given as its script, whose signatures no contract checks.
func CheckType(script []byte) error {
	output := txparse.Output{Script: script}
	if _, ok := output.PubkeyHash(); !ok {
		return fmt.Errorf("a %s address cannot register by signed message: ask the verifier's owner", output.Type())
	}
	return nil
}

// New checks a base64 BIP-137 signature by a P2PKH or P2WPKH address, given as
// its script. It returns the key and the signature as the verifier contract takes them.
func New(script []byte, message, signature string) (ledger.SignedKey, error) {
	if err := CheckType(script); err != nil {
		return ledger.SignedKey{}, err
	}
	want, _ := txparse.Output{Script: script}.PubkeyHash()
	raw, err := decodeBase64(signature)
	if err != nil {
		return ledger.SignedKey{}, err
	}
	signed, _, err := recoverKey(message, raw)
	if err != nil {
		return ledger.SignedKey{}, err
	}
	if signed.PubkeyHash != want {
		return signed, ErrNotSigned
	}
	return signed, nil
}

// Verify checks a signature by any address, given as its script: BIP-137 for
// P2PKH, P2WPKH and P2SH-P2WPKH, or BIP-322 simple for P2WPKH, P2WSH and P2TR.
func Verify(script []byte, message, signature string) error {
	// The prefix marks a BIP-322 simple signature, but not every wallet writes it.
	signature, hasPrefix := strings.CutPrefix(strings.TrimSpace(signature), "smp")
	raw, err := decodeBase64(signature)
	if err != nil {
		return err
	}
	if !hasPrefix && len(raw) == signatureSize && raw[0] >= headerUncompressed {
		return verifyBIP137(script, message, raw)
	}
	return verifyBIP322(script, message, raw)
}

// decodeBase64 accepts a signature that has been wrapped over lines or has lost its padding.
func decodeBase64(signature string) ([]byte, error) {
	joined := strings.Join(strings.Fields(signature), "")
	raw, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(joined, "="))
	if err != nil {
		return nil, errors.New("the signature is not base64, as wallets give it")
	}
	return raw, nil
}
