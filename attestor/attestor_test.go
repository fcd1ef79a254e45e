package attestor_test

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/merkle"
)

var everything = checkpoint.Window{High: headers.MaxHeight}

// noWait is a delay that is always over. Zero would mean the default.
const noWait time.Duration = -1

// newMember returns an attestor that never waits for a peer or for another
// publisher. The waiting is tested on a fake clock, in fallback_test.go.
func newMember(
	t *testing.T, chain evmkit.Chain, d evm.Deployment, n int, miner *testkit.Miner, change ...func(*evmkit.Member),
) *evmkit.Member {
	t.Helper()
	return chain.NewMember(t, d, n, miner, func(m *evmkit.Member) {
		m.FallbackDelay = noWait
		m.QuorumWait = noWait
		for _, f := range change {
			f(m)
		}
	})
}

// following gives a member a syncer of its own.
func following(start *headers.Chain, opts headers.SyncOptions, sources ...headers.Source) func(*evmkit.Member) {
	return func(m *evmkit.Member) { m.Syncer = headers.NewSyncer(headers.NewStore(start), sources, opts) }
}

func heights(published []attestor.Publication) (list []uint32) {
	for _, p := range published {
		list = append(list, p.Checkpoint.Height)
	}
	return list
}

func TestCatchesUpInOrderSeveralPerTransaction(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(840 + 99)
	d := chain.DeployCouncil(t, 2, 3)
	audit := new(testkit.Output)
	withAudit := func(m *evmkit.Member) { m.Audit = slog.New(slog.NewJSONHandler(audit, nil)) }
	a := newMember(t, chain, d, 1, miner, evmkit.WithPeers(newMember(t, chain, d, 2, miner)), withAudit)
	report, err := a.Run(t.Context())
	require.NoError(t, err)
	require.Len(t, report.Published, 20)
	for i, p := range report.Published {
		want, _ := miner.Chain(t).Checkpoint(uint32(42 + 42*i))
		want.HistoryRoot = merkle.NewHistory(42).Root(miner.Chain(t).Hash, want.Height)
		require.Empty(t, want.Differs(p.Checkpoint))
		require.Equal(t, i < attestor.MaxBatch, p.TxHash == report.Published[0].TxHash)
	}
	require.Regexp(t, `"signed","height":840(?s).*"published","height":840`, audit.String())

	miner.Grow(41)
	a.Restart(t)
	report, err = a.Run(t.Context())
	require.NoError(t, err)
	require.Empty(t, report.Published, "the next has 99 confirmations")
}

// deadPeer never answers if it is stalled, and otherwise fails at once.
type deadPeer struct{ stalled bool }

func (d deadPeer) String() string { return fmt.Sprint("dead ", d.stalled) }

func (d deadPeer) Signatures(ctx context.Context, _ checkpoint.Window) ([]checkpoint.Signed, error) {
	if d.stalled {
		<-ctx.Done()
	}
	return nil, errors.New("connection refused")
}

func TestSevenOfEleven(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(200)
	d := chain.DeployCouncil(t, 7, 11)
	lie := miner.Fork(10).Grow(300)
	var liars, honest []attestor.Peer
	for n := 1; n <= 6; n++ {
		liars = append(liars, newMember(t, chain, d, n, lie))
	}
	for n := 5; n <= 10; n++ {
		honest = append(honest, newMember(t, chain, d, n, miner))
	}

	t.Run("six liars publish nothing", func(t *testing.T) {
		liar := newMember(t, chain, d, 1, lie, evmkit.WithPeers(slices.Concat(liars[1:], honest[2:])...))
		_, err := liar.Run(t.Context())
		require.ErrorIs(t, err, checkpoint.ErrInsufficientQuorum)
		last := newMember(t, chain, d, 11, miner, evmkit.WithPeers(slices.Concat(liars, honest[2:])...))
		report, err := last.Run(t.Context())
		require.ErrorIs(t, err, checkpoint.ErrInsufficientQuorum)
		third := evmkit.Key(3).Address()
		require.ErrorContains(t, err, fmt.Sprintf("(attestor %s) disagrees on the blockHash of checkpoint 42", third))
		require.Len(t, report.Disagreements, 6)

		var forced checkpoint.Signed // all that they have, and one of them twice
		for _, liar := range append(liars, liars[0]) {
			signed, err := liar.Signatures(t.Context(), everything)
			require.NoError(t, err)
			signed[0].Signatures = append(signed[0].Signatures, forced.Signatures...)
			forced = signed[0]
		}
		_, err = chain.Council(t, d, 1).Publish(t.Context(), []checkpoint.Signed{forced})
		require.Equal(t, "InsufficientQuorum", evmkit.RevertName(t, err))
	})

	t.Run("four dead attestors stop nothing", func(t *testing.T) {
		peers := []attestor.Peer{liars[0], deadPeer{}, deadPeer{}, newMember(t, chain, d, 11, miner)}
		peers = append(peers, honest[1:]...)
		report, err := newMember(t, chain, d, 5, miner, evmkit.WithPeers(peers...)).Run(t.Context())
		require.NoError(t, err)
		require.Equal(t, []uint32{42, 84}, heights(report.Published))
	})
}

