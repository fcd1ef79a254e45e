package main

import (
	"encoding/hex"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/spf13/pflag"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/dev/testkit/vaultkit"
	"github.com/cairn-spv/cairn/internal/evm"
)

// doctor returns the findings, one to a line, and requires the exit code to agree with them.
func (c cli) doctor(args ...string) string {
	c.t.Helper()
	code, stdout, stderr := c.run(append([]string{"doctor", "--json"}, args...)...)
	var result struct {
		OK       bool
		Findings []struct{ Verdict, Subject, Message string }
	}
	require.NoError(c.t, json.Unmarshal([]byte(stdout), &result), stderr)
	require.NotEmpty(c.t, result.Findings, stdout)
	var lines strings.Builder
	for _, f := range result.Findings {
		fmt.Fprintf(&lines, "%s | %s | %s\n", f.Verdict, f.Subject, f.Message)
	}
	faulty := strings.Contains("\n"+lines.String(), "\nfault |")
	require.Equal(c.t, !faulty, result.OK)
	require.Equal(c.t, map[bool]int{false: 0, true: 1}[faulty], code)
	return lines.String()
}

// with returns the same settings, and more, for another test and on an empty data folder.
func (c cli) with(t *testing.T, env map[string]string) cli {
	other := cli{t, maps.Clone(c.env)}
	other.env["CAIRN_DATA"] = t.TempDir()
	maps.Copy(other.env, env)
	return other
}

// keyInVault puts a test key in a new Vault, and makes it the one that commands use.
func (c cli) keyInVault(key int) *vaultkit.Server {
	v := vaultkit.Start(c.t)
	v.Put("secret/data/key", "key", hex.EncodeToString(evmkit.Secret(key)))
	maps.Copy(c.env, map[string]string{
		"VAULT_ADDR": v.Address, "VAULT_SKIP_VERIFY": "true", "CAIRN_KEY": "vault:secret/key#key",
		"VAULT_TOKEN": v.Token(v.Allow("key", "secret/data/key", "read"), vaultkit.Object{"period": "24h"}),
	})
	return v
}

func testKey(n int) map[string]string {
	return map[string]string{"CAIRN_KEY": "env:SECRET", "SECRET": hex.EncodeToString(evmkit.Secret(n))}
}

// livePeer starts the attestor with a test key, and returns the flag that names it.
func (c cli) livePeer(key int) string {
	peer := c.with(c.t, testKey(key)).startDaemon("attest")
	peer.await("/readyz", "ready\n")
	return "--peer=" + peer.url
}

func TestDoctorPassesAGoodSetUpAndChangesNothing(t *testing.T) {
	t.Parallel()
	c := committeeCLI(t)
	peer := c.livePeer(2)
	c.keyInVault(1)
	proxy := fakes.NewEVMProxy(t, c.env["CAIRN_EVM"], fakes.Quirks{})
	c.env["CAIRN_EVM"] = proxy.URL
	listen := "--listen=" + testkit.FreeAddress(t)

	for command, subjects := range map[string][]string{
		"attest " + peer + " " + listen: {"Bitcoin source", "Clock", "EVM endpoint", "deployment", "Vault", "--key",
			"account", "membership", "peer", "quorum", "journal", "--listen"},
		"serve --min-sats=1 --daily-gas=1000000 " + listen: {"account", "database", "the watcher's spending"},
		peer:                                 {"Bitcoin source", "deployment", "account", "quorum", "journal"},
		"submit proof.json":                  {"deployment", "account"},
		"council pause":                      {"deployment", "account"},
		"deploy --out=new.json --start=84":   {"EVM endpoint", "account"},
		"keygen --key=keystore:new-key.json": {"--key"},
		"watch list":                         {"database"},
		"version":                            {"settings"},
	} {
		c.env["CAIRN_KEYSTORE_PASSWORD"] = "a password"
		findings := c.doctor(strings.Fields(command)...)
		require.NotContains(t, findings, "fault |", command)
		for _, subject := range subjects {
			require.Contains(t, findings, "ok | "+subject, command)
		}
	}
	require.NotContains(t, c.doctor("sync"), "EVM", "sync does not use the EVM's settings")
	require.Regexp(t, `warning .* --min-sats.*\nwarning .* --daily-gas`, c.doctor("serve", listen))

	require.Zero(t, proxy.Calls("eth_sendRawTransaction"))
	left, err := os.ReadDir(c.env["CAIRN_DATA"])
	require.NoError(t, err)
	require.Empty(t, left)
	_, text, _ := c.run("doctor", "watch", "list")
	require.Regexp(t, `^ok +database: .*\n\nFaults: 0. Warnings: 0.\n$`, text)
}

