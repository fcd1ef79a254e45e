package rpc

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common/hexutil"
)

// fallbackDepth is how many confirmations stand in for finality on a node that has no "finalized" tag.
const fallbackDepth = 12

var errNoBlock = errors.New("the node has no such block")

// Head returns the number of the latest block.
func (c *Client) Head(ctx context.Context) (uint64, error) { return c.number(ctx, "eth_blockNumber") }

// FinalBlock returns the number of the last block with some confirmations or,
// for 0, the one that the node calls finalized. With 0, a development chain's
// latest block is final, and a node that lacks the tag needs 12 confirmations.
func (c *Client) FinalBlock(ctx context.Context, confirmations uint32) (uint64, error) {
	if confirmations > 0 {
		return c.confirmedBlock(ctx, confirmations)
	}
	if c.development {
		return c.Head(ctx)
	}
	finalized, err := c.block(ctx, "finalized")
	if err == nil {
		c.hasFinality.Store(true)
		return uint64(finalized.Number), nil
	}
	// Counting confirmations is weaker than finality, so no other failure may lead to it.
	// An endpoint that has served the tag before does not lack it: it is restarting, or
	// has passed this request to a node that is still syncing.
	lacksTag := Classify(err) == Unsupported || errors.Is(err, errNoBlock)
	if !lacksTag || c.hasFinality.Load() {
		return 0, err
	}
	return c.confirmedBlock(ctx, fallbackDepth)
}

// confirmedBlock returns the last block with some confirmations. The latest block has one.
func (c *Client) confirmedBlock(ctx context.Context, confirmations uint32) (uint64, error) {
	head, err := c.Head(ctx)
	if err != nil {
		return 0, err
	}
	return BlocksBefore(head, uint64(confirmations)-1), nil
}

// BlocksBefore returns the number of the block that lies n before another, or 0 if the chain is shorter.
func BlocksBefore(block, n uint64) uint64 { return block - min(block, n) }

type blockHeader struct {
	Number  hexutil.Uint64
	BaseFee *hexutil.Big `json:"baseFeePerGas"`
}

func (c *Client) block(ctx context.Context, tag string) (blockHeader, error) {
	var found *blockHeader
	if err := c.request(ctx, &found, "eth_getBlockByNumber", tag, false); err != nil {
		return blockHeader{}, err
	}
	if found == nil {
		return blockHeader{}, fmt.Errorf("EVM node %s: %s: %w", c.name, tag, errNoBlock)
	}
	return *found, nil
}
