package register

import (
	"bytes"
	"errors"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcec/v2"
	"github.com/btcsuite/btcd/btcec/v2/ecdsa"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/txparse"
)

const (
	maxWitnessItems    = 100
	maxWitnessItemSize = 10_000
	schnorrSize        = 64
)

// ToSign returns BIP-322's virtual transaction, which spends a made-up output that commits to the message.
func ToSign(script []byte, message string) *wire.MsgTx {
	hash := chainhash.TaggedHash([]byte("BIP0322-signed-message"), []byte(message))
	toSpend := wire.MsgTx{
		TxIn: []*wire.TxIn{{
			PreviousOutPoint: wire.OutPoint{Index: wire.MaxPrevOutIndex},
			SignatureScript:  append([]byte{txscript.OP_0, txscript.OP_DATA_32}, hash[:]...),
		}},
		TxOut: []*wire.TxOut{{PkScript: script}},
	}
	return &wire.MsgTx{
		TxIn:  []*wire.TxIn{{PreviousOutPoint: wire.OutPoint{Hash: toSpend.TxHash()}}},
		TxOut: []*wire.TxOut{{PkScript: []byte{txscript.OP_RETURN}}},
	}
}

// readWitness parses a witness stack, which must have an item and fill raw exactly.
func readWitness(raw []byte) (stack wire.TxWitness, ok bool) {
	r := bytes.NewReader(raw)
	count, err := wire.ReadVarInt(r, 0)
	if err != nil || count == 0 || count > maxWitnessItems {
		return nil, false
	}
	for range count {
		item, err := wire.ReadVarBytes(r, 0, maxWitnessItemSize, "item")
		if err != nil {
			return nil, false
		}
		stack = append(stack, item)
	}
	return stack, r.Len() == 0
}

// readStack returns what a BIP-322 signature gives to spend the input of [ToSign].
// A simple one is just that. A full one is the whole transaction, and must add nothing to it.
func readStack(toSign *wire.MsgTx, raw []byte) (wire.TxWitness, error) {
	if stack, ok := readWitness(raw); ok {
		return stack, nil
	}
	var full wire.MsgTx
	if _, err := txparse.ParseTx(raw); err != nil || full.Deserialize(bytes.NewReader(raw)) != nil {
		return nil, errors.New("the signature is neither BIP-137 nor BIP-322: check that all of it was copied")
	}
	input := full.TxIn[0]
	stack := input.Witness
	if len(stack) == 0 {
		stack, _ = txscript.PushedData(input.SignatureScript) // a broken script gives nothing, and is refused below
	}
	input.SignatureScript = nil
	switch {
	case input.PreviousOutPoint != toSign.TxIn[0].PreviousOutPoint, len(stack) == 0:
		return nil, ErrNotSigned
	case full.TxHash() != toSign.TxHash():
		return nil, errors.New("the BIP-322 signature has a version, a time lock or inputs of its own: " +
			"choose the wallet's simple or standard format")
	}
	return stack, nil
}

// usesSigHashAll reports whether every signature on a stack covers the whole
// transaction. BIP-322 requires that, and the script engine does not check it.
func usesSigHashAll(stack wire.TxWitness, taproot bool) bool {
	endsInHashType := isECDSASignature
	if taproot {
		// A Schnorr signature without that last byte covers the whole transaction.
		endsInHashType = func(item []byte) bool { return len(item) == schnorrSize+1 }

		// A script-path spend ends with the script and its control block, which are no signatures.
		if len(stack) > 1 {
			stack = stack[:len(stack)-2]
		}
	}
	for _, item := range stack {
		if endsInHashType(item) && txscript.SigHashType(item[len(item)-1]) != txscript.SigHashAll {
			return false
		}
	}
	return true
}

// isECDSASignature reports whether a witness item is a DER signature followed by its hash type.
func isECDSASignature(item []byte) bool {
	if len(item) == 0 {
		return false
	}
	_, err := ecdsa.ParseDERSignature(item[:len(item)-1])
	return err == nil
}

