package client

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/keys/memkey"
	"github.com/cairn-spv/cairn/internal/payout"
)

// Signer is the EVM account that pays for gas. It need not be the borrower's.
type Signer interface {
	Address() common.Address
	// Sign signs a digest as it is, with no prefix.
	Sign(ctx context.Context, digest common.Hash) (checkpoint.Signature, error)
}

// NewSigner returns a [Signer] for a key in memory.
func NewSigner(key *ecdsa.PrivateKey) Signer { return memkey.New(key) }

// Receipt describes a credit that is final. Its Warnings say if a lender counted less than was paid.
type Receipt struct {
	Verdict
	Transaction common.Hash
	// GasUsed is that of the whole transaction, which may have held other proofs.
	GasUsed uint64
}

// Submit verifies a proof, in any form that [Client.Verify] takes, sends it to
// the ledger or the lender, and waits until the credit is final. The payer's
// account must send nothing else meanwhile, except through this client.
//
// After an error that is no refusal, the transaction may still be mined. To
// call Submit again is safe: no payout is credited twice.
func (c *Client) Submit(ctx context.Context, proof []byte, payer Signer) (*Receipt, error) {
	outcomes, err := c.SubmitAll(ctx, [][]byte{proof}, payer)
	if err != nil {
		return nil, err
	}
	return outcomes[0].Receipt, outcomes[0].Err
}

// Outcome is what [Client.Submit] would have returned for one of several proofs.
type Outcome struct {
	Receipt *Receipt
	Err     error
}

// SubmitAll is [Client.Submit] for several proofs, in as few transactions as fit. It returns an outcome
// for each, and one that is bad or spent does not spoil the rest. With an error, nothing has been sent.
func (c *Client) SubmitAll(ctx context.Context, proofs [][]byte, payer Signer) ([]Outcome, error) {
	contracts, err := c.creditor(payer)
	if err != nil {
		return nil, err
	}

	outcomes := make([]Outcome, len(proofs))
	var encoded [][]byte
	var sent []*Outcome
	for i, proof := range proofs {
		saved, verdict, err := c.verifyForLedger(ctx, proof)
		if outcomes[i].Err = err; err == nil {
			outcomes[i].Receipt = &Receipt{Verdict: *verdict}
			encoded, sent = append(encoded, saved.Encoded), append(sent, &outcomes[i])
		}
	}
	batches, err := contracts.Priced(ctx, encoded)
	if err != nil {
		return nil, err
	}
	for _, batch := range batches {
		mined, errs := c.send(ctx, contracts, batch, encoded, payer)
		for i, outcome := range sent[batch.First:][:batch.Count] {
			if errs[i] != nil {
				*outcome = Outcome{Err: errs[i]}
			} else {
				outcome.Receipt.complete(mined, contracts.Payouts)
			}
		}
	}
	return outcomes, nil
}

// creditor returns the deployment, if a payer can send proofs to it.
func (c *Client) creditor(payer Signer) (*evm.Contracts, error) {
	contracts, err := c.service.EVM.Contracts()
	switch {
	case err != nil:
		return nil, fmt.Errorf("%w to submit to: set Config.EVM and Config.Deployment", err)
	case contracts.Creditor() == common.Address{}:
		return nil, payout.ErrNoCreditor
	case payer == nil:
		return nil, errors.New("there is no key to pay for gas")
	}
	return contracts, nil
}

// send sends one batch of some proofs. It returns an error or nil for each in the batch,
// and the receipt if it is final.
func (c *Client) send(
	ctx context.Context, contracts *evm.Contracts, batch ledger.Batch, proofs [][]byte, payer Signer,
) (*tx.Receipt, []error) {
	mined, err := c.senderFor(payer).Send(ctx, batch.Message)
	if err != nil {
		return nil, contracts.ExplainEach(ctx, err, proofs[batch.First:][:batch.Count])
	}
	refusals := batch.Refusals(mined.Logs)
	for i, refusal := range refusals {
		refusals[i] = contracts.Explain(ctx, refusal)
	}
	return mined, refusals
}

// complete adds what a mined transaction says of the receipt's payout.
func (r *Receipt) complete(mined *tx.Receipt, contracts ledger.Payouts) {
	r.Transaction, r.GasUsed = mined.TxHash, uint64(mined.GasUsed)
	if shortfall := contracts.CreditIn(mined.Logs, r.TxID, r.Vout).Shortfall(r.Output.Value); shortfall != "" {
		r.Warnings = append(r.Warnings, shortfall)
	}
}

func (c *Client) senderFor(payer Signer) *tx.Sender {
	policy := tx.Policy{
		MaxFee:        c.config.MaxFee,
		Legacy:        c.config.LegacyFees,
		BumpAfter:     c.config.BumpAfter,
		Confirmations: c.config.EVMConfirmations,
		Log:           c.config.Log,
	}
	sender, _ := c.senders.LoadOrStore(payer.Address(), &tx.Sender{Client: c.node, Key: payer, Policy: policy})
	return sender.(*tx.Sender)
}
