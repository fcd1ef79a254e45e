// Package gas measures what the contracts cost on real mainnet data, under
// Cancun rules, from the receipts of real transactions.
package gas

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"

	"github.com/ethereum/go-ethereum/params"
	gethrpc "github.com/ethereum/go-ethereum/rpc"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/demo/devchain"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/keys/memkey"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/prover"
)

// The measured payout is output 1 of a 261-byte transaction, 12 levels deep.
const (
	payoutTx    = testkit.SegwitTx
	payoutVout  = 1
	payoutBlock = 574200
)

// lastConfirmation is the block that gives the measured payout its sixth confirmation.
const lastConfirmation = payoutBlock + 5

// Cost is the gas of one transaction, in which all storage starts cold.
type Cost struct {
	// Execution leaves out the 21,000 base and the calldata.
	Execution uint64
	// Total is what the sender is charged for.
	Total uint64
}

// Meter is an EVM to measure on.
type Meter struct {
	chain  *devchain.Chain
	sender *tx.Sender
	// node serves the methods that Cairn's own client has no use for.
	node *gethrpc.Client
}

// NewMeter starts an EVM.
func NewMeter(ctx context.Context) (*Meter, error) {
	key, err := memkey.Generate()
	if err != nil {
		return nil, err
	}
	chain, err := devchain.Start(ctx, key.Address())
	if err != nil {
		return nil, err
	}
	server, err := chain.Server("eth")
	if err != nil {
		return nil, errors.Join(err, chain.Close())
	}
	return &Meter{chain, &tx.Sender{Client: chain.Client, Key: key}, gethrpc.DialInProc(server)}, nil
}

// Close stops the EVM.
func (m *Meter) Close() error {
	m.node.Close()
	return m.chain.Close()
}

func (m *Meter) measure(ctx context.Context, msg rpc.Message) (Cost, error) {
	receipt, err := m.sender.Send(ctx, msg)
	if err != nil {
		return Cost{}, err
	}
	total := uint64(receipt.GasUsed)
	return Cost{Execution: total - intrinsicGas(msg.Data), Total: total}, nil
}

// intrinsicGas is what a call costs before any code runs.
func intrinsicGas(data []byte) uint64 {
	zeros := uint64(bytes.Count(data, []byte{0}))
	others := uint64(len(data)) - zeros
	return params.TxGas + zeros*params.TxDataZeroGas + others*params.TxDataNonZeroGasEIP2028
}

// prove builds a proof from an archive.
func prove(ctx context.Context, files fs.FS, txid string, request prover.Request) (*prover.Result, error) {
	blocks, chain, err := archive.Replay(ctx, headers.Mainnet, files)
	if err != nil {
		return nil, err
	}
	request.TxID, err = input.Hash(txid)
	if err != nil {
		return nil, err
	}
	request.Borrower = testkit.Borrower()
	p := &prover.Prover{Source: blocks, History: merkle.NewHistory(chain.Start().Height), TakesUnpinned: true}
	return p.Prove(ctx, chain, request)
}

// verify measures verifyPayout on contracts of its own.
func (m *Meter) verify(ctx context.Context, result *prover.Result) (Cost, error) {
	d, err := deploy.Verifiers(ctx, m.sender, headers.Mainnet.Params().PowLimitBits, result.Anchor.HistoryFrom)
	if err != nil {
		return Cost{}, err
	}
	payouts := d.OpenPayouts(m.sender.Client)
	checkpoints := council.Checkpoints{Manager: d.CheckpointManager, History: d.History}

	register := payouts.SetScript(result.Borrower, result.Output.Script)
	if keyHash, hasKey := result.Output.PubkeyHash(); hasKey {
		register = payouts.SetPubkeyHash(result.Borrower, keyHash)
	}
	anchor := result.Anchor.Checkpoint
	setup := []rpc.Message{checkpoints.Set(anchor), checkpoints.SetRoot(anchor), register}
	for _, msg := range setup {
		if _, err := m.sender.Send(ctx, msg); err != nil {
			return Cost{}, fmt.Errorf("set up the measurement: %w", err)
		}
	}
	return m.measure(ctx, payouts.Verify(result.Proof.Encode()))
}

// Chain measures a proof with a number of headers.
func (m *Meter) Chain(ctx context.Context, profile prover.Profile, headerCount uint32) (Cost, error) {
	request := prover.Request{Vout: payoutVout, Profile: profile, Checkpoint: new(lastConfirmation - headerCount)}
	result, err := prove(ctx, fixtures.Payouts(), payoutTx, request)
	if err != nil {
		return Cost{}, err
	}
	return m.verify(ctx, result)
}

// LargeBatch measures the last of the 1,464 outputs of a 48,871-byte
// transaction. files is the archive that holds block 832918.
func (m *Meter) LargeBatch(ctx context.Context, files fs.FS) (Cost, error) {
	const txid = "38ddc016ca3e1411de509ee539d89125740fbade893c51526bb47e1e04584a19"
	result, err := prove(ctx, files, txid, prover.Request{Vout: 1463, Profile: prover.Full})
	if err != nil {
		return Cost{}, err
	}
	return m.verify(ctx, result)
}
