package prover

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/txparse"
)

// BranchSource is a [Source] that also gives single transactions with their Merkle branches, which
// spares a proof the download of its block. After any error, the prover asks for the block instead.
// An error that wraps [errors.ErrUnsupported] is left out of what it then reports.
type BranchSource interface {
	// Inclusion returns one of a block's transactions, or an error that wraps [headers.ErrNotFound].
	Inclusion(ctx context.Context, block headers.Ref, txid chainhash.Hash) (Inclusion, error)
	// Coinbase returns the first.
	Coinbase(ctx context.Context, block headers.Ref) (Inclusion, error)
}

// Inclusion is a transaction with its place in a block's Merkle tree.
type Inclusion struct {
	Tx     txparse.Tx
	Index  uint64
	Branch []chainhash.Hash
}

// Check returns an error unless the transaction is a leaf of the tree with a
// root. It calls coinbase only for the rare branch that leaves the tree's depth in doubt.
func (in Inclusion) Check(root chainhash.Hash, coinbase func() (Inclusion, error)) error {
	_, err := in.pin(root, coinbase, false)
	return err
}

// pin is [Inclusion.Check] that returns what shows the depth of the tree, if that is in doubt or always wanted.
func (in Inclusion) pin(
	root chainhash.Hash, coinbase func() (Inclusion, error), always bool,
) (pin merkle.Pin, _ error) {
	if !always {
		if err := merkle.Verify(root, in.Tx.Stripped(), in.Index, in.Branch); !errors.Is(err, merkle.ErrAmbiguous) {
			return pin, err
		}
	}
	if in.Index > 0 {
		first, err := coinbase()
		if err != nil {
			return pin, err
		}
		levels := min(merkle.PinLevels(in.Index), len(first.Branch))
		pin = merkle.Pin{Digest: sha256.Sum256(first.Tx.Stripped()), Branch: first.Branch[:levels]}
	}
	return pin, merkle.VerifyPinned(root, in.Tx.Stripped(), in.Index, in.Branch, pin)
}

// placed is all that a proof needs of its block's body. Only a full one has room for the pin.
type placed struct {
	Inclusion
	pin merkle.Pin
}

// fetch returns a transaction of one of the chain's blocks, by its branch if the source gives those.
// Unless pinned is set, it has a pin only if it needs one.
func (p *Prover) fetch(
	ctx context.Context, chain *headers.Chain, ref headers.Ref, txid chainhash.Hash, pinned bool,
) (placed, error) {
	header, _ := chain.Header(ref.Height)
	branchErr := errors.ErrUnsupported
	if source, ok := p.Source.(BranchSource); ok {
		var found placed
		if found, branchErr = fetchBranch(ctx, source, ref, header.MerkleRoot(), txid, pinned); branchErr == nil {
			return found, nil
		}
	}
	block, err := p.Source.Block(ctx, ref)
	if errors.Is(err, headers.ErrNotFound) && !errors.Is(branchErr, errors.ErrUnsupported) {
		err = branchErr
	}
	switch {
	case errors.Is(err, headers.ErrNotFound):
		return placed{}, refuse(TxNotFound, "%v", err)
	case err != nil:
		return placed{}, fmt.Errorf("get block %d: %w", ref.Height, err)
	case block.hash != ref.Hash:
		return placed{}, fmt.Errorf("the source served block %s when asked for %s", block.hash, ref)
	}
	if in, ok := block.Inclusion(txid); ok {
		// The block is whole, so this fails only for a transaction of 64 bytes, which the proof's own check names.
		pin, _ := in.pin(header.MerkleRoot(), func() (Inclusion, error) { return block.Coinbase(), nil }, pinned)
		return placed{in, pin}, nil
	}
	if block.tree.Index(reversed(txid)) >= 0 {
		return placed{}, refuseWireOrder(txid)
	}
	return placed{}, refuse(TxNotFound, "transaction %s is not in block %d: check the txid and the height",
		txid, ref.Height)
}

func fetchBranch(
	ctx context.Context, source BranchSource, ref headers.Ref, root, txid chainhash.Hash, pinned bool,
) (found placed, err error) {
	if found.Inclusion, err = source.Inclusion(ctx, ref, txid); err != nil {
		return found, err
	}
	if served := found.Tx.ID(); served != txid {
		return found, fmt.Errorf("the source served transaction %s when asked for %s", served, txid)
	}
	coinbase := func() (Inclusion, error) { return source.Coinbase(ctx, ref) }
	found.pin, err = found.Inclusion.pin(root, coinbase, pinned)
	return found, err
}
