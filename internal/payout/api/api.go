// Package api is the borrowers' HTTP service: REST routes with their OpenAPI
// document, HashCredit's routes, and the page.
package api

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"maps"
	"net/http"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humago"

	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/api/page"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/internal/web/monitor"
)

// DefaultRateLimit is a client's requests per second.
const DefaultRateLimit = 20

const (
	requestTimeout = 90 * time.Second
	// maxBatches bounds the batches being built or sent at once, whose replies are the only large ones.
	maxBatches  = 8
	batchesEach = 3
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
	// Head returns the EVM's latest block number. Nil means asking the node.
	Head    func(context.Context) (uint64, error)
	Demo    *Demo
	Version string
	Log     *slog.Logger

	cache   replyCache
	batches web.Slots
	mu      sync.Mutex
	answers map[string]uint64 // by refusal code, or "proved"
}

// Demo is what the page needs to offer a demonstration.
type Demo struct {
	// EVM is the path of a JSON-RPC endpoint with an unlocked account.
	EVM      string    `json:"evm"`
	Examples []Example `json:"examples"`
}

// Example is a transaction to try.
type Example struct {
	Label    string `json:"label"`
	TxID     string `json:"txid"`
	Borrower string `json:"borrower"`
}

// Handler returns all routes.
func (s *Server) Handler() *http.ServeMux {
	s.batches.Total, s.batches.Each = maxBatches, batchesEach
	s.answers, s.Guard.Refuse = map[string]uint64{}, writeProblem
	config := huma.DefaultConfig("Cairn", s.Version)
	config.Info.Description = "Proofs of Bitcoin payouts for an EVM chain. Hashes are in explorer order, except inside a proof."
	// The documentation page would load scripts from elsewhere, and the hook would add a field to every reply.
	config.DocsPath, config.SchemasPath, config.CreateHooks = "", "", nil
	config.Components.SecuritySchemes = map[string]*huma.SecurityScheme{
		"bearer": {Type: "http", Scheme: "bearer"}, "key": {Type: "apiKey", In: "header", Name: "x-api-key"},
	}
	config.Security = []map[string][]string{{}, {"bearer": {}}, {"key": {}}}
	routes := http.NewServeMux()
	rest := humago.New(routes, config)
	rest.UseMiddleware(func(ctx huma.Context, next func(huma.Context)) {
		timed, cancel := context.WithTimeout(ctx.Context(), requestTimeout)
		defer cancel()
		r, _ := humago.Unwrap(ctx)
		next(huma.WithContext(ctx, context.WithValue(timed, requestKey{}, r)))
	})
	s.addProofRoutes(rest)
	s.addChainRoutes(rest)
	s.addRegistrationRoutes(rest)
	s.addWatchRoutes(rest)
	s.addHashCreditRoutes(rest)

	measures := []func(monitor.Metrics){s.Payouts.Headers.Measure, s.measure}
	if s.Watcher != nil {
		measures = append(measures, s.Watcher.Measure)
	}
	mux := monitor.Routes(s.ready, measures...)
	page.Register(mux)
	mux.Handle("/", s.cors(s.Guard.Wrap(s.serve(routes), s.needsKey)))
	return mux
}

type requestKey struct{}

// route registers an operation whose errors are all problems.
func route[I, O any](api huma.API, method, path, id, summary string, handle func(context.Context, *I) (O, error)) {
	huma.Register(api, huma.Operation{Method: method, Path: path, OperationID: id, Summary: summary, MaxBodyBytes: web.MaxBody + 1},
		func(ctx context.Context, in *I) (*struct{ Body O }, error) {
			out, err := handle(ctx, in)
			if err != nil {
				return nil, problemOf(err)
			}
			return &struct{ Body O }{out}, nil
		})
}

func (s *Server) needsKey(r *http.Request) bool {
	open := s.Public || r.URL.Path == "/health" || strings.HasPrefix(r.URL.Path, "/openapi")
	return !open // the watch routes check for themselves
}

func (s *Server) cors(next http.Handler) http.Handler {
	if len(s.Origins) == 0 {
		return next
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		h, origin := w.Header(), r.Header.Get("Origin")
		if h.Add("Vary", "Origin"); origin == "" || !slices.Contains(s.Origins, origin) && !slices.Contains(s.Origins, "*") {
			next.ServeHTTP(w, r)
			return
		}
		h.Set("Access-Control-Allow-Origin", origin)
		h.Set("Access-Control-Expose-Headers", "Retry-After")
		if r.Method != http.MethodOptions {
			next.ServeHTTP(w, r)
			return
		}
		h.Set("Access-Control-Allow-Methods", "GET, POST, DELETE")
		h.Set("Access-Control-Allow-Headers", "Authorization, Content-Type, X-Api-Key")
		h.Set("Access-Control-Max-Age", "3600")
		w.WriteHeader(http.StatusNoContent)
	})
}

func (s *Server) ready() error {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Second)
	defer cancel()
	_, err := s.head(ctx)
	if err == nil && s.Watcher != nil && s.Watcher.DB.Ping(ctx) != nil {
		err = errors.New("the database does not answer")
	}
	return cmp.Or(s.Payouts.Headers.Syncer.Synced(), err)
}

// counted records how a request for a proof ended.
func (s *Server) counted(err error) error {
	outcome := "proved"
	if err != nil {
		if outcome = problemOf(err).Code; outcome == codeFailed && !errors.Is(err, context.Canceled) {
			s.Log.Warn("could not answer a request", "error", err)
		}
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.answers[outcome]++
	return err
}

func (s *Server) measure(m monitor.Metrics) {
	s.mu.Lock()
	answers := maps.Clone(s.answers)
	s.mu.Unlock()
	answers["cached"] = s.cache.hits.Load()
	for outcome, n := range answers {
		m.Counter("cairn_proof_requests_total", "Requests for proofs, by outcome.", float64(n), "outcome", outcome)
	}
}
