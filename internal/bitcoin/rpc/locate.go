package rpc

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/prover"
)

var errIndexing = errors.New("the node's txindex is still being built: try again later")

// Locate may name a block that has left the chain, because Core's index keeps such entries.
func (n *node) Locate(ctx context.Context, txid chainhash.Hash) (headers.Ref, error) {
	var tx struct{ BlockHash *source.JSONHash }
	err := n.rpc.call(ctx, &tx, "getrawtransaction", txid.String(), 1)
	switch {
	case hasCode(err, codeNotFound):
		return headers.Ref{}, n.explainNoTx(ctx, txid, err)
	case err != nil:
		return headers.Ref{}, err
	case tx.BlockHash == nil:
		return headers.Ref{}, prover.ErrUnconfirmed
	}
	var header struct{ Height uint32 }
	err = n.rpc.call(ctx, &header, "getblockheader", tx.BlockHash.Hash.String(), true)
	return headers.Ref{Height: header.Height, Hash: tx.BlockHash.Hash}, err
}

// lacksTxIndex tells a missing or unfinished index from an unknown txid.
func lacksTxIndex(err error) bool { return says(err, "index") }

func isIndexing(err error) bool { return says(err, "being indexed") }

// explainNoTx says that a transaction is not found only if the node is not about to find it.
func (n *node) explainNoTx(ctx context.Context, txid chainhash.Hash, missing error) error {
	if isIndexing(missing) {
		return errIndexing
	}
	info, err := n.chainInfo(ctx)
	switch {
	case err != nil:
		return err
	case info.Blocks < info.Headers:
		return fmt.Errorf("the node has only %d of %d blocks so far: try again later", info.Blocks, info.Headers)
	case lacksTxIndex(missing):
		return source.NoTxIndex(txid, "the node's txindex is off")
	}
	return source.UnknownTx(txid)
}
