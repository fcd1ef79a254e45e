package merkle_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/merkle"
)

func madeUp(height uint32) chainhash.Hash { return chainhash.HashH(fmt.Append(nil, height)) }

// The oracle is a mountain range as the textbook builds it: append, merge equal peaks, bag from the right.
func TestHistoryIsAMountainRangeAndEveryPathIsExact(t *testing.T) {
	const first = 1000
	history := merkle.NewHistory(first)
	var peaks []common.Hash
	join := func(a, b common.Hash) common.Hash { return crypto.Keccak256Hash([]byte{1}, a[:], b[:]) }
	for last := uint32(first); last < first+140; last++ {
		peaks = append(peaks, merkle.HistoryLeaf(last, madeUp(last)))
		for count := last - first + 1; count%2 == 0; count /= 2 {
			peaks = append(peaks[:len(peaks)-2], join(peaks[len(peaks)-2], peaks[len(peaks)-1]))
		}
		root := peaks[len(peaks)-1]
		for _, peak := range slices.Backward(peaks[:len(peaks)-1]) {
			root = join(peak, root)
		}
		require.Equal(t, peaks, history.Peaks(madeUp, last))
		require.Equal(t, root, history.Root(madeUp, last))
		for height := uint32(first); height <= last; height++ {
			path := history.Path(madeUp, height, last)
			require.NoError(t, merkle.VerifyHistory(root, first, last, height, madeUp(height), path))
			shifted := merkle.VerifyHistory(root, first+1, last+1, height+1, madeUp(height), path)
			require.Error(t, shifted, "the same place at another height")
			require.Error(t, merkle.VerifyHistory(root, first, last, height, madeUp(height), append(path, root)))
			require.Error(t, merkle.VerifyHistory(root, first, last, height, madeUp(0), path))
		}
	}
}

func TestHistoryServesRivalChains(t *testing.T) {
	fork := func(height uint32) chainhash.Hash {
		if height < 100 {
			return madeUp(height)
		}
		return madeUp(height + 5000)
	}
	used := merkle.NewHistory(0)
	require.NotEqual(t, used.Root(madeUp, 500), used.Root(fork, 500))
	require.Equal(t, merkle.NewHistory(0).Root(fork, 500), used.Root(fork, 500))
}

func ExampleHistory() {
	history := merkle.NewHistory(0)
	root := history.Root(madeUp, 999)
	path := history.Path(madeUp, 123, 999)
	fmt.Println(len(path), merkle.VerifyHistory(root, 0, 999, 123, madeUp(123), path))
	// Output: 10 <nil>
}
