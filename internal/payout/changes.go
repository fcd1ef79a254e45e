package payout

import (
	"context"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// Events says what happens on an [EVM], to whoever waits for it.
type Events interface {
	// FinalBlock returns the number of the last block whose credits are final.
	FinalBlock(ctx context.Context) (uint64, error)
	// Changes reads the events in two spans of blocks, of which the second lies above the first.
	Changes(ctx context.Context, final, latest Span) (ledger.Changes, error)
}

// Span is the blocks above one number, up to and including another.
type Span struct{ After, Last uint64 }

func (s Span) empty() bool { return s.Last <= s.After }

func (s Span) holds(block uint64) bool { return s.After < block && block <= s.Last }

var managerABI = contracts.NewCheckpointManager()

func (o *online) FinalBlock(ctx context.Context) (uint64, error) {
	return o.contracts.Client.FinalBlock(ctx, o.confirmations)
}

func (o *online) Changes(ctx context.Context, final, latest Span) (changes ledger.Changes, _ error) {
	c := o.contracts
	note := func(log *types.Log) error {
		if !final.holds(log.BlockNumber) && !latest.holds(log.BlockNumber) {
			return nil
		}
		if log.Address != c.CheckpointManager {
			c.Note(&changes, log)
		} else if set, err := managerABI.UnpackCheckpointSetEvent(log); err == nil {
			changes.Checkpoint = max(changes.Checkpoint, set.Height)
		}
		return nil
	}
	// Each query near the tip takes a second call, so two that are close go as one.
	queries := []Span{final, latest}
	if !final.empty() && !latest.empty() && latest.After < final.Last+rpc.NearTip {
		queries = []Span{{final.After, latest.Last}}
	}
	emitters := append([]common.Address{c.CheckpointManager}, c.Emitters()...)
	for _, span := range queries {
		if _, err := c.Client.Logs(ctx, emitters, nil, span.After+1, span.Last, note); err != nil {
			return changes, err
		}
	}
	return changes, nil
}

func (offline) FinalBlock(context.Context) (uint64, error) { return 0, nil }

func (offline) Changes(context.Context, Span, Span) (ledger.Changes, error) {
	return ledger.Changes{}, nil
}
