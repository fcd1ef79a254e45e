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

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"golang.org/x/time/rate"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/merkle"
)

const (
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
		s.audit(r.RemoteAddr, invalidRequest.with("%s", message))
		reply(w, status, failure(nil, invalidRequest.with("%s", message)))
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
		reply(w, http.StatusRequestEntityTooLarge, failure(nil, invalidRequest.with("the body is cut off, or over the limit of 1 MB")))
		return
	}
	var (
		calls   []json.RawMessage
		answers []*response
	)
	batch := bytes.HasPrefix(bytes.TrimSpace(body), []byte("["))
	switch {
	case !json.Valid(body):
		answers, batch = append(answers, failure(nil, parseError.with("the body is not JSON"))), false
	case !batch:
		calls = append(calls, body)
	case json.Unmarshal(body, &calls) != nil || len(calls) == 0 || len(calls) > maxCalls || !s.Guard.Spend(r, len(calls)-1):
		answers, batch, calls = append(answers, failure(nil, invalidRequest.with("a batch holds 1 to %d calls, within the rate limit", maxCalls))), false, nil
	}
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

// answer returns nil for a notification.
func (s *Server) answer(ctx context.Context, client string, call json.RawMessage) *response {
	var req request
	if json.Unmarshal(call, &req) != nil || req.Version != "2.0" {
		return failure(req.ID, invalidRequest.with(`a call is an object with "jsonrpc": "2.0" and a method`))
	}
	result, err := s.dispatch(ctx, req)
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

// accept decodes parameters, given as an object or as a list of one, and checks their domain.
func (s *Server) accept(ctx context.Context, raw json.RawMessage, params any, domain *Domain) (attestor.State, error) {
	var list []json.RawMessage
	if json.Unmarshal(raw, &list) == nil && len(list) <= 1 {
		raw = append(list, nil)[0]
	}
	if raw != nil {
		decoder := json.NewDecoder(bytes.NewReader(raw))
		decoder.DisallowUnknownFields()
		if err := decoder.Decode(params); err != nil {
			return attestor.State{}, invalidParams.with("%.200v", err)
		}
	}
	state, err := s.Council.State(ctx)
	switch c := state.Committee; {
	case err != nil:
		return state, err
	case domain.ChainID != 0 && domain.ChainID != c.ChainID, domain.Council != nil && *domain.Council != c.Council:
		return state, unknownDomain.with("this attestor serves council %s on chain %d", c.Council, c.ChainID)
	case domain.Network != "" && domain.Network != s.Network.String():
		return state, mismatchOrigin.with("this attestor follows Bitcoin %s", s.Network)
	case domain.ConfigHash != nil && *domain.ConfigHash != c.ConfigHash():
		return state, unknownDomain.with("the council's config_hash is %s", c.ConfigHash())
	}
	return state, nil
}

func (s *Server) validators(ctx context.Context, raw json.RawMessage) (any, error) {
	var domain Domain
	state, err := s.accept(ctx, raw, &domain, &domain)
	c := state.Committee
	return Validators{Domain{c.ChainID, &c.Council, s.Network.String(), new(c.ConfigHash())}, c.Attestors, c.Threshold, state.Next, s.Attestor.String()}, err
}

func (s *Server) signatures(ctx context.Context, raw json.RawMessage) (any, error) {
	var params signaturesParams
	if _, err := s.accept(ctx, raw, &params, &params.Domain); err != nil {
		return nil, err
	}
	if params.From == nil || params.To == nil || *params.From > *params.To {
		return nil, invalidParams.with("give from_height and a to_height that is not below it")
	}
	list, err := s.Attestor.Signatures(ctx, checkpoint.Window{Low: *params.From, High: *params.To})
	result := signaturesResult{Signed: make([]wireSigned, len(list))}
	for i, signed := range list {
		result.Signed[i] = toWire(signed)
	}
	return result, err
}

func (s *Server) process(ctx context.Context, raw json.RawMessage) (any, error) {
	var params processParams
	state, err := s.accept(ctx, raw, &params, &params.Domain)
	if err != nil {
		return nil, err
	}
	signed, malformed := params.parse()
	if malformed != nil {
		return nil, malformed
	}
	if p := params.HistoryProof; p != nil {
		if state.History == nil {
			return nil, invalidProof.with("this multisig keeps no history")
		}
		if err := merkle.VerifyHistory(signed.HistoryRoot, state.History.First(), signed.Height, p.Height, chainhash.Hash(p.BlockHash), p.Path); err != nil {
			return nil, invalidProof.with("%v", err)
		}
	}
	done, err := s.Attestor.Process(ctx, signed)
	result := processResult{Height: signed.Height, Signers: append([]common.Address{}, done.Signers...), Transaction: done.TxHash}
	result.AlreadyPublished = done.TxHash == common.Hash{}
	return result, err
}
