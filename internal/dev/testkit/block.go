package testkit

import (
	"context"
	"iter"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// OneBlock is a [prover.Source] that has parsed its only block once.
type OneBlock struct {
	ref    headers.Ref
	parsed *prover.Block
}

// LoadBlock fetches the block at a height.
func LoadBlock(t testing.TB, from prover.Source, chain *headers.Chain, height uint32) OneBlock {
	t.Helper()
	ref, known := chain.Ref(height)
	require.True(t, known, "the chain has no block %d", height)
	block, err := from.Block(t.Context(), ref)
	require.NoError(t, err)
	return OneBlock{ref, block}
}

// Block implements [prover.Source].
func (b OneBlock) Block(context.Context, headers.Ref) (*prover.Block, error) { return b.parsed, nil }

// Locate implements [prover.Source].
func (b OneBlock) Locate(context.Context, chainhash.Hash) (headers.Ref, error) {
	return b.ref, nil
}

// Txs yields the block's transactions.
func (b OneBlock) Txs() iter.Seq2[chainhash.Hash, txparse.Tx] { return b.parsed.Txs() }

// RootOf returns the Merkle root that a branch leads to from the leaf at an index. It checks nothing.
func RootOf(node chainhash.Hash, index uint64, branch []chainhash.Hash) chainhash.Hash {
	for level, sibling := range branch {
		if index>>level&1 == 1 {
			node, sibling = sibling, node
		}
		node = chainhash.DoubleHashH(slices.Concat(node[:], sibling[:]))
	}
	return node
}
