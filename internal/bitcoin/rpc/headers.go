package rpc

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/web"
)

// maxFetchTime ends a fetch by small batches, well within the time that a syncer gives a source.
const maxFetchTime = 2 * time.Second

// headerFetcher is one way to get the headers after a block. It returns
// errUnsupported if the node does not offer that way.
type headerFetcher func(ctx context.Context, after headers.Ref, tipHeight uint32) ([]headers.Header, error)

var errUnsupported = errors.New("the node does not offer this")

// unsupported returns the error of a fetcher whose request has failed. Proxies
// and hosted nodes refuse an unknown request in ways of their own, so every
// failure counts as a refusal unless the context has ended.
func unsupported(ctx context.Context) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	return errUnsupported
}

// hashesAt returns the height of the node's tip, and the hash that its best
// chain has at the height of each block. The hash is zero above the tip. It
// checks the network every time, because the node behind a URL can change.
func (n *node) hashesAt(ctx context.Context, refs []headers.Ref) (tipHeight uint32, hashes []chainhash.Hash, _ error) {
	requests := []rpcRequest{newRequest("getblockhash", 0), newRequest("getblockcount")}
	for _, ref := range refs {
		requests = append(requests, newRequest("getblockhash", ref.Height))
	}
	replies, err := n.batch(ctx, requests)
	if err != nil {
		return 0, nil, err
	}

	var genesis source.JSONHash
	if err := n.rpc.decode(replies[0], &genesis); err != nil {
		return 0, nil, err
	}
	if err := n.rpc.decode(replies[1], &tipHeight); err != nil {
		return 0, nil, err
	}
	for _, reply := range replies[2:] {
		var block source.JSONHash
		err := n.rpc.decode(reply, &block)
		if err != nil && !hasCode(err, codeOutOfRange, codeMisc) {
			return 0, nil, err
		}
		hashes = append(hashes, block.Hash)
	}
	return tipHeight, hashes, source.CheckGenesis(genesis.Hash, n.network)
}

func (n *node) Header(ctx context.Context, ref headers.Ref) (headers.Header, error) {
	tipHeight, hashes, err := n.hashesAt(ctx, []headers.Ref{ref})
	switch {
	case err != nil:
		return headers.Header{}, err
	case ref.Height > tipHeight:
		return headers.Header{}, source.NotOnChain(ref, tipHeight)
	case hashes[0] != ref.Hash:
		return headers.Header{}, source.OtherBlockAt(ref, hashes[0])
	}
	var raw hexBytes
	if err := n.rpc.call(ctx, &raw, "getblockheader", ref.Hash.String(), false); err != nil {
		return headers.Header{}, err
	}
	return source.ParseHeader(raw, ref.Hash)
}

func (n *node) Headers(ctx context.Context, locator []headers.Ref) (headers.Batch, error) {
	after, tipHeight, err := n.firstOnChain(ctx, locator)
	if err != nil || after.Height >= tipHeight {
		return headers.Batch{Height: tipHeight}, err
	}
	list, err := n.headersAfter(ctx, after, tipHeight)
	more := after.Height+uint32(len(list)) < tipHeight
	return headers.Batch{Headers: list, More: more, Height: tipHeight}, err
}

// firstOnChain returns the first block of a locator that is on the node's best chain, and the height of that chain.
func (n *node) firstOnChain(ctx context.Context, locator []headers.Ref) (_ headers.Ref, tipHeight uint32, err error) {
	// That is nearly always the very first, so no more are asked for than fit in one batch.
	for rest := slices.Clone(locator); len(rest) > 0; {
		some := rest[:min(len(rest), max(int(n.batchSize.Load())-2, 1))]
		var hashes []chainhash.Hash
		if tipHeight, hashes, err = n.hashesAt(ctx, some); err != nil {
			// The node may be restarting with other settings, so whatever it has refused gets another try.
			n.forgetRefusals()
			return headers.Ref{}, 0, err
		}
		for i, ref := range some {
			if hashes[i] == ref.Hash {
				return ref, tipHeight, nil
			}
		}
		rest = slices.DeleteFunc(rest[len(some):], func(ref headers.Ref) bool { return ref.Height > tipHeight })
	}
	return headers.Ref{}, 0, source.NoCommonBlock(locator, tipHeight)
}

