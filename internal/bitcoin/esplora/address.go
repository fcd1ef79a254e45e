package esplora

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/txparse"
)

const (
	// maxPages bounds the requests for one address's transactions.
	maxPages = 12
	// maxPageBytes is above the limit of other replies, because a page spells out
	// every output of 25 transactions, and a pool's payment has thousands.
	maxPageBytes = 32 << 20
)

// AddressHistory implements [source.AddressIndex].
func (e *explorer) AddressHistory(ctx context.Context, query source.AddressQuery) (source.AddressHistory, error) {
	path := "address/" + txparse.Output{Script: query.Script}.Address(e.network.Params())
	history, err := e.addressTotals(ctx, path)
	if err != nil {
		return history, err
	}

	// The first page begins with the mempool. Each later one follows a confirmed transaction.
	next := path + "/txs"
	seen := map[chainhash.Hash]bool{}
	var confirmed uint32
	for n := range maxPages {
		page, err := e.page(ctx, next, query.Script)
		if err != nil {
			return history, err
		}
		confirmedBefore := confirmed
		next = path + "/txs/chain"
		for _, tx := range page {
			if tx.Block != nil {
				confirmed++
				next = path + "/txs/chain/" + tx.TxID.String()
			}
			// A transaction that is mined between two requests comes twice.
			if !seen[tx.TxID] && (tx.IsReward() || !query.RewardsOnly) && len(history.Txs) < query.Limit {
				seen[tx.TxID] = true
				history.Txs = append(history.Txs, tx)
			}
		}
		// The mempool can fill the first page, so only a later one without confirmed transactions is the end.
		atEnd := confirmed >= history.Chain.TxCount || n > 0 && confirmed == confirmedBefore
		if atEnd || len(history.Txs) == query.Limit {
			return history, nil
		}
	}
	history.Truncated = true
	return history, nil
}

func (e *explorer) addressTotals(ctx context.Context, path string) (history source.AddressHistory, _ error) {
	type stats struct {
		Funded  int64  `json:"funded_txo_sum"`
		Spent   int64  `json:"spent_txo_sum"`
		TxCount uint32 `json:"tx_count"`
	}
	var reply struct {
		Chain   *stats `json:"chain_stats"`
		Mempool stats  `json:"mempool_stats"`
	}
	if err := e.client.getJSON(ctx, &reply, "%s", path); err != nil {
		return history, err
	}
	chain, mempool := reply.Chain, reply.Mempool
	if chain == nil || min(chain.Funded, chain.Spent, mempool.Funded, mempool.Spent) < 0 {
		return history, errors.New("the address's totals are missing or negative")
	}
	history.Chain = source.AddressTotals{Balance: chain.Funded - chain.Spent, TxCount: chain.TxCount}
	history.Mempool = source.AddressTotals{Balance: mempool.Funded - mempool.Spent, TxCount: mempool.TxCount}
	err := e.client.getJSON(ctx, &history.TipHeight, "blocks/tip/height")
	return history, err
}

func (e *explorer) page(ctx context.Context, path string, script []byte) ([]source.AddressTx, error) {
	body, err := e.client.getVia(ctx, e.client.pages, path)
	if err != nil {
		return nil, err
	}
	page, err := parseAddressPage(body, script)
	if err != nil {
		return nil, fmt.Errorf("%s: unexpected reply: %s", path, e.client.endpoint.Excerpt(err.Error()))
	}
	return page, nil
}
