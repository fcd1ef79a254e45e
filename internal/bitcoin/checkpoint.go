package bitcoin

import (
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/checkpoint"
)

// Checkpoint describes a block as a checkpoint. Its hash is in explorer order,
// and its field names are a public interface.
type Checkpoint struct {
	Height    uint32 `json:"height"`
	BlockHash string `json:"blockHash"`
	ChainWork string `json:"chainWork"`
	Timestamp uint32 `json:"timestamp"`
	Bits      uint32 `json:"bits"`
}

// NewCheckpoint describes a checkpoint.
func NewCheckpoint(c checkpoint.Checkpoint) Checkpoint {
	return Checkpoint{c.Height, c.BlockHash.String(), hexutil.EncodeBig(c.Work()), c.Timestamp, c.Bits}
}
