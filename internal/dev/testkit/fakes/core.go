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
	Credentials                    string
	REST, TxIndex, WarmingUp, Busy bool
	PruneHeight                    uint32
	Mempool                        chainhash.Hash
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
	if failure != nil && failure.Code == -32601 {
		w.WriteHeader(http.StatusNotFound)
	} else if failure != nil {
		w.WriteHeader(http.StatusInternalServerError)
	}
	_ = json.NewEncoder(w).Encode(reply)
}

func hashOf(text any) (hash chainhash.Hash) {
	_ = chainhash.Decode(&hash, fmt.Sprint(text)) // what is malformed is then unknown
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
		return nil, &coreError{-28, "Loading block index…"}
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
		return nil, &coreError{-8, "Block height out of range"}
	case "getblockheader", "getblock":
		found := c.Miner.HeightOf(hashOf(q.Params[0]))
		switch height := uint32(found); {
		case found < 0:
			return nil, &coreError{-5, "Block not found"}
		case q.Params[1] == true:
			return map[string]any{"height": height}, nil
		case q.Method == "getblockheader":
			return hex.EncodeToString(c.raw(height, &c.Miner.At(height).Header)), nil
		case height < c.PruneHeight:
			return nil, &coreError{-1, "Block not available (pruned data)"}
		default:
			return hex.EncodeToString(c.raw(height, c.Miner.At(height))), nil
		}
	case "getrawtransaction":
		txid := hashOf(q.Params[0])
		switch ref, err := c.Miner.Locate(r.Context(), txid); {
		case txid == c.Mempool:
			return map[string]any{"txid": txid.String()}, nil
		case !c.TxIndex:
			return nil, &coreError{-5, "No such mempool transaction. Use -txindex or provide a block hash to enable blockchain transaction queries."}
		case err != nil:
			return nil, &coreError{-5, "No such mempool or blockchain transaction."}
		default:
			return map[string]any{"txid": txid.String(), "blockhash": ref.Hash.String()}, nil
		}
	}
	return nil, &coreError{-32601, "Method not found"}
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
		var out bytes.Buffer
		first := c.Miner.HeightOf(hashOf(strings.TrimSuffix(name, ".bin")))
		for height := uint32(first); first >= 0 && height < uint32(first+count) && c.Miner.At(height) != nil; height++ {
			out.Write(c.raw(height, &c.Miner.At(height).Header))
		}
		_, _ = out.WriteTo(w)
	}
}
