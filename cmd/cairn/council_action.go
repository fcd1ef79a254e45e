package main

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/keys"
)

// sitting is one key before the council.
type sitting struct {
	*council.Council
	state  attestor.State
	key    keys.Signer
	sender *tx.Sender
	args   []string
	dry    bool
}

// actResult has field names that are a public interface.
type actResult struct {
	DryRun      bool         `json:"dryRun"`
	Transaction common.Hash  `json:"transaction,omitzero"`
	Motion      *motionState `json:"motion,omitempty"`
}

type motionState struct {
	ID       common.Hash      `json:"id"`
	Votes    int              `json:"votes"`
	Needed   int              `json:"needed"`
	Consents []common.Address `json:"consents"`
	Passed   bool             `json:"passed"`
}

func newMotionState(s council.Standing) *motionState {
	return &motionState{s.ID, s.Votes, s.Needed, s.Consents, s.Passes}
}

func (s sitting) send(ctx context.Context, msg rpc.Message) (actResult, error) {
	if msg.From = new(s.sender.Key.Address()); s.dry {
		_, err := s.Client.Call(ctx, msg)
		return actResult{DryRun: true}, err
	}
	receipt, err := s.sender.Send(ctx, msg)
	if err != nil {
		return actResult{}, err
	}
	return actResult{Transaction: receipt.TxHash}, nil
}

func (s sitting) vote(ctx context.Context, motion council.Motion) (actResult, error) {
	if s.dry {
		standing, err := s.Preview(ctx, s.key.Address(), motion)
		return actResult{DryRun: true, Motion: newMotionState(standing)}, err
	}
	msg, standing, err := s.SignVote(ctx, s.key, motion)
	if err != nil {
		return actResult{}, err
	}
	result, err := s.send(ctx, msg)
	result.Motion = newMotionState(standing)
	return result, err
}

// pending returns the checkpoint that the argument names by height.
func (s sitting) pending() (checkpoint.Checkpoint, error) {
	height, err := strconv.ParseUint(s.args[0], 10, 32)
	if err != nil {
		return checkpoint.Checkpoint{}, usagef("%.30q is not a height", s.args[0])
	}
	i := slices.IndexFunc(s.state.Pending, func(p attestor.Pending) bool { return p.Height == uint32(height) })
	if i < 0 {
		return checkpoint.Checkpoint{}, fmt.Errorf("checkpoint %d is not pending: see cairn council status", height)
	}
	return s.state.Pending[i].Checkpoint, nil
}

func (a *app) action(use, short string, act func(sitting, context.Context) (actResult, error)) *cobra.Command {
	cmd := &cobra.Command{Use: use, Short: short, Args: cobra.ExactArgs(strings.Count(use, " "))}
	a.addEVMFlags(cmd.Flags())
	a.addSenderFlags(cmd.Flags())
	a.addGasKeyFlag(cmd.Flags())
	dry := cmd.Flags().Bool("dry-run", false, "say what would happen; sign and send nothing")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		s, err := a.openSitting(cmd.Context())
		if err != nil {
			return err
		}
		s.args, s.dry = args, *dry
		result, err := act(s, cmd.Context())
		if err != nil {
			return err
		}
		return a.print(result, func(t *table) { t.acted(result) })
	}
	return cmd
}

func (a *app) openSitting(ctx context.Context) (s sitting, _ error) {
	_, contracts, err := a.needContracts(ctx)
	if err != nil {
		return s, err
	}
	if s.key, s.sender, err = a.openSender(ctx, contracts.Client); err != nil {
		return s, err
	}
	if s.Council, err = contracts.OpenCouncil(s.sender); err != nil {
		return s, err
	}
	s.state, err = s.State(ctx)
	return s, err
}

func (t *table) acted(r actResult) {
	if r.DryRun {
		t.row("Dry run", "the council would accept this; nothing was sent")
	} else {
		t.row("Transaction", "%s", r.Transaction)
	}
	if m := r.Motion; m != nil {
		t.row("Motion", "%s", m.ID)
		t.row("Votes", "%d of %d%s", m.Votes, m.Needed, when(m.Passed, ": it passes"))
		for _, member := range m.Consents {
			t.row("Also takes", "%s", member)
		}
	}
}
