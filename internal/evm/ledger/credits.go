package ledger

import (
	"cmp"
	"context"
	"errors"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

// Outputs names some outputs of one transaction.
type Outputs struct {
	TxID chainhash.Hash
	// Height is that of its block. It decides whether a credit by an earlier ledger counts.
	Height uint32
	Vouts  []uint32
}

// Credited reports whether a payout has been credited, as of the latest EVM block.
func (p Payouts) Credited(ctx context.Context, payout prover.Payout) (bool, error) {
	credited, err := p.CreditedAt(ctx, "latest", Outputs{payout.TxID, payout.BlockHeight, []uint32{payout.Vout}})
	if err != nil {
		return false, err
	}
	return credited[0], nil
}

// FinallyCredited reports, for each of some outputs, whether it has been credited
// in a block that is final. confirmations is as for [rpc.Client.FinalBlock].
func (p Payouts) FinallyCredited(ctx context.Context, confirmations uint32, outputs Outputs) ([]bool, error) {
	final, err := p.client.FinalBlock(ctx, confirmations)
	if err != nil {
		return nil, err
	}
	credited, err := p.CreditedAt(ctx, hexutil.EncodeUint64(final), outputs)
	if errors.Is(err, rpc.ErrNoContract) {
		// The ledger was deployed after the final block, so none of its credits is final.
		return make([]bool, len(outputs.Vouts)), nil
	}
	if err != nil {
		return nil, err
	}
	return credited, nil
}

// CreditedAt reports, for each of some outputs, whether it had been credited at
// an EVM block, given as a tag or a hexadecimal number.
func (p Payouts) CreditedAt(ctx context.Context, block string, outputs Outputs) ([]bool, error) {
	credited := make([]bool, len(outputs.Vouts))
	// The verifiers have the ledger's isPayoutProcessed too, so they can answer too.
	contract := cmp.Or(p.Creditor(), p.at.Verifier, p.at.FullVerifier)
	if contract == (common.Address{}) {
		return credited, nil
	}
	getters := make([]rpc.Getter, len(credited))
	for i, vout := range outputs.Vouts {
		call := ledgerABI.PackIsPayoutProcessed(outputs.TxID, vout)
		if p.hasPolicyLedger() {
			call = policyLedgerABI.PackIsPayoutProcessedAt(outputs.TxID, vout, outputs.Height)
		}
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
