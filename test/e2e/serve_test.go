package e2e

import (
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/txparse"
)

func TestTheREADMEsCurlGivesAProofThatTheDemosChainAccepts(t *testing.T) {
	t.Parallel()
	_, err := exec.LookPath("curl")
	testkit.Need(t, err == nil, "curl")
	readme, err := os.ReadFile(filepath.Join(testkit.Root(), "README.md"))
	require.NoError(t, err)
	command := regexp.MustCompile(`(?s)\ncurl .*?}'`).Find(readme)
	u, address := newUser(t), testkit.FreeAddress(t)
	demo := u.start("demo", "--serve", "--listen", address, "--json")
	awaitReady(t, address)

	proof, deployment := filepath.Join(u.dir, "proof.json"), filepath.Join(u.dir, "deployment.json")
	require.Zero(t, testkit.Start(t, nil, "sh", "-c", strings.Replace(string(command), "127.0.0.1:9330", address, 1)+" > "+proof).Wait())
	require.NoError(t, os.WriteFile(deployment, []byte(regexp.MustCompile(`(?s)"deployment": (\{.*?\})`).FindStringSubmatch(demo.Stdout.String())[1]), 0o600))
	onChain := []string{"--evm", "http://" + address + "/evm", "--deployment", deployment}
	require.EqualValues(t, 1_300_076_961, u.run(append(onChain, "verify", proof)...)["amountSats"])

	text, _ := os.ReadFile(proof)
	field := func(name string) string {
		return regexp.MustCompile(`"` + name + `":"(\w+)"`).FindStringSubmatch(string(text))[1]
	}
	evmkit.Chain{URL: onChain[1]}.RPC(t, nil, "eth_sendTransaction", map[string]string{"to": field("to"), "data": field("calldata")})
	require.Contains(t, u.fails(append(onChain, "verify", proof)...), "PayoutAlreadyProcessed")
	require.Zero(t, demo.Stop())
}

func TestRegisterProveAndSubmitByHand(t *testing.T) {
	t.Parallel()
	n, wallet := newNetwork(t, 42), testkit.NewWallet(1)
	n.grow(110)
	script := slices.Concat([]byte{0xa9, 20}, address.Hash160(testkit.P2WPKH(wallet.KeyHash(), 0).PkScript), []byte{0x87})
	nested := txparse.Output{Script: script}.Address(headers.Regtest.Params())
	payment := n.miner.Pay(testkit.P2WPKH(testkit.KeyHash(1), 1), testkit.P2WPKH(wallet.KeyHash(), 4000), wire.NewTxOut(77, script))
	n.miner.Mine(payment)
	n.grow(80)
	n.attestor(1)
	n.attestor(2)
	borrower, address := n.user(8), testkit.Address(headers.Regtest, wallet.KeyHash())
	signature := wallet.Sign(borrower.run("register", address)["message"].(string), 31)
	require.Contains(t, n.user(9).fails("register", address, "--signature", signature), "not this address's signature")
	require.NotEmpty(t, borrower.run("register", address, "--signature", signature)["transaction"])
	require.Contains(t, borrower.fails("register", address, "--as-owner", "--borrower", testkit.Borrower().Hex()), "OwnableUnauthorizedAccount")

	n.awaitCheckpoints()
	saved := filepath.Join(t.TempDir(), "proof.json")
	require.EqualValues(t, 1, borrower.run("prove", payment.TxHash().String(), "--borrower", evmkit.Key(8).Address().Hex(), "--out", saved)["vout"])
	require.EqualValues(t, 4000, n.user(9).run("submit", saved)["amountSats"])
	require.Contains(t, n.user(9).fails("submit", saved), "PayoutAlreadyProcessed")

	// A nested SegWit address needs the owner, and its payout the full profile.
	message := borrower.run("register", nested)["message"].(string)
	require.Equal(t, true, borrower.run("register", nested, "--signature", wallet.Sign(message, 35))["forOwner"])
	asOwner := []string{"register", nested, "--as-owner", "--borrower", evmkit.Key(8).Address().Hex(), "--signature"}
	require.Contains(t, n.user(0).fails(append(asOwner, testkit.NewWallet(2).Sign(message, 35))...), "not this address's signature")
	n.user(0).run(append(asOwner, wallet.Sign(message, 35))...)
	require.Equal(t, "full", borrower.run("prove", payment.TxHash().String()+":2", "--profile=auto", "--borrower", evmkit.Key(8).Address().Hex(), "--out", saved)["profile"])
	require.EqualValues(t, 77, n.user(9).run("submit", saved)["amountSats"])
}

