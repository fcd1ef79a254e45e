package web

import (
	"net/http"
	"net/netip"
	"sync"
)

// Slots bounds how many costly requests run at once, in all and for one
// client, so that no client can take them all.
type Slots struct {
	// Total is the bound for all clients together, and Each that for one.
	Total, Each int

	mu       sync.Mutex
	taken    int
	byClient map[netip.Prefix]int
}

// Acquire takes a slot for the request's client, without waiting. It returns nil
// if none is free. Otherwise the caller must call release once.
func (g *Guard) Acquire(slots *Slots, r *http.Request) (release func()) {
	client := g.clientOf(r)
	if !slots.take(client) {
		return nil
	}
	return func() { slots.release(client) }
}

func (s *Slots) take(client netip.Prefix) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.taken >= s.Total || s.byClient[client] >= s.Each {
		return false
	}
	if s.byClient == nil {
		s.byClient = map[netip.Prefix]int{}
	}
	s.taken++
	s.byClient[client]++
	return true
}

func (s *Slots) release(client netip.Prefix) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.taken--
	s.byClient[client]--
	if s.byClient[client] == 0 {
		delete(s.byClient, client)
	}
}
