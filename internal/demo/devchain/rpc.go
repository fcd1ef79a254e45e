package devchain

import (
	"context"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	gethrpc "github.com/ethereum/go-ethereum/rpc"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
)

// RPC returns the JSON-RPC handler that the demo opens to its visitors, with an
// unlocked account. It leaves out the node's admin and debug methods, which can
// write files, and gives no control over mining or the clock.
func (c *Chain) RPC(unlocked *tx.Sender) (*gethrpc.Server, error) {
	server, err := c.Server("eth", "net")
	if err != nil {
		return nil, err
	}
	if err := server.RegisterName("eth", wallet{unlocked}); err != nil {
		return nil, err
	}
	return server, nil
}

// Server returns a new JSON-RPC handler with the node's methods in the given namespaces.
func (c *Chain) Server(namespaces ...string) (*gethrpc.Server, error) {
	server := gethrpc.NewServer()
	for _, api := range slices.Concat(c.backend.APIs(), c.extraAPIs) {
		if !slices.Contains(namespaces, api.Namespace) {
			continue
		}
		if err := server.RegisterName(api.Namespace, api.Service); err != nil {
			return nil, err
		}
	}
	return server, nil
}

// autoMiner replaces eth_sendRawTransaction.
type autoMiner struct{ chain *Chain }

// SendRawTransaction returns once the transaction's block is mined, unless automine is off.
func (a autoMiner) SendRawTransaction(ctx context.Context, raw hexutil.Bytes) (common.Hash, error) {
	var transaction types.Transaction
	if err := transaction.UnmarshalBinary(raw); err != nil {
		return common.Hash{}, err
	}
	if err := a.chain.submit(ctx, &transaction); err != nil {
		return common.Hash{}, err
	}
	return transaction.Hash(), nil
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
