package rpc

import (
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestFinalBlockCountsConfirmationsOnANodeWithoutTheTag(t *testing.T) {
	for name, r := range map[string]reply{
		"null":              result("null"),
		"geth":              failure(-32000, "finalized block not found"),
		"geth before merge": failure(-32000, "'finalized' tag not supported on pre-merge network"),
		"Besu":              failure(-39001, "Unknown block"),
		"bad parameter":     failure(-32602, "invalid argument 0: hex string without 0x prefix"),
		"IoTeX":             failure(-32603, `strconv.ParseUint: parsing "finalized": invalid syntax`),
	} {
		final, err := dialScripted(t, always(r)).FinalBlock(t.Context(), 0)
		require.NoError(t, err, name)
		require.EqualValues(t, 89, final, name)
	}
}

func TestNoOtherFailureWeakensFinality(t *testing.T) {
	for name, r := range map[string]reply{
		"unnamed limit":   failure(-32005, "limit exceeded"),
		"rate limit":      failure(-32005, "rate limit exceeded"),
		"time-out":        failure(-32002, "request timed out"),
		"behind":          failure(-32000, "header not found"),
		"unknown wording": failure(-32603, "internal error"),
		"HTTP 429":        {429, ""},
		"HTTP 503":        {503, ""},
		"no reply":        {},
	} {
		_, err := dialScripted(t, always(r)).FinalBlock(t.Context(), 0)
		require.Error(t, err, name)
	}
}

func TestANodeThatHasServedTheTagIsHeldToIt(t *testing.T) {
	var restarted atomic.Bool
	client := dialScripted(t, func(request) reply {
		if restarted.Load() {
			return result("null")
		}
		return result(`{"number":"0x32"}`)
	})
	final, err := client.FinalBlock(t.Context(), 0)
	require.NoError(t, err)
	require.EqualValues(t, 50, final)

	restarted.Store(true)
	_, err = client.FinalBlock(t.Context(), 0)
	require.ErrorIs(t, err, errNoBlock)
}

func TestFinalBlockWithConfirmations(t *testing.T) {
	client := dialScripted(t, always(reply{}))
	for confirmations, want := range map[uint32]uint64{1: 100, 3: 98, 500: 0} {
		final, err := client.FinalBlock(t.Context(), confirmations)
		require.NoError(t, err)
		require.Equal(t, want, final)
	}
}
