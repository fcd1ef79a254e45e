package api_test

import (
	"fmt"
	"net/netip"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/payout/api"
)

func TestAllClientsShareOneLimitOnWhatCannotBeCached(t *testing.T) {
	t.Parallel()
	s := newService(t, func(server *api.Server) {
		// This allows a burst of one, and the next in days.
		server.UpstreamRate = 1e-6
		server.Guard.Proxies = []netip.Prefix{netip.MustParsePrefix("192.0.2.0/24")}
	})
	relay := s.withRelay(t)
	request := s.provable(t)
	proof := s.prove(request, 200, nil)

	before, start := relay.requests.Load(), time.Now()
	for client := range 100 {
		from := []string{"X-Forwarded-For", fmt.Sprint("203.0.113.", client)}
		proof["note"] = client
		problem := s.want(503, object{"code": "Busy"}, "POST /v1/verify", proof, from...)
		require.Contains(t, problem["detail"], "--total-rate-limit")
		s.want(503, nil, "GET /v1/checkpoints", nil, from...)
		s.want(503, nil, "POST /spv/build-proof", request, from...)
	}
	// Only the cache's question for the head is left, which has a burst and a rate of its own.
	require.LessOrEqual(t, float64(relay.requests.Load()-before), 21+10*time.Since(start).Seconds())
	s.get("/v1/status", object{"ready": true})
}

func TestAClientOverTheSharedLimitWaitsItsTurn(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		// The clock begins in 2000, before the fixtures were mined.
		time.Sleep(time.Until(time.Date(2020, time.January, 1, 0, 0, 0, 0, time.UTC)))
		c, _ := newOffline(t, func(server *api.Server) { server.UpstreamRate = 10 })
		start := time.Now()
		for range 30 {
			c.get("/v1/checkpoints", nil)
		}
		require.InDelta(t, 1, time.Since(start).Seconds(), 0.01, "20 are the burst")

		batch := object{"requests": slices.Repeat([]object{{"txid": "", "borrower": ""}}, 50)}
		c.want(200, nil, "POST /v1/proofs/batch", batch)
		require.InDelta(t, 2, time.Since(start).Seconds(), 0.01, "five proofs are one request")
	})
}
