package headers_test

import (
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// This one is for profiling; internal/dev/bench measures the same work beside btcd.
func BenchmarkValidateAndStore(b *testing.B) {
	archive, err := headers.OpenArchive(os.DirFS(testkit.Shared(b, "mainnet-0")))
	require.NoError(b, err)
	for b.Loop() {
		store, err := headers.OpenStore(tempStore(b), headers.Mainnet.Genesis())
		require.NoError(b, err)
		syncer := headers.NewSyncer(store, []headers.Source{archive}, headers.SyncOptions{})
		require.NoError(b, syncer.Once(b.Context()))
		require.NoError(b, store.Close())
	}
}
