package testkit

import (
	"io"
	"net"
	"sync"
	"testing"
)

// Proxy forwards TCP connections on loopback, and breaks them on demand.
type Proxy struct {
	// Address is where it listens.
	Address string

	mu      sync.Mutex
	stalled bool
	open    map[net.Conn]bool
}

// NewProxy starts a proxy to a loopback address.
func NewProxy(t testing.TB, target string) *Proxy {
	t.Helper()
	listener := Listen(t)
	p := &Proxy{Address: listener.Addr().String(), open: map[net.Conn]bool{}}
	t.Cleanup(p.Cut)
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			go p.serve(t, client, target)
		}
	}()
	return p
}

func (p *Proxy) serve(t testing.TB, client net.Conn, target string) {
	p.mu.Lock()
	stalled := p.stalled
	p.open[client] = true
	p.mu.Unlock()
	defer func() {
		p.mu.Lock()
		defer p.mu.Unlock()
		delete(p.open, client)
		_ = client.Close()
	}()
	if stalled {
		_, _ = io.Copy(io.Discard, client)
		return
	}
	server, err := new(net.Dialer).DialContext(t.Context(), "tcp", target)
	if err != nil {
		return
	}
	go func() {
		_, _ = io.Copy(server, client)
		_ = server.Close()
	}()
	_, _ = io.Copy(client, server)
}

// Cut drops every open connection.
func (p *Proxy) Cut() {
	p.mu.Lock()
	defer p.mu.Unlock()
	for conn := range p.open {
		_ = conn.Close()
	}
}

// Stall says whether connections are accepted and then never answered.
func (p *Proxy) Stall(stalled bool) {
	p.mu.Lock()
	p.stalled = stalled
	p.mu.Unlock()
	p.Cut()
}
