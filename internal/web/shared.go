package web

import (
	"context"
	"sync"
	"time"

	"golang.org/x/time/rate"
)

// Shared is an answer that is costly to get, and that any stranger can ask for.
// However many do, it is got by one call at a time, at a bounded rate.
type Shared[T any] struct {
	get   func() T
	calls *rate.Limiter

	mu     sync.Mutex
	latest *answer[T]
}

type answer[T any] struct {
	// value is set before done is closed.
	value T
	done  chan struct{}
}

// NewShared calls get at most once in each life, after a burst of calls. Callers beyond
// that are given the latest answer, which was asked for less than one life ago.
func NewShared[T any](life time.Duration, burst int, get func() T) *Shared[T] {
	return &Shared[T]{get: get, calls: rate.NewLimiter(rate.Every(life), burst)}
}

// Get returns the answer, or the context's error if that ends first. The call then goes on, for others.
func (s *Shared[T]) Get(ctx context.Context) (none T, _ error) {
	a := s.join()
	select {
	case <-a.done:
		return a.value, nil
	case <-ctx.Done():
		return none, ctx.Err()
	}
}

// join returns the latest answer, after starting a new call if none is under way and the rate allows it.
func (s *Shared[T]) join() *answer[T] {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.latest.underWay() && s.calls.Allow() {
		a := &answer[T]{done: make(chan struct{})}
		s.latest = a
		go func() {
			a.value = s.get()
			close(a.done)
		}()
	}
	return s.latest
}

func (a *answer[T]) underWay() bool {
	if a == nil {
		return false
	}
	select {
	case <-a.done:
		return false
	default:
		return true
	}
}
