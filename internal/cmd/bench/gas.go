package main

import (
	"context"
	"fmt"

	"github.com/cairn-spv/cairn/internal/gas"
	"github.com/cairn-spv/cairn/internal/report"
)

func gasTable(ctx context.Context, _ string) error {
	meter, err := gas.NewMeter(ctx)
	if err != nil {
		return err
	}
	defer meter.Close()
	head("Call", "Execution", "In all")
	for _, headers := range []uint32{6, 144} {
		cost, err := meter.Standard(ctx, headers)
		if err != nil {
			return err
		}
		row(fmt.Sprintf("standard proof, %d headers", headers), report.Grouped(cost.Execution), report.Grouped(cost.Total))
	}
	return nil
}
