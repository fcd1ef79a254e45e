package gas

import (
	"context"
	"fmt"
	"time"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/keys/memkey"
)

// committee is a council of 11 under the default rules, with the 7 who sign.
type committee struct {
	*council.Council
	deployment evm.Deployment
	plan       deploy.Plan
	signers    []*memkey.Key
}

// deployCommittee deploys all the contracts, for a chain's history and a first checkpoint.
func (m *Meter) deployCommittee(ctx context.Context, chain *headers.Chain, first uint32) (*committee, error) {
	c := &committee{plan: deploy.Plan{
		Threshold:       7,
		Network:         chain.Network(),
		Schedule:        checkpoint.DefaultSchedule(),
		HistoryFrom:     new(chain.Start().Height),
		ChallengePeriod: time.Second,
		Burial:          deploy.DefaultBurial(chain.Network(), time.Second),
	}}
	c.plan.Schedule.Start = first
	for range 11 {
		key, err := memkey.Generate()
		if err != nil {
			return nil, err
		}
		c.signers, c.plan.Attestors = append(c.signers, key), append(c.plan.Attestors, key.Address())
	}
	c.signers = c.signers[:c.plan.Threshold]
	var err error
	c.Council, c.deployment, err = DeployCouncil(ctx, m.sender, c.plan)
	return c, err
}

// publishAndFinalise returns the charge for publishing one checkpoint, and for finalising any that it buries.
func (m *Meter) publishAndFinalise(
	ctx context.Context, c *committee, chain *headers.Chain, height uint32,
) (Bill, error) {
	signed, err := attest(ctx, c.Council, chain, height, c.signers)
	if err != nil {
		return Bill{}, err
	}
	published, err := m.bill(ctx, c.Publication(signed))
	if err != nil || height < c.Start+c.Burial {
		return published, err
	}
	// Any block moves the clock on by a second at least, which ends the challenge period.
	m.chain.Mine(1)
	finalised, err := m.bill(ctx, c.Finalisation(height-c.Burial))
	return Bill{published.Gas + finalised.Gas, published.Creditcoin + finalised.Creditcoin}, err
}

// DeployCouncil deploys a plan, and opens its council with the same sender.
func DeployCouncil(ctx context.Context, sender *tx.Sender, plan deploy.Plan) (*council.Council, evm.Deployment, error) {
	d, err := deploy.Run(ctx, sender, plan)
	if err != nil {
		return nil, d, err
	}
	contracts, err := evm.Connect(ctx, sender.Client, d, plan.Network, plan.Schedule)
	if err != nil {
		return nil, d, err
	}
	c, err := contracts.OpenCouncil(sender)
	return c, d, err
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
