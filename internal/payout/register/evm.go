package register

import (
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/internal/input"
)

// VerifyEVM checks an account's signature in hex, as a wallet's personal_sign
// gives it under EIP-191. An account that is a contract has no such signature.
func VerifyEVM(account common.Address, message, signature string) error {
	raw, err := input.Hex(signature)
	if err != nil || len(raw) != crypto.SignatureLength {
		return errors.New("the signature is not 65 bytes in hex, as personal_sign gives it")
	}
	// Most wallets add 27 to the recovery id, and some do not.
	if raw[crypto.RecoveryIDOffset] >= 27 {
		raw[crypto.RecoveryIDOffset] -= 27
	}
	digest := crypto.Keccak256(fmt.Appendf(nil, "\x19Ethereum Signed Message:\n%d%s", len(message), message))
	key, err := crypto.SigToPub(digest, raw)
	if err != nil || crypto.PubkeyToAddress(*key) != account {
		return ErrNotSigned
	}
	return nil
}
