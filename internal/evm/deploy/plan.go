package deploy

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// The terms of a challenge.
const (
	DefaultChallengePeriod = 30 * time.Minute
	DefaultBond            = 100
	maxChallengePeriod     = 7 * 24 * time.Hour
)

// Plan describes a council to deploy.
type Plan struct {
	Attestors []common.Address
	Threshold int
	Network   *headers.Network
	Schedule  checkpoint.Schedule
	// HistoryFrom is the first block of the history. Nil means the first checkpoint.
	HistoryFrom *uint32
	// ChallengePeriod is 0 for none.
	ChallengePeriod time.Duration
	// Bond is what a challenge costs an outsider, in wei. Nil means [DefaultBond] coins.
	Bond *big.Int
	// Pausers is how many attestors can pause. 0 means 3, or as many as a quorum can spare if that is fewer.
	Pausers int
	// Existing lists contracts to keep: a manager to take over, or those of a run that failed half-way.
	Existing evm.Deployment
}

// Validate finds what the contracts would refuse, before any gas is spent.
func (p Plan) Validate() error {
	if p.historyFrom() > p.Schedule.Start {
		return fmt.Errorf("the history must begin at or before the first checkpoint, %d", p.Schedule.Start)
	}
	if p.ChallengePeriod < 0 || p.ChallengePeriod > maxChallengePeriod || p.ChallengePeriod%time.Second != 0 {
		return fmt.Errorf("the challenge period must be whole seconds, from 0 to %s", maxChallengePeriod)
	}
	if p.Bond != nil && p.Bond.Sign() <= 0 {
		return errors.New("the bond must be above 0")
	}
	if majority := len(p.Attestors)/2 + 1; p.Pausers < 0 || p.Pausers > majority {
		return fmt.Errorf("a pause must take from 1 to %d attestors, a majority", majority)
	}
	return errors.Join(checkpoint.Committee{Attestors: p.Attestors, Threshold: p.Threshold}.Validate(), p.Schedule.Validate())
}

func (p Plan) historyFrom() uint32 { return *cmp.Or(p.HistoryFrom, &p.Schedule.Start) }

// fits checks the contracts that are kept. A manager that is handed to the wrong council is lost for good.
func (p Plan) fits(ctx context.Context, client *rpc.Client) error {
	kept := p.Existing
	if kept.CheckpointManager == (common.Address{}) {
		if kept != (evm.Deployment{ChainID: kept.ChainID, Block: kept.Block}) {
			return errors.New("the contracts to keep must include their checkpointManager")
		}
		return nil
	}
	c, err := evm.Connect(ctx, client, kept, p.Network, p.Schedule)
	if err != nil {
		return err
	}
	if c.Tree != nil && p.HistoryFrom != nil && *p.HistoryFrom != c.Tree.First() {
		return fmt.Errorf("the deployment's history begins at %d, and that cannot change", c.Tree.First())
	}
	if kept.Council == (common.Address{}) {
		next, err := c.Checkpoints.Next(ctx)
		if next > p.Schedule.Start {
			return fmt.Errorf("the manager has a checkpoint at %d, so the council must start above it: %d leaves no gap", next-1, p.Schedule.AtOrAbove(next))
		}
		return err
	}
	council, err := c.Multisig(nil)
	if err != nil {
		return err
	}
	state, err := council.State(ctx)
	if err == nil && (!slices.Equal(state.Committee.Attestors, p.Attestors) || state.Committee.Threshold != p.Threshold || c.Schedule != p.Schedule) {
		err = fmt.Errorf("the deployment already has council %s, with other attestors, threshold or schedule: to replace it, add --successor and a new --out", kept.Council)
	}
	return err
}
