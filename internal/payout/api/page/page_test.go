package page_test

import (
	"context"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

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
	"github.com/cairn-spv/cairn/internal/payout/api"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/prover"
)

// tab is a page in a real Chromium.
type tab struct {
	t   *testing.T
	ctx context.Context
}

func openTab(t *testing.T, handler http.Handler, width int64) tab {
	browser, err := exec.LookPath("chromium")
	testkit.Need(t, err == nil, "chromium")
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(browser),
		chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0),
	)
	timed, cancel := context.WithTimeout(context.Background(), testkit.Patience)
	t.Cleanup(cancel)
	allocator, cancel := chromedp.NewExecAllocator(timed, options...)
	t.Cleanup(cancel)
	ctx, cancel := chromedp.NewContext(allocator)
	t.Cleanup(cancel)
	p := tab{t, ctx}
	p.do(chromedp.EmulateViewport(width, 700), chromedp.Navigate(server.URL))
	return p
}

func (p tab) do(steps ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	require.NoError(p.t, chromedp.Do(p.ctx, steps...))
}

// run runs a script in the page.
func (p tab) run(script string) {
	p.t.Helper()
	p.do(chromedp.Evaluate[chromedp.Void](script))
}

// eval returns the value of an expression, as text.
func (p tab) eval(script string) string {
	p.t.Helper()
	result, err := chromedp.Run(p.ctx, chromedp.Evaluate[string]("String("+script+")"))
	require.NoError(p.t, err)
	return result
}

// sees waits until the page shows a text.
func (p tab) sees(text string) {
	p.t.Helper()
	testkit.Await(p.t, text, func() bool { return strings.Contains(p.eval("document.body.innerText"), text) })
}

// press reaches a button with the Tab key, and presses Enter.
func (p tab) press(label string) {
	p.t.Helper()
	p.sees(label)
	const focused = "document.activeElement.tagName + document.activeElement.textContent"
	for presses := 0; p.eval(focused) != "BUTTON"+label; presses++ {
		require.Less(p.t, presses, 300, "the keyboard cannot reach %q", label)
		p.do(chromedp.KeyEvent("\t"))
	}
	p.do(chromedp.KeyEvent("\r"))
}

func (p tab) fill(id, text string) {
	p.run(`document.getElementById("` + id + `").value = ""`)
	p.do(chromedp.SendKeys("#"+id, text))
}

// shoot checks that nothing sticks out sideways, and saves a picture if CAIRNTEST_SCREENSHOTS names a folder.
func (p tab) shoot(name string) {
	require.Equal(p.t, "true", p.eval("document.documentElement.scrollWidth <= innerWidth"), name)
	if dir := os.Getenv("CAIRNTEST_SCREENSHOTS"); dir != "" {
		picture, err := chromedp.Run(p.ctx, chromedp.FullScreenshot(100))
		require.NoError(p.t, err)
		require.NoError(p.t, os.WriteFile(filepath.Join(dir, name+".png"), picture, 0o600))
	}
}

func startWorld(t *testing.T) *demo.World {
	world, err := demo.Start(t.Context())
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, world.Close()) })
	return world
}

// recordProfiles has the page note the profile of each output that it is
// told of, and the output and profile of its latest request for a proof.
const recordProfiles = `{
	const realFetch = window.fetch;
	window.named = {};
	window.fetch = async (url, options) => {
		if (url === "v1/proofs") window.asked = JSON.parse(options.body);
		const reply = await realFetch(url, options);
		if (url.startsWith("v1/transactions") && reply.ok) {
			const { txid, outputs } = await reply.clone().json();
			for (const output of outputs) named[txid + ":" + output.vout] = output.profile;
		}
		return reply;
	};
	undefined;
}`

// askedFor requires that the latest request for a proof carried a profile, and that its output's state named it.
func (p tab) askedFor(profile string) {
	p.t.Helper()
	require.Equal(p.t, profile, p.eval(`named[asked.txid + ":" + asked.vout]`), "the state's profile")
	require.Equal(p.t, profile, p.eval("asked.profile"), "the request's profile")
}

func TestDemoByKeyboardOnADesktopAndAPhone(t *testing.T) {
	for name, width := range map[string]int64{"desktop": 900, "phone": 360} {
		t.Run(name, func(t *testing.T) {
			world := startWorld(t)
			handler, err := world.Handler(t.Context(), "test", slog.New(slog.DiscardHandler))
			require.NoError(t, err)
			p := openTab(t, handler, width)
			p.run(recordProfiles)
			p.press("A miner's reward")
			p.sees("1,300,076,961 sats")
			const caption = "Epoch 284, with the payout in block 574200 and a proof of 23 headers on checkpoint 574182."
			require.Equal(t, caption, p.eval(`document.querySelector("svg").ariaLabel`))
			p.press("Get proof")
			p.sees("4,672 bytes")
			p.askedFor("standard")
			p.shoot(name)

			p.run(`HTMLAnchorElement.prototype.click = function () { document.title = this.download }`)
			p.press("Download")
			require.Equal(t, "proof-57233bf4-0.json", p.eval("document.title"))
			p.press("Submit with wallet")
			p.sees("Credited, in transaction 0x")
			sats, err := world.CreditedSats(t.Context(), demo.Miner())
			require.NoError(t, err)
			require.Equal(t, uint64(1_300_076_961), sats)

			p.press("A large batch")
			p.press("Get proof")
			p.sees("a full proof of")
			p.askedFor("full")
			p.shoot(name + "-full")
			p.press("Show more outputs")
			p.sees("#50 ")
			p.fill("txid", testkit.CoinbaseTx[1:]+"\r")
			p.sees("odd number of hex digits")
			p.fill("txid", testkit.CoinbaseTx)
			p.run(`document.getElementById("address").value = "<img src=x>"`)
			p.press("Look up")
			p.sees("<img src=x>")
			require.Equal(t, "0", p.eval("document.images.length"))
			const origins = `performance.getEntriesByType("resource").map((r) => new URL(r.name).origin)`
			require.Equal(t, p.eval("location.origin"), p.eval("[...new Set("+origins+")]"))
		})
	}
}

