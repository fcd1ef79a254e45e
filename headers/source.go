package headers

import (
	"context"
	"errors"
)

// What a source's errors may wrap.
var (
	// ErrNotFound means that a source works but lacks what was asked for.
	ErrNotFound = errors.New("not found")
	// ErrWrongNetwork means that a source follows another Bitcoin network.
	ErrWrongNetwork = errors.New("it serves another network")
)

// Source serves headers. Nothing that it says is trusted, and every call may
// be retried. It must return when its context ends.
//
// A [Syncer] also uses these methods if a source has them:
//
//	String() string              // its name, free of secrets
//	Announced() <-chan struct{}  // signals a new block, ahead of the next poll
//	Replace()                    // changes to another peer, when this one is no good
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
	// Headers are consecutive. None means that the source's tip is in the locator.
	Headers []Header
	// More says that the source's chain may go on beyond them.
	More bool
	// Height is the tip that the source claims, for showing progress.
	Height uint32
}
