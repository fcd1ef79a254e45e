package contracts_test

import (
	"encoding/base64"
	"fmt"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcec/v2"
	"github.com/btcsuite/btcd/btcec/v2/ecdsa"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/payout/register"
)

func TestEveryWalletsHeaderRegisters(t *testing.T) {
	t.Parallel()
	v := evmkit.Start(t).DeployVerifiers(t)
	// Six keys are enough for both parities of y and of the signature.
	for n := range byte(6) {
		wallet := testkit.NewWallet(n)
		borrower := account(int(n) + 1)
		for header, keyHash := range map[byte][20]byte{
			27: [20]byte(address.Hash160(wallet.PubKey().SerializeUncompressed())),
			31: wallet.KeyHash(),
			35: wallet.KeyHash(),
			39: wallet.KeyHash(),
		} {
			message, err := v.RegistrationMessage(t.Context(), borrower)
			require.NoError(t, err)
			raw, err := base64.StdEncoding.DecodeString(wallet.Sign(message, header))
			require.NoError(t, err)
			// Every other key gives the same signature with a high s, which flips the parity in its header.
			if n%2 == 1 {
				negate(raw[33:], btcec.S256().N)
				raw[0] = header + ((raw[0] - header) ^ 1)
			}
			script := testkit.P2WPKH(keyHash, 0).PkScript
			signed, err := register.New(script, message, base64.StdEncoding.EncodeToString(raw)+"\n")
			require.NoError(t, err)
			v.Send(t, 0, v.SetPubkeyHash(borrower, [20]byte{}))
			v.Send(t, int(n)+1, v.Register(signed))
			got, err := v.PubkeyHash(t.Context(), borrower)
			require.NoError(t, err)
			require.Equal(t, keyHash, got)
		}
	}
}

func TestOnlyASignatureOverTheContractsOwnMessageRegisters(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	v := chain.DeployVerifiers(t)
	elsewhere := chain.DeployVerifiers(t)
	wallet := testkit.NewWallet(1)
	script := testkit.P2WPKH(wallet.KeyHash(), 0).PkScript
	borrower := account(1)
	message, err := v.RegistrationMessage(t.Context(), borrower)
	require.NoError(t, err)
	require.Contains(t, message, fmt.Sprintf("%#x on chain 1337, verifier %#x", borrower, v.Verifier))
	good, err := register.New(script, message, wallet.Sign(message, 39))
	require.NoError(t, err)

	changed := "c" + message[1:]
	_, err = register.New(script, message, wallet.Sign(changed, 39))
	require.ErrorIs(t, err, register.ErrNotSigned)
	_, err = register.New(script, message, testkit.NewWallet(2).Sign(message, 39))
	require.ErrorIs(t, err, register.ErrNotSigned)

	otherMessage, err := base64.StdEncoding.DecodeString(wallet.Sign(changed, 39))
	require.NoError(t, err)
	for name, change := range map[string]func(c *ledger.SignedKey){
		"one character changed": func(c *ledger.SignedKey) { c.Signature = otherMessage },
		"another address":       func(c *ledger.SignedKey) { c.PubkeyHash = testkit.NewWallet(2).KeyHash() },
		"a bare hash": func(c *ledger.SignedKey) {
			c.Signature = ecdsa.SignCompact(wallet.PrivateKey, crypto.Keccak256([]byte(message)), true)
		},
		"the mirrored key": func(c *ledger.SignedKey) {
			negate(c.Y[:], btcec.S256().P)
		},
		"header 43": func(c *ledger.SignedKey) { c.Signature[0] += 12 },
		"64 bytes":  func(c *ledger.SignedKey) { c.Signature = c.Signature[:64] },
		"all zeros": func(c *ledger.SignedKey) {
			*c = ledger.SignedKey{Signature: append([]byte{31}, make([]byte, 64)...)}
		},
	} {
		bad := good
		bad.Signature = slices.Clone(good.Signature)
		change(&bad)
		require.Equal(t, "InvalidOwnershipProof", refusal(t, chain, 1, v.Register(bad)), name)
	}
	require.Equal(t, "InvalidOwnershipProof", refusal(t, chain, 2, v.Register(good)), "another borrower")
	require.Equal(t, "InvalidOwnershipProof", refusal(t, chain, 1, elsewhere.Register(good)), "another verifier")
	v.Send(t, 1, v.Register(good))

	// The Bitcoin key moves to a new EVM account, and the old one cannot take it back.
	message, err = v.RegistrationMessage(t.Context(), evmkit.Key(2).Address())
	require.NoError(t, err)
	moved, err := register.New(script, message, wallet.Sign(message, 39))
	require.NoError(t, err)
	v.Send(t, 2, v.Register(moved))
	left, err := v.PubkeyHash(t.Context(), borrower)
	require.NoError(t, err)
	require.Zero(t, left)
	require.Equal(t, "InvalidOwnershipProof", refusal(t, chain, 1, v.Register(good)))
}
