package archive

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// Locate implements [prover.Source].
func (a Archive) Locate(ctx context.Context, txid chainhash.Hash) (headers.Ref, error) {
	_, ref, err := a.search(ctx, txid)
	if errors.Is(err, errAbsent) {
		return ref, fmt.Errorf("transaction %s is %w in the archive's %d block files: check the txid, or add its block",
			txid, headers.ErrNotFound, len(a.BlockHeights()))
	}
	return ref, err
}

// Parent implements [prover.ParentSource].
func (a Archive) Parent(ctx context.Context, txid chainhash.Hash, _ headers.Ref) (txparse.Tx, error) {
	tx, _, err := a.search(ctx, txid)
	if errors.Is(err, errAbsent) {
		return tx, source.NoParent(txid, "no block file of the archive holds it",
			"add its block to the archive, or add a node or an Esplora source")
	}
	return tx, err
}

var errAbsent = errors.New("no block file holds the transaction")

// search returns a transaction and its block, or errAbsent.
func (a Archive) search(ctx context.Context, txid chainhash.Hash) (txparse.Tx, headers.Ref, error) {
	var unreadable []error
	for _, height := range a.BlockHeights() {
		if err := ctx.Err(); err != nil {
			return txparse.Tx{}, headers.Ref{}, err
		}
		if a.index.rulesOut(height, txid) {
			continue
		}
		block, err := a.readBlock(height)
		if err != nil {
			unreadable = append(unreadable, err)
			continue
		}
		a.index.add(height, block)
		if tx, ok := block.Tx(txid); ok {
			return tx, headers.Ref{Height: height, Hash: block.Hash()}, nil
		}
	}

	// A file that could not be read may hold the transaction, so "not found" would be untrue.
	if len(unreadable) > 0 {
		return txparse.Tx{}, headers.Ref{}, errors.Join(unreadable...)
	}
	return txparse.Tx{}, headers.Ref{}, errAbsent
}

// txIndex remembers 8 bytes of each txid in the blocks that were searched, so
// that the next search reads only a block that is likely to hold its transaction.
type txIndex struct {
	prefixes sync.Map // from a height to a sorted []uint64
}

func prefixOf(txid chainhash.Hash) uint64 { return binary.LittleEndian.Uint64(txid[:]) }

func (x *txIndex) add(height uint32, block *prover.Block) {
	prefixes := make([]uint64, 0, block.NumTxs())
	for txid := range block.Txs() {
		prefixes = append(prefixes, prefixOf(txid))
	}
	slices.Sort(prefixes)
	x.prefixes.Store(height, prefixes)
}

// rulesOut reports whether the block at a height is known to lack a transaction.
func (x *txIndex) rulesOut(height uint32, txid chainhash.Hash) bool {
	prefixes, searched := x.prefixes.Load(height)
	if !searched {
		return false
	}
	_, found := slices.BinarySearch(prefixes.([]uint64), prefixOf(txid))
	return !found
}
