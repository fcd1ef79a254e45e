// Package client finds and proves Bitcoin payouts, checks proofs and submits them to an
// EVM chain. It does what cairn's commands payouts, claim, prove, verify and submit do,
// with the same sources and files, and links no database and no Vault.
//
// Where a payout or a proof is refused, the error is a [*prover.Refusal], which
// has a code and says whether waiting helps. Any other error is a failure to
// find out, and says nothing about the payout.
package client

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/semaphore"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout"
)

var (
	errNoBitcoin = errors.New("the client has no Bitcoin source: set Config.Bitcoin")
	errClosed    = errors.New("the client is closed")
)

// Client is a connection to Bitcoin, to a deployment, or to both. It is safe for concurrent use.
//
// It runs nothing in the background. A call first catches up with Bitcoin if
// the last time was longer ago than the Config's Sync.Poll, by default 5 seconds.
type Client struct {
	config  Config
	network *headers.Network
	// service has no Bitcoin side if the Config names no source.
	service payout.Service
	// node is the connection to close, if there is an EVM.
	node *rpc.Client

	// syncing is held during a catch-up, and guards syncedAt.
	syncing  *semaphore.Weighted
	syncedAt time.Time

	// senders holds a *tx.Sender for each payer's address, so that one account's transactions take turns.
	senders sync.Map
	closed  atomic.Bool
}

// Open connects, and validates Bitcoin's headers up to the sources' tip. From
// genesis that takes minutes; with a data folder, only the first time.
func Open(ctx context.Context, config Config) (*Client, error) {
	config, err := config.withDefaults()
	if err != nil {
		return nil, err
	}
	c := &Client{config: config, syncing: semaphore.NewWeighted(1)}
	if c.network, err = headers.NetworkNamed(config.Network); err != nil {
		return nil, err
	}
	if err := c.connect(ctx); err != nil {
		return nil, errors.Join(err, c.Close())
	}
	return c, nil
}

func (c *Client) connect(ctx context.Context) error {
	// The EVM comes first: a mistake there shows at once, and not after a long sync.
	if c.config.EVM != "" {
		endpoints := append([]string{c.config.EVM}, c.config.EVMFallbacks...)
		contracts, err := evm.Open(ctx, endpoints, c.config.Deployment, c.network, c.config.Schedule)
		if err != nil {
			return err
		}
		c.node = contracts.Client
		c.service.EVM = payout.Online(contracts, c.config.EVMConfirmations)
	}
	var firstHeader uint32
	if len(c.config.Bitcoin) > 0 {
		if err := c.openBitcoin(ctx); err != nil {
			return err
		}
		firstHeader = c.service.Bitcoin.Store.Chain().Start().Height
	}
	if c.config.EVM == "" {
		c.service.EVM = payout.Offline(c.config.Schedule, c.config.HistoryFrom, firstHeader)
	}
	return nil
}

func (c *Client) openBitcoin(ctx context.Context) error {
	opts, err := c.config.bitcoinOptions(c.network)
	if err != nil {
		return err
	}
	if c.service.Bitcoin, err = bitcoin.Open(ctx, opts); err != nil {
		return err
	}
	err = c.service.Bitcoin.SyncAndRelease(ctx, c.config.Progress)
	c.syncedAt = time.Now()
	return err
}

// Close ends the connections.
func (c *Client) Close() error {
	if c.closed.Swap(true) {
		return nil
	}
	if c.node != nil {
		c.node.Close()
	}
	if c.service.Bitcoin != nil {
		return c.service.Bitcoin.Close()
	}
	return nil
}

// view catches up with Bitcoin if it is time to, and returns both chains as they then are.
func (c *Client) view(ctx context.Context) (*payout.View, error) {
	if c.closed.Load() {
		return nil, errClosed
	}
	if c.service.Bitcoin == nil {
		return nil, errNoBitcoin
	}
	if err := c.syncing.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer c.syncing.Release(1)
	if time.Since(c.syncedAt) >= c.config.Sync.Poll {
		if err := c.service.Bitcoin.Once(ctx); err != nil {
			return nil, err
		}
		c.syncedAt = time.Now()
	}
	return c.service.View(), nil
}
