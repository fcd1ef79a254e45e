package prover

import (
	"errors"
	"iter"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/txparse"
)

// Block is a block whose transactions are known to be those that its header
// commits to. Its tree is built once and serves every proof. It is immutable
// and safe for concurrent use.
type Block struct {
	raw  []byte
	hash chainhash.Hash
	txs  []txparse.Tx
	tree *merkle.Tree
}

// NewBlock parses a raw block and checks it against its own header. It keeps
// the slice.
func NewBlock(raw []byte) (*Block, error) {
	parsed, err := txparse.ParseBlock(raw)
	if err != nil {
		return nil, err
	}
	tree, err := merkle.NewTree(parsed.TxIDs())
	if err != nil {
		return nil, err
	}
	header := headers.Header(parsed.Header)
	if tree.Root() != header.MerkleRoot() {
		return nil, errors.New("the block's transactions do not hash to the Merkle root in its header")
	}
	return &Block{raw: raw, hash: header.Hash(), txs: parsed.Txs, tree: tree}, nil
}

// Hash returns the hash of the block's header.
func (b *Block) Hash() chainhash.Hash { return b.hash }

// Raw returns the bytes that the block was parsed from. Do not change them.
func (b *Block) Raw() []byte { return b.raw }

// NumTxs returns the number of transactions.
func (b *Block) NumTxs() int { return len(b.txs) }

// Tx returns the transaction with a txid.
func (b *Block) Tx(txid chainhash.Hash) (txparse.Tx, bool) {
	index := b.tree.Index(txid)
	if index < 0 {
		return txparse.Tx{}, false
	}
	return b.txs[index], true
}

// Inclusion returns the transaction with a txid, and its branch.
func (b *Block) Inclusion(txid chainhash.Hash) (Inclusion, bool) {
	index := b.tree.Index(txid)
	if index < 0 {
		return Inclusion{}, false
	}
	return Inclusion{b.txs[index], uint64(index), b.tree.Branch(index)}, true
}

// Coinbase returns the first transaction, and its branch.
func (b *Block) Coinbase() Inclusion { return Inclusion{b.txs[0], 0, b.tree.Branch(0)} }

// Txs yields each transaction with its txid, in order.
func (b *Block) Txs() iter.Seq2[chainhash.Hash, txparse.Tx] {
	return func(yield func(chainhash.Hash, txparse.Tx) bool) {
		for i, tx := range b.txs {
			if !yield(b.tree.TxID(i), tx) {
				return
			}
		}
	}
}
