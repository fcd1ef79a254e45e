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

// peerConn is one connection to a Bitcoin node, on which one request runs at a time.
type peerConn struct {
	*peer.Peer
	announce func()

	mu sync.Mutex
	// handle takes the messages of the running request, and reports whether it used one.
	handle func(msg wire.Message, raw []byte) bool
}

func dialPeer(ctx context.Context, address string, network *headers.Network, announce func()) (*peerConn, error) {
	ctx, cancel := context.WithTimeout(ctx, handshakeTimeout)
	defer cancel()
	socket, err := new(net.Dialer).DialContext(ctx, "tcp", address)
	if err != nil {
		return nil, err
	}
	c, ready := &peerConn{announce: announce}, make(chan struct{})
	greeted := sync.OnceFunc(func() { close(ready) })
	c.Peer, err = peer.NewOutboundPeer(&peer.Config{
		UserAgentName: "cairn", UserAgentVersion: "1", ChainParams: network.Params(), DisableRelayTx: true,
		DisableStallHandler: true, // requests carry their own deadlines
		Listeners: peer.MessageListeners{
			OnVerAck:  func(*peer.Peer, *wire.MsgVerAck) { greeted() },
			OnHeaders: func(_ *peer.Peer, msg *wire.MsgHeaders) { c.receive(msg, nil) },
			OnInv:     func(_ *peer.Peer, msg *wire.MsgInv) { c.receive(msg, nil) },
			OnPong:    func(_ *peer.Peer, msg *wire.MsgPong) { c.receive(msg, nil) },
			OnBlock:   func(_ *peer.Peer, msg *wire.MsgBlock, raw []byte) { c.receive(msg, raw) },
		},
	}, socket.RemoteAddr().String())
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

func (c *peerConn) receive(msg wire.Message, raw []byte) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.handle != nil && c.handle(msg, raw) {
		return
	}
	if inv, ok := msg.(*wire.MsgInv); ok && slices.ContainsFunc(inv.InvList, isBlock) || msg.Command() == wire.CmdHeaders {
		c.announce()
	}
}

// exchange sends a request and hands what comes back to handle. Nodes answer
// in order and are often silent where they have nothing, so a ping follows the
// request, and its pong marks the end of the answer.
func (c *peerConn) exchange(ctx context.Context, request wire.Message, handle func(msg wire.Message, raw []byte) bool) error {
	nonce, done := rand.Uint64(), make(chan struct{})
	c.mu.Lock()
	c.handle = func(msg wire.Message, raw []byte) bool {
		if pong, ok := msg.(*wire.MsgPong); ok && pong.Nonce == nonce {
			c.handle = nil
			close(done)
			return true
		}
		return handle(msg, raw)
	}
	c.mu.Unlock()
	defer func() {
		c.mu.Lock()
		defer c.mu.Unlock()
		c.handle = nil
	}()
	c.QueueMessage(request, nil)
	c.QueueMessage(wire.NewMsgPing(nonce), nil)
	select {
	case <-done:
		return nil
	case <-c.Done():
		return errors.New("the peer hung up")
	case <-ctx.Done():
		c.Disconnect() // or a late answer would pass for the next request's
		return ctx.Err()
	}
}
