package headers

import "github.com/cairn-spv/cairn/checkpoint"

// EpochLength is the number of blocks between two retargets.
const EpochLength = checkpoint.EpochLength

// Epoch describes one difficulty epoch as far as a chain knows it.
type Epoch struct {
	Index       uint32 `json:"index"`
	FirstHeight uint32 `json:"firstHeight"`
	LastHeight  uint32 `json:"lastHeight"`
	// Bits is the epoch's target. On a test network single blocks may be
	// easier, and Bits is 0 while the chain has seen only such blocks.
	Bits uint32 `json:"bits"`
	// BlocksLeft counts the epoch's blocks that lie beyond the chain's tip.
	BlocksLeft uint32 `json:"blocksLeft"`
}

// EpochOf returns the index of the epoch that holds a height.
func EpochOf(height uint32) uint32 { return height / EpochLength }

// Epoch returns the epoch with an index, if the chain holds any of its blocks.
func (c *Chain) Epoch(index uint32) (Epoch, bool) {
	if index < EpochOf(c.start) || index > EpochOf(c.tip.Height) {
		return Epoch{}, false
	}
	first := index * EpochLength
	last := first + EpochLength - 1
	return Epoch{
		Index:       index,
		FirstHeight: first,
		LastHeight:  last,
		Bits:        c.epochBits(min(last, c.tip.Height)),
		BlocksLeft:  last - min(last, c.tip.Height),
	}, true
}

// epochBits returns the bits of the epoch that holds height, as the headers up
// to that height show them, or 0 if they do not.
func (c *Chain) epochBits(height uint32) uint32 {
	first := height - height%EpochLength
	if first >= c.start {
		return c.at(first).Bits()
	}
	// The epoch's first block is unknown. Any other has the same bits, unless it
	// is one of a test network's minimum-difficulty blocks.
	params := c.network.params
	hasEasyBlocks := params.ReduceMinDifficulty && !params.PoWNoRetargeting
	for h := c.start; h <= height; h++ {
		if bits := c.at(h).Bits(); !hasEasyBlocks || bits != params.PowLimitBits {
			return bits
		}
	}
	return 0
}
