package deploy

import (
	"bytes"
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

// lenderMaxAge suits a lender that dates revenue by its submission, as HashCredit's does.
const lenderMaxAge = 720 * time.Hour

// Policy describes a lender's policy. What it leaves out stays as it is in the deployment, or
// else is the default: for a ledger the loosest, and for a lender settled payouts of up to 30 days.
type Policy struct {
	Accept prover.Accept
	// MaxAge is 0 for none.
	MaxAge *time.Duration
	// Payers holds scripts. The empty one stands for block rewards.
	Payers [][]byte
}

func (p *Policy) validate() error {
	switch {
	case p == nil:
	case p.Accept != "" && !slices.Contains(ledger.Accepts(), p.Accept):
		return fmt.Errorf("the policy must accept settled, recent or any, not %.30q", p.Accept)
	case p.MaxAge != nil && (*p.MaxAge < 0 || *p.MaxAge > math.MaxUint32*time.Second || *p.MaxAge%time.Second != 0):
		return errors.New("the maximum age must be whole seconds, from 0 for none to 136 years")
	case len(p.Payers) > ledger.MaxPayers:
		return fmt.Errorf("a policy lists at most %d payers", ledger.MaxPayers)
	}
	return nil
}

// over returns the policy with what it leaves out taken from another.
func (p Policy) over(old prover.Policy) *Policy {
	p.Accept = cmp.Or(p.Accept, old.Accept)
	p.MaxAge = cmp.Or(p.MaxAge, &old.MaxAge)
	if p.Payers == nil {
		p.Payers = payersOf(old)
	}
	return &p
}

// forLender gives a lender's defaults to the rules that a policy leaves open.
func forLender(policy prover.Policy) prover.Policy {
	if policy.Accept == prover.AcceptAny {
		policy.Accept = prover.AcceptSettled
	}
	policy.MaxAge = cmp.Or(policy.MaxAge, lenderMaxAge)
	return policy
}

func payersOf(policy prover.Policy) [][]byte {
	if policy.Coinbase {
		return append(slices.Clone(policy.Payers), []byte{})
	}
	return policy.Payers
}

// chooseVerifiers decides which of the existing verifiers the plan's policy stands on.
func (p *Plan) chooseVerifiers(ctx context.Context, existing *evm.Contracts) error {
	if p.Policy == nil {
		return nil
	}
	kept := &p.Existing
	if kept.Verifier != (common.Address{}) {
		_, err := kept.OpenPayouts(existing.Client).RegistrationMessage(ctx, kept.Verifier)
		if errors.Is(err, ledger.ErrOwnerRegisters) {
			// This is HashCredit's verifier, which accepts no real header and binds a key without its holder's
			// consent. A full verifier beside it trusts those bindings, so that is replaced too.
			kept.Verifier, kept.FullVerifier = common.Address{}, common.Address{}
			kept.History = existing.History
		} else if err != nil {
			return err
		}
	}
	// The verifiers of a policy in force hold the registrations, whether or not the file names them.
	if existing.Policy != (common.Address{}) {
		kept.Verifier = cmp.Or(kept.Verifier, existing.Verifier)
		kept.FullVerifier = cmp.Or(kept.FullVerifier, existing.FullVerifier)
		kept.Adapter = existing.Adapter
	}
	return nil
}

// checkPolicy completes the plan's policy from an existing one, which is kept only if nothing differs.
func (p *Plan) checkPolicy(ctx context.Context, existing *evm.Contracts) error {
	p.Existing.Lender = existing.Lender
	// The file's policy comes first: a run that failed half-way may have made one that nothing uses yet.
	kept := existing.Deployment
	kept.Policy = cmp.Or(p.Existing.Policy, existing.Policy)
	if p.Policy == nil || kept.Policy == (common.Address{}) {
		return nil
	}
	old, err := kept.OpenPayouts(existing.Client).ReadPolicy(ctx)
	if err != nil {
		return err
	}
	inherited := old
	if existing.Lender != (common.Address{}) && existing.Adapter == (common.Address{}) {
		inherited = forLender(old)
	}
	p.Policy = p.Policy.over(inherited)
	p.Existing.Policy = common.Address{}
	if old.Accept != p.Policy.Accept || old.MaxAge != *p.Policy.MaxAge {
		// A new policy that starts with no payers checks none.
		if old.ChecksPayers && len(p.Policy.Payers) == 0 {
			return errors.New("the policy's last payer was removed, and a new policy without one " +
				"would count everyone's payments: name one with --payer")
		}
		return nil
	}
	p.Existing.Policy = kept.Policy
	sorted := func(scripts [][]byte) [][]byte { return slices.SortedFunc(slices.Values(scripts), bytes.Compare) }
	if !slices.EqualFunc(sorted(p.Policy.Payers), sorted(payersOf(old)), bytes.Equal) {
		return errors.New("the deployment has this policy with other payers: change those with cairn policy")
	}
	return nil
}

// policyRules returns the argument of the policy's constructor.
func (p Plan) policyRules() bindings.PayoutPolicyRules {
	defaults := prover.Policy{Accept: prover.AcceptAny}
	if p.Existing.Lender != (common.Address{}) {
		defaults = forLender(defaults)
	}
	policy := p.Policy.over(defaults)
	return bindings.PayoutPolicyRules{
		Accept: uint8(slices.Index(ledger.Accepts(), policy.Accept)),
		// The newest checkpoints are the last two, so that a proof outlives the next one's arrival.
		RecentSpan: max(p.Schedule.Interval, checkpoint.DefaultInterval),
		MaxAge:     uint32(*policy.MaxAge / time.Second),
		Payers:     policy.Payers,
	}
}

// createPolicy deploys the plan's policy, and the ledger or the lender's adapter that enforces it.
func (d *deployer) createPolicy(ctx context.Context, plan Plan) {
	out := &d.out
	args := policyABI.PackConstructor(d.sender.Key.Address(), out.FullVerifier, plan.policyRules())
	d.create(ctx, &out.Policy, "policy", &bindings.PayoutPolicyMetaData, args)

	if out.Lender == (common.Address{}) {
		args = policyLedgerABI.PackConstructor(out.Policy, out.Ledger)
		d.createEnforcer(ctx, &out.Ledger, "ledger", &bindings.PolicyLedgerMetaData, args)
		return
	}
	out.Ledger = common.Address{}
	// An adapter sends batches to the lender that it was made for.
	if d.lenderOf(ctx, out.Adapter) != out.Lender && d.err == nil {
		out.Adapter = common.Address{}
	}
	args = adapterABI.PackConstructor(out.Policy, out.Lender)
	d.createEnforcer(ctx, &out.Adapter, "lender's adapter", &bindings.LenderAdapterMetaData, args)
	verifier, _ := d.readAddress(ctx, out.Lender, lenderABI.PackVerifier())
	if verifier != out.Adapter && d.owns(ctx, out.Lender) {
		d.send(ctx, "giving the lender its adapter", rpc.To(out.Lender, lenderABI.PackSetVerifier(out.Adapter)))
	}
}

// lenderOf returns the lender that an adapter serves, or zero if there is no adapter.
func (d *deployer) lenderOf(ctx context.Context, adapter common.Address) (lender common.Address) {
	if adapter != (common.Address{}) {
		lender, _ = d.readAddress(ctx, adapter, adapterABI.PackLender())
	}
	return lender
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
