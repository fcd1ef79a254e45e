package main

import (
	"context"
	"os"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/attestd"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/keys"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/internal/web/diagnosis"
)

const (
	// settingsSubject is that of a fault which shows before any service is asked.
	settingsSubject = "settings"
	// checkTime bounds each check, besides the time that --source-timeout allows.
	checkTime = time.Minute
)

// needs lists the flags that a command cannot do without, if it takes them.
var needs = map[string][]string{
	"attest":   {"bitcoin", "evm", "deployment", "key"},
	"claim":    {"bitcoin", "evm", "deployment"},
	"council":  {"bitcoin", "evm", "deployment"},
	"deploy":   {"evm", "key"},
	"keygen":   {"key"},
	"payouts":  {"bitcoin"},
	"policy":   {"evm", "deployment"},
	"prove":    {"bitcoin"},
	"register": {"evm", "deployment"},
	"serve":    {"bitcoin"},
	"submit":   {"evm", "deployment", "key"},
	"sync":     {"bitcoin"},
}

// checkup is one run of "cairn doctor". Each package checks its own service; this says which are in use.
type checkup struct {
	*app
	diagnosis.Report
	root  *cobra.Command
	flags *pflag.FlagSet
	// command is the one whose settings are checked, and name its first word. They are zero if none is named.
	command *cobra.Command
	name    string

	listen      listenFlags
	serving     serveFlags
	attesting   attestFlags
	useSecretID bool

	// These are zero until a check has opened them.
	chain     *headers.Network
	node      *rpc.Client
	contracts *evm.Contracts
	addresses map[string]common.Address
}

func (c *checkup) takes(flag string) bool { return c.command == nil || c.command.Flag(flag) != nil }

// given reports whether a setting has a value that the command would use.
func (c *checkup) given(flag string) bool {
	f := c.flags.Lookup(flag)
	return c.takes(flag) && f.Changed && !slices.Contains([]string{"", "[]"}, f.Value.String())
}

// means reports whether the settings are a command's: it is named, or none is and a flag is set that only it has.
func (c *checkup) means(name string) bool {
	if c.command != nil {
		return c.name == name
	}
	meant := false
	c.flags.VisitAll(func(f *pflag.Flag) {
		owners := slices.DeleteFunc(slices.Clone(c.root.Commands()), func(cmd *cobra.Command) bool {
			return cmd.Name() == "doctor" || !anyHasFlag(cmd, f.Name)
		})
		meant = meant || (f.Changed && len(owners) == 1 && owners[0].Name() == name)
	})
	return meant
}

// passes reports whether there is no error, and makes a fault of one.
func (c *checkup) passes(subject string, err error) bool {
	if err != nil {
		c.Fail(subject, "%v", err)
	}
	return err == nil
}

func (c *checkup) add(findings diagnosis.Report) { c.Report = append(c.Report, findings...) }

func (c *checkup) run(ctx context.Context) {
	var err error
	if c.chain, err = c.bitcoinNetwork(); !c.passes(settingsSubject, err) {
		return
	}
	for _, flag := range needs[c.name] {
		onlyWatches := flag == "key" && c.attests() && !c.attesting.sends()
		if c.takes(flag) && !c.given(flag) && !onlyWatches {
			c.Fail(settingsSubject, "give --%s: %s needs it", flag, c.command.CommandPath())
		}
	}
	for _, check := range []func(context.Context){
		c.checkBitcoin, c.checkEVM, c.checkKeys, c.checkAttestor, c.checkCommittee, c.checkWatcher, c.checkListener,
	} {
		bounded, cancel := context.WithTimeout(ctx, checkTime+2*c.syncOptions.Timeout)
		check(bounded)
		cancel()
	}
	if len(c.Report) == 0 && c.command == nil {
		c.Fail(settingsSubject, "there is nothing to check: give the flags, variables or --config of a command")
	} else if len(c.Report) == 0 {
		c.OK(settingsSubject, "with them, %s uses no service", c.command.CommandPath())
	}
}

// attests reports whether the settings are those of "cairn attest", the only command with both a key and peers.
func (c *checkup) attests() bool { return c.means("attest") || (c.given("peer") && c.given("key")) }

// sends reports whether the command would pay for transactions, given a key.
func (c *checkup) sends() bool { return c.takes("max-fee") && (!c.attests() || c.attesting.sends()) }

func (c *checkup) checkBitcoin(ctx context.Context) {
	if !c.given("bitcoin") {
		return
	}
	forProofs := slices.ContainsFunc([]string{"serve", "prove", "payouts", "claim"}, c.means) ||
		(c.command == nil && !c.attests())
	if opts, err := c.headerOptions(); c.passes(settingsSubject, err) {
		c.add(bitcoin.Diagnose(ctx, c.bitcoin, opts, forProofs))
	}
}

