package tx_test

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/keys/memkey"
	"github.com/cairn-spv/cairn/internal/web/diagnosis"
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
				n.automine(false)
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
		n.automine(false)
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
		n.automine(false)
		done := startSending(t.Context(), n.sender(tx.Policy{}), n.set(2))
		n.call(nil, "anvil_dropAllTransactions")
		n.automine(true)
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

func TestABroadcastWithoutAClearAnswerIsRepeated(t *testing.T) {
	withNode(t, func(t *testing.T, n node) {
		n.failOnce(map[string][]string{"eth_sendRawTransaction": {"request timed out", "invalid sender", "busy"}})
		_, err := n.sender(tx.Policy{}).Send(t.Context(), n.set(1))
		require.ErrorContains(t, err, "invalid sender", "a clear refusal ends the wait")

		began := time.Now()
		_, err = n.sender(tx.Policy{}).Send(t.Context(), n.set(1))
		require.NoError(t, err)
		require.Less(t, time.Since(began), tx.DefaultBumpAfter)
	})
}

func TestOneTransactionForOneMessageHoweverLateItShows(t *testing.T) {
	for name, quirks := range map[string]fakes.Quirks{
		"receipt": {LateReceipts: time.Hour},
		"block":   {LateBlocks: time.Hour},
		"both":    {LateReceipts: time.Hour, LateBlocks: time.Hour},
	} {
		t.Run(name, func(t *testing.T) {
			withNode(t, func(t *testing.T, n node) {
				before := n.mined()
				n.hosted.Set(quirks)
				// Nothing would stop this message from being mined again.
				done := startSending(t.Context(), n.sender(tx.Policy{}), payment(1))
				pass(tx.DefaultBumpAfter + 10*time.Second)
				require.Empty(t, done)
				n.hosted.Set(fakes.Quirks{})
				require.NoError(t, <-done)
				require.Equal(t, before+1, n.mined())
			})
		})
	}
}

func payment(wei int64) rpc.Message {
	return rpc.Message{To: &common.Address{0xaa}, Value: (*hexutil.Big)(big.NewInt(wei))}
}

func TestAReceiptThatGoesMissingIsNoReorg(t *testing.T) {
	withNode(t, func(t *testing.T, n node) {
		receipt, err := n.sender(tx.Policy{}).Mine(t.Context(), payment(1))
		require.NoError(t, err)
		n.hosted.Set(fakes.Quirks{LateReceipts: time.Hour})
		done := inBackground(func() (*tx.Receipt, error) { return receipt.Final(t.Context()) })
		pass(10 * time.Second)
		n.hosted.Set(fakes.Quirks{})
		require.NoError(t, <-done)
		require.Equal(t, 1, n.broadcasts())
	})
}

func TestATransactionOfAnEarlierRunWithTheSameMessageCounts(t *testing.T) {
	withNode(t, func(t *testing.T, n node) {
		before := n.mined()
		n.hosted.Set(fakes.Quirks{LateBlocks: time.Hour})
		first, err := n.sender(tx.Policy{Legacy: true}).Mine(t.Context(), payment(1))
		require.NoError(t, err)

		// The second run finds a node that is behind, and so takes the same nonce.
		client, err := rpc.Dial(t.Context(), n.proxy.URL)
		require.NoError(t, err)
		time.AfterFunc(5*time.Second, func() { n.hosted.Set(fakes.Quirks{}) })
		second, err := (&tx.Sender{Client: client, Key: evmkit.Key(0)}).Mine(t.Context(), payment(1))
		require.NoError(t, err)
		require.Equal(t, first.TxHash, second.TxHash)
		require.Equal(t, before+1, n.mined())
	})
}

func startMiningAll(ctx context.Context, sender *tx.Sender, messages ...rpc.Message) <-chan []tx.Outcome {
	done := make(chan []tx.Outcome, 1)
	go func() { done <- sender.MineAll(ctx, messages) }()
	synctest.Wait()
	return done
}

