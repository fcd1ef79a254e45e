package main

import (
	"context"
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/internal/demo"
	"github.com/cairn-spv/cairn/internal/web"
)

func (a *app) demoCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "demo",
		Short: "Run the whole system on embedded mainnet data and an in-process EVM",
		Args:  cobra.NoArgs,
	}
	serve := cmd.Flags().Bool("serve", false, "serve the page and the API on it, until interrupted")
	listen := cmd.Flags().String("listen", defaultServeAddress, "`address` for --serve")
	out := cmd.Flags().String("write-deployment", "", "with --serve: `file` to write for other commands' --deployment")
	var o siteFlags
	o.addHostFlag(cmd.Flags())
	o.addOriginFlag(cmd.Flags())
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		sites, err := o.sites(*listen)
		if err != nil {
			return err
		}
		world, err := demo.Start(cmd.Context())
		if err != nil {
			return err
		}
		a.onExit(world.Close)
		// The story says this itself, where it is told.
		if *serve || a.json {
			a.log.Warn(demo.Caveat)
		}
		if *serve {
			return a.serveDemo(cmd.Context(), world, *listen, *out, sites)
		}
		story := a.stdout
		if a.json {
			story = io.Discard
		}
		outcome, err := world.Tell(cmd.Context(), story)
		if err != nil {
			return err
		}
		return a.print(outcome, func(*table) {})
	}
	return cmd
}

func (a *app) serveDemo(ctx context.Context, world *demo.World, address, out string, sites web.Sites) error {
	handler, err := world.Handler(ctx, buildVersion(), a.log)
	if err != nil {
		return err
	}
	listener, err := web.Listen(ctx, address)
	if err != nil {
		return err
	}
	url := "http://" + listener.Addr().String()
	result := map[string]any{"url": url, "evm": url + demo.EVMPath, "deployment": world.Deployment}
	// Only a demo that has its port writes the file, so one that is started twice leaves the first one's as it is.
	if out != "" {
		if err := saveDeployment(out, world.Deployment); err != nil {
			return errors.Join(err, listener.Close())
		}
	}
	err = a.print(result, func(t *table) {
		t.row("Open", "%s", url)
		t.row("API", "%s/openapi.json", url)
		t.row("EVM", "%s%s (chain %d, ledger %s)", url, demo.EVMPath, world.ChainID, world.Ledger)
	})
	if err != nil {
		return errors.Join(err, listener.Close())
	}
	return web.Serve(ctx, listener, web.CORS(sites.Origins, handler), sites, nil, a.log)
}
