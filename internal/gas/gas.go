// Package gas measures what the contracts cost on real mainnet data, under
// Cancun rules, from the receipts of real transactions.
package gas

import (
	"bytes"
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/params"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/devchain"
	"github.com/cairn-spv/cairn/internal/keys"
	"github.com/cairn-spv/cairn/internal/source"
	"github.com/cairn-spv/cairn/prover"
)

// The measured payout is output 1 of a 261-byte transaction, 12 levels deep.
const (
	payoutTx    = "0786af85619c0db9131bb95db52b605e133fe961f2c62c72e2568f40690bbdb7"
	payoutVout  = 1
	payoutBlock = 574200
)

// Cost is the gas of one transaction, in which all storage starts cold.
type Cost struct {
	// Execution leaves out the 21,000 base and the calldata.
	Execution uint64
	Total     uint64
}

// Meter is an EVM to measure on.
type Meter struct {
	chain  *devchain.Chain
	sender *evm.Sender
}

// NewMeter starts an EVM.
func NewMeter(ctx context.Context) (*Meter, error) {
	key, err := keys.Generate()
	if err != nil {
		return nil, err
	}
	chain, err := devchain.Start(ctx, key.Address())
	if err != nil {
		return nil, err
	}
	return &Meter{chain, &evm.Sender{Client: chain.Client, Key: key}}, nil
}

// Close stops the EVM.
func (m *Meter) Close() error { return m.chain.Close() }

func (m *Meter) measure(ctx context.Context, msg evm.Message) (Cost, error) {
	receipt, err := m.sender.Send(ctx, msg)
	if err != nil {
		return Cost{}, err
	}
	zeros := uint64(bytes.Count(msg.Data, []byte{0}))
	intrinsic := params.TxGas + zeros*params.TxDataZeroGas + (uint64(len(msg.Data))-zeros)*params.TxDataNonZeroGasEIP2028
	return Cost{Execution: uint64(receipt.GasUsed) - intrinsic, Total: uint64(receipt.GasUsed)}, nil
}

// standardProof builds the measured payout's proof with a number of headers.
func standardProof(ctx context.Context, headerCount uint32) (*prover.Result, error) {
	archive, chain, err := source.Replay(ctx, headers.Mainnet, fixtures.Payouts())
	txid, badID := chainhash.NewHashFromStr(payoutTx)
	if err := errors.Join(err, badID); err != nil {
		return nil, err
	}
	p := prover.Prover{Source: archive}
	return p.Prove(ctx, chain, prover.Request{
		TxID: *txid, Vout: payoutVout, Borrower: [20]byte(bytes.Repeat([]byte{0x11}, 20)), Checkpoint: new(payoutBlock + 5 - headerCount),
	})
}

// Standard measures verifyPayout on a standard proof with a number of headers.
func (m *Meter) Standard(ctx context.Context, headerCount uint32) (Cost, error) {
	result, err := standardProof(ctx, headerCount)
	if err != nil {
		return Cost{}, err
	}
	d, err := evm.DeployVerifiers(ctx, m.sender)
	if err != nil {
		return Cost{}, err
	}
	payouts := evm.Payouts{Client: m.chain.Client, Deployment: d}
	keyHash, _ := result.Output.PubkeyHash()
	for _, setup := range []evm.Message{evm.Checkpoints{Manager: d.CheckpointManager}.Set(result.Anchor), payouts.SetPubkeyHash(result.Borrower, keyHash)} {
		if _, err := m.sender.Send(ctx, setup); err != nil {
			return Cost{}, fmt.Errorf("set up the measurement: %w", err)
		}
	}
	return m.measure(ctx, payouts.Verify(result.Encoded))
}
