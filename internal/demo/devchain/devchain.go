// Package devchain runs go-ethereum in this process, for the demo and for
// tests. It opens no socket and writes no file.
package devchain

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/eth"
	"github.com/ethereum/go-ethereum/eth/catalyst"
	"github.com/ethereum/go-ethereum/eth/ethconfig"
	"github.com/ethereum/go-ethereum/eth/filters"
	"github.com/ethereum/go-ethereum/node"
	"github.com/ethereum/go-ethereum/p2p"
	"github.com/ethereum/go-ethereum/params"
	gethrpc "github.com/ethereum/go-ethereum/rpc"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

const (
	// DefaultID is the chain id by which clients recognise a development chain.
	DefaultID = 1337

	// blockGasLimit is Creditcoin's.
	blockGasLimit = 75_000_000
	// fundedCoins is the opening balance of a funded account.
	fundedCoins = 1_000_000
	// cacheMB replaces cache sizes that are meant for Ethereum's mainnet.
	cacheMB = 16
)

// Chain is an EVM chain under Cancun rules, which are Creditcoin's. It mines
// a block for each transaction as that arrives. It is safe for concurrent use.
//
// Each block is at least a second later than its parent, so a burst of
// transactions puts the chain's clock ahead of the real one.
type Chain struct {
	// Client reaches the chain without a socket.
	Client *rpc.Client

	node    *node.Node
	backend *eth.Ethereum
	// extraAPIs add to the backend's own methods, or replace them.
	extraAPIs []gethrpc.API

	// mu is held for every change to the chain or to its pool of transactions.
	mu       sync.Mutex
	beacon   *catalyst.SimulatedBeacon
	automine bool
}

// Start starts a chain on which the given accounts are rich.
func Start(ctx context.Context, funded ...common.Address) (*Chain, error) {
	return StartWithID(ctx, DefaultID, funded...)
}

// StartWithID is [Start] with a chain id of the caller's choice.
func StartWithID(ctx context.Context, id uint64, funded ...common.Address) (*Chain, error) {
	stack, err := node.New(&node.Config{P2P: p2p.Config{NoDiscovery: true, NoDial: true}})
	if err != nil {
		return nil, fmt.Errorf("start the in-process EVM: %w", err)
	}
	c := &Chain{node: stack, automine: true}
	if err := c.start(ctx, newConfig(id, funded)); err != nil {
		return nil, errors.Join(fmt.Errorf("start the in-process EVM: %w", err), stack.Close())
	}
	return c, nil
}

func newConfig(id uint64, funded []common.Address) *ethconfig.Config {
	rules := *params.AllDevChainProtocolChanges
	rules.ChainID = new(big.Int).SetUint64(id)
	// The forks after Cancun never activate.
	rules.PragueTime, rules.OsakaTime, rules.BogotaTime = nil, nil, nil

	accounts := core.SystemContractAllocs()
	for _, account := range funded {
		balance := new(big.Int).Mul(big.NewInt(fundedCoins), big.NewInt(params.Ether))
		accounts[account] = types.Account{Balance: balance}
	}

	config := ethconfig.Defaults
	config.Genesis = &core.Genesis{Config: &rules, GasLimit: blockGasLimit, Alloc: accounts}
	config.Miner.GasCeil = blockGasLimit
	config.SyncMode = ethconfig.FullSync
	config.TxPool.NoLocals = true
	config.LogNoHistory = true
	config.TrieCleanCache = cacheMB
	config.SnapshotCache = cacheMB
	return &config
}

func (c *Chain) start(ctx context.Context, config *ethconfig.Config) (err error) {
	if c.backend, err = eth.New(c.node, config); err != nil {
		return err
	}
	logs := filters.NewFilterSystem(c.backend.APIBackend, filters.Config{})
	c.extraAPIs = []gethrpc.API{
		{Namespace: "eth", Service: filters.NewFilterAPI(logs)},
		{Namespace: "eth", Service: autoMiner{c}},
	}
	c.node.RegisterAPIs(c.extraAPIs)
	if err := c.node.Start(); err != nil {
		return err
	}

	// Creditcoin mines a transaction that offers no tip. The configuration cannot say so: it reads 0 as unset.
	c.backend.TxPool().SetGasTip(new(big.Int))
	if err := c.backend.Miner().SetGasTip(new(big.Int)); err != nil {
		return err
	}

	if c.beacon, err = c.newBeacon(); err != nil {
		return err
	}
	// The node serves no receipts until it has indexed a first block.
	c.Mine(1)
	c.Client, err = rpc.NewClient(ctx, c.node.Attach(), "in-process")
	return err
}

// newBeacon returns a block producer that mines only on demand, on top of the present head.
func (c *Chain) newBeacon() (*catalyst.SimulatedBeacon, error) {
	return catalyst.NewSimulatedBeacon(0, common.Address{}, c.backend)
}

// Close stops the chain.
func (c *Chain) Close() error {
	c.Client.Close()
	c.mu.Lock()
	defer c.mu.Unlock()
	return errors.Join(c.beacon.Stop(), c.node.Close())
}
