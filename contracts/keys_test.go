package contracts_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/internal/evm/council"
)

// buriedPowers is what someone can do with keys 1 to keys of the eleven. Each string is an error's name, or "".
type buriedPowers struct {
	keys int
	// othersSign is the answer when the other keys publish without these.
	othersSign string
	// realInTime is the answer to finalising a real checkpoint after the period, when these keys obstruct it.
	realInTime string
	// theySign is the answer when these keys publish without the others.
	theySign string
	// falseInTime is the answer to finalising a false checkpoint under 84 blocks after the period.
	falseInTime string
}

func TestWhatStolenKeysCanDo(t *testing.T) {
	t.Parallel()
	const noQuorum = "InsufficientQuorum"
	for _, p := range []buriedPowers{
		{keys: 0, theySign: noQuorum, falseInTime: "NotReady"},
		{keys: 1, theySign: noQuorum, falseInTime: "NotReady"},
		{keys: 3, realInTime: "NotReady", theySign: noQuorum, falseInTime: "NotReady"},
		{keys: 5, othersSign: noQuorum, realInTime: "NotReady", theySign: noQuorum, falseInTime: "NotReady"},
		{keys: 7, othersSign: noQuorum, realInTime: "Paused"},
		{keys: 11, othersSign: noQuorum, realInTime: "Paused"},
	} {
		buriedRun(t, fmt.Sprintf("%d delay", p.keys), p.delay)
		buriedRun(t, fmt.Sprintf("%d forge", p.keys), p.forge)
	}
}

// delay has the keys withhold their signatures, challenge and pause. The others undo what they can.
func (p buriedPowers) delay(t *testing.T) {
	c, _, chain := buriedRunning(t, buriedCurrent)
	others := span(p.keys+1, 11)
	pending := checkpointAt(t, chain, 84)
	require.Empty(t, c.relay(chain, 126, 168))
	require.Equal(t, p.othersSign, c.publish(chain, 168, others...))

	if p.keys == 0 {
		require.Empty(t, c.try(buriedOutsider, c.BondedChallenge(pending)))
	} else {
		require.Empty(t, c.vote(council.VerdictMotion(attestor.Challenge, pending), 1))
	}
	require.Empty(t, c.vote(council.Pause(), span(1, min(p.keys, 3))...))
	require.Empty(t, c.vote(council.VerdictMotion(attestor.Dismiss, pending), others[:min(len(others), 9)]...))
	if c.state().Paused() {
		require.Empty(t, c.vote(council.Resume(), others[:min(len(others), 6)]...))
	}

	c.wait(period)
	require.Equal(t, p.realInTime, c.finalise(84))
	if p.realInTime != "" {
		c.wait(buriedWeek - period)
		require.Empty(t, c.finalise(84))
	}
	require.Equal(t, chain.Hash(84), c.finalHash(84))
}

// forge has the keys' holder mine a false block 84 and blocks on it, while nobody relays the real chain.
func (p buriedPowers) forge(t *testing.T) {
	c, miner, _ := buriedRunning(t, buriedCurrent)
	stolen := span(1, p.keys)
	fork := miner.Fork(83).Grow(85).Chain(t)
	require.Empty(t, c.relay(fork, 42, 83+84))
	require.Equal(t, p.theySign, c.publish(fork, 126, stolen...))
	c.wait(2 * buriedWeek)
	require.Equal(t, "NotBuried", c.finalise(84))

	require.Empty(t, c.relay(fork, 126, 83+85))
	require.Equal(t, "NotReady", c.finalise(84))
	c.wait(period)
	require.Equal(t, p.falseInTime, c.finalise(84))
	if p.falseInTime != "" {
		c.wait(buriedWeek - period)
		require.Empty(t, c.finalise(84))
	}
	require.Equal(t, fork.Hash(84), c.finalHash(84))
}
