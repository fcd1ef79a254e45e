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
	fixed := func(motion council.Motion) func(sitting, context.Context) (actResult, error) {
		return func(s sitting, ctx context.Context) (actResult, error) { return s.vote(ctx, motion) }
	}
	return []*cobra.Command{
		a.action("pause", "Vote to pause publishing for 24 hours, or to extend a pause", fixed(council.Pause())),
		a.action("resume", "Vote to end a pause", fixed(council.Resume())),
		a.rotateCommand(),
		a.action("challenge HEIGHT", "Challenge a pending checkpoint; anyone but an attestor pays the bond", verdict(attestor.Challenge)),
		a.action("dismiss HEIGHT", "Vote to dismiss a challenge", verdict(attestor.Dismiss)),
		a.action("cancel HEIGHT", "Vote to cancel a pending checkpoint and those after it", verdict(attestor.Cancel)),
		a.action("finalise HEIGHT", "Hand the pending checkpoints up to a height to the manager", sitting.finalise),
		a.action("withdraw", "Collect a bond that was returned to the paying key", sitting.withdraw),
		a.action("sweep ADDRESS", "Vote to let an address withdraw the bonds that the council has kept", sitting.sweep),
		a.action("hand-over ADDRESS", "Vote to give the manager to a successor, for good", sitting.handOver),
		a.action("report-conflict FILE FILE", "Suspend an attestor who signed two checkpoints for one height in this term", sitting.reportConflict),
		a.action("clear ID", "Delete a motion's record once it has passed or expired", sitting.clear),
		a.registerKeyCommand(),
	}
}

func verdict(v attestor.Verdict) func(sitting, context.Context) (actResult, error) {
	return func(s sitting, ctx context.Context) (actResult, error) {
		cp, err := s.pending()
		if err != nil {
			return actResult{}, err
		}
		if v == attestor.Challenge && !s.state.Committee.Active(s.key.Address()) {
			return s.send(ctx, s.BondedChallenge(cp))
		}
		return s.vote(ctx, council.Rule(v, cp))
	}
}

func (s sitting) finalise(ctx context.Context) (actResult, error) {
	cp, err := s.pending()
	if err != nil {
		return actResult{}, err
	}
	return s.send(ctx, s.Finalisation(cp.Height))
}

func (s sitting) withdraw(ctx context.Context) (actResult, error) {
	return s.send(ctx, s.Withdrawal(s.sender.Key.Address()))
}

func (s sitting) reportConflict(ctx context.Context) (actResult, error) {
	var signed [2]checkpoint.Signed
	for i, path := range s.args {
		text, err := input.ReadFile(path)
		if err == nil {
			signed[i], err = peer.Decode(text)
		}
		if err != nil {
			return actResult{}, fmt.Errorf("signed checkpoint %s: %w", path, err)
		}
	}
	return s.send(ctx, s.ConflictReport(signed[0], signed[1], s.state.Committee.ConfigHash()))
}

func (s sitting) clear(ctx context.Context) (actResult, error) {
	id, err := input.Hex(s.args[0])
	if err != nil || len(id) != common.HashLength {
		return actResult{}, usagef("a motion's id is 64 hex digits")
	}
	return s.send(ctx, s.Clearance(common.Hash(id)))
}

func (s sitting) sweep(ctx context.Context) (actResult, error) {
	recipient, err := input.Address(s.args[0])
	if err != nil {
		return actResult{}, usageError{err}
	}
	return s.vote(ctx, council.Sweep(recipient))
}

func (s sitting) handOver(ctx context.Context) (actResult, error) {
	successor, err := input.Address(s.args[0])
	if err != nil {
		return actResult{}, usageError{err}
	}
	if err := s.CheckSuccessor(ctx, successor); err != nil {
		return actResult{}, err
	}
	return s.vote(ctx, council.HandOver(successor))
}

func (a *app) rotateCommand() *cobra.Command {
	var (
		remove, add []string
		threshold   func() *uint32
	)
	cmd := a.action("rotate", "Vote to change the attestors; each newcomer runs the same command", func(s sitting, ctx context.Context) (actResult, error) {
		leaving, badLeaving := parseAddresses("--remove", remove)
		joining, badJoining := parseAddresses("--add", add)
		if err := errors.Join(badLeaving, badJoining); err != nil {
			return actResult{}, err
		}
		next := uint32(s.state.Committee.Threshold)
		if threshold() != nil {
			next = *threshold()
		}
		if next > checkpoint.MaxAttestors || (len(leaving)+len(joining) == 0 && int(next) == s.state.Committee.Threshold) {
			return actResult{}, usagef("give --remove, --add, or a --new-threshold of up to %d that is not the present one", checkpoint.MaxAttestors)
		}
		slices.SortFunc(leaving, common.Address.Cmp)
		slices.SortFunc(joining, common.Address.Cmp)
		return s.vote(ctx, council.Rotate(leaving, joining, uint8(next)))
	})
	cmd.Flags().StringSliceVar(&remove, "remove", nil, "`addresses` that leave")
	cmd.Flags().StringSliceVar(&add, "add", nil, "`addresses` that join")
	threshold = optionalDecimal(cmd.Flags(), "new-threshold", "the threshold afterwards (default: as it is)")
	return cmd
}

func (a *app) registerKeyCommand() *cobra.Command {
	var reference string
	cmd := a.action("register-key", "Register the hash of your --pq-key, once and for good", func(s sitting, ctx context.Context) (actResult, error) {
		cosigner, err := keys.OpenCosigner(ctx, reference, a.keyOptions(), s.key.Address())
		if err != nil {
			return actResult{}, keyError("--pq-key", err)
		}
		return s.vote(ctx, council.RegisterKey(s.key.Address(), cosigner.KeyHash()))
	})
	addPQKeyFlag(cmd.Flags(), &reference)
	return cmd
}
