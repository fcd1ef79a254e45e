package e2e

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/btcutil/v2/hdkeychain"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/btcd"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/txparse"
)

// minerKey is the test key of a miner's EVM account.
const minerKey = 5

// minersNetwork is one whose node serves block filters, and whose ledger takes only settled payouts.
func minersNetwork(t *testing.T) *network {
	n := (&network{node: btcd.RegtestWithFilters(t), miner: testkit.NewMiner()}).on(t, evmkit.Start(t))
	n.deploy(n.user(0), 42, "--accept=settled", "--max-age=720h")
	n.grow(120)
	return n
}

func (n *network) pay(script []byte, sats int64) {
	n.miner.Mine(n.miner.Pay(wire.NewTxOut(sats, script)))
}

// settle mines until all that has been paid is below a checkpoint, and has that published.
func (n *network) settle() {
	n.grow(150)
	attestors := []*daemon{n.attestor(1), n.attestor(2)}
	n.awaitCheckpoints()
	for _, attestor := range attestors {
		attestor.Kill()
	}
}

// says returns what a command prints for a person.
func (u user) says(wantCode int, args ...string) string {
	u.t.Helper()
	p := u.start(args...)
	require.Equal(u.t, wantCode, p.Wait(), p.Stdout.String()+p.Stderr.String())
	return p.Stdout.String()
}

func TestAMinerRegistersThreeAddressesAndClaimsNinePayoutsInOneTransaction(t *testing.T) {
	t.Parallel()
	n := minersNetwork(t)
	kinds := []txparse.ScriptType{txparse.P2WPKH, txparse.P2SH, txparse.P2TR}
	var addresses []string
	for i, kind := range kinds {
		wallet := testkit.NewWallet(byte(i))
		addresses = append(addresses, wallet.Address(kind))
		n.pay(wallet.Script(kind), 100_000)
		n.pay(wallet.Script(kind), 200_000)
		n.miner.Reward(wire.NewTxOut(300_000, wallet.Script(kind)))
	}
	n.settle()
	n.pay(testkit.NewWallet(0).Script(kinds[0]), 400_000)
	n.grow(9)
	miner, byOwner := n.user(minerKey), n.sentBy(0)
	claim := append([]string{"claim", "--since=100"}, addresses...)
	require.Contains(t, miner.says(1, claim...), "see cairn register "+addresses[2]+" --add")
	require.Zero(t, n.sentBy(minerKey))

	message := miner.run("register", addresses[0])["message"].(string)
	for i, signature := range []string{
		testkit.NewWallet(0).Sign(message, 39),
		testkit.NewWallet(1).Sign(message, 35),
		testkit.NewWallet(2).Sign322(t, txparse.P2TR, message, txscript.SigHashDefault),
	} {
		require.NotEmpty(t, miner.run("register", addresses[i], "--add", "--signature", signature)["transaction"])
	}
	require.Equal(t, strings.Join(addresses, "\n")+"\n", miner.says(0, "register", "--list"))

	planned := miner.says(0, append(claim, "--dry-run")...)
	require.Contains(t, planned, "Claiming 9 payouts, 0.01800000 BTC, for "+account(minerKey))
	require.Regexp(t, `That takes 1 transaction and about [\d,]+ gas: [\d.]+ coins`, planned)
	require.Regexp(t, `must wait until block \d+, about \d+ hours`, planned)
	require.Equal(t, 3, n.sentBy(minerKey))

	claimed := miner.run(claim...)
	require.EqualValues(t, 9, claimed["credited"])
	require.Len(t, claimed["transactions"], 1)
	require.Contains(t, fmt.Sprint(claimed["sources"]), "method:filters")
	require.Equal(t, 4, n.sentBy(minerKey))
	require.EqualValues(t, 1_800_000, n.creditedSats(evmkit.Key(minerKey).Address()))
	require.Equal(t, byOwner, n.sentBy(0), "the owner did nothing")

	require.Contains(t, miner.says(0, claim...),
		"Skipping 9 payouts that the ledger has already.\nThere is nothing to send.")
	require.Equal(t, 4, n.sentBy(minerKey))

	// Any other source gives the same list.
	list := func(u user) [][]string {
		text := u.says(0, append([]string{"payouts", "--csv=-"}, addresses...)...)
		rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
		require.NoError(t, err)
		return rows
	}
	rows := list(miner)
	require.Len(t, rows, 11)
	require.Equal(t, []string{"0.00300000", "300000", "credited", addresses[0]}, rows[3][1:5])
	for _, source := range []string{n.node.P2P, fakes.NewElectrum(t, n.miner).Spec()} {
		require.Equal(t, rows, list(n.user(minerKey).with("CAIRN_BITCOIN="+source)))
	}

	miner.run("register", addresses[1], "--remove")
	require.Contains(t, miner.fails("register", addresses[1], "--remove"), "is not registered with that address")
	require.Equal(t, addresses[0]+", "+addresses[2], miner.run("register", addresses[1])["replaces"])
}

