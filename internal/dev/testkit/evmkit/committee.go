package evmkit

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
)

// DeployCouncil deploys everything for regtest, with keys 1 to n as attestors and a first checkpoint at 42.
func (c Chain) DeployCouncil(t testing.TB, threshold, n int, change ...func(*deploy.Plan)) evm.Deployment {
	t.Helper()
	plan := deploy.Plan{
		Attestors: Addresses(1, n),
		Threshold: threshold,
		Network:   headers.Regtest,
		Schedule:  checkpoint.DefaultSchedule(),
	}
	plan.Schedule.Start = checkpoint.DefaultInterval
	for _, f := range change {
		f(&plan)
	}
	d, err := deploy.Run(t.Context(), c.Sender(0), plan)
	require.NoError(t, err)
	return d
}

// Member is an attestor that follows a miner.
type Member struct {
	*attestor.Attestor
	attestor.Config
	Syncer     *headers.Syncer
	JournalDir string
}

// NewMember returns the attestor with the nth key. change may adjust its settings.
func (c Chain) NewMember(
	t testing.TB, d evm.Deployment, n int, miner *testkit.Miner, change ...func(*Member),
) *Member {
	t.Helper()
	store := headers.NewStore(headers.Regtest.Genesis())
	m := &Member{
		Config: attestor.Config{
			Council: c.Council(t, d, n),
			Signer:  Key(n),
			// Zero would mean the defaults, which suit a real network.
			FallbackDelay: time.Millisecond,
			QuorumWait:    time.Millisecond,
		},
		Syncer:     headers.NewSyncer(store, []headers.Source{miner}, headers.SyncOptions{}),
		JournalDir: t.TempDir(),
	}
	for _, f := range change {
		f(m)
	}
	m.Restart(t)
	t.Cleanup(func() { m.closeJournal(t) })
	return m
}

func (m *Member) closeJournal(t testing.TB) {
	if m.Journal != nil {
		require.NoError(t, m.Journal.Close())
	}
}

// Restart syncs, reopens the journal and applies changed settings.
func (m *Member) Restart(t testing.TB) {
	t.Helper()
	m.closeJournal(t)
	require.NoError(t, m.Syncer.Once(t.Context()))
	m.Headers = m.Syncer
	var err error
	// A member without a key only watches, and has nothing to record.
	if m.Signer != nil {
		m.Journal, err = attestor.OpenJournal(m.JournalDir)
		require.NoError(t, err)
	}
	m.Attestor, err = attestor.New(m.Config)
	require.NoError(t, err)
}

// WithPeers gives a member its peers.
func WithPeers(peers ...attestor.Peer) func(*Member) { return func(m *Member) { m.Peers = peers } }
