// Package source says what a place to read Bitcoin from must do, and holds the
// checks that every kind makes on what it is served. No source is trusted.
package source

import (
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/prover"
)

// Source is one place to read Bitcoin from. Its name holds no secret.
type Source interface {
	headers.Source
	prover.Source
	fmt.Stringer
	Close()
}

func CheckGenesis(genesis chainhash.Hash, want *headers.Network) error {
	switch theirs := headers.NetworkOf(genesis); theirs {
	case want:
		return nil
	case nil:
		return fmt.Errorf("%w, with genesis %s, not %s", headers.ErrWrongNetwork, genesis, want)
	default:
		return fmt.Errorf("%w: %s, not %s (see --network)", headers.ErrWrongNetwork, theirs, want)
	}
}

// CheckedBlock parses what a source served for a block.
func CheckedBlock(raw []byte, ref headers.Ref) (*prover.Block, error) {
	block, err := prover.NewBlock(raw)
	if err != nil {
		return nil, fmt.Errorf("what it served as block %d is invalid: %w", ref.Height, err)
	}
	if block.Hash() != ref.Hash {
		return nil, fmt.Errorf("it served block %s when asked for %s", block.Hash(), ref)
	}
	return block, nil
}

// CheckedHeader parses what a source served for a header.
func CheckedHeader(raw []byte, hash chainhash.Hash) (headers.Header, error) {
	if len(raw) != headers.Size || (*headers.Header)(raw).Hash() != hash {
		return headers.Header{}, fmt.Errorf("what it served is not the header of block %s", hash)
	}
	return headers.Header(raw), nil
}

var ErrChanged = errors.New("its chain changed during the request")

// Linked returns the leading headers that follow parent one by one. Headers
// fetched in several requests may straddle a reorg, which is no lie.
func Linked(parent chainhash.Hash, list []headers.Header) ([]headers.Header, error) {
	for i := range list {
		if list[i].Parent() != parent {
			if i == 0 {
				return nil, ErrChanged
			}
			return list[:i], nil
		}
		parent = list[i].Hash()
	}
	return list, nil
}

func LacksStart(locator []headers.Ref, height uint32) error {
	return fmt.Errorf("block %s is %w on its chain, which is at height %d", locator[len(locator)-1], headers.ErrNotFound, height)
}

func OtherBlockAt(ref headers.Ref, theirs chainhash.Hash) error {
	return fmt.Errorf("block %s is %w: at that height it has %s", ref, headers.ErrNotFound, theirs)
}

// NameTheBlock is the way out for a source that cannot look a txid up.
const NameTheBlock = "give the height or hash of its block, or add an Esplora source"

func UnknownTx(txid chainhash.Hash) error {
	return fmt.Errorf("transaction %s is %w in any block or in the mempool: check the txid and the network", txid, headers.ErrNotFound)
}

// JSONHash is a hash that a node sends in explorer order.
type JSONHash struct{ Hash chainhash.Hash }

func (h *JSONHash) UnmarshalText(text []byte) (err error) {
	h.Hash, err = input.Hash(string(text))
	return err
}
