package client

import (
	"context"
	"encoding/json"
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/prover"
)

// Prove builds the proof of a payout, and verifies it. The result's Encoded is what the contracts take.
func (c *Client) Prove(ctx context.Context, req prover.Request) (*prover.Result, error) {
	if req.Borrower == (common.Address{}) {
		return nil, errors.New("the request has no Borrower: give the EVM address to be credited")
	}
	view, err := c.view(ctx)
	if err != nil {
		return nil, err
	}
	return view.Prove(ctx, payout.Query{Request: req, HasVout: true})
}

// FindOutput completes a request with the index of the one output that has a
// script, which [txparse.AddressScript] gives for an address. With a nil script
// it looks for the address that the request's borrower is registered with.
func (c *Client) FindOutput(ctx context.Context, req prover.Request, script []byte) (prover.Request, error) {
	view, err := c.view(ctx)
	if err != nil {
		return req, err
	}
	return view.FindOutput(ctx, req, script)
}

// State says where a request's payout stands in its profile, in the API's words:
// unconfirmed, confirming, awaiting_checkpoint, provable, submitted, credited or unprovable.
// Ask in [prover.Auto] to learn whether the deployment can credit it at all. If
// the request names a borrower, a payout that another has got is unprovable.
func (c *Client) State(ctx context.Context, req prover.Request) (string, error) {
	view, err := c.view(ctx)
	if err != nil {
		return "", err
	}
	facts, err := view.Facts(ctx, req)
	if err != nil {
		return "", err
	}
	if facts.CreditErr != nil {
		return "", facts.CreditErr
	}
	return string(facts.State()), nil
}

// Describe returns a proof as the JSON of "cairn prove", which is the form to
// save it in. With a deployment it has the contract run the proof, and adds the
// transaction for a wallet to send.
func (c *Client) Describe(ctx context.Context, result *prover.Result) (json.RawMessage, error) {
	if c.service.Bitcoin == nil {
		return nil, errNoBitcoin
	}
	if result == nil || result.Proof == nil {
		return nil, errors.New("there is no proof to describe")
	}
	proof, err := c.service.Describe(ctx, result)
	if err != nil {
		return nil, err
	}
	return json.Marshal(proof)
}
