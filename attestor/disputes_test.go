package attestor_test

import (
	"context"
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/attestd"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/keys"
)

func withPeriod(p *deploy.Plan) {
	p.ChallengePeriod = time.Hour
	p.Bond = big.NewInt(5)
}

func run(t *testing.T, m *evmkit.Member) attestor.State {
	t.Helper()
	_, err := m.Run(t.Context())
	require.NoError(t, err)
	return stateOf(t, m)
}

func stateOf(t *testing.T, m *evmkit.Member) attestor.State {
	state, err := m.Council.State(t.Context())
	require.NoError(t, err)
	return state
}

func TestAttestorsDismissAFalseChallengeAndFinalise(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(200)
	d := chain.DeployCouncil(t, 2, 3, withPeriod)
	b, c := newMember(t, chain, d, 2, miner), newMember(t, chain, d, 3, miner)
	a := newMember(t, chain, d, 1, miner, evmkit.WithPeers(b))
	state := run(t, a)
	require.Len(t, state.Pending, 2)
	require.Nil(t, state.Latest)

	chain.Send(t, 9, a.Council.(*council.Council).BondedChallenge(state.Pending[0].Checkpoint))
	for range 2 {
		run(t, a)
		require.True(t, run(t, b).Pending[0].Challenged)
	}
	require.True(t, run(t, c).Pending[0].Dismissed)
	require.Nil(t, run(t, b).Latest, "a dismissal does not shorten the period")
	chain.Wait(t, time.Hour)
	require.EqualValues(t, 84, run(t, b).Latest.Height)
}

func TestAttestorsCancelAForkAndCarryOn(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(150)
	d := chain.DeployCouncil(t, 2, 3, withPeriod)
	// A thief with copies of two keys publishes a block of a fork.
	fork := miner.Fork(5).Grow(140)
	run(t, newMember(t, chain, d, 1, fork, evmkit.WithPeers(newMember(t, chain, d, 2, fork))))

	b := newMember(t, chain, d, 2, miner)
	a := newMember(t, chain, d, 1, miner, evmkit.WithPeers(b))
	members := []*evmkit.Member{a, b, newMember(t, chain, d, 3, miner)}
	for i, m := range members {
		_, err := m.Run(t.Context())
		require.ErrorIs(t, err, attestor.ErrOffChain)
		require.NoError(t, m.Halted())
		pending := stateOf(t, m).Pending
		require.Equal(t, i < 2, len(pending) == 1 && pending[0].Challenged)
	}
	run(t, a)
	chain.Wait(t, time.Hour)
	require.Equal(t, miner.Chain(t).Hash(42), run(t, b).Latest.BlockHash)
}

func TestAShallowCheckpointGetsHalfItsPeriod(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(150)
	d := chain.DeployCouncil(t, 2, 3, withPeriod)
	run(t, newMember(t, chain, d, 1, miner, evmkit.WithPeers(newMember(t, chain, d, 2, miner))))
	behind := newMember(t, chain, d, 3, miner.Fork(45))
	require.False(t, run(t, behind).Pending[0].Challenged)
	chain.Wait(t, time.Hour/2)
	_, err := behind.Run(t.Context())
	require.ErrorIs(t, err, attestor.ErrOffChain)
	require.True(t, stateOf(t, behind).Pending[0].Challenged)
}

func TestAFalseCheckpointIsChallengedBehindOneThatWasMissed(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(200)
	d := chain.DeployCouncil(t, 2, 3, withPeriod)
	fork := miner.Fork(5)
	// The wrapper hides the methods of attestor.Court, so the thief finalises nothing.
	neverFinalise := func(m *evmkit.Member) { m.Council = struct{ attestor.Council }{m.Council} }
	for _, blocks := range []int{140, 42} {
		chain.Wait(t, time.Hour)
		fork.Grow(blocks)
		thief := newMember(t, chain, d, 1, fork, evmkit.WithPeers(newMember(t, chain, d, 2, fork)), neverFinalise)
		run(t, thief)
	}
	honest := newMember(t, chain, d, 3, miner)
	_, err := honest.Run(t.Context())
	require.ErrorIs(t, err, attestor.ErrOffChain)
	require.True(t, stateOf(t, honest).Pending[1].Challenged)
}

func TestAHeightIsSignedAnewOnlyInALaterTerm(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(150)
	m := newMember(t, chain, chain.DeployCouncil(t, 1, 1, withPeriod), 1, miner)
	run(t, m)
	miner.Adopt(miner.Fork(30).Grow(130))
	m.Restart(t)
	_, err := m.Signatures(t.Context(), everything)
	require.ErrorIs(t, err, attestor.ErrHalted)
	_, err = m.Run(t.Context())
	require.ErrorIs(t, err, attestor.ErrHalted)
	require.Empty(t, stateOf(t, m).Pending, "though halted, it has cancelled the stale block")
	require.NoError(t, m.Journal.ClearHalt())
	require.Equal(t, miner.Chain(t).Hash(42), run(t, m).Pending[0].BlockHash)
}

