package e2e

import (
	"encoding/json"
	"fmt"
	"net/http"
	"path/filepath"
	"testing"
	"time"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/btcd"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/txparse"
)

// wallet is a P2SH address that a real node lets anyone spend from.
type wallet struct{ redeem []byte }

func newWallet(n byte) wallet {
	return wallet{[]byte{txscript.OP_DATA_2, n, 1, txscript.OP_DROP, txscript.OP_TRUE}}
}

func (w wallet) script() []byte {
	opening := []byte{txscript.OP_HASH160, txscript.OP_DATA_20}
	return append(append(opening, address.Hash160(w.redeem)...), txscript.OP_EQUAL)
}

func (w wallet) address() string { return report.ScriptName(headers.Regtest, w.script()) }

// payFrom mines a block that funds a wallet, and then one in which that pays key 1. It returns the payout.
func (n *network) payFrom(w wallet, sats int64) string {
	parent := n.miner.Pay(wire.NewTxOut(sats, w.script()))
	n.miner.Mine(parent)
	spent := wire.NewTxIn(&wire.OutPoint{Hash: parent.TxHash()}, append([]byte{byte(len(w.redeem))}, w.redeem...), nil)
	paid := testkit.P2WPKH(testkit.KeyHash(1), sats)
	tx := &wire.MsgTx{Version: 2, TxIn: []*wire.TxIn{spent}, TxOut: []*wire.TxOut{paid}}
	n.miner.Mine(tx)
	return tx.TxHash().String() + ":0"
}

// publishDue has the committee publish all that is due, and stop.
func (n *network) publishDue() {
	attestors := []*daemon{n.attestor(1), n.attestor(2)}
	n.awaitCheckpoints()
	for _, a := range attestors {
		require.Zero(n.t, a.Stop())
	}
}

func proveArgs(payout string, flags ...string) []string {
	return append([]string{"prove", payout, "--borrower", payeeBorrower(1).Hex()}, flags...)
}

// save proves a payout to payee 1, and returns the file.
func (u user) save(payout string, flags ...string) string {
	u.t.Helper()
	file := filepath.Join(u.t.TempDir(), "proof.json")
	u.run(proveArgs(payout, append(flags, "--out", file)...)...)
	return file
}

// refusedByBoth requires one code from "cairn submit" and from the ledger itself.
func (n *network) refusedByBoth(code, file string) {
	n.t.Helper()
	require.Contains(n.t, n.user(5).fails("submit", file), code+": ")
	saved, err := report.ParseSaved([]byte(readFile(n.t, file)))
	require.NoError(n.t, err)
	_, err = n.Sender(5).Send(n.t.Context(), n.Submit(saved.Encoded))
	require.Equal(n.t, code, evmkit.RevertName(n.t, err))
}

// move deploys a new ledger for the same contracts, and makes it the network's. It returns a user of the old one.
func (n *network) move(flags ...string) user {
	old := filepath.Join(n.t.TempDir(), "old.json")
	writeFile(n.t, old, readFile(n.t, n.deploymentFile))
	n.user(0).run(append([]string{"deploy", "--out", n.deploymentFile}, flags...)...)
	deployment, err := evm.ReadDeployment(n.deploymentFile)
	require.NoError(n.t, err)
	n.Contracts = n.Connect(n.t, deployment)
	return n.user(5).with("CAIRN_DEPLOYMENT=" + old)
}

