package bitcoin

import (
	"cmp"
	"container/list"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"golang.org/x/sync/singleflight"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/prover"
)

const (
	// blockTimeouts is how many header timeouts a block may take.
	blockTimeouts = 3
	// hedgeShare is the part of the timeout after which the next source is asked too.
	hedgeShare = 10
	// maxFetches bounds the blocks being downloaded at once, and so their memory.
	maxFetches = 4
)

// Pool asks several sources for blocks and takes the first good answer. It
// implements [prover.Source].
type Pool struct {
	sources []source.Source
	timeout time.Duration
	cache   blockCache
	flights singleflight.Group
	slots   chan struct{}

	store  *headers.Store
	syncer *headers.Syncer
}

// NewPool returns a pool that caches up to cacheBytes of blocks.
func NewPool(sources []source.Source, timeout time.Duration, cacheBytes int) *Pool {
	return &Pool{
		sources: sources, timeout: timeout, slots: make(chan struct{}, maxFetches),
		cache: blockCache{limit: cacheBytes, byHash: map[chainhash.Hash]*list.Element{}},
	}
}

// Follow returns a syncer over the pool's sources. From then on the pool
// prefers those that the syncer finds working. Call it before Block or Locate.
func (p *Pool) Follow(store *headers.Store, opts headers.SyncOptions) *headers.Syncer {
	sources := make([]headers.Source, len(p.sources))
	for i, s := range p.sources {
		sources[i] = s
	}
	p.store, p.syncer = store, headers.NewSyncer(store, sources, opts)
	return p.syncer
}

// ranked lists the working sources, then the failing ones, and none that is set aside.
func (p *Pool) ranked() []source.Source {
	if p.syncer == nil {
		return p.sources
	}
	var working, failing []source.Source
	for i, status := range p.syncer.Sources() {
		switch status.State {
		case headers.SourceSetAside:
		case headers.SourceFailing:
			failing = append(failing, p.sources[i])
		default:
			working = append(working, p.sources[i])
		}
	}
	return append(working, failing...)
}

// failures is what each source said when none had the answer.
type failures []error

func (f failures) Error() string {
	if len(f) == 0 {
		return "no Bitcoin source is usable: see cairn status"
	}
	var lines []string
	for _, err := range f {
		lines = append(lines, err.Error())
	}
	return strings.Join(lines, "; ")
}

// Is holds "not found" only if all sources agree: one that is down may have it.
func (f failures) Is(target error) bool {
	if target == headers.ErrNotFound {
		return len(f) > 0 && !slices.ContainsFunc(f, func(err error) bool { return !errors.Is(err, target) })
	}
	return target == prover.ErrUnconfirmed && errors.Is(errors.Join(f...), target)
}

// first asks the sources in turn, moving on when one fails or is slow, and
// returns the first success.
func first[T any](parent context.Context, p *Pool, timeout time.Duration, ask func(context.Context, source.Source) (T, error)) (none T, _ error) {
	ctx, cancel := context.WithCancel(parent)
	defer cancel()
	type answer struct {
		value T
		err   error
	}
	sources := p.ranked()
	answers := make(chan answer, len(sources))
	var failed failures
	for asked := 0; len(failed) < len(sources); {
		var slow <-chan time.Time
		if asked < len(sources) {
			go func(s source.Source) {
				timed, cancel := context.WithTimeout(ctx, timeout)
				defer cancel()
				value, err := ask(timed, s)
				if err != nil && timed.Err() != nil {
					err = fmt.Errorf("no answer within %s: %w", timeout, err)
				}
				if err != nil {
					err = fmt.Errorf("%s: %w", s, err)
				}
				answers <- answer{value, err}
			}(sources[asked])
			asked, slow = asked+1, time.After(p.timeout/hedgeShare)
		}
		select {
		case a := <-answers:
			if a.err == nil {
				return a.value, nil
			}
			failed = append(failed, a.err)
		case <-slow:
		}
	}
	return none, cmp.Or(parent.Err(), error(failed))
}

// Header returns a block's header from any source.
func (p *Pool) Header(ctx context.Context, ref headers.Ref) (headers.Header, error) {
	return first(ctx, p, p.timeout, func(ctx context.Context, s source.Source) (headers.Header, error) { return s.Header(ctx, ref) })
}

// Block implements [prover.Source]. Callers who want the same block share one download.
func (p *Pool) Block(ctx context.Context, ref headers.Ref) (*prover.Block, error) {
	if block := p.cache.get(ref.Hash); block != nil {
		return block, nil
	}
	flight := p.flights.DoChan(string(ref.Hash[:]), func() (any, error) {
		if block := p.cache.get(ref.Hash); block != nil {
			return block, nil
		}
		select {
		case p.slots <- struct{}{}:
			defer func() { <-p.slots }()
		case <-time.After(p.timeout):
			return nil, fmt.Errorf("%d other blocks are being downloaded: try again", maxFetches)
		}
		// The download outlives a caller who gives up, since others may be waiting for it.
		block, err := first(context.WithoutCancel(ctx), p, blockTimeouts*p.timeout,
			func(ctx context.Context, s source.Source) (*prover.Block, error) { return s.Block(ctx, ref) })
		if err == nil {
			p.cache.put(block)
		}
		return block, err
	})
	select {
	case result := <-flight:
		block, _ := result.Val.(*prover.Block)
		return block, result.Err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// Locate implements [prover.Source]. An answer counts once its block is seen
// to hold the transaction, so one source's lie does not hide another's truth.
func (p *Pool) Locate(ctx context.Context, txid chainhash.Hash) (headers.Ref, error) {
	unchecked := make(chan headers.Ref, len(p.sources))
	ref, err := first(ctx, p, (1+blockTimeouts)*p.timeout, func(ctx context.Context, s source.Source) (headers.Ref, error) {
		timed, cancel := context.WithTimeout(ctx, p.timeout)
		defer cancel()
		ref, err := s.Locate(timed, txid)
		if err != nil {
			return ref, err
		}
		var block *prover.Block
		if p.store.Chain().Contains(ref) {
			block, _ = p.Block(ctx, ref) // the caller meets this error again when it fetches the block
		}
		if block == nil {
			unchecked <- ref
			return ref, fmt.Errorf("it names block %s, which cannot be checked", ref)
		}
		if _, ok := block.Tx(txid); !ok {
			return ref, fmt.Errorf("it names block %d, which does not hold the transaction", ref.Height)
		}
		return ref, nil
	})
	if err != nil && len(unchecked) > 0 {
		return <-unchecked, nil
	}
	return ref, err
}

// Close ends all connections.
func (p *Pool) Close() {
	for _, s := range p.sources {
		s.Close()
	}
}
