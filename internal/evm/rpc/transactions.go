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
	balance, err := stateAt[hexutil.Big](ctx, c, "latest", "eth_getBalance", account)
	if err != nil {
		return nil, err
	}
	return balance.ToInt(), nil
}

// Nonce returns the first nonce that no mined transaction of an account has used. The pool does not count.
func (c *Client) Nonce(ctx context.Context, account common.Address) (uint64, error) {
	nonce, err := stateAt[hexutil.Uint64](ctx, c, "latest", "eth_getTransactionCount", account)
	return uint64(nonce), err
}

// BaseFee returns the latest block's base fee in wei, or nil on a chain without EIP-1559.
func (c *Client) BaseFee(ctx context.Context) (*big.Int, error) {
	latest, err := c.latest(ctx)
	return latest.BaseFee.ToInt(), err
}

// GasPrice returns the price, in wei, that the node suggests for a legacy transaction.
func (c *Client) GasPrice(ctx context.Context) (*big.Int, error) {
	return c.wei(ctx, "eth_gasPrice")
}

// Tip returns the priority fee, in wei, that the node suggests. It can be 0.
func (c *Client) Tip(ctx context.Context) (*big.Int, error) {
	return c.wei(ctx, "eth_maxPriorityFeePerGas")
}

// SendRaw hands a signed transaction to a node. After a passing failure one may have it all the same.
func (c *Client) SendRaw(ctx context.Context, signed []byte) error {
	err := c.request(ctx, nil, "eth_sendRawTransaction", hexutil.Bytes(signed))
	if kind := Classify(err); kind != Refused && kind != OutOfFunds && kind != Underpriced {
		return err
	}
	// The request may have arrived twice, and this be what a node says, in words of its own, to the second.
	var held *struct{}
	if c.request(ctx, &held, "eth_getTransactionByHash", crypto.Keccak256Hash(signed)) == nil && held != nil {
		return as(AlreadyKnown, err)
	}
	return err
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

// Receipt returns a transaction's receipt, or nil if the node that answers
// has none. That does not show that the transaction is not mined.
func (c *Client) Receipt(ctx context.Context, hash common.Hash) (*Receipt, error) {
	// Some nodes give a receipt with nulls for a transaction that is in their pool.
	var found *struct {
		Receipt
		BlockNumber *hexutil.Uint64 `json:"blockNumber"`
		Status      *hexutil.Uint64 `json:"status"`
	}
	err := c.request(ctx, &found, "eth_getTransactionReceipt", hash)
	if err != nil || found == nil || found.BlockNumber == nil || found.Status == nil {
		return nil, err
	}
	receipt := found.Receipt
	receipt.BlockNumber, receipt.Status = *found.BlockNumber, *found.Status
	c.tip.saw(uint64(receipt.BlockNumber))
	return &receipt, nil
}

// Transaction is what a node says of a transaction in a block.
type Transaction struct {
	Hash  common.Hash
	From  common.Address
	To    *common.Address
	Nonce hexutil.Uint64
	Value *hexutil.Big
	Input hexutil.Bytes
}

// Transactions returns those of a block which is known to exist.
func (c *Client) Transactions(ctx context.Context, block uint64) ([]Transaction, error) {
	var found struct{ Transactions []Transaction }
	err := c.blockAt(ctx, &found, block, true)
	return found.Transactions, err
}

// CreationCode returns the data of the transaction in a block that created a contract, or nil if none there did.
func (c *Client) CreationCode(ctx context.Context, contract common.Address, block uint64) ([]byte, error) {
	transactions, err := c.Transactions(ctx, block)
	if err != nil {
		return nil, err
	}
	for _, tx := range transactions {
		if tx.To == nil && crypto.CreateAddress(tx.From, uint64(tx.Nonce)) == contract {
			return tx.Input, nil
		}
	}
	return nil, nil
}
