package esplora

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// maxHistoryPages reaches [source.MaxMentions] on a server whose pages are shorter than the usual 25.
const maxHistoryPages = source.MaxMentions/10 + 1

// History implements [source.Index].
func (e *explorer) History(ctx context.Context, script []byte, from uint32) (source.History, error) {
	path := "address/" + txparse.Output{Script: script}.Address(e.network.Params()) + "/txs/chain"
	var mentions []source.Mention
	spends := map[chainhash.Hash]bool{}
	for cursor, pages := "", 0; pages < maxHistoryPages; pages++ {
		page, err := e.page(ctx, path+cursor, script)
		if errors.Is(err, headers.ErrNotFound) && pages == 0 {
			return source.History{}, fmt.Errorf("a list of an address's transactions is %w there",
				errors.ErrUnsupported)
		} else if err != nil {
			return source.History{}, err
		}
		for _, tx := range page {
			if tx.Block == nil {
				return source.History{}, errors.New("it lists an unconfirmed transaction among the confirmed")
			}
			mentions = append(mentions, source.Mention{TxID: tx.TxID, Height: tx.Block.Height})
			spends[tx.TxID] = tx.Received == 0
			cursor = "/" + tx.TxID.String()
		}
		// The latest come first.
		if len(page) == 0 || mentions[len(mentions)-1].Height < from || len(mentions) > source.MaxMentions {
			history := source.NewHistory(mentions, from)
			history.Mentions = slices.DeleteFunc(history.Mentions,
				func(m source.Mention) bool { return spends[m.TxID] })
			return history, nil
		}
	}
	return source.History{}, fmt.Errorf("the address's transactions take more than %d pages", maxHistoryPages)
}

// Inclusion implements [prover.BranchSource].
func (e *explorer) Inclusion(ctx context.Context, block headers.Ref, txid chainhash.Hash) (prover.Inclusion, error) {
	var proof source.MerkleProof
	if err := e.client.getJSON(ctx, &proof, "tx/%s/merkle-proof", txid); err != nil {
		return prover.Inclusion{}, err
	}
	tx, err := e.transaction(ctx, txid)
	if err != nil {
		return prover.Inclusion{}, err
	}
	return proof.Of(tx, block)
}

// Coinbase implements [prover.BranchSource].
func (e *explorer) Coinbase(ctx context.Context, block headers.Ref) (prover.Inclusion, error) {
	txid, err := e.client.getHash(ctx, "block/%s/txid/0", block.Hash)
	if err != nil {
		return prover.Inclusion{}, err
	}
	return e.Inclusion(ctx, block, txid)
}
