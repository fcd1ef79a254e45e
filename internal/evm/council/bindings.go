package council

import (
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
)

// The bindings only pack and unpack; they hold no state.
var (
	managerABI  = contracts.NewCheckpointManager()
	historyABI  = contracts.NewHistoryRegistry()
	councilABI  = contracts.NewAttestorCouncil()
	chainABI    = bindings.NewCheckpointChain()
	proofABI    = contracts.NewHeaderProof()
	setABI      = contracts.NewAttestorSet()
	voteBookABI = contracts.NewVoteBook()
)

// toBinding leaves out the history root, which the contracts take separately.
func toBinding(c checkpoint.Checkpoint) contracts.Checkpoint {
	return contracts.Checkpoint{
		BlockHash: c.BlockHash,
		Height:    c.Height,
		ChainWork: c.Work(),
		Timestamp: c.Timestamp,
		Bits:      c.Bits,
	}
}

// FromBinding converts a checkpoint as a contract gives it.
func FromBinding(c contracts.Checkpoint) checkpoint.Checkpoint {
	return checkpoint.Checkpoint{
		BlockHash: c.BlockHash,
		Height:    c.Height,
		ChainWork: c.ChainWork,
		Timestamp: c.Timestamp,
		Bits:      c.Bits,
	}
}

func packSignatures(signatures []checkpoint.Signature) []byte {
	var packed []byte
	for _, signature := range signatures {
		packed = append(packed, signature[:]...)
	}
	return packed
}

// hasSeat reports whether a bit mask holds a seat. A seat is an attestor's index in the set.
func hasSeat(seats uint32, seat int) bool { return seats>>seat&1 == 1 }
