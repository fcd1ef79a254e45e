package prover

import (
	"context"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/txparse"
)

// ParentSource is a [Source] that also gives the transactions which others spend from. A proof of who paid needs one.
type ParentSource interface {
	// Parent returns the transaction with a txid, which one in the block spentIn spends from.
	// If it has no way to get it, its error wraps [headers.ErrNotFound] and says what would help.
	Parent(ctx context.Context, txid chainhash.Hash, spentIn headers.Ref) (txparse.Tx, error)
}
