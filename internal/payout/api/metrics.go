package api

import (
	"context"
	"errors"
	"maps"

	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/internal/web/monitor"
)

// count records how a request for a proof ended.
func (s *Server) count(err error) {
	outcome := "proved"
	if err != nil {
		outcome = problemOf(err).Code
	}
	if outcome == report.CodeFailed && !errors.Is(err, context.Canceled) {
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
	outcomes["cached"] = s.cache.proofHits.Load()
	for outcome, n := range outcomes {
		m.Counter("cairn_proof_requests_total", "Requests for proofs, by outcome.", float64(n), "outcome", outcome)
	}
}
