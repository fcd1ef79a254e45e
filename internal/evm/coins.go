package evm

import (
	"errors"
	"math/big"
	"regexp"
	"strings"

	"github.com/ethereum/go-ethereum/params"
)

// Coins writes wei as whole coins, to six places. It writes nil, an unknown amount, as "?".
func Coins(wei *big.Int) string {
	if wei == nil {
		return "?"
	}
	text := new(big.Rat).SetFrac(wei, big.NewInt(params.Ether)).FloatString(6)
	text = strings.TrimRight(text, "0")
	return strings.TrimSuffix(text, ".")
}

var plainDecimal = regexp.MustCompile(`^\d{1,20}(\.\d{1,18})?$`)

// ParseAmount reads a decimal number of a unit, such as [params.GWei], as wei. It drops any fraction of a wei.
func ParseAmount(text string, unit int64) (*big.Int, error) {
	if !plainDecimal.MatchString(text) {
		return nil, errors.New("it must be a plain number, such as 2 or 0.5")
	}
	amount, _ := new(big.Rat).SetString(text) // Every plain decimal parses.
	amount.Mul(amount, big.NewRat(unit, 1))
	return new(big.Int).Quo(amount.Num(), amount.Denom()), nil
}
