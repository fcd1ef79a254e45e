package testkit

import (
	"encoding/base64"
	"testing"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcec/v2"
	"github.com/btcsuite/btcd/btcec/v2/ecdsa"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/input"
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

// Script returns the wallet's output script of a type.
func (w Wallet) Script(kind txparse.ScriptType) []byte { return input.KeyScript(kind, w.PubKey()) }

// Address returns the wallet's regtest address of a type.
func (w Wallet) Address(kind txparse.ScriptType) string {
	return txparse.Output{Script: w.Script(kind)}.Address(headers.Regtest.Params())
}

// Sign322 signs a message as BIP 322 says: in its simple form or, for P2PKH, which has no witness, in its full one.
func (w Wallet) Sign322(t testing.TB, kind txparse.ScriptType, message string, hashType txscript.SigHashType) string {
	t.Helper()
	script := w.Script(kind)
	tx := register.ToSign(script, message)
	spend, hashes := tx.TxIn[0], txscript.NewTxSigHashes(tx, txscript.NewCannedPrevOutputFetcher(script, 0))
	var err error
	switch kind {
	case txparse.P2PKH:
		spend.SignatureScript, err = txscript.SignatureScript(tx, 0, script, hashType, w.PrivateKey, true)
		require.NoError(t, err)
		return "ful" + base64.StdEncoding.EncodeToString(Bytes(tx))
	case txparse.P2TR:
		spend.Witness, err = txscript.TaprootWitnessSignature(tx, hashes, 0, 0, script, hashType, w.PrivateKey)
	default:
		program := w.Script(txparse.P2WPKH)
		spend.Witness, err = txscript.WitnessSignature(tx, hashes, 0, 0, program, hashType, w.PrivateKey, true)
	}
	require.NoError(t, err)
	raw := []byte{byte(len(spend.Witness))}
	for _, item := range spend.Witness {
		raw = append(append(raw, byte(len(item))), item...)
	}
	return base64.StdEncoding.EncodeToString(raw)
}

// Address returns the P2WPKH address of a key hash.
func Address(network *headers.Network, keyHash [20]byte) string {
	return txparse.Output{Script: P2WPKH(keyHash, 0).PkScript}.Address(network.Params())
}
