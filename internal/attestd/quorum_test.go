package attestd

import (
	"context"
	"errors"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
)

// mortalPeer is a peer that can be taken down.
type mortalPeer struct {
	attestor.Peer
	down bool
}

func (p *mortalPeer) Signatures(ctx context.Context, heights checkpoint.Window) ([]checkpoint.Signed, error) {
	if p.down {
		return nil, errors.New("connection refused")
	}
	return p.Peer.Signatures(ctx, heights)
}

func TestALostQuorumIsAnAlertBeforeAnythingIsDue(t *testing.T) {
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(150)
	d := chain.DeployCouncil(t, 2, 3)
	b := &mortalPeer{Peer: chain.NewMember(t, d, 2, miner)}
	c := &mortalPeer{Peer: chain.NewMember(t, d, 3, miner)}
	m := chain.NewMember(t, d, 1, miner, evmkit.WithPeers(b, c))
	job := newJob(m.Attestor, m.Syncer.Synced)
	job.Peers = m.Peers
	alert := func() string {
		t.Helper()
		_, err := job.Once(t.Context())
		require.NoError(t, err)
		return job.stats.firing[alertQuorum]
	}
	require.Empty(t, alert())

	b.down = true
	require.Empty(t, alert())
	require.Error(t, job.stats.peers[0].Err)
	c.down = true
	require.Regexp(t, "takes 2 attestors, and this one can count on 1; .*connection refused", alert())
	b.down = false
	require.Empty(t, alert())
}
