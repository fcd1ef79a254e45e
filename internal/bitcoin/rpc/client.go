package rpc

import (
	"bytes"
	"cmp"
	"context"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/txparse"
)

// maxNodeReply fits the largest block in hex, and a transaction's verbose JSON.
const maxNodeReply = 8 * txparse.MaxBlockSize

// The error codes of Core and btcd that matter here.
const (
	codeMisc    = -1 // Core: a pruned block; btcd: a height out of range
	codeUnknown = -5
	codeRange   = -8
	codeWarmup  = -28
)

// rpcClient speaks JSON-RPC 1.0, which every version of Core and btcd takes.
type rpcClient struct {
	http   *http.Client
	url    url.URL // without credentials
	user   *url.Userinfo
	cookie string
}

type rpcRequest struct {
	Version string `json:"jsonrpc"`
	ID      int    `json:"id"`
	Method  string `json:"method"`
	Params  []any  `json:"params"`
}

type rpcReply struct {
	ID     int
	Result json.RawMessage
	Error  *rpcError
}

type rpcError struct {
	Code    int
	Message string
}

func (e *rpcError) Error() string {
	if e.Code == codeWarmup {
		return "the node is still starting: " + web.Excerpt(e.Message)
	}
	return fmt.Sprintf("RPC error %d: %s", e.Code, web.Excerpt(e.Message))
}

func hasCode(err error, codes ...int) bool {
	failure, ok := errors.AsType[*rpcError](err)
	return ok && slices.Contains(codes, failure.Code)
}

func rpcCall(method string, params ...any) rpcRequest {
	return rpcRequest{Version: "1.0", Method: method, Params: append([]any{}, params...)}
}

func (r rpcReply) into(result any) error {
	if r.Error != nil {
		return r.Error
	}
	if len(r.Result) == 0 || string(r.Result) == "null" || json.Unmarshal(r.Result, result) != nil {
		return fmt.Errorf("unexpected RPC result: %s", web.Excerpt(string(r.Result)))
	}
	return nil
}

// rpcHex is bytes that a node sends as hex.
type rpcHex []byte

func (h *rpcHex) UnmarshalText(text []byte) (err error) {
	*h, err = hex.AppendDecode(nil, text)
	return err
}

func (c *rpcClient) call(ctx context.Context, result any, method string, params ...any) error {
	var reply rpcReply
	if err := c.post(ctx, rpcCall(method, params...), &reply); err != nil {
		return err
	}
	return reply.into(result)
}

// batch returns one reply per request, in their order.
func (c *rpcClient) batch(ctx context.Context, requests []rpcRequest) ([]rpcReply, error) {
	for i := range requests {
		requests[i].ID = i
	}
	var replies []rpcReply
	if err := c.post(ctx, requests, &replies); err != nil {
		return nil, err
	}
	slices.SortFunc(replies, func(a, b rpcReply) int { return cmp.Compare(a.ID, b.ID) })
	if !slices.EqualFunc(requests, replies, func(q rpcRequest, r rpcReply) bool { return q.ID == r.ID }) {
		return nil, fmt.Errorf("the %d replies do not match a batch of %d requests", len(replies), len(requests))
	}
	return replies, nil
}

func (c *rpcClient) post(ctx context.Context, request, reply any) error {
	payload, err := json.Marshal(request)
	if err != nil {
		return err
	}
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, c.url.String(), bytes.NewReader(payload))
	if err != nil {
		return web.Cause(err)
	}
	req.Header.Set("Content-Type", "application/json")
	if err := c.authorize(req); err != nil {
		return err
	}
	resp, err := web.Do(c.http, req)
	if err != nil {
		return err
	}
	return decodeRPC(resp.Status, resp.Body, reply)
}

// decodeRPC reads a reply. Core sends RPC errors with HTTP 400, 404 or 500.
func decodeRPC(status int, body []byte, reply any) error {
	var lone rpcReply
	switch {
	case status == http.StatusUnauthorized:
		return errors.New("HTTP 401: the node refused the credentials; give user:password@ or ?cookie=FILE")
	case status == http.StatusForbidden:
		return errors.New("HTTP 403: the node does not allow this address or method (see its rpcallowip and rpcwhitelist)")
	case json.Unmarshal(body, reply) == nil:
		return nil
	case json.Unmarshal(body, &lone) == nil && lone.Error != nil: // a whole batch refused
		return lone.Error
	case status == http.StatusServiceUnavailable:
		return fmt.Errorf("HTTP 503: the node is busy: %s", web.Excerpt(string(body)))
	}
	return fmt.Errorf("HTTP %d, and no JSON-RPC reply: %s", status, web.Excerpt(string(body)))
}

// authorize reads the cookie for every request, since Core writes a new one each time it starts.
func (c *rpcClient) authorize(req *http.Request) error {
	if c.cookie != "" {
		text, err := input.ReadFile(c.cookie)
		if err != nil {
			return fmt.Errorf("read the cookie (is the node running?): %w", err)
		}
		user, password, ok := strings.Cut(strings.TrimSpace(string(text)), ":")
		if !ok {
			return fmt.Errorf("the cookie file %s does not hold user:password", c.cookie)
		}
		req.SetBasicAuth(user, password)
	} else if c.user != nil {
		password, _ := c.user.Password()
		req.SetBasicAuth(c.user.Username(), password)
	}
	return nil
}
