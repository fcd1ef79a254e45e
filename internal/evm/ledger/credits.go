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

// Credited reports whether an output has been credited, as of the latest EVM block.
func (p Payouts) Credited(ctx context.Context, txid chainhash.Hash, vout uint32) (bool, error) {
	credited, err := p.CreditedAt(ctx, "latest", txid, vout)
	if err != nil {
		return false, err
	}
	return credited[0], nil
}

// FinallyCredited reports, for each of some outputs, whether it has been credited
// in a block that is final. confirmations is as for [rpc.Client.FinalBlock].
func (p Payouts) FinallyCredited(
	ctx context.Context, confirmations uint32, txid chainhash.Hash, vouts ...uint32,
) ([]bool, error) {
	final, err := p.client.FinalBlock(ctx, confirmations)
	if err != nil {
		return nil, err
	}
	credited, err := p.CreditedAt(ctx, hexutil.EncodeUint64(final), txid, vouts...)
	if errors.Is(err, rpc.ErrNoContract) {
		// The ledger was deployed after the final block, so none of its credits is final.
		return make([]bool, len(vouts)), nil
	}
	if err != nil {
		return nil, err
	}
	return credited, nil
}

// CreditedAt reports, for each of some outputs, whether it had been credited at
// an EVM block, given as a tag or a hexadecimal number.
func (p Payouts) CreditedAt(ctx context.Context, block string, txid chainhash.Hash, vouts ...uint32) ([]bool, error) {
	credited := make([]bool, len(vouts))
	// The verifiers have the ledger's isPayoutProcessed too, so any of the three can answer.
	contract := cmp.Or(p.at.Ledger, p.at.Verifier, p.at.FullVerifier)
	if contract == (common.Address{}) {
		return credited, nil
	}
	getters := make([]rpc.Getter, len(vouts))
	for i, vout := range vouts {
		call := ledgerABI.PackIsPayoutProcessed(txid, vout)
		getters[i] = rpc.Field(call, ledgerABI.UnpackIsPayoutProcessed, &credited[i])
	}
	err := p.client.ReadAt(ctx, block, contract, getters...)
	return credited, err
}

// CreditedSats returns the sum that Cairn's ledger has credited to a borrower.
func (p Payouts) CreditedSats(ctx context.Context, borrower common.Address) (uint64, error) {
	sum, err := rpc.Read(ctx, p.client, p.at.Ledger, ledgerABI.PackCreditedSats(borrower), ledgerABI.UnpackCreditedSats)
	if err != nil {
		return 0, err
	}
	return sum.Uint64(), nil
}

// Credit says who was credited with an output, and in which EVM transaction.
type Credit struct {
	Borrower common.Address
	TxHash   common.Hash
}

// CreditOf looks for an output's credit among the events of Cairn's ledger, in
// the last [rpc.LookBack] blocks. It returns the zero value if it finds none.
func (p Payouts) CreditOf(ctx context.Context, txid chainhash.Hash, vout uint32) (Credit, error) {
	head, err := p.client.Head(ctx)
	if err != nil {
		return Credit{}, err
	}
	if p.at.Ledger == (common.Address{}) {
		return Credit{}, nil
	}
	// The event is indexed by borrower and txid. A nil topic matches any borrower.
	eventID := ledgerABI.GetABI().Events[contracts.PayoutLedgerPayoutCreditedEventName].ID
	topics := []any{eventID, nil, common.Hash(txid)}
	from := max(p.at.FirstBlock, rpc.BlocksBefore(head, rpc.LookBack))
	var credit Credit
	_, err = p.client.Logs(ctx, p.at.Ledger, topics, from, head, func(log *types.Log) error {
		event, err := ledgerABI.UnpackPayoutCreditedEvent(log)
		if err != nil {
			return err
		}
		if event.Vout == vout {
			credit = Credit{Borrower: event.Borrower, TxHash: log.TxHash}
		}
		return nil
	})
	return credit, err
}
