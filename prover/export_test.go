package prover

import (
	"context"

	"github.com/cairn-spv/cairn/headers"
)

// ChooseAnchor runs the checks that need only headers, for chains whose blocks are not at hand.
func ChooseAnchor(ctx context.Context, chain *headers.Chain, height uint32) error {
	window, err := anchorWindow(Standard, height)
	if err == nil {
		_, err = new(Prover).anchor(ctx, chain, span{Standard, height, window}, nil)
	}
	return err
}
