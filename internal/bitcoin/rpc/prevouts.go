package rpc

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/web"
)

const (
	// maxVerboseBlockSize bounds a block at verbosity 3. The raw block's size does
	// not, since that reply also spells out the script of every output that is spent.
	maxVerboseBlockSize = 64_000_000
	// maxBlockInputs is how many inputs, of 41 bytes at least, fit in a block.
	maxBlockInputs = 1_000_000 / 41
	// heightBytes covers one entry of a map of heights.
	heightBytes = 96

	prevoutsCacheBytes = 8 << 20
	// prevoutsLifetime ends the use of a wrong answer, or of one from before an upgrade of the node.
	prevoutsLifetime = 10 * time.Minute
	prevoutsTimeout  = 2 * time.Minute
)

// prevouts is all that is kept of a block at verbosity 3.
type prevouts struct {
	// heights gives the block of each transaction that an input spends from.
	heights map[chainhash.Hash]uint32
	// tooLarge is set, with no heights, if the reply was over its limit.
	tooLarge bool
}

func (p prevouts) size() int { return len(p.heights) * heightBytes }

// explainAbsence returns the error for a parent whose height is not known.
func (p prevouts) explainAbsence(txid chainhash.Hash, spentIn headers.Ref) error {
	const advice = "turn its txindex on, or add an Esplora source"
	switch {
	case p.tooLarge:
		reason := fmt.Sprintf("the node's account of block %d is over %d bytes", spentIn.Height, maxVerboseBlockSize)
		return source.NoParent(txid, reason, advice)
	case len(p.heights) == 0:
		reason := fmt.Sprintf("the node does not say where the inputs of block %d come from", spentIn.Height)
		return source.NoParent(txid, reason, "use Core 23 or later with that block unpruned, "+advice)
	}
	return source.NoParent(txid, fmt.Sprintf("the node lists no input of block %d that spends from it", spentIn.Height),
		advice)
}

// prevoutsOf downloads a block's prevouts once for all its parents. It keeps a
// useless answer too, since that costs as much to download again.
func (n *node) prevoutsOf(ctx context.Context, block headers.Ref) (prevouts, error) {
	return n.prevouts.Get(ctx, block.Hash, func(ctx context.Context) (prevouts, error) {
		ctx, cancel := context.WithTimeout(ctx, prevoutsTimeout)
		defer cancel()
		select {
		case n.bulkSlot <- struct{}{}:
			defer func() { <-n.bulkSlot }()
		case <-ctx.Done():
			return prevouts{}, errors.New("the inputs of other blocks are being downloaded: try again")
		}
		var reply struct{ Tx prevouts }
		err := n.bulk.call(ctx, &reply, "getblock", block.Hash.String(), 3)
		if errors.Is(err, web.ErrTooLarge) {
			return prevouts{tooLarge: true}, nil
		}
		return reply.Tx, err
	})
}

// UnmarshalJSON reads a block's list of transactions.
func (p *prevouts) UnmarshalJSON(txs []byte) error {
	type txIn struct {
		TxID source.JSONHash
		// A coinbase has no Prevout. Nor has any input before Core 23, or without the block's undo data.
		Prevout *struct{ Height uint32 }
	}
	p.heights = map[chainhash.Hash]uint32{}
	inputs := 0
	return input.ForEach(txs, func(tx struct{ Vin json.RawMessage }) error {
		return input.ForEach(tx.Vin, func(in txIn) error {
			if inputs++; inputs > maxBlockInputs {
				return errors.New("more inputs than fit in a block")
			}
			if in.Prevout != nil {
				p.heights[in.TxID.Hash] = in.Prevout.Height
			}
			return nil
		})
	})
}
