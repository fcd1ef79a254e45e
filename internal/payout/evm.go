package payout

import (
	"cmp"
	"context"
	"errors"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/prover"
)

// ErrNoEVM means that something needs a deployment, and the service has none.
var ErrNoEVM = errors.New("there is no EVM")

// ErrFinalityUnknown means that a credit is mined, and the node cannot say whether it is final.
var ErrFinalityUnknown = errors.New("could not learn whether the credit is final")

// EVM is the side of a service on which payouts are credited. [Online] is a
// deployment on a node, and [Offline] stands in where there is none.
type EVM interface {
	Checkpoints
	Ledger
	Events
	// Info returns what never changes.
	Info() Info
	// Head returns the number of the latest block. While that stays the same, so does every other answer.
	Head(ctx context.Context) (uint64, error)
	// Contracts is for what cannot be done without a deployment. Its only error is [ErrNoEVM].
	Contracts() (*evm.Contracts, error)
}

// Checkpoints says where proofs start.
type Checkpoints interface {
	// Prover returns a prover for one request. It may remember what it has read.
	Prover(source prover.Source) prover.Prover
	// Anchor returns what a finished proof is to be checked against. chain may be nil.
	Anchor(ctx context.Context, chain *headers.Chain, proof *prover.Proof) (prover.Anchor, error)
	// List returns the checkpoints at every step-th height of a window, from its low end.
	List(ctx context.Context, chain *headers.Chain, w checkpoint.Window, step uint32) ([]checkpoint.Checkpoint, error)
}

// Ledger says what the contracts make of a payout.
type Ledger interface {
	prover.Registry
	prover.PolicyReader
	// StandingOf reads all that a borrower's payouts are admitted by.
	StandingOf(ctx context.Context, borrower common.Address) (ledger.Standing, error)
	// LastBorrowerOf returns the last borrower to be bound to an address, or zero if the verifiers cannot say.
	LastBorrowerOf(ctx context.Context, script []byte) (common.Address, error)
	// Credits says how far each of a transaction's outputs has been credited.
	// With an error that wraps [ErrFinalityUnknown] the list holds, but none in it is final.
	Credits(ctx context.Context, outputs ledger.Outputs) ([]Credit, error)
	// CreditOf says who got an output's credit. It returns the zero value if the recent events do not say.
	CreditOf(ctx context.Context, txid chainhash.Hash, vout uint32) (ledger.Credit, error)
	// Simulate runs a proof on its contract, and returns that call with its
	// gas. The call is nil if no contract takes the proof.
	Simulate(ctx context.Context, result *prover.Result) (_ *rpc.Message, gas uint64, _ error)
}

// Info describes an [EVM].
type Info struct {
	// Online says that checkpoints are read from a chain, and not assumed.
	Online bool
	// Deployment is zero offline.
	Deployment evm.Deployment
	Schedule   checkpoint.Schedule
	// OnSchedule says that no checkpoint from the schedule's start on lies at another height than the schedule's.
	OnSchedule bool
	// History is the one that the checkpoints commit to, or nil.
	History *merkle.History
	// StateProfile is the profile that a state is for, unless another is asked for.
	StateProfile prover.Profile
}

// ChecksBorrowers reports whether any contract knows registrations or credits.
func (i Info) ChecksBorrowers() bool {
	d := i.Deployment
	return cmp.Or(d.Verifier, d.FullVerifier, d.Ledger, d.Lender) != common.Address{}
}
