package payout

import (
	"bytes"
	"context"
	"errors"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
)

// State is where a payout stands on its way to the ledger.
type State string

// The states, in the order of a payout's life.
const (
	Unconfirmed        State = "unconfirmed"
	Confirming         State = "confirming"
	AwaitingCheckpoint State = "awaiting_checkpoint"
	Provable           State = "provable"
	Submitted          State = "submitted"
	Credited           State = "credited"
	Unprovable         State = "unprovable"
)

// StateOf returns the state that a refusal stands for. A payout whose
// borrower has yet to register is provable all the same.
func StateOf(refusal *prover.Refusal) State {
	switch {
	case refusal.Code == prover.PayoutAlreadyProcessed:
		return Credited
	case refusal.Code == prover.BorrowerNotRegistered, refusal.Code == prover.PubkeyHashMismatch:
		return Provable
	case refusal.WaitUntil == 0:
		return Unprovable
	case refusal.Code == prover.InvalidCheckpoint:
		return AwaitingCheckpoint
	}
	return Confirming
}

// Output describes one output and its state.
type Output struct {
	Vout       uint32  `json:"vout"`
	AmountSats *uint64 `json:"amountSats,omitempty" doc:"Absent while the transaction is unconfirmed"`
	Address    string  `json:"address,omitempty"`
	ScriptType string  `json:"scriptType,omitempty"`
	State      State   `json:"state" enum:"unconfirmed,confirming,awaiting_checkpoint,provable,submitted,credited,unprovable"`
	// Refusal says why there is no proof now, and whether waiting helps.
	Refusal *report.Error `json:"refusal,omitempty"`
	// The last three describe the proof that a provable output would get.
	Profile          string `json:"profile,omitempty"`
	CheckpointHeight uint32 `json:"checkpointHeight,omitempty"`
	HeaderCount      int    `json:"headerCount,omitempty"`
}

// Place says where a transaction is. All but the txid are zero while it is unconfirmed.
type Place struct {
	TxID          string `json:"txid"`
	BlockHeight   uint32 `json:"blockHeight,omitempty"`
	BlockHash     string `json:"blockHash,omitempty"`
	Confirmations uint32 `json:"confirmations"`
}

// Transaction describes a transaction and some of its outputs.
type Transaction struct {
	Place
	Size        int      `json:"size,omitempty" doc:"Bytes without witnesses"`
	OutputCount int      `json:"outputCount"`
	Outputs     []Output `json:"outputs"`
	// NextVout is where the next page begins, if there is one.
	NextVout uint32 `json:"nextVout,omitempty"`
}

// Describe lists up to limit outputs from the query's vout on; if it has a
// script, only those that pay it. An unconfirmed transaction gets one entry.
func (s *Session) Describe(ctx context.Context, q Query, limit int) (Transaction, error) {
	t := Transaction{Place: Place{TxID: q.TxID.String()}, Outputs: []Output{}}
	if err := s.settleProfile(&q); err != nil {
		return t, err
	}
	tx, block, err := s.prover.Find(ctx, s.Chain, q.Request)
	if refusal, _ := report.NewRefusal(err); errors.Is(err, prover.InsufficientConfirmations) {
		t.Outputs = append(t.Outputs, Output{Vout: q.Vout, State: Unconfirmed, Refusal: &refusal})
		return t, nil
	} else if err != nil {
		return t, err
	}
	t.Place = Place{t.TxID, block.Height, block.Hash.String(), s.Chain.Confirmations(block.Height)}
	t.Size, t.OutputCount, q.Height = tx.StrippedSize(), tx.NumOutputs(), &block.Height

	anyBorrower, first := s.prover, q.Vout
	anyBorrower.Registry = nil
	var vouts []uint32
	for vout, out := range tx.Outputs() {
		if vout < first || (q.Script != nil && !bytes.Equal(q.Script, out.Script)) {
			continue
		}
		if len(vouts) == limit {
			t.NextVout = vout
			break
		}
		o := Output{Vout: vout, AmountSats: &out.Value, Address: out.Address(s.Chain.Network().Params()), ScriptType: string(out.Type()), State: Provable}
		q.Vout = vout
		result, err := anyBorrower.Prove(ctx, s.Chain, q.Request)
		if refusal, refused := errors.AsType[*prover.Refusal](err); refused {
			described, _ := report.NewRefusal(refusal)
			o.State, o.Refusal = StateOf(refusal), &described
		} else if err != nil {
			return t, err
		} else {
			o.Profile, o.CheckpointHeight, o.HeaderCount = string(result.Proof.Profile), result.Anchor.Height, len(result.Proof.Headers)
		}
		t.Outputs, vouts = append(t.Outputs, o), append(vouts, vout)
	}
	if s.Contracts == nil {
		return t, nil
	}
	credited, err := s.Contracts.CreditedAt(ctx, "latest", q.TxID, vouts...)
	for i := range credited {
		if credited[i] {
			t.Outputs[i].State, t.Outputs[i].Refusal = Credited, nil
		}
	}
	return t, err
}

// Checkpoints returns those at the schedule's heights in a window, or with
// everyHeight at any: the published ones or, without an EVM, the due ones.
func (s *Session) Checkpoints(ctx context.Context, within checkpoint.Window, everyHeight bool) (list []checkpoint.Checkpoint, _ error) {
	if s.Contracts != nil && everyHeight {
		return s.Contracts.Checkpoints.List(ctx, within, 1)
	}
	if within.Low = s.Schedule.AtOrAbove(within.Low); s.Contracts != nil {
		return s.Contracts.Checkpoints.List(ctx, within, s.Schedule.Interval)
	}
	due, anyDue := s.Schedule.LatestDue(s.Chain.Tip().Height)
	for height := within.Low; anyDue && height <= min(due, within.High); height += s.Schedule.Interval {
		if cp, known := s.Chain.Checkpoint(height); known {
			list = append(list, cp)
		}
	}
	return list, nil
}
