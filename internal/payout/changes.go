package payout

import (
	"context"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
)

// Events says what happens on an [EVM], to whoever waits for it.
type Events interface {
	// FinalBlock returns the number of the last block whose credits are final.
	FinalBlock(ctx context.Context) (uint64, error)
	// Note adds the events from one block to another, both included, to some changes.
	Note(ctx context.Context, changes *ledger.Changes, from, to uint64) error
}

var managerABI = contracts.NewCheckpointManager()

func (o *online) FinalBlock(ctx context.Context) (uint64, error) {
	return o.contracts.Client.FinalBlock(ctx, o.confirmations)
}

func (o *online) Note(ctx context.Context, changes *ledger.Changes, from, to uint64) error {
	c := o.contracts
	emitters := append([]common.Address{c.CheckpointManager}, c.Emitters()...)
	_, err := c.Client.Logs(ctx, emitters, nil, from, to, func(log *types.Log) error {
		if log.Address != c.CheckpointManager {
			c.Note(changes, log)
		} else if set, err := managerABI.UnpackCheckpointSetEvent(log); err == nil {
			changes.Checkpoint = max(changes.Checkpoint, set.Height)
		}
		return nil
	})
	return err
}

func (offline) FinalBlock(context.Context) (uint64, error) { return 0, nil }

func (offline) Note(context.Context, *ledger.Changes, uint64, uint64) error { return nil }
