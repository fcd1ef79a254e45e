package bitcoin

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// inclusionCacheBytes holds a year of daily payouts, each in a transaction as large as a proof takes.
const inclusionCacheBytes = 48 << 20

func inclusionSize(in prover.Inclusion) int {
	return in.Tx.StrippedSize() + len(in.Branch)*chainhash.HashSize
}

// inclusionKey names a block's transaction in the cache. Its coinbase also goes by the block's own hash.
func inclusionKey(block headers.Ref, txid chainhash.Hash) chainhash.Hash {
	return chainhash.HashH(slices.Concat(block.Hash[:], txid[:]))
}

// prefersBranches reports whether to ask an index for single transactions instead of fetching their block.
// That is so if an index leads, and the block is neither cached nor in an archive.
func (p *Pool) prefersBranches(block headers.Ref) bool {
	_, cached := p.blocks.Peek(block.Hash)
	onDisk := func(files archive.Archive) bool { return slices.Contains(files.BlockHeights(), block.Height) }
	return !cached && p.indexLeads() && !slices.ContainsFunc(able[archive.Archive](p), onDisk)
}

// Inclusion implements [prover.BranchSource]. The transaction comes without witnesses.
func (p *Pool) Inclusion(ctx context.Context, block headers.Ref, txid chainhash.Hash) (prover.Inclusion, error) {
	key := inclusionKey(block, txid)
	return p.branch(ctx, block, key, func(ctx context.Context, s source.Index) (prover.Inclusion, error) {
		return p.inclusionFrom(ctx, s, block, txid)
	})
}

// Coinbase implements [prover.BranchSource].
func (p *Pool) Coinbase(ctx context.Context, block headers.Ref) (prover.Inclusion, error) {
	return p.branch(ctx, block, block.Hash, func(ctx context.Context, s source.Index) (prover.Inclusion, error) {
		in, err := s.Coinbase(ctx, block)
		if err == nil && in.Index != 0 {
			err = fmt.Errorf("what it served as the coinbase of block %d is not the first transaction", block.Height)
		}
		if err != nil {
			return in, err
		}
		return p.checkAndKeep(ctx, s, block, block.Hash, in)
	})
}

// branch takes an inclusion from the cache or, unless its block is the better way, from the first index that has it.
func (p *Pool) branch(
	ctx context.Context, block headers.Ref, key chainhash.Hash, ask query[source.Index, prover.Inclusion],
) (prover.Inclusion, error) {
	if in, cached := p.inclusions.Peek(key); cached {
		return in, nil
	}
	// Where no source has the block, an index is the only way.
	if !p.prefersBranches(block) && (len(able[source.Index](p)) == 0 || p.hasBlock(ctx, block)) {
		return prover.Inclusion{}, errors.ErrUnsupported
	}
	return firstSuccess(ctx, p, blockTimeoutFactor*p.timeout, ask)
}

func (p *Pool) hasBlock(ctx context.Context, ref headers.Ref) bool {
	_, err := p.Block(ctx, ref)
	return err == nil
}

// inclusionFrom asks one index, and checks its answer against the block's header.
func (p *Pool) inclusionFrom(
	ctx context.Context, s source.Index, block headers.Ref, txid chainhash.Hash,
) (prover.Inclusion, error) {
	key := inclusionKey(block, txid)
	if in, cached := p.inclusions.Peek(key); cached {
		return in, nil
	}
	in, err := s.Inclusion(ctx, block, txid)
	if err != nil {
		return in, err
	}
	return p.checkAndKeep(ctx, s, block, key, in)
}

func (p *Pool) checkAndKeep(
	ctx context.Context, s source.Index, block headers.Ref, key chainhash.Hash, in prover.Inclusion,
) (prover.Inclusion, error) {
	header, _ := p.store.Chain().Header(block.Height)
	if header.Hash() != block.Hash {
		return in, source.ErrChainChanged
	}
	coinbase := func() (prover.Inclusion, error) { return s.Coinbase(ctx, block) }
	if err := in.Check(header.MerkleRoot(), coinbase); err != nil {
		return in, fmt.Errorf("what it served does not show transaction %s in block %d: %w",
			in.Tx.ID(), block.Height, err)
	}
	return p.keep(key, in), nil
}

// keep caches an inclusion that has been checked. It copies the transaction,
// since a view would keep its whole block alive.
func (p *Pool) keep(key chainhash.Hash, in prover.Inclusion) prover.Inclusion {
	// Only a transaction without inputs fails to parse again, and no block has one.
	if copied, err := txparse.ParseTx(in.Tx.Stripped()); err == nil {
		in.Tx = copied
		p.inclusions.Put(key, in)
	}
	return in
}

// holds reports whether a block has a transaction. Its error means that nobody can show either way.
func (p *Pool) holds(ctx context.Context, ref headers.Ref, txid chainhash.Hash) (bool, error) {
	if _, err := p.Inclusion(ctx, ref, txid); err == nil {
		return true, nil
	}
	block, err := p.Block(ctx, ref)
	if err != nil {
		return false, err
	}
	_, ok := block.Tx(txid)
	return ok, nil
}
