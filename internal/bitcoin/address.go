package bitcoin

import (
	"context"
	"errors"

	"github.com/cairn-spv/cairn/internal/bitcoin/source"
)

// AddressHistory returns what the first source with an index of addresses says. It is not checked against the chain.
func (p *Pool) AddressHistory(ctx context.Context, query source.AddressQuery) (source.AddressHistory, error) {
	if len(able[source.AddressIndex](p)) == 0 {
		return source.AddressHistory{}, errors.New("no Bitcoin source of this service keeps an index of addresses: " +
			"its operator must add one with --bitcoin esplora+https://HOST/api")
	}
	ask := func(ctx context.Context, index source.AddressIndex) (source.AddressHistory, error) {
		return index.AddressHistory(ctx, query)
	}
	// A history takes several large replies, so it gets as long as a block.
	return firstSuccess(ctx, p, blockTimeoutFactor*p.timeout, ask)
}
