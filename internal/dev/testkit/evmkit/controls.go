package evmkit

import (
	"context"
	"net/http/httptest"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	gethrpc "github.com/ethereum/go-ethereum/rpc"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/demo/devchain"
)

// RPC calls a method and requires success.
//
// Besides the standard methods, both kinds of chain serve txpool_content, evm_increaseTime, evm_mine,
// evm_snapshot, evm_revert, evm_setAutomine, evm_setIntervalMining, anvil_mine and anvil_dropAllTransactions.
func (c Chain) RPC(t testing.TB, result any, method string, args ...any) {
	t.Helper()
	conn, err := gethrpc.DialContext(t.Context(), c.URL)
	require.NoError(t, err)
	defer conn.Close()
	require.NoError(t, conn.CallContext(t.Context(), result, method, args...), method)
}

// Wait moves the chain's clock on by at least d, and mines a block that shows it. It takes no real time.
func (c Chain) Wait(t testing.TB, d time.Duration) {
	t.Helper()
	c.RPC(t, nil, "evm_increaseTime", int(d.Seconds()))
	c.RPC(t, nil, "evm_mine")
}

// serve opens an in-process chain on loopback until the test ends, and returns its URL.
// The controls have anvil's method names, so that a test runs unchanged on either chain.
func serve(t testing.TB, chain *devchain.Chain) string {
	t.Helper()
	handler, err := chain.Server("eth", "net", "txpool")
	require.NoError(t, err)
	controls := &evmControls{chain: chain}
	require.NoError(t, handler.RegisterName("evm", controls))
	require.NoError(t, handler.RegisterName("anvil", anvilControls{chain}))

	server := httptest.NewServer(handler)
	t.Cleanup(func() {
		server.Close()
		handler.Stop()
		controls.mineEvery(0)
	})
	return server.URL
}

// evmControls serves the evm_ methods.
type evmControls struct {
	chain *devchain.Chain

	mu sync.Mutex
	// stopMining ends the interval miner and waits for it. It is nil while none runs.
	stopMining func()
}

// Mine serves evm_mine.
func (c *evmControls) Mine() { c.chain.Mine(1) }

// IncreaseTime serves evm_increaseTime. Unlike anvil's, it mines an empty block, and needs an empty pool.
func (c *evmControls) IncreaseTime(seconds uint32) error {
	return c.chain.AdvanceTime(time.Duration(seconds) * time.Second)
}

// Snapshot serves evm_snapshot. A snapshot's id is the number of its block.
func (c *evmControls) Snapshot(ctx context.Context) (hexutil.Uint64, error) {
	head, err := c.chain.Client.Head(ctx)
	return hexutil.Uint64(head), err
}

// Revert serves evm_revert.
func (c *evmControls) Revert(snapshot hexutil.Uint64) (bool, error) {
	err := c.chain.Rewind(uint64(snapshot))
	return err == nil, err
}

// SetAutomine serves evm_setAutomine.
func (c *evmControls) SetAutomine(on bool) {
	if on {
		c.mineEvery(0)
	}
	c.chain.SetAutomine(on)
}

// SetIntervalMining serves evm_setIntervalMining. As on anvil, it turns automine off, and 0 stops all mining.
func (c *evmControls) SetIntervalMining(seconds uint32) {
	c.chain.SetAutomine(false)
	c.mineEvery(time.Duration(seconds) * time.Second)
}

// mineEvery replaces the interval miner. An interval of 0 leaves none.
func (c *evmControls) mineEvery(interval time.Duration) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.stopMining != nil {
		c.stopMining()
		c.stopMining = nil
	}
	if interval == 0 {
		return
	}

	ctx, cancel := context.WithCancel(context.Background())
	var miner sync.WaitGroup
	miner.Go(func() {
		ticker := time.NewTicker(interval)
		defer ticker.Stop()
		for {
			select {
			case <-ticker.C:
				c.chain.Mine(1)
			case <-ctx.Done():
				return
			}
		}
	})
	c.stopMining = func() {
		cancel()
		miner.Wait()
	}
}

// anvilControls serves the anvil_ methods.
type anvilControls struct{ chain *devchain.Chain }

// Mine serves anvil_mine.
func (c anvilControls) Mine(blocks int) { c.chain.Mine(blocks) }

// DropAllTransactions serves anvil_dropAllTransactions.
func (c anvilControls) DropAllTransactions() { c.chain.DropPool() }
