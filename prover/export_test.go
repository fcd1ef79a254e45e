package prover

import (
	"context"

	"github.com/cairn-spv/cairn/headers"
)

// ChooseAnchor runs the checks that need only headers, for chains whose blocks are not at hand.
func ChooseAnchor(ctx context.Context, chain *headers.Chain, height uint32) error {
	b, err := new(Prover).newBuilder(ctx, chain, Request{Height: &height})
	if err != nil {
		return err
	}
	r, err := newAnchorRange(Standard, height, Standard.lastHeader(height))
	if err != nil {
		return err
	}
	_, err = b.anchorIn(ctx, r)
	return err
}
