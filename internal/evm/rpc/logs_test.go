package rpc

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/stretchr/testify/require"
)

// newLogNode returns a node with an event in each block, which cuts a range at its head in
// silence and gives each event twice. refuses may fail a query by its first and last blocks.
func newLogNode(refusal reply, refuses func(from, to uint64) bool) *node {
	n := newNode(nil)
	n.answer = func(call request) reply {
		if call.Method == "eth_getBlockByNumber" {
			return result(fmt.Sprintf(`{"number":"%#x"}`, n.head-2))
		}
		var f filter
		_ = json.Unmarshal(call.Params[0], &f)
		if refuses != nil && refuses(uint64(f.From), uint64(f.To)) {
			return refusal
		}
		var events []string
		for block := f.From; uint64(block) <= min(uint64(f.To), n.head); block++ {
			event := fmt.Sprintf(`{"topics":["%s"],"blockNumber":"%s"}`, common.Hash{1}, block)
			events = append(events, event, event)
		}
		return result("[" + strings.Join(events, ",") + "]")
	}
	return n
}

func overTenBlocks(from, to uint64) bool { return to-from >= 10 }

func requireLogs(t *testing.T, client *Client, from, to uint64) {
	t.Helper()
	want := from
	next, err := client.Logs(t.Context(), []common.Address{{1}}, nil, from, to, func(log *types.Log) error {
		require.Equal(t, want, log.BlockNumber)
		want++
		return nil
	})
	require.NoError(t, err)
	require.Equal(t, []uint64{to + 1, to + 1}, []uint64{want, next})
}

func TestLogsFindTheirRangeAndRememberIt(t *testing.T) {
	eachOnFakeClock(t, map[string]reply{
		"too wide":        failure(-32603, "block range is too wide"),
		"unnamed limit":   failure(-32005, "limit exceeded"),
		"unknown wording": failure(-32000, "no"),
		"HTTP 400":        page(400, ""),
		"HTTP 503":        page(503, ""),
	}, func(t *testing.T, tooWide reply) {
		n := newLogNode(tooWide, overTenBlocks)
		n.head = 3000
		client := dial(t, n)
		requireLogs(t, client, 1, 3000)
		require.Less(t, n.count("eth_getLogs"), 3000/8+40)

		before := n.count("eth_getLogs")
		requireLogs(t, client, 1, 80)
		require.LessOrEqual(t, n.count("eth_getLogs")-before, 11)
	})
}

func TestOnePassingFailureLeavesTheRangeAsItIs(t *testing.T) {
	eachOnFakeClock(t, passingFailures, func(t *testing.T, r reply) {
		queries := 0
		client := dial(t, newLogNode(r, func(uint64, uint64) bool { queries++; return queries == 1 }))
		requireLogs(t, client, 1, 100)
		require.Equal(t, 2, queries)
	})
}

func TestARangeThatANodeCutsInSilenceIsReadAgain(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := newLogNode(reply{}, nil)
		client := dial(t, n)
		requireHead(t, client, 100)
		n.set(func() { n.head = 97 })
		n.after(5*time.Second, func() { n.head = 100 })
		requireLogs(t, client, 90, 100)
	})
}

func TestFollowingTheChainTakesFiveCallsARound(t *testing.T) {
	eachOnFakeClock(t, map[string]uint32{"finalized": 0, "confirmations": 3}, func(t *testing.T, confirmations uint32) {
		n := newLogNode(reply{}, nil)
		client := dial(t, n)
		for head := uint64(101); head <= 120; head++ {
			time.Sleep(15 * time.Second)
			n.set(func() { n.head, n.calls = head, map[string]int{} })
			requireHead(t, client, head)
			requireFinal(t, client, confirmations, head-2)
			requireLogs(t, client, head-2, head)
			require.LessOrEqual(t, n.count("eth_blockNumber")+n.count("eth_getBlockByNumber")+n.count("eth_getLogs"), 5)
		}
	})
}

func TestANodeThatLacksAFinalBlockHidesNoEvent(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := newLogNode(reply{}, nil)
		client := dial(t, n)
		requireFinal(t, client, 0, 98)
		n.set(func() { n.head = 97 })
		n.after(time.Second, func() { n.head = 100 })
		requireLogs(t, client, 95, 98)
	})
}

func TestASearchIsBoundedAndEndsWhereLogsArePruned(t *testing.T) {
	pruned := func(from, _ uint64) bool { return from <= 49_900 }
	type search struct {
		node *node
		// reaches is how many of the last blocks it reads at least.
		reaches uint64
	}
	eachOnFakeClock(t, map[string]search{
		"capped":               {newLogNode(failure(-32005, "limit exceeded"), overTenBlocks), 150},
		"pruned":               {newLogNode(failure(4444, "pruned history unavailable"), pruned), 90},
		"pruned, in own words": {newLogNode(failure(-32000, "no"), pruned), 90},
	}, func(t *testing.T, c search) {
		c.node.head = 50_000
		var events uint64
		unread, err := dial(t, c.node).Search(t.Context(), nil, nil, 1, 50_000, func(*types.Log) bool {
			events++
			return false
		})
		require.NoError(t, err)
		require.EqualValues(t, 50_000, unread+events)
		require.GreaterOrEqual(t, events, c.reaches)
		require.Less(t, c.node.count("eth_getLogs"), 60)
	})
}

func FuzzEvents(f *testing.F) {
	f.Add(fmt.Sprintf(`[{"topics":["%s"],"logIndex":"0x1"},{"removed":true},null]`, common.Hash{1}))
	f.Fuzz(func(t *testing.T, text string) {
		var events Events
		_ = json.Unmarshal([]byte(text), &events)
		for _, event := range events {
			require.NotEmpty(t, event.Topics)
		}
	})
}
