package main

import (
	"context"
	"slices"

	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/prover"
)

func (a *app) exportCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "export DIR",
		Short: "Write validated headers and chosen blocks as an archive",
		Long: `Write validated headers and chosen blocks as an archive, which --bitcoin file:DIR reads.

Without --bitcoin it exports the headers in the data folder.`,
		Example: "  cairn export my-fixture --first 574100 --last 574300 --block 574200 " +
			"--bitcoin file:fixtures/mainnet-574050",
		Args: oneArg("the archive's DIR"),
	}
	f := cmd.Flags()
	a.addBitcoinFlags(f)
	first := addOptionalDecimal(f, "first", "first header (default: the trusted start)")
	last := addOptionalDecimal(f, "last", "last header (default: the tip)")
	blocks := f.StringSlice("block", nil, "`height` of a block to include; repeatable")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		export := bitcoin.Export{Dir: args[0], Blocks: []uint32{}}
		for _, text := range *blocks {
			var height decimal
			if err := height.Set(text); err != nil {
				return usagef("--block: %w", err)
			}
			export.Blocks = append(export.Blocks, uint32(height))
		}
		slices.Sort(export.Blocks)
		export.Blocks = slices.Compact(export.Blocks)
		chain, source, err := a.exportFrom(cmd.Context(), len(export.Blocks) > 0)
		if err != nil {
			return err
		}
		export.First = first.or(chain.Start().Height)
		export.Last = last.or(chain.Tip().Height)
		if err := export.Write(cmd.Context(), chain, source); err != nil {
			return err
		}
		return a.print(export, func(t *table) {
			t.line("Wrote headers %d to %d and %d blocks to %s",
				export.First, export.Last, len(export.Blocks), export.Dir)
		})
	}
	return cmd
}

func (a *app) exportFrom(ctx context.Context, needBlocks bool) (*headers.Chain, prover.Source, error) {
	if len(a.bitcoin) == 0 && !needBlocks {
		chain, _, err := a.storedHeaders()
		return chain, nil, err
	}
	service, err := a.syncedHeaders(ctx)
	if err != nil {
		return nil, nil, err
	}
	return service.Store.Chain(), service.Blocks, nil
}
