package tx_test

import (
	"context"
	"maps"
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/keys/memkey"
)

func TestBothFeeKindsAndCreditcoinsReverts(t *testing.T) {
	withNode(t, func(t *testing.T, n node) {
		for i, txType := range []string{"0x2", "0x0"} {
			sender := n.sender(tx.Policy{Legacy: txType == "0x0"})
			receipt, err := sender.Send(t.Context(), n.set(uint32(i+1)))
			require.NoError(t, err)
			var mined struct{ Type string }
			n.call(&mined, "eth_getTransactionByHash", receipt.TxHash)
			require.Equal(t, txType, mined.Type)
		}

		_, err := n.sender(tx.Policy{}).Send(t.Context(), n.set(1))
		require.EqualError(t, err, "the contract refused: HeightMustIncrease(latest: 2, height: 1)")
		_, err = n.sender(tx.Policy{MaxFee: big.NewInt(1)}).Send(t.Context(), n.set(3))
		require.ErrorIs(t, err, tx.ErrFeeCap)
		require.Equal(t, 2, n.broadcasts(), "what cannot succeed is not sent")

		unfunded, err := memkey.Generate()
		require.NoError(t, err)
		sender := &tx.Sender{Client: n.client, Key: unfunded}
		_, err = sender.Send(t.Context(), rpc.To(unfunded.Address(), nil))
		require.ErrorContains(t, err, "cannot pay for the gas")
		require.Equal(t, 3, n.broadcasts(), "a refusal for lack of funds is not repeated")
	})
}

func TestRestartWithAPendingOrEvictedTransactionLeavesNoGap(t *testing.T) {
	for name, c := range map[string]struct {
		evicted    bool
		broadcasts int
	}{
		"evicted": {true, 2},
		"pending": {false, 3}, // The second is refused as underpriced, and the third outbids the first.
	} {
		t.Run(name, func(t *testing.T) {
			withNode(t, func(t *testing.T, n node) {
				n.automine.Store(false)
				ctx, stop := context.WithCancel(t.Context())
				first := startSending(ctx, n.sender(tx.Policy{}), n.set(1))
				stop()
				require.ErrorIs(t, <-first, context.Canceled)
				if c.evicted {
					n.call(nil, "anvil_dropAllTransactions")
				}

				second := startSending(t.Context(), n.sender(tx.Policy{}), n.set(2))
				require.Equal(t, c.broadcasts, n.broadcasts())
				n.call(nil, "evm_mine")
				require.NoError(t, <-second)
				n.requireLatest(2)
				_, firstWasMined, err := n.checkpoints.At(t.Context(), 1)
				require.NoError(t, err)
				require.False(t, firstWasMined)
			})
		})
	}
}

func TestStuckAndEvictedTransactionsAreBumpedWithinTheCap(t *testing.T) {
	withNode(t, func(t *testing.T, n node) {
		n.automine.Store(false)
		policy := tx.Policy{BumpAfter: 30 * time.Millisecond, MaxFee: big.NewInt(20 * params.GWei)}
		done := startSending(t.Context(), n.sender(policy), n.set(1))
		testkit.Await(t, "more bumps than the cap allows", func() bool { return n.broadcasts() >= 20 })
		pass(0)
		n.call(nil, "anvil_dropAllTransactions")
		pass(2 * policy.BumpAfter)

		var pool struct {
			Pending map[common.Address]map[string]struct{ MaxFeePerGas *hexutil.Big }
		}
		n.call(&pool, "txpool_content")
		pending := slices.Collect(maps.Values(pool.Pending[evmkit.Key(0).Address()]))
		require.Len(t, pending, 1)
		require.Equal(t, policy.MaxFee, pending[0].MaxFeePerGas.ToInt())
		n.call(nil, "evm_mine")
		require.NoError(t, <-done)
		n.requireLatest(1)
	})
}

func TestANonceThatAnotherTransactionTakesIsGivenUpAfterAWhile(t *testing.T) {
	withNode(t, func(t *testing.T, n node) {
		n.automine.Store(false)
		done := startSending(t.Context(), n.sender(tx.Policy{}), n.set(2))
		n.call(nil, "anvil_dropAllTransactions")
		n.automine.Store(true)
		other := startSending(t.Context(), n.sender(tx.Policy{}), n.set(1))

		pass(2 * time.Second)
		require.NoError(t, <-other)
		require.Equal(t, 2, n.broadcasts(), "the missing receipt may only be late")
		require.NoError(t, <-done)
		require.Equal(t, 3, n.broadcasts())
		n.requireLatest(2)
	})
}

func TestWaitsForFinalityAndSurvivesAnEVMReorg(t *testing.T) {
	withNode(t, func(t *testing.T, n node) {
		head, err := n.client.Head(t.Context())
		require.NoError(t, err)
		n.proxy.Set(func() { n.proxy.Finalized = &head })
		var snapshot string
		n.call(&snapshot, "evm_snapshot")
		receipt, err := n.sender(tx.Policy{}).Mine(t.Context(), n.set(1))
		require.NoError(t, err)
		n.call(nil, "evm_revert", snapshot)
		n.requireLatest(0)

		done := inBackground(func() (*tx.Receipt, error) { return receipt.Final(t.Context()) })
		pass(10 * time.Second)
		require.Equal(t, 2, n.broadcasts())
		n.requireLatest(1)
		require.Empty(t, done, "mined is not final")
		n.proxy.Set(func() { n.proxy.Finalized = nil })
		require.NoError(t, <-done)
	})
}

func TestPoolErrorsAndAFlakyNode(t *testing.T) {
	withNode(t, func(t *testing.T, n node) {
		n.failOnce(map[string][]string{
			"eth_sendRawTransaction": {
				"gas price less than block base fee",
				"replacement transaction underpriced",
				"ReplacementNotAllowed",
				"already known",
			},
			"eth_getTransactionReceipt": {"busy"},
		})
		_, err := n.sender(tx.Policy{}).Send(t.Context(), n.set(1))
		require.NoError(t, err)
		n.requireLatest(1)
	})
}

func TestABroadcastWithoutAClearAnswerMayHaveBeenSent(t *testing.T) {
	withNode(t, func(t *testing.T, n node) {
		n.failOnce(map[string][]string{"eth_sendRawTransaction": {"request timed out", "invalid sender"}})
		done := startSending(t.Context(), n.sender(tx.Policy{}), n.set(1))
		pass(tx.DefaultBumpAfter - time.Second)
		require.Empty(t, done)
		require.Equal(t, 1, n.broadcasts())
		require.Positive(t, n.proxy.Requests("eth_getTransactionReceipt"))
		require.ErrorContains(t, <-done, "invalid sender", "a clear refusal ends the wait")
	})
}
