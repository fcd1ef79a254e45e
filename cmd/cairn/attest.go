package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/internal/bitcoin"
)

func (a *app) attestCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "attest",
		Short: "Sign and publish checkpoints, as one member of a committee",
		Example: `  cairn attest --bitcoin p2p --evm https://evm.example --deployment deployment.json \
    --key keystore:attestor.json --listen 0.0.0.0:9332 --tls-cert cert.pem --tls-key key.pem \
    --peer https://b.example:9332 --peer https://c.example:9332`,
		Args: cobra.NoArgs,
	}
	var o attestFlags
	f := cmd.Flags()
	o.add(f)
	o.listenFlags.add(f, "", "`address` for the peer API, /metrics, /healthz and /readyz (default: none)", 50)
	a.addBitcoinFlags(f)
	a.addEVMFlags(f)
	a.addScheduleFlags(f)
	a.addStartFlag(f)
	a.addPeerFlags(f)
	a.addSenderFlags(f)
	a.addGasKeyFlag(f)

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		ctx := cmd.Context()
		plan, err := o.parse()
		if err != nil {
			return err
		}
		parts, err := a.openAttestor(ctx, o)
		if err != nil {
			return err
		}
		if o.clearHalt {
			return a.clearHalt(parts)
		}
		d, err := a.attestDaemon(ctx, parts, o, plan)
		if err != nil {
			return err
		}
		if o.once {
			return a.attestOnce(ctx, parts, d)
		}
		defer parts.headers.ReportProgress(a.progress(syncing))()
		d.jobs = append(d.jobs, parts.headers.Run, func(ctx context.Context) { parts.job.Run(ctx, plan.schedule) })
		if err := a.runDaemon(ctx, d); err != nil {
			return err
		}
		return a.print(map[string]bool{"stopped": true}, func(*table) {})
	}
	return cmd
}

func (a *app) clearHalt(parts *attestorParts) error {
	if parts.Journal == nil {
		return usagef("--clear-halt needs the attestor's --key")
	}
	reason := parts.Journal.Halted()
	if err := parts.Journal.ClearHalt(); err != nil {
		return err
	}
	if reason != nil {
		parts.Audit.Warn("an operator cleared the halt", "reason", reason.Error())
	}
	return a.print(map[string]bool{"cleared": reason != nil}, func(t *table) {
		if reason == nil {
			t.line("The attestor had not halted.")
		} else {
			t.line("The halt is cleared.")
		}
	})
}

// attestOnce keeps the listener open for the run, so that peers started at the same time can ask.
func (a *app) attestOnce(ctx context.Context, parts *attestorParts, d daemon) error {
	var run attestor.Report
	var runErr error
	serving, stop := context.WithCancel(ctx)
	defer stop()
	d.jobs = append(d.jobs, func(ctx context.Context) {
		defer stop()
		stopProgress := parts.headers.ReportProgress(a.progress(syncing))
		_ = parts.headers.Once(ctx) // failing sources are logged, and the run then refuses
		stopProgress()
		run, runErr = parts.job.Once(ctx)
	})
	if err := a.runDaemon(serving, d); err != nil {
		return err
	}
	if runErr != nil {
		return runErr
	}
	result := struct {
		Published  []bitcoin.Checkpoint `json:"published"`
		NextHeight uint32               `json:"nextHeight"`
		Lag        int                  `json:"lag"`
	}{[]bitcoin.Checkpoint{}, run.State.Next, run.Lag}
	for _, p := range run.Published {
		result.Published = append(result.Published, bitcoin.NewCheckpoint(p.Checkpoint))
	}
	return a.print(result, func(t *table) {
		t.line("Published %d checkpoints. The next is %d, and %d are due.", len(run.Published), run.State.Next, run.Lag)
	})
}