// installWallet gives the page an EVM wallet that passes every call to the route /wallet.
const installWallet = `void (window.ethereum = {
	async request(call) {
		const body = JSON.stringify({ jsonrpc: "2.0", id: 1, ...call });
		const reply = await fetch("/wallet", { method: "POST", headers: { "Content-Type": "application/json" }, body });
		return (await reply.json()).result;
	},
})`

func TestRegisteringWithABrowserWalletBehindAKey(t *testing.T) {
	world := startWorld(t)
	mux := (&api.Server{Payouts: world.Service(), Guard: &web.Guard{Keys: []string{"open-sesame"}}}).Handler()
	chain, err := world.EVM.RPC(world.Owner)
	require.NoError(t, err)
	mux.Handle("POST /wallet", chain)
	p := openTab(t, mux, 360)
	p.sees("needs an API key")
	p.fill("key", "open-sesame\r")
	p.sees("Bitcoin mainnet at block 574,350")
	p.press("From wallet")
	p.sees("no EVM wallet")

	p.run(installWallet)
	p.press("From wallet")
	p.fill("txid", "https://mempool.space/tx/"+testkit.SegwitTx+"#vout=1\r")
	p.press("Get proof")
	p.sees("register one first")
	const messageField = `document.getElementById("message").value`
	testkit.Await(t, "the message", func() bool { return p.eval(messageField) != "" })
	message := p.eval(messageField)
	wallet := testkit.NewWallet(1)
	p.fill("register-address", testkit.Address(headers.Mainnet, wallet.KeyHash()))
	p.fill("signature", wallet.Sign(message, 39)+"\r")
	p.sees("Registered, in transaction 0x")
	p.shoot("register")
	bound, err := world.PubkeyHash(t.Context(), world.Owner.Key.Address())
	require.NoError(t, err)
	require.Equal(t, wallet.KeyHash(), bound)
}

func TestThePageShowsThePolicyAndItsRefusals(t *testing.T) {
	world := startWorld(t)
	plan := world.Plan
	plan.Existing, plan.KeepCouncil = world.Deployment, true
	pool := testkit.P2WPKH(testkit.KeyHash(1), 0).PkScript
	plan.Policy = &deploy.Policy{Accept: prover.AcceptSettled, Payers: [][]byte{pool, {}}}
	moved, err := deploy.Run(t.Context(), world.Owner, plan)
	require.NoError(t, err)
	world.Contracts, err = evm.Connect(t.Context(), world.Client, moved, plan.Network, plan.Schedule)
	require.NoError(t, err)
	handler, err := world.Handler(t.Context(), "test", slog.New(slog.DiscardHandler))
	require.NoError(t, err)

	p := openTab(t, handler, 360)
	p.sees("A payout counts if it is below a final checkpoint, and comes from a listed payer.")
	p.run(`document.getElementById("policy").open = true`)
	p.sees(testkit.Address(headers.Mainnet, testkit.KeyHash(1)))
	p.press("A miner's reward")
	p.press("Get proof")
	p.sees("a full proof of")
	p.shoot("policy")
	p.press("Submit with wallet")
	p.sees("Credited, in transaction 0x")

	_, err = world.Owner.Send(t.Context(), world.RemovePayer(pool))
	require.NoError(t, err)
	p.press("A payment")
	p.sees("the lender lists no address as a payer; waiting will not help")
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
	plan := world.Plan
	plan.Existing, plan.KeepCouncil = world.Deployment, true
	plan.Existing.Lender = send(rpc.Message{Data: creation}).Contract
	plan.Policy = &deploy.Policy{MaxAge: new(time.Duration)} // the demo's payouts are years old
	moved, err := deploy.Run(t.Context(), world.Owner, plan)
	require.NoError(t, err)
	world.Contracts, err = evm.Connect(t.Context(), world.Client, moved, plan.Network, plan.Schedule)
	require.NoError(t, err)
	handler, err := world.Handler(t.Context(), "test", slog.New(slog.DiscardHandler))
	require.NoError(t, err)

	p := openTab(t, handler, 360)
	p.sees("A payout counts if")
	p.press("A miner's reward")
	p.press("Get proof")
	p.sees("The lender's owner has yet to register you")

	const active = 1
	send(rpc.To(moved.Lender, lender.PackObstruct(true, false, demo.Miner(), active)))
	p.press("Get proof")
	p.sees("The lender is paused; try again later")

	send(rpc.To(moved.Lender, lender.PackObstruct(false, false, demo.Miner(), active)))
	p.press("Get proof")
	p.press("Submit with wallet")
	p.sees("But the lender's rules count 650038480 of its 1300076961 satoshis.")
}
