// Package prover builds and verifies proofs that a Bitcoin output paid a
// borrower.
//
// A [Prover] trusts only the header chain that it is given. It picks the
// anchor, enforces the verifier's limits before it builds, and verifies each
// proof before it returns it. What it will not prove, it explains with a
// [Refusal]. [Decode] and [Verify] make the same decisions as the contract.
package prover

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/merkle"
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
	// History is the one that the checkpoints commit to. If it is nil, a full proof always has a chain of headers.
	History *merkle.History
	// GuessedHistory says that the verifier's history may begin elsewhere, so it is used only as a last resort.
	GuessedHistory bool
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
	// Also lists further outputs for one full proof.
	Also []Claim
}

// Result is a verified proof.
type Result struct {
	// Payout is the one that the request's Vout names, and Payouts are all, by rising index.
	Payout
	Payouts []Payout
	Proof   *Proof
	Encoded []byte
	Anchor  Anchor
}

// Prove proves a payout on a chain. An error that is not a [*Refusal] means
// that a source failed, and says nothing about the payout.
func (p *Prover) Prove(ctx context.Context, chain *headers.Chain, req Request) (*Result, error) {
	profile, err := ParseProfile(string(req.Profile))
	if err != nil {
		return nil, err
	}
	ref, err := p.locate(ctx, chain, req)
	if err != nil {
		return nil, err
	}
	if profile != Auto {
		return p.prove(ctx, chain, ref, profile, req)
	}
	result, refused := p.prove(ctx, chain, ref, Standard, req)
	if asRefusal(refused) == nil || errors.Is(refused, PayoutAlreadyProcessed) {
		return result, refused
	}
	if result, err = p.prove(ctx, chain, ref, Full, req); err != nil && !isAboutBorrower(err) {
		err = sooner(refused, err)
	}
	return result, err
}

// OnlyCredited reports whether a [Registry] refused a payout for no other reason than that it has been credited.
func OnlyCredited(err error) bool {
	return errors.Is(err, PayoutAlreadyProcessed) && !errors.Is(err, BorrowerNotRegistered) && !errors.Is(err, PubkeyHashMismatch)
}

// isAboutBorrower reports whether a proof was built, and the registry refused it. Waiting for another would not help.
func isAboutBorrower(err error) bool {
	return errors.Is(err, PayoutAlreadyProcessed) || errors.Is(err, BorrowerNotRegistered) || errors.Is(err, PubkeyHashMismatch)
}

func (p *Prover) prove(ctx context.Context, chain *headers.Chain, ref headers.Ref, profile Profile, req Request) (*Result, error) {
	// Lasting refusals come first, so that nobody waits only to hear "never".
	window, err := anchorWindow(profile, ref.Height)
	if err != nil && profile != Full {
		return nil, err
	}
	block, index, err := p.fetch(ctx, ref, req.TxID)
	if err != nil {
		return nil, err
	}
	tx, claims := block.txs[index], append([]Claim{{req.Vout, req.Borrower}}, req.Also...)
	if slices.SortFunc(claims, func(a, b Claim) int { return cmp.Compare(a.Vout, b.Vout) }); len(claims) > MaxClaims {
		return nil, refuse(InvalidTxOutput, "%d outputs are over the limit of %d in one proof", len(claims), MaxClaims)
	}
	if _, err := claimed(profile, tx, claims); err != nil {
		return nil, err
	}
	if err := checkTxSize(profile, tx.StrippedSize()); err != nil {
		return nil, err
	}

	var r reach
	if profile == Full {
		r, err = p.reachFull(ctx, chain, ref.Height, req.Checkpoint)
		r.proof.Pin = block.tree.Pin(block.txs[0].Stripped(), index)
	} else if r.anchor.Checkpoint, err = p.anchor(ctx, chain, span{profile, ref.Height, window}, req.Checkpoint); err == nil {
		r.proof = Proof{Headers: chain.Range(r.anchor.Height+1, profile.lastHeader(ref.Height)), TxBlockIndex: ref.Height - r.anchor.Height - 1}
	}
	if err != nil {
		return nil, err
	}
	built := &r.proof
	built.Profile, built.CheckpointHeight = profile, r.anchor.Height
	built.RawTx, built.Branch, built.TxIndex = tx.Stripped(), block.tree.Branch(index), uint64(index)
	built.OutputIndex, built.Borrower, built.Also = claims[0].Vout, claims[0].Borrower, claims[1:]
	return p.check(ctx, profile, built.Encode(), r.anchor, req)
}

// check verifies the very bytes that the caller gets.
func (p *Prover) check(ctx context.Context, profile Profile, encoded []byte, anchor Anchor, req Request) (*Result, error) {
	proof, err := Decode(profile, encoded)
	if err != nil {
		return nil, err
	}
	payouts, err := Verify(proof, anchor)
	if err != nil {
		return nil, err
	}
	i := slices.IndexFunc(payouts, func(p Payout) bool { return p.TxID == req.TxID && p.Vout == req.Vout && p.Borrower == req.Borrower })
	if i < 0 {
		return nil, fmt.Errorf("the proof built for %s:%d proves something else; this is a bug in Cairn", req.TxID, req.Vout)
	}
	for j := 0; p.Registry != nil && j < len(payouts); j++ {
		// The ledger passes over other outputs that it has credited.
		if err := p.Registry.Admit(ctx, profile, payouts[j]); err != nil && (j == i || !OnlyCredited(err)) {
			return nil, err
		}
	}
	return &Result{Payout: payouts[i], Payouts: payouts, Proof: proof, Encoded: encoded, Anchor: anchor}, nil
}