func TestAStrictLedgerCreditsOnlyWhatItsLenderAccepts(t *testing.T) {
	t.Parallel()
	pool, stranger := newWallet(1), newWallet(2)
	n := newNetwork(t, 42, "--accept=settled", "--max-age=24h", "--payer", pool.address(), "--payer=coinbase")
	n.Send(t, 0, n.SetPubkeyHash(payeeBorrower(1), testkit.KeyHash(1)))
	n.miner.Grow(130)
	fork := n.miner.Fork(130)
	paid := map[string][]string{}
	for _, profile := range []string{"standard", "full"} {
		reward := n.miner.Reward(testkit.P2WPKH(testkit.KeyHash(1), 7))
		paid[profile] = []string{n.payFrom(pool, 1000), reward.String() + ":0", n.payFrom(pool, 50)}
	}
	own := n.payFrom(stranger, 9000)
	n.miner.Grow(130)
	fresh := n.payFrom(pool, 300)
	n.grow(6)
	n.publishDue()

	// The forger's blocks spend the pool's coins, as blocks that need not be valid can.
	forger := &network{miner: fork}
	forgedPayout := forger.payFrom(pool, 4_000_000_000)
	onFork := n.user(5).with("CAIRN_BITCOIN=file:" + fork.Grow(5).WriteArchive(t))

	miner := n.user(5)
	for profile, payouts := range paid {
		flag := "--profile=" + profile
		require.Equal(t, pool.address(), miner.run("submit", miner.save(payouts[0], flag))["payer"])
		require.Equal(t, "coinbase", miner.run("submit", miner.save(payouts[1], flag))["payer"])

		require.Contains(t, miner.fails(proveArgs(own, flag)...), "UnknownPayer: ")
		require.Contains(t, onFork.fails(proveArgs(forgedPayout, flag)...), "NotSettled: ")
		_, refusal := miner.try(proveArgs(fresh, flag)...)
		require.Equal(t, "NotSettled", field(refusal, "error", "code"))
		require.Equal(t, "awaiting_checkpoint", field(refusal, "error", "state"))
		require.EqualValues(t, 294+99, field(refusal, "error", "waitUntilHeight"))
	}
	require.EqualValues(t, 2*1007, n.creditedSats(payeeBorrower(1)))

	// Proofs that a laxer policy over the same verifiers accepts are shown to the strict ledger.
	lax := filepath.Join(t.TempDir(), "lax.json")
	n.user(0).run("deploy", "--out", lax, "--accept=any", "--payer", pool.address(), "--payer", stranger.address())
	var aging []string
	for profile, payouts := range paid {
		flags := []string{"--profile=" + profile, "--deployment", lax}
		n.refusedByBoth("UnknownPayer", miner.save(own, flags...))
		n.refusedByBoth("NotSettled", miner.save(fresh, flags...))
		n.refusedByBoth("NotSettled", onFork.save(forgedPayout, flags...))
		aging = append(aging, miner.save(payouts[2], flags[0]))
	}
	n.Wait(t, 13*time.Hour)
	for profile, payouts := range paid {
		require.Regexp(t, "^PayoutTooOld: .*waiting will not help",
			miner.fails(proveArgs(payouts[2], "--profile="+profile)...))
	}
	for _, file := range aging {
		n.refusedByBoth("PayoutTooOld", file)
	}
	require.EqualValues(t, 2*1007, n.creditedSats(payeeBorrower(1)))
}

func TestTheWatcherFollowsThePayers(t *testing.T) {
	t.Parallel()
	pool, next := newWallet(1), newWallet(2)
	n := newNetwork(t, 42, "--accept=recent", "--payer", pool.address())
	n.miner.Grow(140)
	n.payFrom(pool, 1000)
	late := n.payFrom(next, 20)
	n.grow(6)
	n.publishDue()
	server := n.user(submitterKey)
	n.Send(t, 0, n.SetPubkeyHash(payeeBorrower(1), testkit.KeyHash(1)))
	server.watch(1, 140)
	running := n.serverAs(server.with("CAIRN_PUBLIC=true"))
	server.awaitStates(1, map[string]int{"credited": 1, "unprovable": 1})

	// A node without txindex cannot give the parent, and that says nothing about the payer.
	bare := btcd.RegtestWithoutIndex(t)
	bare.Follow(t, n.miner)
	require.Regexp(t, "^Failed: .*txindex", n.user(5).fails(proveArgs(late, "--height=144", "--bitcoin", bare.RPC)...))

	owner := n.user(0)
	require.Contains(t, n.user(5).fails("policy", "add-payer", next.address()), "only the owner, "+account(0))
	call := newUser(t, n.env...).run("policy", "add-payer", next.address())["call"]
	require.Equal(t, hexutil.Encode(n.AddPayer(next.script()).Data), field(call, "data"))
	owner.run("policy", "add-payer", next.address())
	require.Contains(t, owner.fails("policy", "add-payer", next.address()), "AlreadyAPayer")
	server.awaitStates(1, map[string]int{"credited": 2})
	require.EqualValues(t, 1020, n.creditedSats(payeeBorrower(1)))

	owner.run("policy", "remove-payer", pool.address())
	require.Equal(t, []any{next.address()}, field(owner.run("status"), "policy", "payers"))
	for _, route := range []string{"/v1/policy", "/v1/status"} {
		status, body := get(t, running.address, route)
		require.Equal(t, http.StatusOK, status)
		require.Contains(t, body,
			fmt.Sprintf(`"accept":"recent","maxAgeSeconds":0,"checksPayers":true,"payers":[%q]`, next.address()))
	}
	require.Contains(t, fmt.Sprint(owner.run("policy", "remove-payer", next.address())["warnings"]), "no payout counts")
}

