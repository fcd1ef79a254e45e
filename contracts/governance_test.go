package contracts_test

import (
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// councilWithFork makes the test parallel. It returns a council, a chain, and a fork of it from block 20.
func councilWithFork(t *testing.T) (_ testCouncil, chain, fork *headers.Chain) {
	t.Parallel()
	miner := testkit.NewMiner().Grow(1700)
	c := newTestCouncil(t, evmkit.Start(t), headers.Regtest, 42, period)
	chain = miner.Chain(t)
	fork = miner.Fork(20).Grow(1680).Chain(t)
	return c, chain, fork
}

// swap returns the motion that replaces one key by another.
func swap(out, in int) council.Motion {
	return council.Rotate([]common.Address{account(out)}, []common.Address{account(in)}, 7)
}

// conflict reports two checkpoints as signed in the present term.
func (c testCouncil) conflict(a, b checkpoint.Signed) string {
	return c.try(0, c.ConflictReport(a, b, c.state().Committee.ConfigHash()))
}

func TestRotationIsSlowAndInvalidatesOldSignatures(t *testing.T) {
	c, chain, _ := councilWithFork(t)
	require.Equal(t, "TooManyChanges", c.vote(council.Rotate(nil, evmkit.Addresses(12, 3), 8), 1))
	require.Equal(t, "InvalidThreshold", c.vote(council.Rotate(nil, evmkit.Addresses(12, 1), 6), 1))
	require.Equal(t, "InvalidAttestorSet", c.vote(swap(1, 2), 1))
	require.Equal(t, "NotAnAttestor", c.vote(swap(11, 12), 13))

	old := c.sign(c.draft(chain, 42), span(1, 7)...)
	require.Empty(t, c.try(0, c.Publication(old)))
	require.Empty(t, c.vote(swap(11, 12), span(1, 10)...))
	require.Len(t, c.state().Pending, 1, "the newcomer has not agreed")
	require.Empty(t, c.vote(swap(11, 12), 12))
	require.Equal(t, append(evmkit.Addresses(1, 10), account(12)), c.state().Committee.Attestors)
	require.Equal(t, "InvalidSignature", c.try(0, c.Publication(old)))
	require.Empty(t, c.publish(chain, 42, 1, 2, 3, 4, 5, 6, 12))

	c.wait(3 * day)
	require.Equal(t, "RotationTooSoon", c.vote(council.Rotate(evmkit.Addresses(9, 2), nil, 7), 1))
	require.Empty(t, c.vote(swap(10, 13), append(span(1, 7), 13)...))
	require.Equal(t, "RotationTooSoon", c.vote(swap(9, 14), 1))
	c.wait(4 * day)
	require.Equal(t, "NewcomerProtected", c.vote(swap(12, 14), 1))
	c.wait(7 * day)
	require.Empty(t, c.vote(swap(12, 14), append(span(1, 7), 14)...))
	require.EqualValues(t, 4, c.state().Committee.Term)
}

func TestTwoSignaturesForOneHeightSuspend(t *testing.T) {
	c, chain, fork := councilWithFork(t)
	honest := c.sign(c.draft(chain, 42), 7)
	other := c.draft(chain, 42)
	other.ChainWork = nil
	for _, harmless := range []checkpoint.Signed{
		honest,
		c.sign(other, 7),
		c.sign(c.draft(chain, 84), 7),
		c.sign(c.draft(fork, 42), 6),
	} {
		require.Equal(t, "NoConflict", c.conflict(honest, harmless))
	}
	require.Empty(t, c.vote(council.Pause(), 7, 1))
	require.Empty(t, c.conflict(honest, c.sign(c.draft(fork, 42), 7)))
	require.Equal(t, []common.Address{account(7)}, c.state().Committee.Suspended)
	require.Empty(t, c.vote(council.Pause(), 2))
	require.False(t, c.state().Paused(), "the earlier vote no longer counts")
	require.Equal(t, "IsSuspended", c.vote(swap(1, 12), 7))
	require.Equal(t, "InsufficientQuorum", c.publish(chain, 42, span(1, 7)...))
	require.Empty(t, c.vote(swap(1, 12), 1, 2, 3, 4, 5, 6, 8, 12))
	require.Equal(t, []common.Address{account(7)}, c.state().Committee.Suspended, "it outlasts a change of seats")
}

func TestAMinorityPausesOnce(t *testing.T) {
	c, chain, _ := councilWithFork(t)
	require.Empty(t, c.publish(chain, 42, span(1, 7)...))
	require.Equal(t, "NotPaused", c.vote(council.Resume(), 1))
	require.Equal(t, "AlreadyVoted", c.vote(council.Pause(), 1, 2, 2))
	require.Empty(t, c.vote(council.Pause(), 3))
	c.wait(day - time.Hour)
	require.Equal(t, "Paused", c.publish(chain, 84, span(1, 7)...))
	require.Equal(t, "Paused", c.try(0, c.Finalisation(42)))

	require.Empty(t, c.vote(council.Pause(), span(1, 5)...))
	c.wait(time.Hour)
	require.False(t, c.state().Paused(), "five cannot extend it")
	require.Empty(t, c.try(0, c.Finalisation(42)))
	c.wait(3 * day)
	require.Empty(t, c.vote(council.Pause(), 1, 2, 3))
	c.wait(day / 2)
	require.Empty(t, c.vote(council.Pause(), span(1, 6)...))
	c.wait(day - time.Hour)
	require.Empty(t, c.vote(swap(11, 12), append(span(1, 7), 12)...), "governance goes on")
	require.Empty(t, c.vote(council.Resume(), span(1, 5)...))
	require.True(t, c.state().Paused())
	require.Empty(t, c.vote(council.Resume(), 6))
	require.Empty(t, c.publish(chain, 84, span(1, 7)...))
}

func TestChallenges(t *testing.T) {
	c, chain, _ := councilWithFork(t)
	at := func(height uint32) checkpoint.Checkpoint { return c.draft(chain, height).Checkpoint }
	for _, height := range []uint32{42, 84, 126, 168} {
		require.Empty(t, c.publish(chain, height, span(1, 7)...))
	}
	require.Equal(t, "NotReady", c.try(0, c.Finalisation(42)))
	free := c.BondedChallenge(at(42))
	free.Value = nil
	require.Equal(t, "WrongBond", c.try(20, free))
	require.Equal(t, "NotChallenged", c.vote(council.VerdictMotion(attestor.Dismiss, at(42)), 1))
	for i, height := range []uint32{42, 84, 126} {
		require.Empty(t, c.try(20+i, c.BondedChallenge(at(height))))
	}
	require.Equal(t, "AlreadyChallenged", c.vote(council.VerdictMotion(attestor.Challenge, at(42)), 1))
	c.wait(period)
	require.Equal(t, "ChallengePeriodOver", c.vote(council.VerdictMotion(attestor.Challenge, at(168)), 1))

	require.Empty(t, c.vote(council.VerdictMotion(attestor.Dismiss, at(42)), span(1, 8)...))
	require.Equal(t, "NotReady", c.try(0, c.Finalisation(42)))
	require.Empty(t, c.vote(council.VerdictMotion(attestor.Dismiss, at(42)), 9))
	require.Empty(t, c.try(0, c.Finalisation(42)))

	cancelled := c.sign(c.draft(chain, 126), span(1, 7)...)
	require.Empty(t, c.vote(council.VerdictMotion(attestor.Cancel, at(126)), span(1, 9)...))
	require.EqualValues(t, 126, c.state().Next)
	require.Equal(t, "InvalidSignature", c.try(0, c.Publication(cancelled)))

	c.wait(7 * day) // Nobody settles the second challenge, so it lapses.
	require.Empty(t, c.try(0, c.Finalisation(84)))
	require.Equal(t, []int64{0, bond, bond}, []int64{c.owed(20), c.owed(21), c.owed(22)})
	require.Empty(t, c.try(0, c.Withdrawal(account(21))))
	require.Equal(t, "NothingOwed", c.try(0, c.Withdrawal(account(21))))
	require.Empty(t, c.vote(council.Sweep(account(23)), span(1, 9)...))
	require.EqualValues(t, bond, c.owed(23))
}

func TestASuccessorCarriesOnAfterADeepReorg(t *testing.T) {
	c, chain, fork := councilWithFork(t)
	require.Empty(t, c.publish(fork, 42, span(1, 7)...))
	c.wait(period)
	require.Empty(t, c.try(0, c.Finalisation(42)))
	require.Equal(t, "WrongPeaks", c.publish(chain, 84, span(1, 11)...))

	deploySuccessor := func(start uint32) evm.Deployment {
		return c.evm.DeployCouncil(t, 7, 11, func(p *deploy.Plan) {
			p.Existing = c.deployment
			p.Existing.Council = common.Address{}
			p.Schedule.Start = start
		})
	}
	next := c
	next.deployment = deploySuccessor(84)
	next.Council = openCouncil(t, c.evm, next.deployment, headers.Regtest)
	require.ErrorContains(t, c.CheckSuccessor(t.Context(), c.deployment.Ledger), "is not an AttestorCouncil")
	require.NoError(t, c.CheckSuccessor(t.Context(), next.deployment.Council))
	late := deploySuccessor(210)
	require.ErrorContains(t, c.CheckSuccessor(t.Context(), late.Council), "starts at 210")
	require.Equal(t, "NotAContract", c.vote(council.HandOver(account(1)), 1))
	require.Empty(t, c.vote(council.Pause(), 1, 2, 3))
	require.Empty(t, c.vote(council.HandOver(next.deployment.Council), span(1, 8)...))
	require.Equal(t, "NotInOffice", next.publish(chain, 84, span(1, 7)...))
	require.Empty(t, c.vote(council.HandOver(next.deployment.Council), 9))
	require.Equal(t, "Retired", c.publish(fork, 84, span(1, 7)...))
	require.Empty(t, next.publish(chain, 84, span(1, 7)...))
	require.Empty(t, next.publish(chain, 126, span(1, 7)...))

	// The successor asked for no challenge period, but cannot shorten the chain's.
	require.Equal(t, period, next.ChallengePeriod)
	require.EqualValues(t, 42, c.finalHeight())
	c.wait(period)
	require.Empty(t, next.try(0, next.Finalisation(126)))
	require.EqualValues(t, 126, c.finalHeight())
}

func TestVotesAreKeyedByContent(t *testing.T) {
	c, chain, fork := councilWithFork(t)
	cast := func(chain *headers.Chain, voter int) string {
		return c.try(0, c.CheckpointVote(c.sign(c.draft(chain, 42), voter)))
	}
	clearRecord := func(chain *headers.Chain) string {
		id := c.state().Committee.Digest(c.draft(chain, 42).Checkpoint)
		return c.try(30, c.ClearVotes(id))
	}
	require.Empty(t, cast(fork, 11))
	for _, voter := range span(1, 6) {
		require.Empty(t, cast(chain, voter))
	}
	require.Equal(t, "AlreadyVoted", cast(chain, 6))
	require.Equal(t, "NotAnAttestor", cast(chain, 12))
	require.Equal(t, "StillOpen", clearRecord(chain))
	require.Empty(t, c.state().Pending)
	require.Empty(t, cast(chain, 7))
	require.Equal(t, chain.Hash(42), c.state().Pending[0].BlockHash)
	require.Empty(t, clearRecord(chain))
	require.Equal(t, "UnexpectedHeight", cast(chain, 1))
	require.Equal(t, "StillOpen", clearRecord(fork))

	stale, _, err := c.SignVote(t.Context(), evmkit.Key(1), council.Pause())
	require.NoError(t, err)
	c.wait(7 * day)
	require.Empty(t, clearRecord(fork))
	require.Equal(t, "VoteExpired", c.try(0, stale))

	abi := contracts.NewAttestorCouncil()
	const allSeats = 1<<11 - 1
	attestation := council.Attestation(c.draft(chain, 84))
	for _, internalCall := range []rpc.Message{
		rpc.To(c.deployment.Council, abi.PackEnact(0, nil)),
		rpc.To(c.deployment.Council, abi.PackPublishVoted(attestation, allSeats)),
		rpc.To(c.Set, contracts.NewAttestorSet().PackSuspend(account(2))),
	} {
		require.Equal(t, "Unauthorized", c.try(1, internalCall))
	}

	require.Empty(t, c.vote(council.RegisterKey(account(1), common.Hash{1}), span(2, 11)...))
	require.Empty(t, c.state().CosignKeys, "only its owner registers a key")
	require.Empty(t, c.vote(council.RegisterKey(account(1), common.Hash{2}), 1))
	require.Equal(t, "KeyAlreadyRegistered", c.vote(council.RegisterKey(account(1), common.Hash{3}), 1))
}
