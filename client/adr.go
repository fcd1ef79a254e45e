package client

import (
	"context"
	"fmt"

	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
)

// verifyForLedger verifies a proof, and returns it in a form that the ledger takes. HashCredit's API
// writes adr proofs, which lack the headers of their confirmations, so such a payout is proved afresh.
func (c *Client) verifyForLedger(ctx context.Context, proof []byte) (report.Saved, *Verdict, error) {
	saved, err := report.ReadSaved(proof)
	if err != nil {
		return saved, nil, err
	}
	verdict, err := c.verify(ctx, saved)
	if err != nil || verdict.Proof.Profile != prover.ADR {
		return saved, verdict, err
	}
	if c.service.Bitcoin == nil {
		return saved, nil, &prover.Refusal{
			Code: prover.MalformedProof,
			Reason: fmt.Sprintf("the proof is in the adr layout, which shows no confirmations and which no ledger "+
				"takes: give a Bitcoin source, or build another with "+
				"\"cairn prove %s:%d --height %d --borrower %s --profile auto\"",
				verdict.TxID, verdict.Vout, verdict.BlockHeight, verdict.Borrower),
		}
	}
	result, err := c.Prove(ctx, prover.Request{
		TxID:     verdict.TxID,
		Vout:     verdict.Vout,
		Borrower: verdict.Borrower,
		Height:   &verdict.BlockHeight,
		Profile:  prover.Auto,
	})
	if err != nil {
		return saved, nil, err
	}
	saved = report.Saved{Encoded: result.Encoded}
	verdict, err = c.verify(ctx, saved)
	return saved, verdict, err
}
