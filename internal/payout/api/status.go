package api

import (
	"context"
	"maps"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
)

// Attestors describes the committee.
type Attestors struct {
	Council    string              `json:"council"`
	Attestors  []string            `json:"attestors"`
	Threshold  int                 `json:"threshold"`
	ConfigHash string              `json:"configHash"`
	NextHeight uint32              `json:"nextHeight"`
	NextDueAt  uint32              `json:"nextDueAt" doc:"The Bitcoin height at which that one is to be signed"`
	Lag        int                 `json:"lag" doc:"The checkpoints that are due and not signed"`
	Final      *bitcoin.Checkpoint `json:"final,omitempty" doc:"The latest final checkpoint"`
	Pending    []PendingCheckpoint `json:"pending" doc:"Those that are signed and not final"`
	Paused     bool                `json:"paused"`
	Warning    string              `json:"warning,omitempty" doc:"What the checkpoints are open to, unless work decides them"`
}

// PendingCheckpoint is one that is signed and not final.
type PendingCheckpoint struct {
	Height     uint32    `json:"height"`
	BuriedAt   uint32    `json:"buriedAt" doc:"The Bitcoin height from which enough blocks lie on it"`
	ReadyAt    time.Time `json:"readyAt" doc:"The earliest time at which it can be final"`
	Challenged bool      `json:"challenged"`
}

func (s *Server) attestors(ctx context.Context, _ *struct{}) (Attestors, error) {
	contracts, err := s.Payouts.EVM.Contracts()
	if err != nil {
		return Attestors{}, err
	}
	council, err := contracts.Multisig(nil)
	if err != nil {
		return Attestors{}, notFound("the checkpoints are set by %s, which is no committee", contracts.Council)
	}
	state, err := council.State(ctx)
	out := Attestors{
		Council:    state.Committee.Council.Hex(),
		Threshold:  state.Committee.Threshold,
		ConfigHash: state.Committee.ConfigHash().Hex(),
		NextHeight: state.Next,
		NextDueAt:  contracts.Publishing().DueAt(state.Next),
		Lag:        contracts.Publishing().Lag(state.Next, s.Payouts.Bitcoin.Store.Chain().Tip().Height),
		Pending:    []PendingCheckpoint{},
		Paused:     state.Paused(),
		Warning:    contracts.Warning(),
	}
	if state.Latest != nil {
		out.Final = new(bitcoin.NewCheckpoint(*state.Latest))
	}
	for _, p := range state.Pending {
		out.Pending = append(out.Pending,
			PendingCheckpoint{p.Height, p.Height + state.Burial, p.ReadyAt.UTC(), p.Challenged})
	}
	for _, address := range state.Committee.Attestors {
		out.Attestors = append(out.Attestors, address.Hex())
	}
	return out, err
}

func (s *Server) policy(ctx context.Context, _ *struct{}) (report.Policy, error) {
	contracts, err := s.Payouts.EVM.Contracts()
	if err != nil {
		return report.Policy{}, err
	}
	return payout.DescribePolicy(ctx, contracts, s.network())
}

// ServiceStatus describes the service.
type ServiceStatus struct {
	bitcoin.Status
	Ready            bool              `json:"ready" doc:"What /readyz says"`
	NotReady         string            `json:"notReady,omitempty" doc:"Why the service cannot do its job"`
	Version          string            `json:"version"`
	ChainID          uint64            `json:"chainId,omitempty"`
	Contracts        map[string]string `json:"contracts"`
	CheckpointHeight *uint32           `json:"checkpointHeight,omitempty" doc:"Of the latest checkpoint"`
	Policy           *report.Policy    `json:"policy,omitempty" doc:"What the lender accepts; absent without an EVM"`
	EVMError         string            `json:"evmError,omitempty"`
	WatcherTroubles  []string          `json:"watcherTroubles,omitempty" doc:"The watcher's jobs that are failing; the log says why"`
	Demo             *Demo             `json:"demo,omitempty"`
}

// inUse leaves out the contracts that a deployment lacks.
func inUse(contracts map[string]common.Address) map[string]string {
	named := map[string]string{}
	for name, address := range contracts {
		if address != (common.Address{}) {
			named[name] = address.Hex()
		}
	}
	return named
}

func (s *Server) status(ctx context.Context, _ *struct{}) (ServiceStatus, error) {
	found := s.examine(ctx)
	d := s.Payouts.EVM.Info().Deployment
	out := ServiceStatus{
		Status:           s.Payouts.Bitcoin.Status(),
		Version:          s.Version,
		Demo:             s.Demo,
		ChainID:          d.ChainID,
		CheckpointHeight: found.checkpointHeight,
		Policy:           found.policy,
		Contracts: inUse(map[string]common.Address{
			"council":           d.Council,
			"checkpointManager": d.CheckpointManager,
			"verifier":          d.Verifier,
			"fullVerifier":      d.FullVerifier,
			"ledger":            d.Ledger,
			"lender":            d.Lender,
			"adapter":           d.Adapter,
			"policy":            d.Policy,
		}),
	}
	if found.evmErr != nil {
		out.EVMError = found.evmErr.Error()
	}
	if err := found.err(); err != nil {
		out.NotReady = err.Error()
	}
	out.Ready = out.NotReady == ""
	if s.Watcher != nil {
		out.WatcherTroubles = slices.Sorted(maps.Keys(s.Watcher.Failures()))
	}
	return out, nil
}
