package watcher

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/prover"
)

// maxOutputsPerProof keeps a transaction's gas near five million.
const maxOutputsPerProof = 100

// submit sends a payout's proof to the ledger, and adds the outcome to its facts.
func (w *Watcher) submit(
	ctx context.Context, view *payout.View, req prover.Request, p *db.Record, facts *payout.Facts,
) error {
	contracts, err := view.EVM.Contracts()
	if err != nil {
		return err
	}
	proof := facts.Proof
	if contracts.Lender == (common.Address{}) { // a lender takes one output in each proof
		proof = w.withSiblings(ctx, view, req, proof)
	}
	receipt, err := w.mine(ctx, contracts.Submit(proof.Encoded))
	if refusal, refused := errors.AsType[*prover.Refusal](contracts.Explain(ctx, err)); refused {
		facts.Proof, facts.Refusal, facts.RefusedOnChain = nil, refusal, true
		return nil
	} else if err != nil {
		return err
	}

	// The transaction is stored at once, so that it outlives a crash and has an event of its own.
	facts.Credit = payout.CreditMined
	p.State = string(facts.State())
	p.EVMTransaction = receipt.TxHash.Hex()
	if err := w.DB.Advance(ctx, *p, db.Due{At: w.lease()}, w.Webhook != nil); err != nil {
		return err
	}
	// On some chains it is final already.
	updated := []payout.Facts{*facts}
	output := ledger.Outputs{TxID: req.TxID, Height: p.BlockHeight, Vouts: []uint32{req.Vout}}
	err = view.ReadCredits(ctx, output, updated)
	*facts = updated[0]
	return err
}

// mine sends a message while no other replica sends anything with this key. The
// sender simulates first, so a payout that another has just submitted is not sent again.
func (w *Watcher) mine(ctx context.Context, msg rpc.Message) (*tx.Receipt, error) {
	release, err := w.DB.Lock(ctx, "send-"+w.Sender.Key.Address().Hex())
	if err != nil {
		return nil, err
	}
	defer release()
	return w.Sender.Mine(ctx, msg)
}

// withSiblings adds the transaction's other waiting payouts to a full proof, so
// that its bytes are paid for once. That only saves gas: whatever fails or does
// not fit here goes by itself later.
func (w *Watcher) withSiblings(
	ctx context.Context, view *payout.View, req prover.Request, alone *prover.Result,
) *prover.Result {
	if alone.Proof.Profile != prover.Full {
		return alone
	}
	req.Profile = prover.Full
	together := payout.Query{Request: req, HasVout: true}
	siblings, _ := w.DB.OpenPayoutsOf(ctx, req.TxID.String())
	for _, p := range siblings {
		if p.Vout == req.Vout || 1+len(together.Also) == maxOutputsPerProof {
			continue
		}
		sibling := payout.Query{Request: req, HasVout: true}
		sibling.Vout = p.Vout
		sibling.Borrower = common.HexToAddress(p.Borrower)
		if _, err := view.Prove(ctx, sibling); err == nil {
			together.Also = append(together.Also, prover.Claim{Vout: sibling.Vout, Borrower: sibling.Borrower})
		}
	}
	if result, err := view.Prove(ctx, together); err == nil {
		return result
	}
	return alone
}
