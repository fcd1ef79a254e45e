package contracts_test

import (
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// bestHash returns the best branch's block at a checkpoint's height, or zero.
func (c buriedCouncil) bestHash(height uint32) chainhash.Hash {
	abi := bindings.NewCheckpointChain()
	hash, err := rpc.Read(c.t.Context(), c.Client, c.Chain, abi.PackHashAt(height), abi.UnpackHashAt)
	require.NoError(c.t, err)
	return hash
}

// unsignedAt returns when the oldest pending checkpoint can be final without signatures.
func (c buriedCouncil) unsignedAt() time.Time {
	proven, err := c.Proven(c.t.Context())
	require.NoError(c.t, err)
	return proven.UnsignedAt
}

func TestTheFirstCheckpointIsNeitherRelayedNorReplaced(t *testing.T) {
	t.Parallel()
	miner := testkit.NewMiner().Grow(84)
	chain := miner.Chain(t)
	heavier := miner.Fork(20).Grow(200).Chain(t)
	c := buriedCurrent(t, headers.Regtest, 42)
	require.Equal(t, "UnknownParent", c.relay(chain, 0, 42))
	require.Equal(t, "UnknownParent", c.relay(chain, 42, 84))

	c.signAll(chain, 42, 42)
	require.Equal(t, "UnknownParent", c.relay(heavier, 0, 210))
	require.Equal(t, "UnknownParent", c.relay(heavier, 42, 210))
	require.Equal(t, "UnexpectedHeight", c.publish(heavier, 42, span(1, 11)...))
	require.Equal(t, chain.Hash(42), c.bestHash(42))
}

func TestAVoteDropsTheFirstCheckpointUntilItIsFinal(t *testing.T) {
	t.Parallel()
	chain := testkit.NewMiner().Grow(168).Chain(t)
	cancel := council.VerdictMotion(attestor.Cancel, checkpointAt(t, chain, 42))
	c := buriedCurrent(t, headers.Regtest, 42)
	c.signAll(chain, 42, 42)
	require.Empty(t, c.relay(chain, 42, 126))
	require.Empty(t, c.vote(cancel, span(1, 9)...))
	require.Zero(t, c.bestHash(42))
	require.Equal(t, "UnknownParent", c.relay(chain, 126, 168))
	c.wait(buriedWeek)
	require.Equal(t, "NotPending", c.finalise(42))

	// Even the same block starts afresh, since it could have come with another history.
	c.signAll(chain, 42, 42)
	require.Zero(t, c.bestHash(84))
	require.Equal(t, "UnknownParent", c.relay(chain, 126, 168))
	c.wait(period)
	require.Equal(t, "NotBuried", c.finalise(42))

	require.Empty(t, c.relay(chain, 42, 126))
	c.wait(period)
	require.Empty(t, c.finalise(42))
	require.Equal(t, "NotPending", c.vote(cancel, 1))
}

func TestTheCommitteeSignsWhatAnOutsiderRelayedFirst(t *testing.T) {
	t.Parallel()
	c, _, chain := buriedRunning(t, buriedCurrent)
	for height := uint32(168); height <= 252; height += 42 {
		require.Empty(t, c.relay(chain, height-42, height+5))
		require.Equal(t, height, c.state().Next, "relaying signs nothing")
		c.signAll(chain, height, height)
		require.Equal(t, "NotReady", c.finalise(height-84))
		c.wait(period)
		require.Empty(t, c.finalise(height-84))
		require.Equal(t, chain.Hash(height-84), c.finalHash(height-84))
	}
}

func TestATieGoesToTheSignedChain(t *testing.T) {
	t.Parallel()
	c, miner, chain := buriedRunning(t, buriedCurrent)
	fork := miner.Fork(150).Grow(30).Chain(t)
	require.Empty(t, c.relay(fork, 126, 168))
	require.Empty(t, c.relay(chain, 126, 168))
	require.Equal(t, fork.Hash(168), c.bestHash(168), "of two unsigned chains the first stays")

	c.signAll(chain, 168, 168)
	require.Equal(t, "NothingNew", c.relay(fork, 126, 168))
	require.Equal(t, chain.Hash(168), c.bestHash(168))

	require.Empty(t, c.relay(fork, 168, 169))
	require.Equal(t, fork.Hash(168), c.bestHash(168))
	require.EqualValues(t, 168, c.state().Next, "the signatures went with their block")
	require.Equal(t, "Outweighed", c.publish(chain, 168, span(1, 11)...))

	require.Empty(t, c.relay(chain, 168, 170))
	require.Equal(t, chain.Hash(168), c.bestHash(168))
}

// Block 481824 has easier bits than its parent, and that epoch began before the first checkpoint.
func TestAnEasierFirstRetargetNeedsNoQuorum(t *testing.T) {
	t.Parallel()
	_, chain := testkit.Replay(t, headers.Mainnet, fixtures.Retarget())
	c := buriedCurrent(t, headers.Mainnet, 481698)
	c.signAll(chain, 481698, 481698)
	require.Empty(t, c.relay(chain, 481698, 481950))
	c.wait(buriedWeek)
	require.Empty(t, c.finalise(481866))
	want := c.draft(chain, 481866).Checkpoint
	require.NotEqual(t, checkpointAt(t, chain, 481782).Bits, want.Bits)
	require.Empty(t, c.state().Latest.Differs(want))
	require.Equal(t, want.ChainWork, c.state().Latest.ChainWork)
}

func TestARetargetFromAKnownStartIsDerived(t *testing.T) {
	t.Parallel()
	chain := testkit.NewMiner().Grow(4116).Chain(t)
	c := buriedCurrent(t, headers.Regtest, 2016)
	c.signAll(chain, 2016, 2016)
	for from := uint32(2016); from < 4116; from += 420 {
		require.Empty(t, c.relay(chain, from, from+420))
	}
	c.wait(buriedWeek)
	require.Empty(t, c.finalise(4032))
	require.Equal(t, chain.Hash(4032), c.finalHash(4032))
}

func TestALongReplacementOutlastsAPauseAndAHandOver(t *testing.T) {
	t.Parallel()
	c, miner, _ := buriedRunning(t, buriedCurrent)
	chain := miner.Grow(640).Chain(t)
	fork := miner.Fork(60).Grow(822).Chain(t)
	require.Empty(t, c.relay(fork, 42, 462))
	require.Empty(t, c.relay(fork, 462, 882))
	c.signAll(fork, 882, 882)

	require.Empty(t, c.relay(chain, 42, 336))
	require.Empty(t, c.vote(council.Pause(), 1, 2, 3))
	require.Empty(t, c.relay(chain, 336, 630))
	next := c.successor()
	require.Empty(t, c.vote(council.HandOver(next.deployment.Council), span(1, 9)...))
	require.Empty(t, c.relay(chain, 630, 882))
	require.Equal(t, fork.Hash(84), c.bestHash(84))
	require.Empty(t, c.relay(chain, 882, 883))
	require.Equal(t, chain.Hash(84), c.bestHash(84))

	require.Empty(t, next.publish(chain, 882, 1))
	c.wait(period)
	require.Empty(t, next.finalise(798))
	require.Equal(t, chain.Hash(84), c.finalHash(84))
	require.Equal(t, chain.Hash(798), c.finalHash(798))
}

func TestNoMotionRestartsTheWeek(t *testing.T) {
	t.Parallel()
	c, _, chain := buriedRunning(t, buriedCurrent)
	next := c.successor()
	pending := checkpointAt(t, chain, 84)
	require.Empty(t, c.relay(chain, 126, 168))
	due := c.unsignedAt()
	require.WithinDuration(t, c.state().Time.Add(buriedWeek), due, time.Minute)

	for _, step := range []struct {
		name   string
		motion council.Motion
		voters []int
	}{
		{"a challenge", council.VerdictMotion(attestor.Challenge, pending), []int{1}},
		{"a pause", council.Pause(), span(1, 3)},
		{"a cancellation", council.VerdictMotion(attestor.Cancel, pending), span(1, 9)},
		{"a rotation", swap(11, 12), append(span(1, 7), 12)},
		{"a hand-over", council.HandOver(next.deployment.Council), span(1, 9)},
	} {
		c.wait(10 * time.Minute)
		require.Empty(t, c.vote(step.motion, step.voters...), step.name)
		require.Equal(t, due, c.unsignedAt(), step.name)
	}

	// The successor pauses at the last moment.
	c.wait(due.Sub(c.state().Time) - 5*time.Minute)
	require.Empty(t, next.vote(council.Pause(), 1))
	require.Equal(t, "NotReady", next.finalise(84))
	c.wait(5 * time.Minute)
	require.Empty(t, next.finalise(84))
	require.Equal(t, chain.Hash(84), c.finalHash(84))
}

func TestAFullQueueStopsSigningButNotRelaying(t *testing.T) {
	t.Parallel()
	const first, last = 42, 42 + 255
	chain := testkit.NewMiner().Grow(last + 10).Chain(t)
	c := buriedEvery(t, headers.Regtest, first, 1)
	c.signAll(chain, first, first)
	for from := uint32(first); from < last; from += 51 {
		require.Empty(t, c.relay(chain, from, from+51))
		c.signAll(chain, from+51, from+51)
	}
	require.Len(t, c.state().Pending, 256)
	require.Equal(t, "QueueFull", c.publish(chain, last+1, span(1, 7)...))
	require.Empty(t, c.relay(chain, last, last+10))

	c.wait(period)
	require.Empty(t, c.finalise(first))
	c.signAll(chain, last+1, last+1)
	require.Equal(t, "QueueFull", c.publish(chain, last+2, span(1, 7)...))
}

func TestAHeavierForkFromBelowAFinalCheckpointIsRefused(t *testing.T) {
	t.Parallel()
	c, miner, chain := buriedRunning(t, buriedCurrent)
	fork := miner.Fork(83).Grow(200).Chain(t)
	c.signAll(chain, 168, 168)
	require.Empty(t, c.relay(fork, 42, 168), "a tie, proven while 84 is pending")
	c.wait(period)
	require.Empty(t, c.finalise(84))

	require.Equal(t, "ConflictsWithFinal", c.relay(fork, 168, 169))
	require.Equal(t, "ConflictsWithFinal", c.relay(fork, 42, 252))
	require.Equal(t, chain.Hash(168), c.bestHash(168))
	c.signAll(chain, 210, 210)
}
