package source

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// MaxMentions bounds the transactions that are read from an index for one script.
const MaxMentions = 4000

// ErrNoBlocks is the answer to any request for a block, of a source that has only transactions.
var ErrNoBlocks = fmt.Errorf("whole blocks are %w there", headers.ErrNotFound)

// Index is a source that knows which transactions concern a script, and can show each in its block.
type Index interface {
	Source
	prover.BranchSource
	// History lists the mined transactions from a height on. If the server keeps
	// no such index after all, the error wraps [errors.ErrUnsupported].
	History(ctx context.Context, script []byte, from uint32) (History, error)
}

// History is what an index says of a script. Nothing proves it.
type History struct {
	// From is the height from which Mentions is complete. For a busy script, it is above the one asked for.
	From     uint32
	Mentions []Mention
	// Older says that the script has been used before that height too.
	Older bool
}

// Mention is a transaction that is said to pay a script, or to spend from it.
type Mention struct {
	TxID   chainhash.Hash
	Height uint32
}

// NewHistory keeps the latest of some mentions from a height on, within [MaxMentions], by rising height.
func NewHistory(mentions []Mention, from uint32) History {
	slices.SortStableFunc(mentions, func(a, b Mention) int { return cmp.Compare(a.Height, b.Height) })
	if over := len(mentions) - MaxMentions; over > 0 {
		from = max(from, min(mentions[over-1].Height, headers.MaxHeight)+1)
	}
	older, _ := slices.BinarySearchFunc(mentions, from,
		func(m Mention, h uint32) int { return cmp.Compare(m.Height, h) })
	return History{From: from, Mentions: slices.Clone(mentions[older:]), Older: older > 0}
}

// MerkleProof is a transaction's branch as Esplora and Electrum servers both send it.
type MerkleProof struct {
	Height uint32     `json:"block_height"`
	Branch []JSONHash `json:"merkle"`
	Index  uint64     `json:"pos"`
}

// Of joins the branch to its transaction, if it is said to be one in a block.
func (p MerkleProof) Of(tx txparse.Tx, block headers.Ref) (prover.Inclusion, error) {
	if p.Height != block.Height {
		return prover.Inclusion{}, NotInBlock(tx.ID(), block)
	}
	if len(p.Branch) > prover.MaxBranchDepth {
		return prover.Inclusion{}, errors.New("it served a Merkle branch that is longer than any block's")
	}
	in := prover.Inclusion{Tx: tx, Index: p.Index}
	for _, sibling := range p.Branch {
		in.Branch = append(in.Branch, sibling.Hash)
	}
	return in, nil
}

// NotInBlock returns the error of a source that has a block, and denies that it holds a transaction.
func NotInBlock(txid chainhash.Hash, block headers.Ref) error {
	return fmt.Errorf("transaction %s is %w in block %d: check the txid and the height",
		txid, headers.ErrNotFound, block.Height)
}

// MaxFilters is how many filters a [Filterer] is asked for at once.
const MaxFilters = 200

// Filterer is a source that may serve the basic block filters of BIP-158.
type Filterer interface {
	Source
	// Filters returns one for each of some consecutive blocks of its chain.
	// If it keeps none, the error wraps [errors.ErrUnsupported].
	Filters(ctx context.Context, blocks []headers.Ref) ([][]byte, error)
}
