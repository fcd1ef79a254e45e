package gas

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/keys/memkey"
)

// Publication returns the gas of two transactions under the default burial: one that publishes mainnet's
// checkpoint 574224 with 7 of 11 signatures, and one that finalises the checkpoint which that buries.
func (m *Meter) Publication(ctx context.Context) (uint64, error) {
	const first, measured = 574056, 574224
	_, chain, err := archive.Replay(ctx, headers.Mainnet, fixtures.Payouts())
	if err != nil {
		return 0, err
	}
	plan := deploy.Plan{
		Threshold:       7,
		Network:         headers.Mainnet,
		Schedule:        checkpoint.DefaultSchedule(),
		HistoryFrom:     new(chain.Start().Height),
		ChallengePeriod: time.Second,
		Burial:          deploy.DefaultBurial(headers.Mainnet, time.Second),
	}
	plan.Schedule.Start = first
	var members []*memkey.Key
	for range 11 {
		key, err := memkey.Generate()
		if err != nil {
			return 0, err
		}
		members = append(members, key)
		plan.Attestors = append(plan.Attestors, key.Address())
	}
	c, err := DeployCouncil(ctx, m.sender, plan)
	if err != nil {
		return 0, err
	}
	// The first checkpoints cost less or more than usual, so only the last counts.
	var total uint64
	for height := uint32(first); height <= measured && err == nil; height += plan.Schedule.Interval {
		total, err = m.publishAndFinalise(ctx, c, chain, height, members[:plan.Threshold])
	}
	return total, err
}

// publishAndFinalise returns the gas that publishes one checkpoint, and finalises any that it buries.
func (m *Meter) publishAndFinalise(
	ctx context.Context, c *council.Council, chain *headers.Chain, height uint32, signers []*memkey.Key,
) (uint64, error) {
	signed, err := attest(ctx, c, chain, height, signers)
	if err != nil {
		return 0, err
	}
	published, err := m.measure(ctx, c.Publication(signed))
	if err != nil || height < c.Start+c.Burial {
		return published.Total, err
	}
	// Any block moves the clock on by a second at least, which ends the challenge period.
	if _, err := m.sender.Send(ctx, rpc.To(common.Address{1}, nil)); err != nil {
		return 0, err
	}
	finalised, err := m.measure(ctx, c.Finalisation(height-c.Burial))
	if err != nil {
		return 0, err
	}
	return published.Total + finalised.Total, nil
}

// DeployCouncil deploys a plan, and opens its council with the same sender.
func DeployCouncil(ctx context.Context, sender *tx.Sender, plan deploy.Plan) (*council.Council, error) {
	d, err := deploy.Run(ctx, sender, plan)
	if err != nil {
		return nil, err
	}
	contracts, err := evm.Connect(ctx, sender.Client, d, plan.Network, plan.Schedule)
	if err != nil {
		return nil, err
	}
	return contracts.OpenCouncil(sender)
}

// attest returns the chain's checkpoint at a height, with its header proof and signatures.
func attest(
	ctx context.Context, c *council.Council, chain *headers.Chain, height uint32, signers []*memkey.Key,
) (checkpoint.Signed, error) {
	var signed checkpoint.Signed
	state, err := c.State(ctx)
	if err != nil {
		return signed, err
	}
	cp, ok := chain.Checkpoint(height)
	if !ok {
		return signed, fmt.Errorf("the archive has no block %d", height)
	}
	signed.Checkpoint = cp
	previous := height - state.Interval
	// The archive does not say how much work came before it, so the sum starts at its first block.
	signed.ChainWork = chain.WorkSince(chain.Start().Height, height)
	signed.HistoryRoot = state.History.Root(chain.Hash, height)
	signed.Headers = headers.AppendPacked(nil, chain.Range(previous+1, height))
	signed.Peaks = state.History.Peaks(chain.Hash, previous)
	for _, key := range signers {
		signature, err := key.Sign(ctx, state.Committee.Digest(signed.Checkpoint))
		if err != nil {
			return signed, err
		}
		signed.Signatures = append(signed.Signatures, signature)
	}
	return signed, nil
}
