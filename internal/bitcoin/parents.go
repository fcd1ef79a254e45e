package bitcoin

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/txparse"
)

// parentCacheBytes holds the 200 parents of a large payout, unless they average over 80 kB.
const parentCacheBytes = 16 << 20

// Parent implements [prover.ParentSource]. The transaction comes without witnesses.
func (p *Pool) Parent(ctx context.Context, txid chainhash.Hash, spentIn headers.Ref) (txparse.Tx, error) {
	return p.parents.Get(ctx, txid, func(ctx context.Context) (txparse.Tx, error) {
		tx, err := p.findParent(ctx, txid, spentIn)
		if err != nil {
			return tx, err
		}
		// A view into a block would keep the whole block alive, so the cache gets a copy.
		return txparse.ParseTx(tx.Stripped())
	})
}

func (p *Pool) findParent(ctx context.Context, txid chainhash.Hash, spentIn headers.Ref) (txparse.Tx, error) {
	// An index has every transaction. Without one, a parent in the payout's own block comes from there.
	if !p.prefersBranches(spentIn) {
		block, err := p.Block(ctx, spentIn)
		if err != nil && len(able[source.Index](p)) == 0 {
			return txparse.Tx{}, err
		} else if err == nil {
			if tx, ok := block.Tx(txid); ok {
				return tx, nil
			}
		}
	}

	// Each source has the time for two large replies: its own, and the block that it may name.
	timeout := 2 * blockTimeoutFactor * p.timeout
	return firstSuccess(ctx, p, timeout, func(ctx context.Context, s source.Source) (txparse.Tx, error) {
		tx, err := s.Parent(ctx, txid, spentIn)
		if elsewhere, ok := errors.AsType[source.ParentElsewhere](err); ok {
			return p.parentIn(ctx, txid, elsewhere.Block)
		}
		return tx, err
	})
}

// parentIn takes a parent from the block that a source has named. The txid alone
// vouches for the result, so that block may lie before the start of the validated chain.
func (p *Pool) parentIn(ctx context.Context, txid chainhash.Hash, ref headers.Ref) (txparse.Tx, error) {
	block, err := p.Block(ctx, ref)
	if err != nil {
		return txparse.Tx{}, fmt.Errorf("parent transaction %s is in block %d, which no source gave (%w)",
			txid, ref.Height, err)
	}
	tx, ok := block.Tx(txid)
	if !ok {
		return tx, fmt.Errorf("it names block %d, which does not hold parent transaction %s", ref.Height, txid)
	}
	return tx, nil
}
