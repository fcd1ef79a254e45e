package bitcoin

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/cache"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// DefaultCacheBytes holds about 50 full blocks.
const DefaultCacheBytes = 128 << 20

const (
	// blockTimeoutFactor is how many times longer than a header a block may take.
	blockTimeoutFactor = 3
	// maxDownloads bounds the blocks being downloaded at once, and so their memory.
	maxDownloads = 4
	// perTxBytes covers a transaction's view into its block, its txid and one Merkle node.
	perTxBytes = 112
)

// Pool asks several sources for blocks and takes the first good answer. It
// implements [prover.Source], [prover.ParentSource] and [prover.BranchSource].
type Pool struct {
	sources    []source.Source
	timeout    time.Duration
	blocks     cache.Cache[*prover.Block]
	parents    cache.Cache[txparse.Tx]
	inclusions cache.Cache[prover.Inclusion]
	histories  cache.Cache[history]
	// downloadSlots holds a token for each download of a block.
	downloadSlots chan struct{}

	// Follow sets these.
	store  *headers.Store
	syncer *headers.Syncer
}

// NewPool returns a pool that gives a source timeout to serve a header, and
// caches up to cacheBytes of blocks.
func NewPool(sources []source.Source, timeout time.Duration, cacheBytes int) *Pool {
	return &Pool{
		sources:       sources,
		timeout:       timeout,
		blocks:        cache.Cache[*prover.Block]{Limit: cacheBytes, Size: memorySize},
		parents:       cache.Cache[txparse.Tx]{Limit: parentCacheBytes, Size: txparse.Tx.StrippedSize},
		inclusions:    cache.Cache[prover.Inclusion]{Limit: inclusionCacheBytes, Size: inclusionSize},
		histories:     cache.Cache[history]{Limit: historyCacheBytes, Size: history.size, Lifetime: historyLifetime},
		downloadSlots: make(chan struct{}, maxDownloads),
	}
}

// memorySize estimates the bytes that a parsed block keeps alive.
func memorySize(block *prover.Block) int { return cap(block.Raw()) + block.NumTxs()*perTxBytes }

// Follow returns a syncer over the pool's sources. From then on the pool
// prefers those that the syncer finds working. Until it is called, the pool
// serves only headers, blocks and parents.
func (p *Pool) Follow(store *headers.Store, opts headers.SyncOptions) *headers.Syncer {
	sources := make([]headers.Source, len(p.sources))
	for i, s := range p.sources {
		sources[i] = s
	}
	p.store = store
	p.syncer = headers.NewSyncer(store, sources, opts)
	return p.syncer
}

// statusOf returns what the syncer knows of one of the pool's sources.
func (p *Pool) statusOf(s source.Source) headers.SourceStatus {
	return p.syncer.Sources()[slices.Index(p.sources, s)]
}

// ranked returns the sources in the order to ask them: the working ones, then the failing ones.
func (p *Pool) ranked() []source.Source {
	if p.syncer == nil {
		return p.sources
	}
	var working, failing []source.Source
	for i, status := range p.syncer.Sources() {
		switch status.State {
		case headers.SourceSetAside:
			// The syncer has stopped trusting it, so it is not asked at all.
		case headers.SourceFailing:
			failing = append(failing, p.sources[i])
		default:
			working = append(working, p.sources[i])
		}
	}
	return append(working, failing...)
}

// Header returns a block's header from any source.
func (p *Pool) Header(ctx context.Context, ref headers.Ref) (headers.Header, error) {
	return firstSuccess(ctx, p, p.timeout, func(ctx context.Context, s source.Source) (headers.Header, error) {
		return s.Header(ctx, ref)
	})
}

// Block implements [prover.Source]. Callers who want the same block share one download.
func (p *Pool) Block(ctx context.Context, ref headers.Ref) (*prover.Block, error) {
	return p.blocks.Get(ctx, ref.Hash, func(ctx context.Context) (*prover.Block, error) { return p.download(ctx, ref) })
}

func (p *Pool) download(ctx context.Context, ref headers.Ref) (*prover.Block, error) {
	select {
	case p.downloadSlots <- struct{}{}:
		defer func() { <-p.downloadSlots }()
	case <-time.After(p.timeout):
		return nil, fmt.Errorf("%d other blocks are being downloaded: try again", maxDownloads)
	}
	getBlock := func(ctx context.Context, s source.Source) (*prover.Block, error) {
		block, err := s.Block(ctx, ref)
		// A live source lacks a block for good only if it has pruned it, or has none. Otherwise it is behind,
		// or on a fork.
		forGood := !isLive(s) || errors.As(err, new(source.Pruned)) || errors.Is(err, source.ErrNoBlocks)
		if errors.Is(err, headers.ErrNotFound) && !forGood {
			return nil, source.Behind(ref)
		}
		return block, err
	}
	return firstSuccess(ctx, p, blockTimeoutFactor*p.timeout, getBlock)
}

// FirstKept returns the lowest height, from a block's on, at which a source may still hold a block.
// All below it, down to that block, are gone from every source for good. It fails if that depends
// on a source which does not answer.
func (p *Pool) FirstKept(ctx context.Context, from headers.Ref) (uint32, error) {
	var failed sourceErrors
	lowest := uint32(source.KeepsNone)
	for _, s := range p.ranked() {
		// The search on a node that does not say what it has pruned takes several blocks.
		first, err := askWithin(ctx, s, 2*blockTimeoutFactor*p.timeout, firstKept(from))
		switch {
		case err != nil:
			failed = append(failed, err)
		case first <= from.Height:
			return from.Height, nil
		default:
			lowest = min(lowest, first)
		}
	}
	switch {
	case len(failed) > 0:
		return from.Height, failed
	case lowest == source.KeepsNone:
		return from.Height, nil // no source has reached the block, so none has dropped it
	}
	return lowest, nil
}

func firstKept(from headers.Ref) query[source.Source, uint32] {
	return func(ctx context.Context, s source.Source) (uint32, error) {
		if pruner, ok := s.(source.Pruner); ok {
			return pruner.FirstKept(ctx, from)
		}
		return from.Height, nil
	}
}

// Close ends all connections.
func (p *Pool) Close() {
	for _, s := range p.sources {
		s.Close()
	}
}
