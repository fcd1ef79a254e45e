package main

import (
	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/internal/keys"
)

func (a *app) keygenCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "keygen --key PLACE",
		Short: "Make a key in Vault or a keystore, and print its address",
		Long: "Make a key in Vault or a keystore, and print its address. " +
			"The key is never printed, and none is overwritten.",
		Example: `  cairn keygen --key keystore:attestor.json
  cairn keygen --key vault:secret/cairn/attestor#key`,
		Args: cobra.NoArgs,
	}
	a.addKeyFlags(cmd.Flags())
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		address, err := keys.Create(cmd.Context(), a.key, a.keyOptions())
		if err != nil {
			return keyError("--key", err)
		}
		return a.print(map[string]string{"address": address.Hex()}, func(t *table) { t.line("%s", address) })
	}
	return cmd
}
