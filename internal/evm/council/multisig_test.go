package council_test

import (
	"context"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// fiveCheckpoints is a manager with five checkpoints, 40 EVM blocks apart, behind a proxy that can fail requests.
type fiveCheckpoints struct {
	evmkit.Verifiers
	proxy *fakes.Creditcoin
}

func newFiveCheckpoints(t *testing.T) fiveCheckpoints {
	t.Helper()
	v := evmkit.StartWithID(t, 102031).DeployVerifiers(t)
	for height := uint32(1); height <= 5; height++ {
		v.Publish(t, checkpoint.Checkpoint{Height: height, BlockHash: chainhash.Hash{1}, Bits: 1})
		v.RPC(t, nil, "anvil_mine", 40)
	}
	return fiveCheckpoints{Verifiers: v, proxy: fakes.NewCreditcoin(t, v.URL)}
}

// open returns a multisig that has read no logs yet, and reads them through the
// proxy. The logs are the manager's, so no Safe need be deployed.
func (f fiveCheckpoints) open(t *testing.T) attestor.Council {
	t.Helper()
	client, err := rpc.Dial(t.Context(), f.proxy.URL)
	require.NoError(t, err)
	t.Cleanup(client.Close)
	manager := council.Checkpoints{Client: client, Manager: f.CheckpointManager}
	return council.OpenSafe(council.Config{Checkpoints: manager, FirstBlock: f.Block}, checkpoint.DefaultSchedule())
}

func TestCatchUpFinishesWhateverCapsTheLogRange(t *testing.T) {
	t.Parallel()
	f := newFiveCheckpoints(t)
	for _, code := range []int{-32602, -32005, -32603} {
		f.proxy.Set(func() {
			f.proxy.LogRange = 7
			f.proxy.LogCode = code
		})
		safe := f.open(t)
		recent, err := safe.Recent(t.Context())
		require.NoError(t, err)
		require.Len(t, recent, 5)

		f.proxy.Set(func() { f.proxy.LogRange = 0 })
		_, err = safe.Recent(t.Context())
		require.ErrorContains(t, err, "too wide", "a node that refuses even one block is an error")
	}
}

func TestOnlyLogsThatMayBePrunedAreSkipped(t *testing.T) {
	t.Parallel()
	f := newFiveCheckpoints(t)
	for message, want := range map[string]int{
		"rate limit exceeded":        5,
		"request timed out":          5,
		"pruned history unavailable": 2, // The later half of the blocks is still read.
	} {
		// The client would wait out a passing failure, so the caller gives up at the fourth.
		ctx, giveUp := context.WithCancel(t.Context())
		failures := 0
		failLogs := func(method string) *fakes.RPCError {
			if method != "eth_getLogs" {
				return nil
			}
			if failures++; failures == 4 && want == 5 {
				giveUp()
			}
			return &fakes.RPCError{Code: -32000, Message: message}
		}
		safe := f.open(t)
		f.proxy.Set(func() { f.proxy.Intercept = failLogs })
		_, err := safe.Recent(ctx)
		giveUp()
		require.ErrorContains(t, err, message)

		f.proxy.Set(func() { f.proxy.Intercept = nil })
		recent, err := safe.Recent(t.Context())
		require.NoError(t, err)
		require.Len(t, recent, want, message)
	}
}
