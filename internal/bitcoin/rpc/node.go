package rpc

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"sync/atomic"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/prover"
)

// rpcHeaderBatch is how many headers one batch of plain RPC calls fetches.
const rpcHeaderBatch = 1000

var errNotOffered = errors.New("the node does not offer this")

// node is Bitcoin Core or btcd, over JSON-RPC.
type node struct {
	rpc     rpcClient
	network *headers.Network
	// way indexes the quickest means of fetching headers that the node has not turned down.
	way atomic.Int32
}

func Open(spec string, network *headers.Network) (source.Source, error) {
	e, err := web.ParseEndpoint(spec, "cookie")
	if err != nil {
		return nil, err
	}
	rpc := rpcClient{http: web.NewClient(0, maxNodeReply, e.TLS), url: *e.URL, user: e.User, cookie: e.Options["cookie"]}
	rpc.url.User = nil
	return &node{rpc: rpc, network: network}, nil
}

func (n *node) String() string { return web.Name(&n.rpc.url) }

func (n *node) Close() { n.rpc.http.CloseIdleConnections() }

// survey returns the node's height and its hashes at the blocks' heights,
// zero where it has none. It checks the network every time: the node behind a
// URL can change.
func (n *node) survey(ctx context.Context, blocks []headers.Ref) (height uint32, hashes []chainhash.Hash, _ error) {
	requests := []rpcRequest{rpcCall("getblockhash", 0), rpcCall("getblockcount")}
	for _, block := range blocks {
		requests = append(requests, rpcCall("getblockhash", block.Height))
	}
	replies, err := n.rpc.batch(ctx, requests)
	if err != nil {
		return 0, nil, err
	}
	var genesis source.JSONHash
	if err := cmp.Or(replies[0].into(&genesis), replies[1].into(&height)); err != nil {
		return 0, nil, err
	}
	for _, reply := range replies[2:] {
		var at source.JSONHash
		if err := reply.into(&at); err != nil && !hasCode(err, codeRange, codeMisc) {
			return 0, nil, err
		}
		hashes = append(hashes, at.Hash)
	}
	return height, hashes, source.CheckGenesis(genesis.Hash, n.network)
}

func (n *node) Header(ctx context.Context, ref headers.Ref) (headers.Header, error) {
	height, hashes, err := n.survey(ctx, []headers.Ref{ref})
	switch {
	case err != nil:
		return headers.Header{}, err
	case ref.Height > height:
		return headers.Header{}, source.LacksStart([]headers.Ref{ref}, height)
	case hashes[0] != ref.Hash:
		return headers.Header{}, source.OtherBlockAt(ref, hashes[0])
	}
	var raw rpcHex
	if err := n.rpc.call(ctx, &raw, "getblockheader", ref.Hash.String(), false); err != nil {
		return headers.Header{}, err
	}
	return source.CheckedHeader(raw, ref.Hash)
}

func (n *node) Headers(ctx context.Context, locator []headers.Ref) (headers.Batch, error) {
	height, hashes, err := n.survey(ctx, locator)
	if err != nil {
		n.way.Store(0) // it may come back with other settings
		return headers.Batch{}, err
	}
	for i, after := range locator {
		if hashes[i] != after.Hash {
			continue
		}
		if after.Height >= height {
			return headers.Batch{Height: height}, nil
		}
		list, err := n.headersAfter(ctx, after, height)
		if err == nil {
			list, err = source.Linked(after.Hash, list)
		}
		return headers.Batch{Headers: list, More: after.Height+uint32(len(list)) < height, Height: height}, err
	}
	return headers.Batch{}, source.LacksStart(locator, height)
}

func (n *node) headersAfter(ctx context.Context, after headers.Ref, height uint32) ([]headers.Header, error) {
	ways := []func(context.Context, headers.Ref, uint32) ([]headers.Header, error){n.viaGetheaders, n.viaREST, n.viaBatch}
	for way := n.way.Load(); ; way++ {
		list, err := ways[way](ctx, after, height)
		if !errors.Is(err, errNotOffered) {
			n.way.Store(way)
			if err == nil && len(list) == 0 {
				err = source.ErrChanged
			}
			return list, err
		}
	}
}

// viaGetheaders uses btcd's extension.
func (n *node) viaGetheaders(ctx context.Context, after headers.Ref, _ uint32) ([]headers.Header, error) {
	var raws []rpcHex
	if err := n.rpc.call(ctx, &raws, "getheaders", []string{after.Hash.String()}, ""); err != nil {
		// Proxies and hosted nodes turn an unknown method down in ways of their own.
		return nil, cmp.Or(ctx.Err(), errNotOffered)
	}
	return toHeaders(raws)
}

