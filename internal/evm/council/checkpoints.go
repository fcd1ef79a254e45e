package council

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// Checkpoints reads a CheckpointManager, Cairn's or HashCredit's. It
// implements prover.Published. The checkpoints that it returns lack their
// history roots, which [Checkpoints.HistoryRoot] reads.
type Checkpoints struct {
	Client  *rpc.Client
	Manager common.Address
	// History is its HistoryRegistry, or zero.
	History common.Address
}

// At returns the checkpoint at a height, if there is one.
func (m Checkpoints) At(ctx context.Context, height uint32) (checkpoint.Checkpoint, bool, error) {
	call := managerABI.PackGetCheckpoint(height)
	stored, err := rpc.Read(ctx, m.Client, m.Manager, call, managerABI.UnpackGetCheckpoint)
	if err != nil {
		return checkpoint.Checkpoint{}, false, err
	}
	// A manager returns zeros for a height without one.
	cp := FromBinding(stored)
	return cp, cp.Set(), nil
}

// latestHeight returns 0 both for a checkpoint at 0 and for none.
func (m Checkpoints) latestHeight(ctx context.Context) (uint32, error) {
	call := managerABI.PackLatestCheckpointHeight()
	return rpc.Read(ctx, m.Client, m.Manager, call, managerABI.UnpackLatestCheckpointHeight)
}

// Latest returns the highest checkpoint, if there is one.
func (m Checkpoints) Latest(ctx context.Context) (checkpoint.Checkpoint, bool, error) {
	height, err := m.latestHeight(ctx)
	if err != nil {
		return checkpoint.Checkpoint{}, false, err
	}
	return m.At(ctx, height)
}

// Next returns the lowest height at which a checkpoint can still appear.
func (m Checkpoints) Next(ctx context.Context) (uint32, error) {
	latest, published, err := m.Latest(ctx)
	if err != nil || !published {
		return 0, err
	}
	return latest.Height + 1, nil
}

// Highest returns the highest checkpoint within a window. A manager has no
// index, and its owner may have chosen any heights, so each is asked for.
func (m Checkpoints) Highest(ctx context.Context, within checkpoint.Window) (checkpoint.Checkpoint, bool, error) {
	latest, err := m.latestHeight(ctx)
	if err != nil {
		return checkpoint.Checkpoint{}, false, err
	}
	// The search goes down one batch at a time. Its heights are signed, so that it can pass below 0.
	lowest := int64(within.Low)
	for high := int64(min(latest, within.High)); high >= lowest; high -= rpc.CallBatch {
		low := max(high-rpc.CallBatch+1, lowest)
		found, err := m.List(ctx, checkpoint.Window{Low: uint32(low), High: uint32(high)}, 1)
		if err != nil {
			return checkpoint.Checkpoint{}, false, err
		}
		if len(found) > 0 {
			return found[len(found)-1], true, nil
		}
	}
	return checkpoint.Checkpoint{}, false, nil
}

// List returns the checkpoints at every step-th height of a window, from its low end. step must not be 0.
func (m Checkpoints) List(ctx context.Context, within checkpoint.Window, step uint32) ([]checkpoint.Checkpoint, error) {
	if within.Low > within.High {
		return nil, nil
	}
	count := (within.High-within.Low)/step + 1
	stored := make([]contracts.Checkpoint, count)
	getters := make([]rpc.Getter, count)
	for i := range count {
		call := managerABI.PackGetCheckpoint(within.Low + i*step)
		getters[i] = rpc.Field(call, managerABI.UnpackGetCheckpoint, &stored[i])
	}
	if err := m.Client.ReadAll(ctx, m.Manager, getters...); err != nil {
		return nil, err
	}
	var list []checkpoint.Checkpoint
	for _, entry := range stored {
		if cp := FromBinding(entry); cp.Set() {
			list = append(list, cp)
		}
	}
	return list, nil
}

// Set returns the message with which the manager's owner adds a checkpoint.
func (m Checkpoints) Set(c checkpoint.Checkpoint) rpc.Message {
	return rpc.To(m.Manager, managerABI.PackSetCheckpoint(c.Height, c.BlockHash, c.Work(), c.Timestamp, c.Bits))
}

// Owner returns who may add checkpoints.
func (m Checkpoints) Owner(ctx context.Context) (common.Address, error) {
	return rpc.Read(ctx, m.Client, m.Manager, managerABI.PackOwner(), managerABI.UnpackOwner)
}

// HistoryRoot returns the root that was published with a checkpoint, or zero.
func (m Checkpoints) HistoryRoot(ctx context.Context, height uint32) (common.Hash, error) {
	if m.History == (common.Address{}) {
		return common.Hash{}, nil
	}
	return rpc.Read(ctx, m.Client, m.History, historyABI.PackHistoryRoot(height), historyABI.UnpackHistoryRoot)
}

// SetRoot returns the message with which the manager's owner adds the latest checkpoint's history root.
func (m Checkpoints) SetRoot(c checkpoint.Checkpoint) rpc.Message {
	return rpc.To(m.History, historyABI.PackSetHistoryRoot(c.Height, c.HistoryRoot))
}
