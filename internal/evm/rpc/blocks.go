package rpc

import (
	"context"
	"encoding/json"
	"errors"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/internal/web"
)

const (
	// fallbackDepth is how many confirmations stand in for finality on a node that has no "finalized" tag.
	fallbackDepth = 12
	// The tag counts as lacking once every endpoint has said so tagAsks times, tagPause apart.
	tagAsks  = 3
	tagPause = 500 * time.Millisecond
	// A node that restarts also says that it has no finalized block. So for
	// doubtPeriod after those words, only a block under doubtDepth confirmations is final.
	doubtPeriod = 30 * time.Second
	doubtDepth  = 1000
)

var errNoBlock = errors.New("the node has no such block")

// finality is what the client has learned of the chain's final blocks.
type finality struct {
	// hasTag says that a node has named a finalized block.
	hasTag atomic.Bool
	// lackingSince is when all had kept saying that they cannot, or nil.
	lackingSince atomic.Pointer[time.Time]
	// finalized is the highest block so named, and last what [Client.FinalBlock] last returned.
	finalized, last atomic.Uint64
}

// FinalBlock returns the number of the last block with some confirmations or,
// for 0, the one that the node calls finalized. With 0, a development chain's
// latest block is final, and a node that lacks the tag needs 12 confirmations.
func (c *Client) FinalBlock(ctx context.Context, confirmations uint32) (final uint64, err error) {
	switch {
	case confirmations > 0:
		final, err = c.confirmedBlock(ctx, confirmations)
	case c.development:
		final, err = c.Head(ctx)
	default:
		final, err = c.finalizedBlock(ctx)
	}
	if err != nil {
		return 0, err
	}
	c.finality.last.Store(final)
	return final, nil
}

// finalizedBlock counts confirmations only where the tag is certainly lacking, since that is weaker than finality.
func (c *Client) finalizedBlock(ctx context.Context) (uint64, error) {
	f := &c.finality
	for asks := 1; ; asks++ {
		var found Header
		err := c.persist(ctx, func(e *endpoint) error { return e.block(ctx, &found, "finalized", false, Unsupported) })
		if err == nil {
			f.hasTag.Store(true)
			c.tip.saw(uint64(found.Number))
			return raise(&f.finalized, uint64(found.Number)), nil
		}
		if Classify(err) != Unsupported {
			return 0, err
		}
		// An endpoint that has served the tag before does not lack it: it is restarting, or
		// has passed this request to a node that is still syncing.
		if !f.hasTag.Load() && (asks == tagAsks || f.lackingSince.Load() != nil) {
			return c.confirmedBlock(ctx, f.depthInPlaceOfTag(err))
		}
		if asks == tagAsks || !web.Sleep(ctx, tagPause) {
			return 0, err
		}
	}
}

// depthInPlaceOfTag returns the confirmations that count as final, given why the nodes name no finalized block.
func (f *finality) depthInPlaceOfTag(refusal error) uint32 {
	f.lackingSince.CompareAndSwap(nil, new(time.Now()))
	if knowsTag(refusal) && time.Since(*f.lackingSince.Load()) < doubtPeriod {
		return doubtDepth
	}
	return fallbackDepth
}

// raise stores a number unless a higher one is there, and returns what is there then.
func raise(highest *atomic.Uint64, n uint64) uint64 {
	for {
		old := highest.Load()
		if old >= n || highest.CompareAndSwap(old, n) {
			return max(old, n)
		}
	}
}

// confirmedBlock returns the last block with some confirmations. The latest block has one.
func (c *Client) confirmedBlock(ctx context.Context, confirmations uint32) (uint64, error) {
	head, err := c.recentHead(ctx)
	return BlocksBefore(head, uint64(confirmations)-1), err
}

// BlocksBefore returns the number of the block that lies n before another, or 0 if the chain is shorter.
func BlocksBefore(block, n uint64) uint64 { return block - min(block, n) }

// Header is what a node says of a block.
type Header struct {
	Number    hexutil.Uint64
	Hash      common.Hash
	Timestamp hexutil.Uint64
	BaseFee   *hexutil.Big `json:"baseFeePerGas"`
}

// Header returns that of a block which is known to exist.
func (c *Client) Header(ctx context.Context, number uint64) (Header, error) {
	var found Header
	err := c.blockAt(ctx, &found, number, false)
	return found, err
}

// latest returns the header of the latest block of whichever node answers.
func (c *Client) latest(ctx context.Context) (Header, error) {
	var found Header
	err := c.persist(ctx, func(e *endpoint) error { return e.block(ctx, &found, "latest", false, Behind) })
	if err == nil {
		c.tip.saw(uint64(found.Number))
	}
	return found, err
}

func (c *Client) blockAt(ctx context.Context, result any, number uint64, withTransactions bool) error {
	block := hexutil.EncodeUint64(number)
	return c.persist(ctx, func(e *endpoint) error {
		return c.aboutBlock(block, e.block(ctx, result, block, withTransactions, Behind))
	})
}

// block reads a block, given as a tag or a hexadecimal number. ifNone is the kind of the error if the node has none.
func (e *endpoint) block(ctx context.Context, result any, block string, withTransactions bool, ifNone Kind) error {
	const method = "eth_getBlockByNumber"
	var text json.RawMessage
	if err := e.request(ctx, &text, method, block, withTransactions); err != nil {
		return err
	}
	if string(text) == "null" {
		return e.fail(method+" "+block, ifNone, errNoBlock)
	}
	return e.explain(method, json.Unmarshal(text, result))
}
