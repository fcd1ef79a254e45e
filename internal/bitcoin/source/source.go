// Package source defines what every kind of Bitcoin source implements, and holds
// the checks and errors that the kinds share. No source is trusted, so each
// checks what it is served against what it asked for.
package source

import (
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/prover"
)

// Source is a node, an explorer, an Electrum server, a peer or an archive. It is asked for headers,
// blocks and parent transactions. Its String appears in logs and metrics, so it must hold no secret.
type Source interface {
	headers.Source
	prover.Source
	prover.ParentSource
	fmt.Stringer
	Close()
}

// HeightChecker is a source that can follow a chain without agreeing on its heights.
// Any other looks blocks up by height, so it works only if the trusted start's is right.
type HeightChecker interface {
	// HasChecked reports whether it has seen that a trusted start has its true height.
	HasChecked(start headers.Ref) bool
}

// CheckGenesis returns an error that wraps [headers.ErrWrongNetwork] unless a
// source's genesis hash is that of the wanted network.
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

// ParseBlock parses a served block, and checks that it is the one asked for.
func ParseBlock(raw []byte, ref headers.Ref) (*prover.Block, error) {
	block, err := prover.NewBlock(raw)
	if err != nil {
		return nil, fmt.Errorf("what it served as block %d is invalid: %w", ref.Height, err)
	}
	if block.Hash() != ref.Hash {
		return nil, fmt.Errorf("it served block %s when asked for %s", block.Hash(), ref)
	}
	return block, nil
}

// ParseHeader parses a served header, and checks that it is the one asked for.
func ParseHeader(raw []byte, hash chainhash.Hash) (headers.Header, error) {
	if len(raw) != headers.Size || (*headers.Header)(raw).Hash() != hash {
		return headers.Header{}, fmt.Errorf("what it served is not the header of block %s", hash)
	}
	return headers.Header(raw), nil
}

// ErrChainChanged means that a source's chain had a reorg between two of the
// requests that make up one answer. Asking again is safe.
var ErrChainChanged = errors.New("its chain changed during the request")

// LinkedPrefix returns the longest prefix of list that forms a chain on top of
// parent. It drops the rest without an error, because even an honest source
// can have a reorg between two requests. If the first header does not link, it
// returns [ErrChainChanged].
func LinkedPrefix(parent chainhash.Hash, list []headers.Header) ([]headers.Header, error) {
	for i := range list {
		if list[i].Parent() != parent {
			if i == 0 {
				return nil, ErrChainChanged
			}
			return list[:i], nil
		}
		parent = list[i].Hash()
	}
	return list, nil
}

// NotOnChain returns the error for a block that a source's best chain lacks.
func NotOnChain(ref headers.Ref, tipHeight uint32) error {
	return fmt.Errorf("block %s is %w on its chain, which is at height %d", ref, headers.ErrNotFound, tipHeight)
}

// NoCommonBlock returns the error for a source whose best chain holds no block
// of a locator. It names the locator's last block, which is the trusted start.
func NoCommonBlock(locator []headers.Ref, tipHeight uint32) error {
	return NotOnChain(locator[len(locator)-1], tipHeight)
}

// OtherBlockAt returns the error for a source that has another block at ref's height.
func OtherBlockAt(ref headers.Ref, theirs chainhash.Hash) error {
	return fmt.Errorf("block %s is %w: at that height it has %s", ref, headers.ErrNotFound, theirs)
}

// Behind returns the error for a source that has yet to get a block. Waiting
// mends that, so it does not wrap [headers.ErrNotFound].
func Behind(block headers.Ref) error {
	return fmt.Errorf("it does not have block %d yet: let it catch up, and try again", block.Height)
}

// NoTxIndex returns the error for a source that cannot look any txid up. The
// reason completes a sentence after "because".
func NoTxIndex(txid chainhash.Hash, reason string) error {
	const advice = "give the height or hash of its block, or add an Esplora source"
	return fmt.Errorf("transaction %s is %w, because %s: %s", txid, headers.ErrNotFound, reason, advice)
}

// UnknownTx is the error for a txid that a source looked up in an index of its whole chain, and did not find.
type UnknownTx chainhash.Hash

func (txid UnknownTx) Error() string {
	return fmt.Sprintf("transaction %s is %s in any block or in the mempool: check the txid and the network",
		chainhash.Hash(txid), headers.ErrNotFound)
}

func (UnknownTx) Unwrap() error { return headers.ErrNotFound }

// JSONHash decodes a hash that a service sends as hex in explorer order.
type JSONHash struct{ Hash chainhash.Hash }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (h *JSONHash) UnmarshalText(text []byte) (err error) {
	h.Hash, err = input.Hash(string(text))
	return err
}
