package fakes

import (
	"encoding/json"
	"io"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/rpc"
	"github.com/stretchr/testify/require"
)

// EVMProxy stands in front of a real EVM node, and behaves as hosted endpoints do. It serves
// any path, and several requests at once. This file is its gateway; evmnode.go has what lies behind.
type EVMProxy struct {
	*httptest.Server
	node *rpc.Client

	mu     sync.Mutex
	quirks Quirks
	random *rand.Rand
	calls  map[string]int
	struck int
	// closedUntil is the end of the pause that a Retry-After has asked for.
	closedUntil time.Time
	// firstSeen says when each receipt, by its hash, and each block, by its number, was first seen.
	firstSeen map[any]time.Time
	// shown is the highest block that is no longer late, or 0 before the first request.
	shown uint64
}

// NewEVMProxy starts a proxy, on loopback, that ends with the test.
func NewEVMProxy(t testing.TB, nodeURL string, quirks Quirks) *EVMProxy {
	t.Helper()
	node, err := rpc.DialContext(t.Context(), nodeURL)
	require.NoError(t, err)
	p := &EVMProxy{node: node, calls: map[string]int{}}
	p.Set(quirks)
	p.Server = httptest.NewServer(http.HandlerFunc(p.serve))
	t.Cleanup(p.Close)
	return p
}

// Set replaces the quirks. The blocks that exist at the next request are not late.
func (p *EVMProxy) Set(quirks Quirks) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.quirks, p.shown = quirks, 0
	p.random = rand.New(rand.NewPCG(quirks.Seed, 1))
	p.firstSeen = map[any]time.Time{}
}

// Calls returns how often some methods, or with none all methods, have been called. Each call in a batch counts.
func (p *EVMProxy) Calls(methods ...string) (n int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, method := range methods {
		n += p.calls[method]
	}
	if len(methods) == 0 {
		return p.calls[""]
	}
	return n
}

// Struck returns how often a quirk has changed an answer.
func (p *EVMProxy) Struck() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.struck
}

// strike counts a quirk if its condition holds, and returns that.
func (p *EVMProxy) strike(holds bool) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	if holds {
		p.struck++
	}
	return holds
}

// strikeOneIn is [EVMProxy.strike] at random. With 0 it never strikes.
func (p *EVMProxy) strikeOneIn(n int) bool {
	p.mu.Lock()
	drawn := n > 0 && p.random.IntN(n) == 0
	p.mu.Unlock()
	return p.strike(drawn)
}

// receive reads and counts a request's calls.
func (p *EVMProxy) receive(r *http.Request) (calls []evmCall, isBatch bool, _ Quirks) {
	body, _ := io.ReadAll(r.Body)
	if isBatch = json.Unmarshal(body, &calls) == nil; !isBatch {
		calls = make([]evmCall, 1)
		_ = json.Unmarshal(body, &calls[0]) // The node refuses a call without a method.
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, call := range calls {
		p.calls[call.Method]++
		p.calls[""]++
	}
	return calls, isBatch, p.quirks
}

var errLimitExceeded = &RPCError{Code: -32005, Message: "limit exceeded"}

func (p *EVMProxy) serve(w http.ResponseWriter, r *http.Request) {
	calls, isBatch, q := p.receive(r)
	if p.strike(q.BodyCap > 0 && r.ContentLength > q.BodyCap) {
		w.WriteHeader(http.StatusRequestEntityTooLarge)
		return
	}
	if p.strike(q.ReadOnly && !isBatch && calls[0].Method == "eth_sendRawTransaction") {
		w.WriteHeader(http.StatusForbidden)
		return
	}
	// taken is how many of the calls reach the node.
	taken := len(calls)
	if p.limits(q) {
		if q.Limit != Code32005 {
			turnAway(w, r, q.Limit)
			return
		}
		taken = 0
	}
	if p.strike(isBatch && q.BatchCap > 0 && (q.BatchCap == 1 || len(calls) > q.BatchCap)) {
		taken = min(taken, q.BatchCap)
		switch q.BatchRefusal {
		case OneError:
			_ = json.NewEncoder(w).Encode(evmReply(nil, nil, &RPCError{Code: -32600, Message: "invalid request"}))
			return
		case Status413:
			w.WriteHeader(http.StatusRequestEntityTooLarge)
			return
		case Truncated:
			calls = calls[:taken]
		default:
		}
	}

	node := p.pick(r.Context(), q)
	replies := make([]any, len(calls))
	for i, call := range calls {
		replies[i] = evmReply(call.ID, nil, errLimitExceeded)
		if i < taken {
			result, failure := node.answer(r.Context(), call)
			replies[i] = evmReply(call.ID, result, failure)
		}
	}
	switch {
	case p.strikeOneIn(q.LoseEvery):
		panic(http.ErrAbortHandler)
	case isBatch:
		_ = json.NewEncoder(w).Encode(replies)
	default:
		_ = json.NewEncoder(w).Encode(replies[0])
	}
}

// limits reports whether to turn a request away.
func (p *EVMProxy) limits(q Quirks) bool {
	drawn := p.strikeOneIn(q.LimitEvery)
	p.mu.Lock()
	defer p.mu.Unlock()
	if q.Limit != RetryAfter || time.Now().Before(p.closedUntil) {
		return drawn || q.Limit == RetryAfter
	}
	if drawn {
		p.closedUntil = time.Now().Add(time.Second)
	}
	return drawn
}

func turnAway(w http.ResponseWriter, r *http.Request, how Limit) {
	if how == Status503 {
		http.Error(w, "no upstream for "+r.URL.RequestURI(), http.StatusServiceUnavailable)
		return
	}
	if how == RetryAfter {
		w.Header().Set("Retry-After", "1")
	}
	w.WriteHeader(http.StatusTooManyRequests)
}

func evmReply(id, result any, failure *RPCError) any {
	if failure != nil {
		return map[string]any{"jsonrpc": "2.0", "id": id, "error": failure}
	}
	return map[string]any{"jsonrpc": "2.0", "id": id, "result": result}
}
