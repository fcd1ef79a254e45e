package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/demo"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

const fixtureSource = "--bitcoin=file:../../fixtures/mainnet-574050"

// cli runs commands in this process, all on one data folder.
type cli struct {
	t   *testing.T
	env map[string]string
}

func newCLI(t *testing.T) cli { return cli{t, map[string]string{"CAIRN_DATA": t.TempDir()}} }

func (c cli) app(stdout, stderr io.Writer) *app {
	getenv := func(name string) string { return c.env[name] }
	return &app{stdin: strings.NewReader(""), stdout: stdout, stderr: stderr, getenv: getenv}
}

func (c cli) run(args ...string) (code int, stdout, stderr string) {
	var out, errOut bytes.Buffer
	code = c.app(&out, &errOut).run(c.t.Context(), args)
	return code, out.String(), errOut.String()
}

// json requires an exit code and exactly one JSON object.
func (c cli) json(wantCode int, args ...string) map[string]any {
	c.t.Helper()
	code, stdout, stderr := c.run(append(args, "--json")...)
	require.Equal(c.t, wantCode, code, stdout+stderr)
	var object map[string]any
	require.NoError(c.t, json.Unmarshal([]byte(stdout), &object), stdout)
	return object
}

// fails returns the error's code and message.
func (c cli) fails(wantCode int, args ...string) string {
	c.t.Helper()
	failure := c.json(wantCode, args...)["error"].(map[string]any)
	return fmt.Sprint(failure["code"], ": ", failure["message"])
}

