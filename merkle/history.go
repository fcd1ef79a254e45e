package merkle

import (
	"encoding/binary"
	"errors"
	"math/bits"
	"slices"
	"sync"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

// ErrHistory means that a path does not put a block into a history.
var ErrHistory = errors.New("the path does not lead from this block, at this height, to the history's root")

// minCachedSize is the smallest perfect subtree whose root is cached. Smaller ones
// are hashed again for each path, which keeps a million blocks in about 3 MB.
const minCachedSize = 64

// BlockHashes gives the hash of the block at a height, on one chain.
type BlockHashes func(height uint32) chainhash.Hash

// History is a Merkle mountain range over all block hashes from a first height
// on. The blocks fill perfect trees of falling size, and the root joins those
// from the right. It is safe for concurrent use, and for use with rival chains.
type History struct {
	first uint32

	mu sync.RWMutex
	// cache holds the roots of perfect subtrees. A block's hash commits to all
	// blocks before it, so an entry is right for every chain that has its key.
	cache map[subtree]common.Hash
}

// subtree identifies a perfect subtree by its number of blocks and its last block.
type subtree struct {
	size uint32
	last chainhash.Hash
}

// NewHistory returns the history that begins at a height.
func NewHistory(first uint32) *History {
	return &History{first: first, cache: map[subtree]common.Hash{}}
}

// First returns the height of the first block.
func (h *History) First() uint32 { return h.first }

// HistoryLeaf returns a block's leaf. The leaf includes the height, so a path
// cannot place the block at another, and a tag that no inner node has.
func HistoryLeaf(height uint32, block chainhash.Hash) common.Hash {
	var number common.Hash
	binary.BigEndian.PutUint32(number[common.HashLength-4:], height)
	return taggedHash(leafTag, number, common.Hash(block))
}

// The first byte of what is hashed tells a leaf from an inner node.
const (
	leafTag = 0
	nodeTag = 1
)

func historyNode(left, right common.Hash) common.Hash { return taggedHash(nodeTag, left, right) }

func taggedHash(tag byte, a, b common.Hash) common.Hash {
	data := [1 + 2*common.HashLength]byte{tag}
	copy(data[1:], a[:])
	copy(data[1+common.HashLength:], b[:])
	return crypto.Keccak256Hash(data[:])
}

// leftSize returns the size of the left part of n blocks: the largest power of two below n.
func leftSize(n uint32) uint32 { return 1 << (bits.Len32(n-1) - 1) }

// root returns the root over n blocks from a height on.
func (h *History) root(blocks BlockHashes, from, n uint32) common.Hash {
	if n == 1 {
		return HistoryLeaf(from, blocks(from))
	}
	var key subtree
	cacheable := n >= minCachedSize && n&(n-1) == 0
	if cacheable {
		key = subtree{n, blocks(from + n - 1)}
		h.mu.RLock()
		root, known := h.cache[key]
		h.mu.RUnlock()
		if known {
			return root
		}
	}
	left := leftSize(n)
	root := historyNode(h.root(blocks, from, left), h.root(blocks, from+left, n-left))
	if cacheable {
		h.mu.Lock()
		defer h.mu.Unlock()
		h.cache[key] = root
	}
	return root
}

// Root returns the root of the history up to and including last, which must not be below its first block.
func (h *History) Root(blocks BlockHashes, last uint32) common.Hash {
	return h.root(blocks, h.first, last-h.first+1)
}

// Peaks returns the roots of the perfect trees of the history up to last, the largest first.
func (h *History) Peaks(blocks BlockHashes, last uint32) (peaks []common.Hash) {
	for from := h.first; from <= last; {
		size := uint32(1) << (bits.Len32(last-from+1) - 1)
		peaks = append(peaks, h.root(blocks, from, size))
		from += size
	}
	return peaks
}

// Path returns the siblings of a block's leaf in the history up to last, from the bottom up.
func (h *History) Path(blocks BlockHashes, height, last uint32) []common.Hash {
	var path []common.Hash
	// Descend from the root. The n blocks that begin at from always include the leaf.
	from, n := h.first, last-h.first+1
	for n > 1 {
		left := leftSize(n)
		if height < from+left {
			path = append(path, h.root(blocks, from+left, n-left))
			n = left
		} else {
			path = append(path, h.root(blocks, from, left))
			from += left
			n -= left
		}
	}
	slices.Reverse(path)
	return path
}

// VerifyHistory checks that a path puts a block at a height in a history, which
// runs from first to last and has the given root.
func VerifyHistory(root common.Hash, first, last, height uint32, block chainhash.Hash, path []common.Hash) error {
	if height < first || height > last {
		return ErrHistory
	}
	node := HistoryLeaf(height, block)
	// Each round climbs a level. A node that is the last of its level, and a left one, has no sibling.
	for index, end := height-first, last-first; end != 0; index, end = index>>1, end>>1 {
		switch {
		case index == end && index&1 == 0:
			continue
		case len(path) == 0:
			return ErrHistory
		case index&1 == 0:
			node = historyNode(node, path[0])
		default:
			node = historyNode(path[0], node)
		}
		path = path[1:]
	}
	if len(path) != 0 || node != root {
		return ErrHistory
	}
	return nil
}
