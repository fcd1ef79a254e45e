package bitcoin

import (
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/checkpoint"
)

// Checkpoint is the JSON form of a checkpoint. Its hash is in explorer order,
// and its field names are a public interface.
type Checkpoint struct {
	Height    uint32 `json:"height"`
	BlockHash string `json:"blockHash"`
	ChainWork string `json:"chainWork"`
	Timestamp uint32 `json:"timestamp"`
	Bits      uint32 `json:"bits"`
}

// NewCheckpoint converts a checkpoint to its JSON form.
func NewCheckpoint(c checkpoint.Checkpoint) Checkpoint {
	return Checkpoint{
		Height:    c.Height,
		BlockHash: c.BlockHash.String(),
		ChainWork: hexutil.EncodeBig(c.Work()),
		Timestamp: c.Timestamp,
		Bits:      c.Bits,
	}
}