// The transaction has one input, and the output that it spends is worth nothing.
const onlyInput, noAmount = 0, 0

// checkBIP322 runs a signature as a spend of the address.
// Its error is errNotOneKey for a good one that no contract checks.
func checkBIP322(script []byte, message string, raw []byte) (ledger.SignedKey, error) {
	tx := ToSign(script, message)
	stack, err := readStack(tx, raw)
	if err != nil {
		return ledger.SignedKey{}, err
	}
	kind := txparse.Output{Script: script}.Type()
	if !usesSigHashAll(stack, kind == txparse.P2TR) {
		return ledger.SignedKey{}, errors.New("a BIP-322 signature must use SIGHASH_ALL")
	}
	if !spends(tx, script, stack) {
		return ledger.SignedKey{}, ErrNotSigned
	}
	switch {
	case kind == txparse.P2TR && len(stack) == 1:
		return ledger.SignedKey{Signature: stack[0], BIP322: true}, nil
	case kind == txparse.P2TR, kind == txparse.P2WSH:
		return ledger.SignedKey{}, errNotOneKey
	}
	return asCompact(tx, script, stack[0], stack[1])
}

// spends fills a stack into the transaction's input, and reports whether that spends a script.
func spends(tx *wire.MsgTx, script []byte, stack wire.TxWitness) bool {
	input, pushes := tx.TxIn[onlyInput], txscript.NewScriptBuilder()
	switch kind := (txparse.Output{Script: script}).Type(); {
	case kind == txparse.P2WPKH, kind == txparse.P2WSH, kind == txparse.P2TR:
		input.Witness = stack
	case len(stack) != 2:
		return false
	case kind == txparse.P2PKH:
		pushes.AddData(stack[0]).AddData(stack[1])
	case kind == txparse.P2SH:
		input.Witness = stack
		pushes.AddData(ledger.KeyScript([20]byte(address.Hash160(stack[1]))))
	default:
		return false
	}
	var err error
	if input.SignatureScript, err = pushes.Script(); err != nil {
		return false
	}
	spent := txscript.NewCannedPrevOutputFetcher(script, noAmount)
	hashes := txscript.NewTxSigHashes(tx, spent)
	engine, err := txscript.NewEngine(script, tx, onlyInput, txscript.StandardVerifyFlags, nil, hashes, noAmount, spent)
	return err == nil && engine.Execute() == nil
}

// asCompact gives a good signature in DER the recovery id with which an EVM can check it.
func asCompact(tx *wire.MsgTx, script, der, rawKey []byte) (ledger.SignedKey, error) {
	signature, signatureErr := ecdsa.ParseDERSignature(der[:len(der)-1])
	key, keyErr := btcec.ParsePubKey(rawKey)
	digest, digestErr := txscript.CalcSignatureHash(script, txscript.SigHashAll, tx, onlyInput)
	if tx.HasWitness() {
		hashes := txscript.NewTxSigHashes(tx, txscript.NewCannedPrevOutputFetcher(script, noAmount))
		program := ledger.KeyScript([20]byte(address.Hash160(rawKey)))
		digest, digestErr = txscript.CalcWitnessSigHash(program, hashes, txscript.SigHashAll, tx, onlyInput, noAmount)
	}
	if err := errors.Join(signatureErr, keyErr, digestErr); err != nil {
		return ledger.SignedKey{}, err
	}
	r, s := signature.R(), signature.S()
	rBytes, sBytes := r.Bytes(), s.Bytes()
	for recoveryID := range byte(2) {
		signed := signedBy(key, btcec.IsCompressedPubKey(rawKey), recoveryID, append(rBytes[:], sBytes[:]...))
		if implied, _, err := ecdsa.RecoverCompact(signed.Signature, digest); err == nil && implied.IsEqual(key) {
			signed.BIP322 = true
			return signed, nil
		}
	}
	return ledger.SignedKey{}, ErrNotSigned
}
