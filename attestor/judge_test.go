package attestor_test

import (
	"context"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
)

// stalledCouncil is a council in memory whose transactions never become final. It notes what it is asked to do.
type stalledCouncil struct {
	*memoryCouncil
	proven attestor.Proven
	calls  []string
}

func (c *stalledCouncil) note(call string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.calls = append(c.calls, call)
}

func (c *stalledCouncil) stall(ctx context.Context, call string) error {
	c.note(call)
	<-ctx.Done()
	return ctx.Err()
}

func (c *stalledCouncil) Publish(ctx context.Context, _ []checkpoint.Signed) (common.Hash, error) {
	return common.Hash{}, c.stall(ctx, "publish")
}

func (c *stalledCouncil) Finalise(ctx context.Context, _ uint32) error {
	return c.stall(ctx, "finalise")
}

func (c *stalledCouncil) Vote(ctx context.Context, _ checkpoint.Signed) error {
	return c.stall(ctx, "vote")
}

func (c *stalledCouncil) Judge(
	_ context.Context, _ attestor.Signer, verdict attestor.Verdict, _ checkpoint.Checkpoint,
) (bool, error) {
	c.note(string(verdict))
	return true, nil
}

func (c *stalledCouncil) Proven(context.Context) (attestor.Proven, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.proven, nil
}

func (c *stalledCouncil) Relay(context.Context, *headers.Chain, uint32) (bool, error) {
	c.note("relay")
	return false, nil
}

func (c *stalledCouncil) ProveEpochStart(context.Context, *headers.Chain) error { return nil }

// addFalse makes a checkpoint of another chain pending.
func (c *stalledCouncil) addFalse(height uint32) {
	c.mu.Lock()
	defer c.mu.Unlock()
	cp := checkpoint.Checkpoint{Height: height, BlockHash: [32]byte{1}}
	c.state.Pending = []attestor.Pending{{Checkpoint: cp, ReadyAt: c.state.Time.Add(time.Hour)}}
	c.proven.Top = headers.Ref{Height: cp.Height, Hash: cp.BlockHash}
}

func TestJudgingGoesOnWhileATransactionWaitsToBeFinal(t *testing.T) {
	t.Parallel()
	chain := testkit.NewMiner().Grow(141).Chain(t)
	first, _ := chain.Checkpoint(42)
	firstRef, _ := chain.Ref(42)
	for _, c := range []struct {
		name, waitsFor string
		prepare        func(*stalledCouncil)
	}{
		{"a publication", "publish", func(*stalledCouncil) {}},
		{"a signed checkpoint", "finalise", func(c *stalledCouncil) {
			c.state.Pending = []attestor.Pending{{Checkpoint: first, ReadyAt: c.state.Time}}
		}},
		{"an unsigned checkpoint", "finalise", func(c *stalledCouncil) {
			c.state.Next = 84
			c.proven = attestor.Proven{Top: firstRef, Oldest: firstRef, UnsignedAt: c.state.Time}
		}},
	} {
		t.Run(c.name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				council := &stalledCouncil{memoryCouncil: newMemoryCouncil(1, 1)}
				council.state.Relayable, council.state.Time = true, time.Now()
				c.prepare(council)
				a := newAttestor(t, council, &fixedHeaders{chain}, 1)
				ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
				defer cancel()
				time.AfterFunc(52*time.Second, func() { council.addFalse(84) })

				_, err := a.Run(ctx)
				require.ErrorIs(t, err, context.DeadlineExceeded)
				require.GreaterOrEqual(t, len(council.calls), 4)
				require.Equal(t, []string{c.waitsFor, "relay", "challenge", "cancel"}, council.calls[:4])
			})
		})
	}
}

// The fake clock cannot show that the sender is free meanwhile, so this takes a real node and no clock.
func TestAVerdictIsMinedBeforeAnEarlierTransactionIsFinal(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(150)
	d := chain.DeployCouncil(t, 1, 1, withPeriod)
	sender := chain.Sender(1)
	sender.Confirmations = 1000
	own, err := chain.Connect(t, d).OpenCouncil(sender)
	require.NoError(t, err)
	m := newMember(t, chain, d, 1, miner, func(m *evmkit.Member) { m.Council = own })

	ctx, cancel := context.WithCancel(t.Context())
	var running sync.WaitGroup
	defer running.Wait()
	defer cancel()
	running.Go(func() { _, _ = m.Run(ctx) }) // it can only end by being cancelled
	testkit.Await(t, "the publication", func() bool { return len(stateOf(t, m).Pending) == 1 })

	_, err = own.Judge(ctx, m.Signer, attestor.Challenge, stateOf(t, m).Pending[0].Checkpoint)
	require.NoError(t, err)
	require.True(t, stateOf(t, m).Pending[0].Challenged)
}
