// Package evm opens a deployment: it reads the file that says where the
// contracts are, and checks it against an EVM node. The packages below it each
// do one job on that chain.
package evm

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/merkle"
)

// The bindings only pack and unpack; they hold no state.
var (
	fullABI    = contracts.NewFullSpvVerifier()
	historyABI = contracts.NewHistoryRegistry()
	councilABI = contracts.NewAttestorCouncil()
	lenderABI  = bindings.NewIHashCreditLender()
	adapterABI = bindings.NewLenderAdapter()
	policyABI  = bindings.NewPayoutPolicy()
)

// Contracts is a deployment on a node that has been checked to be its own.
type Contracts struct {
	Deployment
	ledger.Payouts
	Client      *rpc.Client
	Checkpoints council.Checkpoints
	// Schedule has the council's start and interval, if there is a council.
	Schedule checkpoint.Schedule

	// Tree is the history that the checkpoints commit to, or nil.
	Tree *merkle.History
	// BypassesAdapter says that, as of [Connect], the lender has some other verifier, which may refuse a full proof.
	BypassesAdapter bool
	// ShortProofs says that a full proof may start at a pending checkpoint, and leave out the coinbase's branch.
	ShortProofs bool

	kind    council.Kind
	charter council.Charter
}

// Connect checks a deployment against a node and a Bitcoin network, and finds the
// addresses that it leaves out. An AttestorCouncil's own start and interval replace those of schedule.
func Connect(
	ctx context.Context, client *rpc.Client, d Deployment, network *headers.Network, schedule checkpoint.Schedule,
) (*Contracts, error) {
	if err := d.Check(client); err != nil {
		return nil, err
	}
	c := &Contracts{Deployment: d, Client: client, Schedule: schedule}
	if err := c.findPolicy(ctx); err != nil {
		return nil, err
	}
	if err := c.findManager(ctx); err != nil {
		return nil, err
	}
	if err := c.findCouncil(ctx); err != nil {
		return nil, err
	}
	if err := c.findVerifier(ctx); err != nil {
		return nil, err
	}
	if err := c.findHistory(ctx); err != nil {
		return nil, err
	}
	if err := c.findShortProofs(ctx); err != nil {
		return nil, err
	}
	c.Payouts = c.OpenPayouts(client)
	err := c.readCharter(ctx, network)
	return c, err
}

// findManager checks that all the contracts use one manager, and takes that one if the deployment names none.
func (c *Contracts) findManager(ctx context.Context) error {
	// Each of these contracts has the same getter, so the council's binding serves for all.
	getter := councilABI.PackCheckpointManager()
	for _, contract := range []common.Address{c.Verifier, c.FullVerifier, c.History, c.Council} {
		if contract == (common.Address{}) {
			continue
		}
		manager, err := rpc.Read(ctx, c.Client, contract, getter, councilABI.UnpackCheckpointManager)
		switch {
		case rpc.IsRevert(err):
			// The contract is not one of Cairn's, and lacks the getter.
		case errors.Is(err, rpc.ErrNoContract) && contract == c.Council:
			// A Safe, like an account, answers an unknown call with nothing.
		case err != nil:
			return err
		case c.CheckpointManager == common.Address{}:
			c.CheckpointManager = manager
		case c.CheckpointManager != manager:
			return fmt.Errorf("the deployment's checkpointManager is %s, but its contract %s uses %s",
				c.CheckpointManager, contract, manager)
		}
	}
	if c.CheckpointManager == (common.Address{}) {
		return errors.New("the deployment file names no checkpointManager")
	}
	c.Checkpoints = council.Checkpoints{Client: c.Client, Manager: c.CheckpointManager}
	return nil
}

// findCouncil finds the council's kind. If the deployment names none, it takes whoever signs for the manager.
func (c *Contracts) findCouncil(ctx context.Context) (err error) {
	if c.Council == (common.Address{}) {
		c.Council, err = c.signer(ctx)
		if err != nil {
			return err
		}
	}
	c.kind, err = council.KindOf(ctx, c.Client, c.Council)
	return err
}

// signer returns who signs for the manager: its owner or, if that is a CheckpointChain, the chain's council.
func (c *Contracts) signer(ctx context.Context) (common.Address, error) {
	owner, err := c.Checkpoints.Owner(ctx)
	if err != nil {
		return owner, err
	}
	return council.SignerOf(ctx, c.Client, owner)
}

// findVerifier asks the full verifier for the standard one if the deployment
// names none, because a key that is registered there counts for full proofs too.
func (c *Contracts) findVerifier(ctx context.Context) (err error) {
	if c.Verifier != (common.Address{}) || c.FullVerifier == (common.Address{}) {
		return nil
	}
	c.Verifier, err = rpc.Read(ctx, c.Client, c.FullVerifier, fullABI.PackKeyRegistry(), fullABI.UnpackKeyRegistry)
	return err
}

