package rpc

import (
	"context"
	"encoding/json"
	"math"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/cairn-spv/cairn/internal/web"
)

const (
	// logRange is the widest range that Creditcoin's nodes take by default.
	logRange = 2048
	// narrowPause lies between two queries where the first may have failed for load and not for its range.
	narrowPause = 100 * time.Millisecond
	// searchQueries is the most ranges that [Client.Search] reads. At full width, they cover [LookBack].
	searchQueries = 24
)

// NearTip is how many of the latest blocks a node may lack even if they are final.
const NearTip = 8

// LookBack is how far back events are read where no start is known: a week of Creditcoin's blocks.
const LookBack = 40_320

// filter selects events. Blocks go by number, because here Creditcoin reads the tag "finalized" as "latest".
type filter struct {
	Contracts []common.Address `json:"address"`
	Topics    []any            `json:"topics"`
	From      hexutil.Uint64   `json:"fromBlock"`
	To        hexutil.Uint64   `json:"toBlock"`
}

// Logs hands the events of some contracts that match some topics to found, in order, from one block to
// another, both included. It returns the first block that it has not read to the end.
func (c *Client) Logs(
	ctx context.Context, contracts []common.Address, topics []any, from, to uint64, found func(*types.Log) error,
) (uint64, error) {
	for from <= to {
		logs, read, err := c.someLogs(ctx, to-from+1, func(blocks uint64) filter {
			return filter{contracts, topics, hexutil.Uint64(from), hexutil.Uint64(from + blocks - 1)}
		})
		if err != nil {
			return from, err
		}
		for _, log := range logs {
			if err := found(log); err != nil {
				return from, err
			}
		}
		from += read
	}
	return from, nil
}

// Search is [Client.Logs] at a bounded cost, for an event that is probably recent. It reads ranges from the last
// block backwards, and stops after one in which found returns true, where the logs are pruned, or after 24.
// It returns how many of the first blocks it has left unread.
func (c *Client) Search(
	ctx context.Context, contracts []common.Address, topics []any, from, to uint64, found func(*types.Log) bool,
) (unread uint64, _ error) {
	unread = BlocksBefore(to+1, from)
	span, enough := uint64(logRange), false
	for queries := 0; queries < searchQueries && min(span, unread) > 0 && !enough; queries++ {
		last := from + unread - 1
		logs, read, err := c.someLogs(ctx, min(span, unread), func(blocks uint64) filter {
			return filter{contracts, topics, hexutil.Uint64(last + 1 - blocks), hexutil.Uint64(last)}
		})
		if Classify(err).Passing() {
			return unread, err
		} else if err != nil {
			span = min(span, unread) / 4 // The later part of the range may be kept.
			continue
		}
		for _, log := range logs {
			enough = found(log) || enough
		}
		unread -= read
	}
	return unread, nil
}

// someLogs reads as many of some blocks as an endpoint takes in one query, and returns how many that is.
func (c *Client) someLogs(
	ctx context.Context, blocks uint64, over func(blocks uint64) filter,
) (logs Events, read uint64, err error) {
	// widest and doubts carry what has been learned from one attempt to the next.
	widest, doubts := blocks, 0
	err = c.persist(ctx, func(e *endpoint) (err error) {
		for {
			full := min(blocks, e.logSpan.size())
			read = min(widest, full)
			logs, err = c.queryLogs(ctx, e, over(read))
			switch kind := Classify(err); {
			case kind == OK && read < full:
				e.logSpan.lower(read)
				return nil
			case kind == OK:
				e.logSpan.worked(read)
				return nil
			case !narrowingMayHelp(kind):
				return err
			case read == 1:
				widest, doubts = blocks, 0 // It was not the range.
				return err
			case kind.Passing():
				doubts++
				if doubts < suspectAfter || e.state().wait > 0 || !web.Sleep(ctx, narrowPause) {
					return err
				}
			}
			widest = read / 2
		}
	})
	return logs, read, err
}

// narrowingMayHelp reports whether a log query is worth repeating over half of its range.
// Nodes cap a query by range, size or time, each in words of its own, and a
// gateway turns a slow query into a 5xx status, so nearly any failure counts.
func narrowingMayHelp(kind Kind) bool {
	return !slices.Contains([]Kind{NoReply, Behind, RateLimited, Pruned}, kind)
}

// queryLogs makes one query. A node that is behind may cut the range at its own head in silence, which would
// lose events for good. So for blocks that it may lack, the same request asks for its head.
func (c *Client) queryLogs(ctx context.Context, e *endpoint, f filter) (logs Events, err error) {
	const method = "eth_getLogs"
	last, tip := uint64(f.To), c.tip.number()
	settled := max(BlocksBefore(tip, maxLag), min(c.finality.last.Load(), BlocksBefore(tip, NearTip)))
	if c.inProcess || (last < tip && last <= min(settled, e.head.Load())) {
		err = e.request(ctx, &logs, method, f)
		return logs, c.aboutBlock(f.To.String(), err)
	}

	before, after := hexutil.Uint64(0), hexutil.Uint64(math.MaxUint64)
	calls := []*call{{method: "eth_blockNumber", result: &before}, {method: method, args: []any{f}, result: &logs}}
	// Without batches, each call may reach another node. A second look makes it less likely to miss that.
	if e.batch.size() == 1 && c.tip.hasLagged() {
		calls = append(calls, &call{method: "eth_blockNumber", result: &after})
	}
	for err == nil && len(undone(calls)) > 0 {
		err = e.sendSome(ctx, calls)
	}
	if !calls[0].done {
		return nil, err
	}
	head := uint64(min(before, after))
	e.head.Store(head)
	c.noteHead(head)
	switch {
	case head >= last:
		return logs, c.aboutBlock(f.To.String(), err)
	case last > c.tip.number():
		return nil, as(Pruned, e.lacks(method, head, last)) // A reorg has taken these blocks, so no wait helps.
	}
	return nil, e.lacks(method, head, last)
}

// Events is a node's list of logs, without anonymous events, repeats, and those that a reorg has removed.
type Events []*types.Log

// UnmarshalJSON asks for fewer fields than go-ethereum's own decoding, since other nodes leave some out.
func (e *Events) UnmarshalJSON(text []byte) error {
	var entries []struct {
		Address         common.Address
		Topics          []common.Hash
		Data            hexutil.Bytes
		BlockNumber     hexutil.Uint64
		TransactionHash common.Hash
		LogIndex        json.RawMessage
		Removed         bool
	}
	if err := json.Unmarshal(text, &entries); err != nil {
		return err
	}
	*e = nil
	seen := map[string]bool{}
	for _, entry := range entries {
		// Some nodes give all events the same index, so a repeat must match in everything.
		whole, _ := json.Marshal(entry) // It has just been decoded.
		if entry.Removed || len(entry.Topics) == 0 || seen[string(whole)] {
			continue
		}
		seen[string(whole)] = true
		*e = append(*e, &types.Log{
			Address:     entry.Address,
			Topics:      entry.Topics,
			Data:        entry.Data,
			BlockNumber: uint64(entry.BlockNumber),
			TxHash:      entry.TransactionHash,
		})
	}
	return nil
}
