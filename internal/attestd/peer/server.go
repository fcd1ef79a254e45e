package peer

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"log/slog"
	"net/http"
	"time"

	"golang.org/x/time/rate"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/web"
)

const (
	// maxCalls is the most calls in one JSON-RPC batch.
	maxCalls = 16
	// callTimeout ends a request before the listener's own limit does. A
	// publication that is still under way is found by the next call.
	callTimeout = 100 * time.Second
)

// Server answers for one attestor.
type Server struct {
	Attestor *attestor.Attestor
	Council  attestor.Council
	Network  *headers.Network
	Guard    *web.Guard
	// Audit gets the refusals that do not reach the attestor, at most ten a second. It may be nil.
	Audit *slog.Logger

	auditRate *rate.Limiter
}

func (s *Server) audit(client string, err *Error) {
	if s.Audit != nil && s.auditRate.Allow() {
		s.Audit.Warn("refused", "action", "request", "client", client, "reason", err.Error())
	}
}

// Handler serves [Path].
func (s *Server) Handler() http.Handler {
	s.auditRate = rate.NewLimiter(10, 10)
	s.Guard.Refuse = func(w http.ResponseWriter, r *http.Request, status int, _, message string) {
		err := invalidRequest.with("%s", message)
		s.audit(r.RemoteAddr, err)
		reply(w, status, failure(nil, err))
	}
	return s.Guard.Wrap(http.HandlerFunc(s.serve), func(*http.Request) bool { return true })
}

func failure(id json.RawMessage, err *Error) *response {
	return &response{Version: "2.0", ID: id, Error: err}
}

func reply(w http.ResponseWriter, status int, body any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(body) // the client has gone
}

func (s *Server) serve(w http.ResponseWriter, r *http.Request) {
	ctx, cancel := context.WithTimeout(r.Context(), callTimeout)
	defer cancel()
	body, err := io.ReadAll(r.Body)
	if err != nil {
		tooLarge := invalidRequest.with("the body is cut off, or over the limit of 1 MB")
		reply(w, http.StatusRequestEntityTooLarge, failure(nil, tooLarge))
		return
	}
	calls, batch, malformed := s.splitCalls(r, body)
	if malformed != nil {
		reply(w, http.StatusOK, failure(nil, malformed))
		return
	}
	var answers []*response
	for _, call := range calls {
		if answer := s.answer(ctx, r.RemoteAddr, call); answer != nil {
			answers = append(answers, answer)
		}
	}
	switch {
	case len(answers) == 0:
		w.WriteHeader(http.StatusNoContent)
	case batch:
		reply(w, http.StatusOK, answers)
	default:
		reply(w, http.StatusOK, answers[0])
	}
}

// splitCalls returns the calls in a request's body, and whether they came as a batch.
func (s *Server) splitCalls(r *http.Request, body []byte) (calls []json.RawMessage, batch bool, _ *Error) {
	if !json.Valid(body) {
		return nil, false, parseError.with("the body is not JSON")
	}
	if !bytes.HasPrefix(bytes.TrimSpace(body), []byte("[")) {
		return []json.RawMessage{body}, false, nil
	}
	wellFormed := json.Unmarshal(body, &calls) == nil && len(calls) > 0 && len(calls) <= maxCalls
	// Every call counts against the rate limit. The guard has charged for the first already.
	if !wellFormed || !s.Guard.Allow(r, len(calls)-1) {
		return nil, false, invalidRequest.with("a batch holds 1 to %d calls, within the rate limit", maxCalls)
	}
	return calls, true, nil
}

// answer carries out one call. It returns nil for a notification, which is a call without an id.
func (s *Server) answer(ctx context.Context, client string, call json.RawMessage) *response {
	var req request
	if json.Unmarshal(call, &req) != nil || req.Version != "2.0" {
		return failure(req.ID, invalidRequest.with(`a call is an object with "jsonrpc": "2.0" and a method`))
	}
	result, err := s.dispatch(ctx, req)
	// The attestor logs its own refusals, so only the server's are logged here.
	if own, ok := errors.AsType[*Error](err); ok {
		s.audit(client, own)
	}
	switch {
	case req.ID == nil:
		return nil
	case err != nil:
		return failure(req.ID, classify(err))
	}
	return &response{Version: "2.0", ID: req.ID, Result: result}
}

// classify gives an error its JSON-RPC code and name.
func classify(err error) *Error {
	if known, ok := errors.AsType[*Error](err); ok {
		return known
	}
	kind := unavailable
	switch {
	case errors.Is(err, attestor.ErrHalted):
	case errors.Is(err, checkpoint.ErrInvalidSignature):
		kind = invalidSignature
	case errors.Is(err, checkpoint.ErrInsufficientQuorum):
		kind = insufficientQuorum
	case errors.Is(err, attestor.ErrOffChain):
		kind = invalidProof
	case errors.Is(err, attestor.ErrOutOfOrder):
		kind = invalidParams
	}
	return kind.with("%v", err)
}

func (s *Server) dispatch(ctx context.Context, req request) (any, error) {
	switch req.Method {
	case methodValidators:
		return s.validators(ctx, req.Params)
	case methodSignatures:
		return s.signatures(ctx, req.Params)
	case methodProcess:
		return s.process(ctx, req.Params)
	}
	return nil, methodNotFound.with("the methods are %s, %s and %s", methodValidators, methodSignatures, methodProcess)
}
