// Package rpc is the one client of an EVM chain, and the one place that says
// what a node's reply means: see [Classify].
//
// It assumes that any request may be limited, late, repeated, or answered by a node that is behind:
//
//	retry.go     repeats a request after a pause, or on another endpoint
//	endpoint.go  makes one request, and remembers how an endpoint has fared
//	tip.go       keeps reads from going back behind a block that has been seen
//	limit.go     learns how large a batch or a log range may be
package rpc

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	gethrpc "github.com/ethereum/go-ethereum/rpc"
)

const (
	maxEndpoints = 8
	// greetTimeout is how long [Dial] waits to hear from all of several endpoints.
	greetTimeout = 2 * time.Second
)

// Client is a connection to an EVM chain. It decodes only the fields that it
// needs and never hashes a block, because Creditcoin's blocks do not hash the
// way Ethereum's do. It is safe for concurrent use.
type Client struct {
	// endpoints are in the order of preference.
	endpoints []*endpoint
	// chainID is the first that an endpoint has given.
	chainID atomic.Uint64
	// development says that the chain mines on demand.
	development bool
	// inProcess says that there is one node and nothing in front of it, so that no answer can be behind another.
	inProcess bool
	tip       tip
	finality  finality

	// background ends when the client is closed.
	background context.Context
	stop       context.CancelFunc
}

// Dial connects to a chain's JSON-RPC endpoints over HTTP. One of them must answer,
// and those that do must be on the same chain. The first that works gets the requests.
func Dial(ctx context.Context, urls ...string) (*Client, error) {
	endpoints, err := openEndpoints(ctx, urls)
	if err != nil {
		return nil, err
	}
	return connect(ctx, &Client{endpoints: endpoints})
}

func openEndpoints(ctx context.Context, urls []string) ([]*endpoint, error) {
	if len(urls) == 0 || len(urls) > maxEndpoints {
		return nil, fmt.Errorf("give from 1 to %d EVM endpoints, not %d", maxEndpoints, len(urls))
	}
	var endpoints []*endpoint
	for i, url := range urls {
		e, err := dialEndpoint(ctx, url)
		if err != nil && len(urls) > 1 {
			return nil, fmt.Errorf("EVM endpoint %d: %w", i+1, err)
		} else if err != nil {
			return nil, fmt.Errorf("the EVM endpoint: %w", err)
		}
		// Two keys for one provider differ only in what is never shown.
		if slices.ContainsFunc(endpoints, func(other *endpoint) bool { return other.name == e.name }) {
			e.name = fmt.Sprintf("%s (%d)", e.name, i+1)
		}
		endpoints = append(endpoints, e)
	}
	return endpoints, nil
}

// NewClient takes over a connection to a node in this process, and closes it if the node does not answer.
func NewClient(ctx context.Context, conn *gethrpc.Client, name string) (*Client, error) {
	e := newEndpoint(name)
	e.conn = conn
	return connect(ctx, &Client{endpoints: []*endpoint{e}, inProcess: true})
}

func connect(ctx context.Context, c *Client) (*Client, error) {
	c.background, c.stop = context.WithCancel(context.WithoutCancel(ctx))
	err := c.greet(ctx)
	if err == nil {
		// An attempt begins by asking for the chain id, if that is not known yet.
		err = c.persist(ctx, func(*endpoint) error { return nil })
	}
	if err != nil {
		c.Close()
		return nil, err
	}
	c.development = c.isDevelopment(ctx)
	c.sampleHeads(ctx)
	return c, nil
}

// greet refuses a list of endpoints that are on several chains. One that is silent now is checked before its first use.
func (c *Client) greet(ctx context.Context) error {
	if len(c.endpoints) == 1 {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, greetTimeout)
	defer cancel()
	ids := make([]uint64, len(c.endpoints))
	var all sync.WaitGroup
	for i, e := range c.endpoints {
		all.Go(func() {
			var err error
			ids[i], err = e.number(ctx, "eth_chainId")
			e.record(err)
		})
	}
	all.Wait()
	for i, e := range c.endpoints {
		if ids[i] == 0 {
			continue
		}
		if err := c.admit(e, ids[i]); err != nil {
			return err
		}
	}
	return nil
}

// identify checks that an endpoint is on the client's chain.
func (c *Client) identify(ctx context.Context, e *endpoint) error {
	id, err := e.number(ctx, "eth_chainId")
	if err != nil {
		return err
	}
	return c.admit(e, id)
}

func (c *Client) admit(e *endpoint, id uint64) error {
	c.chainID.CompareAndSwap(0, id)
	e.admitted.Store(id == c.ChainID())
	if id != c.ChainID() {
		cause := fmt.Errorf("it is on chain %d, and an earlier endpoint on chain %d: correct --evm", id, c.ChainID())
		return e.fail("eth_chainId", Denied, cause)
	}
	return nil
}

// isDevelopment recognises a chain that mines only on demand, where finality would never come.
func (c *Client) isDevelopment(ctx context.Context) bool {
	if id := c.ChainID(); id == 1337 || id == 31337 {
		return true
	}
	var version string
	if err := c.request(ctx, &version, "web3_clientVersion"); err != nil {
		return false // Development nodes always give their version.
	}
	version = strings.ToLower(version)
	return strings.HasPrefix(version, "anvil") || strings.HasPrefix(version, "hardhat")
}

var errClosed = errors.New("the EVM client is closed")

// Close ends the connections.
func (c *Client) Close() {
	c.stop()
	for _, e := range c.endpoints {
		e.conn.Close()
	}
}

// ChainID returns the id that the endpoints gave on connecting.
func (c *Client) ChainID() uint64 { return c.chainID.Load() }

// String returns the endpoints' names, which hold no secret.
func (c *Client) String() string {
	names := make([]string, len(c.endpoints))
	for i, e := range c.endpoints {
		names[i] = e.name
	}
	return strings.Join(names, ", ")
}

// request calls a method whose answer does not rest on a block. A contract's revert comes back as a [*Revert].
func (c *Client) request(ctx context.Context, result any, method string, args ...any) error {
	return c.persist(ctx, func(e *endpoint) error { return e.request(ctx, result, method, args...) })
}

// wei calls a method whose result is an amount.
func (c *Client) wei(ctx context.Context, method string) (*big.Int, error) {
	var amount hexutil.Big
	if err := c.request(ctx, &amount, method); err != nil {
		return nil, err
	}
	return amount.ToInt(), nil
}
