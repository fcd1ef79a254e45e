// Package archive reads Bitcoin from a folder of header and block files, such as
// "cairn export" writes. It needs no network.
package archive

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"slices"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/prover"
)

// Archive serves the headers and blocks of an archive.
type Archive struct {
	*headers.Archive
	name  string
	index *txIndex
}

// Open opens the archive at the root of a file system.
func Open(fsys fs.FS) (Archive, error) {
	archive, err := headers.OpenArchive(fsys)
	return Archive{Archive: archive, name: "archive", index: new(txIndex)}, err
}

// Replay opens an archive and validates all its headers.
func Replay(ctx context.Context, network *headers.Network, fsys fs.FS) (Archive, *headers.Chain, error) {
	archive, err := Open(fsys)
	if err != nil {
		return archive, nil, err
	}
	chain, err := archive.Start(network)
	if err != nil {
		return archive, nil, err
	}
	chain, err = headers.Sync(ctx, chain, archive)
	return archive, chain, err
}

// OpenDir opens the archive in a folder. The source is an [Archive].
func OpenDir(dir string) (source.Source, error) {
	if info, err := os.Stat(dir); err != nil || !info.IsDir() {
		return nil, fmt.Errorf("file:%s: there is no such folder", dir)
	}
	archive, err := Open(os.DirFS(dir))
	archive.name = "file:" + dir
	if err != nil {
		return nil, fmt.Errorf("%s: %w", archive, err)
	}
	return archive, nil
}

func (a Archive) String() string { return a.name }

// Close implements [source.Source].
func (Archive) Close() {}

func (a Archive) readBlock(height uint32) (*prover.Block, error) {
	raw, err := a.RawBlock(height)
	if err != nil {
		return nil, err
	}
	block, err := prover.NewBlock(raw)
	if err != nil {
		return nil, fmt.Errorf("archive file %d.blk: %w", height, err)
	}
	return block, nil
}

// Block implements [prover.Source].
func (a Archive) Block(_ context.Context, ref headers.Ref) (*prover.Block, error) {
	block, err := a.readBlock(ref.Height)
	if err != nil {
		return nil, err
	}
	if block.Hash() != ref.Hash {
		return nil, fmt.Errorf("block %s is %w: archive file %d.blk holds block %s",
			ref, headers.ErrNotFound, ref.Height, block.Hash())
	}
	return block, nil
}

// FirstKept implements [source.Pruner].
func (a Archive) FirstKept(_ context.Context, from headers.Ref) (uint32, error) {
	_, last := a.Span()
	if from.Height > last {
		return source.KeepsNone, nil
	}
	heights := append(a.BlockHeights(), last+1)
	return heights[slices.IndexFunc(heights, func(height uint32) bool { return height >= from.Height })], nil
}
