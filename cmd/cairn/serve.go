package main

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/api"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
)

const (
	defaultServeAddress   = "127.0.0.1:9330"
	webhookSecretVariable = "CAIRN_WEBHOOK_SECRET"
	// catchUpWait is how long a restarted server reads headers before it listens.
	catchUpWait = 3 * time.Second
)

type serveFlags struct {
	listenFlags
	public, wholeBlocks        bool
	upstreamRate               float64
	webhook, webhookSecretFile string
	watchInterval              time.Duration
	limits                     watcher.Limits
}

// add adds the flags that only "cairn serve" has.
func (o *serveFlags) add(f *pflag.FlagSet) {
	f.BoolVar(&o.public, "public", false, "ask for an API key only on the watch routes")
	f.Float64Var(&o.upstreamRate, "total-rate-limit", api.DefaultUpstreamRate,
		"`requests` a second, of all clients, that may cost calls to a node; 0 for no limit")
	f.StringVar(&o.webhook, "webhook", "", "`URL` that is told of each change to a watched payout")
	f.StringVar(&o.webhookSecretFile, "webhook-secret-file", "",
		"`file` with the secret that signs those calls (default $"+webhookSecretVariable+")")
	f.DurationVar(&o.watchInterval, "watch-interval", watcher.DefaultInterval,
		"pause of the watcher when it has nothing to do")
	addWholeBlocksFlag(f, &o.wholeBlocks)
	f.Var((*amount)(&o.limits.MinSats), "min-sats", "submit no payout of fewer satoshis; 0 for no limit")
	f.Var((*amount)(&o.limits.DailyGas), "daily-gas", "most gas to spend on payouts in any 24 hours; 0 for no limit")
}

func (o *serveFlags) check() error {
	if o.watchInterval <= 0 {
		return usagef("--watch-interval must be above 0")
	}
	return checkRate("--total-rate-limit", o.upstreamRate)
}

func (a *app) serveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve the borrowers' API and page, and watch addresses",
		Long: `Serve the borrowers' API and page, and watch addresses.

With --key it also submits the payouts of watched addresses to the ledger.
Anyone can pay to those, so bound the cost with --min-sats and --daily-gas.`,
		Example: "  cairn serve --bitcoin file:fixtures/mainnet-574050",
		Args:    cobra.NoArgs,
	}
	var o serveFlags
	f := cmd.Flags()
	o.listenFlags.add(f, defaultServeAddress, "`address` to listen on", api.DefaultRateLimit)
	o.addOriginFlag(f)
	o.add(f)
	a.cacheMB = bitcoin.DefaultCacheBytes >> 20
	f.Var((*decimal)(&a.cacheMB), "cache-mb", "memory for parsed blocks, in MiB")
	a.addBitcoinFlags(f)
	a.addEVMFlags(f)
	a.addScheduleFlags(f)
	a.addStartFlag(f)
	a.addHistoryFlag(f)
	a.addSenderFlags(f)
	a.addAPIKeyFlag(f)
	a.addDatabaseFlag(f)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if err := a.serve(cmd.Context(), o); err != nil {
			return err
		}
		return a.print(map[string]bool{"stopped": true}, func(*table) {})
	}
	return cmd
}

func (a *app) serve(ctx context.Context, o serveFlags) error {
	d, guard, err := a.listener(o.listenFlags)
	if err != nil {
		return err
	}
	if err := o.check(); err != nil {
		return err
	}
	service, err := a.openPayouts(ctx)
	if err != nil {
		return err
	}
	service.WholeBlocks = o.wholeBlocks
	server := &api.Server{Payouts: service, Guard: guard, Public: o.public, Version: buildVersion(), Log: a.log}
	server.Origins, server.UpstreamRate = d.sites.Origins, o.upstreamRate
	server.Measures = append(server.Measures, a.vaultSession().Measure)
	if contracts, err := service.EVM.Contracts(); err == nil {
		server.Measures = append(server.Measures, contracts.Client.Measure)
	}
	if server.Watcher, err = a.openWatcher(ctx, server.Payouts, o); err != nil {
		return err
	}

	defer service.Bitcoin.ReportProgress(a.progress(syncing))()
	brief, cancel := context.WithTimeout(ctx, catchUpWait)
	defer cancel()
	_ = service.Bitcoin.Once(brief) // what is left, or has failed, is the job of Run
	d.handler = server.Handler()
	d.jobs = []func(context.Context){service.Bitcoin.Run, server.Watcher.Run}
	return a.runDaemon(ctx, d)
}

// openPayouts opens both chains for a daemon, which syncs as it runs.
func (a *app) openPayouts(ctx context.Context) (*payout.Service, error) {
	online, err := a.hasEVM()
	if err != nil {
		return nil, err
	}
	headers, err := a.openHeaders(ctx, bitcoin.Shared)
	if err != nil {
		return nil, err
	}
	if !online {
		firstHeader := headers.Store.Chain().Start().Height
		return &payout.Service{Bitcoin: headers, EVM: payout.Offline(a.schedule, a.historyFrom.value, firstHeader)}, nil
	}
	_, contracts, err := a.openContracts(ctx)
	if err != nil {
		return nil, err
	}
	return &payout.Service{Bitcoin: headers, EVM: payout.Online(contracts, a.policy.Confirmations)}, nil
}

func (a *app) openWatcher(ctx context.Context, service *payout.Service, o serveFlags) (_ *watcher.Watcher, err error) {
	w := &watcher.Watcher{Payouts: service, Limits: o.limits, Interval: o.watchInterval, Log: a.log}
	if a.key != "" {
		contracts, _ := service.EVM.Contracts() // nil without an EVM
		if err := checkSubmitting(contracts); err != nil {
			return nil, err
		}
		if _, w.Sender, err = a.openSender(ctx, contracts.Client); err != nil {
			return nil, err
		}
	}
	if o.webhook != "" {
		if w.Webhook, err = a.openWebhook(o); err != nil {
			return nil, err
		}
	}
	w.DB, _, err = a.openDatabase(ctx)
	return w, err
}

func checkSubmitting(contracts *evm.Contracts) error {
	if contracts == nil || contracts.Creditor() == (common.Address{}) {
		return usagef("--key is for submitting payouts, which needs --evm and a deployment with a ledger")
	}
	return nil
}

func (a *app) openWebhook(o serveFlags) (*watcher.Webhook, error) {
	secret := a.getenv(webhookSecretVariable)
	if o.webhookSecretFile != "" {
		text, err := input.ReadFile(o.webhookSecretFile)
		if err != nil {
			return nil, fmt.Errorf("--webhook-secret-file: %w", err)
		}
		secret = strings.TrimSpace(string(text))
	}
	if len(secret) < minAPIKeyLength {
		return nil, usagef("--webhook needs a secret of at least %d characters, in %s or --webhook-secret-file",
			minAPIKeyLength, webhookSecretVariable)
	}
	webhook, err := watcher.NewWebhook(o.webhook, secret)
	if err != nil {
		return nil, usagef("--webhook: %w", err)
	}
	return webhook, nil
}
