package rpc

import (
	"context"
	"errors"
	"net/http"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	gethrpc "github.com/ethereum/go-ethereum/rpc"
)

// logRange is the widest range that Creditcoin's nodes take by default.
const logRange = 2048

// LookBack is how far back events are read where no start is known: a week of Creditcoin's blocks.
const LookBack = 40_320

// Logs hands the events of a contract that match some topics to found, in order, from one block to
// another. It returns the first block that it has not read.
//
// Nodes cap a query by range, size or time, each with an error code of its own,
// so any refusal halves the range. Blocks go by number: Creditcoin reads the
// tag "finalized" here as "latest".
func (c *Client) Logs(ctx context.Context, contract common.Address, topics []any, from, to uint64, found func(*types.Log) error) (uint64, error) {
	for span, streak := uint64(logRange), 0; from <= to; {
		last := min(from+span-1, to)
		var logs []struct {
			Topics          []common.Hash
			Data            hexutil.Bytes
			BlockNumber     hexutil.Uint64
			TransactionHash common.Hash
			Removed         bool
		}
		err := c.Request(ctx, &logs, "eth_getLogs", map[string]any{
			"address": contract, "topics": topics, "fromBlock": hexutil.Uint64(from), "toBlock": hexutil.Uint64(last),
		})
		status, refused := errors.AsType[gethrpc.HTTPError](err)
		if refused = errors.As(err, new(gethrpc.Error)) || refused && status.StatusCode != http.StatusTooManyRequests; refused && last > from {
			span, streak = (last-from+1)/2, 0
			continue
		} else if err != nil {
			return from, err
		}
		for _, log := range logs {
			if log.Removed || len(log.Topics) == 0 {
				continue
			}
			if err := found(&types.Log{Address: contract, Topics: log.Topics, Data: log.Data, BlockNumber: uint64(log.BlockNumber), TxHash: log.TransactionHash}); err != nil {
				return from, err
			}
		}
		if from, streak = last+1, streak+1; streak%8 == 0 { // the cause may have passed
			span = min(2*span, logRange)
		}
	}
	return from, nil
}
