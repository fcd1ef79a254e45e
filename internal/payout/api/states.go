package api

import (
	"cmp"
	"context"
	"net/http"

	"github.com/danielgtaylor/huma/v2"

	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/prover"
)

// outputPage is how many outputs one reply describes.
const outputPage = 50

func (s *Server) addStateRoutes(api huma.API) {
	route(api, http.MethodGet, "/v1/payouts/{txid}/{vout}", "getPayout", "Say where a payout stands", s.payout)
	route(api, http.MethodGet, "/v1/transactions", "getTransaction",
		"List a transaction's outputs, with the state of each", s.transaction)
}

// Lookup holds the query parameters that help to find a transaction.
type Lookup struct {
	Height  uint32 `query:"height" doc:"Of the transaction's block, for sources that cannot find it"`
	Profile string `query:"profile" maxLength:"20" doc:"By default auto with an EVM, and standard without"`
}

// describe gives the state of up to limit outputs.
func (s *Server) describe(ctx context.Context, form payout.Form, lookup Lookup, limit int) (payout.Transaction, error) {
	form.Profile = cmp.Or(lookup.Profile, string(s.Payouts.EVM.Info().StateProfile))
	if lookup.Height != 0 {
		form.Height = &lookup.Height
	}
	view := s.Payouts.View()
	query, err := form.ParseAnonymous(view.Chain.Network())
	if err != nil {
		return payout.Transaction{}, invalid(err)
	}
	tx, err := view.Transaction(ctx, query, limit)
	if err != nil {
		return tx, refusedAt{err, view.Chain.Tip().Height}
	}
	return tx, nil
}

// PayoutState says where one payout stands.
type PayoutState struct {
	payout.Location
	payout.Output
	Note string `json:"note,omitempty" doc:"Why a lender has counted less than was paid"`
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
		problem := newProblem(http.StatusNotFound, string(prover.InvalidTxOutput),
			"there is no output %d: the transaction's outputs are 0 to %d", in.Vout, tx.OutputCount-1)
		problem.WaitingHelps = new(false)
		return PayoutState{}, problem
	}
	output := tx.Outputs[0]
	return PayoutState{tx.Location, output, s.Payouts.Shortfall(ctx, tx.Location, output)}, nil
}

func (s *Server) transaction(ctx context.Context, in *struct {
	TxID    string `query:"txid" required:"true" maxLength:"2000" doc:"A txid or an explorer's link; with :VOUT, the list begins there"`
	Address string `query:"address" maxLength:"200" doc:"List only the outputs that pay it"`
	Lookup
}) (payout.Transaction, error) {
	return s.describe(ctx, payout.Form{TxID: in.TxID, Address: in.Address}, in.Lookup, outputPage)
}
