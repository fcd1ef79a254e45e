package fakes

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"slices"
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
	// REST, TxIndex and FilterIndex are the node's options -rest, -txindex and -blockfilterindex.
	REST, TxIndex, FilterIndex bool
	// Filter, if set, is sent in place of each block's own.
	Filter []byte
	// NoPrevouts makes the node one from before version 23, which takes a verbosity of 3 for 2.
	NoPrevouts bool
	// Padding lengthens a block at that verbosity by so many bytes, as the scripts that it spends would.
	Padding int
	// WarmingUp and Busy make the node refuse every call, each with its own error.
	WarmingUp, Busy bool
	// BusyFor makes the node busy for so many more requests.
	BusyFor int
	// Indexing says that the indexes are still being built.
	Indexing bool
	// PruneHeight is that of the first block that the node still has.
	PruneHeight uint32
	// Mempool is the id of the one unconfirmed transaction.
	Mempool chainhash.Hash
	// Tamper, if set, may change each header, block and transaction before it is sent.
	Tamper func(height uint32, raw []byte)
	// Gateway, if set, stands before the node as a host's would. It reports whether it has answered a request itself.
	Gateway func(w http.ResponseWriter, r *http.Request, body []byte) bool

	// left holds the chains that the node was on before, the latest first. It keeps their blocks.
	left []*testkit.Miner
	// announced is a chain of which the node has the headers.
	announced *testkit.Miner
}

// NewCore starts a node with a transaction index, no REST, and the credentials "cairn:hunter2".
func NewCore(t testing.TB, miner *testkit.Miner) *Core {
	c := &Core{Miner: miner, Credentials: "cairn:hunter2", TxIndex: true}
	c.start(t, c.serve)
	return c
}

// Spec returns the value for --bitcoin.
func (c *Core) Spec() string { return strings.Replace(c.URL, "//", "//cairn:hunter2@", 1) }

// Follow moves the node to a miner's chain as it is now, even if that is shorter, as invalidateblock does.
func (c *Core) Follow(_ testing.TB, miner *testkit.Miner) {
	c.Set(func() {
		c.left = slices.Insert(c.left, 0, c.Miner)
		c.Miner = miner.Fork(miner.Tip().Height)
	})
}

// Announce gives the node the headers of a miner's chain, without the blocks.
func (c *Core) Announce(_ testing.TB, miner *testkit.Miner) {
	c.Set(func() { c.announced = miner.Fork(miner.Tip().Height) })
}

// Prune deletes the blocks up to a height, and returns the height of the first that is left.
func (c *Core) Prune(_ testing.TB, height uint32) uint32 {
	c.Set(func() { c.PruneHeight = height + 1 })
	return height + 1
}

type coreRequest struct {
	Version string `json:"jsonrpc"`
	ID      any
	Method  string
	Params  []any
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
	body, _ := io.ReadAll(r.Body)
	c.requests["all"]++
	switch {
	case c.Gateway != nil && c.Gateway(w, r, body):
	case c.Busy || c.BusyFor > 0:
		c.BusyFor--
		http.Error(w, "Work queue depth exceeded", http.StatusServiceUnavailable)
	case strings.HasPrefix(r.URL.Path, "/rest/"):
		c.serveREST(w, r)
	case user+":"+password != c.Credentials:
		w.WriteHeader(http.StatusUnauthorized)
	default:
		c.serveRPC(w, body)
	}
}

func (c *Core) serveRPC(w http.ResponseWriter, body []byte) {
	answer := func(q coreRequest) (map[string]any, *coreError) {
		c.requests[q.Method]++
		result, failure := c.call(q)
		switch {
		case q.Version != "2.0":
			return map[string]any{"id": q.ID, "result": result, "error": failure}, failure
		case failure != nil:
			// In version 2.0 an error leaves the HTTP status at 200.
			return map[string]any{"jsonrpc": q.Version, "id": q.ID, "error": failure}, nil
		}
		return map[string]any{"jsonrpc": q.Version, "id": q.ID, "result": result}, nil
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
