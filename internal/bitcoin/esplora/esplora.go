package esplora

import (
	"context"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"sync"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"golang.org/x/time/rate"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

const (
	// esploraRate stays under the 5 requests a second that Esplora's own proxy allows.
	esploraRate  = 4
	esploraBurst = 8
	esploraPage  = 10 // mempool's pages have 15
	// A batch ends after this many headers or this long, whichever comes first.
	esploraBatch     = 500
	esploraBatchTime = 2 * time.Second
	firstRetry       = 250 * time.Millisecond
	longestRetry     = time.Minute
)

// esplora is Blockstream's Esplora or mempool.space.
type esplora struct {
	http    *http.Client
	base    *url.URL
	network *headers.Network
	limiter *rate.Limiter

	mu sync.Mutex
	// notBefore is when a 429's pause ends. It outlives the request, so that a retry cannot earn a ban.
	notBefore time.Time
	// last answers a repeated locator while the tip stays, so that an idle poll is one request.
	last struct {
		tip     chainhash.Hash
		locator []headers.Ref
		batch   headers.Batch
	}
}

func Open(spec string, network *headers.Network) (source.Source, error) {
	e, err := web.ParseEndpoint(spec, "rate")
	if err != nil {
		return nil, err
	}
	limit := rate.Limit(esploraRate)
	if text := e.Options["rate"]; text != "" {
		perSecond, err := strconv.ParseFloat(text, 64)
		if limit = rate.Limit(perSecond); err != nil || !(perSecond > 0) {
			return nil, errors.New("rate must be a number of requests per second, above 0")
		}
	} else if e.Local() {
		limit = rate.Inf
	}
	return &esplora{http: web.NewClient(0, txparse.MaxBlockSize, e.TLS), base: e.URL, network: network, limiter: rate.NewLimiter(limit, esploraBurst)}, nil
}

func (e *esplora) String() string { return "esplora+" + web.Name(e.base) }

func (e *esplora) Close() { e.http.CloseIdleConnections() }

// pause returns how long requests must still wait, after extending that to at least atLeast.
func (e *esplora) pause(atLeast time.Duration) time.Duration {
	e.mu.Lock()
	defer e.mu.Unlock()
	if until := time.Now().Add(atLeast); until.After(e.notBefore) {
		e.notBefore = until
	}
	return time.Until(e.notBefore)
}

// await returns when a request may go out.
func (e *esplora) await(ctx context.Context) error {
	if wait := e.pause(0); wait > 0 {
		select {
		case <-time.After(wait):
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	return e.limiter.Wait(ctx)
}

func (e *esplora) get(ctx context.Context, format string, args ...any) ([]byte, error) {
	path, throttled := fmt.Sprintf(format, args...), e.pause(0) > 0
	for retry := firstRetry; ; retry, throttled = min(2*retry, longestRetry), true {
		var reply web.Reply
		err, outOfTime := e.await(ctx), true
		if err == nil {
			reply, err = web.Get(ctx, e.http, e.base.JoinPath(path))
			outOfTime = ctx.Err() != nil
		}
		switch {
		case err != nil && throttled && outOfTime: // in a pause or in a retry
			return nil, fmt.Errorf("it limits the rate of requests (HTTP 429): %w", err)
		case err != nil:
			return nil, err
		case reply.Status == http.StatusOK:
			return reply.Body, nil
		case reply.Status == http.StatusNotFound:
			return nil, fmt.Errorf("%s is %w (%s)", path, headers.ErrNotFound, web.Excerpt(string(reply.Body)))
		case reply.Status != http.StatusTooManyRequests:
			return nil, fmt.Errorf("%s: HTTP %d: %s", path, reply.Status, web.Excerpt(string(reply.Body)))
		}
		asked, _ := strconv.ParseUint(reply.Header.Get("Retry-After"), 10, 16) // absent or a date: our own pause applies
		e.pause(max(retry, min(time.Duration(asked)*time.Second, 10*longestRetry)))
	}
}

func (e *esplora) getHash(ctx context.Context, format string, args ...any) (chainhash.Hash, error) {
	body, err := e.get(ctx, format, args...)
	if err != nil {
		return chainhash.Hash{}, err
	}
	hash, err := input.Hash(string(body))
	if err != nil {
		return hash, fmt.Errorf("it sent no block hash (does the URL end in /api?): %s", web.Excerpt(string(body)))
	}
	return hash, nil
}

func (e *esplora) getJSON(ctx context.Context, into any, format string, args ...any) error {
	body, err := e.get(ctx, format, args...)
	if err == nil && json.Unmarshal(body, into) != nil {
		return fmt.Errorf("unexpected reply: %s", web.Excerpt(string(body)))
	}
	return err
}

// height checks the network and returns the tip's height.
func (e *esplora) height(ctx context.Context) (height uint32, _ error) {
	genesis, err := e.getHash(ctx, "block-height/0")
	if err != nil {
		return 0, err
	}
	if err := source.CheckGenesis(genesis, e.network); err != nil {
		return 0, err
	}
	return height, e.getJSON(ctx, &height, "blocks/tip/height")
}

func (e *esplora) Header(ctx context.Context, ref headers.Ref) (headers.Header, error) {
	if _, err := e.height(ctx); err != nil {
		return headers.Header{}, err
	}
	hash, err := e.getHash(ctx, "block-height/%d", ref.Height)
	if err != nil {
		return headers.Header{}, err
	} else if hash != ref.Hash {
		return headers.Header{}, source.OtherBlockAt(ref, hash)
	}
	body, err := e.get(ctx, "block/%s/header", ref.Hash)
	if err != nil {
		return headers.Header{}, err
	}
	raw, _ := input.Hex(string(body)) // what is not hex is not the header
	return source.CheckedHeader(raw, ref.Hash)
}

func (e *esplora) Headers(ctx context.Context, locator []headers.Ref) (headers.Batch, error) {
	tip, err := e.getHash(ctx, "blocks/tip/hash")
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
	if n := len(batch.Headers); err == nil && n > 0 && batch.Headers[n-1].Hash() == tip {
		e.mu.Lock()
		defer e.mu.Unlock()
		e.last.tip, e.last.locator, e.last.batch = tip, locator, batch
	}
	return batch, err
}

func (e *esplora) fetchHeaders(ctx context.Context, locator []headers.Ref) (headers.Batch, error) {
	height, err := e.height(ctx)
	if err != nil {
		return headers.Batch{}, err
	}
	for _, after := range locator {
		if after.Height > height {
			continue
		}
		hash, err := e.getHash(ctx, "block-height/%d", after.Height)
		if err != nil {
			return headers.Batch{}, err
		}
		if hash == after.Hash {
			list, err := e.pages(ctx, after, height)
			return headers.Batch{Headers: list, More: after.Height+uint32(len(list)) < height, Height: height}, err
		}
	}
	return headers.Batch{}, source.LacksStart(locator, height)
}

// pages reads the headers after a block. A page runs down from the height asked for.
func (e *esplora) pages(ctx context.Context, after headers.Ref, height uint32) ([]headers.Header, error) {
	var list []headers.Header
	began, size := time.Now(), uint32(esploraPage)
	for next := after.Height + 1; next <= height && len(list) < esploraBatch && (list == nil || time.Since(began) < esploraBatchTime); {
		top := min(next+size-1, height)
		var page []esploraBlock
		if err := e.getJSON(ctx, &page, "blocks/%d", top); err != nil && list == nil {
			return nil, err
		} else if err != nil {
			break // or a quota smaller than a batch would never let the sync advance
		}
		if len(page) <= int(top-next) || page[0].Height != top {
			return nil, fmt.Errorf("its page of blocks from %d is not the one asked for", top)
		}
		for _, block := range slices.Backward(page[:top-next+1]) {
			list = append(list, block.header())
		}
		next, size = top+1, max(size, uint32(min(len(page), esploraBatch)))
	}
	return source.Linked(after.Hash, list)
}

// esploraBlock holds a header's fields, which spares a request for each header.
type esploraBlock struct {
	Height, Timestamp, Bits, Nonce uint32
	Version                        int64           // some servers send it signed, some not
	Root                           source.JSONHash `json:"merkle_root"`
	Parent                         source.JSONHash `json:"previousblockhash"`
}

func (b esploraBlock) header() headers.Header {
	raw := binary.LittleEndian.AppendUint32(nil, uint32(b.Version))
	raw = append(append(raw, b.Parent.Hash[:]...), b.Root.Hash[:]...)
	for _, field := range []uint32{b.Timestamp, b.Bits, b.Nonce} {
		raw = binary.LittleEndian.AppendUint32(raw, field)
	}
	return headers.Header(raw)
}

func (e *esplora) Block(ctx context.Context, ref headers.Ref) (*prover.Block, error) {
	raw, err := e.get(ctx, "block/%s/raw", ref.Hash)
	if err != nil {
		return nil, err
	}
	return source.CheckedBlock(raw, ref)
}

func (e *esplora) Locate(ctx context.Context, txid chainhash.Hash) (headers.Ref, error) {
	var status struct {
		Confirmed bool
		Block     source.JSONHash `json:"block_hash"`
		Height    uint32          `json:"block_height"`
	}
	err := e.getJSON(ctx, &status, "tx/%s/status", txid)
	if err == nil && status.Confirmed {
		return headers.Ref{Height: status.Height, Hash: status.Block.Hash}, nil
	}
	if err == nil { // an unknown txid has the same status as an unconfirmed one
		if _, err = e.get(ctx, "tx/%s/hex", txid); err == nil {
			return headers.Ref{}, prover.ErrUnconfirmed
		}
	}
	if errors.Is(err, headers.ErrNotFound) {
		err = source.UnknownTx(txid)
	}
	return headers.Ref{}, err
}
