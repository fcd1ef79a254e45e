package watcher

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/db"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payouts"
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
	query := payouts.Query{HasVout: true, Request: prover.Request{Vout: vout, Borrower: common.HexToAddress(p.Borrower), Height: &p.BlockHeight}}
	if query.TxID, err = input.Hash(txid); err != nil {
		return err
	}
	result, err := session.Build(ctx, query)
	if err == nil && w.Sender != nil {
		err = w.submit(ctx, &p, result)
	}
	refusal, refused := errors.AsType[*prover.Refusal](err)
	if err != nil && (!refused || refusal.Code == prover.TxNotFound) { // the block was there when it was scanned
		return fmt.Errorf("payout %s:%d: %w", txid, vout, err)
	}
	p.Code, p.Message = "", ""
	due := db.Due{At: w.lease()}
	switch {
	case !refused && w.Sender == nil:
		p.State = string(payouts.Provable)
	case !refused || refusal.Code == prover.PayoutAlreadyProcessed:
		// Until the credit is final an EVM reorg may undo it; the next look then submits again.
		final, err := w.Payouts.Contracts.CreditedForGood(ctx, w.Confirmations, query.TxID, vout)
		if err != nil {
			return err
		}
		if p.State, due.At = string(payouts.Submitted), time.Now().Add(w.Interval); final {
			p.State, due = string(payouts.Credited), db.Due{}
			w.Log.Info("a payout is credited", "txid", txid, "vout", vout, "borrower", p.Borrower, "sats", p.AmountSats)
		}
	default:
		p.Code, p.Message = string(refusal.Code), refusal.Message()
		p.State, due = w.heldUp(p, refusal, session.Chain.Tip().Height)
	}
	return w.DB.Advance(ctx, p, due, w.Webhook != nil)
}

// heldUp returns a refused payout's state, and when to look again.
func (w *Watcher) heldUp(p db.Record, refusal *prover.Refusal, tip uint32) (string, db.Due) {
	state, soon := payouts.StateOf(refusal), time.Now().Add(w.Interval)
	switch {
	case state == payouts.Confirming:
		return string(state), db.Due{Height: p.BlockHeight + checkpoint.Confirmations - 1, At: soon}
	case state == payouts.AwaitingCheckpoint && refusal.WaitUntil <= tip+1: // it waits for the attestors, not for Bitcoin
		return string(state), db.Due{At: soon}
	case state == payouts.Unprovable && !errors.Is(refusal, payouts.ContractRefused):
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
	p.State, p.Code, p.Message = string(payouts.Submitted), "", ""
	call := w.Payouts.Contracts.Submit(result.Encoded)
	if _, err := w.Sender.Client.Call(ctx, call); err != nil {
		return payouts.AsRefusal(err)
	}
	if err := w.DB.Advance(ctx, *p, db.Due{At: w.lease()}, w.Webhook != nil); err != nil {
		return err
	}
	receipt, err := w.Sender.Mine(ctx, call)
	if err == nil {
		p.EVMTransaction = receipt.TxHash.Hex()
	}
	return payouts.AsRefusal(err)
}
