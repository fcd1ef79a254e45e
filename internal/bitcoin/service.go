// Package bitcoin joins a data folder, the user's sources and a trusted
// start into one validated chain, and reports on it.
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

// Options configure a service.
type Options struct {
	Network *headers.Network
	// Dir is the network's own data folder. With none, the store lives in memory.
	Dir     string
	Sources []source.Source
	// From is the trusted start, or nil.
	From *input.Start
	// Share lets the service work on a copy in memory when another process holds the store.
	Share bool
	// ReadOnly makes it do so in any case.
	ReadOnly   bool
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
}

// Open opens the store of the trusted start, creating it if need be. It takes
// the sources over, and closes them if it fails.
func Open(ctx context.Context, opts Options) (*Service, error) {
	opts.Timeout, opts.Log = cmp.Or(opts.Timeout, headers.DefaultTimeout), cmp.Or(opts.Log, slog.New(slog.DiscardHandler))
	opts.Replay = opts.Replay || !slices.ContainsFunc(opts.Sources, isLive)
	s := &Service{opts: opts, Blocks: NewPool(opts.Sources, opts.Timeout, cmp.Or(opts.CacheBytes, DefaultCacheBytes))}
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
	if !s.opts.ReadOnly {
		s.Store, err = headers.OpenStore(path, start)
	}
	if s.opts.ReadOnly || (errors.Is(err, headers.ErrLocked) && s.opts.Share) {
		stored, err := headers.ReadStore(path, s.opts.Network)
		if errors.Is(err, fs.ErrNotExist) {
			stored, err = start, nil
		}
		s.Store = headers.NewStore(stored)
		return err
	} else if err != nil {
		return err
	}
	s.statusPath = path + statusSuffix
	if dropped := s.Store.Dropped(); dropped > 0 {
		s.opts.Log.Warn("repaired the header store; the damaged part will be fetched again", "droppedBytes", dropped, "height", s.Store.Chain().Tip().Height)
	}
	return nil
}

// trustedStart takes the first of: the user's choice, the earliest archive's
// first header, the start of the last live sync, and genesis.
func (s *Service) trustedStart(ctx context.Context) (*headers.Chain, error) {
	from, network := s.opts.From, s.opts.Network
	if from == nil {
		if files, ok := s.earliestArchive(); ok {
			start, err := files.Start(network)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", files, err)
			}
			return start, nil
		}
		// Trying an archive out must not decide what a live sync trusts.
		live := slices.DeleteFunc(listStores(s.opts.Dir), func(store storeInfo) bool { return !store.Live })
		if len(live) == 0 || live[0].start.Height == 0 {
			return network.Genesis(), nil
		}
		stored := live[0].start
		s.opts.Log.Info("going on from the trusted block of an earlier run; --from chooses another", "block", stored)
		from = &input.Start{Ref: stored}
	}
	if from.Height == 0 && from.Hash == network.GenesisHash() {
		return network.Genesis(), nil
	}
	header, err := s.startHeader(ctx, from.Ref)
	if err != nil {
		return nil, fmt.Errorf("get the trusted block: %w", err)
	}
	return headers.NewChain(network, from.Height, header, from.ChainWork)
}

// startHeader prefers the store's copy, so that a restart needs no source.
func (s *Service) startHeader(ctx context.Context, start headers.Ref) (headers.Header, error) {
	if header, err := headers.ReadStoreStart(storePath(s.opts.Dir, start), s.opts.Network); err == nil && header.Hash() == start.Hash {
		return header, nil
	}
	return s.Blocks.Header(ctx, start)
}

func (s *Service) earliestArchive() (earliest archive.Archive, found bool) {
	var lowest uint32
	for _, candidate := range s.opts.Sources {
		if files, ok := candidate.(archive.Archive); ok {
			if first, _ := files.Span(); !found || first < lowest {
				earliest, lowest, found = files, first, true
			}
		}
	}
	return earliest, found
}

// Once brings the store up to the sources' tip.
func (s *Service) Once(ctx context.Context) error {
	err := s.Syncer.Once(ctx)
	s.saveStatus()
	return err
}

// Run follows the sources until the context ends.
func (s *Service) Run(ctx context.Context) {
	var syncing sync.WaitGroup
	defer syncing.Wait()
	last, changed := s.Store.Watch()
	syncing.Go(func() { s.Syncer.Run(ctx) })
	ticker := time.NewTicker(time.Second)
	defer ticker.Stop()
	for notes := (noteTaker{log: s.opts.Log}); ; {
		select {
		case <-ctx.Done():
			return
		case <-changed:
			before := last
			if last, changed = s.Store.Watch(); !last.Contains(before.Tip()) {
				s.reorgs.Add(1)
			}
		case <-ticker.C:
			if notes.take(s.Status()) {
				s.saveStatus()
			}
		}
	}
}

// Close releases the store and the sources.
func (s *Service) Close() error {
	s.Blocks.Close()
	return s.Store.Close()
}
