package merkle_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/txparse"
)

// sample returns n transactions, their txids and btcd's root over them.
func sample(n int) (raw [][]byte, txids []chainhash.Hash, root chainhash.Hash) {
	miner := testkit.NewMiner()
	var txs []*btcutil.Tx
	for i := range n {
		tx := miner.Pay(testkit.P2WPKH(testkit.KeyHash(i), 1))
		raw = append(raw, testkit.Bytes(tx))
		txids = append(txids, tx.TxHash())
		txs = append(txs, btcutil.NewTx(tx))
	}
	return raw, txids, blockchain.CalcMerkleRoot(txs, false)
}

func TestEveryPositionVerifiesAndNoOther(t *testing.T) {
	for _, n := range []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 127, 128, 129, 257, 385} {
		raw, txids, root := sample(n)
		tree, err := merkle.NewTree(txids)
		require.NoError(t, err)
		require.Equal(t, root, tree.Root())
		require.Equal(t, -1, tree.Index(chainhash.Hash{}))
		for i := range n {
			require.Equal(t, i, tree.Index(txids[i]))
			branch := tree.Branch(i)
			require.Equal(t, n == 1, len(branch) == 0)
			require.NoError(t, merkle.Verify(root, raw[i], uint64(i), branch))
			require.ErrorIs(t, merkle.Verify(root, raw[i], uint64(i+1<<len(branch)), branch), merkle.ErrPosition)
			if n > 17 {
				continue // trying every other position takes quadratic time
			}
			// The positions include those of the copies that pad odd levels.
			for other := range 1 << len(branch) {
				require.Equal(t, other == i, merkle.Verify(root, raw[i], uint64(other), branch) == nil)
			}
		}
	}
}

func TestRepeatedLastTransactionsAreRefused(t *testing.T) {
	for n, repeated := range map[int]int{3: 1, 5: 1, 6: 2, 12: 4, 384: 128} {
		_, txids, _ := sample(n)
		_, err := merkle.NewTree(append(txids, txids[n-repeated:]...))
		require.ErrorIs(t, err, merkle.ErrMutated)
	}
	_, err := merkle.NewTree(nil)
	require.ErrorIs(t, err, merkle.ErrEmpty)
}

func TestInnerNodeIsNoTransaction(t *testing.T) {
	_, txids, root := sample(4)
	tree, err := merkle.NewTree(txids)
	require.NoError(t, err)
	innerNode := slices.Concat(txids[0][:], txids[1][:])
	require.ErrorIs(t, merkle.Verify(root, innerNode, 0, tree.Branch(0)[1:]), merkle.ErrAmbiguous)
}

// The shortcut that spots a 64-byte transaction must agree with the parser.
func TestPairsThatParseAsTransactionsAreRefused(t *testing.T) {
	random := testkit.Rand(1)
	var inner []byte
	for n := 0; ; n++ { // a leaf whose hash can be the left half of a transaction
		inner = fmt.Append(nil, n)
		if chainhash.DoubleHashH(inner)[4] == 1 {
			break
		}
	}
	left := chainhash.DoubleHashH(inner)
	parsed := 0
	for range 20_000 {
		var right chainhash.Hash
		for i := range right {
			right[i] = byte(random.IntN(6))
		}
		pair := slices.Concat(left[:], right[:])
		err := merkle.Verify(chainhash.DoubleHashH(pair), inner, 0, []chainhash.Hash{right})
		if _, malformed := txparse.ParseTx(pair); malformed == nil {
			parsed++
			require.ErrorIs(t, err, merkle.ErrAmbiguous)
		} else {
			require.NoError(t, err)
		}
	}
	require.Greater(t, parsed, 100)
}

func Example() {
	tx := []byte("a transaction without its witness")
	tree, _ := merkle.NewTree([]chainhash.Hash{{1}, {2}, chainhash.DoubleHashH(tx)})
	fmt.Println(merkle.Verify(tree.Root(), tx, 2, tree.Branch(2)))
	fmt.Println(merkle.Verify(tree.Root(), tx, 3, tree.Branch(2)))
	// Output:
	// <nil>
	// the position lies beyond the block's last transaction
}
