package web

import (
	"net/http"
	"net/netip"
	"sync"
)

// Slots bounds how many costly requests run at once, in all and for one
// client, so that no client can take them all.
type Slots struct {
	Total, Each int

	mu    sync.Mutex
	taken int
	held  map[netip.Prefix]int
}

// Acquire gives the request's client a place. release is nil if there is none.
func (g *Guard) Acquire(p *Slots, r *http.Request) (release func()) {
	client := clientOf(g.address(r))
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.taken >= p.Total || p.held[client] >= p.Each {
		return nil
	}
	if p.held == nil {
		p.held = map[netip.Prefix]int{}
	}
	p.taken++
	p.held[client]++
	return func() {
		p.mu.Lock()
		defer p.mu.Unlock()
		if p.taken, p.held[client] = p.taken-1, p.held[client]-1; p.held[client] == 0 {
			delete(p.held, client)
		}
	}
}
