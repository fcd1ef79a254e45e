package txparse

import (
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/internal/bitcoin/parallel"
)

// MaxBlockSize is the most bytes that a block can have under consensus rules.
const MaxBlockSize = 4_000_000

const (
	headerSize = 80
	minTxSize  = 60 // one input and one output, both with empty scripts
	hashBatch  = 64 // transactions that a core hashes before it asks for more
)

// Block is a well-formed block. Parsing does not compare its transactions
// with the header's Merkle root.
type Block struct {
	Header [headerSize]byte
	Txs    []Tx
}

// ParseBlock reads exactly one block, under the rules of [ParseTx].
func ParseBlock(raw []byte) (*Block, error) {
	c := cursor{data: raw}
	if len(raw) > MaxBlockSize {
		c.fail("a block has at most %d bytes, and this has %d", MaxBlockSize, len(raw))
	}
	c.skip(headerSize)
	n := c.count()
	// The count is bounded before it sizes an allocation.
	if n == 0 || n > c.left()/minTxSize {
		c.fail("a block of %d bytes cannot hold %d transactions", len(raw), n)
		return nil, c.err
	}
	block := &Block{Header: [headerSize]byte(raw), Txs: make([]Tx, n)}
	for i := range block.Txs {
		block.Txs[i] = c.tx()
		if c.err != nil {
			return nil, fmt.Errorf("transaction %d of %d: %w", i, n, c.err)
		}
	}
	if err := c.finish(); err != nil {
		return nil, err
	}
	return block, nil
}

// TxIDs hashes every transaction, on several cores where that pays.
func (b *Block) TxIDs() []chainhash.Hash {
	ids := make([]chainhash.Hash, len(b.Txs))
	parallel.Ranges(len(ids), hashBatch, func(from, to int) {
		for i := from; i < to; i++ {
			b.Txs[i].hashInto(&ids[i])
		}
	})
	return ids
}
