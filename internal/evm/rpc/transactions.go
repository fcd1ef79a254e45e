package rpc

import (
	"context"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
)

// Balance returns an account's balance in wei.
func (c *Client) Balance(ctx context.Context, account common.Address) (*big.Int, error) {
	return c.wei(ctx, "eth_getBalance", account, "latest")
}

// Nonce returns the first nonce that no mined transaction of an account has used. The pool does not count.
func (c *Client) Nonce(ctx context.Context, account common.Address) (uint64, error) {
	return c.number(ctx, "eth_getTransactionCount", account, "latest")
}

// BaseFee returns the latest block's base fee in wei, or nil on a chain without EIP-1559.
func (c *Client) BaseFee(ctx context.Context) (*big.Int, error) {
	latest, err := c.block(ctx, "latest")
	if err != nil {
		return nil, err
	}
	return latest.BaseFee.ToInt(), nil
}

// GasPrice returns the price, in wei, that the node suggests for a legacy transaction.
func (c *Client) GasPrice(ctx context.Context) (*big.Int, error) {
	return c.wei(ctx, "eth_gasPrice")
}

// Tip returns the priority fee, in wei, that the node suggests. It can be 0.
func (c *Client) Tip(ctx context.Context) (*big.Int, error) {
	return c.wei(ctx, "eth_maxPriorityFeePerGas")
}

// SendRaw hands a signed transaction to the node. After a passing failure the node may have it all the same.
func (c *Client) SendRaw(ctx context.Context, signed []byte) error {
	return c.request(ctx, nil, "eth_sendRawTransaction", hexutil.Bytes(signed))
}

// Receipt is what a node says of a mined transaction.
type Receipt struct {
	TxHash      common.Hash    `json:"transactionHash"`
	BlockNumber hexutil.Uint64 `json:"blockNumber"`
	// Status is 1 for success and 0 for failure.
	Status  hexutil.Uint64 `json:"status"`
	GasUsed hexutil.Uint64 `json:"gasUsed"`
	Logs    Events         `json:"logs"`
}

// Receipt returns a transaction's receipt, or nil if the node has not seen it mined.
func (c *Client) Receipt(ctx context.Context, hash common.Hash) (*Receipt, error) {
	var receipt *Receipt
	if err := c.request(ctx, &receipt, "eth_getTransactionReceipt", hash); err != nil {
		return nil, err
	}
	return receipt, nil
}

// CreationCode returns the data of the transaction in a block that created a contract, or nil if none there did.
func (c *Client) CreationCode(ctx context.Context, contract common.Address, block uint64) ([]byte, error) {
	var found struct {
		Transactions []struct {
			From  common.Address
			To    *common.Address
			Nonce hexutil.Uint64
			Input hexutil.Bytes
		}
	}
	if err := c.request(ctx, &found, "eth_getBlockByNumber", hexutil.Uint64(block), true); err != nil {
		return nil, err
	}
	for _, tx := range found.Transactions {
		if tx.To == nil && crypto.CreateAddress(tx.From, uint64(tx.Nonce)) == contract {
			return tx.Input, nil
		}
	}
	return nil, nil
}