// payees are watched addresses, each with a borrower of its own, and what they have been paid.
type payees struct {
	*network
	paid []uint64
}

func payee(i int) common.Address { return common.Address{0xb0, byte(i)} }

func (n *network) watchPayees(u user, count int, from uint32) *payees {
	for i := range count {
		n.Send(n.t, 0, n.SetPubkeyHash(payee(i), testkit.KeyHash(i)))
		u.run("watch", "add", testkit.Address(headers.Regtest, testkit.KeyHash(i)), "--borrower", payee(i).Hex(), fmt.Sprint("--start-height=", from))
	}
	return &payees{n, make([]uint64, count)}
}

// payAll makes a transaction that pays everyone.
func (p *payees) payAll(sats uint64) *wire.MsgTx {
	outputs := make([]*wire.TxOut, len(p.paid))
	for i := range outputs {
		outputs[i], p.paid[i] = testkit.P2WPKH(testkit.KeyHash(i), int64(sats)), p.paid[i]+sats
	}
	return p.miner.Pay(outputs...)
}

func (p *payees) allCredited() bool {
	for i, want := range p.paid {
		got, err := p.CreditedSats(p.t.Context(), payee(i))
		require.NoError(p.t, err)
		require.LessOrEqual(p.t, got, want, "payee %d is credited too much", i)
		if got < want {
			return false
		}
	}
	return true
}

// submissions counts the servers' mined transactions.
func (n *network) submissions() int {
	var count hexutil.Uint64
	n.RPC(n.t, &count, "eth_getTransactionCount", evmkit.Key(submitterKey).Address(), "latest")
	return int(count)
}

// submitterKey pays for the servers' submissions.
const submitterKey = 7

func (n *network) server() *member {
	address := testkit.FreeAddress(n.t)
	m := &member{user: n.user(submitterKey), args: []string{"serve", "--listen", address, "--watch-interval=200ms", "--bump-after=2s"}}
	m.restart()
	return m
}

func Test200PayoutsAreEachCreditedOnceThroughAReorgAndKills(t *testing.T) {
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		n := newNetwork(t, 42)
		n.env = append(n.env, "CAIRN_DATABASE="+location)
		n.grow(190)
		n.attestor(1)
		n.attestor(2)
		first := n.server()
		servers, u := []*member{first}, n.user(9)
		if strings.HasPrefix(location, "postgres") {
			second := n.server()
			servers = append(servers, second)
		}
		p := n.watchPayees(u, 20, 180)
		states := func(i int) string {
			return fmt.Sprint(u.run("watch", "payouts", testkit.Address(headers.Regtest, testkit.KeyHash(i))))
		}

		// Of three payments that a reorg undoes, two come back in other blocks and one never does.
		var undone []*wire.MsgTx
		for sats := range uint64(3) {
			undone = append(undone, p.payAll(1000+sats))
			n.miner.Mine(undone[sats])
		}
		n.grow(1)
		testkit.Await(t, "the scan", func() bool { return strings.Count(states(19), "confirming") == 3 })
		n.miner.Adopt(n.miner.Fork(189).Grow(3))
		n.miner.Mine(undone[2], undone[0])
		for i := range p.paid {
			p.paid[i] -= 1001
		}
		for sats := range uint64(8) {
			n.miner.Mine(p.payAll(2000 + sats))
		}
		n.grow(6)

		random, kills := testkit.Rand(5), 0
		for ; kills < 12; kills++ { // each comes in the middle of the submissions
			sent := n.submissions()
			testkit.Await(t, "progress", func() bool { return n.submissions() > min(sent+random.IntN(8), 199) })
			servers[kills%len(servers)].restart()
		}
		testkit.Await(t, "every credit", p.allCredited)
		for i := range p.paid {
			testkit.Await(t, "the records", func() bool {
				s := states(i)
				return strings.Count(s, "state:credited") == 10 && strings.Count(s, "state:reorged") == 1
			})
		}
		require.Equal(t, 200, n.submissions(), "no transaction was wasted")
	})
}

