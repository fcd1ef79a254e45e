package gas

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/prover"
)

const (
	// Credits is how many payouts [Meter.Credit] takes the mean of.
	Credits = 30
	// settlingCheckpoint is the first whose history gives the payouts' block its confirmations.
	settlingCheckpoint = 574224
)

// Submission is a way to have payouts credited. Each includes the one before it.
type Submission int

// The ways.
const (
	// NoPolicy uses a plain ledger.
	NoPolicy Submission = iota
	// WithPolicy uses one that takes only what is settled and within a maximum age.
	WithPolicy
	// WithPayer also shows a listed payer.
	WithPayer
	// InBatch sends all the proofs in one transaction.
	InBatch
)

// Credit measures the mean cost of a borrower's first credit, by a proof from the history.
func (m *Meter) Credit(ctx context.Context, way Submission) (Cost, error) {
	results, err := provePayers(ctx)
	if err != nil {
		return Cost{}, err
	}
	payouts, err := m.deployLedger(ctx, way, results)
	if err != nil {
		return Cost{}, fmt.Errorf("set up the measurement: %w", err)
	}
	var proofs [][]byte
	var messages []rpc.Message
	for _, result := range results {
		if way < WithPayer {
			result.Proof.Parent = nil
		}
		proofs = append(proofs, result.Proof.Encode())
		messages = append(messages, payouts.Submit(result.Proof.Encode()))
	}
	if way == InBatch {
		messages = []rpc.Message{rpc.To(payouts.Creditor(), contracts.NewPayoutLedger().PackSubmitPayouts(proofs))}
	}

	var sum Cost
	for _, msg := range messages {
		cost, err := m.measure(ctx, msg)
		if err != nil {
			return Cost{}, err
		}
		sum = Cost{sum.Execution + cost.Execution, sum.Total + cost.Total}
	}
	// A batch succeeds even if it refuses some proofs, which would make it look cheaper.
	for _, result := range results {
		if credited, err := payouts.Credited(ctx, result.Payout); !credited {
			return Cost{}, cmp.Or(err, fmt.Errorf("%s was not credited", result.TxID))
		}
	}
	return Cost{sum.Execution / Credits, sum.Total / Credits}, nil
}

// deployLedger deploys a ledger that follows no other, and that will take some proofs.
func (m *Meter) deployLedger(ctx context.Context, way Submission, results []*prover.Result) (ledger.Payouts, error) {
	anchor := results[0].Anchor
	d, err := deploy.Verifiers(ctx, m.sender, headers.Mainnet.Params().PowLimitBits, anchor.HistoryFrom)
	if err == nil && way >= WithPolicy {
		const century = 100 * 365 * 24 * time.Hour
		policy := &deploy.Policy{Accept: prover.AcceptSettled, MaxAge: new(century)}
		for _, result := range results {
			if way >= WithPayer {
				policy.Payers = append(policy.Payers, result.Payer)
			}
		}
		slices.SortFunc(policy.Payers, bytes.Compare)
		policy.Payers = slices.CompactFunc(policy.Payers, bytes.Equal)
		d.Ledger = common.Address{}
		d, err = deploy.Run(ctx, m.sender, deploy.Plan{
			Network: headers.Mainnet, Schedule: checkpoint.DefaultSchedule(),
			Existing: d, KeepCouncil: true, Policy: policy,
		})
	}
	if err != nil {
		return ledger.Payouts{}, err
	}

	payouts := d.OpenPayouts(m.sender.Client)
	checkpoints := council.Checkpoints{Manager: d.CheckpointManager, History: d.History}
	setup := []rpc.Message{checkpoints.Set(anchor.Checkpoint), checkpoints.SetRoot(anchor.Checkpoint)}
	for _, result := range results {
		setup = append(setup, payouts.SetPubkeyHash(result.Borrower, result.Borrower))
	}
	for _, msg := range setup {
		if _, err := m.sender.Send(ctx, msg); err != nil {
			return payouts, err
		}
	}
	return payouts, nil
}

// provePayers proves the first transactions of the payouts' block whose first input spends from another
// in that block, and whose first output pays a new key. The key's hash doubles as the borrower's address.
func provePayers(ctx context.Context) (results []*prover.Result, _ error) {
	blocks, chain, err := archive.Replay(ctx, headers.Mainnet, fixtures.Payouts())
	if err != nil {
		return nil, err
	}
	ref, _ := chain.Ref(payoutBlock)
	block, err := blocks.Block(ctx, ref)
	if err != nil {
		return nil, err
	}
	p := &prover.Prover{Source: blocks, History: merkle.NewHistory(chain.Start().Height)}
	seen := map[common.Address]bool{}
	for txid, child := range block.Txs() {
		spent := maps.Collect(child.Inputs())[0]
		parent, hasParent := block.Tx(spent.TxID)
		output, _ := child.Output(0)
		keyHash, hasKey := output.PubkeyHash()
		if !hasParent || !hasKey || seen[keyHash] {
			continue
		}
		seen[keyHash] = true
		result, err := p.Prove(ctx, chain, prover.Request{
			TxID: txid, Borrower: keyHash, Profile: prover.Full,
			Height: &ref.Height, Checkpoint: new(uint32(settlingCheckpoint)),
		})
		if err != nil {
			return nil, err
		}
		paidFrom, _ := parent.Output(spent.Vout)
		result.Payer, result.Proof.Parent = paidFrom.Script, &prover.Parent{RawTx: parent.Stripped()}
		if results = append(results, result); len(results) == Credits {
			return results, nil
		}
	}
	return nil, fmt.Errorf("block %d has only %d payments with a parent in it", payoutBlock, len(results))
}
