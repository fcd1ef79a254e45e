package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/cairn-spv/cairn/client"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
)

// listFlags are those of the commands that start from addresses.
type listFlags struct {
	since, borrower     string
	gap                 uint32
	wholeBlocks, rescan bool
}

func (a *app) addListFlags(f *pflag.FlagSet) *listFlags {
	o := &listFlags{gap: payout.DefaultGap}
	f.StringVar(&o.since, "since", "", "first block, as a `HEIGHT or DATE` such as 2025-03-31 (default: a year back)")
	f.Var((*decimal)(&o.gap), "gap", "unused addresses in a row at which a wallet ends")
	f.StringVar(&o.borrower, "borrower", "",
		"the borrower's EVM `address` (default: whoever an address is registered for)")
	addWholeBlocksFlag(f, &o.wholeBlocks)
	f.BoolVar(&o.rescan, "rescan", false, "forget what earlier scans have found")
	a.addBitcoinFlags(f)
	a.addEVMFlags(f)
	a.addScheduleFlags(f)
	a.addStartFlag(f)
	a.addHistoryFlag(f)
	return o
}

func addWholeBlocksFlag(f *pflag.FlagSet, value *bool) {
	f.BoolVar(value, "whole-blocks", false, "find payouts by reading every block, and take no index's or filter's word")
}

// query finds the mistakes of usage, before anything is synced.
func (a *app) query(o *listFlags, addresses []string) (client.PayoutQuery, error) {
	q := client.PayoutQuery{
		Addresses: addresses, Since: o.since, Gap: int(o.gap), Progress: a.progress("Searching blocks"),
		WholeBlocks: o.wholeBlocks, Rescan: o.rescan,
	}
	network, err := a.bitcoinNetwork()
	if err != nil {
		return q, err
	}
	if _, err := input.Wallets(addresses, network); err != nil {
		return q, usageError{err}
	}
	if _, err := input.ParseSince(o.since); err != nil {
		return q, usagef("--since: %w", err)
	}
	if o.gap < 1 || o.gap > payout.MaxPerSeries {
		return q, usagef("--gap must be from 1 to %d", payout.MaxPerSeries)
	}
	if o.borrower != "" {
		if q.Borrower, err = input.Address(o.borrower); err != nil {
			return q, usagef("--borrower: %w", err)
		}
	}
	return q, a.needBitcoin()
}

func (a *app) list(ctx context.Context, q client.PayoutQuery) (*client.Client, *client.PayoutList, error) {
	c, err := a.openClient(ctx)
	if err != nil {
		return nil, nil, err
	}
	list, err := c.Payouts(ctx, q)
	if errors.Is(err, payout.ErrQuery) {
		err = usageError{err}
	}
	return c, list, err
}

func (a *app) payoutsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "payouts ADDRESS...",
		Short: "List the payouts to Bitcoin addresses, with the state of each",
		Long: `List the payouts to Bitcoin addresses, with the state of each. An extended
public key, or a descriptor of one key, stands for its receiving addresses.

It asks an Electrum or Esplora source, or else block filters. With neither it
reads every block, and goes on where it was if it is interrupted and run again.`,
		Example: "  cairn payouts " + exampleAddress + " --bitcoin file:fixtures/mainnet-574050",
	}
	o := a.addListFlags(cmd.Flags())
	csvPath := cmd.Flags().String("csv", "", "also save the list to this `file`, or with - print only that")
	cmd.RunE = func(cmd *cobra.Command, addresses []string) error {
		q, err := a.query(o, addresses)
		if err != nil {
			return err
		}
		if *csvPath == "-" && a.json {
			return usagef("--csv - and --json both want standard output")
		}
		_, list, err := a.list(cmd.Context(), q)
		if err != nil {
			return err
		}
		if *csvPath == "-" {
			return errors.Join(writeCSV(a.stdout, list.Payouts), writeTable(a.stderr, func(t *table) { t.basis(list) }))
		}
		if *csvPath != "" {
			if err := saveCSV(*csvPath, list.Payouts); err != nil {
				return err
			}
		}
		return a.print(list, func(t *table) { t.payouts(list) })
	}
	return cmd
}

