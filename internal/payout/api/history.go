package api

import (
	"cmp"
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/merkle"
	"github.com/cairn-spv/cairn/prover"
)

// Commitment is a checkpoint's history root.
type Commitment struct {
	HistoryFrom      uint32 `json:"historyFrom"`
	CheckpointHeight uint32 `json:"checkpointHeight"`
	Root             string `json:"root"`
	Published        bool   `json:"published" doc:"False without an EVM; the root is then computed for the schedule's checkpoint"`
}

// HistoryPath puts a block under a commitment.
type HistoryPath struct {
	Commitment
	Height    uint32   `json:"height"`
	BlockHash string   `json:"blockHash"`
	Header    string   `json:"header"`
	Leaf      string   `json:"leaf"`
	Path      []string `json:"path" doc:"Siblings, from the leaf up"`
}

// CheckpointChoice is the query parameter that chooses a checkpoint.
type CheckpointChoice struct {
	Checkpoint uint32 `query:"checkpoint" doc:"By default the latest"`
}

func (s *Server) commitment(ctx context.Context, in *struct{ CheckpointChoice }) (Commitment, error) {
	return commitmentAt(ctx, s.Payouts.View(), in.Checkpoint)
}

// commitmentAt returns the history root of the checkpoint at a height or, for 0, of the latest.
func commitmentAt(ctx context.Context, view *payout.View, height uint32) (Commitment, error) {
	info := view.EVM.Info()
	next, err := view.Published(nil).Next(ctx)
	if err != nil {
		return Commitment{}, err
	}
	if info.History == nil || next == 0 {
		return Commitment{}, notFound("there is no history yet, or the deployment keeps none")
	}
	height = cmp.Or(height, next-1)
	root, err := view.Published(&height).HistoryRoot(ctx, height)
	if err != nil {
		return Commitment{}, err
	}
	if root == (common.Hash{}) {
		return Commitment{}, notFound("there is no history root at height %d", height)
	}
	return Commitment{
		HistoryFrom:      info.History.First(),
		CheckpointHeight: height,
		Root:             root.Hex(),
		Published:        info.Online,
	}, nil
}

func (s *Server) historyPath(ctx context.Context, in *struct {
	Height uint32 `path:"height" maximum:"16777216"`
	CheckpointChoice
}) (HistoryPath, error) {
	view := s.Payouts.View()
	commitment, err := commitmentAt(ctx, view, in.Checkpoint)
	if err != nil {
		return HistoryPath{}, err
	}
	info, chain := view.EVM.Info(), view.Chain
	if refusal := refusePath(info.History, chain, commitment, in.Height); refusal != nil {
		// If the latest checkpoint was asked for, a later one will hold the block.
		if in.Height > commitment.CheckpointHeight && in.Checkpoint == 0 {
			due := info.Schedule.DueAt(info.Schedule.AtOrAbove(in.Height))
			refusal.WaitUntil = max(due, chain.Tip().Height+1)
		}
		return HistoryPath{}, refusedAt{refusal, chain.Tip().Height}
	}

	header, _ := chain.Header(in.Height)
	out := HistoryPath{
		Commitment: commitment,
		Height:     in.Height,
		BlockHash:  header.Hash().String(),
		Header:     hexutil.Encode(header[:]),
		Leaf:       merkle.HistoryLeaf(in.Height, header.Hash()).Hex(),
		Path:       []string{},
	}
	for _, node := range info.History.Path(chain.Hash, in.Height, commitment.CheckpointHeight) {
		out.Path = append(out.Path, node.Hex())
	}
	return out, nil
}

// refusePath says why a chain cannot give the path from the block at a height to a commitment, or returns nil.
func refusePath(history *merkle.History, chain *headers.Chain, c Commitment, height uint32) *prover.Refusal {
	first, last := c.HistoryFrom, c.CheckpointHeight
	var reason string
	switch {
	case height < first || height > last:
		reason = fmt.Sprintf("the history of checkpoint %d holds blocks %d to %d", last, first, last)
	case first < chain.Start().Height || last > chain.Tip().Height:
		reason = fmt.Sprintf("this service lacks some of the headers from %d to %d", first, last)
	case history.Root(chain.Hash, last).Hex() != c.Root:
		reason = fmt.Sprintf("the published history root of checkpoint %d is not that of the validated chain", last)
	default:
		return nil
	}
	return &prover.Refusal{Code: prover.InvalidCheckpoint, Reason: reason}
}
