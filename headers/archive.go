package headers

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/cairn-spv/cairn/txparse"
)

// archiveBatch is how many headers an archive serves at once.
const archiveBatch = 8 * EpochLength

// Archive is a [Source] over a folder of "<first>-<last>.headers" files, which
// together are contiguous, and "<height>.blk" files of raw blocks.
type Archive struct {
	fsys   fs.FS
	files  []headerFile
	blocks []uint32
}

type headerFile struct {
	name        string
	first, last uint32
}

// OpenArchive lists an archive's files and checks their names and sizes. It
// ignores hidden files and files with other endings.
func OpenArchive(fsys fs.FS) (*Archive, error) {
	entries, err := fs.ReadDir(fsys, ".")
	if err != nil {
		return nil, err
	}
	a := &Archive{fsys: fsys}
	for _, entry := range entries {
		if err := a.add(entry.Name()); err != nil {
			return nil, fmt.Errorf("archive file %q: %w", entry.Name(), err)
		}
	}
	if len(a.files) == 0 {
		return nil, errors.New("it is not an archive: it has no <first>-<last>.headers file")
	}
	slices.Sort(a.blocks)
	slices.SortFunc(a.files, func(x, y headerFile) int { return cmp.Compare(x.first, y.first) })
	for i, file := range a.files[1:] {
		if before := a.files[i]; file.first != before.last+1 {
			return nil, fmt.Errorf("archive file %q does not begin where %q ends", file.name, before.name)
		}
	}
	return a, nil
}

func (a *Archive) add(name string) error {
	stem := strings.TrimSuffix(name, path.Ext(name))
	switch {
	case strings.HasPrefix(name, "."):
	case path.Ext(name) == ".blk":
		height, ok := parseHeight(stem)
		if !ok {
			return errors.New("a block's name must be <height>.blk")
		}
		a.blocks = append(a.blocks, height)
	case path.Ext(name) == ".headers":
		low, high, _ := strings.Cut(stem, "-")
		first, firstOK := parseHeight(low)
		last, lastOK := parseHeight(high)
		if !firstOK || !lastOK || first > last {
			return errors.New("the name must be <first>-<last>.headers")
		}
		info, err := fs.Stat(a.fsys, name)
		if err != nil {
			return err
		}
		if want := int64(last-first+1) * Size; info.Size() != want {
			return fmt.Errorf("it has %d bytes, but %d headers take %d", info.Size(), last-first+1, want)
		}
		a.files = append(a.files, headerFile{name, first, last})
	}
	return nil
}

// parseHeight takes only the plain decimal form, so that a height has one file name.
func parseHeight(text string) (uint32, bool) {
	n, err := strconv.ParseUint(text, 10, 32)
	return uint32(n), err == nil && n <= MaxHeight && strconv.FormatUint(n, 10) == text
}

// Span returns the heights of the archive's first and last header.
func (a *Archive) Span() (first, last uint32) {
	return a.files[0].first, a.files[len(a.files)-1].last
}

// BlockHeights lists the heights whose whole block the archive holds.
func (a *Archive) BlockHeights() []uint32 { return slices.Clone(a.blocks) }

// Start returns the chain that holds only the archive's first header.
func (a *Archive) Start(network *Network) (*Chain, error) {
	first, _ := a.Span()
	list, err := a.read(first, 1)
	if err != nil {
		return nil, err
	}
	return NewChain(network, first, list[0], nil)
}

// read returns up to limit headers from height on, out of one file.
func (a *Archive) read(height, limit uint32) ([]Header, error) {
	i := slices.IndexFunc(a.files, func(f headerFile) bool { return f.first <= height && height <= f.last })
	if i < 0 {
		first, last := a.Span()
		return nil, fmt.Errorf("header %d is %w: the archive holds %d to %d", height, ErrNotFound, first, last)
	}
	f := a.files[i]
	file, err := a.fsys.Open(f.name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	at, ok := file.(io.ReaderAt)
	if !ok {
		return nil, fmt.Errorf("archive file %q cannot be read at an offset", f.name)
	}
	list := make([]Header, min(limit, f.last-height+1))
	size := len(list) * Size
	section := io.NewSectionReader(at, int64(height-f.first)*Size, int64(size))
	reader := bufio.NewReaderSize(section, min(size, 1<<16))
	for i := range list {
		if _, err := io.ReadFull(reader, list[i][:]); err != nil {
			return nil, fmt.Errorf("read archive file %q: %w", f.name, err)
		}
	}
	return list, nil
}

// Header implements [Source].
func (a *Archive) Header(_ context.Context, block Ref) (Header, error) {
	list, err := a.read(block.Height, 1)
	if err != nil {
		return Header{}, err
	}
	if hash := list[0].Hash(); hash != block.Hash {
		return Header{}, fmt.Errorf("block %s is %w: at that height the archive has %s", block, ErrNotFound, hash)
	}
	return list[0], nil
}

// Headers implements [Source].
func (a *Archive) Headers(ctx context.Context, locator []Ref) (Batch, error) {
	first, last := a.Span()
	next := first // with no block in common, the first header may still follow one of the caller's
	for _, block := range locator {
		_, err := a.Header(ctx, block)
		if err == nil {
			next = block.Height + 1
			break
		}
		if !errors.Is(err, ErrNotFound) {
			return Batch{}, err
		}
	}
	batch := Batch{Height: last}
	for next <= last && len(batch.Headers) < archiveBatch {
		list, err := a.read(next, uint32(archiveBatch-len(batch.Headers)))
		if err != nil {
			return Batch{}, err
		}
		next += uint32(len(list))
		if batch.Headers == nil {
			batch.Headers = list // most batches come from one file, and need no copy
		} else {
			batch.Headers = append(batch.Headers, list...)
		}
	}
	batch.More = next <= last
	return batch, nil
}

// RawBlock returns the bytes of a block's file, unchecked.
func (a *Archive) RawBlock(height uint32) ([]byte, error) {
	name := fmt.Sprintf("%d.blk", height)
	info, err := fs.Stat(a.fsys, name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("block %d is %w: the archive has no %s", height, ErrNotFound, name)
	}
	if err != nil {
		return nil, err
	}
	if info.Size() > txparse.MaxBlockSize {
		return nil, fmt.Errorf("archive file %q has %d bytes; a block has at most %d",
			name, info.Size(), txparse.MaxBlockSize)
	}
	return fs.ReadFile(a.fsys, name)
}
