package prover

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/txparse"
)

// Find returns a request's transaction and the block that holds it, whether or
// not it can be proved. It refuses one that is in no block yet with
// [InsufficientConfirmations].
func (p *Prover) Find(ctx context.Context, chain *headers.Chain, req Request) (txparse.Tx, headers.Ref, error) {
	ref, err := p.locate(ctx, chain, req)
	if err != nil {
		return txparse.Tx{}, ref, err
	}
	found, err := p.fetch(ctx, chain, ref, req.TxID, false)
	return found.Tx, ref, err
}

// locate returns the block of the chain that is said to hold the transaction.
func (p *Prover) locate(ctx context.Context, chain *headers.Chain, req Request) (headers.Ref, error) {
	switch {
	case req.BlockHash != nil:
		ref, ok := chain.Find(*req.BlockHash)
		if !ok {
			return ref, p.explainUnknownBlock(ctx, chain, req)
		}
		if req.Height != nil && *req.Height != ref.Height {
			return ref, refuse(TxNotFound, "block %s is at height %d, not %d", ref.Hash, ref.Height, *req.Height)
		}
		return ref, nil
	case req.Height != nil:
		return blockAt(chain, *req.Height)
	}
	claimed, err := p.Source.Locate(ctx, req.TxID)
	switch {
	case errors.Is(err, ErrUnconfirmed):
		refusal := refuse(InsufficientConfirmations,
			"transaction %s is not in a block yet, and it needs %d confirmations", req.TxID, checkpoint.Confirmations)
		return claimed, refusal.until(chain.Tip().Height + checkpoint.Confirmations)
	case errors.Is(err, headers.ErrNotFound):
		// Some tools print a txid with its bytes reversed.
		if _, err := p.Source.Locate(ctx, reversed(req.TxID)); err == nil || errors.Is(err, ErrUnconfirmed) {
			return claimed, refuseWireOrder(req.TxID)
		}
		return claimed, refuse(TxNotFound, "%v", err)
	case err != nil:
		return claimed, fmt.Errorf("find transaction %s: %w", req.TxID, err)
	}
	ref, err := blockAt(chain, claimed.Height)
	if err != nil || ref == claimed {
		return ref, err
	}
	// Core's index goes on naming a block that has left the chain, until the transaction is mined again.
	refusal := refuse(TxNotFound, "transaction %s is said to be in block %s, which has been reorged out",
		req.TxID, claimed)
	if chain.Confirmations(claimed.Height) < checkpoint.Confirmations {
		return ref, refusal.until(chain.Tip().Height + 1)
	}
	refusal.Reason += ", and is in no later block: look for the payment that replaced it"
	return ref, refusal
}

// explainUnknownBlock tells a block hash that is wrong from one that the chain may have yet to reach.
func (p *Prover) explainUnknownBlock(ctx context.Context, chain *headers.Chain, req Request) error {
	refusal := refuse(TxNotFound, "block %s is not among the validated headers, %d to %d",
		req.BlockHash, chain.Start().Height, chain.Tip().Height)
	claimed, err := p.Source.Locate(ctx, req.TxID)
	switch {
	case err == nil && claimed.Hash == *req.BlockHash && claimed.Height > chain.Tip().Height:
		return refusal.until(chain.Tip().Height + 1)
	case err == nil, errors.Is(err, headers.ErrNotFound), errors.Is(err, ErrUnconfirmed):
		return refusal
	}
	return fmt.Errorf("%s: %w", refusal.Reason, err)
}

func blockAt(chain *headers.Chain, height uint32) (headers.Ref, error) {
	ref, ok := chain.Ref(height)
	switch {
	case ok:
		return ref, nil
	case height < chain.Start().Height:
		return ref, refuse(TxNotFound, "block %d is before the first header known, %d: sync from an earlier block",
			height, chain.Start().Height)
	case height > headers.MaxHeight:
		return ref, refuse(TxNotFound, "there is no block %d", height)
	}
	refusal := refuse(TxNotFound, "block %d is beyond the tip, %d", height, chain.Tip().Height)
	return ref, refusal.until(Standard.lastHeader(height))
}

func reversed(hash chainhash.Hash) chainhash.Hash {
	slices.Reverse(hash[:])
	return hash
}

func refuseWireOrder(txid chainhash.Hash) *Refusal {
	return refuse(TxNotFound, "%s is a txid in wire order, with its bytes reversed: use %s, as explorers show it",
		txid, reversed(txid))
}
