package attestor_test

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
)

// requireHalted checks the halt before and after a restart.
func requireHalted(t *testing.T, m *evmkit.Member, reason string) {
	t.Helper()
	for range 2 {
		_, err := m.Run(t.Context())
		require.ErrorIs(t, err, attestor.ErrHalted)
		require.ErrorContains(t, err, reason)
		signed, err := m.Signatures(t.Context(), everything)
		require.ErrorIs(t, err, attestor.ErrHalted)
		require.Empty(t, signed)
		m.Restart(t)
	}
}

func TestSignedBlockReorgedOutHaltsForGood(t *testing.T) {
	t.Parallel()
	chain, miner := evmkit.Start(t), testkit.NewMiner().Grow(200)
	original := miner.Fork(200)
	m := chain.NewMember(t, chain.DeployCouncil(t, 2, 3), 1, miner)
	first, err := m.Signatures(t.Context(), everything)
	require.NoError(t, err)

	miner.Adopt(miner.Fork(80).Grow(200))
	m.Restart(t)
	requireHalted(t, m, "signed checkpoint 84")

	require.NoError(t, m.Journal.ClearHalt())
	m.Restart(t)
	signed, err := m.Signatures(t.Context(), everything)
	require.NoError(t, err)
	require.Equal(t, first[0], signed[0])
	require.Equal(t, uint32(126), signed[1].Height, "84 is never signed a second way")

	miner.Adopt(original.Grow(300))
	m.Restart(t)
	requireHalted(t, m, "signed checkpoint 168")
}

func TestUnreadableJournalHaltsAndALostOneDoesNot(t *testing.T) {
	t.Parallel()
	chain, miner := evmkit.Start(t), testkit.NewMiner().Grow(200)
	m := chain.NewMember(t, chain.DeployCouncil(t, 2, 3), 1, miner)
	first, err := m.Signatures(t.Context(), everything)
	require.NoError(t, err)
	path := filepath.Join(m.JournalDir, "journal.json")
	good, err := os.ReadFile(path)
	require.NoError(t, err)
	changed := slices.Clone(good)
	changed[len(changed)-8] ^= 1

	for i, damaged := range [][]byte{{}, good[:len(good)/2], changed} {
		require.NoError(t, os.WriteFile(path, damaged, 0o600))
		if i > 0 { // found at the start, or by a running attestor
			m.Restart(t)
		}
		requireHalted(t, m, "is unreadable")
		require.NoError(t, os.WriteFile(path, good, 0o600))
		m.Restart(t)
		requireHalted(t, m, "is unreadable")
		require.NoError(t, m.Journal.ClearHalt())
	}

	_, err = attestor.OpenJournal(m.JournalDir)
	require.ErrorIs(t, err, headers.ErrLocked)
	require.NoError(t, os.Remove(path))
	m.Restart(t)
	again, err := m.Signatures(t.Context(), everything)
	require.NoError(t, err)
	require.Equal(t, first, again)
}

func TestNoSignatureLeavesIfTheJournalCannotBeWritten(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	m := chain.NewMember(t, chain.DeployCouncil(t, 2, 3), 1, testkit.NewMiner().Grow(200))
	require.NoError(t, os.RemoveAll(m.JournalDir))
	for range 2 {
		signed, err := m.Signatures(t.Context(), everything)
		require.ErrorContains(t, err, "write the signing journal")
		require.Empty(t, signed)
	}
}

func TestPublishedCheckpointOffOurChain(t *testing.T) {
	t.Parallel()
	chain, miner := evmkit.Start(t), testkit.NewMiner().Grow(300)
	d, lie := chain.DeployCouncil(t, 2, 3), miner.Fork(50).Grow(140)
	_, err := chain.NewMember(t, d, 1, lie, evmkit.WithPeers(chain.NewMember(t, d, 2, lie))).Run(t.Context())
	require.NoError(t, err)

	requireHalted(t, chain.NewMember(t, d, 3, miner), "published checkpoint 84")
	watcher := chain.NewMember(t, d, 3, miner, func(m *evmkit.Member) { m.Signer = nil })
	for range 2 {
		report, err := watcher.Run(t.Context())
		require.ErrorIs(t, err, attestor.ErrOffChain)
		require.ErrorIs(t, report.OffChain, attestor.ErrOffChain)
		require.Equal(t, 2, report.Lag)
	}
}

func FuzzJournal(f *testing.F) {
	f.Add([]byte(`{"version":1,"sha256":"44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a","content":{}}`))
	dir := f.TempDir()
	f.Fuzz(func(t *testing.T, text []byte) {
		require.NoError(t, os.WriteFile(filepath.Join(dir, "journal.json"), text, 0o600))
		require.NoError(t, os.RemoveAll(filepath.Join(dir, "halted.json")))
		journal, err := attestor.OpenJournal(dir)
		require.NoError(t, err)
		require.True(t, journal.Halted() != nil || bytes.Contains(bytes.ToLower(text), []byte("44136fa355b3678a")), "it forged a checksum")
		require.NoError(t, journal.Close())
	})
}
