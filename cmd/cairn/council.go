package main

import (
	"context"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/council"
)

func (a *app) councilCommand() *cobra.Command {
	cmd := group("council", "Inspect, audit and govern the council")
	cmd.AddCommand(a.councilStatusCommand(), a.auditCommand())
	cmd.AddCommand(a.councilActions()...)
	return cmd
}

// councilStatus has field names that are a public interface.
type councilStatus struct {
	Council                string              `json:"council"`
	Term                   uint32              `json:"term"`
	Threshold              int                 `json:"threshold"`
	Pausers                uint8               `json:"pausers"`
	ProvesHeaders          bool                `json:"provesHeaders"`
	ChallengePeriodSeconds int                 `json:"challengePeriodSeconds"`
	Burial                 uint32              `json:"burial"`
	Chain                  common.Address      `json:"chain,omitzero"`
	Warning                string              `json:"warning,omitempty"`
	Bond                   string              `json:"bond"`
	NextHeight             uint32              `json:"nextHeight"`
	PausedUntil            time.Time           `json:"pausedUntil,omitzero"`
	Successor              string              `json:"successor,omitempty"`
	Attestors              []councilMember     `json:"attestors"`
	Final                  *bitcoin.Checkpoint `json:"final,omitempty"`
	Pending                []pendingCheckpoint `json:"pending"`
}

type councilMember struct {
	Address   string `json:"address"`
	Suspended bool   `json:"suspended"`
	Cosigns   bool   `json:"cosigns"`
}

type pendingCheckpoint struct {
	bitcoin.Checkpoint
	ReadyAt    time.Time `json:"readyAt"`
	Challenged bool      `json:"challenged"`
	// Unburied says that ReadyAt is only the earliest possible.
	Unburied bool `json:"unburied"`
}

func readCouncilStatus(ctx context.Context, council *council.Council) (councilStatus, error) {
	state, err := council.State(ctx)
	if err != nil {
		return councilStatus{}, err
	}
	c := state.Committee
	s := councilStatus{
		Council:                c.Council.Hex(),
		Term:                   c.Term,
		Threshold:              c.Threshold,
		Pausers:                council.Pausers,
		ProvesHeaders:          council.HeaderProof != [20]byte{},
		ChallengePeriodSeconds: int(council.ChallengePeriod.Seconds()),
		Burial:                 council.Burial,
		Chain:                  council.Chain,
		Warning:                council.Warning(),
		Bond:                   evm.Coins(council.Bond),
		NextHeight:             state.Next,
		Pending:                []pendingCheckpoint{},
	}
	if state.Paused() {
		s.PausedUntil = state.PausedUntil
	}
	if state.Successor != [20]byte{} {
		s.Successor = state.Successor.Hex()
	}
	for _, member := range c.Attestors {
		_, cosigns := state.CosignKeys[member]
		s.Attestors = append(s.Attestors, councilMember{member.Hex(), !c.Active(member), cosigns})
	}
	if state.Latest != nil {
		s.Final = new(bitcoin.NewCheckpoint(*state.Latest))
	}
	for _, p := range state.Pending {
		shown := pendingCheckpoint{bitcoin.NewCheckpoint(p.Checkpoint), p.ReadyAt, p.Challenged, p.Unburied}
		s.Pending = append(s.Pending, shown)
	}
	return s, nil
}

// textIf returns a text if a condition holds, and otherwise nothing.
func textIf(holds bool, text string) string {
	if holds {
		return text
	}
	return ""
}

func (t *table) council(s councilStatus) {
	t.row("Council", "%s, %d of %d, term %d", s.Council, s.Threshold, len(s.Attestors), s.Term)
	period := time.Duration(s.ChallengePeriodSeconds) * time.Second
	t.row("Rules", "challenge period %s, bond %s coins, %d to pause%s",
		period, s.Bond, s.Pausers, textIf(!s.ProvesHeaders, ", headers not checked"))
	t.row("Burial", "%d blocks", s.Burial)
	t.warn(s.Warning)
	if !s.PausedUntil.IsZero() {
		t.row("PAUSED", "until %s", s.PausedUntil.Format(time.RFC3339))
	}
	if s.Successor != "" {
		t.row("RETIRED", "its successor is %s", s.Successor)
	}
	for _, m := range s.Attestors {
		t.row("Attestor", "%s%s%s", m.Address, textIf(m.Cosigns, ", co-signs"), textIf(m.Suspended, ", SUSPENDED"))
	}
	if s.Final != nil {
		t.row("Final", "%d  %s", s.Final.Height, s.Final.BlockHash)
	}
	for _, p := range s.Pending {
		ready := "ready at " + p.ReadyAt.Format(time.RFC3339)
		if p.Unburied {
			ready = "waiting for its burial"
		}
		t.row("Pending", "%d  %s, %s%s", p.Height, p.BlockHash, textIf(p.Challenged, "CHALLENGED, "), ready)
	}
	t.row("Next", "%d", s.NextHeight)
}

func (a *app) councilStatusCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "status",
		Short: "Show the attestors, the rules, a pause, and the last final and the pending checkpoints",
		Args:  cobra.NoArgs,
	}
	a.addEVMFlags(cmd.Flags())
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		_, contracts, err := a.openContracts(cmd.Context())
		if err != nil {
			return err
		}
		council, err := contracts.OpenCouncil(nil)
		if err != nil {
			return err
		}
		status, err := readCouncilStatus(cmd.Context(), council)
		if err != nil {
			return err
		}
		return a.print(status, func(t *table) { t.council(status) })
	}
	return cmd
}
