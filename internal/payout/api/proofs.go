package api

import (
	"bytes"
	"context"
	"net/http"

	"github.com/danielgtaylor/huma/v2"

	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
)

// maxBatchBytes fits 100 of the largest standard proofs.
const maxBatchBytes = 12 << 20

func (s *Server) addProofRoutes(api huma.API) {
	route(api, http.MethodPost, proofsPath, "prove", "Build the proof of a payout", s.prove)
	route(api, http.MethodPost, batchPath, "proveBatch", "Build several proofs, all on one view of the chain",
		s.proveBatch)
	route(api, http.MethodPost, verifyPath, "verify", "Check a proof", s.verify)

	// The schema describes Cairn's own form, and report.ParseSaved checks a body of any form.
	verify := api.OpenAPI().Paths[verifyPath].Post
	verify.SkipValidateBody = true
	verify.Description = `It also takes the JSON of HashCredit's prover, and of its API, which have no "proof".`
}

func (s *Server) prove(ctx context.Context, in *struct{ Body payout.Form }) (report.Proof, error) {
	return s.proveOn(ctx, s.Payouts.View(), in.Body)
}

func (s *Server) proveOn(ctx context.Context, view *payout.View, form payout.Form) (proof report.Proof, err error) {
	defer func() { s.count(err) }()
	query, err := form.Parse(view.Chain.Network())
	if err != nil {
		return proof, invalid(err)
	}
	result, err := view.Prove(ctx, query)
	if err != nil {
		return proof, refusedAt{err, view.Chain.Tip().Height}
	}
	if proof, err = view.Describe(ctx, result); err != nil {
		return proof, refusedAt{err, view.Chain.Tip().Height}
	}
	return proof, nil
}

// BatchRequest asks for several proofs.
type BatchRequest struct {
	Requests []payout.Form `json:"requests" minItems:"1" maxItems:"100"`
}

// BatchResult holds a proof or a problem.
type BatchResult struct {
	Proof   *report.Proof `json:"proof,omitempty"`
	Problem *Problem      `json:"problem,omitempty"`
}

// Batch has one result per request, in order.
type Batch struct {
	Results []BatchResult `json:"results"`
}

// payForBatch counts some proofs against the rate limits: as one request for every five,
// of which the first is paid for.
func (s *Server) payForBatch(ctx context.Context, proofs int) error {
	var problem *Problem
	switch further := (proofs - 1) / 5; {
	case !s.Guard.Allow(requestOf(ctx), further):
		problem = newProblem(http.StatusTooManyRequests, "RateLimited",
			"the batch is over the rate limit: wait, or make it smaller")
	case !s.awaitTurn(ctx, further):
		problem = newProblem(http.StatusServiceUnavailable, codeBusy, upstreamBusy)
	default:
		return nil
	}
	problem.retryAfter = 2
	return problem
}

func (s *Server) proveBatch(ctx context.Context, in *struct{ Body BatchRequest }) (Batch, error) {
	if err := s.payForBatch(ctx, len(in.Body.Requests)); err != nil {
		return Batch{}, err
	}
	view := s.Payouts.View()
	results := make([]BatchResult, len(in.Body.Requests))
	replyBytes := 0
	for i, form := range in.Body.Requests {
		if replyBytes > maxBatchBytes {
			results[i].Problem = newProblem(http.StatusRequestEntityTooLarge, "BodyTooLarge",
				`the reply is full: ask for this one again, `+
					`or claim a large transaction's outputs together with "also"`)
			continue
		}
		proof, err := s.proveOn(ctx, view, form)
		if err != nil {
			results[i].Problem = problemOf(err)
			continue
		}
		results[i].Proof = &proof
		replyBytes += len(proof.Proof) + len(proof.Calldata)
	}
	return Batch{results}, nil
}

// VerifyRequest is a proof, alone or within the JSON that described it.
type VerifyRequest struct {
	_     struct{} `additionalProperties:"true"`
	Proof string   `json:"proof" doc:"In hex. Any other field of a proof's JSON is compared with what the proof shows."`
	raw   []byte
}

// UnmarshalJSON keeps the whole text, with its claims.
func (r *VerifyRequest) UnmarshalJSON(text []byte) error {
	r.raw = bytes.Clone(text)
	return nil
}

func (s *Server) verify(ctx context.Context, in *struct{ Body VerifyRequest }) (report.Verdict, error) {
	saved, err := report.ParseSaved(in.Body.raw)
	if err != nil {
		return report.Verdict{}, invalid(err)
	}
	chain := s.Payouts.Bitcoin.Store.Chain()
	verifier := payout.Verifier{Network: chain.Network(), Chain: chain, EVM: s.Payouts.EVM}
	verdict, err := verifier.Verify(ctx, saved)
	if err != nil {
		return report.Verdict{}, refusedAt{err, chain.Tip().Height}
	}
	return verdict.Report(chain.Network()), nil
}
