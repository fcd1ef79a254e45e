package contracts_test

import (
	"math"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

func TestAMotionMustNameSomeoneFit(t *testing.T) {
	t.Parallel()
	c := buriedCurrent(t, headers.Regtest, 42)
	refuser := slices.Concat(
		common.FromHex("601b8060095f395ff3"), // Deploy the 27 bytes that follow.
		common.FromHex("73"), c.Chain[:],     // Push the chain's address.
		common.FromHex("5f5260205ffd"), // Revert with it.
	)
	refusesWithTheChain := c.evm.Send(t, 0, rpc.Message{Data: refuser}).Contract
	for name, m := range map[string]struct {
		want   string
		motion council.Motion
	}{
		"a sweep to nobody":        {"InvalidRecipient", council.Sweep(common.Address{})},
		"a sweep to the council":   {"InvalidRecipient", council.Sweep(c.deployment.Council)},
		"a stranger's key":         {"NotAnAttestor", council.RegisterKey(account(12), common.Hash{1})},
		"a successor that reverts": {"NotASuccessor", council.HandOver(refusesWithTheChain)},
	} {
		require.Equal(t, m.want, c.vote(m.motion, 1), name)
	}

	handOver := council.HandOver(c.puppet(c.Chain))
	require.Empty(t, c.vote(handOver, span(1, 9)...))
	require.Equal(t, "Retired", c.vote(handOver, 1), "a second hand-over")
}

func TestAVoteTakesAWholeSignatureAndCountsOnce(t *testing.T) {
	t.Parallel()
	c := newTestCouncil(t, evmkit.Start(t), headers.Regtest, 42, period)
	pause := func(signature []byte) []byte {
		return contracts.NewVoteBook().PackVote(0, nil, math.MaxUint64, signature)
	}
	refusals{
		{"a short signature", "InvalidSignature", pause(make([]byte, 64))},
		{"nobody's signature", "InvalidSignature", pause(make([]byte, 65))},
	}.require(t, c.evm, 0, c.VoteBook)

	require.Empty(t, c.vote(swap(11, 12), 12))
	require.Equal(t, "AlreadyVoted", c.vote(swap(11, 12), 12), "a newcomer's consent")
}

func TestOnlyASignedPendingCheckpointIsChallengedOrFinalised(t *testing.T) {
	t.Parallel()
	chain := testkit.NewMiner().Grow(168).Chain(t)
	c := newTestCouncil(t, evmkit.Start(t), headers.Regtest, 42, period)
	for _, height := range []uint32{42, 84, 126, 168} {
		require.Empty(t, c.publish(chain, height, span(1, 7)...))
	}
	cancelled := checkpointAt(t, chain, 168)
	require.Empty(t, c.vote(council.VerdictMotion(attestor.Cancel, cancelled), span(1, 9)...))
	c.wait(period)
	require.Empty(t, c.try(0, c.Finalisation(42)))

	for name, cp := range map[string]checkpoint.Checkpoint{
		"a final one":      checkpointAt(t, chain, 42),
		"a cancelled one":  cancelled,
		"another block":    {Height: 84, BlockHash: chainhash.Hash{1}},
		"a height between": {Height: 85},
	} {
		require.Equal(t, "NotPending", c.try(20, c.BondedChallenge(cp)), name)
	}
	for _, height := range []uint32{42, 168} {
		require.Equal(t, "NotPending", c.try(0, c.Finalisation(height)), "height %d", height)
	}
	require.EqualValues(t, 42, c.finalHeight())
}
