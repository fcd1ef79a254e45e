package main

import (
	"context"
	"fmt"
	"os"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/dev/gas"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
)

// fresh is the position in an interval, and mainnetHeight a block at that position, for which the tables have a row.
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
	row("council, for each Bitcoin block, 7 of 11", report.Grouped(council.Gas), "", "", report.Grouped(council.Creditcoin))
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
	row("no policy", report.Grouped(credits.Fresh[0].Gas), report.Grouped(credits.Settled[0].Gas), report.Grouped(council.Gas))
	return nil
}

func verifierTable(ctx context.Context, meter *gas.Meter) error {
	type measurement func() (gas.Cost, error)
	byChain := func(profile prover.Profile, headers uint32) measurement {
		return func() (gas.Cost, error) { return meter.Chain(ctx, profile, headers) }
	}
	largeBatch := func() (gas.Cost, error) { return meter.LargeBatch(ctx, os.DirFS("../shared/chain/mainnet-832001")) }
	head("`verifyPayout`", "Execution", "In all")
	for _, c := range []struct {
		name    string
		measure measurement
	}{
		{"standard, 6 headers", byChain(prover.Standard, 6)},
		{"standard, 144 headers", byChain(prover.Standard, 144)},
		{"full, 6 headers", byChain(prover.Full, 6)},
		{"full, 144 headers", byChain(prover.Full, 144)},
		{"full, the last of 1,464 outputs in 48,871 bytes", largeBatch},
	} {
		cost, err := c.measure()
		if err != nil {
			return fmt.Errorf("%s: %w", c.name, err)
		}
		row(c.name, report.Grouped(cost.Execution), report.Grouped(cost.Total))
	}
	ours, theirs, err := meter.PerHeader(ctx, "contracts")
	if err != nil {
		return err
	}
	fmt.Println()
	head("Execution", "Cairn", "tBTC's library", "Against tBTC's")
	ratio := fmt.Sprintf("%.1f×", float64(theirs)/float64(ours))
	row("each extra header, standard profile", report.Grouped(ours), report.Grouped(theirs), ratio)
	return nil
}
