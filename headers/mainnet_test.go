package headers_test

import (
	"context"
	"encoding/binary"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// sharedChains replays every shared archive.
func sharedChains(t *testing.T) map[string]*headers.Chain {
	t.Helper()
	dirs, err := filepath.Glob(filepath.Join(testkit.Shared(t, "."), "*net*-*"))
	require.NoError(t, err)
	chains := map[string]*headers.Chain{}
	for _, dir := range dirs {
		name, _, _ := strings.Cut(filepath.Base(dir), "-")
		network, err := headers.NetworkNamed(name)
		require.NoError(t, err)
		archive, chain := testkit.Replay(t, network, os.DirFS(dir))
		_, last := archive.Span()
		require.Equal(t, last, chain.Tip().Height, dir)
		chains[filepath.Base(dir)] = chain
	}
	return chains
}

func TestEveryArchiveSyncsToItsTip(t *testing.T) {
	chains := sharedChains(t)
	require.GreaterOrEqual(t, len(chains), 11)
	early := chains["mainnet-0"]
	require.Equal(t, "7e007e007e0", early.ChainWork(2015).Text(16), "2016 blocks of 0x100010001 each")
	require.Nil(t, chains["mainnet-150000"].ChainWork(150001))
}

func TestAllRealRetargetsAreReproduced(t *testing.T) {
	at := map[uint32]*headers.Header{}
	for _, row := range testkit.HeaderTable(t, "retarget-boundaries.csv") {
		at[row.Height] = &row.Header
	}
	count := 0
	for height, next := range at {
		if height%headers.EpochLength == 0 && height > 0 {
			first, last := at[height-headers.EpochLength], at[height-1]
			got := headers.Mainnet.Retarget(last.Bits(), first.Time(), last.Time())
			require.Equal(t, next.Bits(), got, "height %d", height)
			count++
		}
	}
	require.Equal(t, 413, count)
	require.Equal(t, 1_022_578, int(at[32255].Time()-at[30240].Time()), "the example on Retarget")
}

func TestRealStaleBlocksAreFollowedThenReorgedAway(t *testing.T) {
	stale := testkit.HeaderTable(t, "stale/headers.csv")
	followed := 0
	for name, main := range sharedChains(t) {
		for _, row := range stale {
			parent, ok := main.Ref(row.Height - 1)
			if !ok || parent.Hash != row.Header.Parent() || row.Height >= main.Tip().Height {
				continue
			}
			before, err := main.Extend(main.Range(parent.Height, parent.Height), fixedNow())
			require.NoError(t, err)
			store := headers.NewStore(before)
			offer := func(list ...headers.Header) {
				chain, err := store.Chain().Extend(list, fixedNow())
				require.NoError(t, err, "%s at %d", name, row.Height)
				_, err = store.Offer(chain)
				require.NoError(t, err)
			}
			offer(row.Header)
			require.Equal(t, row.Header.Hash(), store.Chain().Tip().Hash)
			offer(main.Range(row.Height, row.Height)...)
			require.Equal(t, row.Header.Hash(), store.Chain().Tip().Hash, "first seen wins a tie")
			offer(main.Range(row.Height, row.Height+1)...)
			require.True(t, main.Contains(store.Chain().Tip()))
			require.Equal(t, row.Height+1, store.Chain().Tip().Height)
			followed++
		}
	}
	t.Logf("%d stale headers fork off an archive", followed)
	require.Greater(t, followed, 10)
}

func TestModernMainnetHeadersAreRefusedWhenChanged(t *testing.T) {
	_, chain := testkit.Replay(t, headers.Mainnet, fixtures.Retarget())
	for _, height := range []uint32{481700, 481824, 481900} { // 481824 is a bounded first retarget
		header, _ := chain.Header(height)
		easy, unworked := header, header
		binary.LittleEndian.PutUint32(easy[72:], 0x1d00ffff)
		unworked[79]++
		for rule, bad := range map[error]headers.Header{headers.ErrBits: easy, headers.ErrWork: unworked} {
			valid, err := chain.Extend([]headers.Header{bad}, fixedNow())
			require.ErrorIs(t, err, rule)
			require.Equal(t, height-1, valid.Tip().Height)
		}
		stamp := time.Unix(int64(header.Time()), 0)
		_, err := chain.Extend([]headers.Header{header}, stamp.Add(-2*time.Hour-time.Second))
		require.ErrorIs(t, err, headers.ErrTimeTooNew)
		_, err = chain.Extend([]headers.Header{header}, stamp.Add(-2*time.Hour))
		require.NoError(t, err)
	}
	_, err := chain.Extend(append(chain.Range(481700, 481701), chain.Range(481703, 481703)...), fixedNow())
	require.ErrorIs(t, err, headers.ErrLink)
	_, err = chain.Extend([]headers.Header{{}}, fixedNow())
	require.ErrorIs(t, err, headers.ErrNoParent)
	require.Len(t, chain.Relaxed(), 3)
}

func TestTrustedStartMustFitTheNetwork(t *testing.T) {
	_, chain := testkit.Replay(t, headers.Mainnet, fixtures.Early())
	genesis, _ := chain.Header(0)
	_, err := headers.NewChain(headers.Signet, 0, genesis, nil)
	require.ErrorContains(t, err, "is block 0 of mainnet")
	later, _ := chain.Header(5)
	_, err = headers.NewChain(headers.Mainnet, 11111, later, nil)
	require.ErrorIs(t, err, headers.ErrWrongChain)
	_, err = headers.NewChain(headers.Mainnet, 300_000, later, nil)
	require.ErrorIs(t, err, headers.ErrVersion)
	_, err = headers.NewChain(headers.Regtest, 5, later, nil)
	require.ErrorContains(t, err, "another network")
	_, err = headers.NewChain(headers.Mainnet, 1, testkit.NewMiner().Grow(1).Range(1, 1)[0], nil)
	require.ErrorIs(t, err, headers.ErrWork)
}

// Testnet4's archive has minimum-difficulty blocks on both sides of a retarget.
func TestTestnet4NeedsBIP94(t *testing.T) {
	dir := os.DirFS(testkit.Shared(t, "testnet4-40320"))
	archive, chain := testkit.Replay(t, headers.Testnet4, dir)
	last, _ := chain.Header(42335)
	require.Equal(t, uint32(0x1d00ffff), last.Bits())

	start, err := archive.Start(headers.Testnet3)
	require.NoError(t, err)
	valid, err := start.Extend(chain.Range(40321, 42346), fixedNow())
	require.ErrorIs(t, err, headers.ErrBits)
	require.Equal(t, uint32(42335), valid.Tip().Height)

	for _, from := range []uint32{40321, 41000, 42335} {
		header, _ := chain.Header(from)
		mid, err := headers.NewChain(headers.Testnet4, from, header, nil)
		require.NoError(t, err)
		_, err = mid.Extend(chain.Range(from+1, 42346), fixedNow())
		require.NoError(t, err, "from %d", from)
	}
}

func Example() {
	archive, _ := headers.OpenArchive(fixtures.Retarget())
	start, _ := archive.Start(headers.Mainnet)
	chain, err := headers.Sync(context.Background(), start, archive)
	if err != nil {
		panic(err)
	}
	for _, height := range []uint32{481823, 481824} {
		epoch, _ := chain.Epoch(headers.EpochOf(height))
		fmt.Printf("epoch %d from %d: bits %#x, %d blocks left\n",
			epoch.Index, epoch.FirstHeight, epoch.Bits, epoch.BlocksLeft)
	}
	// Output:
	// epoch 238 from 479808: bits 0x180130e0, 0 blocks left
	// epoch 239 from 481824: bits 0x18013ce9, 1860 blocks left
}
