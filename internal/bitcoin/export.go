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
	start, tip := chain.Start().Height, chain.Tip().Height
	if e.First < start || e.Last > tip || e.First > e.Last {
		return fmt.Errorf("headers %d to %d are not within the validated ones, %d to %d", e.First, e.Last, start, tip)
	}
	dir, err := filepath.Abs(e.Dir)
	if err != nil {
		return err
	}
	if !isNewOrEmpty(dir) {
		return fmt.Errorf("%s is not an empty folder, and nothing is overwritten: choose another", e.Dir)
	}
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}

	// The files are written to a hidden folder and then moved up. Readers ignore
	// hidden names, so they never take a half-written file for a whole one.
	draft, err := os.MkdirTemp(dir, ".partial-*")
	if err != nil {
		return err
	}
	defer os.RemoveAll(draft)
	if err := e.writeHeaders(draft, chain); err != nil {
		return err
	}
	if err := e.writeBlocks(ctx, draft, chain, blocks); err != nil {
		return err
	}
	return moveFiles(draft, dir)
}

func isNewOrEmpty(dir string) bool {
	entries, err := os.ReadDir(dir)
	return len(entries) == 0 && (err == nil || errors.Is(err, fs.ErrNotExist))
}

func moveFiles(fromDir, toDir string) error {
	entries, err := os.ReadDir(fromDir)
	for _, entry := range entries {
		from := filepath.Join(fromDir, entry.Name())
		to := filepath.Join(toDir, entry.Name())
		err = errors.Join(err, os.Rename(from, to))
	}
	return err
}

func (e Export) writeHeaders(dir string, chain *headers.Chain) error {
	for first := e.First; first <= e.Last; first += exportFileHeaders {
		last := min(first+exportFileHeaders-1, e.Last)
		data := make([]byte, 0, (last-first+1)*headers.Size)
		for _, header := range chain.Range(first, last) {
			data = append(data, header[:]...)
		}
		path := filepath.Join(dir, fmt.Sprintf("%d-%d.headers", first, last))
		if err := os.WriteFile(path, data, 0o644); err != nil {
			return err
		}
	}
	return nil
}

func (e Export) writeBlocks(ctx context.Context, dir string, chain *headers.Chain, blocks prover.Source) error {
	for _, height := range e.Blocks {
		if height < e.First || height > e.Last {
			return fmt.Errorf("block %d is not among the exported headers, %d to %d", height, e.First, e.Last)
		}
		ref, _ := chain.Ref(height) // Write has checked that the chain holds the range
		block, err := blocks.Block(ctx, ref)
		if err != nil {
			return fmt.Errorf("get block %d: %w", height, err)
		}
		path := filepath.Join(dir, fmt.Sprintf("%d.blk", height))
		if err := os.WriteFile(path, block.Raw(), 0o644); err != nil {
			return err
		}
	}
	return nil
}
