package api

import (
	"context"
	"errors"
	"maps"
	"time"

	"github.com/cairn-spv/cairn/internal/web/monitor"
)

const readyTimeout = 5 * time.Second

// ready says why the service cannot do its job, or returns nil.
func (s *Server) ready() error {
	if err := s.Payouts.Bitcoin.Syncer.Synced(); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(context.Background(), readyTimeout)
	defer cancel()
	if _, err := s.Payouts.EVM.Head(ctx); err != nil {
		return err
	}
	if s.Watcher != nil && s.Watcher.DB.Ping(ctx) != nil {
		return errors.New("the database does not answer")
	}
	return nil
}

// count records how a request for a proof ended.
func (s *Server) count(err error) {
	outcome := "proved"
	if err != nil {
		outcome = problemOf(err).Code
	}
	if outcome == codeFailed && !errors.Is(err, context.Canceled) {
		s.Log.Warn("could not answer a request", "error", err)
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.outcomes[outcome]++
}

func (s *Server) measure(m monitor.Metrics) {
	s.mu.Lock()
	outcomes := maps.Clone(s.outcomes)
	s.mu.Unlock()
	outcomes["cached"] = s.cache.hits.Load()
	for outcome, n := range outcomes {
		m.Counter("cairn_proof_requests_total", "Requests for proofs, by outcome.", float64(n), "outcome", outcome)
	}
}
