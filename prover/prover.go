// Package prover builds and verifies proofs that a Bitcoin output paid a
// borrower.
//
// A [Prover] trusts only the header chain that it is given. It picks the
// anchor, enforces the verifier's limits before it builds, and verifies each
// proof before it returns it. What it will not prove, it explains with a
// [Refusal]. [Decode] and [Verify] make the same decisions as the contract.
package prover

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
)

// ErrUnconfirmed means that a transaction is known but in no block yet.
var ErrUnconfirmed = errors.New("the transaction is not in a block yet")

// Source supplies blocks. It is not trusted, and every call may be retried.
type Source interface {
	// Block returns a block, or an error that wraps [headers.ErrNotFound].
	Block(ctx context.Context, block headers.Ref) (*Block, error)
	// Locate returns the block that holds a transaction, or an error that
	// wraps [ErrUnconfirmed] or [headers.ErrNotFound].
	Locate(ctx context.Context, txid chainhash.Hash) (headers.Ref, error)
}

// Registry is the on-chain state that a proof must agree with, besides its anchor.
type Registry interface {
	// Admit returns a [*Refusal] if the payout's borrower is not registered
	// with its output, or if it has been credited.
	Admit(ctx context.Context, profile Profile, payout Payout) error
}

// Prover builds proofs. It is safe for concurrent use if its parts are.
type Prover struct {
	Source Source
	// Schedule predicts checkpoints. The zero value means the default.
	Schedule checkpoint.Schedule
	// Published holds the checkpoints that are really on chain. If it is nil,
	// those that the schedule has due are taken to be.
	Published Published
	// Registry may be nil, which leaves its checks to the contract.
	Registry Registry
}

// Request names the payout to prove.
type Request struct {
	TxID     chainhash.Hash
	Vout     uint32
	Borrower common.Address
	// Profile is [Standard] if empty.
	Profile Profile
	// Height or BlockHash names the transaction's block. If both are nil, the source is asked.
	Height    *uint32
	BlockHash *chainhash.Hash
	// Checkpoint is the anchor's height. If nil, the best is chosen.
	Checkpoint *uint32
}

// Result is a verified proof.
type Result struct {
	Payout
	Proof   *Proof
	Encoded []byte
	Anchor  checkpoint.Checkpoint
}

// Prove proves a payout on a chain. An error that is not a [*Refusal] means
// that a source failed, and says nothing about the payout.
func (p *Prover) Prove(ctx context.Context, chain *headers.Chain, req Request) (*Result, error) {
	profile, err := ParseProfile(string(req.Profile))
	if err != nil {
		return nil, err
	}
	req.Profile = profile
	ref, err := p.locate(ctx, chain, req)
	if err != nil {
		return nil, err
	}
	// Lasting refusals come first, so that nobody waits only to hear "never".
	window, err := anchorWindow(profile, ref.Height)
	if err != nil {
		return nil, err
	}
	block, index, err := p.fetch(ctx, ref, req.TxID)
	if err != nil {
		return nil, err
	}
	tx := block.txs[index]
	if _, err := keyHashOutput(tx, req.Vout); err != nil {
		return nil, err
	}
	if tx.StrippedSize() > MaxTxSize {
		return nil, tooLarge(tx.StrippedSize())
	}
	anchor, err := p.anchor(ctx, chain, span{profile, ref.Height, window}, req.Checkpoint)
	if err != nil {
		return nil, err
	}

	built := Proof{
		Profile: profile, CheckpointHeight: anchor.Height,
		Headers: chain.Range(anchor.Height+1, profile.lastHeader(ref.Height)), TxBlockIndex: ref.Height - anchor.Height - 1,
		RawTx: tx.Stripped(), Branch: block.tree.Branch(index), TxIndex: uint64(index),
		OutputIndex: req.Vout, Borrower: req.Borrower,
	}
	return p.check(ctx, built.Encode(), anchor, req)
}

// check verifies the very bytes that the caller gets.
func (p *Prover) check(ctx context.Context, encoded []byte, anchor checkpoint.Checkpoint, req Request) (*Result, error) {
	proof, err := Decode(req.Profile, encoded)
	if err != nil {
		return nil, err
	}
	payout, err := Verify(proof, anchor)
	if err != nil {
		return nil, err
	}
	if payout.TxID != req.TxID || payout.Vout != req.Vout || payout.Borrower != req.Borrower {
		return nil, fmt.Errorf("the proof built for %s:%d proves %s:%d; this is a bug in Cairn", req.TxID, req.Vout, payout.TxID, payout.Vout)
	}
	if p.Registry != nil {
		if err := p.Registry.Admit(ctx, proof.Profile, payout); err != nil {
			return nil, err
		}
	}
	return &Result{Payout: payout, Proof: proof, Encoded: encoded, Anchor: anchor}, nil
}
