package main

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/internal/demo"
)

func (a *app) demoCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "demo",
		Short: "Run the whole system on embedded mainnet data and an in-process EVM",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			world, err := demo.Start(cmd.Context())
			if err != nil {
				return err
			}
			a.onExit(world.Close)
			story := a.stdout
			if a.json {
				story = io.Discard
			}
			outcome, err := world.Tell(cmd.Context(), story)
			if err != nil {
				return err
			}
			return a.print(outcome, func(*table) {})
		},
	}
}
