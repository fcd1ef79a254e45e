package attestor_test

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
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
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(200)
	original := miner.Fork(200)
	m := newMember(t, chain, chain.DeployCouncil(t, 2, 3), 1, miner)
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
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(200)
	m := newMember(t, chain, chain.DeployCouncil(t, 2, 3), 1, miner)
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
	m := newMember(t, chain, chain.DeployCouncil(t, 2, 3), 1, testkit.NewMiner().Grow(200))
	require.NoError(t, os.RemoveAll(m.JournalDir))
	for range 2 {
		signed, err := m.Signatures(t.Context(), everything)
		require.ErrorContains(t, err, "write the signing journal")
		require.Empty(t, signed)
	}
}

func TestPublishedCheckpointOffOurChain(t *testing.T) {
	t.Parallel()
	chain := evmkit.Start(t)
	miner := testkit.NewMiner().Grow(300)
	d := chain.DeployCouncil(t, 2, 3)
	lie := miner.Fork(50).Grow(140)
	_, err := newMember(t, chain, d, 1, lie, evmkit.WithPeers(newMember(t, chain, d, 2, lie))).Run(t.Context())
	require.NoError(t, err)

	requireHalted(t, newMember(t, chain, d, 3, miner), "published checkpoint 84")
	watcher := newMember(t, chain, d, 3, miner, func(m *evmkit.Member) { m.Signer = nil })
	for range 2 {
		report, err := watcher.Run(t.Context())
		require.ErrorIs(t, err, attestor.ErrOffChain)
		require.ErrorIs(t, report.OffChain, attestor.ErrOffChain)
		require.Equal(t, 2, report.Lag)
	}
}

// journalOf wraps content in an envelope with the right checksum.
func journalOf(content string) []byte {
	return fmt.Appendf(nil, `{"version":1,"sha256":"%x","content":%s}`, sha256.Sum256([]byte(content)), content)
}

// isIntact reports whether a journal's envelope has the known version and the right checksum.
func isIntact(text []byte) bool {
	var envelope struct {
		Version int
		SHA256  string
		Content json.RawMessage
	}
	if json.Unmarshal(text, &envelope) != nil {
		return false
	}
	return envelope.Version == 1 && envelope.SHA256 == fmt.Sprintf("%x", sha256.Sum256(envelope.Content))
}

func FuzzJournal(f *testing.F) {
	good := journalOf(`{"cleared":42}`)
	f.Add(good)
	f.Add(bytes.Replace(good, []byte(`:42`), []byte(`:43`), 1))
	f.Add(bytes.Replace(good, []byte(`"version":1`), []byte(`"version":2`), 1))
	dir := f.TempDir()
	f.Fuzz(func(t *testing.T, text []byte) {
		require.NoError(t, os.WriteFile(filepath.Join(dir, "journal.json"), text, 0o600))
		require.NoError(t, os.RemoveAll(filepath.Join(dir, "halted.json")))
		journal, err := attestor.OpenJournal(dir)
		require.NoError(t, err)
		halted := journal.Halted()
		require.NoError(t, journal.Close())
		if bytes.Equal(text, good) {
			require.NoError(t, halted)
		}
		if !isIntact(text) {
			require.ErrorIs(t, halted, attestor.ErrHalted)
		}
	})
}
