package esplora

import (
	"context"
	"encoding/binary"
	"fmt"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/input"
)

const (
	// usualPageSize is how many blocks a page of Esplora lists. A page of mempool.space lists 15.
	usualPageSize = 10
	// A batch ends after this many headers or this long, whichever comes first.
	maxBatchSize = 500
	maxBatchTime = 2 * time.Second
)

// cachedBatch is the last answer that reached the server's tip. It stays the
// answer to that locator until the tip changes, so an idle poll costs one request.
type cachedBatch struct {
	tip     chainhash.Hash
	locator []headers.Ref
	batch   headers.Batch
}

// tipHeight returns the height of the server's tip, after checking its network.
func (e *explorer) tipHeight(ctx context.Context) (uint32, error) {
	genesis, err := e.hashAt(ctx, 0)
	if err != nil {
		return 0, err
	}
	if err := source.CheckGenesis(genesis, e.network); err != nil {
		return 0, err
	}
	var height uint32
	err = e.client.getJSON(ctx, &height, "blocks/tip/height")
	return height, err
}

func (e *explorer) hashAt(ctx context.Context, height uint32) (chainhash.Hash, error) {
	return e.client.getHash(ctx, "block-height/%d", height)
}

func (e *explorer) Header(ctx context.Context, ref headers.Ref) (headers.Header, error) {
	// Only the check of the network is wanted here.
	if _, err := e.tipHeight(ctx); err != nil {
		return headers.Header{}, err
	}
	hash, err := e.hashAt(ctx, ref.Height)
	if err != nil {
		return headers.Header{}, err
	}
	if hash != ref.Hash {
		return headers.Header{}, source.OtherBlockAt(ref, hash)
	}
	body, err := e.client.get(ctx, "block/%s/header", ref.Hash)
	if err != nil {
		return headers.Header{}, err
	}
	// A body that is not hex gives no bytes, which ParseHeader refuses.
	raw, _ := input.Hex(string(body))
	return source.ParseHeader(raw, ref.Hash)
}

func (e *explorer) Headers(ctx context.Context, locator []headers.Ref) (headers.Batch, error) {
	tip, err := e.client.getHash(ctx, "blocks/tip/hash")
	if err != nil {
		return headers.Batch{}, err
	}
	e.mu.Lock()
	last := e.last
	e.mu.Unlock()
	if last.tip == tip && slices.Equal(last.locator, locator) {
		return last.batch, nil
	}

	batch, err := e.fetchHeaders(ctx, locator)
	if err != nil {
		return batch, err
	}
	if n := len(batch.Headers); n > 0 && batch.Headers[n-1].Hash() == tip {
		e.mu.Lock()
		e.last = cachedBatch{tip: tip, locator: locator, batch: batch}
		e.mu.Unlock()
	}
	return batch, nil
}

// fetchHeaders returns the headers after the first block of the locator that is on the server's chain.
func (e *explorer) fetchHeaders(ctx context.Context, locator []headers.Ref) (headers.Batch, error) {
	tipHeight, err := e.tipHeight(ctx)
	if err != nil {
		return headers.Batch{}, err
	}
	for _, after := range locator {
		if after.Height > tipHeight {
			continue
		}
		hash, err := e.hashAt(ctx, after.Height)
		if err != nil {
			return headers.Batch{}, err
		}
		if hash == after.Hash {
			list, err := e.headersAfter(ctx, after, tipHeight)
			more := after.Height+uint32(len(list)) < tipHeight
			return headers.Batch{Headers: list, More: more, Height: tipHeight}, err
		}
	}
	return headers.Batch{}, source.NoCommonBlock(locator, tipHeight)
}

// headersAfter reads one batch of headers, page by page. A page lists blocks
// downwards from the height asked for: to read 101 to 110, it asks for 110.
func (e *explorer) headersAfter(ctx context.Context, after headers.Ref, tipHeight uint32) ([]headers.Header, error) {
	var list []headers.Header
	began := time.Now()
	pageSize := uint32(usualPageSize)
	next := after.Height + 1
	for next <= tipHeight && len(list) < maxBatchSize {
		if len(list) > 0 && time.Since(began) >= maxBatchTime {
			break
		}
		top := min(next+pageSize-1, tipHeight)
		var page []blockSummary
		if err := e.client.getJSON(ctx, &page, "blocks/%d", top); err != nil {
			if len(list) == 0 {
				return nil, err
			}
			// The pages already read are kept. Otherwise the sync would never
			// advance on a server whose quota is smaller than a batch.
			break
		}
		if len(page) == 0 || page[0].Height != top {
			return nil, fmt.Errorf("its page of blocks from %d is not the one asked for", top)
		}
		// The next request fits the server's pages. One that was too short to reach down to next is of no other use.
		pageSize = uint32(min(len(page), maxBatchSize))
		if wanted := int(top-next) + 1; len(page) >= wanted {
			for _, block := range slices.Backward(page[:wanted]) {
				list = append(list, block.header())
			}
			next = top + 1
		}
	}
	return source.LinkedPrefix(after.Hash, list)
}

// blockSummary is an entry of a page. It holds all of a header's fields, which
// saves a request for each header.
type blockSummary struct {
	Height, Timestamp, Bits, Nonce uint32
	// Version is wide because some servers send it signed and others unsigned.
	Version int64
	Root    source.JSONHash `json:"merkle_root"`
	Parent  source.JSONHash `json:"previousblockhash"`
}

func (b blockSummary) header() headers.Header {
	raw := binary.LittleEndian.AppendUint32(nil, uint32(b.Version))
	raw = append(raw, b.Parent.Hash[:]...)
	raw = append(raw, b.Root.Hash[:]...)
	raw = binary.LittleEndian.AppendUint32(raw, b.Timestamp)
	raw = binary.LittleEndian.AppendUint32(raw, b.Bits)
	raw = binary.LittleEndian.AppendUint32(raw, b.Nonce)
	return headers.Header(raw)
}
