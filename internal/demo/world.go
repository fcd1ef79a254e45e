// Package demo runs the whole of Cairn in one process: real mainnet data, the
// real contracts on go-ethereum, and three attestors.
package demo

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/devchain"
	"github.com/cairn-spv/cairn/internal/keys"
	"github.com/cairn-spv/cairn/internal/source"
	"github.com/cairn-spv/cairn/prover"
)

const (
	committeeSize = 3
	threshold     = 2
)

// World is a deployment whose committee has published all that is due.
type World struct {
	EVM       *devchain.Chain
	Owner     *evm.Sender
	Payouts   evm.Payouts
	Headers   *headers.Store
	Prover    *prover.Prover
	Plan      evm.Plan
	Published []attestor.Publication
}

// Start builds the world. Its keys are random and die with it.
func Start(ctx context.Context) (*World, error) {
	all := make([]*keys.Key, 1+committeeSize)
	addresses := make([]common.Address, len(all))
	for i := range all {
		key, err := keys.Generate()
		if err != nil {
			return nil, err
		}
		all[i], addresses[i] = key, key.Address()
	}
	chain, err := devchain.Start(ctx, addresses...)
	if err != nil {
		return nil, err
	}
	w := &World{EVM: chain, Owner: &evm.Sender{Client: chain.Client, Key: all[0]}}
	w.Plan = evm.Plan{Attestors: addresses[1:], Threshold: threshold, Network: headers.Mainnet.GenesisHash(), Schedule: checkpoint.DefaultSchedule()}
	if err := w.deploy(ctx); err != nil {
		return nil, errors.Join(err, w.Close())
	}
	if err := w.attest(ctx, all[1:]); err != nil {
		return nil, errors.Join(err, w.Close())
	}
	return w, nil
}

func (w *World) deploy(ctx context.Context) error {
	archive, chain, err := source.Replay(ctx, headers.Mainnet, fixtures.Payouts())
	if err != nil {
		return err
	}
	w.Headers = headers.NewStore(chain)
	w.Plan.Schedule.Start = w.Plan.Schedule.AtOrAbove(chain.Start().Height)
	deployment, err := evm.Deploy(ctx, w.Owner, w.Plan)
	w.Payouts = evm.Payouts{Client: w.EVM.Client, Deployment: deployment}
	w.Prover = &prover.Prover{
		Source: archive, Schedule: w.Plan.Schedule, Registry: w.Payouts,
		Published: evm.Checkpoints{Client: w.EVM.Client, Manager: deployment.CheckpointManager},
	}
	return err
}

// attest starts one attestor per key, each with headers that it validated
// itself, and has the first run its job.
func (w *World) attest(ctx context.Context, members []*keys.Key) error {
	var first *attestor.Attestor
	for _, key := range members {
		_, chain, err := source.Replay(ctx, headers.Mainnet, fixtures.Payouts())
		if err != nil {
			return err
		}
		council := evm.Council{Client: w.EVM.Client, Address: w.Payouts.Council, Sender: &evm.Sender{Client: w.EVM.Client, Key: key}}
		a := &attestor.Attestor{Headers: headers.NewStore(chain), Council: council, Signer: key, Depth: w.Plan.Schedule.Depth}
		if first == nil {
			first = a
		} else {
			first.Peers = append(first.Peers, a)
		}
	}
	published, err := first.Run(ctx)
	w.Published = published
	return err
}

// Close stops the EVM.
func (w *World) Close() error { return w.EVM.Close() }