// headersAfter returns a chain of headers on top of a block below the tip, by
// the fastest fetcher that the node supports.
func (n *node) headersAfter(ctx context.Context, after headers.Ref, tipHeight uint32) ([]headers.Header, error) {
	// The last fetcher never returns errUnsupported, which ends the loop.
	fetchers := []headerFetcher{n.viaGetheaders, n.viaREST, n.viaBatch}
	for i := n.fetcher.Load(); ; i++ {
		list, err := fetchers[i](ctx, after, tipHeight)
		if errors.Is(err, errUnsupported) {
			continue
		}
		n.fetcher.Store(i)
		if err != nil {
			return nil, err
		}
		if len(list) == 0 {
			return nil, source.ErrChainChanged
		}
		return source.LinkedPrefix(after.Hash, list)
	}
}

// viaGetheaders uses the method getheaders, which only btcd has.
func (n *node) viaGetheaders(ctx context.Context, after headers.Ref, _ uint32) ([]headers.Header, error) {
	var raws []hexBytes
	if err := n.rpc.call(ctx, &raws, "getheaders", []string{after.Hash.String()}, ""); err != nil {
		return nil, unsupported(ctx)
	}
	return toHeaders(raws)
}

// viaREST uses the interface that Core offers when it runs with -rest.
func (n *node) viaREST(ctx context.Context, after headers.Ref, _ uint32) ([]headers.Header, error) {
	u := *n.rpc.endpoint.URL
	u.User = nil
	u.Path = fmt.Sprintf("/rest/headers/%s.bin", after.Hash)
	u.RawPath = ""
	u.RawQuery = fmt.Sprintf("count=%d", wire.MaxBlockHeadersPerMsg)
	reply, err := web.Get(ctx, n.rpc.http, &u)
	if err != nil || reply.Status != http.StatusOK {
		return nil, unsupported(ctx)
	}
	list, err := headers.Split(reply.Body)
	if err != nil {
		return nil, unsupported(ctx)
	}

	// Core's reply begins with the block asked for, and is empty if a reorg has
	// just taken that block off the best chain.
	if len(list) == 0 {
		return nil, nil
	}
	if list[0].Hash() != after.Hash {
		return nil, errUnsupported
	}
	return list[1:], nil
}

// viaBatch works on every node. It keeps what it has read when a later batch fails,
// or the sync would never advance on a host with a small quota.
func (n *node) viaBatch(ctx context.Context, after headers.Ref, tipHeight uint32) ([]headers.Header, error) {
	began := time.Now()
	wanted := min(tipHeight-after.Height, maxBatchSize)
	list, err := n.headersFrom(ctx, after.Height+1, wanted)
	for failed := err != nil; !failed && uint32(len(list)) < wanted && time.Since(began) < maxFetchTime; {
		have := uint32(len(list))
		more, err := n.headersFrom(ctx, after.Height+1+have, wanted-have)
		list, failed = append(list, more...), err != nil
	}
	return list, err
}

// headersFrom sends one batch of calls for up to count blocks' hashes, and another for their headers.
func (n *node) headersFrom(ctx context.Context, first, count uint32) ([]headers.Header, error) {
	requests := make([]rpcRequest, min(count, uint32(n.batchSize.Load())))
	for i := range requests {
		requests[i] = newRequest("getblockhash", first+uint32(i))
	}
	hashes, err := batchResults[source.JSONHash](ctx, n, requests)
	if err != nil {
		return nil, err
	}
	for i, block := range hashes {
		requests[i] = newRequest("getblockheader", block.Hash.String(), false)
	}
	raws, err := batchResults[hexBytes](ctx, n, requests)
	if err != nil {
		return nil, err
	}
	return toHeaders(raws)
}

func toHeaders(raws []hexBytes) ([]headers.Header, error) {
	list := make([]headers.Header, len(raws))
	for i, raw := range raws {
		if len(raw) != headers.Size {
			return nil, fmt.Errorf("it served a header of %d bytes", len(raw))
		}
		list[i] = headers.Header(raw)
	}
	return list, nil
}