// exampleAddress got the reward of the embedded block.
const exampleAddress = "bc1qjl8uwezzlech723lpnyuza0h2cdkvxvh54v3dn"

func (t *table) payouts(list *client.PayoutList) {
	if len(list.Payouts) > 0 {
		t.line("Date (UTC)\tBTC\tState\tPayout")
	}
	for _, p := range list.Payouts {
		t.line("%s\t%s\t%s\t%s:%d",
			p.Date.Format("2006-01-02 15:04"), report.BTC(p.AmountSats), stateInWords(p), p.TxID, p.Vout)
	}
	t.line("%s, %s BTC in all.", counted(len(list.Payouts), "payout"), report.BTC(list.TotalSats))
	t.holdUps(list.Payouts)
	t.basis(list)
}

func stateInWords(p client.ListedPayout) string {
	words := strings.ReplaceAll(string(p.State), "_", " ")
	switch {
	case p.WaitSeconds > 0:
		return words + ", ready in " + roughly(p.WaitSeconds)
	case p.State == payout.Provable && p.Refusal != nil:
		return words + ", but refused"
	}
	return words
}

// roughly writes a wait in the unit that suits it.
func roughly(seconds uint32) string {
	wait := time.Duration(seconds) * time.Second
	if wait < 90*time.Minute {
		return fmt.Sprintf("about %.0f minutes", wait.Minutes())
	}
	return fmt.Sprintf("about %.0f hours", wait.Hours())
}

func counted(n int, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return report.Grouped(n) + " " + thing + "s"
}

// holdUps says why payouts cannot be claimed. Of several with one code and one address, it quotes the first's reason.
func (t *table) holdUps(payouts []client.ListedPayout) {
	type cause struct{ code, address string }
	held := map[cause][]client.ListedPayout{}
	var order []cause
	for _, p := range payouts {
		if p.Refusal == nil || p.WaitSeconds > 0 {
			continue
		}
		c := cause{p.Refusal.Code, p.Address}
		if held[c] = append(held[c], p); len(held[c]) == 1 {
			order = append(order, c)
		}
	}
	for _, c := range order {
		first := held[c][0]
		t.line("%s for %s, first %s:%d: %s.", c.code, counted(len(held[c]), "payout"), first.TxID, first.Vout,
			first.Refusal.Message)
	}
}

// basis says what a list covers, and on whose word.
func (t *table) basis(list *client.PayoutList) {
	var ways, sources []string
	for _, basis := range list.Sources {
		way := map[bitcoin.Method]string{
			bitcoin.ByIndex: "an index", bitcoin.ByFilters: "block filters",
			bitcoin.ByNotes: "an earlier scan", bitcoin.ByBlocks: "reading them",
		}[basis.Method]
		if !slices.Contains(ways, way) {
			ways = append(ways, way)
		}
		if basis.Source != "" && !slices.Contains(sources, basis.Source) {
			sources = append(sources, basis.Source)
		}
	}
	if len(ways) > 0 {
		t.line("Searched blocks %d (%s) to %d, by %s.",
			list.FromHeight, list.FromDate.Format(time.DateOnly), list.ToHeight, strings.Join(ways, " and by "))
	}
	if len(sources) > 0 {
		t.line("Each payout is checked, but %s could have left one out: see --rescan and --whole-blocks.",
			strings.Join(sources, " or "))
	}
	if gaps := list.NotScanned; gaps.Blocks > 0 {
		t.line("No source has %s from %d to %d, so their payouts are missing.",
			counted(int(gaps.Blocks), "block"), gaps.From, gaps.To)
	}
	for _, warning := range list.Warnings {
		t.line("Warning: %s.", warning)
	}
}
