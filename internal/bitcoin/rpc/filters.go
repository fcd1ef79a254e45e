package rpc

import (
	"context"
	"encoding/json"
	"errors"

	"github.com/cairn-spv/cairn/headers"
)

// filter is the result of Core's getblockfilter, which is an object, or of btcd's getcfilter, which is just the hex.
type filter struct{ Filter hexBytes }

func (f *filter) UnmarshalJSON(text []byte) error {
	type object filter
	if json.Unmarshal(text, &f.Filter) == nil {
		return nil
	}
	return json.Unmarshal(text, (*object)(f))
}

// Filters implements [source.Filterer]. Core's scanblocks would save their transfer, but
// it runs one scan at a time, and finds nothing, without an error, while its index is built.
func (n *node) Filters(ctx context.Context, blocks []headers.Ref) ([][]byte, error) {
	for _, way := range []struct {
		method string
		basic  any
	}{{"getblockfilter", "basic"}, {"getcfilter", 0}} {
		// One call goes first, since a batch of unknown calls would be taken for one that is too large.
		first := make([]filter, 1)
		switch err := n.rpc.call(ctx, &first[0], way.method, blocks[0].Hash.String(), way.basic); {
		case isIndexing(err):
			return nil, errors.New("its index of block filters is still being built")
		case isRefusal(err):
			continue
		case err != nil:
			return nil, err
		}
		var requests []rpcRequest
		for _, block := range blocks[1:] {
			requests = append(requests, newRequest(way.method, block.Hash.String(), way.basic))
		}
		rest, err := batchResults[filter](ctx, n, requests)
		var filters [][]byte
		for _, f := range append(first, rest...) {
			filters = append(filters, f.Filter)
		}
		return filters, err
	}
	return nil, errors.ErrUnsupported
}
