// Package checkpoint defines a checkpoint, the schedule on which attestors
// publish them, which blocks they make provable, and their signed form.
package checkpoint

import (
	"math/big"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
)

// Checkpoint is a Bitcoin block that proofs may start from.
type Checkpoint struct {
	Height    uint32
	BlockHash chainhash.Hash
	// ChainWork counts the work up to and including the block. Nil or 0 means unknown.
	ChainWork *big.Int
	Timestamp uint32
	Bits      uint32
	// HistoryRoot commits to every block up to this one; zero if there is none. See merkle.History.
	HistoryRoot common.Hash
}

// Set reports whether c is a checkpoint, and not the zero value that stands for none.
func (c Checkpoint) Set() bool { return c.BlockHash != chainhash.Hash{} }

// Work returns the chain work as it is published: 0 if unknown.
func (c Checkpoint) Work() *big.Int {
	if c.ChainWork == nil {
		return new(big.Int)
	}
	return c.ChainWork
}

// Differs names the first field in which two checkpoints differ, as the
// contracts spell it, or returns "" if they are equal.
func (c Checkpoint) Differs(other Checkpoint) string {
	switch {
	case c.Height != other.Height:
		return "height"
	case c.BlockHash != other.BlockHash:
		return "blockHash"
	case c.Timestamp != other.Timestamp:
		return "timestamp"
	case c.Bits != other.Bits:
		return "bits"
	case c.HistoryRoot != other.HistoryRoot:
		return "historyRoot"
	case c.Work().Cmp(other.Work()) != 0:
		return "chainWork"
	}
	return ""
}

// SameBlock reports whether two checkpoints agree on all that the block's
// own header says, which leaves out the chain work and the history root.
func (c Checkpoint) SameBlock(other Checkpoint) bool {
	return c.Height == other.Height &&
		c.BlockHash == other.BlockHash &&
		c.Timestamp == other.Timestamp &&
		c.Bits == other.Bits
}
