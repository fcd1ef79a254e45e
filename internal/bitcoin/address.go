package bitcoin

import (
	"context"
	"errors"
	"slices"

	"github.com/cairn-spv/cairn/internal/bitcoin/source"
)

// AddressHistory returns what the first source with an index of addresses says. It is not checked against the chain.
func (p *Pool) AddressHistory(ctx context.Context, query source.AddressQuery) (source.AddressHistory, error) {
	if !slices.ContainsFunc(p.sources, hasAddressIndex) {
		return source.AddressHistory{}, errors.New("no Bitcoin source of this service keeps an index of addresses: " +
			"its operator must add one with --bitcoin esplora+https://HOST/api")
	}
	ask := func(ctx context.Context, s source.Source) (source.AddressHistory, error) {
		index, ok := s.(source.AddressIndex)
		if !ok {
			return source.AddressHistory{}, errors.New("it keeps no index of addresses")
		}
		return index.AddressHistory(ctx, query)
	}
	// A history takes several large replies, so it gets as long as a block.
	return firstSuccess(ctx, p, blockTimeoutFactor*p.timeout, ask)
}

func hasAddressIndex(s source.Source) bool {
	_, ok := s.(source.AddressIndex)
	return ok
}
