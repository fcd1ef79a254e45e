package api

import (
	"bytes"
	"context"
	"io"
	"net/http"

	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/web"
)

const (
	proofsPath  = "/v1/proofs"
	batchPath   = "/v1/proofs/batch"
	claimsPath  = "/v1/claims"
	verifyPath  = "/v1/verify"
	watchesPath = "/v1/watches"
)

// jsonType is a header's value. Sharing it saves an allocation for each cached reply.
var jsonType = []string{"application/json"}

// requestKey finds the HTTP request in a route's context.
type requestKey struct{}

func requestOf(ctx context.Context) *http.Request { return ctx.Value(requestKey{}).(*http.Request) }

// shapeOf returns the limits on a body's JSON. Two routes take longer lists than
// the others, and each fits as many real entries as a body has room for.
func shapeOf(r *http.Request) input.Shape {
	shape := web.DefaultShape()
	switch r.URL.Path {
	case batchPath:
		shape.Values = 50_000
	case watchesPath + "/import":
		shape = input.Shape{Items: 20_000, Values: 100_000}
	}
	return shape
}

// dispatch answers a request by its route, within the limits that all clients share.
func (s *Server) dispatch(routes *http.ServeMux) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if _, pattern := routes.Handler(r); pattern == "" {
			writeProblem(w, r, http.StatusNotFound, codeNotFound,
				"there is no such route, or it takes another method: see /openapi.json")
			return
		}
		if err := setJSONBody(r); err != nil {
			writeProblem(w, r, http.StatusBadRequest, codeInvalid, "the body: "+err.Error())
			return
		}
		// A batch keeps its slot until the reply is sent, since the reply is what takes the memory.
		if r.URL.Path == batchPath || r.URL.Path == claimsPath {
			release := s.Guard.Acquire(&s.batches, r)
			if release == nil {
				w.Header().Set("Retry-After", "1")
				writeProblem(w, r, http.StatusServiceUnavailable, codeBusy, "too many batches are under way")
				return
			}
			defer release()
		}
		if costsUpstream(r.URL.Path) && !s.awaitTurn(r.Context(), 1) {
			w.Header().Set("Retry-After", "1")
			writeProblem(w, r, http.StatusServiceUnavailable, codeBusy, upstreamBusy)
			return
		}
		ctx, cancel := context.WithTimeout(r.Context(), requestTimeout)
		defer cancel()
		routes.ServeHTTP(w, r.WithContext(context.WithValue(ctx, requestKey{}, r)))
	})
}

// setJSONBody makes a request one of plain JSON, whatever its encoding or stated type.
func setJSONBody(r *http.Request) error {
	text, err := input.Decode(web.Body(r))
	r.Body = io.NopCloser(bytes.NewReader(text))
	r.Header["Content-Type"] = jsonType
	r.Header.Del("Accept")
	return err
}
