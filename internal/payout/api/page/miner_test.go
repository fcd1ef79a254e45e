package page_test

import (
	"errors"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/demo/devchain"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/btcd"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/api"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// installWallet gives the page an EVM wallet that passes every call to the route /wallet.
const installWallet = `void (window.ethereum = {
	async request(call) {
		const body = JSON.stringify({ jsonrpc: "2.0", id: 1, ...call });
		const reply = await fetch("/wallet", { method: "POST", headers: { "Content-Type": "application/json" }, body });
		return (await reply.json()).result;
	},
})`

// minerKey is the test key of the account in that wallet.
const minerKey = 5

// serve returns a service behind an API key, on a real btcd with a miner's chain, whose checkpoints are published.
func serve(t *testing.T, miner *testkit.Miner, change func(*deploy.Plan)) (http.Handler, *evm.Contracts) {
	chain, err := devchain.Start(t.Context(), evmkit.Addresses(0, minerKey+1)...)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, chain.Close()) })
	kit := evmkit.Chain{Client: chain.Client}
	deployment := kit.DeployCouncil(t, 2, 3, change)
	peer := kit.NewMember(t, deployment, 2, miner)
	attestor := kit.NewMember(t, deployment, 1, miner, evmkit.WithPeers(peer))
	require.NoError(t, errors.Join(peer.Syncer.Once(t.Context()), attestor.Syncer.Once(t.Context())))
	_, err = attestor.Run(t.Context())
	require.NoError(t, err)

	node := btcd.RegtestWithFilters(t)
	node.Follow(t, miner)
	sources, err := bitcoin.OpenSources([]string{node.RPC}, headers.Regtest)
	require.NoError(t, err)
	service, err := bitcoin.Open(t.Context(), bitcoin.Options{Network: headers.Regtest, Sources: sources})
	require.NoError(t, err)
	require.NoError(t, service.Once(t.Context()))

	contracts := kit.Connect(t, deployment)
	payouts := &payout.Service{Bitcoin: service, EVM: payout.Online(contracts, 0)}
	mux := (&api.Server{Payouts: payouts, Guard: &web.Guard{Keys: []string{"open-sesame"}}}).Handler()
	wallet, err := chain.RPC(kit.Sender(minerKey))
	require.NoError(t, err)
	mux.Handle("POST /wallet", wallet)
	return mux, contracts
}

