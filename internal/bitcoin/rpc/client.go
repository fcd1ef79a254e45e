package rpc

import (
	"context"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/txparse"
)

// maxReplySize fits the largest block in hex, and a transaction's verbose JSON.
const maxReplySize = 8 * txparse.MaxBlockSize

// The error codes of Core, btcd and hosts that matter here.
const (
	// codeMisc is Core's code for a block that it lacks, and btcd's for a height out of range.
	codeMisc          = -1
	codeNotFound      = -5
	codeOutOfRange    = -8
	codeWarmup        = -28
	codeLimitExceeded = -32005
)

// client speaks JSON-RPC 2.0, which some hosts insist on. Core before version 28 ignores the version.
type client struct {
	http     *http.Client
	endpoint web.Endpoint
	// slots holds a token for each request under way.
	slots chan struct{}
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
	// excerpt is as much of the message as may be shown.
	excerpt string
}

func (e *rpcError) Error() string {
	if e.Code == codeWarmup {
		return "the node is still starting: " + e.excerpt
	}
	return fmt.Sprintf("RPC error %d: %s", e.Code, e.excerpt)
}

func hasCode(err error, codes ...int) bool {
	failure, ok := errors.AsType[*rpcError](err)
	return ok && slices.Contains(codes, failure.Code)
}

// says reports whether an RPC error's message holds a text. Nodes use one code for many causes.
func says(err error, text string) bool {
	failure, ok := errors.AsType[*rpcError](err)
	return ok && strings.Contains(failure.Message, text)
}

// isRefusal reports whether a node or its host has turned a request down, as opposed to being down or busy.
func isRefusal(err error) bool {
	if failure, ok := errors.AsType[*httpError](err); ok {
		return !failure.busy && failure.status < http.StatusBadGateway && failure.status != http.StatusUnauthorized
	}
	return errors.As(err, new(*rpcError)) && !hasCode(err, codeWarmup)
}

func newRequest(method string, params ...any) rpcRequest {
	// The copy is never nil, so a call without parameters sends [] and not null.
	return rpcRequest{Version: "2.0", ID: 1, Method: method, Params: append([]any{}, params...)}
}

// decode stores a reply's result, or returns its error. A null result is an error too.
func (c *client) decode(reply rpcReply, result any) error {
	if reply.Error != nil {
		reply.Error.excerpt = c.endpoint.Excerpt(reply.Error.Message)
		return reply.Error
	}
	if len(reply.Result) == 0 || string(reply.Result) == "null" || json.Unmarshal(reply.Result, result) != nil {
		return fmt.Errorf("unexpected RPC result: %s", c.endpoint.Excerpt(string(reply.Result)))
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
	return c.decode(reply, result)
}
