package evm

import (
	"context"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
)

// probeBatch is how many heights one request asks a manager about.
const probeBatch = 24

// Checkpoints reads a CheckpointManager, Cairn's or HashCredit's. It
// implements prover.Published.
type Checkpoints struct {
	Client  *Client
	Manager common.Address
}

// At returns the checkpoint at a height, if there is one.
func (m Checkpoints) At(ctx context.Context, height uint32) (checkpoint.Checkpoint, bool, error) {
	stored, err := Read(ctx, m.Client, m.Manager, managerABI.PackGetCheckpoint(height), managerABI.UnpackGetCheckpoint)
	return fromBinding(stored), err == nil && stored.BlockHash != chainhash.Hash{}, err
}

func (m Checkpoints) latestHeight(ctx context.Context) (uint32, error) {
	return Read(ctx, m.Client, m.Manager, managerABI.PackLatestCheckpointHeight(), managerABI.UnpackLatestCheckpointHeight)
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
	latest, ok, err := m.Latest(ctx)
	if !ok {
		return 0, err
	}
	return latest.Height + 1, nil
}

// Highest returns the highest checkpoint within a window. A manager has no
// index, and its owner may have chosen any heights, so each is asked for.
func (m Checkpoints) Highest(ctx context.Context, within checkpoint.Window) (none checkpoint.Checkpoint, _ bool, _ error) {
	latest, err := m.latestHeight(ctx)
	if err != nil {
		return none, false, err
	}
	for high := int64(min(latest, within.High)); high >= int64(within.Low); high -= probeBatch {
		var messages []Message
		for height := high; height > high-probeBatch && height >= int64(within.Low); height-- {
			messages = append(messages, To(m.Manager, managerABI.PackGetCheckpoint(uint32(height))))
		}
		results, err := m.Client.callAll(ctx, messages)
		if err != nil {
			return none, false, err
		}
		for _, out := range results {
			stored, err := unpackFrom(m.Manager, out, managerABI.UnpackGetCheckpoint)
			if err != nil || stored.BlockHash != (chainhash.Hash{}) {
				return fromBinding(stored), err == nil, err
			}
		}
	}
	return none, false, nil
}

// Set returns the message with which the manager's owner adds a checkpoint.
func (m Checkpoints) Set(c checkpoint.Checkpoint) Message {
	return To(m.Manager, managerABI.PackSetCheckpoint(c.Height, c.BlockHash, c.Work(), c.Timestamp, c.Bits))
}

// Owner returns who may add checkpoints.
func (m Checkpoints) Owner(ctx context.Context) (common.Address, error) {
	return Read(ctx, m.Client, m.Manager, managerABI.PackOwner(), managerABI.UnpackOwner)
}
