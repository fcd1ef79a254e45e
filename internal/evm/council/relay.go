package council

import (
	"context"
	"math/big"
	"sort"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// Proven implements [attestor.Relay].
func (c *Council) Proven(ctx context.Context) (attestor.Proven, error) {
	best, err := c.readBest(ctx)
	if err != nil || !best.started {
		return attestor.Proven{}, err
	}
	p := attestor.Proven{
		Top:    headers.Ref{Height: best.nextHeight - c.Interval},
		Oldest: headers.Ref{Height: best.nextFinal},
	}
	var readyAt *big.Int
	err = c.Client.ReadAll(ctx, c.Chain,
		rpc.Field(chainABI.PackHashAt(p.Top.Height), chainABI.UnpackHashAt, (*[32]byte)(&p.Top.Hash)),
		rpc.Field(chainABI.PackHashAt(p.Oldest.Height), chainABI.UnpackHashAt, (*[32]byte)(&p.Oldest.Hash)),
		rpc.Field(chainABI.PackReadyAt(p.Oldest.Height, false), chainABI.UnpackReadyAt, &readyAt),
	)
	if err == nil && readyAt.Uint64() != notBuried {
		p.UnsignedAt = unix(readyAt)
	}
	return p, err
}

// bestBranch is the chain contract's heaviest branch.
type bestBranch struct {
	started                      bool
	first, nextFinal, nextHeight uint32
	work                         *big.Int
	// epochStart is the time at which the first checkpoint's epoch began, or 0.
	epochStart uint32
}

func (c *Council) readBest(ctx context.Context) (b bestBranch, _ error) {
	err := c.Client.ReadAll(ctx, c.Chain,
		rpc.Field(chainABI.PackStarted(), chainABI.UnpackStarted, &b.started),
		rpc.Field(chainABI.PackFirstHeight(), chainABI.UnpackFirstHeight, &b.first),
		rpc.Field(chainABI.PackNextFinal(), chainABI.UnpackNextFinal, &b.nextFinal),
		rpc.Field(chainABI.PackNextHeight(), chainABI.UnpackNextHeight, &b.nextHeight),
		rpc.Field(chainABI.PackFirstEpochStart(), chainABI.UnpackFirstEpochStart, &b.epochStart),
		rpc.Field(chainABI.PackTipWork(), chainABI.UnpackTipWork, &b.work),
	)
	return b, err
}

// Relay implements [attestor.Relay]. It does not wait for finality: the next run repeats what an EVM reorg undoes.
func (c *Council) Relay(ctx context.Context, chain *headers.Chain, upTo uint32) (sent bool, _ error) {
	if c.sender == nil {
		return false, errNoGasKey
	}
	if err := c.CheckCovers(chain); err != nil {
		return false, err
	}
	for tried := upTo; ; {
		from, heavier, err := c.relayFrom(ctx, chain, upTo)
		if err != nil || !heavier || from == tried {
			return sent, err
		}
		tried = from
		last := min(upTo, from+attestor.MaxBatch*c.Interval)
		_, err = c.sender.Mine(ctx, c.Relaying(chain, from, last))
		if rpc.IsRevert(err, "NothingNew", "ConflictsWithFinal") {
			continue // someone else was first, and may have stopped half-way or made a later checkpoint final
		} else if err != nil {
			return sent, err
		}
		sent = true
	}
}

// relayFrom returns the highest checkpoint of a chain below upTo that the contract has on any
// branch, and whether the chain up to upTo has more work than the contract's best.
func (c *Council) relayFrom(ctx context.Context, chain *headers.Chain, upTo uint32) (uint32, bool, error) {
	best, err := c.readBest(ctx)
	if err != nil || !best.started {
		return 0, false, err
	}
	// Neither a final checkpoint nor the first can be replaced.
	base := best.first
	if best.nextFinal > best.first {
		base = best.nextFinal - c.Interval
	}
	if upTo <= base {
		return 0, false, nil
	}
	baseWork, proven, err := c.workAt(ctx, chain, base)
	if err != nil || !proven {
		return 0, false, err
	}
	if new(big.Int).Add(baseWork, chain.WorkSince(base, upTo)).Cmp(best.work) <= 0 {
		return 0, false, nil
	}

	// A checkpoint is proven only from its parent, so the proven ones follow base without a gap.
	candidates := int((upTo - 1 - base) / c.Interval)
	known := sort.Search(candidates, func(i int) bool {
		if err == nil {
			_, proven, err = c.workAt(ctx, chain, base+uint32(i+1)*c.Interval)
		}
		return err != nil || !proven
	})
	return base + uint32(known)*c.Interval, err == nil, err
}

// workAt returns the work up to a chain's block, and whether the contract holds that block as proven.
// It holds no final checkpoint but the last.
func (c *Council) workAt(ctx context.Context, chain *headers.Chain, height uint32) (*big.Int, bool, error) {
	call := chainABI.PackWorkAt(height, chain.Hash(height))
	out, err := rpc.Read(ctx, c.Client, c.Chain, call, chainABI.UnpackWorkAt)
	return out.Work, out.Proven, err
}

// Relaying returns the message that proves a chain's headers after the checkpoint at from, up to last.
func (c *Council) Relaying(chain *headers.Chain, from, last uint32) rpc.Message {
	var segments []bindings.Segment
	for parent := from; parent < last; parent += c.Interval {
		list := chain.Range(parent+1, min(parent+c.Interval, last))
		segment := bindings.Segment{
			ParentHeight: parent,
			ParentHash:   chain.Hash(parent),
			Bits:         list[len(list)-1].Bits(),
			Headers:      headers.AppendPacked(nil, list),
		}
		for _, peak := range c.tree.Peaks(chain.Hash, parent) {
			segment.Peaks = append(segment.Peaks, peak)
		}
		segments = append(segments, segment)
	}
	return rpc.To(c.Chain, chainABI.PackRelay(segments))
}
