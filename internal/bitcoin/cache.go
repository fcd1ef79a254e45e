package bitcoin

import (
	"container/list"
	"sync"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/prover"
)

// DefaultCacheBytes holds about 50 full blocks.
const DefaultCacheBytes = 128 << 20

// perTxBytes is what a parsed block keeps for each transaction: its view, its txid and one tree node.
const perTxBytes = 112

// blockCache keeps the blocks used last, within a memory bound. It is keyed by
// hash, so a reorg cannot make it wrong.
type blockCache struct {
	limit int

	mu     sync.Mutex
	used   int
	order  list.List // of *prover.Block, the latest first
	byHash map[chainhash.Hash]*list.Element
}

func footprint(block *prover.Block) int { return cap(block.Raw()) + block.NumTxs()*perTxBytes + 512 }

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
	for c.used += footprint(block); c.used > c.limit; {
		oldest := c.order.Remove(c.order.Back()).(*prover.Block)
		c.used -= footprint(oldest)
		delete(c.byHash, oldest.Hash())
	}
}
