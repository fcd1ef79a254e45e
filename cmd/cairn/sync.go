package main

import (
	"github.com/spf13/cobra"
)

func (a *app) syncCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "sync",
		Short:   "Validate and store Bitcoin's headers",
		Example: "  cairn sync --once --bitcoin file:fixtures/mainnet-574050",
		Args:    cobra.NoArgs,
	}
	a.addBitcoinFlags(cmd.Flags())
	cmd.Flags().Bool("once", false, "stop at the tip; an archive always does")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		service, err := a.openHeaders(cmd.Context(), false)
		if err != nil {
			return err
		}
		if err := service.Sync(cmd.Context()); err != nil {
			return err
		}
		chain := service.Store.Chain()
		tip := chain.Tip()
		return a.print(map[string]any{"height": tip.Height, "hash": tip.Hash.String(), "replay": true, "relaxed": chain.Relaxed()}, func(t *table) {
			t.row("Tip", "%d  %s (a replay)", tip.Height, tip.Hash)
			for _, note := range chain.Relaxed() {
				t.row("Relaxed", "%s", note)
			}
		})
	}
	return cmd
}
