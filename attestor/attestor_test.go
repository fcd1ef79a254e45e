package attestor_test

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"math/big"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/merkle"
)

var everything = checkpoint.Window{High: headers.MaxHeight}

func heights(published []attestor.Publication) (list []uint32) {
	for _, p := range published {
		list = append(list, p.Checkpoint.Height)
	}
	return list
}

func TestCatchesUpInOrderSeveralPerTransaction(t *testing.T) {
	t.Parallel()
	chain, miner, audit := evmkit.Start(t), testkit.NewMiner().Grow(840+99), new(testkit.Output)
	d := chain.DeployCouncil(t, 2, 3)
	a := chain.NewMember(t, d, 1, miner, evmkit.WithPeers(chain.NewMember(t, d, 2, miner)), func(m *evmkit.Member) { m.Audit = slog.New(slog.NewJSONHandler(audit, nil)) })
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

// dead is a peer that never answers, or fails at once.
type dead struct{ stalled bool }

func (d dead) String() string { return fmt.Sprint("dead ", d.stalled) }

func (d dead) Signatures(ctx context.Context, _ checkpoint.Window) ([]checkpoint.Signed, error) {
	if d.stalled {
		<-ctx.Done()
	}
	return nil, errors.New("connection refused")
}

func TestSevenOfEleven(t *testing.T) {
	t.Parallel()
	chain, miner := evmkit.Start(t), testkit.NewMiner().Grow(200)
	d, lie := chain.DeployCouncil(t, 7, 11), miner.Fork(10).Grow(300)
	var liars, honest []attestor.Peer
	for n := 1; n <= 6; n++ {
		liars = append(liars, chain.NewMember(t, d, n, lie))
	}
	for n := 5; n <= 10; n++ {
		honest = append(honest, chain.NewMember(t, d, n, miner))
	}

	t.Run("six liars publish nothing", func(t *testing.T) {
		_, err := chain.NewMember(t, d, 1, lie, evmkit.WithPeers(append(liars[1:], honest[2:]...)...)).Run(t.Context())
		require.ErrorIs(t, err, checkpoint.ErrInsufficientQuorum)
		report, err := chain.NewMember(t, d, 11, miner, evmkit.WithPeers(append(liars, honest[2:]...)...)).Run(t.Context())
		require.ErrorIs(t, err, checkpoint.ErrInsufficientQuorum)
		require.ErrorContains(t, err, fmt.Sprintf("(attestor %s) disagrees on the blockHash of checkpoint 42", evmkit.Key(3).Address()))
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
		// Key 5 is the first alive in turn. Were the dead waited for, this would take hours.
		peers := append([]attestor.Peer{liars[0], dead{true}, dead{false}, chain.NewMember(t, d, 11, miner)}, honest[1:]...)
		report, err := chain.NewMember(t, d, 5, miner, evmkit.WithPeers(peers...), func(m *evmkit.Member) { m.FallbackDelay = time.Hour }).Run(t.Context())
		require.NoError(t, err)
		require.Equal(t, []uint32{42, 84}, heights(report.Published))
	})
}

// later is a peer that is made after those who ask it.
type later struct{ member **evmkit.Member }

func (l later) String() string { return "later" }

func (l later) Signatures(ctx context.Context, w checkpoint.Window) ([]checkpoint.Signed, error) {
	return (*l.member).Signatures(ctx, w)
}

func TestTurnsRotateAndOnlyOnePays(t *testing.T) {
	t.Parallel()
	chain, miner := evmkit.Start(t), testkit.NewMiner().Grow(99)
	d, members := chain.DeployCouncil(t, 3, 3), make([]*evmkit.Member, 3)
	for i := range members {
		members[i] = chain.NewMember(t, d, i+1, miner, evmkit.WithPeers(later{&members[(i+1)%3]}, later{&members[(i+2)%3]}), func(m *evmkit.Member) { m.FallbackDelay = time.Hour })
	}
	for round := 1; round <= 3; round++ {
		miner.Grow(42)
		var running sync.WaitGroup
		for _, m := range members {
			require.NoError(t, m.Syncer.Once(t.Context()))
		}
		for i, m := range members {
			running.Go(func() {
				if report, err := m.Run(t.Context()); err != nil || (len(report.Published) == 1) != (i == round%3) {
					t.Errorf("round %d, seat %d: published %v, %v", round, i, heights(report.Published), err)
				}
			})
		}
		running.Wait()
	}
}

func TestSignsNothingUnlessAllIsInOrder(t *testing.T) {
	t.Parallel()
	chain, miner := evmkit.Start(t), testkit.NewMiner().Grow(200)
	d := chain.DeployCouncil(t, 2, 3)
	follow := func(start *headers.Chain, opts headers.SyncOptions, sources ...headers.Source) func(*evmkit.Member) {
		return func(m *evmkit.Member) { m.Syncer = headers.NewSyncer(headers.NewStore(start), sources, opts) }
	}
	late, err := headers.NewChain(headers.Regtest, 50, miner.Range(50, 50)[0], nil)
	require.NoError(t, err)
	for cause, change := range map[string]func(*evmkit.Member){
		"dates from":              follow(headers.Regtest.Genesis(), headers.SyncOptions{MaxTipAge: time.Minute}, miner),
		"2 sources must agree":    func(m *evmkit.Member) { m.MinSources = 2 },
		"another Bitcoin network": follow(headers.Signet.Genesis(), headers.SyncOptions{Replay: true}, silent{}),
		"is not in the council":   func(m *evmkit.Member) { m.Signer = evmkit.Key(9) },
		"sync from an earlier":    follow(late, headers.SyncOptions{}, miner),
	} {
		signed, err := chain.NewMember(t, d, 1, miner, change).Signatures(t.Context(), everything)
		require.ErrorContains(t, err, cause)
		require.Empty(t, signed)
	}

	split := chain.NewMember(t, d, 1, miner, follow(headers.Regtest.Genesis(), headers.SyncOptions{}, miner, miner.Fork(150).Grow(10)), func(m *evmkit.Member) { m.MinSources = 2 })
	signed, err := split.Signatures(t.Context(), everything)
	require.NoError(t, err)
	require.Len(t, signed, 1, "both sources give 42 its depth, but not 84")
}

// silent is a source that has only the start.
type silent struct{ headers.Source }

func (silent) Headers(context.Context, []headers.Ref) (headers.Batch, error) {
	return headers.Batch{}, nil
}

func TestAttestorsWithDifferentStartsAgreeOnChainWork(t *testing.T) {
	t.Parallel()
	chain, miner := evmkit.Start(t), testkit.NewMiner().Grow(141)
	d := chain.DeployCouncil(t, 2, 3)
	start, err := headers.NewChain(headers.Regtest, 30, miner.Range(30, 30)[0], nil)
	require.NoError(t, err)
	late := chain.NewMember(t, d, 3, miner, func(m *evmkit.Member) {
		m.Syncer = headers.NewSyncer(headers.NewStore(start), []headers.Source{miner}, headers.SyncOptions{})
	})
	second := chain.NewMember(t, d, 2, miner)
	a := chain.NewMember(t, d, 1, miner, evmkit.WithPeers(late))
	_, err = a.Run(t.Context())
	require.ErrorContains(t, err, "disagrees on the chainWork")
	_, err = chain.NewMember(t, d, 1, miner, evmkit.WithPeers(second)).Run(t.Context())
	require.NoError(t, err)

	miner.Grow(42)
	require.NoError(t, errors.Join(a.Syncer.Once(t.Context()), late.Syncer.Once(t.Context())))
	report, err := a.Run(t.Context())
	require.NoError(t, err)
	require.Equal(t, big.NewInt(2*85), report.Published[0].Checkpoint.ChainWork)
}

func TestSafeAsTheMultisig(t *testing.T) {
	t.Parallel()
	chain, miner := evmkit.Start(t), testkit.NewMiner().Grow(300)
	v := chain.DeployVerifiers(t)
	earlier, _ := miner.Chain(t).Checkpoint(50)
	v.Publish(t, earlier)
	chain.Send(t, 0, rpc.To(v.CheckpointManager, contracts.NewCheckpointManager().PackTransferOwnership(chain.DeploySafe(t, 3, 4))))

	peer := chain.NewMember(t, v.Deployment, 2, miner)
	signed, err := peer.Signatures(t.Context(), everything)
	require.NoError(t, err)
	require.Len(t, signed, 1, "a later height under this nonce would leave a gap")
	report, err := chain.NewMember(t, v.Deployment, 1, miner, evmkit.WithPeers(peer, chain.NewMember(t, v.Deployment, 4, miner))).Run(t.Context())
	require.NoError(t, err)
	require.Equal(t, []uint32{84, 126, 168}, heights(report.Published))
	latest, _, err := v.Checkpoints.Latest(t.Context())
	require.NoError(t, err)
	require.Empty(t, latest.Differs(report.Published[2].Checkpoint))
}
