package tx

import (
	"cmp"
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

// fees is what a transaction offers per gas. A legacy one has no tip.
type fees struct{ max, tip *big.Int }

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

func gwei(wei *big.Int) string {
	return new(big.Rat).SetFrac(wei, big.NewInt(params.GWei)).FloatString(3) + " gwei"
}

// quote returns what the node suggests now, within the cap.
func (s *Sender) quote(ctx context.Context) (fees, error) {
	least, err := s.Client.BaseFee(ctx)
	if err != nil {
		return fees{}, err
	}
	var offer fees
	if least == nil || s.Legacy {
		if least, err = s.Client.GasPrice(ctx); err != nil {
			return offer, err
		}
		offer.max = least
	} else {
		if offer.tip, err = s.Client.Tip(ctx); err != nil {
			offer.tip = new(big.Int) // without a suggestion, bumps find the tip
		}
		offer.max = new(big.Int).Lsh(least, 1)
		offer.max.Add(offer.max, offer.tip)
	}
	if least.Cmp(s.maxFee()) > 0 {
		return offer, fmt.Errorf("%w: %s against %s; wait, or raise --max-fee", ErrFeeCap, gwei(least), gwei(s.maxFee()))
	}
	return offer.capped(s.maxFee()), nil
}

func (f fees) capped(limit *big.Int) fees {
	if f.max = smaller(f.max, limit); f.tip != nil {
		f.tip = smaller(f.tip, f.max)
	}
	return f
}

// bumped returns an offer that replaces f in a node's pool and is no lower
// than the market. It reports false if the cap leaves no room for one.
func (f fees) bumped(market fees, limit *big.Int) (fees, bool) {
	quarterMore := func(n *big.Int) *big.Int {
		more := new(big.Int).Rsh(n, 2)
		return more.Add(more, n).Add(more, big.NewInt(1))
	}
	next := fees{max: larger(quarterMore(f.max), market.max)}
	if f.tip != nil {
		// Creditcoin suggests a tip of 0, and a quarter more than that moves nothing.
		next.tip = larger(quarterMore(f.tip), larger(cmp.Or(market.tip, f.tip), new(big.Int).Rsh(next.max, 4)))
	}
	next = next.capped(limit)
	return next, next.max.Cmp(f.max) > 0
}

func (f fees) transaction(chainID, nonce, gas uint64, msg rpc.Message) *types.Transaction {
	if f.tip == nil {
		return types.NewTx(&types.LegacyTx{Nonce: nonce, To: msg.To, Value: msg.Value.ToInt(), Data: msg.Data, Gas: gas, GasPrice: f.max})
	}
	return types.NewTx(&types.DynamicFeeTx{
		ChainID: new(big.Int).SetUint64(chainID), Nonce: nonce, To: msg.To, Value: msg.Value.ToInt(), Data: msg.Data, Gas: gas, GasFeeCap: f.max, GasTipCap: f.tip,
	})
}
