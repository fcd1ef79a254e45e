// Package devchain runs go-ethereum in this process, for the demo and for
// tests. It opens no socket and writes no file.
package devchain

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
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
	"github.com/cairn-spv/cairn/internal/evm/tx"
)

// blockGasLimit is Creditcoin's.
const blockGasLimit = 75_000_000

// Chain is an EVM chain under Cancun rules, which are Creditcoin's. It mines
// a block for each transaction as that arrives.
type Chain struct {
	Client *rpc.Client

	node    *node.Node
	backend *eth.Ethereum
	beacon  *catalyst.SimulatedBeacon
	apis    []gethrpc.API
	mining  sync.Mutex
}

// Start starts a chain on which the given accounts are rich.
func Start(ctx context.Context, funded ...common.Address) (_ *Chain, err error) {
	rules := *params.AllDevChainProtocolChanges
	rules.PragueTime, rules.OsakaTime, rules.BogotaTime = nil, nil, nil
	config := ethconfig.Defaults
	config.Genesis = &core.Genesis{Config: &rules, GasLimit: blockGasLimit, Alloc: core.SystemContractAllocs()}
	for _, account := range funded {
		config.Genesis.Alloc[account] = types.Account{Balance: new(big.Int).Mul(big.NewInt(1e6), big.NewInt(params.Ether))}
	}
	config.SyncMode, config.TxPool.NoLocals, config.LogNoHistory = ethconfig.FullSync, true, true
	config.Miner.GasCeil, config.TrieCleanCache, config.SnapshotCache = blockGasLimit, 16, 16

	c := &Chain{}
	if c.node, err = node.New(&node.Config{P2P: p2p.Config{NoDiscovery: true, NoDial: true}}); err != nil {
		return nil, fmt.Errorf("start the in-process EVM: %w", err)
	}
	if err := c.start(ctx, &config); err != nil {
		return nil, errors.Join(fmt.Errorf("start the in-process EVM: %w", err), c.node.Close())
	}
	return c, nil
}

func (c *Chain) start(ctx context.Context, config *ethconfig.Config) (err error) {
	if c.backend, err = eth.New(c.node, config); err != nil {
		return err
	}
	c.apis = []gethrpc.API{
		{Namespace: "eth", Service: filters.NewFilterAPI(filters.NewFilterSystem(c.backend.APIBackend, filters.Config{}))},
		{Namespace: "eth", Service: autoMiner{c}},
	}
	c.node.RegisterAPIs(c.apis)
	if err := c.node.Start(); err != nil {
		return err
	}
	if c.beacon, err = catalyst.NewSimulatedBeacon(0, common.Address{}, c.backend); err != nil {
		return err
	}
	c.beacon.Commit() // receipts are not served before the first block is indexed
	c.Client, err = rpc.NewClient(ctx, c.node.Attach(), "in-process")
	return err
}

// autoMiner replaces eth_sendRawTransaction.
type autoMiner struct{ chain *Chain }

// SendRawTransaction returns once the transaction's block is mined.
func (a autoMiner) SendRawTransaction(ctx context.Context, raw hexutil.Bytes) (common.Hash, error) {
	var tx types.Transaction
	if err := tx.UnmarshalBinary(raw); err != nil {
		return common.Hash{}, err
	}
	a.chain.mining.Lock()
	defer a.chain.mining.Unlock()
	if err := a.chain.backend.APIBackend.SendTx(ctx, &tx); err != nil {
		return common.Hash{}, err
	}
	a.chain.beacon.Commit()
	return tx.Hash(), nil
}

// wallet is an account that signs whatever it is asked to, as those of development nodes do.
type wallet struct{ sender *tx.Sender }

// Accounts serves eth_accounts.
func (w wallet) Accounts() []common.Address { return []common.Address{w.sender.Key.Address()} }

// RequestAccounts serves eth_requestAccounts.
func (w wallet) RequestAccounts() []common.Address { return w.Accounts() }

// SendTransaction serves eth_sendTransaction.
func (w wallet) SendTransaction(ctx context.Context, msg rpc.Message) (common.Hash, error) {
	receipt, err := w.sender.Mine(ctx, msg)
	if err != nil {
		return common.Hash{}, err
	}
	return receipt.TxHash, nil
}

// RPC returns a JSON-RPC handler with an unlocked account. It leaves out the
// node's admin and debug methods, which can write files.
func (c *Chain) RPC(unlocked *tx.Sender) (*gethrpc.Server, error) {
	server := gethrpc.NewServer()
	for _, api := range slices.Concat(c.backend.APIs(), c.apis, []gethrpc.API{{Namespace: "eth", Service: wallet{unlocked}}}) {
		if api.Namespace == "eth" || api.Namespace == "net" {
			if err := server.RegisterName(api.Namespace, api.Service); err != nil {
				return nil, err
			}
		}
	}
	return server, nil
}

// Head returns the number of the latest block, without the cost of a request.
func (c *Chain) Head(context.Context) (uint64, error) {
	return c.backend.BlockChain().CurrentBlock().Number.Uint64(), nil
}

// Close stops the chain.
func (c *Chain) Close() error {
	c.Client.Close()
	return errors.Join(c.beacon.Stop(), c.node.Close())
}