func metric(t testing.TB, address, name string) float64 {
	_, text := get(t, address, "/metrics")
	value, err := strconv.ParseFloat(regexp.MustCompile(`\n` + name + ` (\S+)`).FindStringSubmatch(text)[1], 64)
	require.NoError(t, err)
	return value
}

func TestFloodsAndSlowClientsLeaveRoomForOthers(t *testing.T) {
	t.Parallel()
	const body = `{"txid":"` + testkit.CoinbaseTx + `:0","borrower":"0x1111111111111111111111111111111111111111"}`
	address := testkit.FreeAddress(t)
	newUser(t).start("serve", "--listen", address, "--rate-limit=10", "--trusted-proxy=127.0.0.1", "--bitcoin=file:../../fixtures/mainnet-574050")
	awaitReady(t, address)
	ask := func(client string) int {
		req, _ := http.NewRequestWithContext(t.Context(), http.MethodPost, "http://"+address+"/v1/proofs", strings.NewReader(body))
		req.Header.Set("X-Forwarded-For", client)
		req.Close = true // an idle connection is among those that a full server closes
		resp, err := http.DefaultClient.Do(req)
		if err != nil {
			return 0
		}
		defer resp.Body.Close()
		_, _ = io.Copy(io.Discard, resp.Body)
		return resp.StatusCode
	}
	require.Equal(t, http.StatusOK, ask("203.0.113.1"))
	before := metric(t, address, "go_memstats_sys_bytes")

	for i := range 3000 { // three times the limit on connections; each sends most of a request and then nothing
		conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", address)
		require.NoError(t, err)
		defer conn.Close()
		size := []int{0, 1000, 900_000}[min(i%20, 1)+max(i%20-18, 0)]
		_, _ = fmt.Fprintf(conn, "POST /v1/proofs HTTP/1.1\r\nHost: x\r\nX-Forwarded-For: 10.0.%d.%d\r\nContent-Length: %d\r\n", i/256, i%256, size+1)
		if size > 0 {
			go func() { _, _ = conn.Write(append([]byte("\r\n"), make([]byte, size)...)) }()
		}
	}
	var (
		flood   sync.WaitGroup
		limited atomic.Int32
	)
	flooding, stop := context.WithCancel(t.Context())
	for range 4 {
		flood.Go(func() {
			for ; flooding.Err() == nil; time.Sleep(20 * time.Millisecond) {
				if ask("203.0.113.66") == http.StatusTooManyRequests {
					limited.Add(1)
				}
			}
		})
	}
	for range 15 {
		require.Equal(t, http.StatusOK, ask("203.0.113.2"))
		time.Sleep(200 * time.Millisecond)
	}
	testkit.Await(t, "the flood to be limited", func() bool { return limited.Load() > 100 })
	stop()
	flood.Wait()
	grown := metric(t, address, "go_memstats_sys_bytes") - before
	t.Logf("%d requests were limited; memory grew by %.0f MB", limited.Load(), grown/1e6)
	require.Less(t, grown, 150e6)
	require.Less(t, metric(t, address, "go_goroutines"), 2100.0)
}
