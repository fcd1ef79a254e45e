package bitcoin

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
)

// Locate implements [prover.Source]. It accepts a source's answer only once the
// block is seen to hold the transaction, so that a wrong answer from one source
// cannot hide the right one from another.
func (p *Pool) Locate(ctx context.Context, txid chainhash.Hash) (headers.Ref, error) {
	search := &txSearch{pool: p, txid: txid}
	// Each source has the time for one lookup and one block.
	ref, err := firstSuccess(ctx, p, (1+blockTimeoutFactor)*p.timeout, search.ask)
	if err == nil {
		return ref, nil
	}
	return search.conclude(err)
}

// txSearch gathers what the sources say of a transaction, short of where it is.
type txSearch struct {
	pool *Pool
	txid chainhash.Hash

	mu sync.Mutex
	// unchecked is a block that was named, and is beyond the chain or cannot be fetched.
	unchecked *headers.Ref
	// stale is a block that was named, and that another has displaced.
	stale *headers.Ref
	// A source with an index has not found it on the best chain: one at that chain's tip, or one that is not.
	deniedAtTip, deniedEarlier bool
}

func (t *txSearch) ask(ctx context.Context, s source.Source) (headers.Ref, error) {
	lookupCtx, cancel := context.WithTimeout(ctx, t.pool.timeout)
	defer cancel()
	ref, err := s.Locate(lookupCtx, t.txid)
	if errors.As(err, new(source.UnknownTx)) {
		t.noteDenial(s, nil)
	}
	if err != nil {
		return ref, err
	}

	ours, known := t.pool.store.Chain().Ref(ref.Height)
	if known && ours != ref {
		t.noteDenial(s, &ref)
		return ref, fmt.Errorf("it names block %s, which is %w on the best chain", ref, headers.ErrNotFound)
	}
	if known {
		if holds, err := t.pool.holds(ctx, ref, t.txid); err == nil {
			if !holds {
				return ref, fmt.Errorf("it names block %d, which does not hold the transaction", ref.Height)
			}
			return ref, nil
		}
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	t.unchecked = &ref
	return ref, fmt.Errorf("it names block %s, which cannot be checked", ref)
}

// noteDenial records that a source has the transaction in no block, or in a stale one.
func (t *txSearch) noteDenial(s source.Source, stale *headers.Ref) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if stale != nil {
		t.stale = stale
	}
	if t.pool.statusOf(s).State == headers.SourceAgrees {
		t.deniedAtTip = true
	} else {
		t.deniedEarlier = true
	}
}

// conclude returns the answer, once every source has failed to show the transaction.
func (t *txSearch) conclude(failures error) (headers.Ref, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	switch {
	case t.unchecked != nil:
		// This is better than no answer. When the caller goes on to use the block, it learns why it cannot.
		return *t.unchecked, nil
	case !errors.Is(failures, headers.ErrNotFound):
		return headers.Ref{}, failures
	case t.deniedEarlier && !t.deniedAtTip:
		return headers.Ref{}, errors.New("the sources that can look a txid up do not find it, " +
			"but they are not at the tip: try again, or give the height or hash of its block")
	case t.stale != nil:
		// The caller judges by its own chain whether that fork is buried.
		return *t.stale, nil
	}
	return headers.Ref{}, failures
}
