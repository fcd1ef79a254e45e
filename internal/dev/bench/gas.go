package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/dev/gas"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
)

// The tables have a row for a payout at this height, and for one at the same position in an interval.
const (
	mainnetHeight = 830000
	fresh         = mainnetHeight % checkpoint.DefaultInterval
)

func gasTable(ctx context.Context, _ string) error {
	meter, err := gas.NewMeter(ctx)
	if err != nil {
		return err
	}
	defer meter.Close()
	for _, table := range []func(context.Context, *gas.Meter) error{costTable, mainnetTable, verifierTable} {
		if err := table(ctx, meter); err != nil {
			return err
		}
		fmt.Println()
	}
	return nil
}

func costTable(ctx context.Context, meter *gas.Meter) error {
	scene, err := gas.Mined(ctx, checkpoint.EpochLength)
	if err != nil {
		return err
	}
	f, err := meter.Play(ctx, scene, gas.NoPolicy, gas.WithPolicy, gas.WithPayer, gas.OnCreditcoin)
	if err != nil {
		return err
	}
	credit := func(name string, pick func(*gas.Credits) gas.Bill) {
		cells := []string{name}
		for _, kind := range []gas.Ledger{gas.NoPolicy, gas.WithPolicy, gas.WithPayer} {
			cells = append(cells, report.Grouped(pick(f.Credits[kind]).Gas))
		}
		row(append(cells, report.Grouped(pick(f.Credits[gas.OnCreditcoin]).Creditcoin))...)
	}
	head("Gas, all in", "No policy", "With a policy", "And a payer", "Creditcoin, computed")
	credit(fmt.Sprintf("at six confirmations, %d blocks after a multiple of 42", fresh),
		func(c *gas.Credits) gas.Bill { return c.Fresh[fresh+checkpoint.EpochLength/2] })
	credit("at six confirmations, mean over every position in an epoch",
		func(c *gas.Credits) gas.Bill { return gas.Mean(c.Fresh) })
	credit("at six confirmations, the dearest position", func(c *gas.Credits) (most gas.Bill) {
		for _, bill := range c.Fresh {
			most = gas.Bill{Gas: max(most.Gas, bill.Gas), Creditcoin: max(most.Creditcoin, bill.Creditcoin)}
		}
		return most
	})
	credit("settled", func(c *gas.Credits) gas.Bill { return gas.Mean(c.Settled) })
	credit("settled, a borrower's first credit", func(c *gas.Credits) gas.Bill { return c.First })
	credit(fmt.Sprintf("settled, each of %d in one transaction", gas.BatchSize),
		func(c *gas.Credits) gas.Bill { return c.InBatch })
	council := gas.Mean(f.Council).Each(checkpoint.DefaultInterval)
	row("council, for each Bitcoin block, 7 of 11",
		report.Grouped(council.Gas), "", "", report.Grouped(council.Creditcoin))
	return nil
}

func mainnetTable(ctx context.Context, meter *gas.Meter) error {
	scene, err := gas.Mainnet(ctx, mainnetHeight)
	if err != nil {
		return err
	}
	f, err := meter.Play(ctx, scene, gas.NoPolicy)
	if err != nil {
		return err
	}
	credits, council := f.Credits[gas.NoPolicy], gas.Mean(f.Council).Each(checkpoint.DefaultInterval)
	head("On mainnet's headers", "At six confirmations", "Settled", "Council, for each block")
	row("no policy",
		report.Grouped(credits.Fresh[0].Gas), report.Grouped(credits.Settled[0].Gas), report.Grouped(council.Gas))
	return nil
}

func verifierTable(ctx context.Context, meter *gas.Meter) error {
	counts := []uint32{checkpoint.Confirmations, fresh + checkpoint.Confirmations - 1, checkpoint.MaxHeaders}
	peers, err := meter.TBTC(ctx, "contracts", counts...)
	if err != nil {
		return err
	}
	both := func(cost gas.Cost) string {
		return fmt.Sprintf("%s (%s)", report.Grouped(cost.Total), report.Grouped(cost.Execution))
	}
	head("Checking a proof: in all (execution)", "Full", "Standard", "tBTC's library", "tBTC's ÷ full")
	for i, count := range counts {
		full, fullErr := meter.Chain(ctx, prover.Full, count)
		standard, err := meter.Chain(ctx, prover.Standard, count)
		if err := errors.Join(fullErr, err); err != nil {
			return err
		}
		ratio := fmt.Sprintf("%.2f×", float64(peers[i].Total)/float64(full.Total))
		row(fmt.Sprint(count, " headers"), both(full), both(standard), both(peers[i]), ratio)
	}
	large, err := meter.LargeBatch(ctx, os.DirFS("../shared/chain/mainnet-832001"))
	row("the last of 1,464 outputs in 48,871 bytes, from the history", both(large), "", "", "")
	return err
}
