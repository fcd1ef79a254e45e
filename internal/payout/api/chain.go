package api

import (
	"context"
	"net/http"
	"slices"

	"github.com/danielgtaylor/huma/v2"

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
	route(api, http.MethodGet, "/v1/checkpoints", "listCheckpoints", "List checkpoints, the latest first",
		s.checkpoints)
	route(api, http.MethodGet, "/v1/epochs/{n}", "getEpoch", "Describe a difficulty epoch", s.epoch)
	route(api, http.MethodGet, "/v1/commitment", "getCommitment", "Give the history root of the latest checkpoint",
		s.commitment)
	route(api, http.MethodGet, "/v1/history/{height}", "getHistoryPath", "Give a block's path to a history root",
		s.historyPath)
	route(api, http.MethodGet, "/v1/attestors", "listAttestors", "Describe the committee", s.attestors)
	route(api, http.MethodGet, "/v1/policy", "getPolicy", "Say which payouts the lender accepts", s.policy)
	route(api, http.MethodGet, "/v1/status", "getStatus", "Describe the service", s.status)
}

// Checkpoints is a list of checkpoints.
type Checkpoints struct {
	// Published is false without an EVM. The list then holds those that the schedule has due.
	Published   bool                 `json:"published"`
	Checkpoints []bitcoin.Checkpoint `json:"checkpoints"`
	NextBefore  uint32               `json:"nextBefore,omitempty" doc:"The value of before for the next page"`
}

// latestFirst describes a list of checkpoints that is in rising order.
func (s *Server) latestFirst(list []checkpoint.Checkpoint) Checkpoints {
	out := Checkpoints{Published: s.Payouts.EVM.Info().Online, Checkpoints: []bitcoin.Checkpoint{}}
	for _, cp := range slices.Backward(list) {
		out.Checkpoints = append(out.Checkpoints, bitcoin.NewCheckpoint(cp))
	}
	return out
}

func (s *Server) checkpoints(ctx context.Context, in *struct {
	Before uint32 `query:"before" doc:"List those below this height"`
}) (Checkpoints, error) {
	view := s.Payouts.View()
	end, err := view.Published(nil).Next(ctx)
	if in.Before != 0 {
		end = min(end, in.Before)
	}
	if err != nil || end == 0 {
		return s.latestFirst(nil), err
	}

	// A manager has no index, so its heights are asked for: the schedule's where
	// the owner keeps to it, and otherwise each one. Below the schedule's start
	// lie the checkpoints of an earlier owner.
	info := view.EVM.Info()
	span, floor := scheduledPage*info.Schedule.Interval, info.Schedule.Start
	onSchedule := info.OnSchedule && end > floor
	if !onSchedule {
		span, floor = unscheduledPage, 0
	}
	low := max(end-min(end, span), floor)
	window, step := checkpoint.Window{Low: low, High: end - 1}, uint32(1)
	if onSchedule {
		window.Low, step = info.Schedule.AtOrAbove(low), info.Schedule.Interval
	}

	list, err := view.EVM.List(ctx, view.Chain, window, step)
	out := s.latestFirst(list)
	if low > max(floor, view.Chain.Start().Height) {
		out.NextBefore = low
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
	view := s.Payouts.View()
	epoch, known := view.Chain.Epoch(in.N)
	if !known {
		return EpochDetail{}, notFound("the validated headers span epochs %d to %d",
			headers.EpochOf(view.Chain.Start().Height), headers.EpochOf(view.Chain.Tip().Height))
	}
	schedule := view.EVM.Info().Schedule
	window := checkpoint.Window{
		Low:  schedule.AtOrAbove(epoch.FirstHeight),
		High: min(epoch.LastHeight, view.Chain.Tip().Height),
	}
	list, err := view.EVM.List(ctx, view.Chain, window, schedule.Interval)
	detail := EpochDetail{Epoch: epoch, Checkpoints: s.latestFirst(list), Interval: schedule.Interval}
	for height := epoch.FirstHeight; height <= epoch.LastHeight; height++ {
		if _, ok := checkpoint.Anchors(height, height+checkpoint.Confirmations-1); !ok {
			detail.Unprovable = append(detail.Unprovable, height)
		}
	}
	return detail, err
}
