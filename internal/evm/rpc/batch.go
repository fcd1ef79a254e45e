package rpc

import (
	"cmp"
	"context"
	"slices"

	gethrpc "github.com/ethereum/go-ethereum/rpc"
)

// suspectAfter is how many passing failures in a row cast doubt on the size of a batch or a log range.
// A cap may be worded as a rate limit, and a rate limit that counts each call never lets a large batch through.
const suspectAfter = 3

// call is one call among several. Once done, it is not made again.
type call struct {
	method string
	args   []any
	result any
	done   bool
}

// sendSome makes the next of the calls that are not done, as many as the endpoint takes in a batch.
// Without an error, at least one more is done.
func (e *endpoint) sendSome(ctx context.Context, calls []*call) error {
	calls = undone(calls)
	calls = calls[:min(uint64(len(calls)), e.batch.size())]
	size := uint64(len(calls))
	if size > 1 && e.failedBatches.Load() < suspectAfter {
		err := e.sendBatch(ctx, calls)
		answered := len(calls) - len(undone(calls))
		switch kind := Classify(err); {
		case kind == OK:
			e.failedBatches.Store(0)
			e.batch.worked(size)
			return nil
		case kind == Reverted, kind == Behind, kind == Pruned, ctx.Err() != nil:
			return err
		case kind.Passing() && answered == 0:
			e.failedBatches.Add(1)
			return err
		default:
			// The batch may have used up a rate limit, which then fails the call below too.
			e.failedBatches.Add(1)
		}
	}

	// Whether a call fails by itself tells its own fault from the batch's, whatever the words.
	alone := undone(calls)[0]
	if err := e.request(ctx, alone.result, alone.method, alone.args...); err != nil {
		if !Classify(err).Passing() {
			e.failedBatches.Store(0) // The fault is the call's own.
		}
		return err
	}
	alone.done = true
	if size == 1 {
		e.batch.worked(1)
		return nil
	}
	e.batch.lower(size / 2)
	e.failedBatches.Store(suspectAfter - 1) // The smaller size gets one chance.
	return nil
}

func undone(calls []*call) []*call {
	return slices.DeleteFunc(slices.Clone(calls), func(c *call) bool { return c.done })
}

// sendBatch makes one request, and returns the first of its calls' failures.
func (e *endpoint) sendBatch(ctx context.Context, calls []*call) (failure error) {
	defer func() { e.requests[Classify(failure)].Add(1) }()
	batch := make([]gethrpc.BatchElem, len(calls))
	for i, c := range calls {
		batch[i] = gethrpc.BatchElem{Method: c.method, Args: c.args, Result: c.result}
	}
	if err := e.conn.BatchCallContext(ctx, batch); err != nil {
		return e.explain(calls[0].method, err)
	}
	for i, c := range calls {
		c.done = batch[i].Error == nil
		failure = cmp.Or(failure, e.explain(c.method, batch[i].Error))
	}
	return failure
}