func TestSignsNothingUnlessAllIsInOrder(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(200)
	d := chain.DeployCouncil(t, 2, 3)
	genesis := headers.Regtest.Genesis()
	twoSources := func(m *evmkit.Member) { m.MinSources = 2 }
	late, err := headers.NewChain(headers.Regtest, 50, miner.Range(50, 50)[0], nil)
	require.NoError(t, err)
	for cause, change := range map[string]func(*evmkit.Member){
		"dates from":              following(genesis, headers.SyncOptions{MaxTipAge: time.Minute}, miner),
		"2 sources must agree":    twoSources,
		"another Bitcoin network": following(headers.Signet.Genesis(), headers.SyncOptions{Replay: true}, startOnly{}),
		"is not in the council":   func(m *evmkit.Member) { m.Signer = evmkit.Key(9) },
		"sync from an earlier":    following(late, headers.SyncOptions{}, miner),
	} {
		signed, err := newMember(t, chain, d, 1, miner, change).Signatures(t.Context(), everything)
		require.ErrorContains(t, err, cause)
		require.Empty(t, signed)
	}

	bothForks := following(genesis, headers.SyncOptions{}, miner, miner.Fork(150).Grow(10))
	split := newMember(t, chain, d, 1, miner, bothForks, twoSources)
	signed, err := split.Signatures(t.Context(), everything)
	require.NoError(t, err)
	require.Len(t, signed, 1, "both sources give 42 its depth, but not 84")
}

// startOnly is a source that has only the start.
type startOnly struct{ headers.Source }

func (startOnly) Headers(context.Context, []headers.Ref) (headers.Batch, error) {
	return headers.Batch{}, nil
}

func TestAttestorsWithDifferentStartsAgreeOnChainWork(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(141)
	d := chain.DeployCouncil(t, 2, 3)
	start, err := headers.NewChain(headers.Regtest, 30, miner.Range(30, 30)[0], nil)
	require.NoError(t, err)
	late := newMember(t, chain, d, 3, miner, following(start, headers.SyncOptions{}, miner))
	second := newMember(t, chain, d, 2, miner)
	a := newMember(t, chain, d, 1, miner, evmkit.WithPeers(late))
	_, err = a.Run(t.Context())
	require.ErrorContains(t, err, "disagrees on the chainWork")
	_, err = newMember(t, chain, d, 1, miner, evmkit.WithPeers(second)).Run(t.Context())
	require.NoError(t, err)

	miner.Grow(42)
	require.NoError(t, a.Syncer.Once(t.Context()))
	require.NoError(t, late.Syncer.Once(t.Context()))
	report, err := a.Run(t.Context())
	require.NoError(t, err)
	require.Equal(t, big.NewInt(2*85), report.Published[0].Checkpoint.ChainWork)
}

func TestSafeAsTheMultisig(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(300)
	v := chain.DeployVerifiers(t)
	earlier, _ := miner.Chain(t).Checkpoint(50)
	v.Publish(t, earlier)
	safe := chain.DeploySafe(t, 3, 4)
	chain.Send(t, 0, rpc.To(v.CheckpointManager, contracts.NewCheckpointManager().PackTransferOwnership(safe)))

	peer := newMember(t, chain, v.Deployment, 2, miner)
	signed, err := peer.Signatures(t.Context(), everything)
	require.NoError(t, err)
	require.Len(t, signed, 1, "a later height under this nonce would leave a gap")
	peers := evmkit.WithPeers(peer, newMember(t, chain, v.Deployment, 4, miner))
	report, err := newMember(t, chain, v.Deployment, 1, miner, peers).Run(t.Context())
	require.NoError(t, err)
	require.Equal(t, []uint32{84, 126, 168}, heights(report.Published))
	latest, _, err := v.Checkpoints.Latest(t.Context())
	require.NoError(t, err)
	require.Empty(t, latest.Differs(report.Published[2].Checkpoint))
}
