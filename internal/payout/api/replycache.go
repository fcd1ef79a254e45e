package api

import (
	"bytes"
	"context"
	"errors"
	"io"
	"net/http"
	"strconv"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/singleflight"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/input"
)

const (
	replyCacheBytes = 32 << 20
	// maxCachedRequest is far more than a request for one proof needs.
	maxCachedRequest = 1 << 10
	proofsPath       = "/v1/proofs"
	batchPath        = "/v1/proofs/batch"
)

// moment identifies the state of both chains. Every answer is a function of it and the request.
type moment struct {
	bitcoin headers.Ref
	evm     uint64
}

// replyCache keeps finished replies, by request body, until either chain moves.
type replyCache struct {
	heads singleflight.Group
	hits  atomic.Uint64

	mu      sync.RWMutex
	at      moment
	used    int
	replies map[string]reply
}

type reply struct {
	body   []byte
	length []string
}

func (c *replyCache) get(at moment, request []byte) (reply, bool) {
	c.mu.RLock()
	defer c.mu.RUnlock()
	r, ok := c.replies[string(request)]
	return r, ok && c.at == at
}

func (c *replyCache) put(at moment, request, body []byte) {
	c.mu.Lock()
	defer c.mu.Unlock()
	size := len(request) + cap(body)
	if c.at != at || c.replies == nil || c.used+size > replyCacheBytes {
		c.at, c.used, c.replies = at, 0, map[string]reply{}
	}
	c.used += size
	c.replies[string(request)] = reply{body, []string{strconv.Itoa(len(body))}}
}

// head returns the EVM's block number. Requests that come together share one call.
func (s *Server) head(ctx context.Context) (uint64, error) {
	switch {
	case s.Head != nil:
		return s.Head(ctx)
	case s.Payouts.Contracts == nil:
		return 0, nil
	}
	number, err, _ := s.cache.heads.Do("", func() (any, error) { return s.Payouts.Contracts.Client.Head(context.WithoutCancel(ctx)) })
	return number.(uint64), err
}

// recorder keeps a copy of a reply.
type recorder struct {
	http.ResponseWriter
	status int
	body   []byte
}

func (r *recorder) WriteHeader(status int) {
	r.status = status
	r.ResponseWriter.WriteHeader(status)
}

func (r *recorder) Write(p []byte) (int, error) {
	r.body = append(r.body, p...)
	return r.ResponseWriter.Write(p)
}

var jsonType = []string{"application/json"}

// serve reads a request's body, answers from the cache if it can, and otherwise passes to the routes.
func (s *Server) serve(routes *http.ServeMux) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var body []byte
		if r.Method == http.MethodPost {
			var err error
			if body, err = io.ReadAll(r.Body); errors.As(err, new(*http.MaxBytesError)) {
				writeProblem(w, r, http.StatusRequestEntityTooLarge, "BodyTooLarge", "the body is over the limit of 1 MB")
				return
			} else if err != nil {
				writeProblem(w, r, http.StatusRequestTimeout, codeInvalid, "the body did not arrive in time")
				return
			}
		}
		if r.URL.Path != proofsPath || body == nil || len(body) > maxCachedRequest {
			s.pass(routes, w, r, body)
			return
		}
		head, err := s.head(r.Context())
		now := moment{s.Payouts.Headers.Store.Chain().Tip(), head}
		if cached, ok := s.cache.get(now, body); ok && err == nil {
			s.cache.hits.Add(1)
			h := w.Header()
			h["Content-Type"], h["Content-Length"] = jsonType, cached.length
			_, _ = w.Write(cached.body) // the client has gone
			return
		}
		copied := &recorder{ResponseWriter: w}
		if s.pass(routes, copied, r, body); copied.status == http.StatusOK && err == nil {
			s.cache.put(now, body, copied.body)
		}
	})
}

// pass hands a request to the routes as plain JSON, whatever its encoding or stated type.
func (s *Server) pass(routes *http.ServeMux, w http.ResponseWriter, r *http.Request, body []byte) {
	if _, pattern := routes.Handler(r); pattern == "" {
		writeProblem(w, r, http.StatusNotFound, codeNotFound, "there is no such route, or it takes another method: see /openapi.json")
		return
	}
	text, err := input.Decode(body)
	if err != nil {
		writeProblem(w, r, http.StatusBadRequest, codeInvalid, "the body: "+err.Error())
		return
	}
	if r.URL.Path == batchPath {
		release := s.Guard.Acquire(&s.batches, r)
		if release == nil {
			w.Header().Set("Retry-After", "1")
			writeProblem(w, r, http.StatusServiceUnavailable, "Busy", "too many batches are under way")
			return
		}
		defer release()
	}
	r.Body, r.Header["Content-Type"] = io.NopCloser(bytes.NewReader(text)), jsonType
	r.Header.Del("Accept")
	routes.ServeHTTP(w, r)
}
