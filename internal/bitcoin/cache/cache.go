package bitcoin

import (
	"container/list"
	"sync"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/prover"
)

// DefaultCacheBytes holds about 50 full blocks.
const DefaultCacheBytes = 128 << 20

// What a parsed block takes in memory beyond its raw bytes.
const (
	// perTxBytes covers a transaction's view into the block, its txid and one Merkle node.
	perTxBytes    = 112
	perBlockBytes = 512
)

// blockCache keeps the most recently used blocks, within a memory bound. It is keyed by
// hash, so a reorg cannot make it wrong.
type blockCache struct {
	limit int

	mu     sync.Mutex
	used   int
	order  list.List // of *prover.Block, the most recently used first
	byHash map[chainhash.Hash]*list.Element
}

func newBlockCache(limit int) *blockCache {
	return &blockCache{limit: limit, byHash: map[chainhash.Hash]*list.Element{}}
}

// memorySize estimates the bytes that a parsed block keeps alive.
func memorySize(block *prover.Block) int {
	return cap(block.Raw()) + block.NumTxs()*perTxBytes + perBlockBytes
}

// get returns nil if the block is not cached.
func (c *blockCache) get(hash chainhash.Hash) *prover.Block {
	c.mu.Lock()
	defer c.mu.Unlock()
	entry := c.byHash[hash]
	if entry == nil {
		return nil
	}
	c.order.MoveToFront(entry)
	return entry.Value.(*prover.Block)
}

func (c *blockCache) put(block *prover.Block) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.byHash[block.Hash()] != nil {
		return
	}
	c.byHash[block.Hash()] = c.order.PushFront(block)
	c.used += memorySize(block)

	// A block that alone is over the limit is evicted too, after all the others.
	for c.used > c.limit {
		oldest := c.order.Remove(c.order.Back()).(*prover.Block)
		c.used -= memorySize(oldest)
		delete(c.byHash, oldest.Hash())
	}
}
