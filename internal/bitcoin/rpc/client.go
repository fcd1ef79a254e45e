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

// maxReplySize fits the largest block in hex, and a transaction's verbose JSON.
const maxReplySize = 8 * txparse.MaxBlockSize

// The error codes of Core and btcd that matter here.
const (
	// codeMisc is Core's code for a pruned block, and btcd's for a height out of range.
	codeMisc       = -1
	codeNotFound   = -5
	codeOutOfRange = -8
	codeWarmup     = -28
)

// client speaks JSON-RPC 1.0, which every version of Core and btcd takes.
type client struct {
	http *http.Client
	url  url.URL // without credentials
	user *url.Userinfo
	// cookieFile, if set, holds credentials that are used instead of user.
	cookieFile string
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

func newRequest(method string, params ...any) rpcRequest {
	// The copy is never nil, so a call without parameters sends [] and not null.
	return rpcRequest{Version: "1.0", Method: method, Params: append([]any{}, params...)}
}

// decode stores the reply's result, or returns its error. A null result is an error too.
func (r rpcReply) decode(result any) error {
	if r.Error != nil {
		return r.Error
	}
	if len(r.Result) == 0 || string(r.Result) == "null" || json.Unmarshal(r.Result, result) != nil {
		return fmt.Errorf("unexpected RPC result: %s", web.Excerpt(string(r.Result)))
	}
	return nil
}

// hexBytes is bytes that a node sends as hex.
type hexBytes []byte

func (h *hexBytes) UnmarshalText(text []byte) (err error) {
	*h, err = hex.AppendDecode(nil, text)
	return err
}

func (c *client) call(ctx context.Context, result any, method string, params ...any) error {
	var reply rpcReply
	if err := c.post(ctx, newRequest(method, params...), &reply); err != nil {
		return err
	}
	return reply.decode(result)
}

// batch returns one reply per request, in their order.
func (c *client) batch(ctx context.Context, requests []rpcRequest) ([]rpcReply, error) {
	for i := range requests {
		requests[i].ID = i
	}
	var replies []rpcReply
	if err := c.post(ctx, requests, &replies); err != nil {
		return nil, err
	}

	// A node may answer a batch in any order.
	slices.SortFunc(replies, func(a, b rpcReply) int { return cmp.Compare(a.ID, b.ID) })
	sameID := func(request rpcRequest, reply rpcReply) bool { return request.ID == reply.ID }
	if !slices.EqualFunc(requests, replies, sameID) {
		return nil, fmt.Errorf("the %d replies do not match a batch of %d requests", len(replies), len(requests))
	}
	return replies, nil
}

// batchResults sends a batch whose results all have one type. It fails if any call does.
func batchResults[T any](ctx context.Context, c *client, requests []rpcRequest) ([]T, error) {
	replies, err := c.batch(ctx, requests)
	if err != nil {
		return nil, err
	}
	results := make([]T, len(replies))
	for i, reply := range replies {
		if err := reply.decode(&results[i]); err != nil {
			return nil, err
		}
	}
	return results, nil
}

func (c *client) post(ctx context.Context, request, reply any) error {
	payload, err := json.Marshal(request)
	if err != nil {
		return err
	}
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, c.url.String(), bytes.NewReader(payload))
	if err != nil {
		return web.WithoutURL(err)
	}
	req.Header.Set("Content-Type", "application/json")
	if err := c.authorize(req); err != nil {
		return err
	}
	resp, err := web.Do(c.http, req)
	if err != nil {
		return err
	}
	return decodeBody(resp.Status, resp.Body, reply)
}

// decodeBody reads the body of an HTTP response into reply. It tries that
// whatever the status, because Core sends RPC errors with HTTP 400, 404 or 500.
func decodeBody(status int, body []byte, reply any) error {
	var single rpcReply
	switch {
	case status == http.StatusUnauthorized:
		return errors.New("HTTP 401: the node refused the credentials; give user:password@ or ?cookie=FILE")
	case status == http.StatusForbidden:
		return errors.New("HTTP 403: the node does not allow this address or method " +
			"(see its rpcallowip and rpcwhitelist)")
	case json.Unmarshal(body, reply) == nil:
		return nil
	case json.Unmarshal(body, &single) == nil && single.Error != nil:
		// A node that refuses a whole batch sends one error in place of a list.
		return single.Error
	case status == http.StatusServiceUnavailable:
		return fmt.Errorf("HTTP 503: the node is busy: %s", web.Excerpt(string(body)))
	}
	return fmt.Errorf("HTTP %d, and no JSON-RPC reply: %s", status, web.Excerpt(string(body)))
}

// authorize adds the credentials to a request. It reads the cookie file every
// time, because Core writes a new one whenever it starts.
func (c *client) authorize(req *http.Request) error {
	if c.cookieFile != "" {
		text, err := input.ReadFile(c.cookieFile)
		if err != nil {
			return fmt.Errorf("read the cookie (is the node running?): %w", err)
		}
		user, password, ok := strings.Cut(strings.TrimSpace(string(text)), ":")
		if !ok {
			return fmt.Errorf("the cookie file %s does not hold user:password", c.cookieFile)
		}
		req.SetBasicAuth(user, password)
	} else if c.user != nil {
		password, _ := c.user.Password()
		req.SetBasicAuth(c.user.Username(), password)
	}
	return nil
}
