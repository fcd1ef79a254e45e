package ledger

import (
	"cmp"
	"context"
	"iter"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

const (
	// maxBatchProofs keeps a transaction's gas under 15 million.
	maxBatchProofs = 40
	// maxLenderProofs does so for HashCredit's lender. It rewrites a borrower's last 100 payouts
	// for each new one, which brings a proof to about 850,000 gas.
	maxLenderProofs = 15
	// maxBatchBytes leaves room under the 128 KiB that nodes allow a transaction.
	maxBatchBytes = 120_000
	maxBatchGas   = 15_000_000
)

// Batch is one transaction's share of a list of proofs.
type Batch struct {
	rpc.Message
	// First is the position in the list of the first of its Count proofs.
	First, Count int
	// Gas is the node's estimate, and Refusal its revert. Only [Payouts.Priced] sets them.
	Gas     uint64
	Refusal error
}

// Batches yields the messages that submit some proofs, as few as fit. Where the contracts take no batch, each has one.
func (p Payouts) Batches(ctx context.Context, proofs [][]byte) (iter.Seq[Batch], error) {
	most := 1
	if len(proofs) > 1 {
		// Only a contract that takes batches refuses an empty one by name.
		_, err := p.client.Call(ctx, p.submitAll(nil))
		if rpc.IsRevert(err, string(prover.MalformedProof)) {
			most = maxBatchProofs
			if p.at.Lender != (common.Address{}) {
				most = maxLenderProofs
			}
		} else if err != nil && !rpc.IsRevert(err) {
			return nil, err
		}
	}
	return func(yield func(Batch) bool) {
		for first := 0; first < len(proofs); {
			batch := p.batch(proofs, first, fitting(proofs[first:], most))
			if !yield(batch) {
				return
			}
			first += batch.Count
		}
	}, nil
}

func (p Payouts) submitAll(proofs [][]byte) rpc.Message {
	return rpc.To(cmp.Or(p.at.Adapter, p.Creditor()), ledgerABI.PackSubmitPayouts(proofs))
}

func (p Payouts) batch(proofs [][]byte, first, count int) Batch {
	if count == 1 {
		return Batch{Message: p.Submit(proofs[first]), First: first, Count: 1}
	}
	return Batch{Message: p.submitAll(proofs[first:][:count]), First: first, Count: count}
}

// Priced is [Payouts.Batches] with the node's estimate of each. It halves one that
// takes too much gas, or more than the node will simulate, as proofs of many outputs can.
func (p Payouts) Priced(ctx context.Context, proofs [][]byte) (priced []Batch, _ error) {
	batches, err := p.Batches(ctx, proofs)
	if err != nil {
		return nil, err
	}
	for left := slices.Collect(batches); len(left) > 0; left = left[1:] {
		batch := left[0]
		batch.Gas, err = p.client.Estimate(ctx, batch.Message)
		tooMuch := batch.Gas > maxBatchGas || rpc.IsRevert(err, "OutOfGas") ||
			err != nil && !rpc.IsRevert(err) && !rpc.Classify(err).Passing()
		switch half := batch.Count / 2; {
		case tooMuch && half > 0 && ctx.Err() == nil:
			left = slices.Insert(left, 1, p.batch(proofs, batch.First, half),
				p.batch(proofs, batch.First+half, batch.Count-half))
		case err == nil, rpc.IsRevert(err):
			batch.Refusal = err
			priced = append(priced, batch)
		default:
			return nil, err
		}
	}
	return priced, nil
}

// ExplainEach is [Payouts.Explain] for each proof of a batch that has failed as a whole.
func (p Payouts) ExplainEach(ctx context.Context, failure error, proofs [][]byte) []error {
	errs := make([]error, len(proofs))
	for i, proof := range proofs {
		// A batch's revert names only the first one's reason.
		if rpc.IsRevert(failure) && len(proofs) > 1 {
			_, errs[i] = p.client.Call(ctx, p.Submit(proof))
		}
		errs[i] = p.Explain(ctx, cmp.Or(errs[i], failure))
	}
	return errs
}

// fitting returns how many of the first proofs fit one transaction. The very first always does.
func fitting(proofs [][]byte, most int) int {
	count, size := 1, len(proofs[0])
	for ; count < min(len(proofs), most); count++ {
		if size += len(proofs[count]); size > maxBatchBytes {
			break
		}
	}
	return count
}

// Refusals returns the revert for which a mined batch passed over each of its proofs, or nil for one that it took.
func (b Batch) Refusals(logs []*types.Log) []error {
	refusals := make([]error, b.Count)
	for _, log := range logs {
		event, err := ledgerABI.UnpackProofRefusedEvent(log)
		if err == nil && log.Address == *b.To && event.Index.Cmp(big.NewInt(int64(b.Count))) < 0 {
			refusals[event.Index.Int64()] = rpc.DecodeRevert(event.Reason)
		}
	}
	return refusals
}
