package ledger

import (
	"cmp"
	"context"
	"iter"
	"math/big"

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
)

// Batch is one transaction's share of a list of proofs.
type Batch struct {
	rpc.Message
	// First is the position in the list of the first of its Count proofs.
	First, Count int
}

// Batches yields the messages that submit some proofs, as few as fit. Where the contracts take no batch, each has one.
func (p Payouts) Batches(ctx context.Context, proofs [][]byte) (iter.Seq[Batch], error) {
	taker := cmp.Or(p.at.Adapter, p.Creditor())
	most := 1
	if len(proofs) > 1 {
		// Only a contract that takes batches refuses an empty one by name.
		_, err := p.client.Call(ctx, rpc.To(taker, ledgerABI.PackSubmitPayouts(nil)))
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
			batch := Batch{Message: p.Submit(proofs[first]), First: first, Count: fitting(proofs[first:], most)}
			if batch.Count > 1 {
				batch.Message = rpc.To(taker, ledgerABI.PackSubmitPayouts(proofs[first:first+batch.Count]))
			}
			if !yield(batch) {
				return
			}
			first += batch.Count
		}
	}, nil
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
