package web

import (
	"container/list"
	"net"
	"net/http"
	"sync"
)

// connLimiter bounds the open connections. When it is full it closes the one that
// has gone longest without beginning or ending a request, so slow clients make
// room for others instead of shutting them out.
type connLimiter struct {
	limit int

	mu      sync.Mutex
	order   list.List // of net.Conn, the stalest first
	entries map[net.Conn]*list.Element
}

func newConnLimiter(limit int) *connLimiter {
	return &connLimiter{limit: limit, entries: map[net.Conn]*list.Element{}}
}

// track is the server's [http.Server.ConnState] hook.
func (c *connLimiter) track(conn net.Conn, state http.ConnState) {
	c.mu.Lock()
	defer c.mu.Unlock()
	entry := c.entries[conn]
	switch {
	case state == http.StateNew:
		c.entries[conn] = c.order.PushBack(conn)
		if c.order.Len() > c.limit {
			c.evictStalest()
		}
	case entry == nil:
		// The connection has been evicted already.
	case state == http.StateClosed || state == http.StateHijacked:
		c.order.Remove(entry)
		delete(c.entries, conn)
	default:
		c.order.MoveToBack(entry)
	}
}

// evictStalest closes one connection. The caller holds the mutex.
func (c *connLimiter) evictStalest() {
	stalest := c.order.Remove(c.order.Front()).(net.Conn)
	delete(c.entries, stalest)

	// Closing a TLS connection writes to it, and a stalled client can block that write.
	go stalest.Close()
}
