package client

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/keys/memkey"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
)

// Signer is the EVM account that pays for gas. It need not be the borrower's.
type Signer interface {
	Address() common.Address
	// Sign signs a digest as it is, with no prefix.
	Sign(ctx context.Context, digest common.Hash) (checkpoint.Signature, error)
}

// NewSigner returns a [Signer] for a key in memory.
func NewSigner(key *ecdsa.PrivateKey) Signer { return memkey.New(key) }

// Receipt describes a credit that is final.
type Receipt struct {
	Verdict
	Transaction common.Hash
	GasUsed     uint64
}

// Submit verifies a proof, in any form that [Client.Verify] takes, sends it to
// the ledger, and waits until the credit is final. The payer's account must
// send nothing else meanwhile, except through this client.
//
// After an error that is no refusal, the transaction may still be mined. To
// call Submit again is safe: no payout is credited twice.
func (c *Client) Submit(ctx context.Context, proof []byte, payer Signer) (*Receipt, error) {
	contracts, err := c.service.EVM.Contracts()
	switch {
	case err != nil:
		return nil, fmt.Errorf("%w to submit to: set Config.EVM and Config.Deployment", err)
	case contracts.Ledger == common.Address{}:
		return nil, errors.New("the deployment file names no ledger")
	case payer == nil:
		return nil, errors.New("there is no key to pay for gas")
	}
	saved, err := report.ReadSaved(proof)
	if err != nil {
		return nil, err
	}
	saved, verdict, err := c.verifyForLedger(ctx, saved)
	if err != nil {
		return nil, err
	}

	receipt, err := c.senderFor(payer).Send(ctx, contracts.Submit(saved.Encoded))
	if err != nil {
		return nil, payout.AsRefusal(err)
	}
	return &Receipt{Verdict: *verdict, Transaction: receipt.TxHash, GasUsed: uint64(receipt.GasUsed)}, nil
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
