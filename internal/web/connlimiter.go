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

	mu     sync.Mutex
	order  list.List // of net.Conn, the stalest first
	places map[net.Conn]*list.Element
}

func newConnLimiter(limit int) *connLimiter {
	return &connLimiter{limit: limit, places: map[net.Conn]*list.Element{}}
}

func (c *connLimiter) track(conn net.Conn, state http.ConnState) {
	c.mu.Lock()
	defer c.mu.Unlock()
	place := c.places[conn]
	switch {
	case state == http.StateNew:
		if c.places[conn] = c.order.PushBack(conn); c.order.Len() > c.limit {
			stalest := c.order.Remove(c.order.Front()).(net.Conn)
			delete(c.places, stalest)
			go stalest.Close() // closing TLS writes, which a stalled client can block
		}
	case place == nil:
	case state == http.StateClosed || state == http.StateHijacked:
		c.order.Remove(place)
		delete(c.places, conn)
	default:
		c.order.MoveToBack(place)
	}
}
