package prover

import (
	"cmp"
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
)

// What the parts of a full proof cost in gas, calldata included. Only their
// proportions matter: they choose between the two kinds.
const (
	gasPerPackedHeader  = 1580
	gasPerRetarget      = 12_000
	gasPerPathNode      = 750
	gasChainOverHistory = 1500
)

// reach is a way to tie the payout's block to a checkpoint.
type reach struct {
	anchor Anchor
	proof  Proof // with its headers or its history path
	gas    int
}

// reachFull returns the cheapest way. If there is none yet, its refusal names the earliest.
func (p *Prover) reachFull(ctx context.Context, chain *headers.Chain, height uint32, wanted *uint32) (reach, error) {
	switch {
	case wanted != nil && *wanted < height:
		return p.reachByChain(ctx, chain, height, wanted)
	case wanted != nil:
		return p.reachByHistory(ctx, chain, height, wanted)
	}
	best, chainErr := p.reachByChain(ctx, chain, height, nil)
	if chainErr == nil && p.GuessedHistory {
		return best, nil
	}
	byHistory, historyErr := p.reachByHistory(ctx, chain, height, nil)
	if historyErr == nil && (chainErr != nil || byHistory.gas < best.gas) {
		best, chainErr = byHistory, nil
	}
	if chainErr == nil {
		return best, nil
	}
	err := sooner(chainErr, historyErr)
	if a, b := asRefusal(chainErr), asRefusal(historyErr); a != nil && b != nil && a.WaitUntil == 0 && b.WaitUntil == 0 {
		err = refuse(a.Code, "%s; and %s", a.Reason, b.Reason)
	}
	return reach{}, err
}

// sooner returns whichever of two errors leaves more hope: a failure, which
// says nothing about the payout, then the shorter wait, then the second.
func sooner(first, second error) error {
	a, b := asRefusal(first), asRefusal(second)
	if a == nil || (b != nil && a.WaitUntil != 0 && (b.WaitUntil == 0 || a.WaitUntil <= b.WaitUntil)) {
		return first
	}
	return second
}

func (p *Prover) reachByChain(ctx context.Context, chain *headers.Chain, height uint32, wanted *uint32) (reach, error) {
	last := Full.lastHeader(height)
	if height == 0 {
		return reach{}, refuse(InvalidCheckpoint, "no checkpoint lies below block 0")
	}
	s := span{Full, height, checkpoint.Window{Low: last - min(last, MaxHeaders), High: height - 1}}
	cp, err := p.anchor(ctx, chain, s, wanted)
	if err != nil {
		return reach{}, err
	}
	r := reach{anchor: Anchor{Checkpoint: cp, LimitBits: chain.Network().Params().PowLimitBits}}
	r.proof = Proof{Headers: chain.Range(cp.Height+1, last), TxBlockIndex: height - cp.Height - 1, AnchorBits: cp.Bits}
	r.gas = gasChainOverHistory + len(r.proof.Headers)*gasPerPackedHeader
	if headers.EpochOf(last) == headers.EpochOf(cp.Height) {
		return r, nil
	}
	r.gas += gasPerRetarget
	return r, p.crossRetarget(ctx, chain, &r, height)
}

// crossRetarget adds the checkpoints from which the contract learns the next epoch's bits.
func (p *Prover) crossRetarget(ctx context.Context, chain *headers.Chain, r *reach, height uint32) error {
	next := uint32(boundary(r.anchor.Height))
	published, schedule, err := p.published(chain)
	if err != nil {
		return err
	}
	if r.anchor.NextEpoch, err = at(ctx, published, next); err != nil {
		return err
	}
	if r.anchor.EpochStart, err = at(ctx, published, next-headers.EpochLength); err != nil {
		return err
	}
	before, _ := chain.Header(next - 1)
	opening, _ := chain.Header(next)
	if bits, err := r.anchor.nextBits(before.Time()); err == nil && bits == opening.Bits() {
		return nil
	}
	refusal := refuse(RetargetBoundaryCrossing, "the bits after the retarget at %d cannot be computed from the checkpoints, so block %d needs checkpoint %d", next, height, next)
	if lowest, err := published.Next(ctx); err != nil || lowest > next || schedule.AtOrAbove(next) != next {
		return cmp.Or(err, error(refusal))
	}
	return refusal.until(max(schedule.DueAt(next), chain.Tip().Height+1))
}

