// Package deploy deploys the contracts and wires them together.
package deploy

import (
	"cmp"
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/chainabi"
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
	chainABI    = chainabi.NewCheckpointChain()
	councilABI  = contracts.NewAttestorCouncil()
)

// Run deploys and wires whichever contracts the plan lacks. The sender owns
// the verifiers. The council's chain gets the manager, for good, if that is the sender's to give.
// After a failure it returns what it did deploy.
func Run(ctx context.Context, sender *tx.Sender, plan Plan) (evm.Deployment, error) {
	if err := plan.Validate(); err != nil {
		return plan.Existing, err
	}
	d := newDeployer(ctx, sender, plan.Existing)
	if d.err == nil {
		d.err = plan.checkExisting(ctx, sender.Client)
	}
	d.createVerifiers(ctx, plan.limitBits(), plan.historyFrom())

	d.createCouncil(ctx, plan)

	// A council of the first release has no chain, and takes the manager itself.
	owner := d.out.Council
	if chain, ok := d.readAddress(ctx, d.out.Council, councilABI.PackChain()); ok {
		owner = chain
		if signer, _ := d.readAddress(ctx, chain, chainABI.PackCouncil()); signer == sender.Key.Address() {
			d.send(ctx, "giving the chain its council", rpc.To(chain, chainABI.PackHandOver(d.out.Council)))
		}
	}
	if d.owns(ctx, d.out.CheckpointManager) {
		transfer := rpc.To(d.out.CheckpointManager, managerABI.PackTransferOwnership(owner))
		d.send(ctx, "giving the manager away, for good", transfer)
	}
	return d.finish(ctx)
}

// createCouncil deploys the council if it is missing, with a chain unless it succeeds one that has one.
func (d *deployer) createCouncil(ctx context.Context, plan Plan) {
	if d.out.Council != (common.Address{}) {
		return
	}
	args := chainABI.PackConstructor(plan.rules(d.out.History))
	d.create(ctx, &plan.chain, "checkpoint chain", &chainabi.CheckpointChainMetaData, args)
	args = councilABI.PackConstructor(plan.charter(d.out.History))
	d.create(ctx, &d.out.Council, "council", &contracts.AttestorCouncilMetaData, args)
}

// Verifiers deploys all but a council, so the sender owns the manager. limitBits is the
// Bitcoin network's easiest target, and historyFrom the first block of the history.
func Verifiers(ctx context.Context, sender *tx.Sender, limitBits, historyFrom uint32) (evm.Deployment, error) {
	d := newDeployer(ctx, sender, evm.Deployment{})
	d.createVerifiers(ctx, limitBits, historyFrom)
	return d.finish(ctx)
}

// createVerifiers deploys whichever are missing of the manager, the verifiers, the history registry and the ledger.
func (d *deployer) createVerifiers(ctx context.Context, limitBits, historyFrom uint32) {
	out := &d.out
	owner := d.sender.Key.Address()

	args := managerABI.PackConstructor(owner)
	d.create(ctx, &out.CheckpointManager, "manager", &contracts.CheckpointManagerMetaData, args)

	args = verifierABI.PackConstructor(owner, out.CheckpointManager)
	d.create(ctx, &out.Verifier, "verifier", &contracts.BtcSpvVerifierMetaData, args)

	// An existing full verifier or council is tied to its registry, so the new contracts must share that one.
	historyUser := cmp.Or(out.FullVerifier, out.Council)
	if out.History == (common.Address{}) && historyUser != (common.Address{}) {
		out.History, _ = d.readAddress(ctx, historyUser, fullABI.PackHistory())
	}
	args = historyABI.PackConstructor(out.CheckpointManager, historyFrom)
	d.create(ctx, &out.History, "history registry", &contracts.HistoryRegistryMetaData, args)

	// A ledger's verifiers are fixed, so an existing ledger would never call a new one.
	if out.Ledger == (common.Address{}) {
		args = fullABI.PackConstructor(owner, out.History, out.Verifier, limitBits)
		d.create(ctx, &out.FullVerifier, "full verifier", &contracts.FullSpvVerifierMetaData, args)
	}
	args = ledgerABI.PackConstructor(out.Verifier, out.FullVerifier)
	d.create(ctx, &out.Ledger, "ledger", &contracts.PayoutLedgerMetaData, args)

	d.setLedger(ctx, out.Verifier)
	d.setLedger(ctx, out.FullVerifier)
}

// setLedger gives the ledger to a verifier that has none and that the sender
// owns. HashCredit's verifier has no such setting, and is left as it is.
func (d *deployer) setLedger(ctx context.Context, verifier common.Address) {
	if verifier == (common.Address{}) {
		return
	}
	ledger, hasSetting := d.readAddress(ctx, verifier, verifierABI.PackLedger())
	if !hasSetting || ledger != (common.Address{}) {
		return
	}
	if d.owns(ctx, verifier) {
		d.send(ctx, "giving the verifier its ledger", rpc.To(verifier, verifierABI.PackSetLedger(d.out.Ledger)))
	}
}
