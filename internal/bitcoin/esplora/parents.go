package esplora

import (
	"bytes"
	"context"
	"encoding/hex"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/txparse"
)

func (e *explorer) Parent(ctx context.Context, txid chainhash.Hash, spentIn headers.Ref) (txparse.Tx, error) {
	tx, err := e.transaction(ctx, txid)
	if errors.Is(err, headers.ErrNotFound) {
		err = e.explainNoParent(ctx, txid, spentIn)
	}
	return tx, err
}

// transaction asks for hex, because a mempool server without Esplora has no route for the raw bytes.
func (e *explorer) transaction(ctx context.Context, txid chainhash.Hash) (txparse.Tx, error) {
	body, err := e.client.get(ctx, "tx/%s/hex", txid)
	if err != nil {
		return txparse.Tx{}, err
	}
	raw, err := hex.AppendDecode(nil, bytes.TrimSpace(body))
	if err != nil {
		return txparse.Tx{}, fmt.Errorf("it sent no transaction: %s", e.client.excerpt(body))
	}
	return source.ParseTx(raw, txid)
}

// explainNoParent tells a server that is behind from one whose index lacks a transaction.
func (e *explorer) explainNoParent(ctx context.Context, txid chainhash.Hash, spentIn headers.Ref) error {
	_, err := e.client.get(ctx, "block/%s/header", spentIn.Hash)
	if errors.Is(err, headers.ErrNotFound) {
		return source.Behind(spentIn)
	} else if err != nil {
		return err
	}
	return source.NoParent(txid, "the server's index lacks it", "add a node or another Esplora source")
}
