package devchain

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/core/types"
)

// submit adds a transaction to the pool, and mines it unless automine is off.
func (c *Chain) submit(ctx context.Context, tx *types.Transaction) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	if err := c.backend.APIBackend.SendTx(ctx, tx); err != nil {
		return err
	}
	if c.automine {
		c.beacon.Commit()
		return nil
	}
	// The pool files a transaction in the background, and the sender may ask for it at once.
	return c.backend.TxPool().Sync()
}

// SetAutomine says whether a transaction is mined as it arrives, or waits in the pool for [Chain.Mine].
func (c *Chain) SetAutomine(on bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.automine = on
}

// Mine adds blocks, with whatever waits in the pool.
func (c *Chain) Mine(blocks int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	for range blocks {
		c.beacon.Commit()
	}
}

// AdvanceTime adds an empty block that is later than its parent by d. It fails if a transaction waits in the pool.
func (c *Chain) AdvanceTime(d time.Duration) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	// The pool forgets mined transactions in the background. Until then they count as waiting.
	if err := c.backend.TxPool().Sync(); err != nil {
		return err
	}
	return c.beacon.AdjustTime(d)
}

// DropPool forgets the transactions that wait to be mined.
func (c *Chain) DropPool() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.backend.TxPool().Clear()
}

// Rewind makes an earlier block the head, and forgets the later blocks, their
// transactions and their times. The node keeps the state of the last 128 blocks only.
func (c *Chain) Rewind(number uint64) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	blocks := c.backend.BlockChain()
	header := blocks.GetHeaderByNumber(number)
	if header == nil || !blocks.HasState(header.Root) {
		return fmt.Errorf("rewind to block %d: the chain does not hold its state", number)
	}
	if err := blocks.SetHead(number); err != nil {
		return err
	}
	c.backend.TxPool().Clear()

	// A beacon remembers the time of the last block that it made, so only a new one turns the clock back.
	beacon, err := c.newBeacon()
	if err != nil {
		return err
	}
	old := c.beacon
	c.beacon = beacon
	return old.Stop()
}