func TestAFreshPayoutCostsWhatWasSaidOnceItIsSettled(t *testing.T) {
	t.Parallel()
	n, wallet := newNetwork(t, 42), testkit.NewWallet(0)
	n.grow(130)
	payment := n.miner.Pay(wire.NewTxOut(5000, wallet.Script(txparse.P2WPKH)))
	n.miner.Mine(payment)
	n.grow(15)
	n.attestor(1)
	n.attestor(2)
	n.awaitCheckpoints()
	miner, address := n.user(minerKey), wallet.Address(txparse.P2WPKH)
	miner.run("register", address, "--signature", wallet.Sign(miner.run("register", address)["message"].(string), 39))

	proving := miner.start("prove", payment.TxHash().String()+":0", "--borrower", account(minerKey))
	require.Zero(t, proving.Wait())
	require.Regexp(t, `Once settled +about [\d,]+, with --profile auto from block 267 on`, proving.Stderr.String())
	said := submatch(t, `From block 267 on, when the payouts are settled, it would take about ([\d,]+) gas`,
		miner.says(0, "claim", address, "--dry-run"))
	promised, err := strconv.Atoi(strings.ReplaceAll(said, ",", ""))
	require.NoError(t, err)

	n.grow(267 - int(n.miner.Tip().Height))
	n.awaitCheckpoints()
	sent := miner.run("claim", address)["transactions"].([]any)[0].(map[string]any)
	require.InEpsilon(t, sent["gasUsed"], promised, 0.05)
}

// Electrum is the wallet, run offline. It signs for each type of address that it has, and gives its extended key.
func TestTheRealElectrumWallet(t *testing.T) {
	t.Parallel()
	needProgram(t, "electrum")
	n, dir := minersNetwork(t), t.TempDir()
	electrum := func(wallet string, args ...string) string {
		args = append(args, "--regtest", "--offline", "--dir", dir, "--wallet", filepath.Join(dir, wallet))
		return strings.TrimSpace(string(testkit.Command(t, "electrum", args...)))
	}
	miner, claim := n.user(minerKey), []string{"claim"}
	for i, version := range [][]byte{{0x04, 0x35, 0x83, 0x94}, {0x04, 0x4a, 0x4e, 0x28}, {0x04, 0x5f, 0x18, 0xbc}} {
		// These stand for P2PKH, nested SegWit and P2WPKH.
		master, err := hdkeychain.NewMaster(evmkit.Secret(100+i), headers.Regtest.Params())
		require.NoError(t, err)
		master, err = master.CloneWithVersion(version)
		require.NoError(t, err)
		wallet := fmt.Sprint("wallet", i)
		electrum(wallet, "restore", master.String())
		var addresses []string
		require.NoError(t, json.Unmarshal([]byte(electrum(wallet, "listaddresses", "--receiving")), &addresses))
		address := addresses[7]
		script, err := txparse.AddressScript(address, headers.Regtest.Params())
		require.NoError(t, err)
		n.pay(script, 1000)

		signature := electrum(wallet, "signmessage",
			address, miner.run("register", address, "--add")["message"].(string))
		miner.run("register", "bitcoin:"+address+"?label=rig", "--add", "--signature", signature)
		claim = append(claim, electrum(wallet, "getmpk"))
	}
	n.settle()
	miner = miner.with("CAIRN_BITCOIN=" + fakes.NewElectrum(t, n.miner).Spec())
	require.EqualValues(t, 3, miner.run(claim...)["credited"])
}
