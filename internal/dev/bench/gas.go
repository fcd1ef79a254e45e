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
	head("`verifyPayout`", "Execution", "In all")
	for _, c := range []struct {
		name    string
		measure func() (gas.Cost, error)
	}{
		{"standard, 6 headers", func() (gas.Cost, error) { return meter.Chain(ctx, prover.Standard, 6) }},
		{"standard, 144 headers", func() (gas.Cost, error) { return meter.Chain(ctx, prover.Standard, 144) }},
		{"full, 6 headers", func() (gas.Cost, error) { return meter.Chain(ctx, prover.Full, 6) }},
		{"full, 144 headers", func() (gas.Cost, error) { return meter.Chain(ctx, prover.Full, 144) }},
		{"full, from a history of a million blocks, 5 blocks old", func() (gas.Cost, error) { return meter.History(ctx, 5) }},
		{"full, from a history of a million blocks, the oldest", func() (gas.Cost, error) { return meter.History(ctx, 999_999) }},
		{"full, the last of 1,464 outputs in 48,871 bytes", func() (gas.Cost, error) { return meter.LargeBatch(ctx, os.DirFS("../shared/chain/mainnet-832001")) }},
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
	row(
		"each extra header, standard profile",
		report.Grouped(ours),
		report.Grouped(theirs),
		fmt.Sprintf("%.1f×", float64(theirs)/float64(ours)),
	)
	fmt.Println()
	cost, err := meter.Publication(ctx)
	if err != nil {
		return err
	}
	head("Council", "In all", "Per Bitcoin block")
	row(
		"publish 42 headers with 7 of 11 signatures, and finalise",
		report.Grouped(cost),
		report.Grouped(cost/checkpoint.DefaultInterval),
	)
	return nil
}
