package prover

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/txparse"
)

// maxParents is how many of a transaction's parents are fetched in the search for a listed payer.
const maxParents = 200

// ParentSource is a [Source] that also gives the transactions which others spend from. A proof of who paid needs one.
type ParentSource interface {
	// Parent returns the transaction with a txid, which one in the block spentIn spends from.
	// If it has no way to get it, its error wraps [headers.ErrNotFound] and says what would help.
	Parent(ctx context.Context, txid chainhash.Hash, spentIn headers.Ref) (txparse.Tx, error)
}

// Parent shows who paid. The input names its parent by hash, so that needs no Merkle branch.
type Parent struct {
	// Input is the index of one of the payout transaction's inputs.
	Input uint32
	// RawTx is the transaction that it spends from, without witnesses.
	RawTx []byte
}

// spentBy returns what one of a transaction's inputs spends, or the zero value.
func spentBy(tx txparse.Tx, input uint32) txparse.Outpoint {
	for i, spent := range tx.Inputs() {
		if i == input {
			return spent
		}
	}
	return txparse.Outpoint{}
}

func isCoinbase(tx txparse.Tx) bool { return spentBy(tx, 0).TxID == chainhash.Hash{} }

// payer returns the script that the parent shows a transaction to spend. That is nil if p is.
func (p *Parent) payer(tx txparse.Tx) ([]byte, error) {
	if p == nil {
		return nil, nil
	}
	spent := spentBy(tx, p.Input)
	if spent.TxID != chainhash.DoubleHashH(p.RawTx) {
		return nil, refuse(UnknownPayer, "the parent in the proof is not what input %d spends from", p.Input)
	}
	parent, err := parseStripped("the parent", p.RawTx)
	if err != nil {
		return nil, err
	}
	output, ok := parent.Output(spent.Vout)
	if !ok {
		return nil, refuse(InvalidTxOutput, "the parent has no output %d", spent.Vout)
	}
	return output.Script, nil
}

// findParent returns the smallest parent that shows a listed payer, or nil if the policy needs none.
func (b *builder) findParent(ctx context.Context, tx txparse.Tx) (*Parent, error) {
	if !b.policy.ChecksPayers || isCoinbase(tx) {
		return nil, b.policy.checkPayer(Payout{Coinbase: true})
	}
	if len(b.policy.Payers) == 0 {
		return nil, refuse(UnknownPayer, "it is no block reward, and the lender lists no address as a payer")
	}
	source, ok := b.Source.(ParentSource)
	if !ok {
		return nil, errors.New("the lender asks who paid, and the prover's source gives no parent transactions")
	}

	var best *Parent
	// unknown says why some input could not be judged. It matters only if no other will do.
	var unknown error
	parents := map[chainhash.Hash]*txparse.Tx{}
	for input, spent := range tx.Inputs() {
		if _, asked := parents[spent.TxID]; !asked {
			if len(parents) == maxParents {
				unknown = cmp.Or(unknown, error(refuse(UnknownPayer,
					"none of its first %d parents shows a listed payer, and no more are looked at", maxParents)))
				continue
			}
			var err error
			parents[spent.TxID], err = b.fetchParent(ctx, source, spent.TxID)
			unknown = cmp.Or(unknown, err)
		}
		parent := parents[spent.TxID]
		if parent == nil || (best != nil && parent.StrippedSize() >= len(best.RawTx)) {
			continue
		}
		if output, ok := parent.Output(spent.Vout); ok && b.policy.lists(output.Script) {
			best = &Parent{Input: input, RawTx: parent.Stripped()}
		}
	}
	if best != nil && len(best.RawTx) > MaxFullTxSize {
		return nil, cmp.Or(unknown, (&Proof{Parent: best}).checkSizes())
	}
	if best != nil {
		return best, nil
	}
	if unknown != nil {
		return nil, unknown
	}
	return nil, refuse(UnknownPayer, "it spends from no address that the lender lists as a payer")
}

func (b *builder) fetchParent(ctx context.Context, source ParentSource, txid chainhash.Hash) (*txparse.Tx, error) {
	parent, err := source.Parent(ctx, txid, b.block)
	if err != nil {
		return nil, fmt.Errorf("the lender asks who paid, which takes the transaction's parent: %w", err)
	}
	if parent.ID() != txid {
		return nil, fmt.Errorf("the source served transaction %s when asked for %s", parent.ID(), txid)
	}
	return &parent, nil
}
