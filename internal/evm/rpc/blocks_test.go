package rpc

import (
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"
)

var lacksTag = map[string]reply{
	"null":              result("null"),
	"geth":              failure(-32000, "finalized block not found"),
	"geth before merge": failure(-32000, "'finalized' tag not supported on pre-merge network"),
	"Besu":              failure(-39001, "Unknown block"),
	"bad parameter":     failure(-32602, "invalid argument 0: hex string without 0x prefix"),
	"IoTeX":             failure(-32603, `strconv.ParseUint: parsing "finalized": invalid syntax`),
}

var passingFailures = map[string]reply{
	"unnamed limit": failure(-32005, "limit exceeded"),
	"rate limit":    failure(-32005, "rate limit exceeded"),
	"time-out":      failure(-32002, "request timed out"),
	"behind":        failure(-32000, "header not found"),
	"internal":      failure(-32603, "internal error"),
	"HTTP 429":      page(429, ""),
	"HTTP 503":      page(503, ""),
	"web page":      page(200, "<html>"),
	"no reply":      {},
}

var block50 = result(`{"number":"0x32"}`)

func requireFinal(t *testing.T, client *Client, confirmations uint32, want uint64) {
	t.Helper()
	final, err := client.FinalBlock(t.Context(), confirmations)
	require.NoError(t, err)
	require.Equal(t, want, final)
}

func TestFinalBlockCountsConfirmationsOnANodeWithoutTheTag(t *testing.T) {
	eachOnFakeClock(t, lacksTag, func(t *testing.T, r reply) {
		client := dialScripted(t, always(r))
		_, err := client.FinalBlock(t.Context(), 0)
		require.NoError(t, err)
		time.Sleep(doubtPeriod)
		requireFinal(t, client, 0, 89)
	})
}

func TestANodeThatRestartsAsAClientStartsDoesNotWeakenFinality(t *testing.T) {
	restarting := map[string]reply{"null": lacksTag["null"], "geth": lacksTag["geth"], "Besu": lacksTag["Besu"]}
	eachOnFakeClock(t, restarting, func(t *testing.T, r reply) {
		n := newNode(always(r))
		client := dial(t, n)
		n.after(20*time.Second, func() { n.answer = always(block50) })
		for range 2 {
			requireFinal(t, client, 0, 0)
			time.Sleep(10 * time.Second)
		}
		requireFinal(t, client, 0, 50)
	})
}

func TestNoOtherFailureWeakensFinality(t *testing.T) {
	fails := func(t *testing.T, r reply) {
		_, err := dialScripted(t, always(r)).FinalBlock(t.Context(), 0)
		require.Error(t, err)
		_, err = dial(t, newNode(always(r)), newNode(always(result("null")))).FinalBlock(t.Context(), 0)
		require.Error(t, err, "the first endpoint may have the tag")
	}
	eachOnFakeClock(t, passingFailures, fails)
	eachOnFakeClock(t, map[string]reply{
		"unknown wording": failure(-32603, "database is closed"),
		"wrong key":       failure(-32602, "invalid project id").withStatus(401),
	}, fails)
}

func TestOneFailureOfAnyKindLeavesTheFinalBlockAsItIs(t *testing.T) {
	failsOnce := func(t *testing.T, r reply) {
		replies := []reply{r, block50}
		requireFinal(t, dialScripted(t, func(request) (next reply) {
			next, replies = replies[0], replies[1:]
			return next
		}), 0, 50)
	}
	eachOnFakeClock(t, passingFailures, failsOnce)
	eachOnFakeClock(t, lacksTag, failsOnce)
}

func TestANodeThatHasServedTheTagIsHeldToIt(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := newNode(always(block50))
		client := dial(t, n)
		requireFinal(t, client, 0, 50)

		n.set(func() { n.answer = always(result(`{"number":"0x2f"}`)) })
		requireFinal(t, client, 0, 50)

		n.set(func() { n.answer = always(result("null")) })
		_, err := client.FinalBlock(t.Context(), 0)
		require.ErrorIs(t, err, errNoBlock)
	})
}

func TestFinalBlockWithConfirmations(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		client := dialScripted(t, always(reply{}))
		for confirmations, want := range map[uint32]uint64{1: 100, 3: 98, 500: 0} {
			requireFinal(t, client, confirmations, want)
		}
	})
}
