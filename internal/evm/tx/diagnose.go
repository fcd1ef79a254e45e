package tx

import (
	"context"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/web/diagnosis"
)

// lowGas is the gas below which a balance is worth a warning: that of some tens of credits.
const lowGas = 10_000_000

// Diagnose checks that an account can pay for gas, within the cap on its price. It does not use the sender's key.
func (s *Sender) Diagnose(ctx context.Context, account common.Address) (r diagnosis.Report) {
	subject := "account " + account.Hex()
	balance, price, err := s.funds(ctx, account)
	if err != nil {
		r.Fail(subject, "its balance could not be read: %v", err)
		return r
	}
	switch {
	case balance.Cmp(costOf(leastGas, price)) < 0:
		r.Fail(subject, "it has %s and cannot pay for gas at %s: send it some coins", Gwei(balance), Gwei(price))
	case price.Sign() == 0:
		r.OK(subject, "gas is free")
	case balance.Cmp(costOf(lowGas, price)) < 0:
		r.Warn(subject, "it can pay for only %d gas at %s: send it more coins",
			new(big.Int).Quo(balance, price), Gwei(price))
	default:
		r.OK(subject, "it can pay for %d gas at %s", new(big.Int).Quo(balance, price), Gwei(price))
	}
	if _, err := s.suggestFees(ctx); err != nil {
		r.Fail(subject, "%v", err)
	}
	return r
}
