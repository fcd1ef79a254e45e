// Package esplora reads Bitcoin from the HTTP API of Blockstream's Esplora or of
// mempool.space. Public servers ban clients that ask too often, so it limits its
// own rate and backs off when a server answers HTTP 429.
package esplora

import (
	"context"
	"errors"
	"math"
	"strconv"
	"sync"

	"github.com/btcsuite/btcd/chainhash/v2"
	"golang.org/x/time/rate"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

const (
	// defaultRate stays under the 5 requests a second that Esplora's own proxy allows.
	defaultRate = 4
	burst       = 8
	// maxReplySize fits the largest transaction in hex.
	maxReplySize = 2 * txparse.MaxBlockSize
)

// explorer is one server. It implements [source.Index].
type explorer struct {
	client  *client
	network *headers.Network

	mu   sync.Mutex
	last cachedBatch
}

// Open returns the server whose API is at a URL, without connecting to it. The
// URL's option "rate" sets the requests a second.
func Open(spec string, network *headers.Network) (source.Source, error) {
	endpoint, err := web.ParseEndpoint(spec, "rate")
	if err != nil {
		return nil, err
	}
	limit, err := rateLimit(endpoint)
	if err != nil {
		return nil, err
	}
	c := &client{
		http:     web.NewClient(0, maxReplySize, endpoint.TLS),
		pages:    web.NewClient(0, maxPageBytes, endpoint.TLS),
		endpoint: endpoint,
		limiter:  rate.NewLimiter(limit, burst),
	}
	return &explorer{client: c, network: network}, nil
}

// rateLimit returns the rate that the user chose. By default a local server,
// which is taken to be the user's own, has no limit.
func rateLimit(endpoint web.Endpoint) (rate.Limit, error) {
	text := endpoint.Options["rate"]
	if text == "" {
		if endpoint.Local() {
			return rate.Inf, nil
		}
		return defaultRate, nil
	}
	perSecond, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsNaN(perSecond) || perSecond <= 0 {
		return 0, errors.New("rate must be a number of requests per second, above 0")
	}
	return rate.Limit(perSecond), nil
}

func (e *explorer) String() string { return "esplora+" + web.Name(e.client.endpoint.URL) }

func (e *explorer) Close() {
	e.client.http.CloseIdleConnections()
	e.client.pages.CloseIdleConnections()
}

func (e *explorer) Block(ctx context.Context, ref headers.Ref) (*prover.Block, error) {
	raw, err := e.client.get(ctx, "block/%s/raw", ref.Hash)
	if err != nil {
		return nil, err
	}
	return source.ParseBlock(raw, ref)
}

func (e *explorer) Locate(ctx context.Context, txid chainhash.Hash) (headers.Ref, error) {
	ref, err := e.lookUpTx(ctx, txid)
	if errors.Is(err, headers.ErrNotFound) {
		return headers.Ref{}, source.UnknownTx(txid)
	}
	return ref, err
}

func (e *explorer) lookUpTx(ctx context.Context, txid chainhash.Hash) (headers.Ref, error) {
	var status struct {
		Confirmed bool
		Block     source.JSONHash `json:"block_hash"`
		Height    uint32          `json:"block_height"`
	}
	if err := e.client.getJSON(ctx, &status, "tx/%s/status", txid); err != nil {
		return headers.Ref{}, err
	}
	if status.Confirmed {
		return headers.Ref{Height: status.Height, Hash: status.Block.Hash}, nil
	}

	// An unknown txid has the same status as an unconfirmed one. Only a request
	// for the transaction itself tells them apart.
	if _, err := e.client.get(ctx, "tx/%s/hex", txid); err != nil {
		return headers.Ref{}, err
	}
	return headers.Ref{}, prover.ErrUnconfirmed
}
