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
	// NoPrevouts makes the node one from before version 23, which takes a verbosity of 3 for 2.
	NoPrevouts bool
	// Padding lengthens a block at that verbosity by so many bytes, as the scripts that it spends would.
	Padding int
	// WarmingUp and Busy make the node refuse every call, each with its own error.
	WarmingUp, Busy bool
	// PruneHeight is that of the first block that the node still has.
	PruneHeight uint32
	// Mempool is the id of the one unconfirmed transaction.
	Mempool chainhash.Hash
	// Tamper, if set, may change each header, block and transaction before it is sent.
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
		c.serveRPC(w, body)
	}
}

func (c *Core) serveRPC(w http.ResponseWriter, body []byte) {
	answer := func(q coreRequest) (map[string]any, *coreError) {
		c.requests[q.Method]++
		result, failure := c.call(q)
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

func (c *Core) call(q coreRequest) (any, *coreError) {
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
		return c.transaction(q)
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
	case q.Params[1] == 3.0:
		c.requests["getblock 3"]++
		return c.verboseBlock(height), nil
	default:
		return hex.EncodeToString(c.raw(height, c.Miner.At(height))), nil
	}
}

// verboseBlock returns the part of a block at verbosity 3 that tells of its inputs.
func (c *Core) verboseBlock(height uint32) map[string]any {
	var txs []any
	for i, tx := range c.Miner.At(height).Transactions {
		var inputs []any
		for _, in := range tx.TxIn {
			spent := in.PreviousOutPoint
			input := map[string]any{"txid": spent.Hash.String(), "vout": spent.Index}
			if i == 0 {
				input = map[string]any{"coinbase": hex.EncodeToString(in.SignatureScript)}
			} else if parent, ref := c.Miner.Find(spent.Hash); parent != nil && !c.NoPrevouts {
				input["prevout"] = map[string]any{"height": ref.Height}
			}
			inputs = append(inputs, input)
		}
		txs = append(txs, map[string]any{"txid": tx.TxHash().String(), "vin": inputs})
	}
	return map[string]any{"height": height, "tx": txs, "padding": strings.Repeat("0", c.Padding)}
}

// transaction serves getrawtransaction, whose third parameter is the one block to search.
func (c *Core) transaction(q coreRequest) (any, *coreError) {
	txid := hashOf(q.Params[0])
	tx, ref := c.Miner.Find(txid)
	switch {
	case len(q.Params) > 2:
		height := c.Miner.HeightOf(hashOf(q.Params[2]))
		switch {
		case height < 0:
			return nil, &coreError{coreNotFound, "Block hash not found"}
		case height < int(c.PruneHeight):
			return nil, &coreError{coreMiscError, "Block not available"}
		case tx == nil || height != int(ref.Height):
			return nil, &coreError{coreNotFound, "No such transaction found in the provided block."}
		}
	case txid == c.Mempool:
		return map[string]any{"txid": txid.String()}, nil
	case !c.TxIndex:
		return nil, &coreError{coreNotFound, "No such mempool transaction. " +
			"Use -txindex or provide a block hash to enable blockchain transaction queries."}
	case tx == nil:
		return nil, &coreError{coreNotFound, "No such mempool or blockchain transaction."}
	}
	if q.Params[1] == 0.0 {
		return hex.EncodeToString(c.raw(ref.Height, tx)), nil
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
