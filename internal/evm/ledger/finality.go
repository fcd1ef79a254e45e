package ledger

import (
	"context"
	"errors"
	"sync"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// maxSightings bounds the credits whose finality is being waited for. To forget one only delays it.
const maxSightings = 50_000

// Finality says which credits are final. It is safe for concurrent use.
//
// The state at the final block answers that. Where nodes have pruned it, a credit in the present state is final
// if no later block has its event. Where those events cannot be had either, it waits for a block in which it has
// been seen to become final.
type Finality struct {
	payouts       Payouts
	confirmations uint32

	mu sync.Mutex
	// sightings holds a block in whose state each credit has been seen.
	sightings map[output]rpc.Header
}

type output struct {
	txid chainhash.Hash
	vout uint32
}

// Finality returns the judge of these contracts' credits. confirmations is as for [rpc.Client.FinalBlock].
func (p Payouts) Finality(confirmations uint32) *Finality {
	return &Finality{payouts: p, confirmations: confirmations, sightings: map[output]rpc.Header{}}
}

// Credited reports, for each of some outputs, whether it has been credited in a block that is final.
func (f *Finality) Credited(ctx context.Context, outputs Outputs) ([]bool, error) {
	final, err := f.payouts.client.FinalBlock(ctx, f.confirmations)
	if err != nil {
		return nil, err
	}
	credited, err := f.payouts.CreditedAt(ctx, hexutil.EncodeUint64(final), outputs)
	switch kind := rpc.Classify(err); {
	case errors.Is(err, rpc.ErrNoContract):
		// The ledger was deployed after the final block, so none of its credits is final.
		return make([]bool, len(outputs.Vouts)), nil
	case err == nil, kind.Passing() && kind != rpc.Behind:
		return credited, err
	}
	return f.fromPresentState(ctx, final, outputs)
}

func (f *Finality) fromPresentState(ctx context.Context, final uint64, outputs Outputs) ([]bool, error) {
	p := f.payouts
	head, err := p.client.Head(ctx)
	if err != nil {
		return nil, err
	}
	block, err := p.client.Header(ctx, head)
	if err != nil {
		return nil, err
	}
	credited, err := p.CreditedAt(ctx, block.Number.String(), outputs)
	if err != nil {
		return nil, err
	}
	creditors, err := p.creditors(ctx)
	if err != nil {
		return nil, err
	}

	recent := make([]Credit, len(outputs.Vouts))
	topics := creditTopics(outputs.TxID)
	unread, err := p.client.Search(ctx, creditors, topics, final+1, head, func(log *types.Log) bool {
		for i, vout := range outputs.Vouts {
			recent[i].read(log, outputs.TxID, vout)
		}
		return false
	})
	if err != nil {
		return nil, err
	}
	// A reorg since the state was read would have taken a credit's event with it.
	if stands, err := f.stands(ctx, block); err != nil || !stands {
		return make([]bool, len(credited)), err
	}
	for i := range credited {
		switch {
		case !credited[i]:
		case unread == 0:
			credited[i] = recent[i] == Credit{}
		default:
			if credited[i], err = f.wasSeenBy(ctx, final, output{outputs.TxID, outputs.Vouts[i]}, block); err != nil {
				return nil, err
			}
		}
	}
	return credited, nil
}

// wasSeenBy reports whether a credit, which is in the state of a block, has been seen in one that is now final.
func (f *Finality) wasSeenBy(ctx context.Context, final uint64, credit output, now rpc.Header) (bool, error) {
	f.mu.Lock()
	first, seen := f.sightings[credit]
	f.mu.Unlock()
	if seen && uint64(first.Number) > final {
		return false, nil
	}
	if seen {
		if stands, err := f.stands(ctx, first); err != nil || stands {
			return stands, err
		}
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	for other := range f.sightings {
		if len(f.sightings) < maxSightings {
			break
		}
		delete(f.sightings, other)
	}
	f.sightings[credit] = now
	return false, nil
}

// stands reports whether a block is still in the chain.
func (f *Finality) stands(ctx context.Context, block rpc.Header) (bool, error) {
	present, err := f.payouts.client.Header(ctx, uint64(block.Number))
	return err == nil && present.Hash == block.Hash, err
}
