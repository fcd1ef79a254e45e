// Package deploy deploys the contracts and wires them together.
package deploy

import (
	"cmp"
	"context"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"

	"github.com/cairn-spv/cairn/contracts"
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
	if rpc.IsRevert(lacksIt) {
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
