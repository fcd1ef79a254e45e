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
	// Pending lets the headers of a full proof start later than a final checkpoint. It may be nil.
	Pending Pending
	// Registry may be nil, which leaves its checks to the contract.
	Registry Registry
	// Policy may be nil, which stands for the zero [Policy].
	Policy PolicyReader
	// History is the one that the checkpoints commit to. If it is nil, a full
	// proof always has a chain of headers.
	History *merkle.History
	// GuessedHistory says that the verifier's history may begin elsewhere, so
	// it is used only as a last resort.
	GuessedHistory bool
	// NoFullVerifier says that the deployment has no contract for the [Full]
	// profile. That is then refused, and [Auto] means [Standard].
	NoFullVerifier bool
	// PreferStandard says that the contract which gets the proof may not take
	// the [Full] profile, so that [Auto] gives it only where it must.
	PreferStandard bool
	// TakesUnpinned says that the full verifier needs the coinbase's branch only where
	// the payout's own is ambiguous. That of the first release needs it always.
	TakesUnpinned bool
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
	// AllowCredited also proves a payout that the ledger has credited, for a contract that keeps its own record.
	AllowCredited bool
}

// Result is a verified proof.
type Result struct {
	// Payout is the one that the request's Vout names, and Payouts are all, by rising index.
	Payout
	Payouts []Payout
	Proof   *Proof
	Encoded []byte
	Anchor  Anchor
	// Credited says that the ledger has the payout already, as [Request.AllowCredited] allows.
	Credited bool
	// Saving is how much less gas a proof from the history takes, roughly, once Bitcoin has reached SettledAt.
	// Both are zero if that would save nothing, or is not known to be possible.
	Saving    uint64
	SettledAt uint32
}

// Prove proves a payout on a chain. An error that is not a [*Refusal] means
// that a source failed, and says nothing about the payout.
func (p *Prover) Prove(ctx context.Context, chain *headers.Chain, req Request) (*Result, error) {
	profile, err := p.profileFor(req)
	if err != nil {
		return nil, err
	}
	b, err := p.newBuilder(ctx, chain, req)
	if err != nil {
		return nil, err
	}
	if profile != Auto {
		return b.build(ctx, profile)
	}
	return b.cheapest(ctx)
}

// cheapest builds the proof for [Auto].
func (b *builder) cheapest(ctx context.Context) (*Result, error) {
	standard, standardErr := b.build(ctx, Standard)
	if standardErr == nil && !b.takesFull() || isAboutPayout(standardErr) {
		return standard, standardErr
	}
	if standardErr != nil && asRefusal(standardErr) == nil {
		return nil, standardErr
	}
	full, fullErr := b.build(ctx, Full)
	switch {
	case standard != nil && (full == nil || b.gasOf(standard.Proof) <= b.gasOf(full.Proof)):
		return standard, nil
	case fullErr == nil || isUnregistered(fullErr) || isAboutPayout(fullErr):
		return full, fullErr
	}
	return nil, leastFinal(standardErr, fullErr)
}

// takesFull reports whether there is a deployment, and that is known to take the full profile.
func (p *Prover) takesFull() bool {
	return (p.Published != nil || p.Policy != nil) && !p.NoFullVerifier && !p.PreferStandard
}

// profileFor holds a request to the verifiers that there are.
func (p *Prover) profileFor(req Request) (Profile, error) {
	profile, err := ParseProfile(string(req.Profile))
	switch {
	case err != nil || !p.NoFullVerifier:
		return profile, err
	case profile == Full:
		return "", refuse(ContractRefused, "the deployment has no fullVerifier, so it takes only the standard profile")
	case profile == Auto:
		return Standard, nil
	}
	return profile, nil
}