func toHeaders(raws []rpcHex) ([]headers.Header, error) {
	list := make([]headers.Header, len(raws))
	for i, raw := range raws {
		if len(raw) != headers.Size {
			return nil, fmt.Errorf("it served a header of %d bytes", len(raw))
		}
		list[i] = headers.Header(raw)
	}
	return list, nil
}

// viaREST uses Core's -rest interface, whose reply begins with the block asked for.
func (n *node) viaREST(ctx context.Context, after headers.Ref, _ uint32) ([]headers.Header, error) {
	u := n.rpc.url
	u.Path, u.RawPath, u.RawQuery = fmt.Sprintf("/rest/headers/%s.bin", after.Hash), "", fmt.Sprintf("count=%d", wire.MaxBlockHeadersPerMsg)
	reply, err := web.Get(ctx, n.rpc.http, &u)
	list, malformed := headers.Split(reply.Body)
	switch {
	case err != nil || reply.Status != http.StatusOK || malformed != nil:
		return nil, cmp.Or(ctx.Err(), errNotOffered)
	case len(list) == 0: // the block has just gone stale
		return nil, nil
	case list[0].Hash() != after.Hash:
		return nil, errNotOffered
	}
	return list[1:], nil
}

// viaBatch works on every node.
func (n *node) viaBatch(ctx context.Context, after headers.Ref, height uint32) ([]headers.Header, error) {
	requests := make([]rpcRequest, min(height-after.Height, rpcHeaderBatch))
	for i := range requests {
		requests[i] = rpcCall("getblockhash", after.Height+1+uint32(i))
	}
	replies, err := n.rpc.batch(ctx, requests)
	if err != nil {
		return nil, err
	}
	hashes := make([]source.JSONHash, len(replies))
	for i, reply := range replies {
		if err := reply.into(&hashes[i]); err != nil {
			return nil, err
		}
		requests[i] = rpcCall("getblockheader", hashes[i].Hash.String(), false)
	}
	if replies, err = n.rpc.batch(ctx, requests); err != nil {
		return nil, err
	}
	raws := make([]rpcHex, len(replies))
	for i, reply := range replies {
		if err := reply.into(&raws[i]); err != nil {
			return nil, err
		}
	}
	return toHeaders(raws)
}

func (n *node) Block(ctx context.Context, ref headers.Ref) (*prover.Block, error) {
	var raw rpcHex
	err := n.rpc.call(ctx, &raw, "getblock", ref.Hash.String(), 0)
	if err == nil {
		return source.CheckedBlock(raw, ref)
	} else if !hasCode(err, codeUnknown, codeMisc) {
		return nil, err
	}
	var info struct {
		Blocks, PruneHeight uint32
		Pruned              bool
	}
	// btcd does not say from which height it has blocks.
	if n.rpc.call(ctx, &info, "getblockchaininfo") == nil && info.Pruned && ref.Height <= info.Blocks && (info.PruneHeight == 0 || ref.Height < info.PruneHeight) {
		return nil, fmt.Errorf("block %d is %w, because the node has pruned it: add a source that keeps old blocks, such as --bitcoin p2p", ref.Height, headers.ErrNotFound)
	}
	return nil, fmt.Errorf("block %d is %w (%v): let the node catch up, or add another source", ref.Height, headers.ErrNotFound, err.Error())
}

func (n *node) Locate(ctx context.Context, txid chainhash.Hash) (headers.Ref, error) {
	var tx struct{ BlockHash *source.JSONHash }
	err := n.rpc.call(ctx, &tx, "getrawtransaction", txid.String(), 1)
	switch {
	case err == nil && tx.BlockHash == nil:
		return headers.Ref{}, prover.ErrUnconfirmed
	case err == nil:
		var header struct{ Height uint32 }
		err := n.rpc.call(ctx, &header, "getblockheader", tx.BlockHash.Hash.String(), true)
		return headers.Ref{Height: header.Height, Hash: tx.BlockHash.Hash}, err
	case !hasCode(err, codeUnknown):
		return headers.Ref{}, err
	case strings.Contains(err.Error(), "index"):
		return headers.Ref{}, fmt.Errorf("transaction %s is %w, because the node's txindex is off or still being built: %s", txid, headers.ErrNotFound, source.NameTheBlock)
	}
	return headers.Ref{}, source.UnknownTx(txid)
}
