package api

import (
	"cmp"
	"context"
	"maps"
	"net/http"
	"slices"

	"github.com/danielgtaylor/huma/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
)

// A page of checkpoints spans this many steps of the schedule or, where the
// owner keeps to none, this many heights.
const (
	scheduledPage   = 48
	unscheduledPage = 2 * checkpoint.MaxHeaders
)

func (s *Server) addChainRoutes(api huma.API) {
	route(api, http.MethodGet, "/v1/checkpoints", "listCheckpoints", "List checkpoints, the latest first", s.checkpoints)
	route(api, http.MethodGet, "/v1/epochs/{n}", "getEpoch", "Describe a difficulty epoch", s.epoch)
	route(api, http.MethodGet, "/v1/commitment", "getCommitment", "Give the history root of the latest checkpoint", s.commitment)
	route(api, http.MethodGet, "/v1/history/{height}", "getHistoryPath", "Give a block's path to a history root", s.historyPath)
	route(api, http.MethodGet, "/v1/attestors", "listAttestors", "Describe the committee", s.attestors)
	route(api, http.MethodGet, "/v1/status", "getStatus", "Describe the service", s.status)
}

func needsEVM() *Problem {
	return newProblem(http.StatusNotFound, codeNotFound, "this service has no EVM: its operator must give --evm and --deployment")
}

// Checkpoints is a list of checkpoints.
type Checkpoints struct {
	// Published is false without an EVM. The list then holds those that the schedule has due.
	Published   bool                 `json:"published"`
	Checkpoints []bitcoin.Checkpoint `json:"checkpoints"`
	NextBefore  uint32               `json:"nextBefore,omitempty" doc:"The value of before for the next page"`
}

func (s *Server) listed(list []checkpoint.Checkpoint) Checkpoints {
	out := Checkpoints{Published: s.Payouts.Contracts != nil, Checkpoints: []bitcoin.Checkpoint{}}
	for _, cp := range slices.Backward(list) {
		out.Checkpoints = append(out.Checkpoints, bitcoin.NewCheckpoint(cp))
	}
	return out
}

// nextCheckpoint returns the lowest height above every checkpoint.
func (s *Server) nextCheckpoint(ctx context.Context, chain *headers.Chain) (uint32, error) {
	if s.Payouts.Contracts != nil {
		return s.Payouts.Contracts.Checkpoints.Next(ctx)
	}
	if due, anyDue := s.Payouts.Schedule.LatestDue(chain.Tip().Height); anyDue {
		return due + 1, nil
	}
	return 0, nil
}

func (s *Server) checkpoints(ctx context.Context, in *struct {
	Before uint32 `query:"before" doc:"List those below this height"`
}) (Checkpoints, error) {
	session := s.Payouts.Begin()
	end, err := s.nextCheckpoint(ctx, session.Chain)
	if end = min(end, cmp.Or(in.Before, end)); err != nil || end == 0 {
		return s.listed(nil), err
	}
	span, floor := scheduledPage*session.Schedule.Interval, session.Schedule.Start
	everyHeight := session.Contracts != nil && (!session.Contracts.Scheduled() || end <= floor)
	if everyHeight {
		span, floor = unscheduledPage, 0
	}
	window := checkpoint.Window{Low: max(end-min(end, span), floor), High: end - 1}
	list, err := session.Checkpoints(ctx, window, everyHeight)
	out := s.listed(list)
	if window.Low > max(floor, session.Chain.Start().Height) {
		out.NextBefore = window.Low
	}
	return out, err
}

// EpochDetail describes an epoch with the checkpoints at its scheduled heights.
type EpochDetail struct {
	headers.Epoch
	Checkpoints
	Interval   uint32   `json:"interval"`
	Unprovable []uint32 `json:"unprovableHeights" doc:"Blocks that can never have a standard proof"`
}

