package api

import (
	"bytes"
	"cmp"
	"context"
	"net/http"
	"slices"

	"github.com/danielgtaylor/huma/v2"

	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/inspect"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/prover"
)

// maxBatchBytes fits 100 of the largest standard proofs.
const maxBatchBytes = 12 << 20

// outputPage is how many outputs one reply describes.
const outputPage = 50

func (s *Server) addProofRoutes(api huma.API) {
	route(api, http.MethodPost, proofsPath, "prove", "Build the proof of a payout",
		func(ctx context.Context, in *struct{ Body payout.Form }) (report.Proof, error) {
			return s.prove(ctx, s.Payouts.Begin(), in.Body)
		})
	route(api, http.MethodPost, batchPath, "proveBatch", "Build several proofs, all on one view of the chain", s.proveBatch)
	route(api, http.MethodPost, "/v1/verify", "verify", "Check a proof", s.verify)
	route(api, http.MethodGet, "/v1/payouts/{txid}/{vout}", "getPayout", "Say where a payout stands", s.payout)
	route(api, http.MethodGet, "/v1/transactions", "getTransaction", "List a transaction's outputs, with the state of each", s.transaction)
}

func (s *Server) prove(ctx context.Context, session *payout.Session, form payout.Form) (report.Proof, error) {
	query, err := form.Parse(session.Chain.Network())
	if err != nil {
		return report.Proof{}, s.counted(invalid(err))
	}
	proof, err := session.Prove(ctx, query)
	if s.counted(err) != nil {
		return proof, waiting{err, session.Chain.Tip().Height}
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

func (s *Server) proveBatch(ctx context.Context, in *struct{ Body BatchRequest }) (Batch, error) {
	// A batch counts as one request for every five proofs.
	if !s.Guard.Spend(ctx.Value(requestKey{}).(*http.Request), (len(in.Body.Requests)-1)/5) {
		problem := newProblem(http.StatusTooManyRequests, "RateLimited", "the batch is over the rate limit: wait, or make it smaller")
		problem.retryAfter = 2
		return Batch{}, problem
	}
	session, spent, batch := s.Payouts.Begin(), 0, Batch{Results: make([]BatchResult, len(in.Body.Requests))}
	for i, form := range in.Body.Requests {
		if spent > maxBatchBytes {
			batch.Results[i].Problem = newProblem(http.StatusRequestEntityTooLarge, "BodyTooLarge", "the reply is full: ask for this one again, or claim a large transaction's outputs together with \"also\"")
		} else if proof, err := s.prove(ctx, session, form); err != nil {
			batch.Results[i].Problem = problemOf(err)
		} else {
			batch.Results[i].Proof, spent = &proof, spent+len(proof.Proof)+len(proof.Calldata)
		}
	}
	return batch, nil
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

func (s *Server) verify(ctx context.Context, in *struct{ Body VerifyRequest }) (inspect.Verdict, error) {
	saved, err := report.ParseSaved(in.Body.raw)
	if err != nil {
		return inspect.Verdict{}, invalid(err)
	}
	chain := s.Payouts.Headers.Store.Chain()
	verdict, err := inspect.New(chain.Network(), chain, s.Payouts.Contracts).Check(ctx, saved)
	if err != nil {
		return verdict, waiting{err, chain.Tip().Height}
	}
	return verdict, nil
}

// Lookup holds the query parameters that help to find a transaction.
type Lookup struct {
	Height  uint32 `query:"height" doc:"Of the transaction's block, for sources that cannot find it"`
	Profile string `query:"profile" maxLength:"20" doc:"By default auto with an EVM, and standard without"`
}

func (s *Server) describe(ctx context.Context, form payout.Form, lookup Lookup, limit int) (payout.Transaction, error) {
	if s.Payouts.Contracts != nil { // the question is whether this deployment can credit it
		lookup.Profile = cmp.Or(lookup.Profile, string(prover.Auto))
	}
	if form.Profile = lookup.Profile; lookup.Height != 0 {
		form.Height = &lookup.Height
	}
	session := s.Payouts.Begin()
	query, err := form.ParseAnonymous(session.Chain.Network())
	if err != nil {
		return payout.Transaction{}, invalid(err)
	}
	tx, err := session.Describe(ctx, query, limit)
	if err != nil {
		return tx, waiting{err, session.Chain.Tip().Height}
	}
	if s.Watcher == nil {
		return tx, nil
	}
	recorded, _ := s.Watcher.DB.OpenPayoutsOf(ctx, tx.TxID) // without the database, a submitted payout shows as provable
	for i, out := range tx.Outputs {
		if out.State == payout.Provable && slices.ContainsFunc(recorded, func(p db.Record) bool { return p.Vout == out.Vout && p.State == string(payout.Submitted) }) {
			tx.Outputs[i].State = payout.Submitted
		}
	}
	return tx, nil
}

// PayoutState says where one payout stands.
type PayoutState struct {
	payout.Place
	payout.Output
}

func (s *Server) payout(ctx context.Context, in *struct {
	TxID string `path:"txid" maxLength:"200"`
	Vout uint32 `path:"vout"`
	Lookup
}) (PayoutState, error) {
	tx, err := s.describe(ctx, payout.Form{TxID: in.TxID, Vout: &in.Vout}, in.Lookup, 1)
	if err != nil {
		return PayoutState{}, err
	}
	if len(tx.Outputs) == 0 {
		problem := newProblem(http.StatusNotFound, string(prover.InvalidTxOutput), "there is no output %d: the transaction's outputs are 0 to %d", in.Vout, tx.OutputCount-1)
		problem.WaitingHelps = new(false)
		return PayoutState{}, problem
	}
	return PayoutState{tx.Place, tx.Outputs[0]}, nil
}

func (s *Server) transaction(ctx context.Context, in *struct {
	TxID    string `query:"txid" required:"true" maxLength:"2000" doc:"A txid or an explorer's link; with :VOUT, the list begins there"`
	Address string `query:"address" maxLength:"200" doc:"List only the outputs that pay it"`
	Lookup
}) (payout.Transaction, error) {
	return s.describe(ctx, payout.Form{TxID: in.TxID, Address: in.Address}, in.Lookup, outputPage)
}
