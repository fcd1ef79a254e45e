package watcher

import (
	"context"
	"errors"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/prover"
)

const (
	// maxOutputsPerProof keeps a proof's gas near five million.
	maxOutputsPerProof = 100
	// maxBatchGas leaves room for a sender's margin under the 2^24 gas that Ethereum allows a transaction.
	maxBatchGas = 13_000_000
	// estimators is how many proofs the EVM node is asked about at once.
	estimators = 8
)

// parcel is one proof, with the payouts that it claims.
type parcel struct {
	payouts []*examined
	proof   []byte
	// gas is what it takes by itself, which is more than its share in a batch.
	gas uint64
	// refusal is the contract's, if it does not take the proof.
	refusal *prover.Refusal
}

// pack returns the proofs of some provable payouts, in their order. Outputs of
// one transaction share a proof where they can, so that its bytes are paid for once.
func pack(ctx context.Context, view *payout.View, provable []examined) (parcels []parcel) {
	for _, outputs := range byTransaction(provable) {
		for group := range slices.Chunk(outputs, maxOutputsPerProof) {
			proofs := make([]*prover.Result, len(group))
			for i, p := range group {
				proofs[i] = p.facts.Proof
			}
			if joined := view.Join(ctx, proofs); joined != nil {
				parcels = append(parcels, parcel{payouts: group, proof: joined.Encoded})
				continue
			}
			for i, proof := range proofs {
				parcels = append(parcels, parcel{payouts: group[i : i+1], proof: proof.Encoded})
			}
		}
	}
	return parcels
}

// estimate has the contract run each proof. In a batch, one that it refuses would cost gas all the same.
func estimate(ctx context.Context, contracts *evm.Contracts, parcels []parcel) error {
	asking, ctx := errgroup.WithContext(ctx)
	asking.SetLimit(estimators)
	for i := range parcels {
		asking.Go(func() (err error) {
			p := &parcels[i]
			p.gas, err = contracts.Client.Estimate(ctx, contracts.Submit(p.proof))
			if refusal, refused := errors.AsType[*prover.Refusal](contracts.Explain(ctx, err)); refused {
				p.refusal = refusal
				return nil
			}
			return err
		})
	}
	return asking.Wait()
}

// afford returns the estimated proofs of as many of the first payouts as some gas pays for,
// and at least of the very first, whatever that takes.
func afford(
	ctx context.Context, view *payout.View, contracts *evm.Contracts, provable []examined, gas uint64,
) ([]parcel, error) {
	for {
		parcels := pack(ctx, view, provable)
		if err := estimate(ctx, contracts, parcels); err != nil {
			return nil, err
		}
		total := gasOf(parcels)
		if total <= gas || len(provable) == 1 {
			return parcels, nil
		}
		provable = provable[:max(1, uint64(len(provable))*gas/total)]
	}
}

func gasOf(parcels []parcel) (total uint64) {
	for _, p := range parcels {
		total += p.gas
	}
	return total
}

// shipment is one EVM transaction, with the proofs that it holds.
type shipment struct {
	ledger.Batch
	parcels []parcel
}

// ship puts proofs into as few transactions as hold them, in their order.
func ship(ctx context.Context, contracts *evm.Contracts, parcels []parcel) (shipments []shipment, _ error) {
	for len(parcels) > 0 {
		proofs := [][]byte{parcels[0].proof}
		for gas := parcels[0].gas; len(proofs) < len(parcels); {
			next := parcels[len(proofs)]
			if gas += next.gas; gas > maxBatchGas {
				break
			}
			proofs = append(proofs, next.proof)
		}
		batches, err := contracts.Batches(ctx, proofs)
		if err != nil {
			return nil, err
		}
		// Only the first is sure to be full.
		for batch := range batches {
			shipments = append(shipments, shipment{batch, parcels[:batch.Count]})
			parcels = parcels[batch.Count:]
			break
		}
	}
	return shipments, nil
}
