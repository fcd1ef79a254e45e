package register

import (
	"bytes"
	"errors"

	"github.com/btcsuite/btcd/btcec/v2/ecdsa"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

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

// verifyBIP322 checks a simple signature, which is a witness that spends the input of [ToSign].
func verifyBIP322(script []byte, message string, raw []byte) error {
	stack, ok := readWitness(raw)
	kind := txparse.Output{Script: script}.Type()
	switch {
	case !ok:
		return errors.New("the signature is neither BIP-137 nor BIP-322 simple")
	case kind != txparse.P2WPKH && kind != txparse.P2WSH && kind != txparse.P2TR:
		return errors.New("a BIP-322 simple signature is only for p2wpkh, p2wsh and p2tr addresses")
	case !usesSigHashAll(stack, kind == txparse.P2TR):
		return errors.New("a BIP-322 signature must use SIGHASH_ALL")
	}

	// The transaction has one input, and the output that it spends is worth nothing.
	const input, amount = 0, 0
	tx := ToSign(script, message)
	tx.TxIn[input].Witness = stack
	spent := txscript.NewCannedPrevOutputFetcher(script, amount)
	sigHashes := txscript.NewTxSigHashes(tx, spent)
	engine, err := txscript.NewEngine(script, tx, input, txscript.StandardVerifyFlags, nil, sigHashes, amount, spent)
	if err != nil || engine.Execute() != nil {
		return ErrNotSigned
	}
	return nil
}
