package rpc

import (
	"context"
	"encoding/json"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
)

const (
	// logRange is the widest range that Creditcoin's nodes take by default.
	logRange = 2048
	// widenAfter is how many queries in a row must succeed before a narrowed range is doubled.
	widenAfter = 8
)

// LookBack is how far back events are read where no start is known: a week of Creditcoin's blocks.
const LookBack = 40_320

// Logs hands the events of some contracts that match some topics to found, in order, from one block to
// another, both included. It returns the first block that it has not read to the end.
//
// Blocks go by number, because here Creditcoin reads the tag "finalized" as "latest".
func (c *Client) Logs(
	ctx context.Context, contracts []common.Address, topics []any, from, to uint64, found func(*types.Log) error,
) (uint64, error) {
	span := uint64(logRange)
	successes := 0
	for from <= to {
		last := min(from+span-1, to)
		logs, err := c.queryLogs(ctx, contracts, topics, from, last)
		if last > from && narrowingMayHelp(err) {
			span = (last - from + 1) / 2
			successes = 0
			continue
		}
		if err != nil {
			return from, err
		}
		for _, log := range logs {
			if err := found(log); err != nil {
				return from, err
			}
		}
		from = last + 1

		// What narrowed the range, such as a run of busy blocks, may be over.
		successes++
		if successes%widenAfter == 0 {
			span = min(2*span, logRange)
		}
	}
	return from, nil
}

// narrowingMayHelp reports whether a log query is worth repeating over half of its range.
// Nodes cap a query by range, size or time, each in words of its own, and a
// gateway turns a slow query into a 5xx status, so nearly any failure counts.
func narrowingMayHelp(err error) bool {
	switch Classify(err) {
	case OK, NoReply, RateLimited:
		return false
	default:
		return true
	}
}

// queryLogs makes one request.
func (c *Client) queryLogs(
	ctx context.Context, contracts []common.Address, topics []any, from, to uint64,
) ([]*types.Log, error) {
	filter := map[string]any{
		"address":   contracts,
		"topics":    topics,
		"fromBlock": hexutil.Uint64(from),
		"toBlock":   hexutil.Uint64(to),
	}
	var logs Events
	err := c.request(ctx, &logs, "eth_getLogs", filter)
	return logs, err
}

// Events is a node's list of logs, without anonymous events and those that a reorg has removed.
type Events []*types.Log

// UnmarshalJSON asks for fewer fields than go-ethereum's own decoding, since other nodes leave some out.
func (e *Events) UnmarshalJSON(text []byte) error {
	var entries []struct {
		Address         common.Address
		Topics          []common.Hash
		Data            hexutil.Bytes
		BlockNumber     hexutil.Uint64
		TransactionHash common.Hash
		Removed         bool
	}
	if err := json.Unmarshal(text, &entries); err != nil {
		return err
	}
	for _, entry := range entries {
		if entry.Removed || len(entry.Topics) == 0 {
			continue
		}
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
