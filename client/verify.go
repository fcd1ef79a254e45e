package client

import (
	"context"

	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
)

// Verdict describes a proof that passed, and says how much of it was checked.
// Unless one of the two Anchor fields is set, the proof only agrees with
// itself, and could be forged.
type Verdict struct {
	// Payout is the one that the proof's JSON names, or the first. Payouts are all.
	prover.Payout
	Payouts []prover.Payout
	Proof   *prover.Proof
	// AnchorOnBitcoin says that its checkpoint is a block of the validated chain.
	AnchorOnBitcoin bool
	// AnchorPublished says that the deployment has its checkpoint.
	AnchorPublished bool
	// Warnings says in words what was not checked.
	Warnings []string
}

// Verify checks a proof against whichever of Bitcoin and a deployment the client
// has. proof is the encoded bytes, those in hex, the JSON of [Client.Describe], or
// that of HashCredit's prover or API; what JSON says about the proof must then be true as well.
func (c *Client) Verify(ctx context.Context, proof []byte) (*Verdict, error) {
	saved, err := report.ReadSaved(proof)
	if err != nil {
		return nil, err
	}
	return c.verify(ctx, saved)
}

func (c *Client) verify(ctx context.Context, saved report.Saved) (*Verdict, error) {
	if c.closed.Load() {
		return nil, errClosed
	}
	verifier := payout.Verifier{Network: c.network, EVM: c.service.EVM}
	if c.service.Bitcoin != nil {
		view, err := c.view(ctx)
		if err != nil {
			return nil, err
		}
		verifier.Chain = view.Chain
	}
	verdict, err := verifier.Verify(ctx, saved)
	if err != nil {
		return nil, err
	}
	return (*Verdict)(&verdict), nil
}
