package ledger

import (
	"context"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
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

// CreditOf looks for an output's credit among the events of the last [rpc.LookBack] blocks, in
// the ledger or the lender and then in those before it. It returns the zero value if it finds none.
func (p Payouts) CreditOf(ctx context.Context, txid chainhash.Hash, vout uint32) (credit Credit, _ error) {
	head, err := p.client.Head(ctx)
	if err != nil {
		return credit, err
	}
	// Each event is indexed by borrower and txid. A nil topic matches any borrower.
	topics := []any{[]common.Hash{
		ledgerABI.GetABI().Events[contracts.PayoutLedgerPayoutCreditedEventName].ID,
		lenderABI.GetABI().Events[bindings.IHashCreditLenderPayoutRecordedEventName].ID,
		lenderABI.GetABI().Events[bindings.IHashCreditLenderPayoutBelowMinimumEventName].ID,
	}, nil, common.Hash(txid)}
	from := max(p.at.FirstBlock, rpc.BlocksBefore(head, rpc.LookBack))
	contract := p.Creditor()
	for i := 0; i <= maxPredecessors && contract != (common.Address{}); i++ {
		_, err := p.client.Logs(ctx, []common.Address{contract}, topics, from, head, func(log *types.Log) error {
			credit.read(log, txid, vout)
			return nil
		})
		if err != nil || credit != (Credit{}) || !p.hasPolicyLedger() {
			return credit, err
		}
		if contract, err = rpc.ReadAddress(ctx, p.client, contract, policyLedgerABI.PackPrevious()); err != nil {
			return credit, err
		}
	}
	return credit, nil
}
