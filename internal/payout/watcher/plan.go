package watcher

import (
	"context"
	"errors"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/ledger"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
)

const (
	// maxBatchGas leaves room for a sender's margin under the 2^24 gas that Ethereum allows a transaction.
	maxBatchGas = 13_000_000
	// estimators is how many proofs the EVM node is asked about at once.
	estimators = 8
)

// parcel is one proof, with the payouts that it claims.
type parcel struct {
	payouts []*examined
	proof   []byte
	// joined says that the proof stands in for the payouts' own.
	joined bool
	// gas is what it takes by itself, which is more than its share in a batch.
	gas uint64
	// refusal is set if the contract or the endpoint does not take the proof.
	refusal *prover.Refusal
}

// pack returns the proofs of some provable payouts, in their order. Outputs of
// one transaction share a proof where they can, so that its bytes are paid for once.
func pack(ctx context.Context, view *payout.View, provable []examined) (parcels []parcel) {
	for _, outputs := range byTransaction(provable) {
		for group := range slices.Chunk(outputs, payout.MaxJoined) {
			proofs := make([]*prover.Result, len(group))
			for i, p := range group {
				proofs[i] = p.facts.Proof
			}
			if joined := view.Join(ctx, proofs); joined != nil {
				parcels = append(parcels, parcel{payouts: group, proof: joined.Encoded, joined: true})
				continue
			}
			parcels = append(parcels, singly(group)...)
		}
	}
	return parcels
}

// singly returns each payout's own proof.
func singly(payouts []*examined) (parcels []parcel) {
	for i, p := range payouts {
		parcels = append(parcels, parcel{payouts: payouts[i : i+1], proof: p.facts.Proof.Encoded})
	}
	return parcels
}

// estimate has the contract run each proof. In a batch, one that it refuses would cost gas all the same.
// A joined proof that is refused gives way to its payouts' own, so that one's fault holds up no other.
func estimate(ctx context.Context, contracts *evm.Contracts, parcels []parcel) ([]parcel, error) {
	estimated := make([][]parcel, len(parcels))
	asking, ctx := errgroup.WithContext(ctx)
	asking.SetLimit(estimators)
	for i, p := range parcels {
		asking.Go(func() (err error) {
			p.gas, err = contracts.Client.Estimate(ctx, contracts.Submit(p.proof))
			if p.refusal = refusalIn(ctx, contracts, err); p.refusal != nil {
				err = nil
			}
			estimated[i] = []parcel{p}
			if p.refusal != nil && p.joined {
				estimated[i], err = estimate(ctx, contracts, singly(p.payouts))
			}
			return err
		})
	}
	err := asking.Wait()
	return slices.Concat(estimated...), err
}

// refusalIn returns what an error holds against one proof, or nil if it is none, or would strike any other too.
// An endpoint may decline a proof for its size or its gas, and another may take it later.
func refusalIn(ctx context.Context, contracts *evm.Contracts, err error) *prover.Refusal {
	if refusal, refused := errors.AsType[*prover.Refusal](contracts.Explain(ctx, err)); refused {
		return refusal
	}
	if slices.Contains([]rpc.Kind{rpc.TooLarge, rpc.OutOfFunds, rpc.Refused}, rpc.Classify(err)) {
		return &prover.Refusal{Code: report.CodeFailed, Reason: err.Error(), Passing: true}
	}
	return nil
}

// afford returns the estimated proofs of as many of the first payouts as some gas pays for,
// and at least of the very first, whatever that takes.
func afford(
	ctx context.Context, view *payout.View, contracts *evm.Contracts, provable []examined, gas uint64,
) ([]parcel, error) {
	for {
		parcels, err := estimate(ctx, contracts, pack(ctx, view, provable))
		if err != nil {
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
