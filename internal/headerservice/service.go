// Package headerservice joins a data folder, the user's sources and a trusted
// start into one validated chain.
package headerservice

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"time"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/source"
)

// Options configure a service.
type Options struct {
	Network *headers.Network
	// Dir is the network's own data folder.
	Dir     string
	Archive source.Archive
	// From is the trusted start, or nil.
	From *input.Start
	// Share lets the service work on a copy in memory when another process holds the store.
	Share bool
	Log   *slog.Logger
}

// Service keeps a header store up to date.
type Service struct {
	Options
	Store *headers.Store
}

// Open opens the store of the trusted start, creating it if need be.
func Open(ctx context.Context, opts Options) (*Service, error) {
	start, err := trustedStart(ctx, opts)
	if err != nil {
		return nil, err
	}
	path := storePath(opts.Dir, start.Start())
	store, err := headers.OpenStore(path, start)
	if errors.Is(err, headers.ErrLocked) && opts.Share {
		stored, err := headers.ReadStore(path, opts.Network)
		if errors.Is(err, fs.ErrNotExist) {
			stored = start
		} else if err != nil {
			return nil, err
		}
		return &Service{opts, headers.NewStore(stored)}, nil
	} else if err != nil {
		return nil, err
	}
	if dropped := store.Dropped(); dropped > 0 {
		opts.Log.Warn("repaired the header store; the damaged part will be fetched again", "droppedBytes", dropped, "height", store.Chain().Tip().Height)
	}
	return &Service{opts, store}, nil
}

func trustedStart(ctx context.Context, opts Options) (*headers.Chain, error) {
	if opts.From == nil {
		return opts.Archive.Start(opts.Network)
	}
	header, err := opts.Archive.Header(ctx, opts.From.Ref)
	if err != nil {
		return nil, fmt.Errorf("the trusted start: %w", err)
	}
	return headers.NewChain(opts.Network, opts.From.Height, header, opts.From.ChainWork)
}

// Sync brings the store up to the sources' tip.
func (s *Service) Sync(ctx context.Context) error {
	return headers.Sync(ctx, s.Store, s.Archive, time.Now)
}

// Close releases the store.
func (s *Service) Close() error { return s.Store.Close() }
