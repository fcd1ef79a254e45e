// Package rpc reads Bitcoin from Bitcoin Core or btcd, over JSON-RPC.
package rpc

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync/atomic"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/cache"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/prover"
)

// node is one Bitcoin node. It implements [source.Source].
type node struct {
	rpc     client
	network *headers.Network
	// fetcher is the index of the fastest [headerFetcher] that the node has not refused.
	fetcher atomic.Int32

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
	rpc := client{
		http:       web.NewClient(0, maxReplySize, endpoint.TLS),
		url:        *endpoint.URL,
		user:       endpoint.User,
		cookieFile: endpoint.Options["cookie"],
	}
	rpc.url.User = nil
	bulk := rpc
	bulk.http = web.NewClient(0, maxVerboseBlockSize, endpoint.TLS)
	return &node{
		rpc:      rpc,
		network:  network,
		bulk:     bulk,
		bulkSlot: make(chan struct{}, 1),
		prevouts: cache.Cache[prevouts]{Limit: prevoutsCacheBytes, Size: prevouts.size, Lifetime: prevoutsLifetime},
	}, nil
}

func (n *node) String() string { return web.Name(&n.rpc.url) }

func (n *node) Close() {
	n.rpc.http.CloseIdleConnections()
	n.bulk.http.CloseIdleConnections()
}

func (n *node) Block(ctx context.Context, ref headers.Ref) (*prover.Block, error) {
	var raw hexBytes
	err := n.rpc.call(ctx, &raw, "getblock", ref.Hash.String(), 0)
	switch {
	case err == nil:
		return source.ParseBlock(raw, ref)
	case !hasCode(err, codeNotFound, codeMisc):
		return nil, err
	case n.hasPruned(ctx, ref.Height):
		return nil, fmt.Errorf("block %d is %w, because the node has pruned it: "+
			"add a source that keeps old blocks, such as --bitcoin p2p", ref.Height, headers.ErrNotFound)
	}
	return nil, fmt.Errorf("block %d is %w (%v): let the node catch up, or add another source",
		ref.Height, headers.ErrNotFound, err.Error())
}

// hasPruned reports whether pruning explains why the node lacks the block at a height.
func (n *node) hasPruned(ctx context.Context, height uint32) bool {
	var info struct {
		Blocks, PruneHeight uint32
		Pruned              bool
	}
	if err := n.rpc.call(ctx, &info, "getblockchaininfo"); err != nil {
		return false
	}
	if !info.Pruned || height > info.Blocks {
		return false
	}
	// A pruned btcd does not say from which height it has blocks, so any may be gone.
	return info.PruneHeight == 0 || height < info.PruneHeight
}

func (n *node) Locate(ctx context.Context, txid chainhash.Hash) (headers.Ref, error) {
	var tx struct{ BlockHash *source.JSONHash }
	if err := n.rpc.call(ctx, &tx, "getrawtransaction", txid.String(), 1); err != nil {
		return headers.Ref{}, explainTxLookup(txid, err)
	}
	if tx.BlockHash == nil {
		return headers.Ref{}, prover.ErrUnconfirmed
	}
	var header struct{ Height uint32 }
	err := n.rpc.call(ctx, &header, "getblockheader", tx.BlockHash.Hash.String(), true)
	return headers.Ref{Height: header.Height, Hash: tx.BlockHash.Hash}, err
}

// lacksTxIndex tells a missing or unfinished index from an unknown txid. Nodes
// use one code for both, so only the message shows which it is.
func lacksTxIndex(err error) bool {
	failure, ok := errors.AsType[*rpcError](err)
	return ok && strings.Contains(failure.Message, "index")
}

func explainTxLookup(txid chainhash.Hash, err error) error {
	switch {
	case !hasCode(err, codeNotFound):
		return err
	case lacksTxIndex(err):
		return source.NoTxIndex(txid, "the node's txindex is off or still being built")
	}
	return source.UnknownTx(txid)
}
