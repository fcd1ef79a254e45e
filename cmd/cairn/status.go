package main

import (
	"context"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/attestd"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/payout/report"
)

// statusSyncTime keeps "status" from turning into a first sync.
const statusSyncTime = 10 * time.Second

func (a *app) statusCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "status",
		Short: "Show the tip, its epoch, the sources and the committee",
		Long: `Show the tip, its epoch and the sources.

With --bitcoin it asks the sources. Without, it reports the data folder, and the
sources as the process that last wrote there saw them. With --evm and
--deployment it also shows the checkpoints, the committee, each --peer and the
lender's policy.`,
		Args: cobra.NoArgs,
	}
	a.addBitcoinFlags(cmd.Flags())
	a.addEVMFlags(cmd.Flags())
	a.addScheduleFlags(cmd.Flags())
	a.addStartFlag(cmd.Flags())
	a.addPeerFlags(cmd.Flags())
	gasAccount := cmd.Flags().String("gas-account", "", "`address` of a separate gas key, to show its balance")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		var status struct {
			*bitcoin.Status
			Checkpoints *attestd.Status `json:"checkpoints,omitempty"`
			Policy      *report.Policy  `json:"policy,omitempty"`
		}
		chain, bitcoinStatus, err := a.bitcoinStatus(cmd.Context())
		// With only --evm, the committee is worth showing even if the data folder has no headers.
		if err == nil {
			status.Status = &bitcoinStatus
		} else if len(a.evmEndpoints()) == 0 || len(a.bitcoin) > 0 {
			return err
		}
		if len(a.evmEndpoints()) > 0 || a.deploymentFile != "" {
			if status.Checkpoints, status.Policy, err = a.evmStatus(cmd.Context(), chain, *gasAccount); err != nil {
				return err
			}
		}
		return a.print(status, func(t *table) {
			if status.Status != nil {
				t.bitcoin(bitcoinStatus)
			}
			if status.Checkpoints != nil {
				t.committee(*status.Checkpoints)
				t.policy(*status.Policy)
			}
		})
	}
	return cmd
}

func (a *app) bitcoinStatus(ctx context.Context) (*headers.Chain, bitcoin.Status, error) {
	if len(a.bitcoin) == 0 {
		return a.storedHeaders()
	}
	a.syncOptions.Timeout = min(a.syncOptions.Timeout, statusSyncTime/2)
	service, err := a.openHeaders(ctx, bitcoin.ReadOnly)
	if err != nil {
		return nil, bitcoin.Status{}, err
	}
	brief, cancel := context.WithTimeout(ctx, statusSyncTime)
	defer cancel()
	_ = service.Once(brief) // each source's failure is part of the status
	return service.Store.Chain(), service.Status(), ctx.Err()
}

func (t *table) bitcoin(s bitcoin.Status) {
	t.row("Network", "%s", s.Network)
	t.row("Tip", "%d  %s", s.Height, s.Hash)
	t.row("Age", "%s (%s)", age(time.Duration(s.TipAgeSeconds)*time.Second), s.Time.Format(time.DateTime+" MST"))
	switch {
	case !s.Synced:
		t.row("State", "%s", s.Reason)
	case s.Replay:
		t.row("State", "a replay, which counts as synced at its last header")
	default:
		t.row("State", "synced")
	}
	t.row("Epoch", "%d (blocks %d to %d), bits %#08x, %d blocks left",
		s.Epoch.Index, s.Epoch.FirstHeight, s.Epoch.LastHeight, s.Epoch.Bits, s.Epoch.BlocksLeft)
	if s.StartHeight != 0 {
		t.row("Trusted", "%d  %s", s.StartHeight, s.StartHash)
	}
	for _, note := range s.Relaxed {
		t.row("Relaxed", "%s", note)
	}
	for _, source := range s.Sources {
		detail := fmt.Sprintf(" at %d", source.Height)
		switch {
		case source.Error != "":
			detail = ": " + source.Error
		case source.ForkHeight != nil:
			detail += fmt.Sprintf(" (%s), after block %d", source.Hash, *source.ForkHeight)
		case source.ClaimedHeight > source.Height:
			detail += fmt.Sprintf(" of %d", source.ClaimedHeight)
		}
		if since := time.Since(source.LastSeen); !source.LastSeen.IsZero() && since > time.Minute {
			detail += fmt.Sprintf(" (last read %s ago)", age(since))
		}
		t.row("Source", "%s: %s%s", source.Name, source.State, detail)
	}
}

func age(d time.Duration) string {
	const day = 24 * time.Hour
	if d > 2*day {
		return fmt.Sprintf("%d days", d/day)
	}
	return max(d, 0).Round(time.Second).String()
}
