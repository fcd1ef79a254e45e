package tx_test

import (
	"context"
	"math/big"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/keys"
)

// bench is a manager on anvil, seen through Creditcoin's quirks.
type bench struct {
	evmkit.Verifiers
	t      *testing.T
	quirks *fakes.Creditcoin
	client *rpc.Client
}

func newBench(t *testing.T) bench {
	t.Parallel()
	b := bench{Verifiers: evmkit.Anvil(t, "--chain-id", "102031").DeployVerifiers(t), t: t}
	b.quirks = fakes.NewCreditcoin(t, b.URL)
	var err error
	b.client, err = rpc.Dial(t.Context(), b.quirks.URL)
	require.NoError(t, err)
	return b
}

func (b bench) sender(policy tx.Policy) *tx.Sender {
	return &tx.Sender{Client: b.client, Key: evmkit.Key(0), Policy: policy}
}

func (b bench) set(height uint32) rpc.Message {
	return b.Checkpoints.Set(checkpoint.Checkpoint{Height: height, BlockHash: chainhash.Hash{1}, Bits: 1})
}

func (b bench) rpc(method string, args ...any) { b.RPC(b.t, nil, method, args...) }

// sendLater returns what Send comes to.
func sendLater(ctx context.Context, sender *tx.Sender, msg rpc.Message) <-chan error {
	done := make(chan error, 1)
	go func() { _, err := sender.Send(ctx, msg); done <- err }()
	return done
}

func (b bench) awaitBroadcasts(n int) {
	testkit.Await(b.t, "a broadcast", func() bool { return b.quirks.Requests("eth_sendRawTransaction") >= n })
}

func (b bench) mineUntil(done <-chan error) (err error) {
	testkit.Await(b.t, "the transaction", func() bool {
		b.rpc("evm_mine")
		select {
		case err = <-done:
			return true
		default:
			return false
		}
	})
	return err
}

func (b bench) requireLatest(height uint32) {
	latest, _, err := b.Checkpoints.Latest(b.t.Context())
	require.NoError(b.t, err)
	require.Equal(b.t, height, latest.Height)
}

func TestBothFeeKindsAndCreditcoinsReverts(t *testing.T) {
	b := newBench(t)
	for i, kind := range []string{"0x2", "0x0"} {
		receipt, err := b.sender(tx.Policy{Legacy: kind == "0x0"}).Send(t.Context(), b.set(uint32(i+1)))
		require.NoError(t, err)
		var tx struct{ Type string }
		b.RPC(t, &tx, "eth_getTransactionByHash", receipt.TxHash)
		require.Equal(t, kind, tx.Type)
	}
	_, err := b.sender(tx.Policy{}).Send(t.Context(), b.set(1))
	require.EqualError(t, err, "the contract refused: HeightMustIncrease(latest: 2, height: 1)")
	_, err = b.sender(tx.Policy{MaxFee: big.NewInt(1)}).Send(t.Context(), b.set(3))
	require.ErrorIs(t, err, tx.ErrFeeCap)
	pauper, _ := keys.Generate()
	_, err = (&tx.Sender{Client: b.client, Key: pauper}).Send(t.Context(), rpc.To(pauper.Address(), nil))
	require.ErrorContains(t, err, "cannot pay for the gas")
	require.Equal(t, 3, b.quirks.Requests("eth_sendRawTransaction"), "what cannot succeed is not sent")
}

func TestRestartWithAPendingOrEvictedTransactionLeavesNoGap(t *testing.T) {
	b := newBench(t)
	b.rpc("evm_setAutomine", false)
	for i, evicted := range []bool{true, false} {
		before := b.quirks.Requests("eth_sendRawTransaction")
		life, kill := context.WithCancel(t.Context())
		first := sendLater(life, b.sender(tx.Policy{}), b.set(uint32(10*i+1)))
		b.awaitBroadcasts(before + 1)
		kill()
		require.ErrorIs(t, <-first, context.Canceled)
		need := before + 3 // the second is refused as underpriced, and a third outbids the first
		if evicted {
			b.rpc("anvil_dropAllTransactions")
			need--
		}
		second := sendLater(t.Context(), b.sender(tx.Policy{}), b.set(uint32(10*i+2)))
		b.awaitBroadcasts(need)
		require.NoError(t, b.mineUntil(second))
		b.requireLatest(uint32(10*i + 2))
		_, landed, _ := b.Checkpoints.At(t.Context(), uint32(10*i+1))
		require.False(t, landed)
	}
}

