package api

import (
	"context"
	"math"
	"strings"
	"time"

	"golang.org/x/time/rate"
)

// maxTurnWait is how long a request waits for its turn. Waiting only slows a
// client that sends one request after another, where a refusal would fail it.
const maxTurnWait = 2 * time.Second

const upstreamBusy = "all clients together are over the limit that the operator sets with --total-rate-limit: " +
	"try again shortly"

// newUpstreamLimiter allows some requests a second and twice that at once, or any number for 0.
func newUpstreamLimiter(perSecond float64) *rate.Limiter {
	if perSecond <= 0 {
		return rate.NewLimiter(rate.Inf, 0)
	}
	return rate.NewLimiter(rate.Limit(perSecond), int(math.Ceil(2*perSecond)))
}

// costsUpstream reports whether each request to a path may cost calls to a node. It lists
// the exceptions, so that a new route is limited. They share their calls, or make none.
func costsUpstream(path string) bool {
	for _, free := range []string{"/v1/status", "/health", "/openapi", watchesPath} {
		if strings.HasPrefix(path, free) {
			return false
		}
	}
	return true
}

// awaitTurn counts some requests against the rate that all clients share. It reports false,
// without waiting or counting them, if their turn would come too late.
func (s *Server) awaitTurn(ctx context.Context, requests int) bool {
	// The limiter refuses at once a turn that lies beyond the deadline.
	ctx, cancel := context.WithTimeout(ctx, maxTurnWait)
	defer cancel()
	// A cost above the burst could never be paid.
	cost := min(requests, s.upstream.Burst())
	return cost == 0 || s.upstream.WaitN(ctx, cost) == nil
}
