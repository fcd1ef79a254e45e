package rpc

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	gethrpc "github.com/ethereum/go-ethereum/rpc"
)

// fallbackDepth stands in for finality on a node that has no "finalized" tag.
const fallbackDepth = 12

// FinalBlock returns the number of the last block with some confirmations or,
// for 0, the one that the node calls finalized.
func (c *Client) FinalBlock(ctx context.Context, confirmations uint32) (uint64, error) {
	if confirmations == 0 && c.development {
		confirmations = 1
	}
	if confirmations == 0 {
		block, err := c.Block(ctx, "finalized")
		if !errors.As(err, new(gethrpc.Error)) && !errors.Is(err, errNoBlock) {
			return uint64(block.Number), err
		}
		confirmations = fallbackDepth
	}
	head, err := c.Head(ctx)
	return head - min(head, uint64(confirmations)-1), err
}

// isDevelopment recognises a chain that mines only on demand, where finality would never come.
func (c *Client) isDevelopment(ctx context.Context) bool {
	var version string
	_ = c.Request(ctx, &version, "web3_clientVersion") // a node that does not say is a real one
	version = strings.ToLower(version)
	return c.chainID == 1337 || c.chainID == 31337 || strings.HasPrefix(version, "anvil") || strings.HasPrefix(version, "hardhat")
}

var errNoBlock = errors.New("the node has no such block")

type Block struct {
	Number    hexutil.Uint64
	Timestamp hexutil.Uint64
	BaseFee   *hexutil.Big `json:"baseFeePerGas"`
}

func (c *Client) Block(ctx context.Context, tag string) (Block, error) {
	var found *Block
	if err := c.Request(ctx, &found, "eth_getBlockByNumber", tag, false); err != nil || found == nil {
		return Block{}, cmp.Or(err, fmt.Errorf("EVM node %s: %s: %w", c.name, tag, errNoBlock))
	}
	return *found, nil
}

// Head returns the number of the latest block.
func (c *Client) Head(ctx context.Context) (uint64, error) { return c.Number(ctx, "eth_blockNumber") }

// Balance returns an account's balance in wei.
func (c *Client) Balance(ctx context.Context, account common.Address) (*big.Int, error) {
	var balance hexutil.Big
	if err := c.Request(ctx, &balance, "eth_getBalance", account, "latest"); err != nil {
		return nil, err
	}
	return balance.ToInt(), nil
}
