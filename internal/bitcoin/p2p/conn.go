package p2p

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"net"
	"slices"
	"sync"
	"time"

	"github.com/btcsuite/btcd/peer"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/headers"
)

const handshakeTimeout = 5 * time.Second

// messageHandler takes a message that arrives during a request, and reports
// whether it was part of the answer. raw holds the bytes of a block message.
type messageHandler func(msg wire.Message, raw []byte) bool

// peerConn is one connection to a Bitcoin node. Its user must run one request at a time.
type peerConn struct {
	*peer.Peer
	// announce is called when the node tells of a block that was not asked for.
	announce func()

	mu sync.Mutex
	// handler belongs to the running request, and is nil between requests.
	handler messageHandler
}

// dialPeer connects to a node and completes the handshake.
func dialPeer(ctx context.Context, address string, network *headers.Network, announce func()) (*peerConn, error) {
	ctx, cancel := context.WithTimeout(ctx, handshakeTimeout)
	defer cancel()
	socket, err := new(net.Dialer).DialContext(ctx, "tcp", address)
	if err != nil {
		return nil, err
	}

	c := &peerConn{announce: announce}
	ready := make(chan struct{})
	// A node may send verack twice, and a channel can be closed only once.
	markReady := sync.OnceFunc(func() { close(ready) })
	config := &peer.Config{
		UserAgentName:    "cairn",
		UserAgentVersion: "1",
		ChainParams:      network.Params(),
		DisableRelayTx:   true,
		// Each request has a deadline of its own.
		DisableStallHandler: true,
		Listeners: peer.MessageListeners{
			OnVerAck:  func(*peer.Peer, *wire.MsgVerAck) { markReady() },
			OnHeaders: func(_ *peer.Peer, msg *wire.MsgHeaders) { c.receive(msg, nil) },
			OnInv:     func(_ *peer.Peer, msg *wire.MsgInv) { c.receive(msg, nil) },
			OnCFilter: func(_ *peer.Peer, msg *wire.MsgCFilter) { c.receive(msg, nil) },
			OnPong:    func(_ *peer.Peer, msg *wire.MsgPong) { c.receive(msg, nil) },
			OnBlock:   func(_ *peer.Peer, msg *wire.MsgBlock, raw []byte) { c.receive(msg, raw) },
		},
	}
	c.Peer, err = peer.NewOutboundPeer(config, socket.RemoteAddr().String())
	if err != nil {
		return nil, errors.Join(err, socket.Close())
	}

	c.AssociateConnection(socket)
	select {
	case <-ready:
		return c, nil
	case <-c.Done():
		return nil, fmt.Errorf("it hung up during the handshake: is this the P2P port of a %s node?", network)
	case <-ctx.Done():
		c.Disconnect()
		return nil, fmt.Errorf("no handshake: %w", ctx.Err())
	}
}

func isBlock(item *wire.InvVect) bool { return item.Type&^wire.InvWitnessFlag == wire.InvTypeBlock }

// announcesBlock reports whether a message that was not asked for tells of a new block.
func announcesBlock(msg wire.Message) bool {
	if inv, ok := msg.(*wire.MsgInv); ok {
		return slices.ContainsFunc(inv.InvList, isBlock)
	}
	return msg.Command() == wire.CmdHeaders
}

func (c *peerConn) receive(msg wire.Message, raw []byte) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.handler != nil && c.handler(msg, raw) {
		return
	}
	if announcesBlock(msg) {
		c.announce()
	}
}

func (c *peerConn) setHandler(handler messageHandler) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.handler = handler
}

// exchange sends a request and hands what comes back to handle. Nodes answer
// in order and are often silent where they have nothing, so a ping follows the
// request, and its pong marks the end of the answer.
func (c *peerConn) exchange(ctx context.Context, request wire.Message, handle messageHandler) error {
	nonce := rand.Uint64()
	done := make(chan struct{})
	c.setHandler(func(msg wire.Message, raw []byte) bool {
		if pong, ok := msg.(*wire.MsgPong); ok && pong.Nonce == nonce {
			// The caller, receive, holds the mutex. Clearing the handler here
			// keeps a repeated pong from closing done twice.
			c.handler = nil
			close(done)
			return true
		}
		return handle(msg, raw)
	})
	defer c.setHandler(nil)

	c.QueueMessage(request, nil)
	c.QueueMessage(wire.NewMsgPing(nonce), nil)
	select {
	case <-done:
		return nil
	case <-c.Done():
		return errors.New("the peer hung up")
	case <-ctx.Done():
		// On this connection, a late answer would be taken for that of the next request.
		c.Disconnect()
		return ctx.Err()
	}
}
