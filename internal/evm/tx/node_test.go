package tx_test

import (
	"context"
	"net/http"
	"testing"
	"testing/synctest"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common/hexutil"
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
	// hosted lies between that proxy and the EVM, and starts with no quirks.
	hosted *fakes.EVMProxy
	// client goes through the proxies, and direct goes round them.
	client      *rpc.Client
	direct      *gethrpc.Client
	checkpoints council.Checkpoints
}

// withNode runs a test against a real node on a fake clock, so that it waits
// out no poll or bump period. The clock stands still while a request is under way.
func withNode(t *testing.T, test func(*testing.T, node)) {
	t.Parallel()
	verifiers := evmkit.StartWithID(t, 102031).DeployVerifiers(t)
	hosted := fakes.NewEVMProxy(t, verifiers.URL, fakes.Quirks{})
	proxy := fakes.NewCreditcoin(t, hosted.URL)
	// A goroutine that waits on an idle connection would stop the fake clock for good.
	proxy.Config.SetKeepAlivesEnabled(false)
	synctest.Test(t, func(t *testing.T) {
		once := &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}
		direct, err := gethrpc.DialOptions(t.Context(), verifiers.URL, gethrpc.WithHTTPClient(once))
		require.NoError(t, err)
		client, err := rpc.Dial(t.Context(), proxy.URL)
		require.NoError(t, err)
		test(t, node{
			t:           t,
			proxy:       proxy,
			hosted:      hosted,
			client:      client,
			direct:      direct,
			checkpoints: council.Checkpoints{Client: client, Manager: verifiers.CheckpointManager},
		})
	})
}

// automine says whether each broadcast is followed by a block. It is on at first.
func (n node) automine(on bool) { n.call(nil, "evm_setAutomine", on) }

// mined returns how many of key 0's transactions have been mined.
func (n node) mined() uint64 {
	var nonce hexutil.Uint64
	n.call(&nonce, "eth_getTransactionCount", evmkit.Key(0).Address(), "latest")
	return uint64(nonce)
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
