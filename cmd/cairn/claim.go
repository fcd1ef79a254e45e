package main

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/client"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
)

func (a *app) claimCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "claim ADDRESS... --key KEY",
		Short: "Have every payout to Bitcoin addresses credited",
		Long: `Find the payouts to Bitcoin addresses as "cairn payouts" does, prove all that can
be credited, and send them in as few transactions as fit. Any key may pay; each
credit goes to the borrower whom its address is registered for.

It says what it sends and what that costs, and does not ask: try --dry-run first.
What is credited is skipped, so it is safe to run again. The exit code is 1 if
a payout that has a proof is not credited.`,
	}
	f := cmd.Flags()
	o := a.addListFlags(f)
	a.addSenderFlags(f)
	var r claimReport
	f.BoolVar(&r.DryRun, "dry-run", false, "show the same, and send nothing; it needs no --key")
	f.Var((*amount)(&r.minSats), "min-sats", "leave out payouts of fewer satoshis, which anyone can send")
	cmd.RunE = func(cmd *cobra.Command, addresses []string) error {
		q, err := a.query(o, addresses)
		if err != nil {
			return err
		}
		if err := cmp.Or(a.needEVM(), a.completePolicy()); err != nil {
			return err
		}
		if a.key == "" && !r.DryRun {
			return usagef("give --key, the EVM account that pays for gas, or --dry-run")
		}
		return a.claim(cmd.Context(), q, &r)
	}
	return cmd
}

// claimReport has field names that are a public interface.
type claimReport struct {
	*client.PayoutList
	DryRun       bool               `json:"dryRun"`
	Transactions []claimTransaction `json:"transactions"`
	GasPriceWei  string             `json:"gasPriceWei"`
	CostWei      string             `json:"costWei"`
	// Credited counts the payouts that this run has had credited.
	Credited     int    `json:"credited"`
	CreditedSats uint64 `json:"creditedSats"`

	minSats uint64
	claim   *client.Claim
}

type claimTransaction struct {
	Payouts     []string    `json:"payouts"`
	AmountSats  uint64      `json:"amountSats"`
	GasEstimate uint64      `json:"gasEstimate"`
	Transaction common.Hash `json:"transaction,omitzero"`
	GasUsed     uint64      `json:"gasUsed,omitempty"`
}

func (a *app) claim(ctx context.Context, q client.PayoutQuery, r *claimReport) (err error) {
	// A wrong password shows at once, and not after a long search.
	var key client.Signer
	if a.key != "" {
		if key, err = a.openKey(ctx, "--key", a.key); err != nil {
			return err
		}
		q.DefaultBorrower = key.Address()
	}
	c, list, err := a.list(ctx, q)
	if err != nil {
		return err
	}
	wanted := *list
	wanted.Payouts = slices.DeleteFunc(slices.Clone(list.Payouts), r.isDust)
	r.PayoutList = list
	if r.claim, err = c.PlanClaim(ctx, &wanted); err != nil {
		return err
	}
	r.update()

	// With --json the plan is still said before anything is sent, on the side.
	said := a.stdout
	if a.json {
		said = a.stderr
	}
	if err := writeTable(said, func(t *table) { t.plan(r) }); err != nil {
		return err
	}
	if !r.DryRun {
		if err := c.Claim(ctx, r.claim, key); err != nil {
			return err
		}
		r.update()
	}
	err = a.print(r, func(t *table) { t.claimed(r) })
	isLeft := func(p client.ListedPayout) bool {
		return p.State == payout.Provable && p.Refusal != nil && !r.isDust(p)
	}
	if err == nil && slices.ContainsFunc(list.Payouts, isLeft) {
		return errReported
	}
	return err
}

func (r *claimReport) isDust(p client.ListedPayout) bool { return p.AmountSats < r.minSats }

func outpoint(p client.ListedPayout) string { return fmt.Sprintf("%s:%d", p.TxID, p.Vout) }

