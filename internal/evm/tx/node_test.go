package tx_test

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	gethrpc "github.com/ethereum/go-ethereum/rpc"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
)

// node is a manager on a real EVM, behind a proxy that gives it Creditcoin's quirks.
type node struct {
	t     *testing.T
	proxy *fakes.Creditcoin
	// client goes through the proxy, and direct goes round it.
	client      *rpc.Client
	direct      *gethrpc.Client
	checkpoints council.Checkpoints
	// automine says that each broadcast is followed by a block. It starts true.
	automine *atomic.Bool
}

// withNode runs a test against a real node on a fake clock, so that it waits
// out no poll or bump period. The clock stands still while a request is under way.
func withNode(t *testing.T, test func(*testing.T, node)) {
	t.Parallel()
	verifiers := evmkit.StartWithID(t, 102031).DeployVerifiers(t)
	proxy := fakes.NewCreditcoin(t, verifiers.URL)
	verifiers.RPC(t, nil, "evm_setAutomine", false)
	synctest.Test(t, func(t *testing.T) {
		// A goroutine that waits on an idle connection would stop the fake clock for good.
		transport := &http.Transport{DisableKeepAlives: true}
		direct := dial(t, verifiers.URL, transport)
		miner := &autominer{transport: transport, direct: direct}
		miner.on.Store(true)
		client, err := rpc.NewClient(t.Context(), dial(t, proxy.URL, miner), "proxy")
		require.NoError(t, err)
		test(t, node{
			t:           t,
			proxy:       proxy,
			client:      client,
			direct:      direct,
			checkpoints: council.Checkpoints{Client: client, Manager: verifiers.CheckpointManager},
			automine:    &miner.on,
		})
	})
}

func dial(t *testing.T, url string, transport http.RoundTripper) *gethrpc.Client {
	conn, err := gethrpc.DialOptions(t.Context(), url, gethrpc.WithHTTPClient(&http.Client{Transport: transport}))
	require.NoError(t, err)
	return conn
}

// autominer mines a block before a broadcast returns. Anvil's own automining
// happens in the background, where the fake clock could outrun it.
type autominer struct {
	transport http.RoundTripper
	direct    *gethrpc.Client
	on        atomic.Bool
}

func (m *autominer) RoundTrip(req *http.Request) (*http.Response, error) {
	body, err := req.GetBody()
	if err != nil {
		return nil, err
	}
	var call struct{ Method string }
	if err := json.NewDecoder(body).Decode(&call); err != nil {
		return nil, err
	}
	resp, err := m.transport.RoundTrip(req)
	if err != nil || call.Method != "eth_sendRawTransaction" || !m.on.Load() {
		return resp, err
	}
	if err := m.direct.CallContext(req.Context(), nil, "evm_mine"); err != nil {
		return nil, errors.Join(err, resp.Body.Close())
	}
	return resp, nil
}

func (n node) sender(policy tx.Policy) *tx.Sender {
	return &tx.Sender{Client: n.client, Key: evmkit.Key(0), Policy: policy}
}

// set returns the message that adds a checkpoint.
func (n node) set(height uint32) rpc.Message {
	return n.checkpoints.Set(checkpoint.Checkpoint{Height: height, BlockHash: chainhash.Hash{1}, Bits: 1})
}

// call calls a method of the EVM itself, and requires success.
func (n node) call(result any, method string, args ...any) {
	n.t.Helper()
	require.NoError(n.t, n.direct.CallContext(n.t.Context(), result, method, args...))
}

// inBackground runs a wait for a receipt, and returns a channel that gets its error.
func inBackground(wait func() (*tx.Receipt, error)) <-chan error {
	done := make(chan error, 1)
	go func() {
		_, err := wait()
		done <- err
	}()
	return done
}

// startSending returns once the sender has broadcast the message and waits for it to be mined.
func startSending(ctx context.Context, sender *tx.Sender, msg rpc.Message) <-chan error {
	done := inBackground(func() (*tx.Receipt, error) { return sender.Send(ctx, msg) })
	synctest.Wait()
	return done
}

// pass moves the fake clock on, and returns once every sender is waiting again.
func pass(d time.Duration) {
	time.Sleep(d)
	synctest.Wait()
}

func (n node) broadcasts() int { return n.proxy.Requests("eth_sendRawTransaction") }

// failOnce makes the proxy fail the next calls of some methods, with one message each.
// It requires that all the messages have been used by the end of the test.
func (n node) failOnce(messages map[string][]string) {
	intercept := func(method string) *fakes.RPCError {
		left := messages[method]
		if len(left) == 0 {
			return nil
		}
		messages[method] = left[1:]
		return &fakes.RPCError{Code: -32603, Message: left[0]}
	}
	n.proxy.Set(func() { n.proxy.Intercept = intercept })
	n.t.Cleanup(func() {
		n.proxy.Lock()
		defer n.proxy.Unlock()
		for method, left := range messages {
			require.Empty(n.t, left, method)
		}
	})
}

func (n node) requireLatest(height uint32) {
	n.t.Helper()
	latest, _, err := n.checkpoints.Latest(n.t.Context())
	require.NoError(n.t, err)
	require.Equal(n.t, height, latest.Height)
}
