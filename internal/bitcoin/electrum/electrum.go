// Package electrum reads Bitcoin from a server of the Electrum protocol 1.4, such as ElectrumX,
// electrs or Fulcrum. Those serve headers, transactions and their branches, but no blocks.
package electrum

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"strings"
	"sync/atomic"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/prover"
)

// server is dialled again whenever its connection has ended. It implements [source.Index].
type server struct {
	name    string
	network *headers.Network
	dial    func(context.Context) (*conn, error)

	// requestLock is held for the length of a request. It is a channel so that the wait for it can end with a context.
	requestLock chan struct{}
	conn        atomic.Pointer[conn]
}

// Open returns the server at electrum://HOST[:PORT] or electrum+tls://HOST[:PORT][?cert=FILE],
// without connecting to it.
func Open(spec string, network *headers.Network) (source.Source, error) {
	scheme, rest, _ := strings.Cut(spec, ":")
	scheme = strings.ToLower(scheme)
	secure, port := scheme == "electrum+tls", "50001"
	if !secure && strings.Contains(rest, "cert=") {
		return nil, errors.New("cert is for electrum+tls://")
	}
	malformed := errors.New("an Electrum server is written electrum://HOST:PORT, " +
		"or electrum+tls://HOST:PORT[?cert=FILE]")
	endpoint, err := web.ParseEndpoint("https:" + rest)
	switch {
	case err != nil && strings.Contains(rest, "?"):
		return nil, err
	case err != nil, endpoint.User != nil, strings.Trim(endpoint.Path, "/")+endpoint.RawQuery != "":
		return nil, malformed
	}
	var config *tls.Config
	if secure {
		config, port = &tls.Config{MinVersion: tls.VersionTLS12}, "50002"
	}
	if endpoint.TLS != nil {
		config = trusting(endpoint.TLS.RootCAs, endpoint.Hostname())
	}
	address := net.JoinHostPort(endpoint.Hostname(), cmp.Or(endpoint.Port(), port))
	connect := func(ctx context.Context) (*conn, error) { return dial(ctx, address, config) }
	return newServer(scheme+"://"+address, network, connect), nil
}

func newServer(name string, network *headers.Network, connect func(context.Context) (*conn, error)) *server {
	return &server{name: name, network: network, dial: connect, requestLock: make(chan struct{}, 1)}
}

func (s *server) String() string { return s.name }

func (s *server) Close() {
	if c := s.conn.Swap(nil); c != nil {
		_ = c.Close() // nothing more is wanted of it
	}
}

func (*server) Block(context.Context, headers.Ref) (*prover.Block, error) {
	return nil, source.ErrNoBlocks
}

// call runs one of the methods whose names begin with "blockchain.".
func (s *server) call(ctx context.Context, result any, method string, params ...any) error {
	select {
	case s.requestLock <- struct{}{}:
		defer func() { <-s.requestLock }()
	case <-ctx.Done():
		return ctx.Err()
	}
	run := func(c *conn) error {
		err := c.call(ctx, result, "blockchain."+method, params...)
		if err != nil && !errors.As(err, new(*serverError)) {
			s.Close()
		}
		return err
	}
	// Servers drop a connection that has been idle, or has cost them too much.
	if c := s.conn.Load(); c != nil {
		if err := run(c); !errors.Is(err, errHungUp) {
			return err
		}
	}
	c, err := s.dial(ctx)
	if err != nil {
		return err
	}
	s.conn.Store(c)
	if err := s.greet(ctx, c); err != nil {
		s.Close()
		return err
	}
	return run(c)
}

// greet agrees on the protocol, which must come first, and checks the network.
func (s *server) greet(ctx context.Context, c *conn) error {
	var genesis headerRun
	var software [1]string
	err := c.call(ctx, &software, "server.version", "Cairn", "1.4")
	if strings.HasPrefix(software[0], "ElectrumX") {
		c.idWidth = fullPacket
	}
	if err == nil {
		err = c.call(ctx, &genesis, "blockchain.block.headers", 0, 1)
	}
	switch {
	case errors.As(err, new(*serverError)):
		// This says nothing about what the caller asked for, so it is not wrapped.
		return fmt.Errorf("it refused the greeting: %s", err.Error())
	case err != nil:
		return err
	case len(genesis.Hex) == 0:
		return errors.New("it has no headers yet")
	}
	return source.CheckGenesis(genesis.Hex[0].Hash(), s.network)
}
