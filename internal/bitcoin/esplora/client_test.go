package esplora_test

import (
	"bytes"
	"context"
	"io"
	"net/http"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/bitcoin/esplora"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// server answers requests without a socket, so that a test can run on synctest's clock.
type server func(*http.Request) (*http.Response, error)

func (s server) RoundTrip(r *http.Request) (*http.Response, error) { return s(r) }

func open(t *testing.T, s server) source.Source {
	t.Helper()
	opened, err := esplora.OpenWithTransport(s)
	require.NoError(t, err)
	return opened
}

func tooManyRequests(retryAfter string) (*http.Response, error) {
	header := http.Header{"Retry-After": {retryAfter}}
	return &http.Response{StatusCode: http.StatusTooManyRequests, Header: header, Body: http.NoBody}, nil
}

func genesis() headers.Ref { return headers.Regtest.Genesis().Tip() }

func TestPauseAfterHTTP429(t *testing.T) {
	for name, c := range map[string]struct {
		refusals   int
		retryAfter string
		want       time.Duration
	}{
		"it doubles":             {3, "", (250 + 500 + 1000) * time.Millisecond},
		"the server may add":     {1, "30", 30 * time.Second},
		"but not without bounds": {1, "60000", 10 * time.Minute},
		"a date is ignored":      {1, "Fri, 31 Dec 2100 23:59:59 GMT", 250 * time.Millisecond},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				requests := 0
				s := open(t, func(*http.Request) (*http.Response, error) {
					requests++
					if requests <= c.refusals {
						return tooManyRequests(c.retryAfter)
					}
					block := bytes.NewReader(testkit.Bytes(headers.Regtest.Params().GenesisBlock))
					return &http.Response{StatusCode: http.StatusOK, Body: io.NopCloser(block)}, nil
				})
				began := time.Now()
				_, err := s.Block(t.Context(), genesis())
				require.NoError(t, err)
				require.Equal(t, c.want, time.Since(began))
			})
		})
	}
}

func TestRateLimitIsNamedWhenTimeRunsOutInARetry(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		requests := 0
		s := open(t, func(r *http.Request) (*http.Response, error) {
			requests++
			if requests == 1 {
				return tooManyRequests("")
			}
			<-r.Context().Done()
			return nil, r.Context().Err()
		})
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		_, err := s.Block(ctx, genesis())
		require.ErrorContains(t, err, "HTTP 429")
		require.Equal(t, 2, requests)
	})
}

func TestRateLimitIsNotBlamedForALaterFault(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		requests := 0
		s := open(t, func(*http.Request) (*http.Response, error) {
			requests++
			if requests == 1 {
				return tooManyRequests("")
			}
			return nil, io.ErrUnexpectedEOF
		})
		_, err := s.Block(t.Context(), genesis())
		require.ErrorIs(t, err, io.ErrUnexpectedEOF)
		require.NotContains(t, err.Error(), "HTTP 429")
	})
}

func TestPauseOutlivesTheRequestAndIsNamedByThePool(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		requests := 0
		s := open(t, func(*http.Request) (*http.Response, error) {
			requests++
			return tooManyRequests("600")
		})
		pool := bitcoin.NewPool([]source.Source{s}, time.Second, 1)
		syncer := pool.Follow(headers.NewStore(headers.Regtest.Genesis()), headers.SyncOptions{Timeout: time.Second})
		require.ErrorContains(t, syncer.Once(t.Context()), "HTTP 429")
		_, err := pool.Block(t.Context(), genesis())
		require.ErrorContains(t, err, "HTTP 429")
		require.Equal(t, 1, requests, "nothing is sent during the pause")
	})
}
