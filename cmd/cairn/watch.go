package main

import (
	"context"
	"path/filepath"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
)

// listedPayouts bounds "watch payouts"; the API pages through more.
const listedPayouts = 10_000

func (a *app) addDatabaseFlag(f *pflag.FlagSet) {
	f.StringVar(&a.database, "database", "",
		"postgres:// `URL` or SQLite file (default: watcher.db in the data folder)")
}

// databaseLocation returns what --database says, or else the file in the data folder.
func (a *app) databaseLocation(network *headers.Network) (string, error) {
	if a.database != "" {
		return a.database, nil
	}
	dir, err := a.networkDir(network)
	return filepath.Join(dir, "watcher.db"), err
}

func (a *app) openDatabase(ctx context.Context) (*db.DB, *headers.Network, error) {
	network, err := a.bitcoinNetwork()
	if err != nil {
		return nil, nil, err
	}
	location, err := a.databaseLocation(network)
	if err != nil {
		return nil, nil, err
	}
	database, err := db.Open(ctx, location, network.String())
	if err != nil {
		return nil, nil, err
	}
	a.onExit(database.Close)
	return database, network, nil
}

func (a *app) watchCommand() *cobra.Command {
	cmd := group("watch", "Choose the addresses whose payouts \"cairn serve\" finds and submits")
	a.addDatabaseFlag(cmd.PersistentFlags())
	cmd.AddCommand(
		a.watchAddCommand(),
		a.watchImportCommand(),
		&cobra.Command{Use: "list", Short: "List the watched addresses", Args: cobra.NoArgs, RunE: a.listWatches},
		&cobra.Command{
			Use:   "remove ADDRESS",
			Short: "Stop watching an address",
			Args:  oneArg("a Bitcoin ADDRESS"),
			RunE:  a.onAddress(a.removeWatch),
		},
		&cobra.Command{
			Use:   "payouts ADDRESS",
			Short: "List an address's payouts",
			Args:  oneArg("a Bitcoin ADDRESS"),
			RunE:  a.onAddress(a.listPayouts),
		},
	)
	return cmd
}

func (a *app) watchAddCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "add ADDRESS --borrower ADDRESS --start-height HEIGHT",
		Short: "Watch a Bitcoin address",
		Args:  oneArg("a Bitcoin ADDRESS"),
	}
	borrower := cmd.Flags().String("borrower", "", "the EVM `address` to be credited")
	start := addOptionalDecimal(cmd.Flags(), "start-height", "first block to scan")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *borrower == "" {
			return usagef("give --borrower: the EVM address to be credited")
		} else if start.value == nil {
			return usagef("give --start-height: the first block to scan")
		}
		database, network, err := a.openDatabase(cmd.Context())
		if err != nil {
			return err
		}
		watch, err := watcher.NewWatch(network, args[0], *borrower, *start.value)
		if err != nil {
			return usageError{err}
		}
		if watch, err = database.AddWatch(cmd.Context(), watch); err != nil {
			return err
		}
		return a.print(watch, func(t *table) {
			t.line("Watching %s for %s from block %d.", watch.Address, watch.Borrower, watch.StartHeight)
		})
	}
	return cmd
}

func (a *app) listWatches(cmd *cobra.Command, _ []string) error {
	database, _, err := a.openDatabase(cmd.Context())
	if err != nil {
		return err
	}
	watches, err := database.Watches(cmd.Context(), 0, db.MaxWatches)
	if err != nil {
		return err
	}
	return a.print(map[string]any{"watches": watches}, func(t *table) {
		t.line("Address\tBorrower\tFrom\tNext to scan")
		for _, w := range watches {
			t.line("%s\t%s\t%d\t%d", w.Address, w.Borrower, w.StartHeight, w.NextHeight)
		}
		for _, w := range watches {
			t.missed(w)
		}
	})
}

// missed says which of a watch's blocks could not be scanned, if any.
func (t *table) missed(w db.Watch) {
	if m := w.Missed; m.Blocks > 0 {
		t.line("%s: no source had %d of the blocks from %d to %d, so their payouts are missing. "+
			"Give the server a source that has them, then remove the watch and add it again.",
			w.Address, m.Blocks, m.From, m.To)
	}
}

// addressAction is a subcommand that is about one watched address.
type addressAction func(ctx context.Context, database *db.DB, address string) error

func (a *app) onAddress(run addressAction) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		database, network, err := a.openDatabase(cmd.Context())
		if err != nil {
			return err
		}
		address, err := watcher.CanonicalAddress(network, args[0])
		if err != nil {
			return usageError{err}
		}
		return run(cmd.Context(), database, address)
	}
}

func (a *app) removeWatch(ctx context.Context, database *db.DB, address string) error {
	removed, err := database.RemoveWatch(ctx, address)
	if err != nil {
		return err
	}
	return a.print(map[string]bool{"removed": removed}, func(t *table) {
		if removed {
			t.line("No longer watching %s.", address)
		} else {
			t.line("%s was not being watched.", address)
		}
	})
}

func (a *app) listPayouts(ctx context.Context, database *db.DB, address string) error {
	records, err := database.Payouts(ctx, address, 0, listedPayouts)
	if err != nil {
		return err
	}
	watch, err := database.WatchOf(ctx, address)
	if err != nil {
		return err
	}
	result := map[string]any{"watched": watch != nil, "payouts": records}
	if watch != nil && watch.Missed.Blocks > 0 {
		result["notScanned"] = watch.Missed
	}
	return a.print(result, func(t *table) {
		if watch == nil {
			t.line("%s is not watched in this database: see --data and --database.", address)
		} else {
			t.missed(*watch)
		}
		t.line("Payout\tBlock\tSatoshis\tState")
		for _, p := range records {
			sats := report.Grouped(p.AmountSats)
			t.line("%s:%d\t%d\t%s\t%s %s", p.TxID, p.Vout, p.BlockHeight, sats, p.State, p.Message)
		}
	})
}
