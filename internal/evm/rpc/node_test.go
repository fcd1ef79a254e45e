package rpc

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	gethrpc "github.com/ethereum/go-ethereum/rpc"
	"github.com/stretchr/testify/require"
)

// reply is a node's answer to one call. The zero value drops the connection instead.
type reply struct {
	status int
	// member is the result or the error of a JSON-RPC reply, and page a body that is not one.
	member, page string
	retryAfter   string
}

func result(value string) reply { return reply{status: http.StatusOK, member: `"result":` + value} }

func quantity(n uint64) reply { return result(`"` + hexutil.EncodeUint64(n) + `"`) }

func failure(code int, message string) reply { return failureWithData(code, message, "null") }

func failureWithData(code int, message, data string) reply {
	member := fmt.Sprintf(`"error":{"code":%d,"message":%q,"data":%s}`, code, message, data)
	return reply{status: http.StatusOK, member: member}
}

func page(status int, body string) reply { return reply{status: status, page: body} }

func (r reply) withStatus(status int) reply { return reply{status: status, member: r.member} }

// request is a JSON-RPC call.
type request struct {
	ID     json.RawMessage
	Method string
	Params []json.RawMessage
}

// block returns the number that is a call's last argument, or 0 for a tag.
func (r request) block() uint64 {
	var n hexutil.Uint64
	_ = json.Unmarshal(r.Params[len(r.Params)-1], &n)
	return uint64(n)
}

// node is a scripted endpoint in memory, with Creditcoin's chain id and 100 blocks.
type node struct {
	// mu is held during a request.
	mu            sync.Mutex
	chainID, head uint64
	// gateway, if set, sees each request first, and answers the whole of it if it returns true.
	gateway func(calls []request, isBatch bool) (reply, bool)
	// answer serves all but the chain id, the version and the head.
	answer func(request) reply
	// hangs says that no request is answered.
	hangs bool
	// calls counts by method, and "" counts requests.
	calls map[string]int
}

func newNode(answer func(request) reply) *node {
	return &node{chainID: 102030, head: 100, answer: answer, calls: map[string]int{}}
}

func always(r reply) func(request) reply { return func(request) reply { return r } }

func (n *node) set(change func()) {
	n.mu.Lock()
	defer n.mu.Unlock()
	change()
}

func (n *node) count(method string) (count int) {
	n.set(func() { count = n.calls[method] })
	return count
}

// failAll answers every request alike.
func (n *node) failAll(r reply) {
	n.set(func() { n.gateway = func([]request, bool) (reply, bool) { return r, true } })
}

func (n *node) RoundTrip(req *http.Request) (*http.Response, error) {
	body, _ := io.ReadAll(req.Body)
	var r reply
	var hangs bool
	n.set(func() { r, hangs = n.serve(body), n.hangs })
	if hangs {
		<-req.Context().Done()
		return nil, req.Context().Err()
	}
	if r.status == 0 {
		return nil, io.ErrUnexpectedEOF
	}
	return &http.Response{
		StatusCode: r.status,
		Status:     http.StatusText(r.status),
		Header:     http.Header{"Retry-After": {r.retryAfter}},
		Body:       io.NopCloser(bytes.NewReader(r.body(json.RawMessage("1")))),
	}, nil
}

func (r reply) body(id json.RawMessage) json.RawMessage {
	if r.member == "" {
		return []byte(r.page)
	}
	return fmt.Appendf(nil, `{"jsonrpc":"2.0","id":%s,%s}`, id, r.member)
}

func (n *node) serve(body []byte) reply {
	var calls []request
	isBatch := json.Unmarshal(body, &calls) == nil
	if !isBatch {
		calls = make([]request, 1)
		_ = json.Unmarshal(body, &calls[0])
	}
	n.calls[""]++
	for _, call := range calls {
		n.calls[call.Method]++
	}
	if n.gateway != nil {
		if r, done := n.gateway(calls, isBatch); done {
			return r
		}
	}
	var list []json.RawMessage
	for _, call := range calls {
		r := n.serveCall(call)
		if !isBatch || r.status != http.StatusOK || r.member == "" {
			return r
		}
		list = append(list, r.body(call.ID))
	}
	text, _ := json.Marshal(list)
	return page(http.StatusOK, string(text))
}

func (n *node) serveCall(call request) reply {
	switch call.Method {
	case "eth_chainId":
		return quantity(n.chainID)
	case "web3_clientVersion":
		return result(`"creditcoin3"`)
	case "eth_blockNumber":
		return quantity(n.head)
	}
	return n.answer(call)
}

// nodeURL has a secret wherever a URL can hold one.
const nodeURL = "https://user-secret:pass-secret@node.invalid/v3/path-secret?key=query%2Fsecret"

// tryDial connects to nodes without a socket. It needs the fake clock, since a client waits out failures.
func tryDial(t *testing.T, nodes ...*node) (*Client, error) {
	t.Helper()
	urls := make([]string, len(nodes))
	for i := range urls {
		urls[i] = nodeURL
	}
	endpoints, err := openEndpoints(t.Context(), urls)
	require.NoError(t, err)
	for i, e := range endpoints {
		client := &http.Client{Timeout: requestTimeout, Transport: retryAfterReader{nodes[i], e}}
		e.conn, err = gethrpc.DialOptions(t.Context(), nodeURL, gethrpc.WithHTTPClient(client))
		require.NoError(t, err)
	}
	return connect(t.Context(), &Client{endpoints: endpoints})
}

func dial(t *testing.T, nodes ...*node) *Client {
	t.Helper()
	client, err := tryDial(t, nodes...)
	require.NoError(t, err)
	t.Cleanup(client.Close)
	for _, n := range nodes {
		n.set(func() { clear(n.calls) })
	}
	return client
}

func dialScripted(t *testing.T, answer func(request) reply) *Client {
	t.Helper()
	return dial(t, newNode(answer))
}

// eachOnFakeClock runs a test for each of some cases.
func eachOnFakeClock[T any](t *testing.T, cases map[string]T, test func(*testing.T, T)) {
	for name, c := range cases {
		t.Run(name, func(t *testing.T) { synctest.Test(t, func(t *testing.T) { test(t, c) }) })
	}
}

// after changes a node once some time has passed.
func (n *node) after(d time.Duration, change func()) { time.AfterFunc(d, func() { n.set(change) }) }
