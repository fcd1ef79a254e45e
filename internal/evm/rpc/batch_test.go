package rpc

import (
	"encoding/json"
	"math/big"
	"testing"
	"testing/synctest"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"
)

// echo answers a call with its data.
func echo(call request) reply {
	var msg Message
	_ = json.Unmarshal(call.Params[0], &msg)
	return result(`"` + msg.Data.String() + `"`)
}

// readNumbers calls a contract with each number below a count.
func readNumbers(t *testing.T, client *Client, count int) ([]int, error) {
	numbers := make([]int, count)
	getters := make([]Getter, count)
	unpack := func(out []byte) (int, error) { return int(new(big.Int).SetBytes(out).Int64()), nil }
	for i := range getters {
		getters[i] = Field([]byte{byte(i >> 8), byte(i)}, unpack, &numbers[i])
	}
	return numbers, client.ReadAll(t.Context(), common.Address{1}, getters...)
}

func requireNumbers(t *testing.T, client *Client, count int) {
	t.Helper()
	numbers, err := readNumbers(t, client, count)
	require.NoError(t, err)
	for i, n := range numbers {
		require.Equal(t, i, n)
	}
}

func TestBatchesShrinkOrGo(t *testing.T) {
	eachOnFakeClock(t, map[string]reply{
		"one error":    failure(-32600, "invalid request"),
		"geth":         page(200, `[{"id":null,"error":{"code":-32600,"message":"batch too large"}}]`),
		"empty list":   page(200, "[]"),
		"HTTP 400":     page(400, ""),
		"HTTP 403":     page(403, "upgrade your plan"),
		"HTTP 413":     page(413, ""),
		"HTTP 429":     page(429, ""),
		"HTTP 500":     page(500, ""),
		"no reply":     {},
		"as rate text": failure(-32005, "rate limit exceeded"),
	}, func(t *testing.T, refusal reply) {
		for most, requests := range map[int]int{10: 120, 0: 520} {
			n := newNode(echo)
			n.gateway = func(calls []request, isBatch bool) (reply, bool) {
				return refusal, isBatch && len(calls) > most
			}
			requireNumbers(t, dial(t, n), 500)
			require.Less(t, n.count(""), requests, "the limit of %d is remembered", most)
		}
	})
}

func TestACallsOwnFailureOrAPassingOneLeavesBatchesAsTheyAre(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := newNode(always(failure(-32000, "invalid opcode")))
		client := dial(t, n)
		_, err := readNumbers(t, client, CallBatch)
		require.ErrorContains(t, err, "invalid opcode")

		before := n.count("")
		n.set(func() {
			n.answer = echo
			n.gateway = func([]request, bool) (reply, bool) { return page(429, ""), n.calls[""]%2 == 0 }
		})
		requireNumbers(t, client, 10*CallBatch)
		require.LessOrEqual(t, n.count("")-before, 2*11)
	})
}
