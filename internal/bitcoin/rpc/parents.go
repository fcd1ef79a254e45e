package rpc

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/txparse"
)

// Parent asks the node's txindex first, every time, because a restart can turn it on.
func (n *node) Parent(ctx context.Context, txid chainhash.Hash, spentIn headers.Ref) (txparse.Tx, error) {
	tx, err := n.rawTx(ctx, txid)
	switch {
	case !hasCode(err, codeNotFound):
		return tx, err
	case says(err, "--txindex"):
		// Only btcd spells the option with two dashes, and its blocks do not say where their inputs come from.
		return tx, source.NoParent(txid, "btcd's txindex is off", "start it with --txindex, or add an Esplora source")
	case lacksTxIndex(err):
		tx, failure := n.parentByHeight(ctx, txid, spentIn)
		// A node with txindex does not prune, so the index is sure to bring the parent.
		if isIndexing(err) && errors.Is(failure, headers.ErrNotFound) {
			return tx, errIndexing
		}
		return tx, failure
	}
	if _, err := n.Header(ctx, spentIn); errors.Is(err, headers.ErrNotFound) {
		return tx, source.Behind(spentIn)
	} else if err != nil {
		return tx, err
	}
	return tx, source.NoParent(txid, "the node's txindex lacks it", "add another node or an Esplora source")
}

// parentByHeight learns from the spending block where the parent is, and has the node search that one block.
func (n *node) parentByHeight(ctx context.Context, txid chainhash.Hash, spentIn headers.Ref) (txparse.Tx, error) {
	found, err := n.prevoutsOf(ctx, spentIn)
	switch {
	case says(err, "pruned"):
		reason := fmt.Sprintf("the node has pruned block %d, which spends from it", spentIn.Height)
		return txparse.Tx{}, source.NoParent(txid, reason, "add a node that keeps old blocks, or an Esplora source")
	case lacksBlock(err):
		return txparse.Tx{}, source.Behind(spentIn)
	case err != nil:
		return txparse.Tx{}, err
	}
	height, ok := found.heights[txid]
	if !ok {
		return txparse.Tx{}, found.explainAbsence(txid, spentIn)
	}

	var block source.JSONHash
	if err := n.rpc.call(ctx, &block, "getblockhash", height); err != nil {
		return txparse.Tx{}, err
	}
	tx, err := n.rawTx(ctx, txid, block.Hash.String())
	if hasCode(err, codeMisc) {
		return tx, source.ParentElsewhere{Block: headers.Ref{Height: height, Hash: block.Hash}}
	}
	return tx, err
}

// rawTx fetches a transaction. Core searches only one block if it is given that block's hash.
func (n *node) rawTx(ctx context.Context, txid chainhash.Hash, blockHash ...any) (txparse.Tx, error) {
	var raw hexBytes
	params := append([]any{txid.String(), 0}, blockHash...)
	if err := n.rpc.call(ctx, &raw, "getrawtransaction", params...); err != nil {
		return txparse.Tx{}, err
	}
	return source.ParseTx(raw, txid)
}
