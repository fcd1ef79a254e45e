package page_test

import (
	"log/slog"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/chromedp/chromedp"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/demo"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/standin"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/prover"
)

func startWorld(t *testing.T) *demo.World {
	world, err := demo.Start(t.Context())
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, world.Close()) })
	return world
}

// move gives the demo a new verifier, with a policy and perhaps a lender.
func move(t *testing.T, world *demo.World, lender common.Address, policy deploy.Policy) evm.Deployment {
	plan := world.Plan
	plan.Existing, plan.KeepCouncil = world.Deployment, true
	plan.Existing.Lender, plan.Policy = lender, &policy
	moved, err := deploy.Run(t.Context(), world.Owner, plan)
	require.NoError(t, err)
	world.Contracts, err = evm.Connect(t.Context(), world.Client, moved, plan.Network, plan.Schedule)
	require.NoError(t, err)
	return moved
}

func openDemo(t *testing.T, world *demo.World, width int64) tab {
	handler, err := world.Handler(t.Context(), "test", slog.New(slog.DiscardHandler))
	require.NoError(t, err)
	return openTab(t, handler, width)
}

func TestEveryExampleOfTheDemoByKeyboard(t *testing.T) {
	world := startWorld(t)
	p := openDemo(t, world, desktop)
	p.sees("Get credit for what you mine")
	p.shoot("home")
	p.press("A miner's reward")
	p.sees("13.00076961 BTC")
	p.press("Get proof")
	p.sees("a full proof of")
	const caption = "Epoch 284, with the payout in block 574200 and a proof from the history of checkpoint 574224."
	require.Equal(t, caption, p.eval(`document.querySelector("figure svg").ariaLabel`))
	require.Equal(t, "false", p.eval(`document.querySelector("textarea").checkVisibility()`), "the hex is folded away")
	p.shoot("proof")
	require.Contains(t, p.downloads("Download"), `proof-57233bf4-0.json {`)

	p.press("A miner's address")
	p.sees("It costs about")
	p.shoot("demo-address")
	p.press("Claim 1 payout")
	p.sees("Claimed 1 payout, 13.00076961 BTC, in 1 transaction.")
	sats, err := world.CreditedSats(t.Context(), demo.Miner())
	require.NoError(t, err)
	require.Equal(t, uint64(1_300_076_961), sats)

	for _, example := range []string{"A payment", "A large batch"} {
		p.press(example)
		p.press("Get proof")
		p.sees("a full proof of")
		p.press("Submit with wallet")
		p.sees("Credited, in transaction 0x")
	}
	p.press("All 53 outputs")
	p.press("Show more outputs")
	p.sees("#50 ")

	// A view is its URL.
	p.do(chromedp.Reload())
	p.sees("#49 ")
	p.run("history.back()")
	p.sees("All 53 outputs")
	const origins = `performance.getEntriesByType("resource").map((r) => new URL(r.name).origin)`
	require.Equal(t, p.eval("location.origin"), p.eval("[...new Set("+origins+")]"))
}

func TestWhatPeoplePasteIntoTheBox(t *testing.T) {
	p := openDemo(t, startWorld(t), phone)
	p.sees("A miner's address")
	wif, err := btcutil.NewWIF(testkit.NewWallet(1).PrivateKey, headers.Mainnet.Params(), true)
	require.NoError(t, err)
	const requests = `performance.getEntriesByType("resource").length + location.hash`
	before := p.eval(requests)
	for _, c := range [][2]string{
		{wif.String(), "looks like a private key"},
		{"xprv" + strings.Repeat("9s", 53), "looks like an extended private key"},
		{strings.Repeat("zebra ", 12), "looks like seed words"},
	} {
		p.fill("#box", c[0]+"\r")
		p.sees(c[1])
		require.Empty(t, p.eval(`document.getElementById("box").value`))
	}
	require.Equal(t, before, p.eval(requests), "a secret goes nowhere")
	p.shoot("secret")

	unpaid := testkit.Address(headers.Mainnet, testkit.KeyHash(1))
	for _, c := range [][3]string{
		{"bitcoin:" + unpaid + "?amount=0.1&label=rig", "No payout was found", "empty"},
		{"https://mempool.space/tx/" + testkit.SegwitTx + "#vout=1", "0.00491407 BTC"},
		{"https://mempool.space/address/" + unpaid[:41] + "x", "wrong or missing"},
		{testkit.CoinbaseTx[1:], "odd number of hex digits"},
		{strings.Repeat("ab", 32), "The height of its block", "not-found"},
		{demo.Miner().Hex(), "That is an EVM address"},
		{"zpub6rFR7y4Q2AijBEqTUquhVz", "a whole wallet"},
		{testkit.CoinbaseTx + ":<img src=x>", "<img src=x>"},
	} {
		p.fill("#box", c[0]+"\r")
		p.sees(c[1])
		if c[2] != "" {
			p.shoot(c[2])
		}
	}
	require.Equal(t, "0", p.eval("document.images.length"))
}

func TestThePageShowsThePolicyAndItsRefusals(t *testing.T) {
	world := startWorld(t)
	pool := testkit.P2WPKH(testkit.KeyHash(1), 0).PkScript
	move(t, world, common.Address{}, deploy.Policy{Accept: prover.AcceptSettled, Payers: [][]byte{pool, {}}})

	p := openDemo(t, world, phone)
	p.sees("A payout counts if it is below a final checkpoint, and comes from a listed payer.")
	p.press("Committee")
	p.sees(testkit.Address(headers.Mainnet, testkit.KeyHash(1)))
	p.press("Payouts")
	p.press("A miner's reward")
	p.press("Get proof")
	p.sees("a full proof of")
	p.press("Submit with wallet")
	p.sees("Credited, in transaction 0x")

	_, err := world.Owner.Send(t.Context(), world.RemovePayer(pool))
	require.NoError(t, err)
	p.press("A payment")
	p.sees("the lender lists no address as a payer; waiting will not help")
	p.shoot("refused")
}

func TestThePageSendsToALenderAndSaysWhatCounted(t *testing.T) {
	world := startWorld(t)
	send := func(msg rpc.Message) *tx.Receipt {
		receipt, err := world.Owner.Send(t.Context(), msg)
		require.NoError(t, err)
		return receipt
	}
	lender := standin.NewStandInLender()
	creation := append(common.FromHex(standin.StandInLenderMetaData.Bin), lender.PackConstructor(world.Verifier)...)
	// The demo's payouts are years old.
	moved := move(t, world, send(rpc.Message{Data: creation}).Contract, deploy.Policy{MaxAge: new(time.Duration)})

	p := openDemo(t, world, phone)
	p.sees("A payout counts if")
	p.press("A miner's reward")
	p.press("Get proof")
	p.sees("The lender has not registered borrower")
	p.press("A miner's address")
	p.sees("The lender has not registered borrower")
	p.shoot("unknown-to-lender")
	p.press("A miner's reward")

	const active = 1
	send(rpc.To(moved.Lender, lender.PackObstruct(true, false, demo.Miner(), active)))
	p.press("Get proof")
	p.sees("The lender is paused; try again later")

	send(rpc.To(moved.Lender, lender.PackObstruct(false, false, demo.Miner(), active)))
	p.press("Get proof")
	p.press("Submit with wallet")
	p.sees("But the lender's rules count 650038480 of its 1300076961 satoshis.")
}
