package rpc

import (
	"context"

	"github.com/ethereum/go-ethereum/common/hexutil"
)

// maxLag is the depth beyond which a block that a node lacks counts as pruned.
const maxLag = 64

// readState makes calls on the state at a block, given as a tag or a hexadecimal
// number, which it adds as their last argument. "latest" is never behind the tip.
func (c *Client) readState(ctx context.Context, block string, calls ...*call) error {
	atTip := block == "latest" && !c.inProcess
	if atTip {
		if _, err := c.recentHead(ctx); err != nil {
			return err
		}
	}
	for _, call := range calls {
		call.args = append(call.args, &block)
	}
	// Each batch has a patience of its own, so that a long list is finished under a rate limit.
	for ; len(calls) > 0; calls = undone(calls) {
		misses := 0
		err := c.persist(ctx, func(e *endpoint) error {
			if !atTip {
				return c.aboutBlock(block, e.sendSome(ctx, calls))
			}
			number := c.tip.number()
			block = hexutil.EncodeUint64(number)
			err := e.sendSome(ctx, calls)
			switch Classify(err) {
			case OK, Reverted:
				c.tip.served(number)
			case Behind, Pruned, Unsupported, Refused:
				misses++
				return c.explainMiss(ctx, e, number, misses, err)
			default:
			}
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// explainMiss decides whether an endpoint that has not served the tip's state may yet do so.
// Nodes have many words for a block that they lack, so it goes by the endpoint's head too.
func (c *Client) explainMiss(ctx context.Context, e *endpoint, number uint64, misses int, err error) error {
	if misses == 1 {
		return as(Behind, err) // The next request may well reach another node.
	}
	head, headErr := e.askHead(ctx)
	if headErr != nil {
		return headErr
	}
	c.noteHead(head)
	// A head beyond the block means that the tip was old, and a node may keep no state but the latest.
	if head < number || (head > number && Classify(err) == Pruned) {
		return as(Behind, err)
	}
	return err
}

// aboutBlock tells the two reasons for which a node lacks a block: it is too new, or too old.
// One that lacks a tag will not catch up with it either.
func (c *Client) aboutBlock(block string, err error) error {
	number, notNumber := hexutil.DecodeUint64(block)
	if Classify(err) == Behind && (notNumber != nil || number+maxLag < c.tip.number()) {
		return as(Pruned, err)
	}
	return err
}
