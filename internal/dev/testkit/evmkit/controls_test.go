package evmkit_test

import (
	"maps"
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"
	gethrpc "github.com/ethereum/go-ethereum/rpc"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/demo/devchain"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
)

func latestBlock(t *testing.T, chain evmkit.Chain) (block struct{ Number, Timestamp hexutil.Uint64 }) {
	chain.RPC(t, &block, "eth_getBlockByNumber", "latest", false)
	return block
}

// minedCount returns how many of key 0's transactions are mined.
func minedCount(t *testing.T, chain evmkit.Chain) uint64 {
	var count hexutil.Uint64
	chain.RPC(t, &count, "eth_getTransactionCount", evmkit.Key(0).Address(), "latest")
	return uint64(count)
}

// broadcast sends key 0's next transaction, and does not wait for it to be mined.
func broadcast(t *testing.T, chain evmkit.Chain) {
	signer := types.LatestSignerForChainID(new(big.Int).SetUint64(chain.Client.ChainID()))
	transaction, err := types.SignNewTx(crypto.ToECDSAUnsafe(evmkit.Secret(0)), signer, &types.LegacyTx{
		Nonce:    minedCount(t, chain),
		To:       &common.Address{0xaa},
		Gas:      params.TxGas,
		GasPrice: big.NewInt(5 * params.GWei),
	})
	require.NoError(t, err)
	raw, err := transaction.MarshalBinary()
	require.NoError(t, err)
	chain.RPC(t, nil, "eth_sendRawTransaction", hexutil.Bytes(raw))
}

// The in-process controls imitate anvil's, so the same test runs on both.
func TestControls(t *testing.T) {
	evmkit.OnEachChain(t, func(t *testing.T, chain evmkit.Chain) {
		const hour = 3600
		chain.RPC(t, nil, "evm_mine")
		start := latestBlock(t, chain)
		var snapshot string
		chain.RPC(t, &snapshot, "evm_snapshot")

		chain.RPC(t, nil, "anvil_mine", 40)
		require.Equal(t, start.Number+40, latestBlock(t, chain).Number)
		chain.Send(t, 0, rpc.To(common.Address{0xaa}, nil))
		chain.Wait(t, time.Hour)
		require.GreaterOrEqual(t, latestBlock(t, chain).Timestamp, start.Timestamp+hour)

		// A revert undoes the blocks, the transaction and the hour.
		chain.RPC(t, nil, "evm_revert", snapshot)
		chain.RPC(t, nil, "evm_mine")
		require.Equal(t, start.Number+1, latestBlock(t, chain).Number)
		require.Less(t, latestBlock(t, chain).Timestamp, start.Timestamp+hour)
		require.Zero(t, minedCount(t, chain))

		// Without automine, a transaction waits until it is dropped or mined.
		chain.RPC(t, nil, "evm_setAutomine", false)
		broadcast(t, chain)
		chain.RPC(t, nil, "anvil_dropAllTransactions")
		chain.RPC(t, nil, "evm_mine")
		require.Zero(t, minedCount(t, chain))
		broadcast(t, chain)
		chain.RPC(t, nil, "evm_mine")
		require.EqualValues(t, 1, minedCount(t, chain))

		broadcast(t, chain)
		chain.RPC(t, nil, "evm_setIntervalMining", 1)
		testkit.Await(t, "the interval to pass", func() bool { return minedCount(t, chain) == 2 })
	})
}

func TestTheDemosEndpointHasNoControls(t *testing.T) {
	t.Parallel()
	chain, err := devchain.Start(t.Context())
	require.NoError(t, err)
	defer chain.Close()
	server, err := chain.RPC(&tx.Sender{Client: chain.Client, Key: evmkit.Key(0)})
	require.NoError(t, err)
	defer server.Stop()
	client := gethrpc.DialInProc(server)
	defer client.Close()

	namespaces, err := client.SupportedModules()
	require.NoError(t, err)
	require.ElementsMatch(t, []string{"eth", "net", "rpc"}, slices.Collect(maps.Keys(namespaces)))
}
