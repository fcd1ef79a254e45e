package evm

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/prover"
)

// Contracts is a deployment on a node that has been checked to be its own.
type Contracts struct {
	Payouts
	Checkpoints Checkpoints
	// Schedule has the council's start and interval, if there is a council.
	Schedule checkpoint.Schedule

	// Tree is the history that the checkpoints commit to, or nil.
	Tree *merkle.History

	kind    multisigKind
	charter Charter
}

// Connect checks a deployment against a node and a Bitcoin network.
func Connect(ctx context.Context, client *Client, d Deployment, network *headers.Network, schedule checkpoint.Schedule) (_ *Contracts, err error) {
	if err := d.Check(client); err != nil {
		return nil, err
	}
	// These all name their manager, under one selector.
	for _, contract := range []common.Address{d.Verifier, d.FullVerifier, d.History, d.Council} {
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
	c := &Contracts{Payouts: Payouts{client, d}, Checkpoints: Checkpoints{Client: client, Manager: d.CheckpointManager}, Schedule: schedule}
	if err := c.findCouncil(ctx); err != nil {
		return nil, err
	}
	if err := c.findHistory(ctx); err != nil {
		return nil, err
	}
	return c, c.readSchedule(ctx, network)
}

func (c *Contracts) findHistory(ctx context.Context) (err error) {
	if c.Verifier == (common.Address{}) && c.FullVerifier != (common.Address{}) { // registrations there count too
		if c.Verifier, err = Read(ctx, c.Client, c.FullVerifier, fullABI.PackKeyRegistry(), fullABI.UnpackKeyRegistry); err != nil {
			return err
		}
	}
	user := c.FullVerifier
	if c.kind == councilKind {
		user = c.Council
	}
	if user != (common.Address{}) {
		c.History, err = Read(ctx, c.Client, user, fullABI.PackHistory(), fullABI.UnpackHistory)
	}
	if err != nil || c.History == (common.Address{}) {
		return err
	}
	from, err := Read(ctx, c.Client, c.History, historyABI.PackHistoryFrom(), historyABI.UnpackHistoryFrom)
	c.Checkpoints.History, c.Tree = c.History, merkle.NewHistory(from)
	return err
}

// findCouncil takes the manager's owner for the council if the deployment names none.
func (c *Contracts) findCouncil(ctx context.Context) (err error) {
	if c.Council == (common.Address{}) {
		if c.Council, err = c.Checkpoints.Owner(ctx); err != nil {
			return err
		}
	}
	c.kind, err = kindOf(ctx, c.Client, c.Council)
	return err
}

func (c *Contracts) readSchedule(ctx context.Context, network *headers.Network) (err error) {
	if c.kind != councilKind {
		return nil
	}
	if c.charter, err = readCharter(ctx, c.Client, c.Council); err != nil {
		return err
	}
	c.Schedule.Start, c.Schedule.Interval = c.charter.Start, c.charter.Interval
	return checkNetwork(c.charter.Network, network)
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
	return &prover.Prover{Source: source, Schedule: c.Schedule, Published: c.Checkpoints, Registry: c.Registry(), History: c.Tree}
}

// Registry returns the registration and replay checks, or nil if the
// deployment has no contract to ask.
func (c *Contracts) Registry() prover.Registry {
	if cmp.Or(c.Verifier, c.FullVerifier, c.Ledger) == (common.Address{}) {
		return nil
	}
	return c.Payouts
}

// Scheduled reports whether the manager's owner publishes only at the schedule's heights.
func (c *Contracts) Scheduled() bool { return c.kind == councilKind }