func (c cli) file(content string) string {
	path := filepath.Join(c.t.TempDir(), "file")
	require.NoError(c.t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func requireFields(t *testing.T, got, want map[string]any) {
	t.Helper()
	for name, value := range want {
		require.EqualValues(t, value, got[name], name)
	}
}

func proveCoinbase(more ...string) []string {
	args := []string{"prove", testkit.CoinbaseTx + ":0", "--borrower", demo.Miner().Hex(), fixtureSource}
	return append(args, more...)
}

func TestDemo(t *testing.T) {
	c := newCLI(t)
	outcome := c.json(0, "demo")
	requireFields(t, outcome, map[string]any{
		"txid":             testkit.CoinbaseTx,
		"amountSats":       1_300_076_961,
		"blockHeight":      574200,
		"checkpointHeight": 574182,
	})
	require.Greater(t, outcome["gasUsed"], 21_000.0)
	_, story, _ := c.run("demo")
	inOrder := []string{
		"epoch 284",
		"2-of-3",
		"burial is 0",
		"1,300,076,961 satoshis credited",
		"PayoutAlreadyProcessed",
		"InvalidMerkleProof",
		"RetargetBoundaryCrossing",
		"InvalidTxOutput",
		"full profile",
		"credited",
		"forger mines 6 blocks",
		"NotSettled",
		"2,100,000,000,000,000 satoshis",
	}
	require.Regexp(t, "(?s)"+strings.Join(inOrder, ".*"), story)
}

func TestArchivesShareADataFolder(t *testing.T) {
	c := newCLI(t)
	for range 2 {
		requireFields(t, c.json(0, "sync", "--once", fixtureSource), map[string]any{"height": 574350, "replay": true})
		other := c.json(0, "sync", "--once", "--bitcoin=file:../../fixtures/mainnet-481665")
		requireFields(t, other, map[string]any{"height": 481979})
	}
	requireFields(t, c.json(0, "status"), map[string]any{"height": 481979, "synced": true})
	c.fails(1, "sync", "--once", "--bitcoin=http://"+testkit.FreeAddress(t))
	requireFields(t, c.json(0, "status", "--replay"), map[string]any{"startHeight": 0, "synced": false})

	wrongNetwork := c.fails(1, "sync", "--once", "--bitcoin=file:../../fixtures/mainnet-0", "--network=signet")
	require.Contains(t, wrongNetwork, "block 0 of mainnet")
	wrongStart := c.fails(1, "sync", "--once", fixtureSource, "--from=574100:"+testkit.CoinbaseTx)
	require.Contains(t, wrongStart, "at that height the archive has")
	require.Contains(t, c.fails(1, "sync", "--once", "--bitcoin=file:/nowhere"), "/nowhere")
}

func TestProveThenVerify(t *testing.T) {
	c := newCLI(t)
	saved := filepath.Join(t.TempDir(), "proof.json")
	proof := c.json(0, proveCoinbase("--out", saved)...)
	requireFields(t, proof, map[string]any{
		"amountSats":       1_300_076_961,
		"vout":             0,
		"blockHeight":      574200,
		"checkpointHeight": 574182,
		"anchorPublished":  false,
	})
	_, bare, note := c.run(proveCoinbase("--height", "0574200")...)
	require.Equal(t, proof["proof"], strings.TrimSpace(bare))
	require.Contains(t, note, "add --evm")

	adr := c.json(0, proveCoinbase("--profile", "adr")...)["proof"].(string)
	byChain := c.json(0, proveCoinbase("--profile", "full")...)
	byHistory := c.json(0, proveCoinbase("--profile", "full", "--history-from", "574056")...)
	require.Equal(t, []any{23.0, 1.0}, []any{byChain["headerCount"], byHistory["headerCount"]})
	for _, path := range []string{
		saved,
		c.file(byChain["proof"].(string)),
		c.file(byHistory["proof"].(string)),
		c.file("\ufeff" + strings.ToUpper(bare)),
		c.file(adr),
	} {
		requireFields(t, c.json(0, "verify", path), map[string]any{"txid": testkit.CoinbaseTx, "anchorChecked": false})
		withHeaders := c.json(0, "verify", path, fixtureSource)
		requireFields(t, withHeaders, map[string]any{"amountSats": 1_300_076_961, "anchorChecked": true})
	}
	text, err := os.ReadFile(saved)
	require.NoError(t, err)
	inflated := strings.Replace(string(text), "1300076961", "9300076961", 1)
	require.Contains(t, c.fails(1, "verify", c.file(inflated)), "gives amountSats as 9300076961")
	require.Contains(t, c.fails(1, "verify", c.file(bare[:len(bare)-3]+"00")), "InvalidMerkleProof")
	moved := strings.Replace(bare, fmt.Sprintf("%064x", 574182), fmt.Sprintf("%064x", 574140), 1)
	require.Contains(t, c.fails(1, "verify", c.file(moved), fixtureSource), "InvalidHeaderChain")
}

func TestProveAgainstADeployment(t *testing.T) {
	world, err := demo.Start(t.Context())
	require.NoError(t, err)
	defer world.Close()
	handler, err := world.EVM.RPC(world.Owner)
	require.NoError(t, err)
	node := httptest.NewServer(handler)
	defer node.Close()
	c := newCLI(t)
	deployment, _ := json.Marshal(world.Deployment)
	c.env["CAIRN_EVM"], c.env["CAIRN_DEPLOYMENT"] = node.URL, c.file(string(deployment))

	require.Contains(t, c.fails(1, proveCoinbase()...), "BorrowerNotRegistered")
	_, err = world.RegisterMiner(t.Context())
	require.NoError(t, err)
	proof := c.json(0, proveCoinbase()...)
	requireFields(t, proof, map[string]any{"checkpointHeight": 574182, "anchorPublished": true})
	verified := c.json(0, "verify", c.file(proof["proof"].(string)))
	requireFields(t, verified, map[string]any{"anchorChecked": true, "anchorPublished": true})
	require.Contains(t, c.fails(1, proveCoinbase("--checkpoint=574190")...), "InvalidCheckpoint")
	require.Contains(t, c.fails(1, proveCoinbase("--network=signet")...), "attests Bitcoin mainnet")
	require.Contains(t, c.fails(1, proveCoinbase("--deployment", c.file(`{"chainId": 102030}`))...), "is on chain 1337")

	node.Close()
	message := c.fails(1, proveCoinbase("--evm", strings.Replace(node.URL, "//", "//me:hunter2@", 1)+"/hunter2")...)
	require.Contains(t, message, "refused")
	require.NotContains(t, message, "hunter2")
}

func TestWrongUsageExitsWith2(t *testing.T) {
	c := newCLI(t)
	for cause, args := range map[string][]string{
		"unknown command":   {"proof"},
		"unknown flag":      {"demo", "--fast"},
		"TXID:VOUT":         {"prove"},
		"which output":      {"prove", testkit.CoinbaseTx, "--borrower", demo.Miner().Hex()},
		"give the borrower": {"prove", testkit.CoinbaseTx + ":0"},
		"unknown profile":   proveCoinbase("--profile=x"),
		"unknown network":   proveCoinbase("--network=x"),
		"must divide 2016":  proveCoinbase("--interval=40"),
		"go together":       proveCoinbase("--evm=http://127.0.0.1:1"),
		"plain digits":      proveCoinbase("--height=574,200"),
		"--bitcoin":         {"sync"},
	} {
		require.Regexp(t, "^Usage: .*"+cause, c.fails(2, args...))
	}
	require.NotEmpty(t, c.json(0, "version")["version"])
}

func TestAPasswordIsTheFirstLineWithTextInIt(t *testing.T) {
	c := newCLI(t)
	for _, text := range []string{"a word ", "a word \n", "\ufeffa word \r\n", "\r\n\na word \nanother\n"} {
		a := c.app(io.Discard, io.Discard)
		a.passwordFile = c.file(text)
		password, err := a.keyOptions().Password(false)
		require.NoError(t, err)
		require.Equal(t, "a word ", password, "%q", text)
	}
}
