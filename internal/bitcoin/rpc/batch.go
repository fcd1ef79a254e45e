package rpc

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"slices"
)

// maxBatchSize is how many calls one batch holds, if the node takes that many.
const maxBatchSize = 1000

var errBatchRefused = errors.New("the replies do not answer the batch")

// batch returns one reply per request, in their order. Hosts cap batches or forbid them, each
// with an error of its own. So any batch that is refused is halved, down to single calls.
func (n *node) batch(ctx context.Context, requests []rpcRequest) ([]rpcReply, error) {
	var replies []rpcReply
	for len(requests) > 0 {
		size := min(len(requests), int(n.batchSize.Load()))
		some, err := n.rpc.sendBatch(ctx, requests[:size])
		switch {
		case err == nil:
			replies, requests = append(replies, some...), requests[size:]
		case size > 1 && ctx.Err() == nil && smallerMayPass(err):
			n.batchSize.Store(int32(size / 2))
		default:
			return nil, err
		}
	}
	return replies, nil
}

func smallerMayPass(err error) bool {
	// A host that counts each call against its rate never lets a large batch through.
	failure, ok := errors.AsType[*httpError](err)
	overRate := ok && failure.busy && failure.status != http.StatusServiceUnavailable
	return overRate || isRefusal(err) || errors.Is(err, errBatchRefused)
}

// sendBatch sends one HTTP request. A batch of one goes as a plain call.
func (c *client) sendBatch(ctx context.Context, requests []rpcRequest) ([]rpcReply, error) {
	if len(requests) == 1 {
		replies := make([]rpcReply, 1)
		err := c.post(ctx, requests[0], &replies[0])
		return replies, err
	}
	// Some hosts take an id of 0 for none.
	for i := range requests {
		requests[i].ID = i + 1
	}
	var replies []rpcReply
	if err := c.post(ctx, requests, &replies); err != nil {
		return nil, err
	}

	// A node may answer in any order. An error with a code that no node gives to these calls is a host's.
	slices.SortFunc(replies, func(a, b rpcReply) int { return cmp.Compare(a.ID, b.ID) })
	answers := func(request rpcRequest, reply rpcReply) bool {
		byNode := reply.Error == nil || hasCode(reply.Error, codeMisc, codeNotFound, codeOutOfRange, codeWarmup)
		return request.ID == reply.ID && byNode
	}
	if !slices.EqualFunc(requests, replies, answers) {
		return nil, errBatchRefused
	}
	return replies, nil
}

// batchResults sends a batch whose results all have one type. It fails if any call does.
func batchResults[T any](ctx context.Context, n *node, requests []rpcRequest) ([]T, error) {
	replies, err := n.batch(ctx, requests)
	if err != nil {
		return nil, err
	}
	results := make([]T, len(replies))
	for i, reply := range replies {
		if err := n.rpc.decode(reply, &results[i]); err != nil {
			return nil, err
		}
	}
	return results, nil
}
