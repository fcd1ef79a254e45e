package source

import (
	"context"

	"github.com/cairn-spv/cairn/headers"
)

// OpenSeeded finds peers of one network through the seeds of another.
func OpenSeeded(network, seedsOf *headers.Network, resolve func(ctx context.Context, seed, port string) ([]string, error)) []Source {
	sources, _ := Open([]string{"p2p"}, Options{Network: seedsOf, Resolve: resolve})
	for _, s := range sources {
		s.(seeded).network = network
	}
	return sources
}
