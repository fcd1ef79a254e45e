// Package deploy deploys the contracts and wires them together.
package deploy

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
)

// The bindings only pack and unpack; they hold no state.
var (
	managerABI  = contracts.NewCheckpointManager()
	verifierABI = contracts.NewBtcSpvVerifier()
	ledgerABI   = contracts.NewPayoutLedger()
	fullABI     = contracts.NewFullSpvVerifier()
	historyABI  = contracts.NewHistoryRegistry()
	councilABI  = contracts.NewAttestorCouncil()
)

// The terms of a challenge.
const (
	DefaultChallengePeriod = 30 * time.Minute
	DefaultBond            = 100
	maxChallengePeriod     = 7 * 24 * time.Hour
)

// Plan describes a council to deploy.
type Plan struct {
	Attestors []common.Address
	Threshold int
	Network   *headers.Network
	Schedule  checkpoint.Schedule
	// HistoryFrom is the first block of the history. Nil means the first checkpoint.
	HistoryFrom *uint32
	// ChallengePeriod is 0 for none.
	ChallengePeriod time.Duration
	// Bond is what a challenge costs an outsider, in wei. Nil means [DefaultBond] coins.
	Bond *big.Int
	// Pausers is how many attestors can pause. 0 means 3, or as many as a quorum can spare if that is fewer.
	Pausers int
	// Existing lists contracts to keep: a manager to take over, or those of a run that failed half-way.
	Existing evm.Deployment
}

// Validate finds what the contracts would refuse, before any gas is spent.
func (p Plan) Validate() error {
	if p.historyFrom() > p.Schedule.Start {
		return fmt.Errorf("the history must begin at or before the first checkpoint, %d", p.Schedule.Start)
	}
	if p.ChallengePeriod < 0 || p.ChallengePeriod > maxChallengePeriod || p.ChallengePeriod%time.Second != 0 {
		return fmt.Errorf("the challenge period must be whole seconds, from 0 to %s", maxChallengePeriod)
	}
	if p.Bond != nil && p.Bond.Sign() <= 0 {
		return errors.New("the bond must be above 0")
	}
	if majority := len(p.Attestors)/2 + 1; p.Pausers < 0 || p.Pausers > majority {
		return fmt.Errorf("a pause must take from 1 to %d attestors, a majority", majority)
	}
	return errors.Join(checkpoint.Committee{Attestors: p.Attestors, Threshold: p.Threshold}.Validate(), p.Schedule.Validate())
}

func (p Plan) historyFrom() uint32 { return *cmp.Or(p.HistoryFrom, &p.Schedule.Start) }

// fits checks the contracts that are kept. A manager that is handed to the wrong council is lost for good.
func (p Plan) fits(ctx context.Context, client *rpc.Client) error {
	kept := p.Existing
	if kept.CheckpointManager == (common.Address{}) {
		if kept != (evm.Deployment{ChainID: kept.ChainID, Block: kept.Block}) {
			return errors.New("the contracts to keep must include their checkpointManager")
		}
		return nil
	}
	c, err := evm.Connect(ctx, client, kept, p.Network, p.Schedule)
	if err != nil {
		return err
	}
	if c.Tree != nil && p.HistoryFrom != nil && *p.HistoryFrom != c.Tree.First() {
		return fmt.Errorf("the deployment's history begins at %d, and that cannot change", c.Tree.First())
	}
	if kept.Council == (common.Address{}) {
		next, err := c.Checkpoints.Next(ctx)
		if next > p.Schedule.Start {
			return fmt.Errorf("the manager has a checkpoint at %d, so the council must start above it: %d leaves no gap", next-1, p.Schedule.AtOrAbove(next))
		}
		return err
	}
	council, err := c.Multisig(nil)
	if err != nil {
		return err
	}
	state, err := council.State(ctx)
	if err == nil && (!slices.Equal(state.Committee.Attestors, p.Attestors) || state.Committee.Threshold != p.Threshold || c.Schedule != p.Schedule) {
		err = fmt.Errorf("the deployment already has council %s, with other attestors, threshold or schedule: to replace it, add --successor and a new --out", kept.Council)
	}
	return err
}

// deployer runs steps until one fails.
type deployer struct {
	sender *tx.Sender
	out    evm.Deployment
	last   *tx.Receipt
	err    error
}

func newDeployer(ctx context.Context, sender *tx.Sender, existing evm.Deployment) *deployer {
	d := &deployer{sender: sender, out: existing, err: existing.Check(sender.Client)}
	if d.out.ChainID = sender.Client.ChainID(); d.err == nil && existing.CheckpointManager == (common.Address{}) {
		d.out.Block, d.err = sender.Client.Head(ctx)
	}
	return d
}

func (d *deployer) send(ctx context.Context, step string, msg rpc.Message) {
	if d.err != nil {
		return
	}
	d.sender.Logger().Info(step)
	if d.last, d.err = d.sender.Mine(ctx, msg); d.err != nil {
		d.err = fmt.Errorf("%s: %w", step, d.err)
	}
}

// create deploys a contract, unless its address is known.
func (d *deployer) create(ctx context.Context, address *common.Address, name string, contract *bind.MetaData, args []byte) {
	if *address != (common.Address{}) {
		return
	}
	if d.send(ctx, "deploying the "+name, rpc.Message{Data: append(common.FromHex(contract.Bin), args...)}); d.err == nil {
		*address = d.last.Contract
	}
}

