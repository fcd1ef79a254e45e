package api_test

import (
	"net/netip"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/payout/api"
)

func TestKeysWatchesAndOrigins(t *testing.T) {
	t.Parallel()
	key := []string{"X-Api-Key", apiKey}
	address := testkit.Address(headers.Regtest, testkit.KeyHash(1))
	watch := object{"address": address, "borrower": testkit.Borrower(), "startHeight": 10}
	newService(t).want(403, nil, "POST /v1/watches", watch, key...)
	for public, status := range map[bool]int{false: 401, true: 200} {
		s := newService(t, withWatcher(openDatabase(t)), func(server *api.Server) {
			server.Public = public
			server.Origins = []string{"https://lender.example"}
		})
		s.want(status, nil, "GET /v1/status", nil)
		s.get("/health", nil)
		s.want(401, object{"code": "Unauthorized"}, "POST /v1/watches", watch, "Authorization", "Bearer wrong")
		s.want(401, nil, "GET /v1/watches/"+address+"/payouts", nil)
		s.want(200, object{"address": address}, "POST /v1/watches", watch, key...)
		withoutStart := object{"address": address, "borrower": testkit.Borrower()}
		s.want(200, object{"startHeight": 10, "nextHeight": 10}, "POST /v1/watches", withoutStart, key...)
		s.want(400, nil, "POST /v1/watches", object{"address": address, "borrower": common.Address{1}}, key...)
		require.Len(t, s.want(200, nil, "GET /v1/watches", nil, key...)["watches"], 1)
		s.want(200, object{"watched": true, "payouts": []any{}}, "GET /v1/watches/"+address+"/payouts", nil, key...)
		s.want(200, object{"removed": true}, "DELETE /v1/watches/"+address, nil, key...)
		s.want(200, object{"watched": false}, "GET /v1/watches/"+address+"/payouts", nil, key...)

		for origin, allowed := range map[string]string{
			"https://lender.example": "https://lender.example",
			"https://other.example":  "",
		} {
			preflight := s.send("OPTIONS /v1/proofs", nil, "Origin", origin)
			require.Equal(t, allowed, preflight.Header().Get("Access-Control-Allow-Origin"))
		}
	}
}

func TestRateLimitBelievesOnlyTrustedProxies(t *testing.T) {
	t.Parallel()
	// Every request comes from 192.0.2.1, which only the first range trusts as a proxy.
	for proxies, second := range map[string]int{"192.0.2.0/24": 200, "198.51.100.0/24": 429} {
		s := newService(t, func(server *api.Server) {
			server.Guard.Rate = 0.001
			server.Guard.Proxies = []netip.Prefix{netip.MustParsePrefix(proxies)}
		})
		s.want(200, nil, "GET /v1/status", nil, "X-Forwarded-For", "203.0.113.1")
		s.want(429, object{"code": "RateLimited"}, "GET /v1/status", nil, "X-Forwarded-For", "203.0.113.9, 203.0.113.1")
		s.want(second, nil, "GET /v1/status", nil, "X-Forwarded-For", "203.0.113.2")
	}
}
