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
	path := "address/" + txparse.Output{Script: script}.Address(e.network.Params())
	var mentions []source.Mention
	spends := map[chainhash.Hash]bool{}
	for cursor, pages := "", 0; pages < maxHistoryPages; pages++ {
		page, err := e.page(ctx, path+"/txs/chain"+cursor, script)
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
		if len(page) == 0 {
			if err := e.checkEnd(ctx, path, len(mentions)); err != nil {
				return source.History{}, err
			}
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

// checkEnd tells the end of a list from a cursor that the server does not know, which gets an empty page too.
// Only a list of whole pages can have been cut short, and every server's page is a multiple of five.
func (e *explorer) checkEnd(ctx context.Context, path string, listed int) error {
	if listed == 0 || listed%5 != 0 {
		return nil
	}
	totals, err := e.addressTotals(ctx, path)
	if err == nil && int(totals.Chain.TxCount) > listed {
		return fmt.Errorf("it lists %d of the address's %d transactions: try again", listed, totals.Chain.TxCount)
	}
	return err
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
