package headers

import (
	"io"

	"github.com/btcsuite/btcd/chaincfg/v2"
)

// NewTestNetwork makes a network with real rules that is cheap to mine.
func NewTestNetwork(params *chaincfg.Params) *Network {
	return &Network{name: "test", params: params, minWork: "0", minWorkBy: MaxHeight}
}

func ReadLog(r io.Reader, network *Network) (*Chain, error) { return readLog(r, network) }

const (
	PreambleSize = preambleSize
	RecordSize   = recordSize
)

// RequireWorkBy gives a test network a minimum chain work.
func (n *Network) RequireWorkBy(hexWork string, height uint32) {
	n.minWork, n.minWorkBy = hexWork, height
}

// HeldEpochs returns how many epochs of headers the syncer keeps for a source beyond the best chain's.
func (s *Syncer) HeldEpochs(source int) (held int) {
	shared := map[*[EpochLength]Header]bool{}
	for _, p := range s.store.Chain().pages {
		shared[p.headers] = true
	}
	if chain := s.followers[source].snapshot().chain; chain != nil {
		for _, p := range chain.pages {
			if !shared[p.headers] {
				held++
			}
		}
	}
	return held
}
