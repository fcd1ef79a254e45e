package e2e

import (
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/stretchr/testify/require"
	"golang.org/x/time/rate"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/txparse"
)

func TestTheREADMEsCurlGivesAProofThatTheDemosChainAccepts(t *testing.T) {
	t.Parallel()
	needProgram(t, "curl")
	u := newUser(t)
	demo := u.startDaemon(testkit.FreeAddress(t), "demo", "--serve", "--json")
	awaitReady(t, demo.address)

	command := submatch(t, `(?s)\n(curl .*?}')`, repoFile(t, "README.md"))
	require.Contains(t, command, "127.0.0.1:9330")
	curl := testkit.Start(t, nil, "sh", "-c", strings.Replace(command, "127.0.0.1:9330", demo.address, 1))
	require.Zero(t, curl.Wait())
	reply := curl.Stdout.String()

	proof := filepath.Join(u.dir, "proof.json")
	writeFile(t, proof, reply)
	deployment := filepath.Join(u.dir, "deployment.json")
	writeFile(t, deployment, submatch(t, `(?s)"deployment": (\{.*?\})`, demo.Stdout.String()))
	chain := evmkit.Chain{URL: "http://" + demo.address + "/evm"}
	verify := []string{"verify", proof, "--evm", chain.URL, "--deployment", deployment}
	require.EqualValues(t, 1_300_076_961, u.run(verify...)["amountSats"])

	chain.RPC(t, nil, "eth_sendTransaction", map[string]string{
		"to":   submatch(t, `"to":"(\w+)"`, reply),
		"data": submatch(t, `"calldata":"(\w+)"`, reply),
	})
	require.Contains(t, u.fails(verify...), "PayoutAlreadyProcessed")
	require.Zero(t, demo.Stop())
}

func TestRegisterProveAndSubmitByHand(t *testing.T) {
	t.Parallel()
	// The first byte of a BIP-137 signature says which kind of address it is for.
	const compressedKeyHeader, nestedSegwitHeader = 31, 35

	// One transaction pays a stranger, a wallet's native SegWit address and its nested one.
	n := newNetwork(t, 42)
	wallet := testkit.NewWallet(1)
	native := testkit.P2WPKH(wallet.KeyHash(), 4000)
	nested := wire.NewTxOut(77, slices.Concat(
		[]byte{txscript.OP_HASH160, txscript.OP_DATA_20}, address.Hash160(native.PkScript), []byte{txscript.OP_EQUAL}))
	n.grow(110)
	payment := n.miner.Pay(testkit.P2WPKH(testkit.KeyHash(1), 1), native, nested)
	n.miner.Mine(payment)
	n.grow(80)
	n.attestor(1)
	n.attestor(2)

	// The wallet's signature registers the native address, for the borrower that it names and no other.
	owner, borrower, stranger := n.user(0), n.user(8), n.user(9)
	nativeAddress := testkit.Address(headers.Regtest, wallet.KeyHash())
	message := borrower.run("register", nativeAddress)["message"].(string)
	register := []string{"register", nativeAddress, "--signature", wallet.Sign(message, compressedKeyHeader)}
	require.Contains(t, stranger.fails(register...), "not this address's signature")
	require.NotEmpty(t, borrower.run(register...)["transaction"])
	refusal := borrower.fails("register", nativeAddress, "--as-owner", "--borrower", testkit.Borrower().Hex())
	require.Contains(t, refusal, "OwnableUnauthorizedAccount")

	// The registration picks the output, and anyone may submit the proof, once.
	n.awaitCheckpoints()
	txid := payment.TxHash().String()
	saved := filepath.Join(t.TempDir(), "proof.json")
	require.EqualValues(t, 1, borrower.run("prove", txid, "--borrower", account(8), "--out", saved)["vout"])
	require.EqualValues(t, 4000, stranger.run("submit", saved)["amountSats"])
	require.Contains(t, stranger.fails("submit", saved), "PayoutAlreadyProcessed")

	// The owner too can bind an address, and has its signature checked. A nested one needs the full profile.
	nestedAddress := txparse.Output{Script: nested.PkScript}.Address(headers.Regtest.Params())
	message = borrower.run("register", nestedAddress)["message"].(string)
	signature := wallet.Sign(message, nestedSegwitHeader)
	asOwner := []string{"register", nestedAddress, "--as-owner", "--borrower", account(8), "--signature"}
	wrongSignature := testkit.NewWallet(2).Sign(message, nestedSegwitHeader)
	require.Contains(t, owner.fails(append(asOwner, wrongSignature)...), "not this address's signature")
	owner.run(append(asOwner, signature)...)
	proof := borrower.run("prove", txid+":2", "--profile=auto", "--borrower", account(8), "--out", saved)
	require.Equal(t, "full", proof["profile"])
	require.EqualValues(t, 77, stranger.run("submit", saved)["amountSats"])
}

