// Command gas prints the gas table of docs/performance.md.
package main

import (
	"context"
	"fmt"
	"os"

	"github.com/cairn-spv/cairn/internal/gas"
	"github.com/cairn-spv/cairn/internal/report"
)

func main() {
	if err := run(context.Background()); err != nil {
		fmt.Fprintln(os.Stderr, "gas:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context) error {
	meter, err := gas.NewMeter(ctx)
	if err != nil {
		return err
	}
	defer meter.Close()
	fmt.Println("| Call | Execution | In all |\n|---|---:|---:|")
	for _, headers := range []uint32{6, 144} {
		cost, err := meter.Standard(ctx, headers)
		if err != nil {
			return err
		}
		fmt.Printf("| standard proof, %d headers | %s | %s |\n", headers, report.Grouped(cost.Execution), report.Grouped(cost.Total))
	}
	return nil
}
