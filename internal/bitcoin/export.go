package bitcoin

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/prover"
)

// exportFileHeaders keeps an archive's files at 8 MB.
const exportFileHeaders = 100_000

// Export describes an archive to write.
type Export struct {
	Dir    string   `json:"dir"`
	First  uint32   `json:"first"`
	Last   uint32   `json:"last"`
	Blocks []uint32 `json:"blocks"`
}

// Write writes the archive, whole or not at all. Its folder must be new or empty.
func (e Export) Write(ctx context.Context, chain *headers.Chain, blocks prover.Source) error {
	if e.First < chain.Start().Height || e.Last > chain.Tip().Height || e.First > e.Last {
		return fmt.Errorf("headers %d to %d are not within the validated ones, %d to %d", e.First, e.Last, chain.Start().Height, chain.Tip().Height)
	}
	dir, err := filepath.Abs(e.Dir)
	if err != nil {
		return err
	}
	if entries, err := os.ReadDir(dir); len(entries) > 0 || (err != nil && !errors.Is(err, fs.ErrNotExist)) {
		return fmt.Errorf("%s is not an empty folder, and nothing is overwritten: choose another", e.Dir)
	}
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	// Readers ignore hidden names, so a half-written archive is never taken for a whole one.
	draft, err := os.MkdirTemp(dir, ".partial-*")
	if err != nil {
		return err
	}
	defer os.RemoveAll(draft)
	if err := e.fill(ctx, draft, chain, blocks); err != nil {
		return err
	}
	entries, err := os.ReadDir(draft)
	for _, entry := range entries {
		err = errors.Join(err, os.Rename(filepath.Join(draft, entry.Name()), filepath.Join(dir, entry.Name())))
	}
	return err
}

func (e Export) fill(ctx context.Context, dir string, chain *headers.Chain, blocks prover.Source) error {
	for first := e.First; first <= e.Last; first += exportFileHeaders {
		last := min(first+exportFileHeaders-1, e.Last)
		data := make([]byte, 0, (last-first+1)*headers.Size)
		for _, header := range chain.Range(first, last) {
			data = append(data, header[:]...)
		}
		if err := os.WriteFile(filepath.Join(dir, fmt.Sprintf("%d-%d.headers", first, last)), data, 0o644); err != nil {
			return err
		}
	}
	for _, height := range e.Blocks {
		if height < e.First || height > e.Last {
			return fmt.Errorf("block %d is not among the exported headers, %d to %d", height, e.First, e.Last)
		}
		ref, _ := chain.Ref(height)
		block, err := blocks.Block(ctx, ref)
		if err != nil {
			return fmt.Errorf("get block %d: %w", height, err)
		}
		if err := os.WriteFile(filepath.Join(dir, fmt.Sprintf("%d.blk", height)), block.Raw(), 0o644); err != nil {
			return err
		}
	}
	return nil
}
