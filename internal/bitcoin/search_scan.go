package bitcoin

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/btcsuite/btcd/btcutil/v2/gcs"
	"github.com/btcsuite/btcd/btcutil/v2/gcs/builder"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/prover"
)

var errBlockGone = errors.New("no source keeps the block")

func isBlockGone(err error) bool { return errors.Is(err, errBlockGone) }

func (p *Pool) byBlocks(ctx context.Context, chain *headers.Chain, s Search) (Step, error) {
	last := min(s.Last, s.First+stepFetches-1)
	var heights []uint32
	for height := s.First; height <= last; height++ {
		heights = append(heights, height)
	}
	return p.scan(ctx, chain, s, heights, Step{Next: last + 1, Basis: Basis{Method: ByBlocks}})
}

func (p *Pool) byNotes(ctx context.Context, chain *headers.Chain, s Search) (Step, error) {
	heights, step, known := s.Notes.recall(chain, s)
	if !known {
		return Step{}, errors.ErrUnsupported
	}
	return p.scan(ctx, chain, s, heights, step)
}

func (p *Pool) byFilters(filterer source.Filterer) way {
	return func(ctx context.Context, chain *headers.Chain, s Search) (Step, error) {
		last, err := p.lastSharedWith(filterer, s)
		if err != nil {
			return Step{}, errors.ErrUnsupported // its status says why, and its blocks are tried next
		}
		var blocks []headers.Ref
		for height := s.First; height <= min(last, s.First+source.MaxFilters-1); height++ {
			ref, _ := chain.Ref(height)
			blocks = append(blocks, ref)
		}
		ask := func(ctx context.Context, filterer source.Filterer) ([]uint32, error) {
			filters, err := filterer.Filters(ctx, blocks)
			if err != nil {
				return nil, err
			}
			return s.Scripts.matching(blocks, filters)
		}
		heights, err := askWithin(ctx, filterer, blockTimeoutFactor*p.timeout, ask)
		if err != nil {
			return Step{}, err
		}
		step := Step{Next: s.First + uint32(len(blocks)), Basis: Basis{ByFilters, filterer.String()}}
		return p.scan(ctx, chain, s, heights, step)
	}
}

// matching returns the heights of the blocks whose filters may hold one of the scripts.
func (s Scripts) matching(blocks []headers.Ref, filters [][]byte) (heights []uint32, _ error) {
	wanted := make([][]byte, 0, len(s))
	for script := range s {
		wanted = append(wanted, []byte(script))
	}
	for i, block := range blocks {
		// Each item takes more than P bits. The library would read a filter that is cut short as
		// one that does not match.
		count, err := wire.ReadVarInt(bytes.NewReader(filters[i]), 0)
		if err != nil || count > uint64(len(filters[i]))*8/(builder.DefaultP+1) {
			return nil, fmt.Errorf("what it served as the filter of block %d is none", block.Height)
		}
		filter, err := gcs.FromNBytes(builder.DefaultP, builder.DefaultM, filters[i])
		if err != nil {
			return nil, err
		}
		if matches, err := filter.ZipMatchAny(builder.DeriveKey(&block.Hash), wanted); err != nil {
			return nil, err
		} else if matches {
			heights = append(heights, block.Height)
		}
	}
	return heights, nil
}

// scan completes a step from the blocks at some heights. It ends early at its limits, or at a block that it cannot get.
func (p *Pool) scan(ctx context.Context, chain *headers.Chain, s Search, heights []uint32, step Step) (Step, error) {
	began := time.Now()
	for i, height := range heights {
		if i == stepFetches || i > 0 && time.Since(began) > stepTime {
			step.Next = height
			break
		}
		ref, _ := chain.Ref(height)
		block, err := p.Block(ctx, ref)
		if err != nil && height > s.First {
			// The next step begins with this block, and reports the error if it lasts.
			step.Next = height
			break
		}
		if errors.Is(err, headers.ErrNotFound) {
			return Step{}, fmt.Errorf("%w (%s)", errBlockGone, err.Error())
		} else if err != nil {
			return Step{}, err
		}
		p.collect(&step, s.Scripts, ref, block)
	}
	s.Notes.record(chain, s, step)
	return step, nil
}

// collect adds a block's payments to a step, and keeps what their proofs will need, which is far less than the block.
func (p *Pool) collect(step *Step, scripts Scripts, ref headers.Ref, block *prover.Block) {
	for _, payments := range scripts.Scan(block) {
		in, _ := block.Inclusion(payments[0].TxID)
		step.add(payments, ref, p.keep(inclusionKey(ref, payments[0].TxID), in))
	}
	if n := len(step.Payments); n > 0 && step.Payments[n-1].Block == ref {
		p.keep(ref.Hash, block.Coinbase())
	}
}

// Scan returns the payments of each transaction in a block that has any, at one map lookup for each output.
func (s Scripts) Scan(block *prover.Block) (found [][]Payment) {
	for txid, tx := range block.Txs() {
		if payments := s.paidBy(txid, tx); payments != nil {
			found = append(found, payments)
		}
	}
	return found
}
