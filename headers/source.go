package headers

import (
	"context"
	"errors"
)

// ErrNotFound means that a source works but lacks what was asked for.
var ErrNotFound = errors.New("not found")

// Source serves headers. Nothing that it says is trusted, and every call may
// be retried. It must return when its context ends.
type Source interface {
	// Header returns the header of one block, or [ErrNotFound].
	Header(ctx context.Context, block Ref) (Header, error)
	// Headers returns the next headers of the source's best chain after the
	// first block of the locator that is on that chain. A locator lists
	// blocks from the highest down.
	Headers(ctx context.Context, locator []Ref) (Batch, error)
}

// Batch is a source's answer to a locator.
type Batch struct {
	// Headers are consecutive. None means that the locator holds the source's tip.
	Headers []Header
	// More says that the source's chain may go on beyond them.
	More bool
	// Height is the tip that the source claims, for showing progress.
	Height uint32
}
