package ledger

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

// KnownToLender reports whether the lender has registered a borrower. Without a lender, nobody needs that.
func (p Payouts) KnownToLender(ctx context.Context, borrower common.Address) (bool, error) {
	if p.at.Lender == (common.Address{}) {
		return true, nil
	}
	call := lenderABI.PackGetBorrowerInfo(borrower)
	account, err := rpc.Read(ctx, p.client, p.at.Lender, call, lenderABI.UnpackGetBorrowerInfo)
	return account.Status != 0, err
}

// RegisterWithLender returns the message with which the lender's owner registers a borrower.
func (p Payouts) RegisterWithLender(borrower common.Address, bitcoinAddress string) rpc.Message {
	return rpc.To(p.at.Lender, lenderABI.PackRegisterBorrower(borrower, crypto.Keccak256Hash([]byte(bitcoinAddress))))
}

// RefusalOfLender returns why the lender takes none of the borrower's payouts, or nil.
func (s Standing) RefusalOfLender(borrower common.Address) *prover.Refusal {
	if !s.UnknownToLender {
		return nil
	}
	return &prover.Refusal{
		Code: prover.BorrowerNotRegistered,
		Reason: fmt.Sprintf("the lender has not registered borrower %s: "+
			"its owner does that, with cairn register --as-owner", borrower),
	}
}
