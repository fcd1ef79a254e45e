// Package api is the borrowers' HTTP service: REST routes with their OpenAPI
// document, HashCredit's routes, and the page.
package api

import (
	"context"
	"log/slog"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humago"
	"golang.org/x/time/rate"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/api/page"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/internal/web/monitor"
)

const (
	// DefaultRateLimit is a client's requests per second.
	DefaultRateLimit = 20
	// DefaultUpstreamRate is a value for [Server.UpstreamRate] that no single client can use up.
	DefaultUpstreamRate = 50
)

const (
	requestTimeout = 90 * time.Second
	// maxBatches bounds the batches being built or sent at once, whose replies are the only large ones.
	maxBatches          = 8
	maxBatchesPerClient = 3
)

// Server describes the service.
type Server struct {
	Payouts *payout.Service
	// Watcher may be nil.
	Watcher *watcher.Watcher
	Guard   *web.Guard
	// Public leaves all but the watch routes open even though there are keys.
	Public bool
	// Origins are the web origins that may call the API, or "*".
	Origins []string
	// UpstreamRate is how many requests a second, of all clients together, may
	// cost calls to the EVM node or a Bitcoin source. 0 means no limit.
	UpstreamRate float64
	// Measures report the metrics of parts that the server does not see, such as its key.
	Measures []func(monitor.Metrics)
	Demo     *Demo
	Version  string
	Log      *slog.Logger

	cache    replyCache
	batches  web.Slots
	searches web.Slots
	upstream *rate.Limiter
	probes   probes

	mu       sync.Mutex
	outcomes map[string]uint64 // of requests for proofs, by refusal code or "proved"
}

// Demo is what the page needs to offer a demonstration.
type Demo struct {
	// EVM is the path of a JSON-RPC endpoint with an unlocked account.
	EVM      string    `json:"evm"`
	Examples []Example `json:"examples"`
}

// Example is a payout to try.
type Example struct {
	Label    string `json:"label"`
	TxID     string `json:"txid"`
	Borrower string `json:"borrower"`
	// Query is what to put into the page's box: the payout's address, or its TXID:VOUT.
	Query string `json:"query"`
}

// Handler returns all routes.
func (s *Server) Handler() *http.ServeMux {
	s.batches.Total = maxBatches
	s.batches.Each = maxBatchesPerClient
	s.searches.Total = maxSearches
	s.searches.Each = maxSearchesPerClient
	s.outcomes = map[string]uint64{}
	s.upstream = newUpstreamLimiter(s.UpstreamRate)
	s.probes = s.newProbes()
	s.Guard.Refuse = writeProblem
	s.Guard.Shape = shapeOf

	routes := http.NewServeMux()
	rest := humago.New(routes, s.openAPI())
	s.addProofRoutes(rest)
	s.addStateRoutes(rest)
	s.addAddressRoutes(rest)
	s.addChainRoutes(rest)
	s.addRegistrationRoutes(rest)
	s.addWatchRoutes(rest)
	s.addHashCreditRoutes(rest)
	completeOpenAPI(rest.OpenAPI())

	measures := append([]func(monitor.Metrics){s.Payouts.Bitcoin.Measure, s.measure}, s.Measures...)
	if s.Watcher != nil {
		measures = append(measures, s.Watcher.Measure)
	}
	mux := monitor.Routes(s.ready, measures...)
	page.Register(mux)
	mux.Handle("/", web.CORS(s.Origins, s.Guard.Wrap(s.cached(s.dispatch(routes)), s.needsKey)))
	return mux
}

// route registers an operation whose errors are all problems.
func route[I, O any](api huma.API, method, path, id, summary string, handle func(context.Context, *I) (O, error)) {
	// The guard has applied the limit on a body, and huma's own must not be the lower.
	operation := huma.Operation{Method: method, Path: path, OperationID: id, Summary: summary}
	operation.MaxBodyBytes = web.MaxBody + 1
	huma.Register(api, operation, func(ctx context.Context, in *I) (*struct{ Body O }, error) {
		out, err := handle(ctx, in)
		if err != nil {
			return nil, problemOf(err)
		}
		return &struct{ Body O }{out}, nil
	})
}

// needsKey says which routes need an API key, where the operator has set one. The watch routes check for themselves.
func (s *Server) needsKey(r *http.Request) bool {
	open := s.Public || r.URL.Path == "/health" || strings.HasPrefix(r.URL.Path, "/openapi")
	return !open
}

func (s *Server) network() *headers.Network { return s.Payouts.Bitcoin.Store.Chain().Network() }
