package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/web/monitor"
)

func (a *app) syncCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "sync",
		Short: "Follow Bitcoin's headers",
		Example: `  cairn sync --bitcoin p2p
  cairn sync --bitcoin 'http://127.0.0.1:8332?cookie=/var/lib/bitcoind/.cookie' --listen 9331
  cairn sync --once --bitcoin file:fixtures/mainnet-574050`,
		Args: cobra.NoArgs,
	}
	a.addBitcoinFlags(cmd.Flags())
	once := cmd.Flags().Bool("once", false, "stop at the tip")
	listen := cmd.Flags().String("listen", "", "`address` for /metrics, /healthz and /readyz (default: none)")
	var o siteFlags
	o.addHostFlag(cmd.Flags())
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		ctx := cmd.Context()
		sites, err := o.sites(*listen)
		if err != nil {
			return err
		}
		service, err := a.openHeaders(ctx, bitcoin.Exclusive)
		if err != nil {
			return err
		}
		stop := service.ReportProgress(a.progress(syncing))
		if *once {
			err = service.Once(ctx)
		} else {
			err = a.runDaemon(ctx, daemon{
				listen:  *listen,
				sites:   sites,
				handler: monitor.Routes(service.Syncer.Synced, service.Measure),
				jobs:    []func(context.Context){service.Run},
			})
		}
		stop()
		if err != nil {
			return err
		}
		status := service.Status()
		return a.print(status, func(t *table) { t.bitcoin(status) })
	}
	return cmd
}
