// Package council reads and calls the contracts that publish checkpoints: the
// manager, and the AttestorCouncil or Safe that owns it.
package council

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/merkle"
)

// Council is an AttestorCouncil contract. It implements [attestor.Council], [attestor.Court] and [attestor.Relay].
type Council struct {
	*multisig
	Charter
	// PostBond lets [Council.Judge] pay the bond for a challenge when it has no attestor's key to vote with.
	PostBond bool

	tree *merkle.History
}

// Open returns an AttestorCouncil. tree is the history that its checkpoints commit to.
func Open(c Config, charter Charter, tree *merkle.History) *Council {
	return &Council{multisig: newMultisig(c), Charter: charter, tree: tree}
}

// The values of CheckpointQueue.Dispute.
const (
	disputeOpen      = 1
	disputeDismissed = 2
)

// State implements [attestor.Council].
func (c *Council) State(ctx context.Context) (attestor.State, error) {
	status, err := rpc.Read(ctx, c.Client, c.address, councilABI.PackStatus(), councilABI.UnpackStatus)
	if err != nil {
		return attestor.State{}, err
	}
	if len(status.CosignKeys) != len(status.Attestors) {
		return attestor.State{}, errors.New("the council's status is malformed")
	}
	state := attestor.State{
		Committee: checkpoint.Committee{
			ChainID:   c.Client.ChainID(),
			Council:   c.address,
			Network:   c.Network,
			Attestors: status.Attestors,
			Threshold: int(status.Threshold),
			Term:      status.Term,
		},
		Start:           c.Start,
		Interval:        c.Interval,
		Next:            status.NextFinal,
		History:         c.tree,
		CosignKeys:      map[common.Address]common.Hash{},
		ChallengePeriod: c.ChallengePeriod,
		Burial:          c.Burial,
		Relayable:       c.Open,
		Time:            unix(status.Time),
		PausedUntil:     unix(status.PausedUntil),
		Successor:       status.Successor,
	}
	for seat, member := range status.Attestors {
		if hasSeat(status.SuspendedSeats, seat) {
			state.Committee.Suspended = append(state.Committee.Suspended, member)
		}
		if status.CosignKeys[seat] != (common.Hash{}) {
			state.CosignKeys[member] = status.CosignKeys[seat]
		}
	}
	// Pending entries carry no height. They follow the schedule from the next one to be finalised.
	for _, entry := range status.Pending {
		state.Pending = append(state.Pending, pendingAt(state, entry))
		state.Next += c.Interval
	}

	latest, published, err := c.Latest(ctx)
	if err != nil || !published {
		return state, err
	}
	latest.HistoryRoot, err = c.HistoryRoot(ctx, latest.Height)
	state.Latest = &latest
	return state, err
}

// CheckCovers refuses a chain that lacks the first blocks of the council's history.
func (c *Council) CheckCovers(chain *headers.Chain) error {
	if first := c.tree.First(); chain.Start().Height > first {
		return fmt.Errorf("the history begins at %d, before the first header known, %d: sync from an earlier block",
			first, chain.Start().Height)
	}
	return nil
}

// notBuried is the time that the contracts give for a checkpoint that lacks its burial.
const notBuried = 1<<40 - 1

// pendingAt describes the entry at a state's next height.
func pendingAt(state attestor.State, entry contracts.CheckpointQueueEntry) attestor.Pending {
	p := attestor.Pending{
		Checkpoint: checkpoint.Checkpoint{
			Height:      state.Next,
			BlockHash:   entry.BlockHash,
			ChainWork:   entry.ChainWork,
			Timestamp:   entry.Timestamp,
			Bits:        entry.Bits,
			HistoryRoot: entry.HistoryRoot,
		},
		ReadyAt:    unix(entry.ReadyAt),
		Challenged: entry.Dispute == disputeOpen,
		Dismissed:  entry.Dispute == disputeDismissed,
	}
	if entry.ReadyAt.Uint64() == notBuried {
		p.Unburied = true
		p.ReadyAt = state.Time.Add(state.ChallengePeriod + time.Second)
	}
	return p
}

func unix(seconds *big.Int) time.Time { return time.Unix(seconds.Int64(), 0).UTC() }

// InFlight implements [attestor.Council].
func (c *Council) InFlight(ctx context.Context, height uint32) bool {
	next := c.pendingNumber(ctx, c.address, councilABI.PackNextHeight())
	return next > uint64(height)
}

// Attestation returns a signed checkpoint as the contracts take it.
func Attestation(signed checkpoint.Signed) contracts.Attestation {
	a := contracts.Attestation{
		Checkpoint:  toBinding(signed.Checkpoint),
		HistoryRoot: signed.HistoryRoot,
		Signatures:  packSignatures(signed.Signatures),
		Headers:     signed.Headers,
	}
	for _, peak := range signed.Peaks {
		a.Peaks = append(a.Peaks, peak)
	}
	return a
}

// Publication returns the message that publishes a batch.
func (c *Council) Publication(batch ...checkpoint.Signed) rpc.Message {
	attestations := make([]contracts.Attestation, len(batch))
	for i, signed := range batch {
		attestations[i] = Attestation(signed)
	}
	return rpc.To(c.address, councilABI.PackPublish(attestations))
}

// Publish implements [attestor.Council].
func (c *Council) Publish(ctx context.Context, batch []checkpoint.Signed) (common.Hash, error) {
	return c.send(ctx, c.Publication(batch...))
}
