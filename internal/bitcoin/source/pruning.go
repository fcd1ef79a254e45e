package source

import (
	"context"
	"fmt"
	"math"

	"github.com/cairn-spv/cairn/headers"
)

// Pruner is a source that may lack some blocks of its chain for good. Any other source keeps them all.
type Pruner interface {
	// FirstKept returns the lowest height, from a block's on, at which it holds a block or may yet get one.
	FirstKept(ctx context.Context, from headers.Ref) (uint32, error)
}

// KeepsNone is the answer of a [Pruner] whose chain ends below a block, and will never grow.
const KeepsNone = math.MaxUint32

// Pruned is the error for the height of a block that a node has deleted.
type Pruned uint32

func (height Pruned) Error() string {
	return fmt.Sprintf("block %d is %s, because the node has pruned it: "+
		"add a source that keeps old blocks, such as --bitcoin p2p", uint32(height), headers.ErrNotFound)
}

func (Pruned) Unwrap() error { return headers.ErrNotFound }
