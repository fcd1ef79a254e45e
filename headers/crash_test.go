package headers_test

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// TestMain doubles as the process that gets killed: given a store and
// archives, it syncs each in small batches and then waits for its end.
func TestMain(m *testing.M) {
	path := os.Getenv("CAIRNTEST_VICTIM")
	if path == "" {
		os.Exit(m.Run())
	}
	var chains []*headers.Chain
	for _, dir := range os.Args[1:] {
		_, chain, err := archive.Replay(context.Background(), headers.Regtest, os.DirFS(dir))
		must(err)
		chains = append(chains, chain)
	}
	fmt.Println("started")
	store, err := headers.OpenStore(path, headers.Regtest.Genesis())
	must(err)
	for _, chain := range chains {
		source := &chainSource{chain: chain, size: 40}
		syncer := headers.NewSyncer(store, []headers.Source{source}, headers.SyncOptions{})
		must(syncer.Once(context.Background()))
	}
	fmt.Println("finished")
	// The parent keeps the input open until it has killed this process.
	_, err = io.Copy(io.Discard, os.Stdin)
	must(err)
}

func must(err error) {
	if err != nil {
		panic(err)
	}
}

// kill runs the victim for a while, or to its end for 0, and returns how long
// that was. It uses real time, because no fake clock governs another process and
// the kill has to land at an arbitrary point of its writes.
func kill(t *testing.T, path string, archives []string, after time.Duration) time.Duration {
	victim := exec.CommandContext(t.Context(), os.Args[0], archives...)
	victim.Env = append(os.Environ(), "CAIRNTEST_VICTIM="+path)
	victim.Stderr = os.Stderr
	_, err := victim.StdinPipe() // Wait closes it
	require.NoError(t, err)
	stdout, err := victim.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, victim.Start())
	lines := bufio.NewScanner(stdout)
	require.True(t, lines.Scan())
	began := time.Now()
	if after == 0 {
		require.True(t, lines.Scan())
	} else {
		time.Sleep(after)
	}
	took := time.Since(began)
	require.NoError(t, victim.Process.Kill())
	require.ErrorContains(t, victim.Wait(), "killed", "it must not have failed by itself")
	return took
}

func TestRestartsAfter200KillsAndDamagedWrites(t *testing.T) {
	t.Parallel()
	first := testkit.NewMiner().Grow(1000)
	second := first.Fork(300).Grow(1200)
	last := second.Fork(1400).Grow(900) // across an epoch's end
	var (
		archives []string
		forks    []*headers.Chain
	)
	for _, miner := range []*testkit.Miner{first, second, last} {
		archives = append(archives, miner.WriteArchive(t))
		forks = append(forks, miner.Chain(t))
	}
	want := save(t, tempStore(t), forks[2])
	random := testkit.Rand(200)
	whole := kill(t, tempStore(t), archives, 0)
	unfinished := 0
	for range 200 {
		path := tempStore(t)
		kill(t, path, archives, 1+time.Duration(random.Float64()*float64(whole)))
		data, err := os.ReadFile(path)
		if err != nil {
			require.ErrorIs(t, err, fs.ErrNotExist) // the kill came before the file was made
		}
		if len(data) < len(want) {
			unfinished++
		}
		switch at := random.IntN(len(data) + 1); random.IntN(4) {
		case 0:
			data = data[:at]
		case 1:
			data = slices.Concat(data[:at], []byte{byte(random.Uint32())}, data[min(at+1, len(data)):])
		case 2:
			clear(data[at:min(at+4096, len(data))]) // a page that never reached the disk
		}
		require.NoError(t, os.WriteFile(path, data, 0o600))

		store, err := headers.OpenStore(path, headers.Regtest.Genesis())
		require.NoError(t, err)
		kept := store.Chain().Range(0, 1e6)
		beginsWithKept := func(fork *headers.Chain) bool {
			return slices.Equal(kept, fork.Range(0, uint32(len(kept)-1)))
		}
		require.True(t, slices.ContainsFunc(forks, beginsWithKept))
		require.NoError(t, headers.NewSyncer(store, []headers.Source{last}, headers.SyncOptions{}).Once(t.Context()))
		require.NoError(t, store.Close())
		repaired, err := os.ReadFile(path)
		require.NoError(t, err)
		require.Equal(t, want, repaired)
	}
	t.Logf("%d of 200 kills came before the sync had finished", unfinished)
	require.Positive(t, unfinished)
}
