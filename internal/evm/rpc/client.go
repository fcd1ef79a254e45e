// Package rpc is the one client of an EVM node, and the one place that says
// what a node's reply means.
package rpc

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	gethrpc "github.com/ethereum/go-ethereum/rpc"

	"github.com/cairn-spv/cairn/internal/web"
)

const (
	requestTimeout = 30 * time.Second
	maxReply       = 16 << 20
	// CallBatch is how many calls go in one request.
	CallBatch = 24
)

// Client is a connection to an EVM node. It decodes only the fields that it
// needs and never hashes a block, because Creditcoin's blocks do not hash the
// way Ethereum's do.
type Client struct {
	rpc     *gethrpc.Client
	name    string
	chainID uint64
	// development says that the chain mines on demand.
	development bool
}

// Dial connects to a JSON-RPC endpoint over HTTP.
func Dial(ctx context.Context, endpoint string) (*Client, error) {
	u, err := web.ParseEndpoint(endpoint)
	if err != nil {
		return nil, fmt.Errorf("the EVM endpoint: %w", err)
	}
	conn, err := gethrpc.DialOptions(ctx, u.String(), gethrpc.WithHTTPClient(web.NewClient(requestTimeout, maxReply, u.TLS)))
	if err != nil {
		return nil, fmt.Errorf("EVM node %s: %w", web.Name(u.URL), web.Cause(err))
	}
	return NewClient(ctx, conn, web.Name(u.URL))
}

// NewClient wraps a connection. name stands for the node in errors.
func NewClient(ctx context.Context, conn *gethrpc.Client, name string) (*Client, error) {
	c := &Client{rpc: conn, name: name}
	id, err := c.Number(ctx, "eth_chainId")
	if err != nil {
		conn.Close()
		return nil, err
	}
	c.chainID = id
	c.development = c.isDevelopment(ctx)
	return c, nil
}

// Close ends the connection.
func (c *Client) Close() { c.rpc.Close() }

// ChainID returns the id that the node gave on connecting.
func (c *Client) ChainID() uint64 { return c.chainID }

// Request calls a method. A contract's revert comes back as a [*Revert].
func (c *Client) Request(ctx context.Context, result any, method string, args ...any) error {
	return c.explain(method, c.rpc.CallContext(ctx, result, method, args...))
}

func (c *Client) explain(method string, err error) error {
	if err == nil {
		return nil
	}
	if revert := asRevert(err); revert != nil {
		return revert
	}
	return &nodeError{fmt.Sprintf("EVM node %s: %s", c.name, method), web.Cause(err)}
}

// nodeError quotes a node's complaint, which is anyone's text.
type nodeError struct {
	context string
	cause   error
}

func (e *nodeError) Error() string { return e.context + ": " + web.Excerpt(e.cause.Error()) }

func (e *nodeError) Unwrap() error { return e.cause }

func (c *Client) Number(ctx context.Context, method string, args ...any) (uint64, error) {
	var n hexutil.Uint64
	err := c.Request(ctx, &n, method, args...)
	return uint64(n), err
}

// String returns the node's name, which holds no secret.
func (c *Client) String() string { return c.name }
