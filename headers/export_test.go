package headers

import (
	"io"

	"github.com/btcsuite/btcd/chaincfg/v2"
)

// NewTestNetwork makes a network with real rules that is cheap to mine.
func NewTestNetwork(params *chaincfg.Params) *Network {
	return &Network{name: "test", params: params, minWork: "0"}
}

func ReadLog(r io.Reader, network *Network) (*Chain, error) { return readLog(r, network) }

const (
	PreambleSize = preambleSize
	RecordSize   = recordSize
)