func TestDoctorNamesTheCauseOfABrokenSetUp(t *testing.T) {
	t.Parallel()
	good := committeeCLI(t)
	v := good.keyInVault(1)
	chain := evmkit.Chain{URL: good.env["CAIRN_EVM"]}
	deployment, err := evm.ReadDeployment(good.env["CAIRN_DEPLOYMENT"])
	require.NoError(t, err)
	edited := func(change func(*evm.Deployment)) string {
		d := deployment
		change(&d)
		text, err := json.Marshal(d)
		require.NoError(t, err)
		return "--deployment=" + good.file(string(text))
	}
	sealed := vaultkit.Start(t)
	sealed.Fake.Set(func() { sealed.Fake.Sealed = true })
	node := fakes.NewCore(t, testkit.NewMiner().Grow(50))
	ahead := evmkit.StartWithID(t, 102030)
	ahead.Wait(t, time.Hour)
	closed, taken := testkit.FreeAddress(t), strings.TrimPrefix(serveAt(t, echoRaw), "http://")
	noContract := edited(func(d *evm.Deployment) { d.Ledger = testkit.Borrower() })
	swapped := edited(func(d *evm.Deployment) { d.Verifier, d.FullVerifier = d.FullVerifier, d.Verifier })

	for name, test := range map[string]struct {
		command, want string
		env           map[string]string
	}{
		"a node that is down":   {"sync --bitcoin=http://" + closed, "connection refused; check its address", nil},
		"a wrong RPC password":  {"sync --bitcoin=" + node.URL, "refused the credentials", nil},
		"another Bitcoin chain": {"sync --network=mainnet", "regtest, not mainnet", nil},
		"an EVM that is down":   {"submit --evm=http://" + closed, "refused: check the URL in --evm", nil},
		"another EVM chain":     {"submit --evm=" + ahead.URL, "on chain 102030, not 1337", nil},
		"one of two endpoints":  {"submit --evm=" + chain.URL + " --evm=" + ahead.URL, "on chain 102030, not", nil},
		"a slow clock":          {"deploy --evm=" + ahead.URL, "in the future: set this machine's clock", nil},
		"no deployment file":    {"submit --deployment=/nowhere", "/nowhere.*the file that cairn deploy wrote", nil},
		"a contract is missing": {"submit " + noContract, "no contract at its ledger", nil},
		"crossed wiring":        {"submit " + swapped, "its ledger uses .* as the verifier", nil},
		"no money":              {"submit", "cannot pay for gas.*send it some coins", testKey(99)},
		"a cap below the fee":   {"submit --max-fee=0.000000001", "--max-fee", nil},
		"a sealed Vault":        {"submit --vault-addr=" + sealed.Address, "is sealed: unseal it", nil},
		"a dead token":          {"submit", "token", map[string]string{"VAULT_TOKEN": "revoked"}},
		"a policy too narrow":   {"submit --key=vault:secret/other#key", `"read" on the path "secret/data/other"`, nil},
		"a mount that overwrites": {"keygen --key=vault:" + v.Mount("old", "1") + "/key#key", "version 1",
			map[string]string{"VAULT_TOKEN": v.Root}},
		"a stranger's key":      {"attest --vote-on-chain", "is not in the council", testKey(9)},
		"a lost quorum":         {"attest --peer=http://" + closed, "a quorum takes 2 attestors, and 1 could", nil},
		"too few sources":       {"attest --min-sources=2 --vote-on-chain", "only 1 sources", nil},
		"a damaged database":    {"watch list --database=" + good.file(strings.Repeat("x", 4096)), "is damaged", nil},
		"no database server":    {"watch list --database=postgres://" + closed + "/x", "connection refused", nil},
		"a port that is taken":  {"sync --listen=" + taken, "is taken", nil},
		"a webhook, no secret":  {"--webhook=http://" + closed, "needs a secret", nil},
		"a setting is missing":  {"submit", "give --key: cairn submit needs it", map[string]string{"CAIRN_KEY": ""}},
		"a data folder is none": {"sync --data=" + filepath.Join(good.file(""), "data"), "cannot be written", nil},
	} {
		t.Run(name, func(t *testing.T) {
			findings := good.with(t, test.env).doctor(strings.Fields(test.command)...)
			require.Regexp(t, `(?m)^fault \|.*`+test.want, findings)
		})
	}
}

func TestDoctorRefusesWhatTheCommandWould(t *testing.T) {
	c := newCLI(t)
	require.Contains(t, c.doctor(), "nothing to check")
	require.Contains(t, c.fails(2, "doctor", "sync", "--evm=x"), "cairn sync has no flag --evm")
	require.Contains(t, c.fails(2, "doctor", "serf"), "unknown command")
	require.Contains(t, c.fails(2, "doctor", "council"), "name one of the commands")
	require.Contains(t, c.doctor("sync", "--config", c.file(`evm = "x"`), fixtureSource), "ok | Bitcoin chain")
}

func TestDoctorChecksWhatAListOfPayoutsNeeds(t *testing.T) {
	c := newCLI(t)
	require.Contains(t, c.doctor("payouts"), "give --bitcoin: cairn payouts needs it")
	require.Contains(t, c.doctor("payouts", fixtureSource), "ok | Bitcoin blocks")
	findings := c.doctor("claim", fixtureSource)
	require.Contains(t, findings, "give --evm: cairn claim needs it")
	require.Contains(t, findings, "give --deployment: cairn claim needs it")
	require.Contains(t, findings, "ok | Bitcoin blocks")
}

func TestDoctorReadsEveryFlagAsItsCommandDoes(t *testing.T) {
	for _, cmd := range descendants(new(app).rootCommand(nil)) {
		args := append([]string{"doctor"}, strings.Fields(cmd.CommandPath())[1:]...)
		doctor, _, err := new(app).rootCommand(args).Find(args[:1])
		require.NoError(t, err)
		cmd.LocalFlags().VisitAll(func(f *pflag.Flag) {
			require.Equal(t, f.Value.Type(), doctor.Flag(f.Name).Value.Type(), "%s --%s", cmd.CommandPath(), f.Name)
		})
	}
}