// update copies the claim's progress into the report and its list.
func (r *claimReport) update() {
	claimed := map[string]client.ListedPayout{}
	r.Credited, r.CreditedSats = 0, 0
	for _, p := range r.claim.Payouts {
		if p.Err != nil {
			described, _ := describeError(p.Err)
			p.Refusal = &described
		} else if p.State == payout.Credited {
			r.Credited, r.CreditedSats = r.Credited+1, r.CreditedSats+p.AmountSats
		}
		if p.Note != "" {
			r.Warn(outpoint(p.ListedPayout) + ": " + p.Note)
		}
		claimed[outpoint(p.ListedPayout)] = p.ListedPayout
	}
	for i, p := range r.Payouts {
		r.Payouts[i] = cmp.Or(claimed[outpoint(p)], p)
	}

	r.Transactions = []claimTransaction{}
	for _, sent := range r.claim.Transactions {
		described := claimTransaction{GasEstimate: sent.GasEstimate, Transaction: sent.Hash, GasUsed: sent.GasUsed}
		for _, i := range sent.Payouts {
			described.Payouts = append(described.Payouts, outpoint(r.claim.Payouts[i].ListedPayout))
			described.AmountSats += r.claim.Payouts[i].AmountSats
		}
		r.Transactions = append(r.Transactions, described)
	}
	_, cost := r.cost()
	r.GasPriceWei, r.CostWei = r.claim.GasPrice.String(), cost.String()
}

// cost is by the estimates, and the price that the node suggested.
func (r *claimReport) cost() (gas uint64, wei *big.Int) {
	for _, transaction := range r.Transactions {
		gas += transaction.GasEstimate
	}
	return gas, new(big.Int).Mul(new(big.Int).SetUint64(gas), r.claim.GasPrice)
}

// saving returns the gas that waiting for a height would save. Outputs of one transaction share a proof.
func (r *claimReport) saving() (gas uint64, height uint32) {
	counted := map[string]bool{}
	for _, p := range r.claim.Payouts {
		if p.Err == nil && p.Settled != nil && !counted[p.TxID] {
			counted[p.TxID] = true
			gas, height = gas+p.GasEstimate-p.Settled.GasEstimate, max(height, p.Settled.Height)
		}
	}
	return gas, height
}

func (t *table) plan(r *claimReport) {
	t.payouts(r.PayoutList)
	t.line("")
	var taken, dust int
	// waiting holds the payouts that must wait, by the height that they wait for.
	waiting := map[uint32][]payout.Listed{}
	for _, p := range r.Payouts {
		switch {
		case p.State == payout.Credited, p.State == payout.Submitted:
			taken++
		case r.isDust(p):
			dust++
		case p.WaitSeconds > 0:
			waiting[p.Refusal.WaitUntilHeight] = append(waiting[p.Refusal.WaitUntilHeight], p)
		}
	}
	for _, height := range slices.Sorted(maps.Keys(waiting)) {
		list := waiting[height]
		t.line("%s must wait until block %d, %s.", counted(len(list), "payout"), height, roughly(list[0].WaitSeconds))
	}
	if taken > 0 {
		t.line("Skipping %s that the ledger has already.", counted(taken, "payout"))
	}
	if dust > 0 {
		t.line("Skipping %s under --min-sats.", counted(dust, "payout"))
	}
	if len(r.Transactions) == 0 {
		t.line("There is nothing to send.")
		return
	}
	sats, counts := map[string]uint64{}, map[string]int{}
	for _, p := range r.claim.Payouts {
		if p.Err == nil {
			sats[p.Borrower] += p.AmountSats
			counts[p.Borrower]++
		}
	}
	for _, borrower := range slices.Sorted(maps.Keys(sats)) {
		t.line("Claiming %s, %s BTC, for %s.",
			counted(counts[borrower], "payout"), report.BTC(sats[borrower]), borrower)
	}
	gas, wei := r.cost()
	t.line("That takes %s and about %s gas: %s coins at %s.",
		counted(len(r.Transactions), "transaction"), report.Grouped(gas), evm.Coins(wei), tx.Gwei(r.claim.GasPrice))
	if saved, height := r.saving(); saved > 0 && saved < gas {
		t.line("From block %d on, when the payouts are settled, it would take about %s gas.",
			height, report.Grouped(gas-saved))
	}
}

func (t *table) claimed(r *claimReport) {
	if len(r.Transactions) == 0 {
		return
	}
	if r.DryRun {
		t.line("Nothing was sent, because of --dry-run.")
		return
	}
	for _, sent := range r.Transactions {
		if sent.GasUsed > 0 {
			t.line("Transaction %s used %s gas.", sent.Transaction, report.Grouped(sent.GasUsed))
		}
	}
	var failed []client.ListedPayout
	for _, p := range r.claim.Payouts {
		if p.Err != nil {
			described, _ := describeError(p.Err)
			p.Refusal = &described
			failed = append(failed, p.ListedPayout)
		} else if p.Note != "" {
			t.line("%s: %s.", outpoint(p.ListedPayout), p.Note)
		}
	}
	t.holdUps(failed)
	t.line("Credited %s, %s BTC.", counted(r.Credited, "payout"), report.BTC(r.CreditedSats))
}
