package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
)

func (a *app) policyCommand() *cobra.Command {
	cmd := group("policy", "Show or change which payouts the lender accepts")
	cmd.AddCommand(
		a.policyAction("show", "Show the policy", nil),
		a.policyAction("add-payer ADDRESS", `Count payments from a Bitcoin address, or block rewards for "coinbase"`,
			changePayer(ledger.Payouts.AddPayer)),
		a.policyAction("remove-payer ADDRESS", "Stop counting them; what is credited stays so",
			changePayer(ledger.Payouts.RemovePayer)),
		a.policyAction("forbid-moves", "Let only the owner move a Bitcoin key to another borrower", forbidMoves(true)),
		a.policyAction("allow-moves", "Let a Bitcoin key register for another borrower again", forbidMoves(false)),
	)
	return cmd
}

// policyChange returns the call with which an owner makes a change.
type policyChange func(c *evm.Contracts, network *headers.Network, args []string) (rpc.Message, error)

func changePayer(call func(ledger.Payouts, []byte) rpc.Message) policyChange {
	return func(c *evm.Contracts, network *headers.Network, args []string) (rpc.Message, error) {
		script, err := payout.ParsePayer(args[0], network)
		if err != nil {
			return rpc.Message{}, usageError{err}
		}
		if c.Policy == (common.Address{}) {
			return rpc.Message{}, ledger.ErrNoPolicy
		}
		return call(c.Payouts, script), nil
	}
}

func forbidMoves(forbidden bool) policyChange {
	return func(c *evm.Contracts, _ *headers.Network, _ []string) (rpc.Message, error) {
		return c.ForbidMoves(forbidden), nil
	}
}

// policyResult has field names that are a public interface.
type policyResult struct {
	report.Policy
	Transaction common.Hash `json:"transaction,omitzero"`
	// Call is the change, if there was no key to send it with.
	Call  *rpc.Message   `json:"call,omitempty"`
	Owner common.Address `json:"owner,omitzero"`
}

// policyAction returns a subcommand that makes a change, unless that is nil, and then shows the policy.
func (a *app) policyAction(use, short string, change policyChange) *cobra.Command {
	cmd := &cobra.Command{Use: use, Short: short, Args: cobra.ExactArgs(strings.Count(use, " "))}
	a.addEVMFlags(cmd.Flags())
	if change != nil {
		cmd.Long = short + ". --key is the owner's. Without one, it prints the transaction for the owner to send."
		a.addSenderFlags(cmd.Flags())
	}
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		network, contracts, err := a.openContracts(cmd.Context())
		if err != nil {
			return err
		}
		var result policyResult
		if change != nil {
			call, err := change(contracts, network, args)
			if err != nil {
				return err
			}
			if result, err = a.changePolicy(cmd.Context(), contracts, call); err != nil {
				return err
			}
		}
		if result.Policy, err = payout.DescribePolicy(cmd.Context(), contracts, network); err != nil {
			return err
		}
		return a.print(result, func(t *table) { t.policyResult(result) })
	}
	return cmd
}

func (a *app) changePolicy(
	ctx context.Context, contracts *evm.Contracts, call rpc.Message,
) (r policyResult, err error) {
	if r.Owner, err = contracts.OwnerOf(ctx, *call.To); err != nil {
		return r, err
	}
	trial := call
	trial.From = &r.Owner
	if _, err := contracts.Client.Call(ctx, trial); rpc.IsRevert(err, "") {
		return r, fmt.Errorf("contract %s has no such setting: it is HashCredit's, or of the first release", call.To)
	} else if err != nil {
		return r, err
	}
	if a.key == "" {
		r.Call = &call
		return r, nil
	}
	_, sender, err := a.openSender(ctx, contracts.Client)
	if err != nil {
		return r, err
	}
	if sender.Key.Address() != r.Owner {
		return r, fmt.Errorf("only the owner, %s, can change this, and --key is %s: "+
			"without --key, this prints the transaction for the owner", r.Owner, sender.Key.Address())
	}
	receipt, err := sender.Send(ctx, call)
	if err == nil {
		r.Transaction = receipt.TxHash
	}
	return r, err
}

func (t *table) policyResult(r policyResult) {
	if r.Call != nil {
		t.call(r.Owner.Hex(), *r.Call)
		return
	}
	if r.Transaction != (common.Hash{}) {
		t.row("Transaction", "%s", r.Transaction)
	}
	t.policy(r.Policy)
}

func (t *table) policy(p report.Policy) {
	t.row("Policy", "%s: %s", p.Accept, p.Summary)
	for _, payer := range p.Payers {
		t.row("Payer", "%s", payer)
	}
	if p.MovesForbidden {
		t.row("Moves", "only the owner can move a Bitcoin key to another borrower")
	}
	for _, warning := range p.Warnings {
		t.warn(warning)
	}
}
