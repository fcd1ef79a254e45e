package api

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/danielgtaylor/huma/v2"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
)

// Searches share a source's rate with headers and blocks, which they must not crowd out.
const maxSearches, maxSearchesPerClient = 4, 2

func (s *Server) addAddressRoutes(api huma.API) {
	route(api, http.MethodGet, "/v1/addresses/{address}/payouts", "listPayouts",
		"List an address's payouts, the earliest first, with the state of each", s.listPayouts)
	route(api, http.MethodPost, claimsPath, "prepareClaim",
		"Prove some payouts, and give the fewest transactions that have them credited", s.prepareClaim)
}

// PayoutPage is part of an address's payouts.
type PayoutPage struct {
	Address string `json:"address"`
	payout.List
	TipHeight   uint32 `json:"tipHeight"`
	Next        string `json:"next,omitempty" doc:"The cursor of the next page. A page may be empty and have one."`
	GasPriceWei string `json:"gasPriceWei,omitempty" doc:"The node's suggestion, if a payout has a gasEstimate"`
}

type listRequest struct {
	Address  string `path:"address" maxLength:"300"`
	Since    string `query:"since" maxLength:"40" doc:"A height, or a date such as 2025-03-31; by default a year back"`
	Cursor   string `query:"cursor" maxLength:"40" doc:"The next of the page before, in place of since"`
	Borrower string `query:"borrower" maxLength:"200" doc:"By default whoever the address is registered for"`
}

// parse returns the query, and the empty page that it will fill.
func (in *listRequest) parse(view *payout.View) (q payout.ListQuery, page PayoutPage, _ error) {
	if input.IsWallet(in.Address) && input.RefuseSecret(in.Address) == nil {
		return q, page, errors.New("this route takes one address; cairn payouts takes a whole wallet, " +
			"on your own machine")
	}
	script, err := input.BitcoinAddress(in.Address, view.Chain.Network())
	if err != nil {
		return q, page, fmt.Errorf("address: %w", err)
	}
	q.Scripts, q.WholeBlocks = bitcoin.Scripts{}, view.WholeBlocks
	q.Scripts.Add(script)
	if in.Borrower != "" {
		if q.Borrower, err = input.Address(in.Borrower); err != nil {
			return q, page, fmt.Errorf("borrower: %w", err)
		}
	}
	since, err := input.ParseSince(in.Since)
	if err != nil {
		return q, page, fmt.Errorf("since: %w", err)
	}
	var warning string
	if in.Cursor != "" {
		q.From, err = payout.ParseCursor(in.Cursor)
	} else {
		q.From.Height, warning, err = view.FirstHeight(since)
	}
	page.Address = report.ScriptName(view.Chain.Network(), script)
	page.List, page.TipHeight = view.NewList(q.From.Height), view.Chain.Tip().Height
	page.Warn(warning)
	return q, page, err
}

func (s *Server) listPayouts(ctx context.Context, in *listRequest) (PayoutPage, error) {
	view := s.Payouts.View()
	q, page, err := in.parse(view)
	if err != nil {
		return page, invalid(err)
	}
	release := s.Guard.Acquire(&s.searches, requestOf(ctx))
	if release == nil {
		problem := newProblem(http.StatusServiceUnavailable, codeBusy,
			"too many addresses are being searched: try again shortly")
		problem.retryAfter = 2
		return page, problem
	}
	defer release()
	next, err := view.Extend(ctx, &page.List, q)
	if err != nil {
		return page, err
	}
	if next != nil {
		page.Next = next.String()
	}
	// A page has cost about as many calls to the nodes as a batch of its size.
	s.upstream.ReserveN(time.Now(), min(len(page.Payouts)/5, s.upstream.Burst()))
	contracts, noEVM := view.EVM.Contracts()
	if noEVM != nil || !slices.ContainsFunc(page.Payouts, func(p payout.Listed) bool { return p.GasEstimate > 0 }) {
		return page, nil //nolint:nilerr // without an EVM there is no price
	}
	price, err := contracts.Client.GasPrice(ctx)
	page.GasPriceWei = price.String()
	return page, err
}

// ClaimList names the payouts to be credited.
type ClaimList struct {
	Payouts []ClaimedPayout `json:"payouts" minItems:"1" maxItems:"100"`
}

// ClaimedPayout names a payout as a list does.
type ClaimedPayout struct {
	_           struct{} `additionalProperties:"true"`
	TxID        string   `json:"txid" maxLength:"200"`
	Vout        uint32   `json:"vout"`
	BlockHeight *uint32  `json:"blockHeight,omitempty"`
	Borrower    string   `json:"borrower" maxLength:"200"`
}

// ClaimPlan is the transactions for a wallet to send. Any account may.
type ClaimPlan struct {
	Transactions []ClaimTransaction `json:"transactions"`
	Refused      []RefusedPayout    `json:"refused"`
	GasPriceWei  string             `json:"gasPriceWei" doc:"The node's suggestion"`
}

// ClaimTransaction is one of those.
type ClaimTransaction struct {
	To          string `json:"to"`
	Calldata    string `json:"calldata"`
	GasEstimate uint64 `json:"gasEstimate"`
	Payouts     []int  `json:"payouts" doc:"Positions in the request"`
}

// RefusedPayout is one that is in none of them.
type RefusedPayout struct {
	Payout  int      `json:"payout" doc:"Its position in the request"`
	Problem *Problem `json:"problem"`
}

func (s *Server) prepareClaim(ctx context.Context, in *struct{ Body ClaimList }) (ClaimPlan, error) {
	var requests []prover.Request
	for i, p := range in.Body.Payouts {
		form := payout.Form{TxID: p.TxID, Vout: &p.Vout, Borrower: p.Borrower, Height: p.BlockHeight}
		form.Profile = string(prover.Auto)
		query, err := form.Parse(s.network())
		same := func(r prover.Request) bool { return r.TxID == query.TxID && r.Vout == p.Vout }
		if err == nil && slices.ContainsFunc(requests, same) {
			err = errors.New("it is named twice")
		}
		if err != nil {
			return ClaimPlan{}, invalid(fmt.Errorf("payout %d: %w", i, err))
		}
		requests = append(requests, query.Request)
	}
	if err := s.payForBatch(ctx, len(requests)); err != nil {
		return ClaimPlan{}, err
	}
	plan, err := s.Payouts.View().Plan(ctx, requests)
	if err != nil {
		return ClaimPlan{}, err
	}
	claim := ClaimPlan{
		Transactions: []ClaimTransaction{}, Refused: []RefusedPayout{}, GasPriceWei: plan.GasPrice.String(),
	}
	for _, batch := range plan.Batches {
		claim.Transactions = append(claim.Transactions,
			ClaimTransaction{batch.To.Hex(), hexutil.Encode(batch.Data), batch.Gas, plan.Requests(batch)})
	}
	for i, refusal := range plan.Refusals {
		if refusal != nil {
			claim.Refused = append(claim.Refused, RefusedPayout{i, problemOf(refusal)})
		}
	}
	return claim, nil
}