func (s *Server) epoch(ctx context.Context, in *struct {
	N uint32 `path:"n"`
}) (EpochDetail, error) {
	session := s.Payouts.Begin()
	epoch, known := session.Chain.Epoch(in.N)
	if !known {
		return EpochDetail{}, newProblem(http.StatusNotFound, codeNotFound, "the validated headers span epochs %d to %d",
			headers.EpochOf(session.Chain.Start().Height), headers.EpochOf(session.Chain.Tip().Height))
	}
	list, err := session.Checkpoints(ctx, checkpoint.Window{Low: epoch.FirstHeight, High: min(epoch.LastHeight, session.Chain.Tip().Height)}, false)
	detail := EpochDetail{Epoch: epoch, Checkpoints: s.listed(list), Interval: session.Schedule.Interval}
	for height := epoch.FirstHeight; height <= epoch.LastHeight; height++ {
		if _, ok := checkpoint.Anchors(height, height+checkpoint.Confirmations-1); !ok {
			detail.Unprovable = append(detail.Unprovable, height)
		}
	}
	return detail, err
}

// Attestors describes the committee.
type Attestors struct {
	Council    string   `json:"council"`
	Attestors  []string `json:"attestors"`
	Threshold  int      `json:"threshold"`
	ConfigHash string   `json:"configHash"`
	NextHeight uint32   `json:"nextHeight"`
}

func (s *Server) attestors(ctx context.Context, _ *struct{}) (Attestors, error) {
	if s.Payouts.Contracts == nil {
		return Attestors{}, needsEVM()
	}
	council, err := s.Payouts.Contracts.Multisig(nil)
	if err != nil {
		return Attestors{}, newProblem(http.StatusNotFound, codeNotFound, "the checkpoints are set by %s, which is no committee", s.Payouts.Contracts.Council)
	}
	state, err := council.State(ctx)
	out := Attestors{Council: state.Committee.Council.Hex(), Threshold: state.Committee.Threshold, ConfigHash: state.Committee.ConfigHash().Hex(), NextHeight: state.Next}
	for _, address := range state.Committee.Attestors {
		out.Attestors = append(out.Attestors, address.Hex())
	}
	return out, err
}

// ServiceStatus describes the service.
type ServiceStatus struct {
	bitcoin.Status
	Version          string            `json:"version"`
	ChainID          uint64            `json:"chainId,omitempty"`
	Contracts        map[string]string `json:"contracts"`
	CheckpointHeight *uint32           `json:"checkpointHeight,omitempty" doc:"Of the latest checkpoint"`
	EVMError         string            `json:"evmError,omitempty"`
	WatcherTroubles  []string          `json:"watcherTroubles,omitempty" doc:"The watcher's jobs that are failing; the log says why"`
	Demo             *Demo             `json:"demo,omitempty"`
}

// contracts names the deployment's contracts that are in use.
func (s *Server) contracts(names ...string) map[string]string {
	named := map[string]string{}
	if c := s.Payouts.Contracts; c != nil {
		for i, address := range []common.Address{c.Council, c.CheckpointManager, c.Verifier, c.FullVerifier, c.Ledger} {
			if address != (common.Address{}) {
				named[names[i]] = address.Hex()
			}
		}
	}
	return named
}

func (s *Server) status(ctx context.Context, _ *struct{}) (ServiceStatus, error) {
	out := ServiceStatus{
		Status: s.Payouts.Headers.Status(), Version: s.Version, Demo: s.Demo,
		Contracts: s.contracts("council", "checkpointManager", "verifier", "fullVerifier", "ledger"),
	}
	if s.Payouts.Contracts != nil {
		out.ChainID = s.Payouts.Contracts.Client.ChainID()
	}
	if next, err := s.nextCheckpoint(ctx, s.Payouts.Headers.Store.Chain()); err != nil {
		out.EVMError = err.Error()
	} else if next > 0 {
		out.CheckpointHeight = new(next - 1)
	}
	if s.Watcher != nil {
		out.WatcherTroubles = slices.Sorted(maps.Keys(s.Watcher.Troubles()))
	}
	return out, nil
}
