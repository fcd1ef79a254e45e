package prover

import (
	"github.com/btcsuite/btcd/blockchain"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/merkle"
)

func (p *Proof) checkHistory(anchor Anchor) error {
	h := p.History
	if uint64(h.Height)+checkpoint.Confirmations-1 > uint64(p.CheckpointHeight) {
		return refuse(InsufficientConfirmations, "block %d is not %d blocks below checkpoint %d: build the proof again",
			h.Height, checkpoint.Confirmations-1, p.CheckpointHeight)
	}
	switch {
	case anchor.HistoryRoot == common.Hash{} || anchor.Height != p.CheckpointHeight:
		return refuse(InvalidCheckpoint, "there is no history root at height %d", p.CheckpointHeight)
	case h.From != anchor.HistoryFrom:
		return refuse(InvalidCheckpoint, "the proof is for a history from block %d, and this one begins at %d",
			h.From, anchor.HistoryFrom)
	case h.Root != anchor.HistoryRoot:
		return refuse(InvalidCheckpoint, "the proof's history root is not that of checkpoint %d", p.CheckpointHeight)
	}
	blockHash := p.Headers[0].Hash()
	if err := merkle.VerifyHistory(h.Root, h.From, p.CheckpointHeight, h.Height, blockHash, h.Path); err != nil {
		return refuse(InvalidHeaderChain, "%v", err)
	}
	return nil
}

// nextEpochStart returns the first block of the epoch after the one that holds height.
func nextEpochStart(height uint32) uint64 {
	return (uint64(headers.EpochOf(height)) + 1) * headers.EpochLength
}

// checkPackedChain holds the bits that a proof names to those that the contract reads or computes.
func (p *Proof) checkPackedChain(anchor Anchor) error {
	if p.Headers[0].Parent() != anchor.BlockHash {
		return refuse(InvalidHeaderChain, "header %d does not follow block %s", anchor.Height+1, anchor.BlockHash)
	}
	if p.AnchorBits != anchor.Bits {
		return refuse(DifficultyMismatch, "the proof gives bits %#08x, but checkpoint %d has %#08x",
			p.AnchorBits, anchor.Height, anchor.Bits)
	}
	// The headers are split into those of the anchor's epoch and those after the retarget.
	same := p.Headers
	var after []headers.Header
	if n := nextEpochStart(anchor.Height) - uint64(anchor.Height) - 1; n < uint64(len(same)) {
		same, after = same[:n], same[n:]
		lastTime := anchor.Timestamp
		if n > 0 {
			lastTime = same[n-1].Time()
			// A later time would ease the next epoch. Bits that a checkpoint gives do not depend on it.
			computed := !anchor.NextEpoch.Set() && anchor.EpochStart.Set()
			if computed && anchor.Now != 0 && int64(lastTime) > anchor.Now+blockchain.MaxTimeOffsetSeconds {
				return refuse(TimeTooNew, "the time of the epoch's last header is over two hours ahead")
			}
		}
		bits, err := anchor.nextBits(lastTime)
		if err != nil {
			return err
		}
		if after[0].Bits() != bits {
			return refuse(DifficultyMismatch, "header %d has bits %#08x, but the retarget gives %#08x",
				nextEpochStart(anchor.Height), after[0].Bits(), bits)
		}
	}
	last, err := checkRun(anchor.Checkpoint, same)
	if err == nil && after != nil {
		last.Bits = after[0].Bits()
		_, err = checkRun(last, after)
	}
	return err
}

// nextBits returns the bits of the epoch after the anchor's, whose last block has a time.
func (a Anchor) nextBits(lastTime uint32) (uint32, error) {
	switch {
	case a.NextEpoch.Set():
		return a.NextEpoch.Bits, nil
	case !a.EpochStart.Set():
		return 0, refuse(RetargetBoundaryCrossing,
			"a retarget follows checkpoint %d, and neither that epoch's first block nor the next one's is a checkpoint",
			a.Height)
	}
	bits, ok := headers.Retarget(a.LimitBits, a.EpochStart.Bits, a.EpochStart.Timestamp, lastTime)
	if !ok {
		return 0, refuse(InvalidPoW, "the bits of checkpoint %d, %#08x, are no target of this network",
			a.EpochStart.Height, a.EpochStart.Bits)
	}
	return bits, nil
}
