package headers_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"io/fs"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// save offers chains to the store at path, and returns the file's bytes.
func save(t testing.TB, path string, chains ...*headers.Chain) []byte {
	t.Helper()
	store, err := headers.OpenStore(path, headers.Regtest.Genesis())
	require.NoError(t, err)
	for _, chain := range chains {
		_, err = store.Offer(chain)
		require.NoError(t, err)
	}
	require.NoError(t, store.Close())
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return data
}

func tempStore(t testing.TB) string { return filepath.Join(t.TempDir(), "headers.dat") }

func TestStoreReopensAfterAReorg(t *testing.T) {
	miner := testkit.NewMiner().Grow(2100)
	old := miner.Chain(t)
	fork := miner.Fork(2000).Grow(101).Chain(t)
	path := tempStore(t)
	require.Equal(t, save(t, tempStore(t), fork), save(t, path, old, fork))
	reopened, err := headers.ReadStore(path, headers.Regtest)
	require.NoError(t, err)
	require.Equal(t, fork.Range(0, 9999), reopened.Range(0, 9999))
	require.Equal(t, fork.Tip(), reopened.Tip())
	require.Equal(t, fork.ChainWork(2101), reopened.ChainWork(2101))
	require.Equal(t, miner.Range(0, 9999), old.Range(0, 9999), "a reader's chain must not change under it")
}

func TestDamageAtAnyByteIsRepairedAndNeverServed(t *testing.T) {
	chain := testkit.NewMiner().Grow(5).Chain(t)
	path := tempStore(t)
	whole := save(t, path, chain)
	for at := range whole {
		flipped := slices.Clone(whole)
		flipped[at] ^= 0x10
		for _, damaged := range [][]byte{whole[:at], flipped} {
			require.NoError(t, os.WriteFile(path, damaged, 0o600))
			store, err := headers.OpenStore(path, headers.Regtest.Genesis())
			require.NoError(t, err)
			kept, _ := chain.Ref(uint32(max((at-headers.PreambleSize)/headers.RecordSize-1, 0)))
			require.Equal(t, kept, store.Chain().Tip(), "byte %d", at)
			require.NoError(t, store.Close())
		}
		if at%50 == 0 {
			require.Equal(t, whole, save(t, path, chain))
		}
	}
}

// A crash during a reorg can leave new records followed by old ones.
func TestRecordsOfTwoForksDoNotMix(t *testing.T) {
	miner := testkit.NewMiner().Grow(10)
	fork := miner.Fork(4).Grow(7).Chain(t)
	cut := headers.PreambleSize + 8*headers.RecordSize
	mixed := slices.Concat(save(t, tempStore(t), fork)[:cut], save(t, tempStore(t), miner.Chain(t))[cut:])
	chain, err := headers.ReadLog(bytes.NewReader(mixed), headers.Regtest)
	require.NoError(t, err)
	want, _ := fork.Ref(7)
	require.Equal(t, want, chain.Tip())
}

func TestSecondWriterIsToldWhoHoldsTheStore(t *testing.T) {
	path := tempStore(t)
	_, err := headers.ReadStore(path, headers.Regtest)
	require.ErrorIs(t, err, fs.ErrNotExist)
	first, err := headers.OpenStore(path, headers.Regtest.Genesis())
	require.NoError(t, err)
	_, err = headers.OpenStore(path, headers.Regtest.Genesis())
	require.ErrorIs(t, err, headers.ErrLocked)
	require.ErrorContains(t, err, fmt.Sprintf("pid %d", os.Getpid()))
	_, err = headers.ReadStore(path, headers.Regtest)
	require.NoError(t, err)
	require.NoError(t, first.Close())
	save(t, path)
}

func TestStoreOfANewerVersionIsLeftAlone(t *testing.T) {
	path := tempStore(t)
	data := save(t, path)
	data[8] = 2
	body := data[:headers.PreambleSize-4]
	binary.LittleEndian.PutUint32(data[len(body):], crc32.Checksum(body, crc32.MakeTable(crc32.Castagnoli)))
	require.NoError(t, os.WriteFile(path, data, 0o600))
	_, err := headers.OpenStore(path, headers.Regtest.Genesis())
	require.ErrorIs(t, err, headers.ErrNewerStore)
	after, err := os.ReadFile(path)
	require.NoError(t, err)
	require.Equal(t, data, after)
}

func TestStoreKeepsItsStartsChainWork(t *testing.T) {
	header := testkit.NewMiner().Grow(3).Range(3, 3)[0]
	path := tempStore(t)
	for _, step := range []struct{ given, want *big.Int }{
		{nil, nil},
		{big.NewInt(8), big.NewInt(8)},
		{nil, big.NewInt(8)},
	} {
		start, err := headers.NewChain(headers.Regtest, 3, header, step.given)
		require.NoError(t, err)
		store, err := headers.OpenStore(path, start)
		require.NoError(t, err)
		require.Equal(t, step.want, store.Chain().ChainWork(3))
		_, err = store.Offer(headers.Regtest.Genesis())
		require.ErrorContains(t, err, "does not fit")
		require.NoError(t, store.Close())
	}
}

func FuzzReadLog(f *testing.F) {
	chain := testkit.NewMiner().Grow(3).Chain(f)
	f.Add(save(f, tempStore(f), chain))
	f.Fuzz(func(t *testing.T, data []byte) {
		read, err := headers.ReadLog(bytes.NewReader(data), headers.Regtest)
		if err != nil {
			return
		}
		// The chain is exactly the records whose running checksum holds.
		var (
			want []headers.Header
			sum  uint32
		)
		for rest := data[headers.PreambleSize:]; len(rest) >= headers.RecordSize; rest = rest[headers.RecordSize:] {
			sum = crc32.Update(sum, crc32.MakeTable(crc32.Castagnoli), rest[:headers.Size])
			if sum != binary.LittleEndian.Uint32(rest[headers.Size:]) {
				break
			}
			want = append(want, headers.Header(rest))
		}
		require.Equal(t, want, read.Range(0, read.Tip().Height))
		require.Equal(t, want[len(want)-1].Hash(), read.Tip().Hash)
	})
}
