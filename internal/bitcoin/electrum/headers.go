package electrum

import (
	"context"
	"encoding/hex"
	"errors"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
)

// maxRun is the most headers that a server sends at once.
const maxRun = 2016

// headerRun is a reply that holds consecutive headers.
type headerRun struct {
	Hex hexHeaders
	// Height is set in the reply that gives the tip.
	Height uint32
}

type hexHeaders []headers.Header

func (h *hexHeaders) UnmarshalText(text []byte) error {
	raw, err := hex.AppendDecode(nil, text)
	if err == nil {
		*h, err = headers.Split(raw)
	}
	return err
}

func (s *server) tip(ctx context.Context) (headers.Ref, error) {
	var tip headerRun
	if err := s.call(ctx, &tip, "headers.subscribe"); err != nil {
		return headers.Ref{}, err
	}
	if len(tip.Hex) != 1 {
		return headers.Ref{}, errors.New("it names no tip")
	}
	return headers.Ref{Height: tip.Height, Hash: tip.Hex[0].Hash()}, nil
}

// run returns from one to count headers, the first of them at a height that the server has said it has.
func (s *server) run(ctx context.Context, first, count uint32) ([]headers.Header, error) {
	var run headerRun
	if err := s.call(ctx, &run, "block.headers", first, count); err != nil {
		return nil, err
	}
	if len(run.Hex) == 0 {
		return nil, source.ErrChainChanged
	}
	return run.Hex[:min(len(run.Hex), int(count))], nil
}

func (s *server) Header(ctx context.Context, ref headers.Ref) (headers.Header, error) {
	tip, err := s.tip(ctx)
	if err != nil {
		return headers.Header{}, err
	}
	return s.headerBelow(ctx, tip, ref)
}

func (s *server) headerBelow(ctx context.Context, tip, ref headers.Ref) (headers.Header, error) {
	if ref.Height > tip.Height {
		return headers.Header{}, source.NotOnChain(ref, tip.Height)
	}
	list, err := s.run(ctx, ref.Height, 1)
	if err != nil {
		return headers.Header{}, err
	}
	if theirs := list[0].Hash(); theirs != ref.Hash {
		return headers.Header{}, source.OtherBlockAt(ref, theirs)
	}
	return list[0], nil
}

func (s *server) Headers(ctx context.Context, locator []headers.Ref) (headers.Batch, error) {
	tip, err := s.tip(ctx)
	if err != nil {
		return headers.Batch{}, err
	}
	for _, known := range locator {
		if known == tip {
			return headers.Batch{Height: tip.Height}, nil
		}
		if _, err := s.headerBelow(ctx, tip, known); errors.Is(err, headers.ErrNotFound) {
			continue
		} else if err != nil {
			return headers.Batch{}, err
		}
		list, err := s.run(ctx, known.Height+1, maxRun)
		if err == nil {
			list, err = source.LinkedPrefix(known.Hash, list)
		}
		return headers.Batch{Headers: list, More: known.Height+uint32(len(list)) < tip.Height, Height: tip.Height}, err
	}
	return headers.Batch{}, source.NoCommonBlock(locator, tip.Height)
}

// explain returns the error for something that the server says it lacks in a block. That is absence
// if the server has the block. Otherwise the server is only behind.
func (s *server) explain(ctx context.Context, block headers.Ref, absence error) error {
	switch _, err := s.Header(ctx, block); {
	case errors.Is(err, headers.ErrNotFound):
		return source.Behind(block)
	case err != nil:
		return err
	}
	return absence
}
