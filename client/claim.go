package client

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/prover"
)

// Claim is the transactions that have a list's payouts credited.
type Claim struct {
	// Payouts are those that the list calls claimable, in its order.
	Payouts      []ClaimedPayout
	Transactions []ClaimTransaction
	// GasPrice is what the node suggested for a unit of gas, in wei.
	GasPrice *big.Int

	plan *payout.Plan
}

// ClaimedPayout is a payout of a [Claim].
type ClaimedPayout struct {
	ListedPayout
	// Err says why it is in no transaction or, once those are sent, why it was not credited.
	Err error
	// Transaction is the one that credited it, and Note says if a lender counted less than was paid.
	Transaction common.Hash
	Note        string
}

// ClaimTransaction is a transaction of a [Claim].
type ClaimTransaction struct {
	// Payouts holds positions in the claim's list.
	Payouts     []int
	GasEstimate uint64
	// Hash and GasUsed are zero until it is final.
	Hash    common.Hash
	GasUsed uint64
}

// PlanClaim proves each payout of a list that can be credited now, and packs the proofs into as few
// transactions as fit. It sends nothing. To leave a payout out, such as dust, remove it from the list.
func (c *Client) PlanClaim(ctx context.Context, list *PayoutList) (*Claim, error) {
	if list == nil {
		return nil, errors.New("there is no list to claim from")
	}
	view, err := c.view(ctx)
	if err != nil {
		return nil, err
	}
	claim := &Claim{}
	var requests []prover.Request
	for _, listed := range list.Payouts {
		if !listed.Claimable() {
			continue
		}
		request, err := listed.Request()
		if err != nil {
			return nil, err
		}
		requests, claim.Payouts = append(requests, request), append(claim.Payouts, ClaimedPayout{ListedPayout: listed})
	}
	if claim.plan, err = view.Plan(ctx, requests); errors.Is(err, payout.ErrNoEVM) {
		return nil, fmt.Errorf("%w to claim on: set Config.EVM and Config.Deployment", err)
	} else if err != nil {
		return nil, err
	}
	claim.GasPrice = claim.plan.GasPrice
	for i, refusal := range claim.plan.Refusals {
		claim.Payouts[i].Err = refusal
	}
	for _, batch := range claim.plan.Batches {
		transaction := ClaimTransaction{Payouts: claim.plan.Requests(batch), GasEstimate: batch.Gas}
		claim.Transactions = append(claim.Transactions, transaction)
	}
	return claim, nil
}

// Claim sends the transactions of a plan that have not been sent, waits until they are final, and writes
// each payout's outcome into the plan. With an error, nothing has been sent. No payout is credited twice.
func (c *Client) Claim(ctx context.Context, claim *Claim, payer Signer) error {
	contracts, err := c.creditor(payer)
	if err != nil {
		return err
	}
	if claim == nil || claim.plan == nil {
		return errors.New("the claim is not one that PlanClaim has made")
	}
	for i, batch := range claim.plan.Batches {
		transaction := &claim.Transactions[i]
		if transaction.Hash != (common.Hash{}) {
			continue
		}
		mined, errs := c.send(ctx, contracts, batch, claim.plan.Proofs, payer)
		if mined != nil {
			transaction.Hash, transaction.GasUsed = mined.TxHash, uint64(mined.GasUsed)
		}
		for j, err := range errs {
			for _, position := range claim.plan.Covers[batch.First+j] {
				p := &claim.Payouts[position]
				if p.Err = err; err == nil {
					request, _ := p.Request() // it has been read before
					p.State, p.Transaction = payout.Credited, mined.TxHash
					p.Note = contracts.CreditIn(mined.Logs, request.TxID, p.Vout).Shortfall(p.AmountSats)
				}
			}
		}
	}
	return nil
}
