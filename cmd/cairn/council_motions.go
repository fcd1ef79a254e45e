package main

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/attestd/peer"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/keys"
)

func (a *app) councilActions() []*cobra.Command {
	actions := []struct {
		use, short string
		act        councilAction
	}{
		{"pause", "Vote to pause publishing for 24 hours, or to extend a pause", voteFor(council.Pause())},
		{"resume", "Vote to end a pause", voteFor(council.Resume())},
		{"challenge HEIGHT", "Challenge a pending checkpoint; anyone but an attestor pays the bond",
			ruling(attestor.Challenge)},
		{"dismiss HEIGHT", "Vote to dismiss a challenge", ruling(attestor.Dismiss)},
		{"cancel HEIGHT", "Vote to withdraw the signatures from a pending checkpoint on", ruling(attestor.Cancel)},
		{"finalise HEIGHT", "Hand the pending checkpoints up to a height to the manager", councilActor.finalise},
		{"withdraw", "Collect a bond that was returned to the paying key", councilActor.withdraw},
		{"sweep ADDRESS", "Vote to let an address withdraw the bonds that the council has kept", councilActor.sweep},
		{"hand-over ADDRESS", "Vote to hand over to a successor, for good", councilActor.handOver},
		{"report-conflict FILE FILE", "Suspend an attestor who signed two checkpoints for one height in this term",
			councilActor.reportConflict},
		{"clear ID", "Delete a motion's record once it has passed or expired", councilActor.clear},
	}
	commands := []*cobra.Command{a.rotateCommand(), a.registerKeyCommand()}
	for _, action := range actions {
		commands = append(commands, a.actionCommand(action.use, action.short, action.act))
	}
	return commands
}

func voteFor(motion council.Motion) councilAction {
	return func(s councilActor, ctx context.Context) (actionResult, error) { return s.vote(ctx, motion) }
}

// ruling votes on the pending checkpoint at a height. An outsider has no vote, and challenges with a bond.
func ruling(v attestor.Verdict) councilAction {
	return func(s councilActor, ctx context.Context) (actionResult, error) {
		cp, err := s.pending()
		if err != nil {
			return actionResult{}, err
		}
		if v == attestor.Challenge && !s.state.Committee.Active(s.key.Address()) {
			return s.send(ctx, s.BondedChallenge(cp))
		}
		return s.vote(ctx, council.VerdictMotion(v, cp))
	}
}

func (s councilActor) finalise(ctx context.Context) (actionResult, error) {
	height, err := s.height()
	if err != nil {
		return actionResult{}, err
	}
	// The state lists only signed checkpoints. Where there can be others, the contract knows.
	if _, err := s.pending(); err != nil && !s.Open {
		return actionResult{}, err
	}
	return s.send(ctx, s.Finalisation(height))
}

func (s councilActor) withdraw(ctx context.Context) (actionResult, error) {
	return s.send(ctx, s.Withdrawal(s.sender.Key.Address()))
}

func (s councilActor) reportConflict(ctx context.Context) (actionResult, error) {
	var signed [2]checkpoint.Signed
	for i, path := range s.args {
		text, err := input.ReadFile(path)
		if err == nil {
			signed[i], err = peer.Decode(text)
		}
		if err != nil {
			return actionResult{}, fmt.Errorf("signed checkpoint %s: %w", path, err)
		}
	}
	return s.send(ctx, s.ConflictReport(signed[0], signed[1], s.state.Committee.ConfigHash()))
}

func (s councilActor) clear(ctx context.Context) (actionResult, error) {
	id, err := input.Hex(s.args[0])
	if err != nil || len(id) != common.HashLength {
		return actionResult{}, usagef("a motion's id is 64 hex digits")
	}
	return s.send(ctx, s.ClearVotes(common.Hash(id)))
}

func (s councilActor) sweep(ctx context.Context) (actionResult, error) {
	recipient, err := input.Address(s.args[0])
	if err != nil {
		return actionResult{}, usageError{err}
	}
	return s.vote(ctx, council.Sweep(recipient))
}

func (s councilActor) handOver(ctx context.Context) (actionResult, error) {
	successor, err := input.Address(s.args[0])
	if err != nil {
		return actionResult{}, usageError{err}
	}
	if err := s.CheckSuccessor(ctx, successor); err != nil {
		return actionResult{}, err
	}
	return s.vote(ctx, council.HandOver(successor))
}

func (a *app) rotateCommand() *cobra.Command {
	var (
		remove, add []string
		threshold   *optionalDecimal
	)
	rotate := func(s councilActor, ctx context.Context) (actionResult, error) {
		leaving, badLeaving := parseAddresses("--remove", remove)
		joining, badJoining := parseAddresses("--add", add)
		if err := errors.Join(badLeaving, badJoining); err != nil {
			return actionResult{}, err
		}
		present := uint32(s.state.Committee.Threshold)
		next := threshold.or(present)
		changesNothing := len(leaving)+len(joining) == 0 && next == present
		if next > checkpoint.MaxAttestors || changesNothing {
			return actionResult{}, usagef(
				"give --remove, --add, or a --new-threshold of up to %d that is not the present one",
				checkpoint.MaxAttestors)
		}
		// Votes add up only if they list the addresses in one order.
		slices.SortFunc(leaving, common.Address.Cmp)
		slices.SortFunc(joining, common.Address.Cmp)
		return s.vote(ctx, council.Rotate(leaving, joining, uint8(next)))
	}
	cmd := a.actionCommand("rotate", "Vote to change the attestors; each newcomer runs the same command", rotate)
	cmd.Flags().StringSliceVar(&remove, "remove", nil, "`addresses` that leave")
	cmd.Flags().StringSliceVar(&add, "add", nil, "`addresses` that join")
	threshold = addOptionalDecimal(cmd.Flags(), "new-threshold", "the threshold afterwards (default: as it is)")
	return cmd
}

func (a *app) registerKeyCommand() *cobra.Command {
	var reference string
	register := func(s councilActor, ctx context.Context) (actionResult, error) {
		cosigner, err := keys.OpenCosigner(ctx, reference, a.keyOptions(), s.key.Address())
		if err != nil {
			return actionResult{}, keyError("--pq-key", err)
		}
		return s.vote(ctx, council.RegisterKey(s.key.Address(), cosigner.KeyHash()))
	}
	cmd := a.actionCommand("register-key", "Register the hash of your --pq-key, once and for good", register)
	addPQKeyFlag(cmd.Flags(), &reference)
	return cmd
}
