package bitcoin

import (
	"context"
	"fmt"
	"slices"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/input"
)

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
	header, err := headers.ReadStoreStart(storePath(s.opts.Dir, start), s.opts.Network)
	if err == nil && header.Hash() == start.Hash {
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

const uncheckedStart = "no source could check the start's height: if that is wrong, so is every other"

// startUnchecked reports whether sources have been read, and none of them could confirm the trusted start's height.
func (s *Service) startUnchecked() (unchecked bool) {
	start := s.Store.Chain().Start()
	for i, known := range s.Syncer.Sources() {
		if known.LastSeen.IsZero() {
			continue
		}
		if checker, ok := s.opts.Sources[i].(source.HeightChecker); !ok || checker.HasChecked(start) {
			return false
		}
		unchecked = true
	}
	return unchecked
}