// at returns the checkpoint at a height, or the zero value.
func at(ctx context.Context, published Published, height uint32) (checkpoint.Checkpoint, error) {
	cp, ok, err := published.Highest(ctx, checkpoint.Window{Low: height, High: height})
	if err != nil {
		return cp, fmt.Errorf("read the checkpoints: %w", err)
	} else if !ok {
		return checkpoint.Checkpoint{}, nil
	}
	return cp, nil
}

// reachByHistory takes the first checkpoint that buries the block. A later one never has a shorter path.
func (p *Prover) reachByHistory(ctx context.Context, chain *headers.Chain, height uint32, wanted *uint32) (reach, error) {
	published, schedule, err := p.published(chain)
	if err != nil {
		return reach{}, err
	}
	buried := Full.lastHeader(height)
	last := *cmp.Or(wanted, new(schedule.AtOrAbove(buried)))
	switch {
	case p.History == nil:
		return reach{}, refuse(InvalidCheckpoint, "there is no history to prove it from")
	case height < p.History.First():
		return reach{}, refuse(InvalidCheckpoint, "the history begins only at block %d", p.History.First())
	case p.History.First() < chain.Start().Height:
		return reach{}, refuse(InvalidCheckpoint, "a proof from the history needs the headers from block %d on: sync from an earlier block", p.History.First())
	case last < buried || last > headers.MaxHeight:
		return reach{}, refuse(InvalidCheckpoint, "checkpoint %d is neither below block %d nor at least %d above it", last, height, buried-height)
	}
	ours, known := chain.Checkpoint(last)
	r := reach{anchor: Anchor{Checkpoint: ours, HistoryFrom: p.History.First()}}
	if p.Published != nil {
		if r.anchor.HistoryRoot, err = p.Published.HistoryRoot(ctx, last); err != nil {
			return r, fmt.Errorf("read the history: %w", err)
		}
	} else if known && (wanted != nil || schedule.DueAt(last) <= chain.Tip().Height) {
		r.anchor.HistoryRoot = p.History.Root(chain.Hash, last)
	}
	if r.anchor.HistoryRoot == (common.Hash{}) || !known {
		return r, historyAwaited(ctx, published, chain, height, last, max(schedule.DueAt(last), chain.Tip().Height+1))
	}
	if r.anchor.HistoryRoot != p.History.Root(chain.Hash, last) {
		return r, refuse(InvalidCheckpoint, "the published history root of checkpoint %d is not that of the validated chain: alert the attestors", last)
	}
	path := &HistoryPath{From: p.History.First(), Height: height, Root: r.anchor.HistoryRoot, Path: p.History.Path(chain.Hash, height, last)}
	r.proof, r.gas = Proof{Headers: chain.Range(height, height), History: path}, len(path.Path)*gasPerPathNode
	return r, nil
}

func historyAwaited(ctx context.Context, published Published, chain *headers.Chain, height, last, due uint32) error {
	next, err := published.Next(ctx)
	switch have := chain.Confirmations(height); {
	case err != nil:
		return fmt.Errorf("read the checkpoints: %w", err)
	case next > last && last <= chain.Tip().Height:
		return refuse(InvalidCheckpoint, "no history root was published at height %d", last)
	case have < checkpoint.Confirmations:
		return unconfirmed(height, have).until(due)
	}
	return refuse(InvalidCheckpoint, "block %d needs the history of checkpoint %d, which is not published yet", height, last).until(due)
}
