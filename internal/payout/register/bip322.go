package register

import (
	"bytes"
	"errors"
	"strings"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcec/v2/ecdsa"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/txparse"
)

const (
	maxWitnessItems = 100
	maxWitnessItem  = 10_000
	schnorrSize     = 64
)

// Verify checks a signature by any address, given as its script: BIP-137 for
// P2PKH, P2WPKH and P2SH-P2WPKH, or BIP-322 simple for P2WPKH, P2WSH and P2TR.
func Verify(script []byte, message, signature string) error {
	signature, simple := strings.CutPrefix(strings.TrimSpace(signature), "smp")
	raw, err := decode(signature)
	if err != nil {
		return err
	}
	if simple || len(raw) != signatureSize || raw[0] < headerUncompressed {
		return verifySimple(script, message, raw)
	}
	c, compressed, err := recoverKey(message, raw)
	if err != nil {
		return err
	}
	output := txparse.Output{Script: script}
	if keyHash, ok := output.PubkeyHash(); ok && keyHash == c.PubkeyHash {
		return nil
	}
	nested := address.Hash160(append([]byte{txscript.OP_0, txscript.OP_DATA_20}, c.PubkeyHash[:]...))
	if compressed && output.Type() == txparse.P2SH && bytes.Equal(script[2:22], nested) {
		return nil
	}
	return ErrNotSigned
}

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

func readWitness(raw []byte) (stack wire.TxWitness, ok bool) {
	r := bytes.NewReader(raw)
	count, err := wire.ReadVarInt(r, 0)
	for err == nil && count <= maxWitnessItems && uint64(len(stack)) < count {
		var item []byte
		item, err = wire.ReadVarBytes(r, 0, maxWitnessItem, "item")
		stack = append(stack, item)
	}
	return stack, err == nil && len(stack) > 0 && r.Len() == 0
}

// signsAll reports whether every signature on a stack covers the whole transaction.
func signsAll(stack wire.TxWitness, taproot bool) bool {
	for i, item := range stack {
		isSignature := taproot && len(item) == schnorrSize+1 && (len(stack) == 1 || i < len(stack)-2) // the last two are a script and its path
		if !taproot && len(item) > 0 {
			_, err := ecdsa.ParseDERSignature(item[:len(item)-1])
			isSignature = err == nil
		}
		if isSignature && txscript.SigHashType(item[len(item)-1]) != txscript.SigHashAll {
			return false
		}
	}
	return true
}

func verifySimple(script []byte, message string, raw []byte) error {
	stack, ok := readWitness(raw)
	kind := txparse.Output{Script: script}.Type()
	switch {
	case !ok:
		return errors.New("the signature is neither BIP-137 nor BIP-322 simple")
	case kind != txparse.P2WPKH && kind != txparse.P2WSH && kind != txparse.P2TR:
		return errors.New("a BIP-322 simple signature is only for p2wpkh, p2wsh and p2tr addresses")
	case !signsAll(stack, kind == txparse.P2TR):
		return errors.New("a BIP-322 signature must use SIGHASH_ALL")
	}
	tx, spent := ToSign(script, message), txscript.NewCannedPrevOutputFetcher(script, 0)
	tx.TxIn[0].Witness = stack
	engine, err := txscript.NewEngine(script, tx, 0, txscript.StandardVerifyFlags, nil, txscript.NewTxSigHashes(tx, spent), 0, spent)
	if err != nil || engine.Execute() != nil {
		return ErrNotSigned
	}
	return nil
}
