package fakes

import (
	"encoding/hex"
	"encoding/json"
	"net/http"
	"slices"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/txparse"
)

// serveAddresses adds the routes of an address's history, which has no mempool here.
func (e *Esplora) serveAddresses(mux *http.ServeMux) {
	mux.HandleFunc("GET /api/address/{address}", func(w http.ResponseWriter, r *http.Request) {
		txs, funded, spent := e.history(r.PathValue("address"))
		_ = json.NewEncoder(w).Encode(map[string]any{
			"chain_stats":   map[string]any{"funded_txo_sum": funded, "spent_txo_sum": spent, "tx_count": len(txs)},
			"mempool_stats": map[string]any{"funded_txo_sum": 0, "spent_txo_sum": 0, "tx_count": 0},
		})
	})
	for _, route := range []string{"txs", "txs/chain", "txs/chain/{after}"} {
		mux.HandleFunc("GET /api/address/{address}/"+route, func(w http.ResponseWriter, r *http.Request) {
			txs, _, _ := e.history(r.PathValue("address"))
			// An unknown cursor gives an empty page, like the end.
			for after := r.PathValue("after"); after != "" && len(txs) > 0; txs = txs[1:] {
				if txs[0]["txid"] == after {
					after = ""
				}
			}
			_ = json.NewEncoder(w).Encode(txs[:min(len(txs), 25)])
		})
	}
}

// history returns an address's transactions, the latest first, and what they paid to it and took from it.
func (e *Esplora) history(address string) (txs []map[string]any, funded, spent int64) {
	script, _ := txparse.AddressScript(address, headers.Regtest.Params())
	describe := func(out *wire.TxOut) map[string]any {
		return map[string]any{"scriptpubkey": hex.EncodeToString(out.PkScript), "value": out.Value}
	}
	txs = []map[string]any{}
	coins := map[wire.OutPoint]*wire.TxOut{}
	for height := range e.index().Tip().Height + 1 {
		block := e.index().At(height)
		for i, tx := range block.Transactions {
			concerned := false
			var vin, vout []map[string]any
			for _, in := range tx.TxIn {
				input := map[string]any{"is_coinbase": i == 0, "prevout": nil}
				if coin := coins[in.PreviousOutPoint]; coin != nil {
					input["prevout"] = describe(coin)
					spent, concerned = spent+coin.Value, true
				}
				vin = append(vin, input)
			}
			for n, out := range tx.TxOut {
				vout = append(vout, describe(out))
				if slices.Equal(out.PkScript, script) {
					coins[wire.OutPoint{Hash: tx.TxHash(), Index: uint32(n)}] = out
					funded, concerned = funded+out.Value, true
				}
			}
			if !concerned {
				continue
			}
			status := map[string]any{
				"confirmed":    true,
				"block_height": height,
				"block_hash":   block.BlockHash().String(),
				"block_time":   block.Header.Timestamp.Unix(),
			}
			txs = append(txs, map[string]any{"txid": tx.TxHash().String(), "vin": vin, "vout": vout, "status": status})
		}
	}
	slices.Reverse(txs)
	return txs, funded, spent
}
