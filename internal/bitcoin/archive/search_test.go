package archive_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// countingFS counts how often each file is read.
type countingFS struct {
	fs.FS
	reads map[string]int
}

func (c countingFS) ReadFile(name string) ([]byte, error) {
	c.reads[name]++
	return fs.ReadFile(c.FS, name)
}

func TestSearchReadsAgainOnlyTheBlockThatItNeeds(t *testing.T) {
	miner := testkit.NewMiner()
	var last chainhash.Hash
	for range 3 {
		tx := miner.Pay(testkit.P2WPKH(testkit.KeyHash(1), 1000))
		miner.Mine(tx)
		last = tx.TxHash()
	}
	dir := miner.WriteArchive(t)
	files := countingFS{FS: os.DirFS(dir), reads: map[string]int{}}
	a, err := archive.Open(files)
	require.NoError(t, err)

	for range 2 {
		tx, err := a.Parent(t.Context(), last, miner.Tip())
		require.NoError(t, err)
		require.Equal(t, last, tx.ID())
	}
	_, err = a.Parent(t.Context(), chainhash.Hash{9}, miner.Tip())
	require.ErrorIs(t, err, headers.ErrNotFound)
	require.ErrorContains(t, err, "add its block to the archive")
	require.Equal(t, map[string]int{"1.blk": 1, "2.blk": 1, "3.blk": 2}, files.reads)

	require.NoError(t, os.WriteFile(filepath.Join(dir, "3.blk"), []byte("damaged"), 0o600))
	_, err = a.Parent(t.Context(), last, miner.Tip())
	require.ErrorContains(t, err, "3.blk")
	require.NotErrorIs(t, err, headers.ErrNotFound)
}
