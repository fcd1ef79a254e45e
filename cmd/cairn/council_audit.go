package main

import (
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/internal/attestd"
)

// maxProblems is how many of an audit's findings go into its error.
const maxProblems = 50

func (a *app) auditCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "audit",
		Short: "Check every checkpoint, its signers and the coverage against your own headers",
		Args:  cobra.NoArgs,
	}
	a.addBitcoinFlags(cmd.Flags())
	a.addEVMFlags(cmd.Flags())
	a.addScheduleFlags(cmd.Flags())
	folders := cmd.Flags().StringArray("record", nil, "an attestor's cosignatures `folder`; repeatable")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		var records []attestd.Record
		for _, folder := range *folders {
			if info, err := os.Stat(folder); err != nil || !info.IsDir() {
				return usagef("--record: %q is not a folder", folder)
			}
			records = append(records, attestd.Record(folder))
		}
		_, contracts, err := a.openContracts(cmd.Context())
		if err != nil {
			return err
		}
		service, err := a.syncedHeaders(cmd.Context())
		if err != nil {
			return err
		}
		f, err := attestd.Audit(cmd.Context(), contracts, service.Store.Chain(), records)
		if err != nil {
			return err
		}
		if n := len(f.Problems); n > 0 {
			if f.Warning != "" {
				a.log.Warn(f.Warning)
			}
			return fmt.Errorf("the audit found %d problems in %d checkpoints:\n  %s",
				n, f.Checkpoints, strings.Join(f.Problems[:min(n, maxProblems)], "\n  "))
		}
		return a.print(f, func(t *table) {
			t.row("Checkpoints", "%d, all on the validated chain; %d of them pending", f.Checkpoints, f.Pending)
			t.row("Coverage", "payouts up to block %d, with no gap; %d checkpoints are due", f.CoveredTo, f.Lag)
			for _, member := range slices.Sorted(maps.Keys(f.Signatures)) {
				t.row("Signer", "%s, on %d", member, f.Signatures[member])
			}
			if f.Unsigned > 0 {
				t.row("Unsigned", "%d have no signatures of their own from this council", f.Unsigned)
			}
			t.warn(f.Warning)
			t.row("Co-signatures", "%d valid, %d not in the records given", f.Cosigned, f.NotCosigned)
		})
	}
	return cmd
}
