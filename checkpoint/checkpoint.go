// Package checkpoint defines a checkpoint, the schedule on which attestors
// publish them, which blocks they make provable, and their signed form.
package checkpoint

import (
	"math/big"

	"github.com/btcsuite/btcd/chainhash/v2"
)

// Checkpoint is a Bitcoin block that proofs may start from.
type Checkpoint struct {
	Height    uint32
	BlockHash chainhash.Hash
	// ChainWork counts the work up to and including the block. Nil or 0 means unknown.
	ChainWork *big.Int
	Timestamp uint32
	Bits      uint32
}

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
	case c.Work().Cmp(other.Work()) != 0:
		return "chainWork"
	}
	return ""
}

// SameBlock reports whether two checkpoints agree on all that a verifier
// reads, which leaves out the chain work.
func (c Checkpoint) SameBlock(other Checkpoint) bool {
	return c.Height == other.Height && c.BlockHash == other.BlockHash && c.Timestamp == other.Timestamp && c.Bits == other.Bits
}
