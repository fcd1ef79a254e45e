package main

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout"
)

// deployResult is a deployment, with the calls that other owners have yet to make.
type deployResult struct {
	evm.Deployment
	ManagerCall *rpc.Message `json:"managerCall,omitempty"`
	LenderCall  *rpc.Message `json:"lenderCall,omitempty"`
}

// printDeployment reads back what has been deployed, and warns of what it leaves open.
func (a *app) printDeployment(
	ctx context.Context, client *rpc.Client, d evm.Deployment, plan deploy.Plan, file string,
) error {
	contracts, err := evm.Connect(ctx, client, d, plan.Network, a.schedule)
	if err != nil {
		return err
	}
	policy, err := payout.DescribePolicy(ctx, contracts, plan.Network)
	if err != nil {
		return err
	}
	result := deployResult{Deployment: d}
	if result.ManagerCall, err = contracts.ManagerCall(ctx); err != nil {
		return err
	}
	if result.LenderCall, err = contracts.AdapterCall(ctx); err != nil {
		return err
	}

	if err := contracts.CheckOwner(ctx); err != nil {
		a.log.Warn("one step is left", "reason", err)
	}
	if period := contracts.Charter().ChallengePeriod; period != plan.ChallengePeriod && !plan.KeepCouncil {
		a.log.Warn("the council keeps the challenge period of its deployment", "period", period)
	}
	if old := plan.Existing.Verifier; old != (common.Address{}) && old != d.Verifier {
		a.log.Warn("HashCredit's verifier is replaced, so its borrowers must register again", "verifier", old)
	}
	if warning := contracts.Warning(); warning != "" {
		a.log.Warn(warning)
	}
	for _, warning := range policy.Warnings {
		a.log.Warn(warning)
	}
	return a.print(result, func(t *table) {
		t.deployment(d)
		t.row("Counts", "%s", policy.Summary)
		t.row("Saved to", "%s", file)
		if result.ManagerCall != nil {
			t.call("the manager's owner, who gives it away for good", *result.ManagerCall)
		}
		if result.LenderCall != nil {
			t.call("the lender's owner", *result.LenderCall)
		}
	})
}

func (t *table) deployment(d evm.Deployment) {
	t.row("Chain", "%d", d.ChainID)
	for _, contract := range []struct {
		name    string
		address common.Address
	}{
		{"Council", d.Council}, {"Manager", d.CheckpointManager}, {"Verifier", d.Verifier},
		{"Full verifier", d.FullVerifier}, {"Policy", d.Policy}, {"Ledger", d.Ledger},
		{"Lender", d.Lender}, {"Adapter", d.Adapter},
	} {
		if contract.address != (common.Address{}) {
			t.row(contract.name, "%s", contract.address)
		}
	}
}
