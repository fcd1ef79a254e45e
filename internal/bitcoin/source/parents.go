package source

import (
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/txparse"
)

// ParseTx parses a served transaction, and checks that it is the one asked for.
func ParseTx(raw []byte, txid chainhash.Hash) (txparse.Tx, error) {
	tx, err := txparse.ParseTx(raw)
	if err != nil {
		return txparse.Tx{}, fmt.Errorf("what it served as transaction %s is invalid: %w", txid, err)
	}
	if tx.ID() != txid {
		return txparse.Tx{}, fmt.Errorf("it served transaction %s when asked for %s", tx.ID(), txid)
	}
	return tx, nil
}

// NoParent returns the error for a source that has no way to get a parent
// transaction. The reason completes a sentence after "because".
func NoParent(txid chainhash.Hash, reason, advice string) error {
	return fmt.Errorf("parent transaction %s is %w, because %s: %s", txid, headers.ErrNotFound, reason, advice)
}

// ParentElsewhere is the error of a source that can only name the block of a
// parent transaction. Another source may have that block.
type ParentElsewhere struct{ Block headers.Ref }

func (e ParentElsewhere) Error() string {
	return fmt.Sprintf("the parent transaction is in block %d, from which it cannot serve it", e.Block.Height)
}

func (ParentElsewhere) Unwrap() error { return headers.ErrNotFound }
