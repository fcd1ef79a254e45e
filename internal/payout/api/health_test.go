package api_test

import (
	"bytes"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"path/filepath"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/api"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/internal/web/monitor"
)

// relay stands between a service and its EVM node.
type relay struct {
	requests atomic.Int64
	// refusesCalls makes it answer eth_call with an error, and all else as before.
	refusesCalls atomic.Bool
}

func (s service) withRelay(t *testing.T) *relay {
	node, err := url.Parse(s.URL)
	require.NoError(t, err)
	relay, proxy := new(relay), httputil.NewSingleHostReverseProxy(node)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		relay.requests.Add(1)
		body, _ := io.ReadAll(r.Body)
		if relay.refusesCalls.Load() && bytes.Contains(body, []byte(`"eth_call"`)) {
			http.Error(w, "not on this plan", http.StatusForbidden)
			return
		}
		r.Body = io.NopCloser(bytes.NewReader(body))
		proxy.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	client, err := rpc.Dial(t.Context(), server.URL)
	require.NoError(t, err)
	s.Service.EVM = payout.Online(evmkit.Chain{Client: client}.Connect(t, s.Deployment), 0)
	return relay
}

// requireNotReady requires every route that speaks of health to say the same.
func (s service) requireNotReady(t *testing.T, cause string, health object) {
	t.Helper()
	readyz := s.send("GET /readyz", nil)
	require.Equal(t, http.StatusServiceUnavailable, readyz.Code)
	require.Contains(t, readyz.Body.String(), cause)
	require.Contains(t, s.send("GET /metrics", nil).Body.String(), "\ncairn_ready 0\n")
	status := s.want(200, object{"ready": false}, "GET /v1/status", nil, "X-Api-Key", apiKey)
	require.Contains(t, status["notReady"], cause)
	health["status"] = "degraded"
	s.get("/health", health)
}

func TestEveryRouteOfHealthSaysTheSame(t *testing.T) {
	t.Parallel()
	t.Run("all is well", func(t *testing.T) {
		s := newService(t, withWatcher(openDatabase(t)))
		require.Equal(t, "ready\n", s.send("GET /readyz", nil).Body.String())
		require.Contains(t, s.send("GET /metrics", nil).Body.String(), "\ncairn_ready 1\n")
		s.want(200, object{"ready": true, "notReady": nil}, "GET /v1/status", nil, "X-Api-Key", apiKey)
		s.get("/health", object{"status": "ok"})
	})
	t.Run("an old tip", func(t *testing.T) {
		s := newService(t)
		s.withClock(t).Store(int64(30 * 24 * time.Hour))
		s.requireNotReady(t, "Bitcoin: not synced", object{"bitcoin_rpc": false, "evm_rpc": true})
	})
	t.Run("the only source has left for a shorter chain", func(t *testing.T) {
		s := newService(t)
		s.provable(t)
		s.leaveTheChain(t)
		s.requireNotReady(t, "Bitcoin: ", object{"bitcoin_rpc": false, "evm_rpc": true})
	})
	t.Run("a node that gives its head and refuses calls", func(t *testing.T) {
		s := newService(t)
		s.withRelay(t).refusesCalls.Store(true)
		s.requireNotReady(t, "EVM: ", object{"bitcoin_rpc": true, "evm_rpc": false})
	})
	t.Run("a closed database", func(t *testing.T) {
		database, err := db.Open(t.Context(), filepath.Join(t.TempDir(), "db"), "regtest")
		require.NoError(t, err)
		require.NoError(t, database.Close())
		s := newService(t, withWatcher(database))
		s.requireNotReady(t, "database", object{"bitcoin_rpc": true, "evm_rpc": true})
	})
	t.Run("no money for gas", func(t *testing.T) {
		var server *api.Server
		s := newService(t, withWatcher(openDatabase(t)), func(given *api.Server) { server = given })
		const unfunded = 200
		server.Watcher.Sender = s.Sender(unfunded)
		s.requireNotReady(t, "gas", object{"bitcoin_rpc": true, "evm_rpc": true})
	})
}

func TestOtherPartsAddTheirMetrics(t *testing.T) {
	t.Parallel()
	c, _ := newOffline(t, func(server *api.Server) {
		server.Measures = append(server.Measures, func(m monitor.Metrics) { m.Gauge("cairn_other", "A part.", 7) })
	})
	require.Contains(t, c.send("GET /metrics", nil).Body.String(), "\ncairn_other 7\n")
}

func TestAFloodCostsFewCallsUpstream(t *testing.T) {
	t.Parallel()
	s := newService(t)
	relay := s.withRelay(t)
	request := s.provable(t)
	proof := s.prove(request, 200, nil)
	for route, body := range map[string]any{
		"GET /readyz":     nil,
		"GET /metrics":    nil,
		"GET /health":     nil,
		"GET /v1/status":  nil,
		"POST /v1/verify": proof,
		"POST /v1/proofs": request,
	} {
		before, start := relay.requests.Load(), time.Now()
		for range 500 {
			require.Equal(t, http.StatusOK, s.send(route, body).Code)
		}
		// The limits are a burst and a rate, so a slow machine is allowed more calls.
		allowed := 60 + 20*time.Since(start).Seconds()
		assert.Less(t, float64(relay.requests.Load()-before), allowed, route)
	}
}
