// Package txparse reads raw Bitcoin transactions and blocks: witness
// stripping, txids, outputs and script types.
//
// Nothing is copied. A parsed value is a view of the caller's bytes, which
// must not change while it is in use. Hashes are [chainhash.Hash] values: wire
// order in memory, explorer order when printed.
package txparse

import (
	"crypto/sha256"
	"encoding/binary"
	"iter"

	"github.com/btcsuite/btcd/chainhash/v2"
)

const (
	versionSize  = 4
	markerSize   = 2
	outpointSize = 36
	sequenceSize = 4
	valueSize    = 8
	lockTimeSize = 4
)

// Tx is a well-formed transaction, with or without witnesses.
type Tx struct {
	raw        []byte
	outputs    uint32 // offset of the first output
	outputsEnd uint32
	numOutputs uint32
	segwit     bool
}

// Output is one output of a transaction.
type Output struct {
	Value  uint64 // satoshis
	Script []byte
}

// ParseTx reads exactly one transaction. It refuses counts that are not in
// their shortest form, missing or trailing bytes, and a transaction with no
// input or no output.
func ParseTx(raw []byte) (Tx, error) {
	c := cursor{data: raw}
	if len(raw) > MaxBlockSize {
		c.fail("a transaction of %d bytes fits in no block", len(raw))
	}
	tx := c.tx()
	if err := c.finish(); err != nil {
		return Tx{}, err
	}
	return tx, nil
}

func (c *cursor) tx() Tx {
	var tx Tx
	start := c.pos
	c.skip(versionSize)
	// SegWit form has the bytes 0 and 1 where the input count otherwise is (BIP144).
	if c.left() >= markerSize && c.data[c.pos] == 0 && c.data[c.pos+1] == 1 {
		tx.segwit = true
		c.skip(markerSize)
	}
	inputs := c.count()
	for range inputs {
		c.skip(outpointSize)
		c.skip(c.count() + sequenceSize)
	}
	outputs := c.count()
	if inputs == 0 || outputs == 0 {
		c.fail("the transaction at byte %d has no input or no output", start)
	}
	tx.numOutputs = uint32(outputs)
	tx.outputs = uint32(c.pos - start)
	for range outputs {
		c.skip(valueSize)
		c.skip(c.count())
	}
	tx.outputsEnd = uint32(c.pos - start)
	if tx.segwit && !c.witnesses(inputs) {
		c.fail("the transaction at byte %d is marked SegWit but has no witness", start)
	}
	c.skip(lockTimeSize)
	tx.raw = c.data[start:c.pos:c.pos]
	return tx
}

// witnesses skips one stack per input and reports whether any has an item.
func (c *cursor) witnesses(inputs int) (found bool) {
	for range inputs {
		for range c.count() {
			c.skip(c.count())
			found = true
		}
	}
	return found
}

// HasWitness reports whether the transaction was given in SegWit form.
func (tx Tx) HasWitness() bool { return tx.segwit }

// parts returns the three runs of a SegWit transaction that its txid covers.
func (tx Tx) parts() (version, body, lockTime []byte) {
	return tx.raw[:versionSize],
		tx.raw[versionSize+markerSize : tx.outputsEnd],
		tx.raw[len(tx.raw)-lockTimeSize:]
}

// StrippedSize returns the length of [Tx.Stripped] without building it.
func (tx Tx) StrippedSize() int {
	if !tx.segwit {
		return len(tx.raw)
	}
	return int(tx.outputsEnd) - markerSize + lockTimeSize
}

// Stripped returns a copy of the transaction without witnesses: the bytes
// that hash to its txid.
func (tx Tx) Stripped() []byte {
	out := make([]byte, 0, tx.StrippedSize())
	if !tx.segwit {
		return append(out, tx.raw...)
	}
	version, body, lockTime := tx.parts()
	// As one expression, the appends leave the method small enough to be inlined.
	return append(append(append(out, version...), body...), lockTime...)
}

// ID returns the txid.
func (tx Tx) ID() chainhash.Hash {
	var id chainhash.Hash
	tx.hashInto(&id)
	return id
}

// hashInto writes the txid to id, which also holds the first of the two hashes
// so that no buffer is allocated.
func (tx Tx) hashInto(id *chainhash.Hash) {
	h := sha256.New()
	if tx.segwit {
		version, body, lockTime := tx.parts()
		h.Write(version)
		h.Write(body)
		h.Write(lockTime)
	} else {
		h.Write(tx.raw)
	}
	*id = sha256.Sum256(h.Sum(id[:0]))
}

// Outpoint names the output that an input spends. A coinbase's has a zero TxID.
type Outpoint struct {
	TxID chainhash.Hash
	Vout uint32
}

// Inputs yields what each input spends, with its index, in order.
func (tx Tx) Inputs() iter.Seq2[uint32, Outpoint] {
	return func(yield func(uint32, Outpoint) bool) {
		c := cursor{data: tx.raw}
		c.skip(versionSize)
		if tx.segwit {
			c.skip(markerSize)
		}
		for i := range uint32(c.count()) {
			spent := tx.raw[c.pos:]
			c.skip(outpointSize)
			c.skip(c.count() + sequenceSize)
			if !yield(i, Outpoint{chainhash.Hash(spent), binary.LittleEndian.Uint32(spent[chainhash.HashSize:])}) {
				return
			}
		}
	}
}

// NumOutputs returns the number of outputs.
func (tx Tx) NumOutputs() int { return int(tx.numOutputs) }

// Outputs yields each output with its index (vout), in order.
func (tx Tx) Outputs() iter.Seq2[uint32, Output] {
	return func(yield func(uint32, Output) bool) {
		c := cursor{data: tx.raw, pos: int(tx.outputs)}
		for vout := range tx.numOutputs {
			value := binary.LittleEndian.Uint64(tx.raw[c.pos:])
			c.skip(valueSize)
			size := c.count()
			c.skip(size)
			if !yield(vout, Output{Value: value, Script: tx.raw[c.pos-size : c.pos : c.pos]}) {
				return
			}
		}
	}
}

// Output returns output vout, if the transaction has one.
func (tx Tx) Output(vout uint32) (Output, bool) {
	for i, out := range tx.Outputs() {
		if i == vout {
			return out, true
		}
	}
	return Output{}, false
}