func TestVotingOnChainNeedsNoPeer(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(200)
	d := chain.DeployCouncil(t, 2, 3)
	voting := func(m *evmkit.Member) { m.VoteOnChain = true }
	a, b := newMember(t, chain, d, 1, miner, voting), newMember(t, chain, d, 2, miner, voting)
	for _, m := range []*evmkit.Member{a, a, b} {
		_, err := m.Run(t.Context())
		require.ErrorIs(t, err, checkpoint.ErrInsufficientQuorum)
	}
	require.Equal(t, miner.Chain(t).Hash(84), run(t, a).Latest.BlockHash)
}

// forger sends co-signatures over something else.
type forger struct{ attestor.Peer }

func (f forger) Signatures(ctx context.Context, heights checkpoint.Window) ([]checkpoint.Signed, error) {
	signed, err := f.Peer.Signatures(ctx, heights)
	for i := range signed {
		signed[i].Cosignature.Signature[0]++
	}
	return signed, err
}

func TestPeersVerifyAndKeepCosignatures(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(150)
	record := attestd.Record(t.TempDir())
	d := chain.DeployCouncil(t, 3, 3)
	member := func(n int, peers ...attestor.Peer) *evmkit.Member {
		cosigner := keys.NewCosigner([32]byte{byte(n)})
		m := newMember(t, chain, d, n, miner, evmkit.WithPeers(peers...), func(m *evmkit.Member) {
			m.Cosigner = cosigner
			if len(peers) > 0 {
				m.Record = record
			}
		})
		motion := council.RegisterKey(m.Signer.Address(), cosigner.KeyHash())
		msg, _, err := m.Council.(*council.Council).SignVote(t.Context(), m.Signer, motion)
		require.NoError(t, err)
		chain.Send(t, 0, msg)
		return m
	}
	report, err := member(1, member(2), forger{member(3)}).Run(t.Context())
	require.NoError(t, err)
	require.NoError(t, report.Peers[0].Err)
	require.ErrorContains(t, report.Peers[1].Err, "ML-DSA")

	audit := func(miner *testkit.Miner) attestd.Findings {
		findings, err := attestd.Audit(t.Context(), chain.Connect(t, d), miner.Chain(t), []attestd.Record{record})
		require.NoError(t, err)
		return findings
	}
	f := audit(miner)
	require.Equal(t, 1, f.Checkpoints)
	require.Equal(t, 2, f.Cosigned)
	require.Equal(t, 1, f.NotCosigned)
	require.Empty(t, f.Problems)
	require.Contains(t, audit(miner.Fork(9).Grow(50)).Problems[0], "checkpoint 42: its blockHash")

	cp := report.Published[0].Checkpoint
	stolen, found, err := record.Find(cp, evmkit.Key(2).Address())
	require.NoError(t, err)
	require.True(t, found)
	require.NoError(t, record.Keep(cp, evmkit.Key(3).Address(), stolen))
	require.Contains(t, audit(miner).Problems[0], "not the registered one")
}

// interrupted is a council to which something happens just before a publication.
type interrupted struct {
	attestor.Council
	event func()
}

func (c interrupted) Publish(ctx context.Context, batch []checkpoint.Signed) (common.Hash, error) {
	c.event()
	return c.Council.Publish(ctx, batch)
}

func TestProcessTellsANewTermFromAnotherPublisher(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(150)
	d := chain.DeployCouncil(t, 1, 1)
	rival := newMember(t, chain, d, 1, miner)
	process := func(event func()) (attestor.Publication, error) {
		m := newMember(t, chain, d, 1, miner, func(m *evmkit.Member) { m.Council = interrupted{m.Council, event} })
		signed, err := m.Signatures(t.Context(), everything)
		require.NoError(t, err)
		return m.Process(t.Context(), signed[0])
	}

	_, err := process(func() {
		rotation := council.Rotate(nil, evmkit.Addresses(2, 1), 2)
		for key := 1; key <= 2; key++ {
			msg, _, err := rival.Council.(*council.Council).SignVote(t.Context(), evmkit.Key(key), rotation)
			require.NoError(t, err)
			chain.Send(t, 0, msg)
		}
	})
	require.ErrorIs(t, err, checkpoint.ErrInvalidSignature)
	require.Nil(t, stateOf(t, rival).Latest)

	d = chain.DeployCouncil(t, 1, 1)
	rival = newMember(t, chain, d, 1, miner)
	done, err := process(func() { run(t, rival) })
	require.NoError(t, err)
	require.Zero(t, done.TxHash, "it was published already")
}
