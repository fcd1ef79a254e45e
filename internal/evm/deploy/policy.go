package deploy

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

// The policy to offer for a lender that dates revenue by its submission, as HashCredit's does.
const (
	LenderAccept = prover.AcceptSettled
	LenderMaxAge = 720 * time.Hour
)

func validatePolicy(policy *prover.Policy) error {
	switch {
	case policy == nil:
	case !slices.Contains(ledger.Accepts(), policy.Accept):
		return fmt.Errorf("the policy must accept settled, recent or any, not %.30q", policy.Accept)
	case policy.MaxAge < 0 || policy.MaxAge > math.MaxUint32*time.Second || policy.MaxAge%time.Second != 0:
		return errors.New("the maximum age must be whole seconds, from 0 for none to 136 years")
	case len(ledger.Rules(*policy).Payers) > ledger.MaxPayers:
		return fmt.Errorf("a policy lists at most %d payers", ledger.MaxPayers)
	}
	return nil
}

// checkPolicy keeps an existing policy only if it is the one that the plan describes.
func (p *Plan) checkPolicy(ctx context.Context, existing *evm.Contracts) error {
	p.Existing.Lender = existing.Lender
	// The file's comes first: a run that failed half-way may have made one that nothing uses yet.
	kept := existing.Deployment
	kept.Policy = cmp.Or(p.Existing.Policy, existing.Policy)
	if p.Policy == nil || kept.Policy == (common.Address{}) {
		return nil
	}
	old, err := kept.OpenPayouts(existing.Client).ReadPolicy(ctx)
	if err != nil {
		return err
	}
	p.Existing.Policy = common.Address{}
	if old.Accept != p.Policy.Accept || old.MaxAge != p.Policy.MaxAge {
		// A lender who changes one rule does not mean to drop the payers.
		if !p.Policy.ChecksPayers {
			p.Policy.Payers, p.Policy.Coinbase = old.Payers, old.Coinbase
		}
		return nil
	}
	p.Existing.Policy = kept.Policy
	payers := ledger.Rules(*p.Policy).Payers
	if len(payers) > 0 && !slices.EqualFunc(payers, ledger.Rules(old).Payers, slices.Equal) {
		return errors.New("the deployment has this policy with other payers: change those with cairn policy")
	}
	return nil
}

// createPolicy deploys the plan's policy, and the ledger or the lender's adapter that enforces it.
func (d *deployer) createPolicy(ctx context.Context, plan Plan) {
	out := &d.out
	policy := *plan.Policy
	// The newest checkpoints are the last two, so that a proof outlives the next one's arrival.
	policy.RecentSpan = max(plan.Schedule.Interval, checkpoint.DefaultInterval)
	args := policyABI.PackConstructor(d.sender.Key.Address(), out.FullVerifier, ledger.Rules(policy))
	d.create(ctx, &out.Policy, "policy", &bindings.PayoutPolicyMetaData, args)

	if out.Lender == (common.Address{}) {
		args = policyLedgerABI.PackConstructor(out.Policy, out.Ledger)
		d.createEnforcer(ctx, &out.Ledger, "ledger", &bindings.PolicyLedgerMetaData, args)
		return
	}
	out.Ledger = common.Address{}
	args = adapterABI.PackConstructor(out.Policy, out.Lender)
	d.createEnforcer(ctx, &out.Adapter, "lender's adapter", &bindings.LenderAdapterMetaData, args)
	verifier, _ := d.readAddress(ctx, out.Lender, lenderABI.PackVerifier())
	if verifier != out.Adapter && d.owns(ctx, out.Lender) {
		d.send(ctx, "giving the lender its adapter", rpc.To(out.Lender, lenderABI.PackSetVerifier(out.Adapter)))
	}
}

// createEnforcer is [deployer.create] for a contract that is replaced unless it enforces the deployment's policy.
func (d *deployer) createEnforcer(
	ctx context.Context, address *common.Address, name string, code *bind.MetaData, args []byte,
) {
	if *address != (common.Address{}) {
		if enforced, _ := d.readAddress(ctx, *address, adapterABI.PackPolicy()); enforced == d.out.Policy {
			return
		}
	}
	// After a failure the file must still name the old one, whose credits the new one is to respect.
	var made common.Address
	d.create(ctx, &made, name, code, args)
	*address = cmp.Or(made, *address)
}
