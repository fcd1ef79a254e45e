package main

import (
	"cmp"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
)

func (a *app) watchImportCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "import FILE --start-height HEIGHT",
		Short: "Watch the addresses of HashCredit's watch list",
		Long: "Watch the addresses of a JSON array of btc_address, borrower and enabled, as HashCredit keeps it.\n" +
			"Disabled entries are skipped. If any other is bad, nothing is imported.",
		Args: oneArg("the list's FILE"),
	}
	start := addOptionalDecimal(cmd.Flags(), "start-height", "first block to scan")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if start.value == nil {
			return usagef("give --start-height: the first block to scan")
		}
		text, err := input.ReadFile(args[0])
		if err != nil {
			return err
		}
		database, network, err := a.openDatabase(cmd.Context())
		if err != nil {
			return err
		}
		var imported watcher.Imported
		list, err := watcher.ParseList(network, text, *start.value)
		if err == nil {
			imported, err = list.Import(cmd.Context(), database)
		}
		if err != nil {
			return fmt.Errorf("nothing was imported from %s: %w", args[0], err)
		}
		return a.print(imported, func(t *table) { t.imported(imported) })
	}
	return cmd
}

func (t *table) imported(result watcher.Imported) {
	t.row("Added", "%d", result.Added)
	t.row("Already watched", "%d", result.Known)
	for _, skipped := range result.Skipped {
		note := ""
		if skipped.Watched {
			note = `; it is watched all the same, until "cairn watch remove"`
		}
		address := cmp.Or(skipped.Address, "no valid address")
		t.row("Skipped", "entry %d (%s) is disabled%s", skipped.Entry, address, note)
	}
}
