// Package p2p reads Bitcoin from nodes over the peer-to-peer protocol. A peer is
// either named by the user or found through the network's DNS seeds.
package p2p

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/url"
	"strings"
	"sync/atomic"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/txparse"
)

// node is one peer, which is dialled again whenever its connection has ended.
// It implements [source.Source].
type node struct {
	name    string
	network *headers.Network
	// A peer that the user named has an address. Any other takes one from seeds.
	address   string
	seeds     *seedAddresses
	announced chan struct{}

	// requestLock is held for the length of a request. It is a channel so that
	// the wait for it can end with a context.
	requestLock chan struct{}
	conn        atomic.Pointer[peerConn]

	// checkedStart is the trusted start whose height a coinbase has confirmed.
	checkedStart atomic.Pointer[headers.Ref]
}

func newNode(name string, network *headers.Network) *node {
	return &node{
		name:        name,
		network:     network,
		announced:   make(chan struct{}, 1),
		requestLock: make(chan struct{}, 1),
	}
}

// Open returns the peer at p2p://HOST or p2p://HOST:PORT, without connecting to it.
func Open(spec string, network *headers.Network) (source.Source, error) {
	u, err := url.Parse(spec)
	if err != nil || u.Hostname() == "" || strings.Contains(u.Path+u.RawQuery+u.Fragment, "@") {
		return nil, errors.New("a peer is written p2p://HOST or p2p://HOST:PORT")
	}
	if names := web.ParameterNames(u); len(names) > 0 {
		return nil, fmt.Errorf("a peer has no options, so leave out %q", names)
	}
	port := cmp.Or(u.Port(), network.Params().DefaultPort)
	address := net.JoinHostPort(u.Hostname(), port)
	n := newNode("p2p://"+address, network)
	n.address = address
	return n, nil
}

// Is reports whether a source is a peer.
func Is(s source.Source) bool {
	_, isPeer := s.(interface{ announce() })
	return isPeer
}

func (n *node) String() string { return n.name }

// Announced signals that the peer has a new block, so a syncer need not wait for its next poll.
func (n *node) Announced() <-chan struct{} { return n.announced }

// announce never blocks: one pending signal stands for any number of blocks.
func (n *node) announce() {
	select {
	case n.announced <- struct{}{}:
	default:
	}
}

func (n *node) Close() {
	if conn := n.conn.Load(); conn != nil {
		conn.Disconnect()
	}
}

func (n *node) dial(ctx context.Context) (*peerConn, error) {
	if n.seeds != nil {
		return n.seeds.dial(ctx, n.network, n.announce)
	}
	return dialPeer(ctx, n.address, n.network, n.announce)
}

// withConn gives a request sole use of the connection, and dials first if there is none.
func (n *node) withConn(ctx context.Context, request func(c *peerConn) error) error {
	select {
	case n.requestLock <- struct{}{}:
		defer func() { <-n.requestLock }()
	case <-ctx.Done():
		return ctx.Err()
	}
	if conn := n.conn.Load(); conn != nil && conn.Connected() {
		return request(conn)
	}
	conn, err := n.dial(ctx)
	if err != nil {
		return err
	}
	n.conn.Store(conn)
	return request(conn)
}

func (n *node) Headers(ctx context.Context, locator []headers.Ref) (headers.Batch, error) {
	var batch headers.Batch
	err := n.withConn(ctx, func(c *peerConn) (err error) {
		batch, err = n.fetchHeaders(ctx, c, locator)
		batch.Height = uint32(max(c.StartingHeight(), 0))
		if err != nil || batch.More {
			return err
		}
		return n.checkStart(ctx, c, locator, batch.Headers)
	})
	return batch, err
}

func (n *node) fetchHeaders(ctx context.Context, c *peerConn, locator []headers.Ref) (headers.Batch, error) {
	list, answered, err := c.getHeaders(ctx, locator, chainhash.Hash{})
	if err != nil {
		return headers.Batch{}, err
	}
	if answered {
		return headers.Batch{Headers: list, More: len(list) == wire.MaxBlockHeadersPerMsg}, nil
	}

	// A node ignores getheaders while it is not synced. One from the seeds is
	// dropped for another, but one that the user named is worth a slower way.
	if n.seeds != nil {
		c.Disconnect()
		return headers.Batch{}, errors.New("the peer is not synced itself")
	}
	return c.headersFromBlocks(ctx, locator)
}

func (n *node) Header(ctx context.Context, ref headers.Ref) (headers.Header, error) {
	var list []headers.Header
	err := n.withConn(ctx, func(c *peerConn) (err error) {
		// Given no locator, a peer sends the header of the stop block alone.
		list, _, err = c.getHeaders(ctx, nil, ref.Hash)
		return err
	})
	if err != nil {
		return headers.Header{}, err
	}

	// If the peer has pruned the block, its height is checked later, by one near the tip.
	block, err := n.Block(ctx, ref)
	if errors.Is(err, headers.ErrNotFound) && len(list) > 0 {
		return source.ParseHeader(list[0][:], ref.Hash)
	}
	if err != nil {
		return headers.Header{}, err
	}
	if height, stated := n.statedHeight(block.Raw(), ref.Height); stated && height != ref.Height {
		return headers.Header{}, fmt.Errorf("block %s is %w: by its coinbase it is at height %d",
			ref, headers.ErrNotFound, height)
	} else if stated {
		n.checkedStart.Store(&ref)
	}
	return headers.Header(block.Raw()), nil
}

func (*node) Locate(_ context.Context, txid chainhash.Hash) (headers.Ref, error) {
	return headers.Ref{}, source.NoTxIndex(txid, "peers cannot look a txid up")
}

func (*node) Parent(_ context.Context, txid chainhash.Hash, _ headers.Ref) (txparse.Tx, error) {
	return txparse.Tx{}, source.NoParent(txid, "peers cannot look a txid up",
		"add the RPC of Core 23 or later, a node with txindex, or an Esplora source")
}