func Test200PayoutsAreEachCreditedOnceThroughAReorgAndKills(t *testing.T) {
	const payeeCount, payments = 20, 10
	testkit.OnEachDatabase(t, func(t *testing.T, location string) {
		n := newNetwork(t, 42)
		n.env = append(n.env, "CAIRN_DATABASE="+location)
		n.grow(190)
		n.attestor(1)
		n.attestor(2)
		servers := []*daemon{n.server()}
		// Only PostgreSQL lets two servers share the work.
		if strings.HasPrefix(location, "postgres") {
			servers = append(servers, n.server())
		}
		u := n.user(9)
		p := n.watchPayees(u, payeeCount, 180)

		// Of three payments that a reorg undoes, two come back in another block and one never does.
		first, lost, third := p.payAll(1000), p.payAll(1001), p.payAll(1002)
		for _, payment := range []*wire.MsgTx{first, lost, third} {
			n.miner.Mine(payment)
		}
		n.grow(1)
		u.awaitStates(payeeCount-1, map[string]int{"confirming": 3})
		n.miner.Adopt(n.miner.Fork(189).Grow(3))
		n.miner.Mine(third, first)
		p.paidEach -= 1001
		for i := range uint64(payments - 2) {
			n.miner.Mine(p.payAll(2000 + i))
		}

		// Each block confirms another payment. A server is killed at about the time when that is sent.
		random := testkit.Rand(5)
		for kill := range 5 {
			before := n.submissions()
			n.grow(1)
			if kill%2 == 0 {
				testkit.Await(t, "a submission", func() bool { return n.submissions() > before })
			} else {
				time.Sleep(time.Duration(random.IntN(400)) * time.Millisecond)
			}
			servers[kill/2%len(servers)].restart()
		}

		testkit.Await(t, "every credit", p.allCredited)
		for i := range payeeCount {
			u.awaitStates(i, map[string]int{"credited": payments, "reorged": 1})
		}
		require.LessOrEqual(t, n.submissions(), payments, "no transaction is wasted")
	})
}

// requestProof asks a server for a proof as if through a proxy, and returns the status, or 0 if there is no answer.
func requestProof(t *testing.T, server, clientIP string) int {
	const body = `{"txid":"` + testkit.CoinbaseTx + `:0","borrower":"0x1111111111111111111111111111111111111111"}`
	url := "http://" + server + "/v1/proofs"
	req, err := http.NewRequestWithContext(t.Context(), http.MethodPost, url, strings.NewReader(body))
	if err != nil {
		return 0
	}
	req.Header.Set("X-Forwarded-For", clientIP)
	// A full server closes idle connections, so a request on a reused one could fail.
	req.Close = true
	resp, err := http.DefaultClient.Do(req)
	if err != nil {
		return 0
	}
	defer resp.Body.Close()
	_, _ = io.Copy(io.Discard, resp.Body)
	return resp.StatusCode
}

// startSlowClient opens the ith connection, sends most of a request, and then sends nothing until the test ends.
func startSlowClient(t *testing.T, server string, i int) {
	conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", server)
	require.NoError(t, err)
	t.Cleanup(func() { _ = conn.Close() })

	// Of every 20 clients, one stops within its headers, one in a large body, and the rest in a small one.
	bodySize := 1000
	switch i % 20 {
	case 0:
		bodySize = 0
	case 19:
		bodySize = 900_000
	}
	// The server may close the connection at any point, so a write may fail.
	const head = "POST /v1/proofs HTTP/1.1\r\nHost: x\r\nX-Forwarded-For: 10.0.%d.%d\r\nContent-Length: %d\r\n"
	_, _ = fmt.Fprintf(conn, head, i/256, i%256, bodySize+1)
	if bodySize > 0 {
		go func() { _, _ = conn.Write(append([]byte("\r\n"), make([]byte, bodySize)...)) }()
	}
}

func TestFloodsAndSlowClientsLeaveRoomForOthers(t *testing.T) {
	t.Parallel()
	server := newUser(t).startDaemon(testkit.FreeAddress(t), "serve",
		"--rate-limit=10", "--trusted-proxy=127.0.0.1", "--bitcoin=file:../../fixtures/mainnet-574050").address
	awaitReady(t, server)
	require.Equal(t, http.StatusOK, requestProof(t, server, "203.0.113.1"))
	memoryBefore := metric(t, server, "go_memstats_sys_bytes")

	// These are three times as many as the server's limit on connections.
	for i := range 3000 {
		startSlowClient(t, server, i)
	}

	// The server measures rates in real time, so the clients pace themselves in real time too.
	// One asks at twenty times the limit, and another at half of it.
	floodPace, politePace := rate.NewLimiter(200, 1), rate.NewLimiter(5, 1)
	var (
		flood   sync.WaitGroup
		limited atomic.Int32
	)
	flooding, stopFlood := context.WithCancel(t.Context())
	defer stopFlood()
	for range 4 {
		flood.Go(func() {
			for floodPace.Wait(flooding) == nil {
				if requestProof(t, server, "203.0.113.66") == http.StatusTooManyRequests {
					limited.Add(1)
				}
			}
		})
	}
	testkit.Await(t, "the flood to be limited", func() bool { return limited.Load() > 100 })
	for range 15 {
		require.NoError(t, politePace.Wait(t.Context()))
		require.Equal(t, http.StatusOK, requestProof(t, server, "203.0.113.2"))
	}
	stopFlood()
	flood.Wait()

	grown := metric(t, server, "go_memstats_sys_bytes") - memoryBefore
	t.Logf("%d requests were limited; memory grew by %.0f MB", limited.Load(), grown/1e6)
	require.Less(t, grown, 150e6)
	require.Less(t, metric(t, server, "go_goroutines"), 2100.0)
}
