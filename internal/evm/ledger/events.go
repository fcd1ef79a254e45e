package ledger

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/evm/bindings"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// maxPredecessors bounds the walk back through the ledgers that a deployment has moved from.
const maxPredecessors = 8

// Credit says who was credited with an output, and in which EVM transaction.
type Credit struct {
	Borrower common.Address
	TxHash   common.Hash
	// Sats is what counted. A lender's rules may make that less than the output's value.
	Sats uint64
	// Minimum is the lender's, if the output was below it.
	Minimum uint64
}

// Shortfall says why less than an output's value counted, or is empty.
func (c Credit) Shortfall(value uint64) string {
	switch {
	case c.Minimum != 0:
		return fmt.Sprintf("it is below the lender's minimum of %d satoshis, so it is spent and counts for nothing",
			c.Minimum)
	case c != Credit{} && c.Sats < value:
		return fmt.Sprintf("the lender's rules count %d of its %d satoshis", c.Sats, value)
	}
	return ""
}

// CreditIn finds an output's credit among a transaction's events. It returns the zero value if there is none.
func (p Payouts) CreditIn(logs []*types.Log, txid chainhash.Hash, vout uint32) (credit Credit) {
	for _, log := range logs {
		if log.Address == p.Creditor() {
			credit.read(log, txid, vout)
		}
	}
	return credit
}

// read takes from an event, a ledger's or a lender's, whatever it says of an output.
func (c *Credit) read(log *types.Log, txid chainhash.Hash, vout uint32) {
	if e, err := ledgerABI.UnpackPayoutCreditedEvent(log); err == nil && e.Txid == txid && e.Vout == vout {
		c.Borrower, c.TxHash, c.Sats = e.Borrower, log.TxHash, e.AmountSats
	}
	if e, err := lenderABI.UnpackPayoutRecordedEvent(log); err == nil && e.Txid == txid && e.Vout == vout {
		c.Borrower, c.TxHash, c.Sats = e.Borrower, log.TxHash, e.AmountSats
	}
	if e, err := lenderABI.UnpackPayoutBelowMinimumEvent(log); err == nil && e.Txid == txid && e.Vout == vout {
		c.Minimum = e.MinRequired
	}
}

// creditTopics selects the events of a transaction's credits. Each is indexed by borrower and txid.
func creditTopics(txid chainhash.Hash) []any {
	var anyBorrower any
	return []any{[]common.Hash{
		ledgerABI.GetABI().Events[contracts.PayoutLedgerPayoutCreditedEventName].ID,
		lenderABI.GetABI().Events[bindings.IHashCreditLenderPayoutRecordedEventName].ID,
		lenderABI.GetABI().Events[bindings.IHashCreditLenderPayoutBelowMinimumEventName].ID,
	}, anyBorrower, common.Hash(txid)}
}

// creditors returns the contracts whose credits count: the ledger or the lender, and then those before it.
// A deployment that names neither has its verifier's.
func (p Payouts) creditors(ctx context.Context) (all []common.Address, err error) {
	contract := p.Creditor()
	if verifier := cmp.Or(p.at.Verifier, p.at.FullVerifier); contract == (common.Address{}) && verifier != contract {
		contract, err = rpc.ReadAddress(ctx, p.client, verifier, verifierABI.PackLedger())
		// HashCredit's verifier keeps no ledger.
		contract = cmp.Or(contract, verifier)
	}
	for err == nil && len(all) <= maxPredecessors && contract != (common.Address{}) {
		all = append(all, contract)
		if !p.hasPolicyLedger() && p.Creditor() != (common.Address{}) {
			break // Only a ledger with a policy follows another.
		}
		contract, err = rpc.ReadAddress(ctx, p.client, contract, policyLedgerABI.PackPrevious())
	}
	return all, err
}

// CreditOf looks for an output's credit among the events of the last [rpc.LookBack] blocks, with a bounded number
// of queries. It returns the zero value if it finds none, as where the nodes have pruned the event.
func (p Payouts) CreditOf(ctx context.Context, txid chainhash.Hash, vout uint32) (Credit, error) {
	head, err := p.client.Head(ctx)
	if err != nil {
		return Credit{}, err
	}
	creditors, err := p.creditors(ctx)
	if err != nil || len(creditors) == 0 {
		return Credit{}, err
	}
	// A released ledger stays open after a move, so an output can have a later credit there, which does not count.
	credits := make([]Credit, len(creditors))
	search := func(from, to uint64) (uint64, error) {
		return p.client.Search(ctx, creditors, creditTopics(txid), from, to, func(log *types.Log) bool {
			if i := slices.Index(creditors, log.Address); i >= 0 {
				credits[i].read(log, txid, vout)
			}
			return credits[0] != Credit{}
		})
	}
	from := max(p.at.FirstBlock, rpc.BlocksBefore(head, rpc.LookBack))
	unread, err := search(from, head)
	if err == nil && unread > 0 && credits[0] == (Credit{}) {
		// The ranges are too narrow to get there, but old state may say where to look.
		var block uint64
		if block, err = p.creditedIn(ctx, creditors[0], output{txid, vout}, from, from+unread); err == nil {
			_, err = search(block, block)
		}
	}
	return cmp.Or(credits...), err
}

// creditedIn bisects a range of blocks for the first in whose state a contract has credited an
// output. A block whose state is pruned counts as one before that, so the result is only a guess.
func (p Payouts) creditedIn(ctx context.Context, contract common.Address, o output, low, high uint64) (uint64, error) {
	for low < high {
		middle := low + (high-low)/2
		var credited bool
		getter := rpc.Field(ledgerABI.PackIsPayoutProcessed(o.txid, o.vout),
			ledgerABI.UnpackIsPayoutProcessed, &credited)
		err := p.client.ReadAt(ctx, hexutil.EncodeUint64(middle), contract, getter)
		if rpc.Classify(err).Passing() && !errors.Is(err, rpc.ErrNoContract) {
			return 0, err
		}
		if credited {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return low, nil
}
