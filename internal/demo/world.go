// Package demo runs the whole of Cairn in one process: real mainnet data, the
// real contracts on go-ethereum, and three attestors.
package demo

import (
	"context"
	"errors"
	"os"
	"path/filepath"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/demo/devchain"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/keys/memkey"
	"github.com/cairn-spv/cairn/internal/payout"
)

const (
	committeeSize = 3
	threshold     = 2
)

// Caveat says how the demo's deployment differs from one for real use.
const Caveat = "This demo's burial is 0: a checkpoint needs no blocks on top of it, " +
	"so it is final at once and rests on the signers' word."

// World is a deployment whose committee has published all that is due.
type World struct {
	EVM   *devchain.Chain
	Owner *tx.Sender
	*evm.Contracts
	Headers   *bitcoin.Service
	Plan      deploy.Plan
	Published []attestor.Publication
}

// Start builds the world. Its keys are random and die with it.
func Start(ctx context.Context) (*World, error) {
	all := make([]*memkey.Key, 1+committeeSize)
	addresses := make([]common.Address, len(all))
	for i := range all {
		key, err := memkey.Generate()
		if err != nil {
			return nil, err
		}
		all[i], addresses[i] = key, key.Address()
	}
	chain, err := devchain.Start(ctx, addresses...)
	if err != nil {
		return nil, err
	}
	w := &World{EVM: chain, Owner: &tx.Sender{Client: chain.Client, Key: all[0]}}
	w.Plan = deploy.Plan{
		Attestors: addresses[1:],
		Threshold: threshold,
		Network:   headers.Mainnet,
		Schedule:  checkpoint.DefaultSchedule(),
	}
	if err := w.deploy(ctx); err != nil {
		return nil, errors.Join(err, w.Close())
	}
	if err := w.attest(ctx, all[1:]); err != nil {
		return nil, errors.Join(err, w.Close())
	}
	return w, nil
}

func (w *World) deploy(ctx context.Context) (err error) {
	if w.Headers, err = bitcoin.Replay(ctx, headers.Mainnet, fixtures.Payouts()); err != nil {
		return err
	}
	w.Plan.Schedule.Start = w.Plan.Schedule.AtOrAbove(w.Headers.Store.Chain().Start().Height)
	deployment, err := deploy.Run(ctx, w.Owner, w.Plan)
	if err != nil {
		return err
	}
	w.Contracts, err = evm.Connect(ctx, w.EVM.Client, deployment, headers.Mainnet, w.Plan.Schedule)
	return err
}

// attest starts one attestor per key, each with headers that it validated
// itself, and has the one whose turn it is run its job.
func (w *World) attest(ctx context.Context, members []*memkey.Key) error {
	journals, err := os.MkdirTemp("", "cairn-demo")
	if err != nil {
		return err
	}
	defer os.RemoveAll(journals)
	var peers []attestor.Peer
	// Each attestor gets those before it as peers, so the one whose turn it is must come last.
	turn := int(w.Plan.Schedule.Start/w.Plan.Schedule.Interval) % len(members)
	for i := range members {
		key := members[(turn+1+i)%len(members)]
		journal, err := attestor.OpenJournal(filepath.Join(journals, key.Address().Hex()))
		if err != nil {
			return err
		}
		defer journal.Close()
		member, err := w.newAttestor(ctx, key, journal, peers)
		if err != nil {
			return err
		}
		peers = append(peers, member)
		if len(peers) == len(members) {
			report, err := member.Run(ctx)
			w.Published = report.Published
			return err
		}
	}
	return nil
}

func (w *World) newAttestor(
	ctx context.Context,
	key *memkey.Key,
	journal *attestor.Journal,
	peers []attestor.Peer,
) (*attestor.Attestor, error) {
	service, err := bitcoin.Replay(ctx, headers.Mainnet, fixtures.Payouts())
	if err != nil {
		return nil, err
	}
	council, err := w.Multisig(&tx.Sender{Client: w.Client, Key: key})
	if err != nil {
		return nil, err
	}
	return attestor.New(
		attestor.Config{Headers: service.Syncer, Council: council, Signer: key, Journal: journal, Peers: peers},
	)
}

// Service returns both of the world's chains.
func (w *World) Service() *payout.Service {
	return &payout.Service{Bitcoin: w.Headers, EVM: payout.Online(w.Contracts, 0)}
}

// Close stops the EVM.
func (w *World) Close() error { return w.EVM.Close() }
