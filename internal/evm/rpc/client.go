// Package rpc is the one client of an EVM node, and the one place that says
// what a node's reply means.
package rpc

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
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

// Message is a call to a contract or, without To, a deployment.
type Message struct {
	From  *common.Address `json:"from,omitempty"`
	To    *common.Address `json:"to,omitempty"`
	Data  hexutil.Bytes   `json:"data"`
	Value *hexutil.Big    `json:"value,omitempty"`
	// Headroom is gas to offer beyond the estimate.
	Headroom uint64 `json:"-"`
}

// To returns the message that calls a contract with data.
func To(contract common.Address, data []byte) Message { return Message{To: &contract, Data: data} }

// Call runs a message on the latest state without sending it.
func (c *Client) Call(ctx context.Context, msg Message) ([]byte, error) {
	return c.CallAt(ctx, msg, "latest")
}

func (c *Client) CallAt(ctx context.Context, msg Message, block string) ([]byte, error) {
	var out hexutil.Bytes
	err := c.Request(ctx, &out, "eth_call", msg, block)
	return out, err
}

// Estimate asks the node for a message's gas. Only the node can know:
// Creditcoin also charges for storage and proof size.
func (c *Client) Estimate(ctx context.Context, msg Message) (uint64, error) {
	// Left to itself, a node may estimate on top of the very transaction that this one is to replace.
	return c.Number(ctx, "eth_estimateGas", msg, "latest")
}

// ErrNoContract means that a call came back empty.
var ErrNoContract = errors.New("no such contract there: check the deployment file and the EVM endpoint")

// Read calls a view function and unpacks its result.
func Read[T any](ctx context.Context, c *Client, contract common.Address, data []byte, unpack func([]byte) (T, error)) (none T, _ error) {
	out, err := c.Call(ctx, To(contract, data))
	if err != nil {
		return none, err
	}
	return unpackFrom(contract, out, unpack)
}

func unpackFrom[T any](contract common.Address, out []byte, unpack func([]byte) (T, error)) (none T, _ error) {
	if len(out) == 0 {
		return none, fmt.Errorf("%s: %w", contract, ErrNoContract)
	}
	value, err := unpack(out)
	if err != nil {
		return none, fmt.Errorf("contract %s gave an unexpected answer: %s", contract, web.Excerpt(err.Error()))
	}
	return value, nil
}

// callAll runs view calls, [CallBatch] in a request.
func (c *Client) callAll(ctx context.Context, block string, messages []Message) ([]hexutil.Bytes, error) {
	results := make([]hexutil.Bytes, len(messages))
	batch := make([]gethrpc.BatchElem, len(messages))
	for i, msg := range messages {
		batch[i] = gethrpc.BatchElem{Method: "eth_call", Args: []any{msg, block}, Result: &results[i]}
	}
	for part := range slices.Chunk(batch, CallBatch) {
		if err := c.rpc.BatchCallContext(ctx, part); err != nil {
			return nil, c.explain("eth_call", err)
		}
	}
	for _, item := range batch {
		if item.Error != nil {
			return nil, c.explain("eth_call", item.Error)
		}
	}
	return results, nil
}

// Getter is one view call of [Client.ReadAll].
type Getter struct {
	data  []byte
	store func(contract common.Address, out []byte) error
}

func Field[T any](data []byte, unpack func([]byte) (T, error), into *T) Getter {
	return Getter{data, func(contract common.Address, out []byte) (err error) {
		*into, err = unpackFrom(contract, out, unpack)
		return err
	}}
}

// readAll reads several values of one contract in one request.
func (c *Client) ReadAll(ctx context.Context, contract common.Address, getters ...Getter) error {
	return c.ReadAt(ctx, "latest", contract, getters...)
}

func (c *Client) ReadAt(ctx context.Context, block string, contract common.Address, getters ...Getter) error {
	messages := make([]Message, len(getters))
	for i, g := range getters {
		messages[i] = To(contract, g.data)
	}
	results, err := c.callAll(ctx, block, messages)
	for i := 0; err == nil && i < len(results); i++ {
		err = getters[i].store(contract, results[i])
	}
	return err
}

// String returns the node's name, which holds no secret.
func (c *Client) String() string { return c.name }
