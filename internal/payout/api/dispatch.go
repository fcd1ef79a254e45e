package api

import (
	"bytes"
	"context"
	"errors"
	"io"
	"net/http"

	"github.com/cairn-spv/cairn/internal/input"
)

const (
	proofsPath = "/v1/proofs"
	batchPath  = "/v1/proofs/batch"
)

// jsonType is a header's value. Sharing it saves an allocation for each cached reply.
var jsonType = []string{"application/json"}

// requestKey finds the HTTP request in a route's context.
type requestKey struct{}

func requestOf(ctx context.Context) *http.Request { return ctx.Value(requestKey{}).(*http.Request) }

// dispatch answers a request from the cache if it can, and otherwise by its route.
func (s *Server) dispatch(routes *http.ServeMux) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, ok := readBody(w, r)
		if !ok {
			return
		}
		if tips, cacheable := s.cacheKey(r, body); cacheable {
			if cached, found := s.cache.get(tips, body); found {
				s.cache.hits.Add(1)
				cached.send(w)
				return
			}
			copied := &recorder{ResponseWriter: w}
			w = copied
			defer func() {
				if copied.status == http.StatusOK {
					s.cache.put(tips, body, copied.body)
				}
			}()
		}

		if _, pattern := routes.Handler(r); pattern == "" {
			writeProblem(w, r, http.StatusNotFound, codeNotFound,
				"there is no such route, or it takes another method: see /openapi.json")
			return
		}
		if err := setJSONBody(r, body); err != nil {
			writeProblem(w, r, http.StatusBadRequest, codeInvalid, "the body: "+err.Error())
			return
		}
		// A batch keeps its slot until the reply is sent, since the reply is what takes the memory.
		if r.URL.Path == batchPath {
			release := s.Guard.Acquire(&s.batches, r)
			if release == nil {
				w.Header().Set("Retry-After", "1")
				writeProblem(w, r, http.StatusServiceUnavailable, "Busy", "too many batches are under way")
				return
			}
			defer release()
		}
		ctx, cancel := context.WithTimeout(r.Context(), requestTimeout)
		defer cancel()
		routes.ServeHTTP(w, r.WithContext(context.WithValue(ctx, requestKey{}, r)))
	})
}

// readBody returns the body of a POST, and nil for other methods. If it reports false, it has answered.
func readBody(w http.ResponseWriter, r *http.Request) ([]byte, bool) {
	if r.Method != http.MethodPost {
		return nil, true
	}
	body, err := io.ReadAll(r.Body)
	if errors.As(err, new(*http.MaxBytesError)) {
		writeProblem(w, r, http.StatusRequestEntityTooLarge, "BodyTooLarge", "the body is over the limit of 1 MB")
	} else if err != nil {
		writeProblem(w, r, http.StatusRequestTimeout, codeInvalid, "the body did not arrive in time")
	}
	return body, err == nil
}

// setJSONBody makes a request one of plain JSON, whatever its encoding or stated type.
func setJSONBody(r *http.Request, body []byte) error {
	text, err := input.Decode(body)
	r.Body = io.NopCloser(bytes.NewReader(text))
	r.Header["Content-Type"] = jsonType
	r.Header.Del("Accept")
	return err
}

// cacheKey returns the tips that a request's reply depends on, if the reply may be cached.
func (s *Server) cacheKey(r *http.Request, body []byte) (_ chainTips, cacheable bool) {
	if r.URL.Path != proofsPath || body == nil || len(body) > maxCachedRequest {
		return chainTips{}, false
	}
	head, err := s.Payouts.EVM.Head(r.Context())
	return chainTips{s.Payouts.Bitcoin.Store.Chain().Tip(), head}, err == nil
}
