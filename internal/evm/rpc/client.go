// Package rpc is the one client of an EVM node, and the one place that says
// what a node's reply means: see [Classify].
package rpc

import (
	"context"
	"fmt"
	"math/big"
	"strings"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	gethrpc "github.com/ethereum/go-ethereum/rpc"

	"github.com/cairn-spv/cairn/internal/web"
)

const (
	requestTimeout = 30 * time.Second
	maxReply       = 16 << 20
)

// Client is a connection to an EVM node. It decodes only the fields that it
// needs and never hashes a block, because Creditcoin's blocks do not hash the
// way Ethereum's do. It is safe for concurrent use.
type Client struct {
	rpc     *gethrpc.Client
	name    string
	chainID uint64
	// development says that the chain mines on demand.
	development bool
	// hasFinality says that the node has named a finalized block at least once.
	hasFinality atomic.Bool
}

// Dial connects to a JSON-RPC endpoint over HTTP.
func Dial(ctx context.Context, endpoint string) (*Client, error) {
	u, err := web.ParseEndpoint(endpoint)
	if err != nil {
		return nil, fmt.Errorf("the EVM endpoint: %w", err)
	}
	name := web.Name(u.URL)
	httpClient := web.NewClient(requestTimeout, maxReply, u.TLS)
	conn, err := gethrpc.DialOptions(ctx, u.String(), gethrpc.WithHTTPClient(httpClient))
	if err != nil {
		return nil, fmt.Errorf("EVM node %s: %w", name, web.WithoutURL(err))
	}
	return NewClient(ctx, conn, name)
}

// NewClient takes over a connection, and closes it if the node does not answer.
// name stands for the node in errors, so it must hold no secret.
func NewClient(ctx context.Context, conn *gethrpc.Client, name string) (*Client, error) {
	c := &Client{rpc: conn, name: name}
	id, err := c.number(ctx, "eth_chainId")
	if err != nil {
		conn.Close()
		return nil, err
	}
	c.chainID = id
	c.development = c.isDevelopment(ctx)
	return c, nil
}

// isDevelopment recognises a chain that mines only on demand, where finality would never come.
func (c *Client) isDevelopment(ctx context.Context) bool {
	if c.chainID == 1337 || c.chainID == 31337 {
		return true
	}
	var version string
	if err := c.request(ctx, &version, "web3_clientVersion"); err != nil {
		return false // Development nodes always give their version.
	}
	version = strings.ToLower(version)
	return strings.HasPrefix(version, "anvil") || strings.HasPrefix(version, "hardhat")
}

// Close ends the connection.
func (c *Client) Close() { c.rpc.Close() }

// ChainID returns the id that the node gave on connecting.
func (c *Client) ChainID() uint64 { return c.chainID }

// String returns the node's name, which holds no secret.
func (c *Client) String() string { return c.name }

// request calls a method. A contract's revert comes back as a [*Revert].
func (c *Client) request(ctx context.Context, result any, method string, args ...any) error {
	err := c.rpc.CallContext(ctx, result, method, args...)
	return c.explain(method, err)
}

// number calls a method whose result is a quantity of at most 64 bits.
func (c *Client) number(ctx context.Context, method string, args ...any) (uint64, error) {
	var n hexutil.Uint64
	err := c.request(ctx, &n, method, args...)
	return uint64(n), err
}

// wei calls a method whose result is an amount.
func (c *Client) wei(ctx context.Context, method string, args ...any) (*big.Int, error) {
	var amount hexutil.Big
	if err := c.request(ctx, &amount, method, args...); err != nil {
		return nil, err
	}
	return amount.ToInt(), nil
}

// explain decodes a revert, and adds the node and the method to any other error.
func (c *Client) explain(method string, err error) error {
	if err == nil {
		return nil
	}
	if revert := asRevert(err); revert != nil {
		return revert
	}
	return &nodeError{node: c.name, method: method, cause: web.WithoutURL(err)}
}

// nodeError is a failed request. A node can send any text, so only a short, printable excerpt is shown.
type nodeError struct {
	node, method string
	cause        error
}

func (e *nodeError) Error() string {
	return fmt.Sprintf("EVM node %s: %s: %s", e.node, e.method, web.Excerpt(e.cause.Error()))
}

func (e *nodeError) Unwrap() error { return e.cause }
