package tx

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
)

// ErrFeeCap means that gas costs more than the sender may pay.
var ErrFeeCap = errors.New("the price of gas is above the cap")

// fees is what a transaction offers per gas, in wei. A legacy one has a nil tip, and max is its price.
type fees struct{ max, tip *big.Int }

// suggestFees returns what the node suggests now, within the cap. It fails
// with [ErrFeeCap] if no transaction within the cap could be mined.
func (s *Sender) suggestFees(ctx context.Context) (fees, error) {
	baseFee, err := s.Client.BaseFee(ctx)
	if err != nil {
		return fees{}, err
	}
	if baseFee == nil || s.Legacy {
		price, err := s.Client.GasPrice(ctx)
		if err != nil {
			return fees{}, err
		}
		return s.withinCap(fees{max: price}, price)
	}
	tip, err := s.Client.Tip(ctx)
	if err != nil {
		tip = new(big.Int) // If a tip is needed, the bumps add one.
	}
	// Twice the base fee leaves room for it to rise while the transaction waits.
	maxFee := new(big.Int).Lsh(baseFee, 1)
	maxFee.Add(maxFee, tip)
	return s.withinCap(fees{max: maxFee, tip: tip}, baseFee)
}

// withinCap lowers an offer to the cap, unless that takes it below the least price that is mined.
func (s *Sender) withinCap(offer fees, least *big.Int) (fees, error) {
	limit := s.maxFee()
	if least.Cmp(limit) > 0 {
		return fees{}, fmt.Errorf("%w: %s against %s; wait, or raise --max-fee", ErrFeeCap, Gwei(least), Gwei(limit))
	}
	return offer.capped(limit), nil
}

func (f fees) capped(limit *big.Int) fees {
	f.max = smaller(f.max, limit)
	if f.tip != nil {
		f.tip = smaller(f.tip, f.max)
	}
	return f
}

// bumped returns an offer that replaces f in a node's pool and is no lower
// than the market. It reports false if the cap leaves no room for one.
func (f fees) bumped(market fees, limit *big.Int) (fees, bool) {
	next := fees{max: larger(quarterMore(f.max), market.max)}
	if f.tip != nil {
		// Creditcoin suggests a tip of 0, which a quarter more hardly changes,
		// so a bumped tip is at least a sixteenth of the whole fee.
		leastTip := new(big.Int).Rsh(next.max, 4)
		next.tip = larger(quarterMore(f.tip), leastTip)
		if market.tip != nil {
			next.tip = larger(next.tip, market.tip)
		}
	}
	next = next.capped(limit)
	return next, next.max.Cmp(f.max) > 0
}

// transaction returns an unsigned transaction with these fees.
func (f fees) transaction(chainID *big.Int, nonce, gas uint64, msg rpc.Message) *types.Transaction {
	if f.tip == nil {
		return types.NewTx(&types.LegacyTx{
			Nonce:    nonce,
			To:       msg.To,
			Value:    msg.Value.ToInt(),
			Data:     msg.Data,
			Gas:      gas,
			GasPrice: f.max,
		})
	}
	return types.NewTx(&types.DynamicFeeTx{
		ChainID:   chainID,
		Nonce:     nonce,
		To:        msg.To,
		Value:     msg.Value.ToInt(),
		Data:      msg.Data,
		Gas:       gas,
		GasFeeCap: f.max,
		GasTipCap: f.tip,
	})
}

// quarterMore returns n + n/4 + 1, which exceeds n even if n is 0.
func quarterMore(n *big.Int) *big.Int {
	more := new(big.Int).Rsh(n, 2)
	more.Add(more, n)
	return more.Add(more, big.NewInt(1))
}

func smaller(a, b *big.Int) *big.Int {
	if a.Cmp(b) < 0 {
		return a
	}
	return b
}

func larger(a, b *big.Int) *big.Int {
	if a.Cmp(b) > 0 {
		return a
	}
	return b
}

// Gwei writes a price of gas.
func Gwei(wei *big.Int) string {
	return new(big.Rat).SetFrac(wei, big.NewInt(params.GWei)).FloatString(3) + " gwei"
}
