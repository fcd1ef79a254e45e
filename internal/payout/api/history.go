package api

import (
	"cmp"
	"context"
	"fmt"
	"net/http"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/headers"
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

// Which chooses a checkpoint.
type Which struct {
	Checkpoint uint32 `query:"checkpoint" doc:"By default the latest"`
}

func (s *Server) commitment(ctx context.Context, in *struct{ Which }) (Commitment, error) {
	return s.commitmentOn(ctx, s.Payouts.Headers.Store.Chain(), in.Checkpoint)
}

// canCompute reports whether a chain holds the whole history up to a height.
func (s *Server) canCompute(chain *headers.Chain, height uint32) bool {
	first := s.Payouts.History.First()
	return chain.Start().Height <= first && first <= height && height <= chain.Tip().Height
}

func (s *Server) commitmentOn(ctx context.Context, chain *headers.Chain, height uint32) (Commitment, error) {
	next, err := s.nextCheckpoint(ctx, chain)
	if err != nil {
		return Commitment{}, err
	}
	if s.Payouts.History == nil || next == 0 {
		return Commitment{}, newProblem(http.StatusNotFound, codeNotFound, "there is no history yet, or the deployment keeps none")
	}
	c := Commitment{HistoryFrom: s.Payouts.History.First(), CheckpointHeight: cmp.Or(height, next-1), Published: s.Payouts.Contracts != nil}
	var root common.Hash
	if c.Published {
		root, err = s.Payouts.Contracts.Checkpoints.HistoryRoot(ctx, c.CheckpointHeight)
	} else if s.canCompute(chain, c.CheckpointHeight) {
		root = s.Payouts.History.Root(chain.Hash, c.CheckpointHeight)
	}
	if c.Root = root.Hex(); err == nil && root == (common.Hash{}) {
		err = newProblem(http.StatusNotFound, codeNotFound, "there is no history root at height %d", c.CheckpointHeight)
	}
	return c, err
}

func (s *Server) historyPath(ctx context.Context, in *struct {
	Height uint32 `path:"height" maximum:"16777216"`
	Which
}) (out HistoryPath, err error) {
	chain, history := s.Payouts.Headers.Store.Chain(), s.Payouts.History
	if out.Commitment, err = s.commitmentOn(ctx, chain, in.Checkpoint); err != nil {
		return out, err
	}
	refusal, last := &prover.Refusal{Code: prover.InvalidCheckpoint}, out.CheckpointHeight
	switch {
	case in.Height < history.First() || in.Height > last:
		if refusal.Reason = fmt.Sprintf("the history of checkpoint %d holds blocks %d to %[1]d", last, history.First()); in.Height > last && in.Checkpoint == 0 {
			refusal.WaitUntil = max(s.Payouts.Schedule.DueAt(s.Payouts.Schedule.AtOrAbove(in.Height)), chain.Tip().Height+1)
		}
	case !s.canCompute(chain, last):
		refusal.Reason = fmt.Sprintf("this service lacks some of the headers from %d to %d", history.First(), last)
	case history.Root(chain.Hash, last).Hex() != out.Root:
		refusal.Reason = fmt.Sprintf("the published history root of checkpoint %d is not that of the validated chain", last)
	default:
		header, _ := chain.Header(in.Height)
		out.Height, out.BlockHash, out.Header = in.Height, header.Hash().String(), hexutil.Encode(header[:])
		out.Leaf, out.Path = merkle.HistoryLeaf(in.Height, header.Hash()).Hex(), []string{}
		for _, node := range history.Path(chain.Hash, in.Height, last) {
			out.Path = append(out.Path, node.Hex())
		}
		return out, nil
	}
	return out, waiting{refusal, chain.Tip().Height}
}
