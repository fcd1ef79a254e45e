package rpc

import (
	"net/http"
	"net/http/httptest"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/web/monitor"
)

func requireHead(t *testing.T, client *Client, want uint64) {
	t.Helper()
	head, err := client.Head(t.Context())
	require.NoError(t, err)
	require.Equal(t, want, head)
}

func TestALimitedClientSlowsDownAndFinishes(t *testing.T) {
	eachOnFakeClock(t, map[string]reply{
		"HTTP 429":      page(429, ""),
		"Retry-After":   {status: 429, retryAfter: "1"},
		"unnamed limit": failure(-32005, "limit exceeded"),
		"rate limit":    failure(-32005, "project ID request rate exceeded"),
	}, func(t *testing.T, refusal reply) {
		// Five calls a second are allowed, and those that are turned away count too.
		n := newNode(echo)
		var second int64
		var used, refused int
		n.gateway = func(calls []request, _ bool) (reply, bool) {
			if now := time.Now().Unix(); now != second {
				second, used = now, 0
			}
			if used += len(calls); used > 5 {
				refused++
			}
			return refusal, used > 5
		}
		client := dial(t, n)
		var callers sync.WaitGroup
		for range 4 {
			callers.Go(func() {
				_, err := readNumbers(t, client, 50)
				assert.NoError(t, err)
			})
		}
		callers.Wait()
		require.Less(t, refused, 600, "three for each call; the pauses are random, and about 250 is usual")
	})
}

func TestRetryAfterHoldsBackEveryCaller(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := newNode(nil)
		client := dial(t, n)
		n.failAll(reply{status: 429, retryAfter: "40"})
		var callers sync.WaitGroup
		for range 3 {
			callers.Go(func() {
				_, err := client.Head(t.Context())
				assert.NoError(t, err)
			})
			time.Sleep(13 * time.Second)
			n.set(func() { n.gateway = nil })
		}
		require.Equal(t, 1, n.count("eth_blockNumber"))
		callers.Wait()

		n.failAll(reply{status: 429, retryAfter: "86400"})
		for range 2 {
			began := time.Now()
			_, err := client.Head(t.Context())
			require.Equal(t, RateLimited, Classify(err))
			require.Zero(t, time.Since(began), "nobody waits for a pause that outlasts their patience")
		}
	})
}

func FuzzParseRetryAfter(f *testing.F) {
	for _, header := range []string{"1", "0.5", "-1", "NaN", "1e999", "Wed, 21 Oct 2015 07:28:00 GMT"} {
		f.Add(header)
	}
	f.Fuzz(func(t *testing.T, header string) {
		wait := parseRetryAfter(header, time.Unix(1_445_412_470, 0))
		require.True(t, wait >= 0 && wait <= maxRetryAfter, wait)
	})
}

func metricsOf(t *testing.T, client *Client) string {
	page := httptest.NewRecorder()
	routes := monitor.Routes(func() error { return nil }, client.Measure)
	routes.ServeHTTP(page, httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/metrics", nil))
	return page.Body.String()
}

func TestFailoverAndBack(t *testing.T) {
	eachOnFakeClock(t, map[string]func(*node){
		"dropped":   func(n *node) { n.failAll(reply{}) },
		"hanging":   func(n *node) { n.set(func() { n.hangs = true }) },
		"HTTP 503":  func(n *node) { n.failAll(page(503, "")) },
		"wrong key": func(n *node) { n.failAll(page(401, "")) },
		"limited":   func(n *node) { n.failAll(reply{status: 429, retryAfter: "30"}) },
	}, func(t *testing.T, breakDown func(*node)) {
		first, second := newNode(nil), newNode(nil)
		client := dial(t, first, second)
		requireHead(t, client, 100)
		require.Zero(t, second.count("eth_blockNumber"))

		breakDown(first)
		for range 10 {
			requireHead(t, client, 100)
		}
		require.Equal(t, 2, first.count("eth_blockNumber"), "an endpoint that has failed is left alone")
		require.Contains(t, metricsOf(t, client), `cairn_evm_endpoint_up{endpoint="https://node.invalid"} 0`)
		require.Contains(t, metricsOf(t, client), `cairn_evm_endpoint_up{endpoint="https://node.invalid (2)"} 1`)
		require.Contains(t, metricsOf(t, client),
			`cairn_evm_requests_total{endpoint="https://node.invalid (2)",outcome="ok"} 11`)

		first.set(func() { first.gateway, first.hangs = nil, false })
		time.Sleep(probeEvery)
		requireHead(t, client, 100)
		synctest.Wait()
		before := second.count("")
		requireHead(t, client, 100)
		require.Equal(t, before, second.count(""))
		require.NotContains(t, metricsOf(t, client), `invalid"} 0`)
	})
}

func TestAStalledEndpointIsLeftForOneThatMovesOn(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		stalled, moving := newNode(nil), newNode(nil)
		client := dial(t, stalled, moving)
		moving.set(func() { moving.head = 104 })
		time.Sleep(probeEvery)
		_, err := client.Head(t.Context())
		require.NoError(t, err)
		synctest.Wait()
		moving.set(func() { moving.head = 105 })
		requireHead(t, client, 105)
	})
}

func TestAnEndpointOnAnotherChainIsRefusedOrNeverUsed(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		right, wrong := newNode(nil), newNode(nil)
		wrong.chainID, wrong.head = 1, 5000
		_, err := tryDial(t, right, wrong)
		require.ErrorContains(t, err, "(2): eth_chainId: it is on chain 1, and an earlier endpoint on chain 102030")

		wrong.failAll(reply{})
		client := dial(t, wrong, right)
		wrong.set(func() { wrong.gateway = nil })
		right.failAll(reply{})
		for range 3 {
			_, err = client.Head(t.Context())
			require.Error(t, err)
			time.Sleep(probeEvery)
		}
		require.Zero(t, wrong.count("eth_blockNumber"))
	})
}

func TestWhatOneEndpointHasPrunedIsAskedOfTheNext(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		client := dial(t, newNode(always(failure(-32000, "missing trie node"))), newNode(echo))
		out, err := client.CallAt(t.Context(), Message{Data: []byte{7}}, "0x5")
		require.NoError(t, err)
		require.Equal(t, []byte{7}, out)
	})
}

func TestAProviderThatTurnsItsCustomerAwayIsLeft(t *testing.T) {
	eachOnFakeClock(t, map[string]reply{
		"ban":       page(403, "Your IP is temporarily banned"),
		"unpaid":    failure(402, "insufficient balance").withStatus(402),
		"wrong key": failure(-32000, "invalid api key"),
	}, func(t *testing.T, r reply) {
		first, second := newNode(nil), newNode(nil)
		client := dial(t, first, second)
		first.failAll(r)
		second.set(func() { second.head = 101 })
		requireHead(t, client, 101)
		require.Equal(t, Denied, client.endpoints[0].state().kind)
	})
}
