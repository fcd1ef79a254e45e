package ledger

import (
	"cmp"
	"context"
	"errors"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// Credited reports whether an output has been credited.
func (p Payouts) Credited(ctx context.Context, txid chainhash.Hash, vout uint32) (bool, error) {
	credited, err := p.CreditedAt(ctx, "latest", txid, vout)
	return err == nil && credited[0], err
}

// CreditedForGood reports whether it has been in a block that is final.
func (p Payouts) CreditedForGood(ctx context.Context, confirmations uint32, txid chainhash.Hash, vout uint32) (bool, error) {
	final, err := p.client.FinalBlock(ctx, confirmations)
	if err != nil {
		return false, err
	}
	credited, err := p.CreditedAt(ctx, hexutil.EncodeUint64(final), txid, vout)
	if errors.Is(err, rpc.ErrNoContract) { // the ledger itself is not final yet
		return false, nil
	}
	return err == nil && credited[0], err
}

// CreditedAt reports, for each of some outputs, whether it had been credited at an EVM block.
func (p Payouts) CreditedAt(ctx context.Context, block string, txid chainhash.Hash, vouts ...uint32) ([]bool, error) {
	credited := make([]bool, len(vouts))
	contract := cmp.Or(p.at.Ledger, p.at.Verifier, p.at.FullVerifier) // all have the function
	if contract == (common.Address{}) {
		return credited, nil
	}
	getters := make([]rpc.Getter, len(vouts))
	for i, vout := range vouts {
		getters[i] = rpc.Field(ledgerABI.PackIsPayoutProcessed(txid, vout), ledgerABI.UnpackIsPayoutProcessed, &credited[i])
	}
	return credited, p.client.ReadAt(ctx, block, contract, getters...)
}

// CreditedSats returns the sum that Cairn's ledger has credited to a borrower.
func (p Payouts) CreditedSats(ctx context.Context, borrower common.Address) (uint64, error) {
	sum, err := rpc.Read(ctx, p.client, p.at.Ledger, ledgerABI.PackCreditedSats(borrower), ledgerABI.UnpackCreditedSats)
	if err != nil {
		return 0, err
	}
	return sum.Uint64(), nil
}

// Credit says who was credited with an output, and in which transaction.
type Credit struct {
	Borrower common.Address
	TxHash   common.Hash
}

// CreditOf looks through the last week's events of Cairn's ledger. It returns the zero value if the credit is not among them.
func (p Payouts) CreditOf(ctx context.Context, txid chainhash.Hash, vout uint32) (credit Credit, _ error) {
	head, err := p.client.Head(ctx)
	if err != nil || p.at.Ledger == (common.Address{}) {
		return credit, err
	}
	topics := []any{ledgerABI.GetABI().Events[contracts.PayoutLedgerPayoutCreditedEventName].ID, nil, common.Hash(txid)}
	_, err = p.client.Logs(ctx, p.at.Ledger, topics, max(p.at.FirstBlock, head-min(head, rpc.LookBack)), head, func(log *types.Log) error {
		event, err := ledgerABI.UnpackPayoutCreditedEvent(log)
		if err == nil && event.Vout == vout {
			credit = Credit{event.Borrower, log.TxHash}
		}
		return err
	})
	return credit, err
}
