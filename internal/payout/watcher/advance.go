package watcher

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/prover"
)

// dispatchPayouts hands the payouts that are due to the queue.
func (w *Watcher) dispatchPayouts(ctx context.Context, q queue) (busy bool, _ error) {
	if empty, err := q.empty(ctx, payoutTask{}.Kind()); !empty {
		return false, err
	}
	tip := w.Payouts.Bitcoin.Store.Chain().Tip().Height
	due, err := w.DB.LeasePayouts(ctx, tip, w.lease(), leaseBatch)
	if err != nil {
		return false, err
	}
	tasks := make([]task, len(due))
	for i, p := range due {
		tasks[i] = payoutTask{p.TxID, p.Vout}
	}
	if err := q.push(ctx, tasks); err != nil {
		return false, err
	}
	return len(due) > 0, nil
}

// advance takes a payout as far as it can go now, and stores where that is.
func (w *Watcher) advance(ctx context.Context, txid string, vout uint32) error {
	record, open, err := w.DB.Open(ctx, txid, vout)
	if !open {
		return err
	}
	view := w.Payouts.View()
	if ref, known := view.Chain.Ref(record.BlockHeight); !known || ref.Hash.String() != record.BlockHash {
		return nil // this replica is behind, or the scanner has yet to undo the block
	}
	req, err := requestFor(record)
	if err != nil {
		return err
	}

	due, err := w.update(ctx, view, req, &record)
	if err != nil {
		err = fmt.Errorf("payout %s:%d: %w", txid, vout, err)
	}
	return errors.Join(err, w.DB.Advance(ctx, record, due, w.Webhook != nil))
}

func requestFor(record db.Record) (prover.Request, error) {
	txid, err := input.Hash(record.TxID)
	return prover.Request{
		TxID:     txid,
		Vout:     record.Vout,
		Borrower: common.HexToAddress(record.Borrower),
		Height:   &record.BlockHeight,
		Profile:  prover.Auto,
	}, err
}

// update submits a payout if it can, brings its record up to date, and says when to look at it again.
func (w *Watcher) update(ctx context.Context, view *payout.View, req prover.Request, p *db.Record) (db.Due, error) {
	p.Code, p.Message = "", ""
	failed := func(err error) (db.Due, error) {
		p.Code, p.Message = "Failed", err.Error()
		return db.Due{At: w.lease()}, err
	}
	facts, err := view.Facts(ctx, req)
	if err != nil {
		// The record keeps the state last known, except that confirmations can still be counted.
		if p.State == string(payout.Confirming) {
			p.State = string(payout.Facts{Confirmations: view.Chain.Confirmations(p.BlockHeight)}.State())
		}
		return failed(err)
	}
	if facts.Proof != nil && facts.Credit == payout.NoCredit && w.Sender != nil {
		if err := w.submit(ctx, view, req, p, &facts); err != nil {
			p.State = string(facts.State())
			return failed(err)
		}
	}

	state := facts.State()
	p.State = string(state)
	switch {
	case facts.CreditErr != nil:
		return failed(facts.CreditErr)
	case facts.Credit == payout.CreditFinal:
		w.recordCredit(facts, p)
	case facts.Refusal != nil && state != payout.Submitted:
		p.Code, p.Message = string(facts.Refusal.Code), facts.Refusal.Message()
	}
	return w.nextLook(facts, p.BlockHeight, view.Chain.Tip().Height), nil
}

// recordCredit notes who got a credit that is final.
func (w *Watcher) recordCredit(facts payout.Facts, p *db.Record) {
	switch {
	case facts.CreditedToAnother():
		p.Code = "CreditedToAnother"
		p.Message = "it was credited to " + facts.CreditedTo.Borrower.Hex()
	case facts.CreditedTo.Borrower == facts.Borrower:
		p.EVMTransaction = facts.CreditedTo.TxHash.Hex()
		if shortfall := facts.CreditedTo.Shortfall(p.AmountSats); shortfall != "" {
			p.Code, p.Message = "PartlyCounted", shortfall
		}
		if facts.CreditedTo.Minimum != 0 {
			p.Code = "PayoutBelowMinimum"
		}
		w.Log.Info("a payout is credited", "txid", p.TxID, "vout", p.Vout, "borrower", p.Borrower, "sats", p.AmountSats)
	case p.EVMTransaction == "":
		p.Code = "BorrowerUnknown"
		p.Message = "someone else submitted it, and the ledger's recent events do not say for whom"
	}
}

// nextLook says when a payout in the block at a height is due again. The zero value means never.
func (w *Watcher) nextLook(facts payout.Facts, height, tip uint32) db.Due {
	switch facts.State() {
	case payout.Credited:
		return db.Due{}
	case payout.Unprovable:
		if !facts.MayBeReconsidered() {
			return db.Due{}
		}
	case payout.Confirming:
		return db.Due{Height: height + checkpoint.Confirmations - 1, At: w.nextRound()}
	case payout.AwaitingCheckpoint:
		// The checkpoint is due, so it waits for the attestors and not for Bitcoin.
		if facts.Refusal.WaitUntil <= tip+1 {
			return db.Due{At: w.nextRound()}
		}
	case payout.Submitted:
		// If an EVM reorg undoes the credit, the next look submits it again.
		return db.Due{At: w.nextRound()}
	default:
	}
	// A registration, or a checkpoint off the schedule, can come at any time.
	return db.Due{At: w.lease()}
}
