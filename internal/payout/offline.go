package payout

import (
	"cmp"
	"context"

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

// Offline returns the [EVM] of a service that has none. It takes every
// checkpoint that the schedule has due to be published, every borrower to be
// registered, no payout to be credited, and the lender to have no policy.
//
// historyFrom is the first block of the history. If it is nil, the history is
// guessed to begin at the first checkpoint from firstHeader on.
func Offline(schedule checkpoint.Schedule, historyFrom *uint32, firstHeader uint32) EVM {
	if historyFrom != nil {
		return offline{schedule: schedule, history: merkle.NewHistory(*historyFrom)}
	}
	return offline{schedule: schedule, history: merkle.NewHistory(schedule.AtOrAbove(firstHeader)), guessed: true}
}

type offline struct {
	schedule checkpoint.Schedule
	history  *merkle.History
	guessed  bool
}

func (o offline) Info() Info {
	return Info{Schedule: o.schedule, OnSchedule: true, History: o.history, StateProfile: prover.Standard}
}

func (offline) Head(context.Context) (uint64, error) { return 0, nil }

func (offline) Contracts() (*evm.Contracts, error) { return nil, ErrNoEVM }

func (o offline) Prover(source prover.Source) prover.Prover {
	return prover.Prover{Source: source, Schedule: o.schedule, History: o.history, GuessedHistory: o.guessed}
}

// Anchor takes any block of the chain for a checkpoint. Without a chain it takes the proof's word.
func (offline) Anchor(_ context.Context, chain *headers.Chain, proof *prover.Proof) (prover.Anchor, error) {
	if h := proof.History; h != nil {
		root := h.Root
		if holdsAnchor(chain, proof) {
			root = merkle.NewHistory(h.From).Root(chain.Hash, proof.CheckpointHeight)
		}
		return historyAnchor(proof, h.From, root), nil
	}
	if chain == nil {
		return chainAnchor(proof, func(height uint32) (checkpoint.Checkpoint, error) {
			return claimedCheckpoint(proof, height), nil
		})
	}
	return chainAnchor(proof, func(height uint32) (checkpoint.Checkpoint, error) {
		cp, known := chain.Checkpoint(height)
		if !known && height == proof.CheckpointHeight {
			return cp, refuseOutside(chain, proof, height)
		}
		return cp, nil
	})
}

// claimedCheckpoint returns what a proof's own headers say of the block at a height, or the zero value.
func claimedCheckpoint(proof *prover.Proof, height uint32) checkpoint.Checkpoint {
	switch {
	case len(proof.Headers) == 0 || height < proof.CheckpointHeight:
		return checkpoint.Checkpoint{}
	case height == proof.CheckpointHeight:
		child := &proof.Headers[0]
		bits := cmp.Or(proof.AnchorBits, child.Bits())
		return checkpoint.Checkpoint{Height: height, BlockHash: child.Parent(), Bits: bits}
	}
	header := &proof.Headers[height-proof.CheckpointHeight-1]
	return checkpoint.Checkpoint{Height: height, BlockHash: header.Hash(), Bits: header.Bits()}
}

func (o offline) List(
	_ context.Context, chain *headers.Chain, w checkpoint.Window, step uint32,
) (list []checkpoint.Checkpoint, _ error) {
	due, anyDue := o.schedule.LatestDue(chain.Tip().Height)
	for height := w.Low; anyDue && height <= min(due, w.High); height += step {
		if cp, known := chain.Checkpoint(height); known && o.schedule.AtOrAbove(height) == height {
			list = append(list, cp)
		}
	}
	return list, nil
}

func (offline) Admit(context.Context, prover.Profile, prover.Payout) error { return nil }

func (offline) StandingOf(context.Context, common.Address) (ledger.Standing, error) {
	return ledger.Standing{}, nil
}

func (offline) LastBorrowerOf(context.Context, []byte) (common.Address, error) {
	return common.Address{}, nil
}

func (offline) ReadPolicy(context.Context) (prover.Policy, error) {
	return prover.Policy{Accept: prover.AcceptAny}, nil
}

func (offline) Credits(_ context.Context, outputs ledger.Outputs) ([]Credit, error) {
	return make([]Credit, len(outputs.Vouts)), nil
}

func (offline) CreditOf(context.Context, chainhash.Hash, uint32) (ledger.Credit, error) {
	return ledger.Credit{}, nil
}

func (offline) Simulate(context.Context, *prover.Result) (*rpc.Message, uint64, error) {
	return nil, 0, nil
}
