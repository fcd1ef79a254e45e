package main

import (
	"fmt"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/params"
	"github.com/robfig/cron/v3"
	"github.com/spf13/pflag"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/internal/attestd"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/web/alert"
)

type attestFlags struct {
	once, watchOnly, clearHalt bool
	relay                      bool
	voteOnChain, postBond      bool
	schedule, pqKey            string
	minSources                 uint32
	fallbackDelay, quorumWait  time.Duration
	lagAlert                   time.Duration
	minBalance                 string
	webhooks, slackHooks       []string
	listenFlags
}

// add adds the flags that belong to "cairn attest".
func (o *attestFlags) add(f *pflag.FlagSet) {
	f.BoolVar(&o.once, "once", false, "run once and exit, for an outside scheduler")
	f.BoolVar(&o.watchOnly, "watch-only", false, "only monitor and alert; needs no key")
	f.BoolVar(&o.clearHalt, "clear-halt", false, "clear a halt and exit; read the runbook first")
	f.BoolVar(&o.voteOnChain, "vote-on-chain", false, "vote on chain whenever the peers give no quorum")
	f.BoolVar(&o.postBond, "post-bond", false,
		"with --watch-only: challenge a false checkpoint, with a bond that --key pays")
	f.BoolVar(&o.relay, "relay", false,
		"with --watch-only: replace a false pending chain, finalise, and stand in for a silent committee; --key pays")
	addPQKeyFlag(f, &o.pqKey)
	f.StringVar(&o.schedule, "schedule", attestd.DefaultSchedule, "when to run, as a `cron` line or \"@every 30s\"")
	o.minSources = 1
	f.Var((*decimal)(&o.minSources), "min-sources", "Bitcoin sources that must agree on a block and its confirmations")
	f.DurationVar(&o.fallbackDelay, "fallback-delay", attestor.DefaultFallbackDelay,
		"time left to each attestor whose turn to publish comes first")
	f.DurationVar(&o.quorumWait, "quorum-wait", attestor.DefaultQuorumWait, "time for which a run keeps asking peers")
	f.DurationVar(&o.lagAlert, "lag-alert", attestd.DefaultLagAlert,
		"time for which a checkpoint may be due, or runs may fail, before an alert")
	f.StringVar(&o.minBalance, "min-balance", "1", "`coins` in the gas account below which there is an alert")
	f.StringArrayVar(&o.webhooks, "alert-webhook", nil, "`URL` that gets alerts as JSON; repeatable")
	f.StringArrayVar(&o.slackHooks, "alert-slack", nil, "Slack webhook `URL`; repeatable")
}

// sends reports whether the attestor pays for any transaction.
func (o *attestFlags) sends() bool { return !o.watchOnly || o.postBond || o.relay }

// jobSettings is what the flags say of the scheduled job.
type jobSettings struct {
	schedule   cron.Schedule
	minBalance *big.Int
	webhooks   []*alert.Webhook
}

func (o *attestFlags) parse() (s jobSettings, err error) {
	if s.schedule, err = attestd.ParseSchedule(o.schedule); err != nil {
		return s, usagef("--schedule: %w", err)
	}
	if s.minBalance, err = evm.ParseAmount(o.minBalance, params.Ether); err != nil {
		return s, usagef("--min-balance: %w", err)
	}
	for i, url := range slices.Concat(o.webhooks, o.slackHooks) {
		hook, err := alert.NewWebhook(url, i >= len(o.webhooks))
		if err != nil {
			return s, usagef("alert webhook %d: %w", i+1, err)
		}
		s.webhooks = append(s.webhooks, hook)
	}
	return s, nil
}

func (o *attestFlags) checkSources(sources int) error {
	if int(o.minSources) > sources {
		return usagef("--min-sources is %d, but there are only %d sources", o.minSources, sources)
	}
	return nil
}

// checkWatching refuses the flags of a watcher where they would do nothing.
func (o *attestFlags) checkWatching(contracts *evm.Contracts) error {
	switch {
	case o.postBond && !o.watchOnly:
		return usagef("--post-bond goes with --watch-only: an attestor challenges without a bond")
	case o.relay && !o.watchOnly:
		return usagef("--relay goes with --watch-only: an attestor relays in any case")
	case o.relay && !contracts.Charter().Open:
		return fmt.Errorf("this deployment takes no relayed headers: %s", contracts.Warning())
	}
	return nil
}
