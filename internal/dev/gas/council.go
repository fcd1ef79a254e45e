package gas

import (
	"context"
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
	"github.com/cairn-spv/cairn/internal/keys"
)

// Publication returns the gas of two transactions: one that publishes mainnet's checkpoint
// 574224 with 7 of 11 signatures, and one that finalises it after its challenge period.
func (m *Meter) Publication(ctx context.Context) (total uint64, _ error) {
	_, chain, err := archive.Replay(ctx, headers.Mainnet, fixtures.Payouts())
	if err != nil {
		return 0, err
	}
	const first, measured = 574182, 574224
	plan := deploy.Plan{Threshold: 7, Network: headers.Mainnet, Schedule: checkpoint.DefaultSchedule(), HistoryFrom: new(chain.Start().Height), ChallengePeriod: time.Second}
	plan.Schedule.Start, plan.Attestors = first, make([]common.Address, 11)
	members := make([]*keys.Key, len(plan.Attestors))
	for i := range members {
		if members[i], err = keys.Generate(); err != nil {
			return 0, err
		}
		plan.Attestors[i] = members[i].Address()
	}
	council, err := DeployCouncil(ctx, m.sender, plan)
	if err != nil {
		return 0, err
	}
	for _, height := range []uint32{first, measured} {
		signed, err := attest(ctx, council, chain, height, members[:plan.Threshold])
		if err != nil {
			return 0, err
		}
		published, err := m.measure(ctx, council.Publication(signed))
		if err != nil {
			return 0, err
		}
		// Any block moves the clock on by a second at least.
		if _, err := m.sender.Send(ctx, rpc.To(common.Address{1}, nil)); err != nil {
			return 0, err
		}
		finalised, err := m.measure(ctx, council.Finalisation(height))
		if err != nil {
			return 0, err
		}
		total = published.Total + finalised.Total
	}
	return total, nil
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

func attest(ctx context.Context, council *council.Council, chain *headers.Chain, height uint32, signers []*keys.Key) (signed checkpoint.Signed, _ error) {
	state, err := council.State(ctx)
	if err != nil {
		return signed, err
	}
	signed.Checkpoint, _ = chain.Checkpoint(height)
	last := height - state.Interval
	// The archive does not say how much work came before it, and the contract skips the sum where that is unknown.
	signed.ChainWork, signed.HistoryRoot = chain.WorkSince(chain.Start().Height, height), state.History.Root(chain.Hash, height)
	signed.Headers, signed.Peaks = headers.AppendPacked(nil, chain.Range(last+1, height)), state.History.Peaks(chain.Hash, last)
	for _, key := range signers {
		signature, err := key.Sign(ctx, state.Committee.Digest(signed.Checkpoint))
		if err != nil {
			return signed, err
		}
		signed.Signatures = append(signed.Signatures, signature)
	}
	return signed, nil
}
