package tx

import (
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

const (
	// leastGas is what an account must be able to pay for: about what is offered for one credit.
	leastGas = 150_000
	// shortageLife is how long the cost of a refused transaction is the measure. A later one may be cheaper.
	shortageLife = 5 * time.Minute
)

// shortage is a transaction that the account could not pay for.
type shortage struct {
	cost *big.Int
	at   time.Time
}

// Ready says why the sender could not send a transaction now, or returns nil.
func (s *Sender) Ready(ctx context.Context) error {
	if key, expires := s.Key.(interface{ Ready(context.Context) error }); expires {
		if err := key.Ready(ctx); err != nil {
			return err
		}
	}
	balance, price, err := s.funds(ctx, s.Key.Address())
	if err != nil {
		return err
	}
	needed := costOf(leastGas, price)
	if short := s.shortage.Load(); short != nil && time.Since(short.at) < shortageLife {
		needed = larger(needed, short.cost)
	}
	if balance.Cmp(needed) < 0 {
		return s.cannotPay(fmt.Errorf("it has %s, and a transaction needs %s", Gwei(balance), Gwei(needed)))
	}
	return nil
}

// funds returns an account's balance and the price of gas, in wei.
func (s *Sender) funds(ctx context.Context, account common.Address) (balance, price *big.Int, err error) {
	if balance, err = s.Client.Balance(ctx, account); err != nil {
		return nil, nil, err
	}
	price, err = s.Client.GasPrice(ctx)
	return balance, price, err
}

func costOf(gas uint64, price *big.Int) *big.Int {
	return new(big.Int).Mul(new(big.Int).SetUint64(gas), price)
}

// explainFunds says what to do about an account that is out of funds. It returns other errors as they are.
func (s *Sender) explainFunds(err error) error {
	if rpc.Classify(err) == rpc.OutOfFunds {
		return s.cannotPay(err)
	}
	return err
}

func (s *Sender) cannotPay(cause error) error {
	return fmt.Errorf("account %s cannot pay for the gas, so send it some coins: %w", s.Key.Address(), cause)
}
