// Package deploy deploys the contracts and wires them together.
package deploy

import (
	"cmp"
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
)

// The bindings only pack and unpack; they hold no state.
var (
	managerABI      = contracts.NewCheckpointManager()
	verifierABI     = contracts.NewBtcSpvVerifier()
	ledgerABI       = contracts.NewPayoutLedger()
	fullABI         = contracts.NewFullSpvVerifier()
	historyABI      = contracts.NewHistoryRegistry()
	chainABI        = bindings.NewCheckpointChain()
	councilABI      = contracts.NewAttestorCouncil()
	policyABI       = bindings.NewPayoutPolicy()
	policyLedgerABI = bindings.NewPolicyLedger()
	adapterABI      = bindings.NewLenderAdapter()
	lenderABI       = bindings.NewIHashCreditLender()
)

// Run deploys and wires whichever contracts the plan lacks. The sender owns
// the verifiers. The council's chain gets the manager, for good, if that is the sender's to give.
// After a failure it returns what it did deploy.
func Run(ctx context.Context, sender *tx.Sender, plan Plan) (evm.Deployment, error) {
	if err := plan.Validate(); err != nil {
		return plan.Existing, err
	}
	if err := plan.checkExisting(ctx, sender.Client); err != nil {
		return plan.Existing, err
	}
	if warning := plan.gapWarning(); warning != "" {
		sender.Logger().Warn(warning)
	}
	d := newDeployer(ctx, sender, plan.Existing)
	d.createVerifiers(ctx, plan)
	if plan.KeepCouncil {
		return d.finish(ctx)
	}
	d.createCouncil(ctx, plan)

	// A council of the first release has no chain, and takes the manager itself.
	owner := d.out.Council
	if chain, ok := d.readAddress(ctx, d.out.Council, councilABI.PackChain()); ok {
		owner = chain
		if signer, _ := d.readAddress(ctx, chain, chainABI.PackCouncil()); signer == sender.Key.Address() {
			d.send(ctx, "telling the checkpoint chain which council signs",
				rpc.To(chain, chainABI.PackHandOver(d.out.Council)))
		}
	}
	if d.owns(ctx, d.out.CheckpointManager) {
		transfer := rpc.To(d.out.CheckpointManager, managerABI.PackTransferOwnership(owner))
		d.send(ctx, "giving the manager to the contract that is to own it for good", transfer)
	}
	return d.finish(ctx)
}

// createCouncil deploys the council if it is missing, with a chain unless it succeeds one that has one.
func (d *deployer) createCouncil(ctx context.Context, plan Plan) {
	if d.out.Council != (common.Address{}) {
		return
	}
	args := chainABI.PackConstructor(plan.rules(d.out.History))
	d.create(ctx, &plan.chain, "checkpoint chain", &bindings.CheckpointChainMetaData, args)
	args = councilABI.PackConstructor(plan.charter(d.out.History))
	d.create(ctx, &d.out.Council, "council", &contracts.AttestorCouncilMetaData, args)
}

// Verifiers deploys all but a council, so the sender owns the manager. limitBits is the
// Bitcoin network's easiest target, and historyFrom the first block of the history.
func Verifiers(ctx context.Context, sender *tx.Sender, limitBits, historyFrom uint32) (evm.Deployment, error) {
	plan := Plan{HistoryFrom: &historyFrom, limitBits: limitBits}
	d := newDeployer(ctx, sender, evm.Deployment{})
	d.createVerifiers(ctx, plan)
	return d.finish(ctx)
}

// createVerifiers deploys whichever are missing of the manager, the verifiers, the history registry and the ledger.
func (d *deployer) createVerifiers(ctx context.Context, plan Plan) {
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
	args = historyABI.PackConstructor(out.CheckpointManager, plan.historyFrom())
	d.create(ctx, &out.History, "history registry", &contracts.HistoryRegistryMetaData, args)

	// A ledger's verifiers are fixed, so one that stays would never call a new one.
	staysAsItIs := plan.Policy == nil && cmp.Or(out.Ledger, out.Lender) != common.Address{}
	if !staysAsItIs {
		args = fullABI.PackConstructor(owner, out.History, out.Verifier, plan.easiestBits())
		d.create(ctx, &out.FullVerifier, "full verifier", &contracts.FullSpvVerifierMetaData, args)
	}
	if plan.Policy != nil {
		d.createPolicy(ctx, plan)
	} else if !staysAsItIs {
		args = ledgerABI.PackConstructor(out.Verifier, out.FullVerifier)
		d.create(ctx, &out.Ledger, "ledger", &contracts.PayoutLedgerMetaData, args)
	}

	replaced := cmp.Or(d.lenderOf(ctx, plan.Existing.Adapter), plan.Existing.Ledger)
	d.setLedger(ctx, out.Verifier, replaced)
	d.setLedger(ctx, out.FullVerifier, replaced)
	d.setFullVerifier(ctx)
}

// setFullVerifier has the verifier keep the bindings of the full one too, so that each address has one history.
func (d *deployer) setFullVerifier(ctx context.Context) {
	verifier, full := d.out.Verifier, d.out.FullVerifier
	has, hasSetting := d.readAddress(ctx, verifier, verifierABI.PackFullVerifier())
	if hasSetting && has != full && full != (common.Address{}) && d.owns(ctx, verifier) {
		d.send(ctx, "linking the two verifiers", rpc.To(verifier, verifierABI.PackSetFullVerifier(full)))
	}
}

// setLedger gives the ledger or the lender to a verifier that the sender owns, if that has none or the
// one that is replaced. HashCredit's verifier has no such setting, and is left as it is.
func (d *deployer) setLedger(ctx context.Context, verifier, replaced common.Address) {
	if verifier == (common.Address{}) {
		return
	}
	creditor := cmp.Or(d.out.Lender, d.out.Ledger)
	has, hasSetting := d.readAddress(ctx, verifier, verifierABI.PackLedger())
	isDue := has != creditor && (has == common.Address{} || has == replaced)
	if hasSetting && isDue && d.owns(ctx, verifier) {
		d.send(ctx, "telling verifier "+verifier.Hex()+" who credits payouts",
			rpc.To(verifier, verifierABI.PackSetLedger(creditor)))
	}
}
