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

// councilAction is what one of the council's subcommands does.
type councilAction func(councilActor, context.Context) (actionResult, error)

// councilActor is a key that is about to act on the council, with the command's arguments.
type councilActor struct {
	*council.Council
	state  attestor.State
	key    keys.Signer
	sender *tx.Sender
	args   []string
	dryRun bool
}

// actionResult has field names that are a public interface.
type actionResult struct {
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

func newMotionState(s council.VotePreview) *motionState {
	return &motionState{s.ID, s.Votes, s.Needed, s.Consents, s.Passes}
}

func (s councilActor) send(ctx context.Context, msg rpc.Message) (actionResult, error) {
	msg.From = new(s.sender.Key.Address())
	if s.dryRun {
		_, err := s.Client.Call(ctx, msg)
		return actionResult{DryRun: true}, err
	}
	receipt, err := s.sender.Send(ctx, msg)
	if err != nil {
		return actionResult{}, err
	}
	return actionResult{Transaction: receipt.TxHash}, nil
}

func (s councilActor) vote(ctx context.Context, motion council.Motion) (actionResult, error) {
	if s.dryRun {
		preview, err := s.Preview(ctx, s.key.Address(), motion)
		return actionResult{DryRun: true, Motion: newMotionState(preview)}, err
	}
	msg, preview, err := s.SignVote(ctx, s.key, motion)
	if err != nil {
		return actionResult{}, err
	}
	result, err := s.send(ctx, msg)
	result.Motion = newMotionState(preview)
	return result, err
}

// height parses the argument.
func (s councilActor) height() (uint32, error) {
	height, err := strconv.ParseUint(s.args[0], 10, 32)
	if err != nil {
		return 0, usagef("%.30q is not a height", s.args[0])
	}
	return uint32(height), nil
}

// pending returns the signed checkpoint that the argument names by height.
func (s councilActor) pending() (checkpoint.Checkpoint, error) {
	height, err := s.height()
	if err != nil {
		return checkpoint.Checkpoint{}, err
	}
	i := slices.IndexFunc(s.state.Pending, func(p attestor.Pending) bool { return p.Height == height })
	if i < 0 {
		return checkpoint.Checkpoint{}, fmt.Errorf("checkpoint %d is not pending, or not signed", height)
	}
	return s.state.Pending[i].Checkpoint, nil
}

// actionCommand returns a subcommand that takes one argument for each word of use after the first.
func (a *app) actionCommand(use, short string, act councilAction) *cobra.Command {
	cmd := &cobra.Command{Use: use, Short: short, Args: cobra.ExactArgs(strings.Count(use, " "))}
	a.addEVMFlags(cmd.Flags())
	a.addSenderFlags(cmd.Flags())
	a.addGasKeyFlag(cmd.Flags())
	dryRun := cmd.Flags().Bool("dry-run", false, "say what would happen; sign and send nothing")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		s, err := a.openCouncilActor(cmd.Context())
		if err != nil {
			return err
		}
		s.args, s.dryRun = args, *dryRun
		result, err := act(s, cmd.Context())
		if err != nil {
			return err
		}
		return a.print(result, func(t *table) { t.action(result) })
	}
	return cmd
}

func (a *app) openCouncilActor(ctx context.Context) (s councilActor, _ error) {
	_, contracts, err := a.openContracts(ctx)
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

func (t *table) action(r actionResult) {
	if r.DryRun {
		t.row("Dry run", "the council would accept this; nothing was sent")
	} else {
		t.row("Transaction", "%s", r.Transaction)
	}
	if m := r.Motion; m != nil {
		t.row("Motion", "%s", m.ID)
		t.row("Votes", "%d of %d%s", m.Votes, m.Needed, textIf(m.Passed, ": it passes"))
		for _, member := range m.Consents {
			t.row("Also takes", "%s", member)
		}
	}
}