// address reads a getter. It gives zero for a contract that lacks it.
func (d *deployer) address(ctx context.Context, contract common.Address, getter []byte) (value common.Address) {
	if d.err == nil {
		if value, d.err = rpc.Read(ctx, d.sender.Client, contract, getter, managerABI.UnpackOwner); errors.As(d.err, new(*rpc.Revert)) {
			d.err = nil
		}
	}
	return value
}

// finish waits for the last step to be final, which makes those before it final too.
func (d *deployer) finish(ctx context.Context) (evm.Deployment, error) {
	if d.err == nil && d.last != nil {
		_, d.err = d.last.Final(ctx)
	}
	return d.out, d.err
}

func (d *deployer) verifiers(ctx context.Context, limitBits, historyFrom uint32) {
	out, owner := &d.out, d.sender.Key.Address()
	d.create(ctx, &out.CheckpointManager, "manager", &contracts.CheckpointManagerMetaData, managerABI.PackConstructor(owner))
	d.create(ctx, &out.Verifier, "verifier", &contracts.BtcSpvVerifierMetaData, verifierABI.PackConstructor(owner, out.CheckpointManager))
	if out.History == (common.Address{}) && cmp.Or(out.FullVerifier, out.Council) != (common.Address{}) {
		out.History = d.address(ctx, cmp.Or(out.FullVerifier, out.Council), fullABI.PackHistory())
	}
	d.create(ctx, &out.History, "history registry", &contracts.HistoryRegistryMetaData, historyABI.PackConstructor(out.CheckpointManager, historyFrom))
	if out.Ledger == (common.Address{}) { // one that is kept would never call a new verifier
		d.create(ctx, &out.FullVerifier, "full verifier", &contracts.FullSpvVerifierMetaData, fullABI.PackConstructor(owner, out.History, out.Verifier, limitBits))
	}
	d.create(ctx, &out.Ledger, "ledger", &contracts.PayoutLedgerMetaData, ledgerABI.PackConstructor(out.Verifier, out.FullVerifier))
	d.giveLedger(ctx, out.Verifier)
	d.giveLedger(ctx, out.FullVerifier)
}

// giveLedger wires a verifier of ours that has no ledger yet. HashCredit's has no such setting.
func (d *deployer) giveLedger(ctx context.Context, verifier common.Address) {
	if d.err != nil || verifier == (common.Address{}) {
		return
	}
	ledger, lacksIt := rpc.Read(ctx, d.sender.Client, verifier, verifierABI.PackLedger(), verifierABI.UnpackLedger)
	if errors.As(lacksIt, new(*rpc.Revert)) {
		return
	}
	if d.err = lacksIt; ledger == (common.Address{}) && d.address(ctx, verifier, verifierABI.PackOwner()) == d.sender.Key.Address() {
		d.send(ctx, "giving the verifier its ledger", rpc.To(verifier, verifierABI.PackSetLedger(d.out.Ledger)))
	}
}

// Verifiers deploys all but a council, so the sender owns the manager.
// limitBits is the Bitcoin network's easiest target.
func Verifiers(ctx context.Context, sender *tx.Sender, limitBits, historyFrom uint32) (evm.Deployment, error) {
	d := newDeployer(ctx, sender, evm.Deployment{})
	d.verifiers(ctx, limitBits, historyFrom)
	return d.finish(ctx)
}

// Run deploys and wires whichever contracts the plan lacks. The sender owns
// the verifiers. The council gets the manager if that is the sender's to give.
// After a failure it returns what it did deploy.
func Run(ctx context.Context, sender *tx.Sender, plan Plan) (evm.Deployment, error) {
	if err := plan.Validate(); err != nil {
		return plan.Existing, err
	}
	d := newDeployer(ctx, sender, plan.Existing)
	if d.err == nil {
		d.err = plan.fits(ctx, sender.Client)
	}
	d.verifiers(ctx, plan.Network.Params().PowLimitBits, plan.historyFrom())
	d.council(ctx, plan)
	if d.address(ctx, d.out.CheckpointManager, managerABI.PackOwner()) == sender.Key.Address() {
		d.send(ctx, "handing the manager to the council", rpc.To(d.out.CheckpointManager, managerABI.PackTransferOwnership(d.out.Council)))
	}
	return d.finish(ctx)
}

func (d *deployer) council(ctx context.Context, plan Plan) {
	d.create(ctx, &d.out.Council, "council", &contracts.AttestorCouncilMetaData, councilABI.PackConstructor(contracts.AttestorCouncilCharter{
		History: d.out.History, Attestors: plan.Attestors, Threshold: uint8(plan.Threshold),
		Pausers: uint8(cmp.Or(plan.Pausers, min(3, max(1, len(plan.Attestors)-plan.Threshold)))),
		Network: plan.Network.GenesisHash(), LimitBits: plan.Network.Params().PowLimitBits,
		StartHeight: plan.Schedule.Start, Interval: plan.Schedule.Interval, ChallengePeriod: uint32(plan.ChallengePeriod / time.Second),
		Bond: cmp.Or(plan.Bond, new(big.Int).Mul(big.NewInt(DefaultBond), big.NewInt(params.Ether))),
	}))
}
