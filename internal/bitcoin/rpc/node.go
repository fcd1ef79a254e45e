// Package rpc reads Bitcoin from Bitcoin Core or btcd, over JSON-RPC.
package rpc

import (
	"context"
	"errors"
	"strings"
	"sync/atomic"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/cache"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/web"
)

// node is one Bitcoin node. It implements [source.Source].
type node struct {
	rpc     client
	network *headers.Network
	// fetcher is the index of the fastest [headerFetcher] that the node has not refused.
	fetcher atomic.Int32
	// batchSize is the most calls in a batch that it has not refused.
	batchSize atomic.Int32

	// bulk is rpc with room for a block at verbosity 3. bulkSlot admits one such reply at a time.
	bulk     client
	bulkSlot chan struct{}
	prevouts cache.Cache[prevouts]
}

// Open returns the node at a URL, without connecting to it. The credentials are
// in the URL, or in the file that its option "cookie" names.
func Open(spec string, network *headers.Network) (source.Source, error) {
	endpoint, err := web.ParseEndpoint(spec, "cookie")
	if err != nil {
		return nil, err
	}
	if strings.HasPrefix(endpoint.Options["cookie"], "__cookie__:") {
		return nil, errors.New("cookie takes the path of the file, and not its content")
	}
	rpc := client{
		http:     web.NewClient(0, maxReplySize, endpoint.TLS),
		endpoint: endpoint,
		slots:    make(chan struct{}, maxInFlight),
	}
	bulk := rpc
	bulk.http = web.NewClient(0, maxVerboseBlockSize, endpoint.TLS)
	n := &node{
		rpc:      rpc,
		network:  network,
		bulk:     bulk,
		bulkSlot: make(chan struct{}, 1),
		prevouts: cache.Cache[prevouts]{Limit: prevoutsCacheBytes, Size: prevouts.size, Lifetime: prevoutsLifetime},
	}
	n.forgetRefusals()
	return n, nil
}

func (n *node) forgetRefusals() {
	n.fetcher.Store(0)
	n.batchSize.Store(maxBatchSize)
}

func (n *node) String() string { return web.Name(n.rpc.endpoint.URL) }

func (n *node) Close() {
	n.rpc.http.CloseIdleConnections()
	n.bulk.http.CloseIdleConnections()
}

// chainInfo is the part of getblockchaininfo that explains what a node lacks.
type chainInfo struct {
	Blocks, Headers uint32
	Pruned          bool
	// PruneHeight is that of the first block which is kept. btcd does not give it.
	PruneHeight *uint32
}

// chainInfo returns the zero value, which explains nothing, if a host does not offer the method.
func (n *node) chainInfo(ctx context.Context) (info chainInfo, _ error) {
	if err := n.rpc.call(ctx, &info, "getblockchaininfo"); !isRefusal(err) {
		return info, err
	}
	return chainInfo{}, nil
}
