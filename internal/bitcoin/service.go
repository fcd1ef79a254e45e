// Package bitcoin joins a data folder, the user's sources and a trusted start
// into one validated chain of headers, fetches its blocks, and reports on both.
// Each kind of source has a package below this one.
package bitcoin

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/input"
)

// Access says what a service does with the store in its data folder, which only one process may write.
type Access int

// The kinds of access.
const (
	// Exclusive writes the store, and fails if another process does.
	Exclusive Access = iota
	// Shared writes the store if it is free, and otherwise works on a copy in memory.
	Shared
	// ReadOnly always works on a copy.
	ReadOnly
)

// Options configure a service.
type Options struct {
	Network *headers.Network
	// Dir is the network's own data folder. With none, the store lives in memory.
	Dir     string
	Sources []source.Source
	// From is the trusted start, or nil.
	From       *input.Start
	Access     Access
	CacheBytes int
	headers.SyncOptions
}

// Service keeps a header store up to date, and fetches blocks.
type Service struct {
	Store  *headers.Store
	Syncer *headers.Syncer
	Blocks *Pool

	opts Options
	// statusPath is where others read this service's status; "" if it does not hold the store.
	statusPath string
	reorgs     atomic.Uint64
	// warnedOfStart says that the log has been told of an unchecked start.
	warnedOfStart atomic.Bool
}

// Open opens the store of the trusted start, creating it if need be. It takes
// the sources over, and closes them if it fails.
func Open(ctx context.Context, opts Options) (*Service, error) {
	opts.Timeout = cmp.Or(opts.Timeout, headers.DefaultTimeout)
	opts.CacheBytes = cmp.Or(opts.CacheBytes, DefaultCacheBytes)
	opts.Log = cmp.Or(opts.Log, slog.New(slog.DiscardHandler))
	// Archives have no newer blocks to wait for.
	opts.Replay = opts.Replay || !slices.ContainsFunc(opts.Sources, isLive)
	s := &Service{opts: opts, Blocks: NewPool(opts.Sources, opts.Timeout, opts.CacheBytes)}
	if err := s.openStore(ctx); err != nil {
		s.Blocks.Close()
		return nil, err
	}
	s.Syncer = s.Blocks.Follow(s.Store, opts.SyncOptions)
	return s, nil
}

// Replay returns a service that has read an archive into memory.
func Replay(ctx context.Context, network *headers.Network, fsys fs.FS) (*Service, error) {
	files, err := archive.Open(fsys)
	if err != nil {
		return nil, err
	}
	s, err := Open(ctx, Options{Network: network, Sources: []source.Source{files}})
	if err != nil {
		return nil, err
	}
	return s, s.Once(ctx)
}

func isLive(s source.Source) bool {
	_, isArchive := s.(archive.Archive)
	return !isArchive
}

func (s *Service) openStore(ctx context.Context) error {
	start, err := s.trustedStart(ctx)
	if err != nil {
		return err
	}
	if s.opts.Dir == "" {
		s.Store = headers.NewStore(start)
		return nil
	}
	path := storePath(s.opts.Dir, start.Start())
	if s.opts.Access == ReadOnly {
		return s.copyStore(path, start)
	}
	s.Store, err = headers.OpenStore(path, start)
	if errors.Is(err, headers.ErrLocked) && s.opts.Access == Shared {
		return s.copyStore(path, start)
	} else if err != nil {
		return err
	}
	s.statusPath = path + statusSuffix
	if dropped := s.Store.Dropped(); dropped > 0 {
		s.opts.Log.Warn("repaired the header store; the damaged part will be fetched again",
			"droppedBytes", dropped, "height", s.Store.Chain().Tip().Height)
	}
	return nil
}

// copyStore reads a store into memory. If there is none yet, it begins at start.
func (s *Service) copyStore(path string, start *headers.Chain) error {
	stored, err := headers.ReadStore(path, s.opts.Network)
	if errors.Is(err, fs.ErrNotExist) {
		stored = start
	} else if err != nil {
		return err
	}
	s.Store = headers.NewStore(stored)
	return nil
}

// Backed returns the part of the best chain that a working source is on, however old its tip. Only that
// may be proved from. If no source is working, the error wraps [headers.ErrNotSynced] and says what ails each.
func (s *Service) Backed() (*headers.Chain, error) {
	chain, err := s.Syncer.Backed()
	if err == nil {
		return chain, nil
	}
	var failures sourceErrors
	for _, known := range s.Syncer.Sources() {
		if known.Err != nil {
			failures = append(failures, fmt.Errorf("%s: %w", known.Name, known.Err))
		}
	}
	if len(failures) > 0 {
		err = fmt.Errorf("%w (%s)", err, failures.Error())
	}
	return nil, fmt.Errorf("%w: try again once a Bitcoin source works", err)
}

// Once brings the store up to the sources' tip.
func (s *Service) Once(ctx context.Context) error {
	err := s.Syncer.Once(ctx)
	s.publishStatus()
	return err
}

// publishStatus saves the status, and warns once of a start whose height could not be checked.
func (s *Service) publishStatus() {
	if s.startUnchecked() && !s.warnedOfStart.Swap(true) {
		s.opts.Log.Warn(uncheckedStart, "block", s.Store.Chain().Start())
	}
	s.saveStatus()
}

// SyncAndRelease is [Service.Once] for a short job. It then gives up the data
// folder, so that a daemon may start there, and carries on in memory. A chain
// that is not synced is still valid, so that is only a warning.
func (s *Service) SyncAndRelease(ctx context.Context, progress func(start, tip, goal uint32)) error {
	stop := s.ReportProgress(progress)
	err := s.Once(ctx)
	stop()
	if err != nil {
		return err
	}
	s.statusPath = ""
	if err := s.Store.Close(); err != nil {
		return err
	}
	if err := s.Syncer.Synced(); err != nil {
		s.opts.Log.Warn("working on headers that may not be the network's latest; --replay says that this is meant",
			"reason", err)
	}
	return nil
}

// Run follows the sources until the context ends.
func (s *Service) Run(ctx context.Context) {
	var syncing sync.WaitGroup
	defer syncing.Wait()
	last, changed := s.Store.Watch()
	syncing.Go(func() { s.Syncer.Run(ctx) })
	ticker := time.NewTicker(time.Second)
	defer ticker.Stop()
	logger := statusLogger{log: s.opts.Log}
	for {
		select {
		case <-ctx.Done():
			return
		case <-changed:
			before := last
			last, changed = s.Store.Watch()
			if !last.Contains(before.Tip()) {
				s.reorgs.Add(1)
			}
		case <-ticker.C:
			if logger.observe(s.Status()) {
				s.publishStatus()
			}
		}
	}
}

// Close releases the store and the sources.
func (s *Service) Close() error {
	s.Blocks.Close()
	return s.Store.Close()
}
