package fakes

import (
	"cmp"
	"encoding/json"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// Esplora is the Esplora API over a miner's chain.
type Esplora struct {
	Service
	Miner *testkit.Miner
	// PageSize is 10 for Esplora and 15 for a mempool server without it.
	PageSize int
	// MissingStatus is the HTTP status for what the server lacks. Some mempool servers send 500.
	MissingStatus int
	// Website makes the server answer every path outside its API with a page, as an explorer's front end does.
	Website bool
	// NoIndex makes it a mempool server without Esplora, which has no histories and no branches.
	NoIndex bool
	// Refuse, if set, may answer a request in its place. It reports whether it has.
	Refuse func(w http.ResponseWriter, path string) bool
	// Index, if set, is another chain, from which it takes histories, transactions and branches.
	Index *testkit.Miner
	// Mempool is the id of the one unconfirmed transaction.
	Mempool chainhash.Hash
}

// NewEsplora starts the service.
func NewEsplora(t testing.TB, miner *testkit.Miner) *Esplora {
	e := &Esplora{Miner: miner, PageSize: 10, MissingStatus: http.StatusNotFound}
	mux := http.NewServeMux()
	// Each route gives a result, or nil and the text of an error.
	for route, answer := range map[string]func(r *http.Request) (any, string){
		"blocks/tip/height":   func(*http.Request) (any, string) { return e.Miner.Tip().Height, "" },
		"blocks/tip/hash":     func(*http.Request) (any, string) { return e.Miner.Tip().Hash.String(), "" },
		"block-height/{n}":    e.hashAt,
		"blocks/{n}":          e.page,
		"block/{hash}/{as}":   e.block,
		"block/{hash}/txid/0": e.block,
		"tx/{hash}/{detail}":  e.tx,
	} {
		mux.HandleFunc("GET /api/"+route, func(w http.ResponseWriter, r *http.Request) {
			result, missing := answer(r)
			switch result := result.(type) {
			case nil:
				http.Error(w, missing, e.MissingStatus)
			case string:
				_, _ = w.Write([]byte(result))
			default:
				_ = json.NewEncoder(w).Encode(result)
			}
		})
	}
	e.serveAddresses(mux)
	e.start(t, func(w http.ResponseWriter, r *http.Request) {
		e.requests["all"]++
		if e.Website && !strings.HasPrefix(r.URL.Path, "/api/") {
			_, _ = w.Write([]byte("<!doctype html><title>Explorer</title>"))
			return
		}
		if e.Refuse != nil && e.Refuse(w, r.URL.Path) {
			return
		}
		if e.NoIndex && (strings.Contains(r.URL.Path, "/txs/chain") || strings.HasSuffix(r.URL.Path, "/merkle-proof")) {
			http.NotFound(w, r)
			return
		}
		mux.ServeHTTP(w, r)
	})
	return e
}

// Spec returns the value for --bitcoin.
func (e *Esplora) Spec() string { return "esplora+" + e.URL + "/api" }

func (e *Esplora) index() *testkit.Miner { return cmp.Or(e.Index, e.Miner) }

func (e *Esplora) hashAt(r *http.Request) (any, string) {
	height, _ := strconv.Atoi(r.PathValue("n"))
	if block := e.Miner.At(uint32(height)); block != nil {
		return block.BlockHash().String(), ""
	}
	return nil, "Block not found"
}

func (e *Esplora) page(r *http.Request) (any, string) {
	top, _ := strconv.Atoi(r.PathValue("n"))
	if e.Miner.At(uint32(top)) == nil {
		return nil, "Block not found"
	}
	var page []map[string]any
	for height := top; height >= 0 && len(page) < e.PageSize; height-- {
		page = append(page, EsploraBlock(e.Miner.At(uint32(height)).Header, height))
	}
	return page, ""
}

// EsploraBlock describes a block as a page of them does.
func EsploraBlock(h wire.BlockHeader, height int) map[string]any {
	block := map[string]any{
		"id":                h.BlockHash().String(),
		"height":            height,
		"version":           h.Version,
		"timestamp":         h.Timestamp.Unix(),
		"merkle_root":       h.MerkleRoot.String(),
		"previousblockhash": h.PrevBlock.String(),
		"nonce":             h.Nonce,
		"bits":              h.Bits,
	}
	if height == 0 {
		block["previousblockhash"] = nil
	}
	return block
}

func (e *Esplora) block(r *http.Request) (any, string) {
	height := e.Miner.HeightOf(hashOf(r.PathValue("hash")))
	if height < 0 {
		return nil, "Block not found"
	}
	block := e.Miner.At(uint32(height))
	switch r.PathValue("as") {
	case "header":
		return fmt.Sprintf("%x", testkit.Bytes(&block.Header)), ""
	case "":
		return block.Transactions[0].TxHash().String(), ""
	}
	return string(testkit.Bytes(block)), ""
}

func (e *Esplora) tx(r *http.Request) (any, string) {
	txid := hashOf(r.PathValue("hash"))
	tx, ref := e.index().Find(txid)
	mined := tx != nil
	wantsStatus := r.PathValue("detail") == "status"
	switch {
	case wantsStatus && !mined:
		// Esplora says this even of a transaction that it has never seen.
		return map[string]any{"confirmed": false}, ""
	case wantsStatus:
		return map[string]any{"confirmed": true, "block_height": ref.Height, "block_hash": ref.Hash.String()}, ""
	case mined && r.PathValue("detail") == "merkle-proof":
		return merkleProof(e.index(), txid, ref.Height), ""
	case mined:
		return fmt.Sprintf("%x", testkit.Bytes(tx)), ""
	case txid == e.Mempool:
		return "02000000", ""
	}
	return nil, "Transaction not found"
}
