// Package merkle builds and checks branches of Bitcoin's transaction tree, and
// paths in the [History] of block hashes that attestors sign.
//
// Bitcoin's tree is ambiguous in three ways, and each is refused here. Repeating a
// block's last transactions keeps its root ([ErrMutated]). The last node of an
// odd level has a twin that is in no block, and an index has more bits than a
// branch has levels ([ErrPosition]). A 64-byte transaction looks like a pair
// of nodes ([ErrAmbiguous]).
package merkle

import (
	"crypto/sha256"
	"errors"
	"math/bits"
	"slices"
	"sync/atomic"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/internal/bitcoin/parallel"
)

// Errors of [NewTree].
var (
	ErrEmpty   = errors.New("a block has at least one transaction")
	ErrMutated = errors.New("the block repeats its last transactions to keep its Merkle root")
)

// subtreeLevels is the height of the subtrees that are built in parallel.
const subtreeLevels = 7

// Tree holds every node of one block's tree, so that a branch costs no
// hashing. It is immutable and safe for concurrent use.
type Tree struct {
	levels [][]chainhash.Hash // the txids first, the root last
}

// NewTree builds the tree over a block's txids. It keeps the slice.
func NewTree(txids []chainhash.Hash) (*Tree, error) {
	if len(txids) == 0 {
		return nil, ErrEmpty
	}
	depth := bits.Len(uint(len(txids) - 1))
	t := &Tree{levels: make([][]chainhash.Hash, 0, depth+1)}
	t.levels = append(t.levels, txids)
	// All inner levels share one allocation. Rounding up adds at most a node to each.
	inner := make([]chainhash.Hash, len(txids)+depth)
	for width := len(txids); width > 1; {
		width = (width + 1) / 2
		t.levels = append(t.levels, inner[:width])
		inner = inner[width:]
	}

	var mutated atomic.Bool
	// fill computes the ancestors, up to level high, of nodes [from, to) of level low.
	fill := func(low, high, from, to int) {
		for level := low; level < high; level++ {
			if !t.fillAbove(level, from, to) {
				mutated.Store(true)
			}
			from, to = from/2, (to+1)/2
		}
	}
	// The subtrees at the bottom are independent. The few levels above them are not worth sharing out.
	split := min(subtreeLevels, depth)
	parallel.Ranges(len(txids), 1<<subtreeLevels, func(from, to int) { fill(0, split, from, to) })
	fill(split, depth, 0, len(t.levels[split]))
	if mutated.Load() {
		return nil, ErrMutated
	}
	return t, nil
}

// fillAbove computes the parents of nodes [from, to) of a level. It reports
// false if two real siblings are equal.
func (t *Tree) fillAbove(level, from, to int) (distinct bool) {
	nodes, parents := t.levels[level], t.levels[level+1]
	distinct = true
	for i := from; i < to; i += 2 {
		right := min(i+1, len(nodes)-1)
		if right != i && nodes[i] == nodes[right] {
			distinct = false
		}
		pair := join(&nodes[i], &nodes[right])
		parents[i/2] = pair.hash()
	}
	return distinct
}

// pair is the preimage of an inner node.
type pair [2 * chainhash.HashSize]byte

func join(left, right *chainhash.Hash) (p pair) {
	copy(p[:], left[:])
	copy(p[chainhash.HashSize:], right[:])
	return p
}

func (p *pair) hash() chainhash.Hash {
	once := sha256.Sum256(p[:])
	return sha256.Sum256(once[:])
}

// Root returns the root, as a block header holds it.
func (t *Tree) Root() chainhash.Hash { return t.levels[len(t.levels)-1][0] }

// TxID returns the leaf at a position.
func (t *Tree) TxID(index int) chainhash.Hash { return t.levels[0][index] }

// Index returns the position of a txid, or -1.
func (t *Tree) Index(txid chainhash.Hash) int { return slices.Index(t.levels[0], txid) }

// Branch returns the siblings of the leaf at index, from the bottom up. It is
// empty for a block of one transaction. It panics if there is no such leaf.
func (t *Tree) Branch(index int) []chainhash.Hash {
	_ = t.levels[0][index] // without this bounds check, a wrong index gets the last leaf's branch
	branch := make([]chainhash.Hash, len(t.levels)-1)
	for level := range branch {
		nodes := t.levels[level]
		branch[level] = nodes[min(index^1, len(nodes)-1)]
		index /= 2
	}
	return branch
}
