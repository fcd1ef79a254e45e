package payout

import (
	"bytes"
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
)

// Output describes one output and its state.
type Output struct {
	Vout       uint32  `json:"vout"`
	AmountSats *uint64 `json:"amountSats,omitempty" doc:"Absent while the transaction is unconfirmed"`
	Address    string  `json:"address,omitempty"`
	ScriptType string  `json:"scriptType,omitempty"`
	State      State   `json:"state"`
	// Refusal says what holds the payout up, and whether waiting helps.
	Refusal *report.Error `json:"refusal,omitempty"`
	Profile string        `json:"profile,omitempty" doc:"The profile that the state is for: ask for the proof in this one"`
	// The last two describe the proof, if there can be one now.
	CheckpointHeight uint32 `json:"checkpointHeight,omitempty"`
	HeaderCount      int    `json:"headerCount,omitempty"`
}

// setState fills in all that follows from the facts of a profile.
func (o *Output) setState(facts Facts, profile prover.Profile) {
	o.State = facts.State()
	o.Profile = string(profile)
	if facts.Proof != nil {
		o.Profile = string(facts.Proof.Proof.Profile) // the one that auto has picked
		o.CheckpointHeight = facts.Proof.Anchor.Height
		o.HeaderCount = len(facts.Proof.Proof.Headers)
	}
	if facts.Refusal != nil && facts.Credit == NoCredit {
		o.Refusal = new(report.NewRefusal(facts.Refusal))
	}
	if facts.CreditErr != nil {
		o.Refusal = &report.Error{Code: report.CodeFailed, Message: facts.CreditErr.Error()}
	}
}

// Shortfall says why a lender has counted less than an output's value, or is empty.
// It searches the lender's events, so it is for one output and not for a list.
func (s *Service) Shortfall(ctx context.Context, tx Location, o Output) string {
	taken := o.State == Submitted || o.State == Credited
	if !taken || s.EVM.Info().Deployment.Lender == (common.Address{}) {
		return ""
	}
	txid, err := input.Hash(tx.TxID)
	var credit ledger.Credit
	if err == nil {
		credit, err = s.EVM.CreditOf(ctx, txid, o.Vout)
	}
	if err != nil {
		return "the lender's events, which say how much counted, could not be read: " + err.Error()
	}
	return credit.Shortfall(*o.AmountSats)
}

// Location says where a transaction is. All but the txid are zero while it is unconfirmed.
type Location struct {
	TxID          string `json:"txid"`
	BlockHeight   uint32 `json:"blockHeight,omitempty"`
	BlockHash     string `json:"blockHash,omitempty"`
	Confirmations uint32 `json:"confirmations"`
}

// Transaction describes a transaction and some of its outputs.
type Transaction struct {
	Location
	Size        int      `json:"size,omitempty" doc:"Bytes without witnesses"`
	OutputCount int      `json:"outputCount"`
	Outputs     []Output `json:"outputs"`
	// NextVout is where the next page begins, if there is one.
	NextVout uint32 `json:"nextVout,omitempty"`
}

// Transaction lists up to limit outputs from the query's vout on; if it has a
// script, only those that pay it. An unconfirmed transaction gets one entry.
func (v *View) Transaction(ctx context.Context, q Query, limit int) (Transaction, error) {
	t := Transaction{Location: Location{TxID: q.TxID.String()}, Outputs: []Output{}}
	tx, block, err := v.prover.Find(ctx, v.Chain, q.Request)
	if errors.Is(err, prover.InsufficientConfirmations) {
		t.Outputs = []Output{{Vout: q.Vout}}
		t.Outputs[0].setState(unconfirmed(err), q.Profile)
		return t, nil
	} else if err != nil {
		return t, err
	}
	t.BlockHeight = block.Height
	t.BlockHash = block.Hash.String()
	t.Confirmations = v.Chain.Confirmations(block.Height)
	t.Size = tx.StrippedSize()
	t.OutputCount = tx.NumOutputs()

	var vouts []uint32
	for vout, out := range tx.Outputs() {
		if vout < q.Vout || (q.Script != nil && !bytes.Equal(q.Script, out.Script)) {
			continue
		}
		if len(vouts) == limit {
			t.NextVout = vout
			break
		}
		vouts = append(vouts, vout)
		t.Outputs = append(t.Outputs, Output{
			Vout:       vout,
			AmountSats: &out.Value,
			Address:    out.Address(v.Chain.Network().Params()),
			ScriptType: string(out.Type()),
		})
	}
	facts, err := v.factsOf(ctx, q.Request, block, vouts...)
	for i := range facts {
		t.Outputs[i].setState(facts[i], q.Profile)
	}
	return t, err
}
