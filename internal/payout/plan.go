package payout

import (
	"context"
	"errors"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/prover"
)

// MaxJoined bounds the outputs that are given to [View.Join], and so one proof's gas.
const MaxJoined = 100

// ErrNoCreditor means that a deployment has no contract to send proofs to.
var ErrNoCreditor = errors.New("the deployment file names no ledger, and no lender")

// Plan is the transactions that have some payouts credited.
type Plan struct {
	Batches []ledger.Batch
	// Proofs are those that the batches count through. Covers holds, for each, the positions of its requests.
	Proofs [][]byte
	Covers [][]int
	// Refusals has, for each request, why it is in no batch that would pass, or nil.
	Refusals []error
	// GasPrice is the node's suggestion, in wei.
	GasPrice *big.Int
}

// Requests returns the positions of the requests in a batch.
func (p *Plan) Requests(batch ledger.Batch) (positions []int) {
	for _, covered := range p.Covers[batch.First:][:batch.Count] {
		positions = append(positions, covered...)
	}
	return positions
}

// Plan proves some payouts, and packs them into as few transactions as fit.
// Requests for one Bitcoin transaction share a proof, if they follow each other.
func (v *View) Plan(ctx context.Context, requests []prover.Request) (*Plan, error) {
	contracts, err := v.EVM.Contracts()
	if err != nil {
		return nil, err
	} else if contracts.Creditor() == (common.Address{}) {
		return nil, ErrNoCreditor
	}
	plan := &Plan{Refusals: make([]error, len(requests))}
	var proofs []*prover.Result
	var positions []int
	for i, req := range requests {
		switch proof, err := v.prover.Prove(ctx, v.Chain, req); {
		case err == nil:
			proofs, positions = append(proofs, proof), append(positions, i)
		case errors.As(err, new(*prover.Refusal)):
			plan.Refusals[i] = err
		default:
			return nil, err
		}
		if len(proofs) > 0 && (i == len(requests)-1 || requests[i+1].TxID != req.TxID || len(proofs) == MaxJoined) {
			plan.add(v.Join(ctx, proofs), proofs, positions)
			proofs, positions = nil, nil
		}
	}

	batches, err := contracts.Priced(ctx, plan.Proofs)
	if err != nil {
		return nil, err
	}
	for _, batch := range batches {
		if batch.Refusal == nil {
			plan.Batches = append(plan.Batches, batch)
			continue
		}
		for i, refusal := range contracts.ExplainEach(ctx, batch.Refusal, plan.Proofs[batch.First:][:batch.Count]) {
			for _, position := range plan.Covers[batch.First+i] {
				plan.Refusals[position] = refusal
			}
		}
	}
	plan.GasPrice, err = contracts.Client.GasPrice(ctx)
	return plan, err
}

// add takes the joined proof of some requests or, if that is nil, their own.
func (p *Plan) add(joined *prover.Result, proofs []*prover.Result, positions []int) {
	if joined != nil {
		p.Proofs, p.Covers = append(p.Proofs, joined.Encoded), append(p.Covers, positions)
		return
	}
	for i, proof := range proofs {
		p.Proofs, p.Covers = append(p.Proofs, proof.Encoded), append(p.Covers, positions[i:i+1])
	}
}
