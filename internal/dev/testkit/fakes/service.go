// Package fakes stands in for services that cannot run in a test. Each fake
// follows its service's documented behaviour, error replies included.
package fakes

import (
	"net/http"
	"net/http/httptest"
	"sync"
	"testing"
)

// Service is the part that all fakes share.
type Service struct {
	*httptest.Server
	// Mutex guards a fake's settings. Each request holds it.
	sync.Mutex
	requests map[string]int
}

func (s *Service) start(t testing.TB, handler http.HandlerFunc) {
	s.startWith(t, httptest.NewServer, handler)
}

func (s *Service) startWith(t testing.TB, listen func(http.Handler) *httptest.Server, handler http.HandlerFunc) {
	s.requests = map[string]int{}
	s.Server = listen(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		s.Lock()
		defer s.Unlock()
		handler(w, r)
	}))
	t.Cleanup(s.Close)
}

// Set changes a fake's settings between two requests.
func (s *Service) Set(change func()) {
	s.Lock()
	defer s.Unlock()
	change()
}

// Requests returns how often a method or route was called.
func (s *Service) Requests(name string) int {
	s.Lock()
	defer s.Unlock()
	return s.requests[name]
}
