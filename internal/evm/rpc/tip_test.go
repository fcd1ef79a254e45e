package rpc

import (
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"
)

// newCountingNode returns a node on which an account's nonce is the number of the block
// that is read. lacks is its answer for a block beyond its head.
func newCountingNode(lacks reply) *node {
	n := newNode(nil)
	n.answer = func(call request) reply {
		switch {
		case call.Method == "eth_getTransactionReceipt":
			return result(`{"blockNumber":"0x67","status":"0x1"}`)
		case call.Method == "eth_getBlockByNumber":
			return result(`{"number":"0x60"}`)
		case call.block() > n.head:
			return lacks
		case call.block() == 0:
			return quantity(n.head)
		}
		return quantity(call.block())
	}
	return n
}

var headerNotFound = failure(-32000, "header not found")

func requireReadAt(t *testing.T, client *Client, want uint64) {
	t.Helper()
	block, err := client.Nonce(t.Context(), common.Address{})
	require.NoError(t, err)
	require.Equal(t, want, block)
}

func TestReadsWaitForANodeThatIsBehind(t *testing.T) {
	eachOnFakeClock(t, map[string]reply{
		"geth":            headerNotFound,
		"as if pruned":    failure(-32000, "missing trie node"),
		"bad parameter":   failure(-32602, "invalid params"),
		"unknown wording": failure(-32000, "no"),
	}, func(t *testing.T, lacks reply) {
		n := newCountingNode(lacks)
		client := dial(t, n)
		requireReadAt(t, client, 100)

		// It catches up at one block in 15 seconds.
		n.set(func() { n.head = 97 })
		for i := range 3 {
			n.after(time.Duration(i+1)*15*time.Second, func() { n.head++ })
		}
		time.Sleep(time.Second)
		requireHead(t, client, 100)
		requireReadAt(t, client, 100)
	})
}

func TestAReceiptsBlockCountsAsSeen(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := newCountingNode(headerNotFound)
		client := dial(t, n)
		_, err := client.Receipt(t.Context(), common.Hash{})
		require.NoError(t, err)
		n.after(5*time.Second, func() { n.head = 103 })
		requireReadAt(t, client, 103)
	})
}

func TestEveryOtherRequestMayReachANodeThatIsBehind(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := newCountingNode(headerNotFound)
		client := dial(t, n)
		requireHead(t, client, 100)
		n.set(func() {
			n.gateway = func([]request, bool) (reply, bool) {
				n.head = 197 - n.head
				return reply{}, false
			}
		})
		for range 100 {
			time.Sleep(time.Second)
			requireReadAt(t, client, 100)
		}
	})
}

func TestAChainMayBecomeShorterDownToItsFinalizedBlock(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := newCountingNode(headerNotFound)
		client := dial(t, n)
		requireHead(t, client, 100)
		requireFinal(t, client, 0, 96)

		n.set(func() { n.head = 97 })
		began := time.Now()
		requireReadAt(t, client, 97)
		require.GreaterOrEqual(t, time.Since(began), rewindAfter)

		n.set(func() { n.head = 95 })
		_, err := client.Nonce(t.Context(), common.Address{})
		require.Equal(t, Behind, Classify(err))
		_, err = client.Head(t.Context())
		require.ErrorContains(t, err, "it is at block 95, behind block 97")
	})
}

func TestReadsInARowShareOneRequestForTheHead(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := newCountingNode(headerNotFound)
		client := dial(t, n)
		for range 10 {
			requireReadAt(t, client, 100)
		}
		require.Equal(t, 1, n.count("eth_blockNumber"))
	})
}

func TestANewClientIsNotMisledByAFirstAnswerThatIsBehind(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := newNode(nil)
		n.gateway = func(calls []request, _ bool) (reply, bool) {
			return quantity(97), calls[0].Method == "eth_blockNumber" && n.calls["eth_blockNumber"]%3 != 0
		}
		requireHead(t, dial(t, n), 100)
	})
}
