package evm

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/prover"
)

// Contracts is a deployment on a node that has been checked to be its own.
type Contracts struct {
	Payouts
	Checkpoints Checkpoints
	// Schedule has the council's start and interval, if there is a council.
	Schedule checkpoint.Schedule

	kind multisigKind
}

// Connect checks a deployment against a node and a Bitcoin network.
func Connect(ctx context.Context, client *Client, d Deployment, network *headers.Network, schedule checkpoint.Schedule) (_ *Contracts, err error) {
	if err := d.Check(client); err != nil {
		return nil, err
	}
	// The verifier and the council both name their manager, under one selector.
	for _, contract := range []common.Address{d.Verifier, d.Council} {
		if contract == (common.Address{}) {
			continue
		}
		manager, err := Read(ctx, client, contract, councilABI.PackCheckpointManager(), councilABI.UnpackCheckpointManager)
		switch {
		case errors.As(err, new(*Revert)), errors.Is(err, ErrNoContract) && contract == d.Council: // a Safe, or not one of Cairn's
		case err != nil:
			return nil, err
		case d.CheckpointManager == common.Address{}:
			d.CheckpointManager = manager
		case d.CheckpointManager != manager:
			return nil, fmt.Errorf("the deployment's checkpointManager is %s, but its contract %s uses %s", d.CheckpointManager, contract, manager)
		}
	}
	if d.CheckpointManager == (common.Address{}) {
		return nil, errors.New("the deployment file names no checkpointManager")
	}
	c := &Contracts{Payouts: Payouts{client, d}, Checkpoints: Checkpoints{client, d.CheckpointManager}, Schedule: schedule}
	return c, c.findCouncil(ctx, network)
}

// findCouncil takes the manager's owner for the council if the deployment names none.
func (c *Contracts) findCouncil(ctx context.Context, network *headers.Network) (err error) {
	if c.Council == (common.Address{}) {
		if c.Council, err = c.Checkpoints.Owner(ctx); err != nil {
			return err
		}
	}
	if c.kind, err = kindOf(ctx, c.Client, c.Council); err != nil || c.kind != councilKind {
		return err
	}
	council, _ := c.Multisig(nil)
	state, err := council.State(ctx)
	if err != nil {
		return err
	}
	c.Schedule.Start, c.Schedule.Interval = state.Start, state.Interval
	return checkNetwork(state.Committee.Network, network)
}

func checkNetwork(genesis chainhash.Hash, network *headers.Network) error {
	switch theirs := headers.NetworkOf(genesis); theirs {
	case network:
		return nil
	case nil:
		return fmt.Errorf("the council attests an unknown Bitcoin network, with genesis %s", genesis)
	default:
		return fmt.Errorf("the council attests Bitcoin %s, not %s: see --network", theirs, network)
	}
}

// Prover returns a prover that anchors at the published checkpoints and checks
// registration and replay.
func (c *Contracts) Prover(source prover.Source) *prover.Prover {
	return &prover.Prover{Source: source, Schedule: c.Schedule, Published: c.Checkpoints, Registry: c.Registry()}
}

// Registry returns the registration and replay checks, or nil if the
// deployment has no contract to ask.
func (c *Contracts) Registry() prover.Registry {
	if c.Verifier == (common.Address{}) && c.Ledger == (common.Address{}) {
		return nil
	}
	return c.Payouts
}

// Scheduled reports whether the manager's owner publishes only at the schedule's heights.
func (c *Contracts) Scheduled() bool { return c.kind == councilKind }