func TestAMinerRegistersThreeAddressesAndClaimsNinePayoutsInOneTransaction(t *testing.T) {
	// Blocks are four hours apart. One payout is too old for the lender, and one too new.
	miner := testkit.NewMinerEvery(4*time.Hour, 400).Grow(110)
	kinds := []txparse.ScriptType{txparse.P2WPKH, txparse.P2SH, txparse.P2TR}
	pay := func(i int, sats int64) {
		miner.Mine(miner.Pay(wire.NewTxOut(sats, testkit.NewWallet(byte(i)).Script(kinds[i]))))
	}
	pay(0, 900_000)
	miner.Grow(60)
	for i := range 9 {
		pay(i%3, 1_000_000+100_000*int64(i))
		miner.Grow(11)
	}
	miner.Grow(100)
	pay(0, 1_200_000)
	miner.Grow(20)
	handler, contracts := serve(t, miner, func(plan *deploy.Plan) {
		plan.Policy = &deploy.Policy{Accept: prover.AcceptSettled, MaxAge: new(1000 * time.Hour)}
	})
	sentBy := func(key int) uint64 {
		nonce, err := contracts.Client.Nonce(t.Context(), evmkit.Key(key).Address())
		require.NoError(t, err)
		return nonce
	}
	byOwner := sentBy(0)

	p := openTab(t, handler, phone)
	p.sees("Ask whoever runs it")
	p.shoot("key")
	p.fill("#key", "open-sesame\r")
	p.sees("Bitcoin regtest at block 400")
	var addresses []string
	for i, kind := range kinds {
		addresses = append(addresses, testkit.NewWallet(byte(i)).Address(kind))
	}
	p.fill("#box", strings.Join(addresses, " ")+"\r")
	p.sees("BTC in 11 payouts")
	require.Regexp(t, `(?s)0.12600000\s+BTC in 9 payouts.*It costs about [\d.]+ of.*Ready in about \d+ hours.*`+
		`counts only payouts since`,
		p.eval("document.body.innerText"))
	p.shoot("address")
	p.press("Register and claim 9 payouts")
	p.sees("no EVM wallet")

	p.run(installWallet)
	p.press("Register and claim 9 payouts")
	p.press("My wallet is Bitcoin Core")
	p.sees("takes only legacy addresses")
	message := p.eval(`document.getElementById("message").value`)
	box := func(i int) string { return "[name='" + addresses[i] + "']" }
	p.fill(box(0), testkit.NewWallet(0).Sign(message, 39))
	p.fill(box(1), testkit.NewWallet(0).Sign(message, 35))
	p.fill(box(2), testkit.NewWallet(2).Sign322(t, txparse.P2TR, message, txscript.SigHashDefault))
	p.press("Register and claim")
	p.sees(addresses[1] + ": That is not this address's signature")
	p.shoot("signing")
	require.Zero(t, sentBy(minerKey), "nothing is paid for until every signature is good")

	p.fill(box(1), testkit.NewWallet(1).Sign(message, 35))
	p.press("Register and claim")
	p.sees("Claimed 9 payouts, 0.12600000 BTC, in 1 transaction.")
	p.shoot("claimed")
	sats, err := contracts.CreditedSats(t.Context(), evmkit.Key(minerKey).Address())
	require.NoError(t, err)
	require.EqualValues(t, 12_600_000, sats)
	require.EqualValues(t, 3+1, sentBy(minerKey))
	require.Equal(t, byOwner, sentBy(0))
	require.Equal(t, 9, strings.Count(p.downloads("Save as CSV"), ",credited,"))

	p.press("Registration")
	p.press("Remove from my account")
	p.sees("No longer registered")
	p.press("30 days")
	p.sees("BTC in 6 payouts")
}

func TestAFreshPayoutSaysWhatWaitingWouldSave(t *testing.T) {
	miner, wallet := testkit.NewMiner().Grow(135), testkit.NewWallet(0)
	payment := miner.Pay(wire.NewTxOut(5000, wallet.Script(txparse.P2WPKH)))
	miner.Mine(payment)
	handler, contracts := serve(t, miner.Grow(10), func(*deploy.Plan) {})
	owner := evmkit.Chain{Client: contracts.Client}.Sender(0)
	_, err := owner.Send(t.Context(), contracts.SetPubkeyHash(testkit.Borrower(), wallet.KeyHash()))
	require.NoError(t, err)

	p := openTab(t, handler, phone)
	p.fill("#key", "open-sesame\r")
	p.sees("Bitcoin regtest")
	p.fill("#box", wallet.Address(txparse.P2WPKH)+"\r")
	p.sees("If you wait about 20 hours, until all are settled, it costs about")
	p.shoot("fresh")
	p.fill("#box", payment.TxHash().String()+":0\r")
	p.sees("The EVM address that gets the credit")
	p.fill("#borrower", testkit.Borrower().Hex())
	p.press("Get proof")
	p.sees("Once it is settled, at block 267, it takes about 9")
	const caption = "Epoch 0, with the payout in block 136 and a proof of 99 headers on checkpoint 42."
	require.Equal(t, caption, p.eval(`document.querySelector("figure svg").ariaLabel`))
}

func TestTheCommitteesView(t *testing.T) {
	handler, _ := serve(t, testkit.NewMiner().Grow(150), func(plan *deploy.Plan) {
		plan.Burial, plan.ChallengePeriod = 84, time.Hour
		plan.Policy = &deploy.Policy{Accept: prover.AcceptSettled, Payers: [][]byte{{}}}
	})
	p := openTab(t, handler, desktop)
	p.fill("#key", "open-sesame\r")
	p.press("Committee")
	p.sees("Any 2 of these 3 attestors")
	require.Regexp(t, `(?s)None yet.*On time.*Block 126\s+Pending\s+It can be final in about 10 hours.*`+
		evmkit.Key(3).Address().Hex()+".*Block rewards",
		p.eval("document.body.innerText"))
	p.shoot("committee")
}