func TestStuckAndEvictedTransactionsAreBumpedWithinTheCap(t *testing.T) {
	b := newBench(t)
	b.rpc("evm_setAutomine", false)
	limit := big.NewInt(20 * params.GWei)
	done := sendLater(t.Context(), b.sender(tx.Policy{BumpAfter: 30 * time.Millisecond, MaxFee: limit}), b.set(1))
	b.awaitBroadcasts(20)
	b.rpc("anvil_dropAllTransactions")
	b.awaitBroadcasts(b.quirks.Requests("eth_sendRawTransaction") + 1)
	var pool struct {
		Pending map[string]map[string]struct{ MaxFeePerGas *hexutil.Big }
	}
	b.RPC(t, &pool, "txpool_content")
	require.Len(t, pool.Pending, 1)
	for _, byNonce := range pool.Pending {
		for _, tx := range byNonce {
			require.Equal(t, limit, tx.MaxFeePerGas.ToInt())
		}
	}
	require.NoError(t, b.mineUntil(done))
	b.requireLatest(1)
}

func TestWaitsForFinalityAndSurvivesAnEVMReorg(t *testing.T) {
	b := newBench(t)
	head, err := b.client.Head(t.Context())
	require.NoError(t, err)
	b.quirks.Set(func() { b.quirks.Finalized = &head })
	var snapshot string
	b.RPC(t, &snapshot, "evm_snapshot")
	receipt, err := b.sender(tx.Policy{}).Mine(t.Context(), b.set(1))
	require.NoError(t, err)
	b.rpc("evm_revert", snapshot)
	b.requireLatest(0)

	done := make(chan error, 1)
	go func() { _, err := receipt.Final(t.Context()); done <- err }()
	b.awaitBroadcasts(2)
	asked := b.quirks.Requests("eth_getBlockByNumber")
	testkit.Await(t, "more polls", func() bool { return b.quirks.Requests("eth_getBlockByNumber") > asked+2 })
	require.Empty(t, done, "mined is not final")
	b.quirks.Set(func() { b.quirks.Finalized = nil })
	require.NoError(t, <-done)
	b.requireLatest(1)
}

func TestPoolErrorsAndAFlakyNode(t *testing.T) {
	b := newBench(t)
	script := []string{"gas price less than block base fee", "replacement transaction underpriced", "already known"}
	b.quirks.Set(func() {
		b.quirks.Intercept = func(method string) (failure *fakes.RPCError) {
			if method == "eth_sendRawTransaction" && len(script) > 0 {
				failure, script = &fakes.RPCError{Code: -32603, Message: script[0]}, script[1:]
			} else if method == "eth_getTransactionReceipt" && len(script) == 0 {
				failure, script = &fakes.RPCError{Code: -32603, Message: "busy"}, nil
				b.quirks.Intercept = nil
			}
			return failure
		}
	})
	_, err := b.sender(tx.Policy{BumpAfter: 50 * time.Millisecond}).Send(t.Context(), b.set(1))
	require.NoError(t, err)
	b.requireLatest(1)
}

func TestCatchUpFinishesWhateverCapsTheLogRange(t *testing.T) {
	b := newBench(t)
	safe := b.DeploySafe(t, 1, 1)
	for height := range uint32(5) {
		b.Send(t, 0, b.set(height+1))
		b.rpc("anvil_mine", 40)
	}
	b.Deployment.Council = safe
	for _, code := range []int{-32602, -32005, -32603} {
		b.quirks.Set(func() { b.quirks.LogRange, b.quirks.LogCode = 7, code })
		contracts, err := evm.Connect(t.Context(), b.client, b.Deployment, headers.Regtest, checkpoint.DefaultSchedule())
		require.NoError(t, err)
		council, err := contracts.Multisig(nil)
		require.NoError(t, err)
		recent, err := council.Recent(t.Context())
		require.NoError(t, err)
		require.Len(t, recent, 5)

		b.quirks.Set(func() { b.quirks.LogRange = 0 })
		_, err = council.Recent(t.Context())
		require.ErrorContains(t, err, "too wide", "a node that refuses even one block is an error")
	}
}
