package fakes

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// Core is Bitcoin Core's RPC and REST interface over a miner's chain.
type Core struct {
	Service
	Miner *testkit.Miner
	// Credentials is "user:password".
	Credentials string
	// REST and TxIndex are the node's options -rest and -txindex.
	REST, TxIndex bool
	// WarmingUp and Busy make the node refuse every call, each with its own error.
	WarmingUp, Busy bool
	// PruneHeight is that of the first block that the node still has.
	PruneHeight uint32
	// Mempool is the id of the one unconfirmed transaction.
	Mempool chainhash.Hash
	// Tamper, if set, may change each header and block before it is sent.
	Tamper func(height uint32, raw []byte)
}

// NewCore starts a node with a transaction index, no REST, and the credentials "cairn:hunter2".
func NewCore(t testing.TB, miner *testkit.Miner) *Core {
	c := &Core{Miner: miner, Credentials: "cairn:hunter2", TxIndex: true}
	c.start(t, c.serve)
	return c
}

// Spec returns the value for --bitcoin.
func (c *Core) Spec() string { return strings.Replace(c.URL, "//", "//cairn:hunter2@", 1) }

type coreRequest struct {
	ID     any
	Method string
	Params []any
}

// The error codes of Bitcoin Core's RPC.
const (
	coreMiscError        = -1
	coreNotFound         = -5
	coreInvalidParameter = -8
	coreInWarmup         = -28
	coreMethodNotFound   = -32601
)

type coreError struct {
	Code    int    `json:"code"`
	Message string `json:"message"`
}

func (c *Core) serve(w http.ResponseWriter, r *http.Request) {
	user, password, _ := r.BasicAuth()
	switch {
	case c.Busy:
		http.Error(w, "Work queue depth exceeded", http.StatusServiceUnavailable)
	case strings.HasPrefix(r.URL.Path, "/rest/"):
		c.serveREST(w, r)
	case user+":"+password != c.Credentials:
		w.WriteHeader(http.StatusUnauthorized)
	default:
		body, _ := io.ReadAll(r.Body)
		c.serveRPC(w, r, body)
	}
}

func (c *Core) serveRPC(w http.ResponseWriter, r *http.Request, body []byte) {
	answer := func(q coreRequest) (map[string]any, *coreError) {
		c.requests[q.Method]++
		result, failure := c.call(r, q)
		return map[string]any{"id": q.ID, "result": result, "error": failure}, failure
	}
	var batch []coreRequest
	if json.Unmarshal(body, &batch) == nil {
		replies := make([]any, len(batch))
		for i, q := range batch {
			replies[i], _ = answer(q)
		}
		_ = json.NewEncoder(w).Encode(replies)
		return
	}
	var single coreRequest
	_ = json.Unmarshal(body, &single)
	reply, failure := answer(single)
	if failure != nil && failure.Code == coreMethodNotFound {
		w.WriteHeader(http.StatusNotFound)
	} else if failure != nil {
		w.WriteHeader(http.StatusInternalServerError)
	}
	_ = json.NewEncoder(w).Encode(reply)
}

func hashOf(text any) (hash chainhash.Hash) {
	_ = chainhash.Decode(&hash, fmt.Sprint(text)) // a malformed hash stays zero, which no block has
	return hash
}

func (c *Core) raw(height uint32, message interface{ Serialize(w io.Writer) error }) []byte {
	raw := testkit.Bytes(message)
	if c.Tamper != nil {
		c.Tamper(height, raw)
	}
	return raw
}

func (c *Core) call(r *http.Request, q coreRequest) (any, *coreError) {
	if c.WarmingUp {
		return nil, &coreError{coreInWarmup, "Loading block index…"}
	}
	switch q.Method {
	case "getblockcount":
		return c.Miner.Tip().Height, nil
	case "getblockchaininfo":
		info := map[string]any{"chain": "regtest", "blocks": c.Miner.Tip().Height, "pruned": c.PruneHeight > 0}
		if c.PruneHeight > 0 {
			info["pruneheight"] = c.PruneHeight
		}
		return info, nil
	case "getblockhash":
		if block := c.Miner.At(uint32(q.Params[0].(float64))); block != nil {
			return block.BlockHash().String(), nil
		}
		return nil, &coreError{coreInvalidParameter, "Block height out of range"}
	case "getblockheader", "getblock":
		return c.block(q)
	case "getrawtransaction":
		return c.transaction(r, hashOf(q.Params[0]))
	}
	return nil, &coreError{coreMethodNotFound, "Method not found"}
}

// block serves getblockheader and getblock.
func (c *Core) block(q coreRequest) (any, *coreError) {
	found := c.Miner.HeightOf(hashOf(q.Params[0]))
	if found < 0 {
		return nil, &coreError{coreNotFound, "Block not found"}
	}
	height := uint32(found)
	verbose := q.Params[1] == true
	switch {
	case verbose:
		return map[string]any{"height": height}, nil
	case q.Method == "getblockheader":
		return hex.EncodeToString(c.raw(height, &c.Miner.At(height).Header)), nil
	case height < c.PruneHeight:
		return nil, &coreError{coreMiscError, "Block not available (pruned data)"}
	default:
		return hex.EncodeToString(c.raw(height, c.Miner.At(height))), nil
	}
}

// transaction serves getrawtransaction.
func (c *Core) transaction(r *http.Request, txid chainhash.Hash) (any, *coreError) {
	if txid == c.Mempool {
		return map[string]any{"txid": txid.String()}, nil
	}
	if !c.TxIndex {
		return nil, &coreError{coreNotFound, "No such mempool transaction. " +
			"Use -txindex or provide a block hash to enable blockchain transaction queries."}
	}
	ref, err := c.Miner.Locate(r.Context(), txid)
	if err != nil {
		return nil, &coreError{coreNotFound, "No such mempool or blockchain transaction."}
	}
	return map[string]any{"txid": txid.String(), "blockhash": ref.Hash.String()}, nil
}

func (c *Core) serveREST(w http.ResponseWriter, r *http.Request) {
	c.requests["rest"]++
	name, ok := strings.CutPrefix(r.URL.Path, "/rest/headers/")
	count, _ := strconv.Atoi(r.URL.Query().Get("count"))
	switch {
	case !c.REST || !ok:
		w.WriteHeader(http.StatusNotFound)
	case count < 1 || count > 2000:
		w.WriteHeader(http.StatusBadRequest)
	default:
		// For a block that it does not know, Core answers with no headers.
		first := c.Miner.HeightOf(hashOf(strings.TrimSuffix(name, ".bin")))
		if first < 0 {
			return
		}
		var out bytes.Buffer
		for height := uint32(first); height < uint32(first+count) && c.Miner.At(height) != nil; height++ {
			out.Write(c.raw(height, &c.Miner.At(height).Header))
		}
		_, _ = out.WriteTo(w)
	}
}