func (c *checkup) checkEVM(ctx context.Context) {
	if !c.given("evm") && !c.given("deployment") {
		return
	}
	setup := evm.Setup{
		Endpoints: c.evmEndpoints(), File: c.deploymentFile, Network: c.chain, Schedule: c.schedule,
		Confirmations: c.policy.Confirmations,
	}
	if c.given("evm") && (c.means("deploy") || (c.command == nil && !c.given("deployment"))) {
		setup.File = "" // It is yet to be made, or to be finished.
	} else if _, err := c.hasEVM(); !c.passes(settingsSubject, err) {
		return
	}
	var findings diagnosis.Report
	if findings, c.node, c.contracts = evm.Diagnose(ctx, setup); c.node != nil {
		c.closeOnExit(c.node)
	}
	c.add(findings)
}

func (c *checkup) checkKeys(ctx context.Context) {
	setup := keys.Setup{Creating: c.name == "keygen", UseSecretID: c.useSecretID}
	for _, flag := range []string{"key", "gas-key", "pq-key"} {
		if c.given(flag) {
			setup.Keys = append(setup.Keys,
				keys.Named{Flag: "--" + flag, Reference: c.flags.Lookup(flag).Value.String()})
		}
	}
	var findings diagnosis.Report
	findings, c.addresses = keys.Diagnose(ctx, c.keyOptions(), setup)
	c.add(findings)

	payer, opened := c.addresses["--key"]
	if c.given("gas-key") {
		payer, opened = c.addresses["--gas-key"]
	}
	if opened && c.node != nil && c.sends() && c.passes(settingsSubject, c.completePolicy()) {
		c.add((&tx.Sender{Client: c.node, Policy: c.policy}).Diagnose(ctx, payer))
	}
}

func (c *checkup) checkAttestor(context.Context) {
	if !c.attests() {
		return
	}
	o := c.attesting
	_, err := o.parse()
	c.passes(settingsSubject, err)
	if sources, err := bitcoin.OpenSources(c.bitcoin, c.chain); err == nil && len(sources) > 0 {
		c.passes(settingsSubject, o.checkSources(len(sources)))
	}
	if !o.watchOnly && !c.given("listen") && !o.voteOnChain {
		c.Warn("--listen", "there is none, so no peer can ask this attestor to sign: give an address")
	}
	if len(o.webhooks)+len(o.slackHooks) == 0 {
		c.Warn("alerts", "they reach only the log and the metrics: give --alert-webhook or --alert-slack")
	}
	if c.contracts != nil {
		c.passes(settingsSubject, o.checkWatching(c.contracts))
	}
}

func (c *checkup) checkCommittee(ctx context.Context) {
	if c.contracts == nil || (!c.attests() && !c.given("peer")) {
		return
	}
	peers, err := c.openPeers(c.contracts, c.chain)
	if !c.passes(settingsSubject, err) {
		return
	}
	council, err := c.contracts.Multisig(nil)
	if !c.passes("council", err) {
		return
	}
	circle := attestd.Circle{Peers: peers, Partial: c.attesting.voteOnChain || c.attesting.once}
	if c.attests() && !c.attesting.watchOnly {
		circle.Self = c.addresses["--key"]
	}
	dir, err := c.networkDir(c.chain)
	if !c.passes(settingsSubject, err) {
		return
	}
	dir = attestd.JournalDir(dir, c.node.ChainID(), c.contracts.Council, circle.Self)
	c.add(attestd.Diagnose(ctx, council, circle, dir))
	if _, opened := c.addresses["--pq-key"]; opened && circle.Self != (common.Address{}) {
		_, err := c.openCosigner(ctx, council, circle.Self, c.attesting.pqKey)
		c.passes("--pq-key", err)
	}
}

func (c *checkup) checkWatcher(ctx context.Context) {
	location, err := c.databaseLocation(c.chain)
	_, absent := os.Stat(location)
	inUse := c.command != nil || c.given("database") || c.means("serve") || absent == nil
	if c.takes("database") && inUse && c.passes(settingsSubject, err) {
		c.add(db.Diagnose(ctx, location, c.chain.String()))
	}
	// A key beside a database is a server's, even where no setting says so.
	if !c.means("serve") && (!c.given("key") || !c.given("database") || c.attests()) {
		return
	}
	c.passes(settingsSubject, c.serving.check())
	if c.given("webhook") {
		if _, err := c.openWebhook(c.serving); c.passes("--webhook", err) {
			c.OK("--webhook", "its URL and its secret will do; it was not called")
		}
	}
	if c.given("key") {
		if c.contracts != nil || !c.given("evm") {
			c.passes(settingsSubject, checkSubmitting(c.contracts))
		}
		c.add(c.serving.limits.Diagnose())
	}
}

func (c *checkup) checkListener(ctx context.Context) {
	l := c.listen
	if !c.given("listen") && c.name == "serve" {
		l.address = defaultServeAddress
	} else if !c.given("listen") {
		return
	}
	settings := web.ListenerSettings{Address: l.address, ServesAPI: c.takes("api-key-file")}
	if c.takes("tls-cert") {
		settings.CertFile, settings.KeyFile = l.tlsCert, l.tlsKey
	}
	l.tlsCert, l.tlsKey = "", "" // The diagnosis says more of them than an error would.
	if d, guard, err := c.listener(l); c.passes(settingsSubject, err) {
		settings.Sites, settings.HasKeys = d.sites, settings.ServesAPI && len(guard.Keys) > 0
		c.add(web.DiagnoseListener(ctx, settings, time.Now()))
	}
}
