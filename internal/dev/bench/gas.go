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

func gasTable(ctx context.Context, _ string) error {
	meter, err := gas.NewMeter(ctx)
	if err != nil {
		return err
	}
	defer meter.Close()
	type measurement func() (gas.Cost, error)
	byChain := func(profile prover.Profile, headers uint32) measurement {
		return func() (gas.Cost, error) { return meter.Chain(ctx, profile, headers) }
	}
	byHistory := func(age uint32) measurement {
		return func() (gas.Cost, error) { return meter.History(ctx, age) }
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
		{"full, from a history of a million blocks, 5 blocks old", byHistory(5)},
		{"full, from a history of a million blocks, the oldest", byHistory(999_999)},
		{"full, the last of 1,464 outputs in 48,871 bytes", largeBatch},
	} {
		cost, err := c.measure()
		if err != nil {
			return fmt.Errorf("%s: %w", c.name, err)
		}
		row(c.name, report.Grouped(cost.Execution), report.Grouped(cost.Total))
	}
	if err := creditTable(ctx, meter); err != nil {
		return err
	}
	ours, theirs, err := meter.PerHeader(ctx, "contracts")
	if err != nil {
		return err
	}
	fmt.Println()
	head("Execution", "Cairn", "tBTC's library", "Against tBTC's")
	ratio := fmt.Sprintf("%.1f×", float64(theirs)/float64(ours))
	row("each extra header, standard profile", report.Grouped(ours), report.Grouped(theirs), ratio)
	fmt.Println()
	cost, err := meter.Publication(ctx)
	if err != nil {
		return err
	}
	head("Council", "In all", "Per Bitcoin block")
	perBlock := cost / checkpoint.DefaultInterval
	const task = "publish 42 headers with 7 of 11 signatures, and finalise one checkpoint"
	row(task, report.Grouped(cost), report.Grouped(perBlock))
	return nil
}

func creditTable(ctx context.Context, meter *gas.Meter) error {
	fmt.Println()
	head("A credit", "Execution", "In all")
	for way, name := range []string{
		gas.NoPolicy:   "no policy",
		gas.WithPolicy: "settled, with a maximum age",
		gas.WithPayer:  "the same, with a payer",
		gas.InBatch:    fmt.Sprintf("the same, each of a batch of %d", gas.Credits),
	} {
		cost, err := meter.Credit(ctx, gas.Submission(way))
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		row(name, report.Grouped(cost.Execution), report.Grouped(cost.Total))
	}
	return nil
}
