package watcher

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/prover"
)

func (w *Watcher) dispatchPayouts(ctx context.Context, q queue) (busy bool, _ error) {
	if free, err := q.free(ctx, payoutTask{}.Kind()); !free {
		return false, err
	}
	due, err := w.DB.LeasePayouts(ctx, w.Payouts.Headers.Store.Chain().Tip().Height, w.lease(), leaseBatch)
	tasks := make([]task, len(due))
	for i, p := range due {
		tasks[i] = payoutTask{p.TxID, p.Vout}
	}
	if err := cmp.Or(err, q.push(ctx, tasks)); err != nil {
		return false, err
	}
	return len(due) > 0, nil
}

// settle takes a payout as far as it can go now. After a failure its lease brings it back.
func (w *Watcher) settle(ctx context.Context, txid string, vout uint32) error {
	p, open, err := w.DB.Open(ctx, txid, vout)
	if !open {
		return err
	}
	session := w.Payouts.Begin()
	if ref, known := session.Chain.Ref(p.BlockHeight); !known || ref.Hash.String() != p.BlockHash {
		return nil // this replica is behind, or the scanner has yet to undo the block
	}
	query := payout.Query{HasVout: true, Request: prover.Request{Vout: vout, Borrower: common.HexToAddress(p.Borrower), Height: &p.BlockHeight, Profile: prover.Auto}}
	if query.TxID, err = input.Hash(txid); err != nil {
		return err
	}
	due, err := w.advanceOne(ctx, session, query, &p)
	if err != nil {
		err = fmt.Errorf("payout %s:%d: %w", txid, vout, err)
	}
	return errors.Join(err, w.DB.Advance(ctx, p, due, w.Webhook != nil))
}

// advanceOne brings a record up to date, and says when to look at it again.
func (w *Watcher) advanceOne(ctx context.Context, session *payout.Session, query payout.Query, p *db.Record) (db.Due, error) {
	later := db.Due{At: w.lease()}
	p.Code, p.Message = "", ""
	result, err := session.Build(ctx, query)
	if err == nil {
		if p.State = string(payout.Provable); w.Sender == nil {
			return later, nil
		}
		err = w.submit(ctx, p, w.bundle(ctx, session, query, result))
	}
	refusal, refused := errors.AsType[*prover.Refusal](err)
	switch {
	case err == nil || errors.Is(err, prover.PayoutAlreadyProcessed):
		due, err := w.credited(ctx, query, p)
		if err != nil {
			p.State, due = string(payout.Submitted), later
		}
		return due, err
	case !refused || refusal.Code == prover.TxNotFound: // the block was there when it was scanned
		p.Code, p.Message = "Failed", err.Error()
		return later, err
	}
	p.Code, p.Message = string(refusal.Code), refusal.Message()
	state, due := w.heldUp(*p, refusal, session.Chain.Tip().Height)
	p.State = state
	return due, nil
}

// credited handles a payout that the ledger has. Until that is final an EVM
// reorg may undo it, and the next look then submits it again.
func (w *Watcher) credited(ctx context.Context, query payout.Query, p *db.Record) (db.Due, error) {
	contracts := w.Payouts.Contracts
	final, err := contracts.CreditedForGood(ctx, w.Confirmations, query.TxID, query.Vout)
	if p.State = string(payout.Submitted); err != nil || !final {
		return db.Due{At: time.Now().Add(w.Interval)}, err
	}
	// Anyone may have submitted it, and for whichever borrower the address was bound to.
	credit, err := contracts.CreditOf(ctx, query.TxID, query.Vout)
	switch p.State = string(payout.Credited); {
	case err != nil:
		return db.Due{}, err
	case credit.Borrower == query.Borrower:
		p.EVMTransaction = credit.TxHash.Hex()
		w.Log.Info("a payout is credited", "txid", p.TxID, "vout", p.Vout, "borrower", p.Borrower, "sats", p.AmountSats)
	case credit != ledger.Credit{}:
		p.State, p.Code, p.Message = string(payout.Unprovable), "CreditedToAnother", "it was credited to "+credit.Borrower.Hex()
	case p.EVMTransaction == "":
		p.Code, p.Message = "BorrowerUnknown", "someone else submitted it, and the ledger's recent events do not say for whom"
	}
	return db.Due{}, nil
}

// maxBundle keeps a transaction's gas near five million.
const maxBundle = 100

// bundle adds the transaction's other waiting payouts to a full proof, so that
// its bytes are paid for once. Whatever does not fit goes by itself later.
func (w *Watcher) bundle(ctx context.Context, session *payout.Session, query payout.Query, alone *prover.Result) *prover.Result {
	if alone.Proof.Profile != prover.Full {
		return alone
	}
	siblings, _ := w.DB.OpenPayoutsOf(ctx, alone.TxID.String())
	query.Profile = prover.Full
	together := query
	for _, p := range siblings {
		if query.Vout, query.Borrower = p.Vout, common.HexToAddress(p.Borrower); p.Vout == alone.Vout || len(together.Also) == maxBundle-1 {
			continue
		}
		if _, err := session.Build(ctx, query); err == nil {
			together.Also = append(together.Also, prover.Claim{Vout: query.Vout, Borrower: query.Borrower})
		}
	}
	if result, err := session.Build(ctx, together); err == nil {
		return result
	}
	return alone
}

// heldUp returns a refused payout's state, and when to look again.
func (w *Watcher) heldUp(p db.Record, refusal *prover.Refusal, tip uint32) (string, db.Due) {
	state, soon := payout.StateOf(refusal), time.Now().Add(w.Interval)
	switch {
	case state == payout.Confirming:
		return string(state), db.Due{Height: p.BlockHeight + checkpoint.Confirmations - 1, At: soon}
	case state == payout.AwaitingCheckpoint && refusal.WaitUntil <= tip+1: // it waits for the attestors, not for Bitcoin
		return string(state), db.Due{At: soon}
	case state == payout.Unprovable && !errors.Is(refusal, payout.ContractRefused):
		return string(state), db.Due{}
	}
	// A registration, a lender's own rule or a checkpoint off the schedule can change at any time.
	return string(state), db.Due{At: w.lease()}
}

// submit sends a proof, while no other replica sends anything with this key.
// The sender simulates first, so a payout that another has just submitted is not sent again.
func (w *Watcher) submit(ctx context.Context, p *db.Record, result *prover.Result) error {
	release, err := w.DB.Lock(ctx, "send-"+w.Sender.Key.Address().Hex())
	if err != nil {
		return err
	}
	defer release()
	receipt, err := w.Sender.Mine(ctx, w.Payouts.Contracts.Submit(result.Encoded))
	if err != nil {
		return payout.AsRefusal(err)
	}
	p.State, p.EVMTransaction = string(payout.Submitted), receipt.TxHash.Hex()
	return w.DB.Advance(ctx, *p, db.Due{At: w.lease()}, w.Webhook != nil)
}