// findHistory opens the history registry, if there is one. The registry that the
// council or the full verifier uses takes the place of the one in the deployment.
func (c *Contracts) findHistory(ctx context.Context) error {
	user := c.FullVerifier
	if c.kind == council.CouncilKind {
		user = c.Council
	}
	if user != (common.Address{}) {
		registry, err := rpc.Read(ctx, c.Client, user, fullABI.PackHistory(), fullABI.UnpackHistory)
		if err != nil {
			return err
		}
		c.History = registry
	}
	if c.History == (common.Address{}) {
		return nil
	}
	from, err := rpc.Read(ctx, c.Client, c.History, historyABI.PackHistoryFrom(), historyABI.UnpackHistoryFrom)
	if err != nil {
		return err
	}
	c.Checkpoints.History = c.History
	c.Tree = merkle.NewHistory(from)
	return nil
}

// readCharter takes an AttestorCouncil's schedule, and checks that it attests the given network.
func (c *Contracts) readCharter(ctx context.Context, network *headers.Network) error {
	if c.kind != council.CouncilKind {
		return nil
	}
	charter, err := council.ReadCharter(ctx, c.Client, c.Council)
	if err != nil {
		return err
	}
	c.charter = charter
	c.Schedule.Start = charter.Start
	c.Schedule.Interval = charter.Interval
	if err := checkNetwork(charter.Network, network); err != nil {
		return err
	}
	if limit := network.Params().PowLimitBits; charter.LimitBits != 0 && charter.LimitBits != limit {
		return fmt.Errorf("the council takes %#08x for the easiest target, and %s's is %#08x, so it would refuse "+
			"true retargets: deploy another", charter.LimitBits, network, limit)
	}
	return nil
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

// Scheduled reports whether the manager's owner publishes only at the schedule's heights.
func (c *Contracts) Scheduled() bool { return c.kind == council.CouncilKind }

// Charter returns that of the deployment's AttestorCouncil, or the zero value.
func (c *Contracts) Charter() council.Charter { return c.charter }

// Publishing returns the schedule on which attestors publish. Schedule is that on which checkpoints become final.
func (c *Contracts) Publishing() checkpoint.Schedule { return c.Schedule.Before(c.charter.Burial) }

// Warning says what the deployment's checkpoints are open to, or is empty if work decides them.
func (c *Contracts) Warning() string {
	if c.kind == council.CouncilKind {
		return c.charter.Warning()
	}
	return "no council checks headers, so checkpoints rest on the word of the manager's owner: " +
		"see cairn deploy --manager"
}

// Multisig returns the deployment's council, which may be a Safe. sender pays
// for publishing, and is nil for reading only.
func (c *Contracts) Multisig(sender *tx.Sender) (attestor.Council, error) {
	switch c.kind {
	case council.CouncilKind:
		return c.OpenCouncil(sender)
	case council.SafeKind:
		return council.OpenSafe(c.multisigConfig(sender), c.Schedule), nil
	}
	return nil, errors.New("the manager's owner is neither an AttestorCouncil nor a Safe: see cairn deploy --manager")
}

// OpenCouncil returns the deployment's AttestorCouncil. sender is nil for reading only.
func (c *Contracts) OpenCouncil(sender *tx.Sender) (*council.Council, error) {
	if c.kind != council.CouncilKind {
		return nil, errors.New("the deployment has no AttestorCouncil")
	}
	return council.Open(c.multisigConfig(sender), c.charter, c.Tree), nil
}

func (c *Contracts) multisigConfig(sender *tx.Sender) council.Config {
	return council.Config{Checkpoints: c.Checkpoints, Address: c.Council, FirstBlock: c.Block, Sender: sender}
}

// ManagerCall returns the call that the manager's owner has yet to make, if the council does not sign for it.
func (c *Contracts) ManagerCall(ctx context.Context) (*rpc.Message, error) {
	signer, err := c.signer(ctx)
	if err != nil || signer == c.Council {
		return nil, err
	}
	// A council hands over by a vote.
	if kind, err := council.KindOf(ctx, c.Client, signer); err != nil || kind == council.CouncilKind {
		return nil, err
	}
	return new(rpc.To(c.CheckpointManager, fullABI.PackTransferOwnership(c.Council))), nil
}

// CheckOwner returns why the multisig cannot publish, if it is not the one that signs for the manager.
func (c *Contracts) CheckOwner(ctx context.Context) error {
	signer, err := c.signer(ctx)
	if err != nil {
		return err
	}
	if signer != c.Council {
		return fmt.Errorf("manager %s is owned by %s, not by the council: its owner must call "+
			"transferOwnership(%s), which is for good, and which a council does with cairn council hand-over",
			c.CheckpointManager, signer, c.Council)
	}
	return nil
}