func TestAReleasedLedgerMovesToAPolicyAndCreditsNothingTwice(t *testing.T) {
	t.Parallel()
	pool := newWallet(1)
	n := startNodes(t, evmkit.Start(t))
	released := n.DeployRelease(t, 2, 3)
	text, err := json.Marshal(released)
	require.NoError(t, err)
	writeFile(t, n.deploymentFile, string(text))
	n.Contracts = n.Connect(t, released)
	n.Send(t, 0, n.SetPubkeyHash(payeeBorrower(1), testkit.KeyHash(1)))
	n.miner.Grow(140)
	spent, kept, alsoSpent := n.payFrom(pool, 1), n.payFrom(pool, 10), n.payFrom(pool, 100)
	n.grow(6)
	n.publishDue()
	miner := n.user(5)
	files := []string{miner.save(spent), miner.save(kept), miner.save(alsoSpent)}
	// A released ledger takes no batch, so each goes by itself.
	require.EqualValues(t, 2, miner.run("submit", files[0], files[2])["credited"])

	old := n.move("--accept=recent")
	n.refusedByBoth("PayoutAlreadyProcessed", files[0])
	n.miner.Grow(40)
	burnt := n.payFrom(pool, 1000)
	n.grow(40)
	n.publishDue()
	old.run("submit", old.save(burnt))

	code, result := miner.try("submit",
		files[0], miner.save(kept), n.deploymentFile, miner.save(burnt), miner.save(kept))
	require.Equal(t, 1, code)
	var codes []any
	for i := range 5 {
		codes = append(codes, field(result, "results", i, "error", "code"))
	}
	require.Equal(t, []any{"PayoutAlreadyProcessed", nil, "Failed", nil, "PayoutAlreadyProcessed"}, codes)
	require.Equal(t, field(result, "results", 1, "transaction"), field(result, "results", 3, "transaction"))
	require.EqualValues(t, 1010, n.creditedSats(payeeBorrower(1)))

	// A second move keeps the rule that it does not name, and respects both ledgers before it.
	n.move("--max-age=720h")
	require.Equal(t, "recent", miner.run("policy", "show")["accept"])
	for _, payout := range []string{spent, kept, burnt} {
		_, refusal := miner.try(proveArgs(payout)...)
		require.Equal(t, "credited", field(refusal, "error", "state"))
		n.refusedByBoth("PayoutAlreadyProcessed", miner.save(payout, "--allow-credited"))
	}
}

func TestRegisteringSaysWhatItReplacesAndHonoursTheLender(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 42)
	first, second := testkit.NewWallet(1), testkit.NewWallet(2)
	addressOf := func(w testkit.Wallet) string { return testkit.Address(headers.Regtest, w.KeyHash()) }
	// signed returns the arguments with which a borrower finishes a registration that they begin now.
	signed := func(borrower int, w testkit.Wallet) []string {
		message := n.user(borrower).run("register", addressOf(w))["message"].(string)
		return []string{"register", addressOf(w), "--signature", w.Sign(message, 39)}
	}

	heldBack, overtaken := signed(5, first), signed(7, second)
	n.user(6).run(signed(6, first)...)
	require.Contains(t, n.user(5).fails(heldBack...), "sign the present message")
	require.Nil(t, n.user(7).run(overtaken...)["replaces"], "another key's registration voids nothing")

	moved := n.user(7).run(signed(7, first)...)
	require.Equal(t, addressOf(second), moved["replaces"])
	require.Equal(t, hexutil.Encode(evmkit.Key(6).Address().Bytes()), moved["movesFrom"])

	require.Equal(t, true, n.user(0).run("policy", "forbid-moves")["movesForbidden"])
	require.Contains(t, n.user(5).fails("register", addressOf(first)), "the lender forbids moves")
	n.user(0).run("register", addressOf(first), "--as-owner", "--borrower", account(5))
	history, err := n.HistoryOf(t.Context(), first.Script(txparse.P2WPKH))
	require.NoError(t, err)
	require.EqualValues(t, 2, history.Moves)
	require.Contains(t, n.user(0).fails("policy", "add-payer", "coinbase"), "has no policy")
}