func TestAFlightSharesOneBlockAndLeavesNoGap(t *testing.T) {
	withNode(t, func(t *testing.T, n node) {
		_, err := n.sender(tx.Policy{}).Send(t.Context(), n.set(5))
		require.NoError(t, err)
		n.automine(false)
		before := n.mined()
		messages := make([]rpc.Message, tx.MaxInFlight)
		for i := range messages {
			messages[i] = payment(int64(i))
		}
		messages[1] = n.set(4)
		n.failOnce(map[string][]string{"eth_sendRawTransaction": {"invalid sender"}})
		done := startMiningAll(t.Context(), n.sender(tx.Policy{}), messages...)

		// The pool loses them all, so they are sent again.
		n.call(nil, "anvil_dropAllTransactions")
		pass(tx.DefaultBumpAfter + 2*time.Second)
		n.call(nil, "evm_mine")
		outcomes := <-done
		require.ErrorContains(t, outcomes[0].Err, "invalid sender")
		require.True(t, rpc.IsRevert(outcomes[1].Err, "HeightMustIncrease"))
		for i, outcome := range outcomes[2:] {
			require.NoError(t, outcome.Err)
			require.Equal(t, outcomes[2].Receipt.BlockNumber, outcome.Receipt.BlockNumber)
			var mined struct{ Value hexutil.Big }
			n.call(&mined, "eth_getTransactionByHash", outcome.Receipt.TxHash)
			require.EqualValues(t, i+2, mined.Value.ToInt().Int64())
		}
		require.Equal(t, before+tx.MaxInFlight-2, n.mined())
	})
}

func TestOnlyTheEndOfAFlightIsGivenUpWhenItWouldRevert(t *testing.T) {
	withNode(t, func(t *testing.T, n node) {
		n.automine(false)
		before := n.mined()
		done := startMiningAll(t.Context(), n.sender(tx.Policy{}), n.set(9), n.set(1), payment(1), n.set(2))

		// Only the first is mined, from a copy that a rival pool had kept.
		var pool struct {
			Pending map[common.Address]map[string]*types.Transaction
		}
		n.call(&pool, "txpool_content")
		first, err := pool.Pending[evmkit.Key(0).Address()][fmt.Sprint(before)].MarshalBinary()
		require.NoError(t, err)
		n.call(nil, "anvil_dropAllTransactions")
		n.call(nil, "eth_sendRawTransaction", hexutil.Bytes(first))
		n.call(nil, "evm_mine")

		pass(tx.DefaultBumpAfter + 2*time.Second)
		n.call(nil, "evm_mine")
		outcomes := <-done
		require.NoError(t, errors.Join(outcomes[0].Err, outcomes[2].Err))
		require.True(t, rpc.IsRevert(outcomes[1].Err) && rpc.IsRevert(outcomes[3].Err))
		require.NotNil(t, outcomes[1].Receipt, "its nonce had to be used")
		require.Nil(t, outcomes[3].Receipt)
		require.Equal(t, before+3, n.mined())
	})
}

func TestReadyFailsWithoutMoneyForGas(t *testing.T) {
	withNode(t, func(t *testing.T, n node) {
		poor := &tx.Sender{Client: n.client, Key: evmkit.Key(200)}
		give := func(wei int64) {
			msg := payment(wei)
			msg.To = new(poor.Key.Address())
			_, err := n.sender(tx.Policy{}).Send(t.Context(), msg)
			require.NoError(t, err)
		}
		give(1000)
		require.ErrorContains(t, poor.Ready(t.Context()), "cannot pay for the gas")
		require.True(t, poor.Diagnose(t.Context(), poor.Key.Address()).Failed())

		give(params.Ether / 1000)
		require.NoError(t, poor.Ready(t.Context()))
		require.Equal(t, diagnosis.Warning, poor.Diagnose(t.Context(), poor.Key.Address())[0].Verdict)
		large := payment(0)
		large.Headroom = 20_000_000
		_, err := poor.Send(t.Context(), large)
		require.ErrorContains(t, err, "cannot pay for the gas")
		require.Error(t, poor.Ready(t.Context()), "it is short of what it has been asked to send")

		give(params.Ether)
		require.NoError(t, poor.Ready(t.Context()))
		require.Equal(t, diagnosis.OK, poor.Diagnose(t.Context(), poor.Key.Address())[0].Verdict)
	})
}
