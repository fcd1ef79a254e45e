package evm

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"
)

const (
	finalityTimeout = 30 * time.Minute
	// fallbackDepth stands in for finality on a node that has no "finalized" tag.
	fallbackDepth = 12
)

// Final waits until the transaction is final. If a reorg undoes it meanwhile,
// it is sent again.
func (r *Receipt) Final(parent context.Context) (*Receipt, error) {
	ctx, cancel := context.WithTimeout(parent, finalityTimeout)
	defer cancel()
	f := r.flight
	for poll := firstPoll; ; poll = min(2*poll, slowPoll) {
		// In this order, a receipt at or below the final block is on the final chain.
		final, finalErr := f.FinalBlock(ctx)
		receipt, err := f.receipt(ctx)
		switch {
		case err != nil || finalErr != nil:
		case receipt == nil:
			f.log().Warn("an EVM reorg undid a transaction; sending it again", "transaction", r.TxHash)
			if r, err = f.reland(ctx); err != nil {
				return nil, err
			}
			f = r.flight
		case uint64(receipt.BlockNumber) <= final:
			return receipt, f.outcome(ctx, receipt)
		}
		select {
		case <-time.After(poll):
		case <-ctx.Done():
			return nil, cmp.Or(parent.Err(), fmt.Errorf("transaction %s is mined but not final after %s: see --evm-confirmations", r.TxHash, finalityTimeout))
		}
	}
}

func (f *flight) reland(ctx context.Context) (*Receipt, error) {
	f.mu.Lock()
	receipt, err := f.land(ctx)
	f.mu.Unlock()
	if errors.Is(err, errNonceTaken) {
		return f.Mine(ctx, f.msg)
	}
	return receipt, err
}

// FinalBlock returns the number of the last block that counts as final.
func (s *Sender) FinalBlock(ctx context.Context) (uint64, error) {
	return s.Client.FinalBlock(ctx, s.Confirmations)
}

// FinalBlock returns the number of the last block with some confirmations or,
// for 0, the one that the node calls finalized.
func (c *Client) FinalBlock(ctx context.Context, confirmations uint32) (uint64, error) {
	if confirmations == 0 && c.development {
		confirmations = 1
	}
	if confirmations == 0 {
		block, err := c.block(ctx, "finalized")
		if !errors.As(err, new(rpc.Error)) && !errors.Is(err, errNoBlock) {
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
	_ = c.request(ctx, &version, "web3_clientVersion") // a node that does not say is a real one
	version = strings.ToLower(version)
	return c.chainID == 1337 || c.chainID == 31337 || strings.HasPrefix(version, "anvil") || strings.HasPrefix(version, "hardhat")
}

var errNoBlock = errors.New("the node has no such block")

type block struct {
	Number    hexutil.Uint64
	Timestamp hexutil.Uint64
	BaseFee   *hexutil.Big `json:"baseFeePerGas"`
}

func (c *Client) block(ctx context.Context, tag string) (block, error) {
	var found *block
	if err := c.request(ctx, &found, "eth_getBlockByNumber", tag, false); err != nil || found == nil {
		return block{}, cmp.Or(err, fmt.Errorf("EVM node %s: %s: %w", c.name, tag, errNoBlock))
	}
	return *found, nil
}

// Head returns the number of the latest block.
func (c *Client) Head(ctx context.Context) (uint64, error) { return c.number(ctx, "eth_blockNumber") }
