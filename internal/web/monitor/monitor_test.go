package monitor_test

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/web/monitor"
)

func get(t *testing.T, routes http.Handler, path string) *httptest.ResponseRecorder {
	w := httptest.NewRecorder()
	routes.ServeHTTP(w, httptest.NewRequestWithContext(t.Context(), http.MethodGet, path, nil))
	return w
}

func TestAFloodSharesOneCheckASecond(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var checks, scrapes atomic.Int32
		slowly := func(calls *atomic.Int32) {
			calls.Add(1)
			time.Sleep(100 * time.Millisecond)
		}
		routes := monitor.Routes(
			func() error { slowly(&checks); return nil },
			func(monitor.Metrics) { slowly(&scrapes) },
		)
		for second := 1; second <= 2; second++ {
			var flood sync.WaitGroup
			for range 20 {
				flood.Go(func() {
					for _, path := range []string{"/readyz", "/metrics", "/readyz", "/metrics"} {
						assert.Equal(t, http.StatusOK, get(t, routes, path).Code)
					}
				})
			}
			flood.Wait()
			require.EqualValues(t, second, checks.Load())
			require.EqualValues(t, second, scrapes.Load())
			time.Sleep(time.Second)
		}
	})
}

func TestTheGaugeFollowsReadiness(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var fault error
		routes := monitor.Routes(func() error { return fault })
		require.Contains(t, get(t, routes, "/metrics").Body.String(), "\ncairn_ready 1\n")

		fault = errors.New("the disk is full")
		time.Sleep(time.Second)
		reply := get(t, routes, "/readyz")
		require.Equal(t, http.StatusServiceUnavailable, reply.Code)
		require.Equal(t, "the disk is full\n", reply.Body.String())
		require.Contains(t, get(t, routes, "/metrics").Body.String(), "\ncairn_ready 0\n")
	})
}
