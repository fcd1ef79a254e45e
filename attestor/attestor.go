// Package attestor does an attestor's job: it finds the checkpoints that are
// due, signs them from its own validated headers, gathers a quorum from its
// peers, and publishes.
package attestor

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
)

// MaxBatch is the most checkpoints in one transaction or one request to a peer.
const MaxBatch = 16

// State is what a council says of itself.
type State struct {
	Committee       checkpoint.Committee
	Start, Interval uint32
	// Next is the only height that may be published next.
	Next uint32
}

// Council is the multisig on chain.
type Council interface {
	// State may be retried.
	State(ctx context.Context) (State, error)
	// Publish returns the transaction's hash once it is mined.
	Publish(ctx context.Context, batch []checkpoint.Signed) (common.Hash, error)
}

// Signer holds an attestor's key.
type Signer interface {
	Address() common.Address
	Sign(digest common.Hash) (checkpoint.Signature, error)
}

// Peer is another attestor. It is not trusted.
type Peer interface {
	Signatures(ctx context.Context, heights checkpoint.Window) ([]checkpoint.Signed, error)
}

// Attestor is one member of a committee. It is a [Peer] to the others.
type Attestor struct {
	Headers *headers.Store
	Council Council
	Signer  Signer
	Peers   []Peer
	// Depth is how many confirmations a block needs before it is signed.
	Depth uint32
}

// Publication is a checkpoint that a run published.
type Publication struct {
	Checkpoint checkpoint.Checkpoint
	Signers    []common.Address
	TxHash     common.Hash
}

// Signatures signs the due checkpoints within a window, up to [MaxBatch].
func (a *Attestor) Signatures(ctx context.Context, heights checkpoint.Window) ([]checkpoint.Signed, error) {
	state, err := a.Council.State(ctx)
	if err != nil {
		return nil, err
	}
	return a.sign(state, heights)
}

func (a *Attestor) sign(state State, heights checkpoint.Window) ([]checkpoint.Signed, error) {
	chain := a.Headers.Chain()
	if chain.Network().GenesisHash() != state.Committee.Network {
		return nil, fmt.Errorf("the council is for another Bitcoin network than %s", chain.Network())
	}
	schedule := checkpoint.Schedule{Start: state.Start, Interval: state.Interval, Depth: a.Depth}
	if err := schedule.Validate(); err != nil {
		return nil, err
	}
	due, anyDue := schedule.LatestDue(chain.Tip().Height)
	var signed []checkpoint.Signed
	for height := schedule.AtOrAbove(heights.Low); anyDue && height <= min(due, heights.High) && len(signed) < MaxBatch; height += state.Interval {
		cp, ok := chain.Checkpoint(height)
		if !ok {
			return nil, fmt.Errorf("checkpoint %d is before the first header known, %d: sync from an earlier block", height, chain.Start().Height)
		}
		signature, err := a.Signer.Sign(state.Committee.Digest(cp))
		if err != nil {
			return nil, err
		}
		signed = append(signed, checkpoint.Signed{Checkpoint: cp, Signatures: []checkpoint.Signature{signature}})
	}
	return signed, nil
}

// Run publishes every checkpoint that is due, in order.
func (a *Attestor) Run(ctx context.Context) ([]Publication, error) {
	var published []Publication
	for {
		state, err := a.Council.State(ctx)
		if err != nil {
			return published, err
		}
		own, err := a.sign(state, checkpoint.Window{Low: state.Next, High: headers.MaxHeight})
		if err != nil || len(own) == 0 {
			return published, err
		}
		batch, made, err := a.gather(ctx, state.Committee, own)
		if len(batch) == 0 {
			return published, err
		}
		txHash, err := a.Council.Publish(ctx, batch)
		if err != nil {
			return published, err
		}
		for _, p := range made {
			p.TxHash = txHash
			published = append(published, p)
		}
	}
}

// gather returns the leading checkpoints that have a quorum. Only signatures
// over this attestor's own checkpoints count.
func (a *Attestor) gather(ctx context.Context, committee checkpoint.Committee, own []checkpoint.Signed) (batch []checkpoint.Signed, made []Publication, _ error) {
	all, faults := own, []error(nil)
	for _, peer := range a.Peers {
		theirs, err := peer.Signatures(ctx, checkpoint.Window{Low: own[0].Height, High: own[len(own)-1].Height})
		all, faults = append(all, theirs...), append(faults, err)
	}
	for _, mine := range own {
		tally := committee.NewTally(committee.Digest(mine.Checkpoint))
		for _, signed := range all {
			for _, signature := range signed.Signatures {
				if signed.Height == mine.Height {
					_, err := tally.Add(signature)
					faults = append(faults, err)
				}
			}
		}
		signatures, signers, err := tally.Quorum()
		if err != nil {
			return batch, made, errors.Join(fmt.Errorf("checkpoint %d: %w", mine.Height, err), errors.Join(faults...))
		}
		batch = append(batch, checkpoint.Signed{Checkpoint: mine.Checkpoint, Signatures: signatures})
		made = append(made, Publication{Checkpoint: mine.Checkpoint, Signers: signers})
	}
	return batch, made, nil
}
