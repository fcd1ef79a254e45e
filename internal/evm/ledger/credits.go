package ledger

import (
	"cmp"
	"context"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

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
