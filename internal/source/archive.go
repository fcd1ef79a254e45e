// Package source reads Bitcoin from the places that users have it.
package source

import (
	"context"
	"errors"
	"fmt"
	"io/fs"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/prover"
)

// Archive serves the headers and blocks of an archive.
type Archive struct{ *headers.Archive }

// OpenArchive opens the archive at the root of a file system.
func OpenArchive(fsys fs.FS) (Archive, error) {
	archive, err := headers.OpenArchive(fsys)
	return Archive{archive}, err
}

func (a Archive) read(height uint32) (*prover.Block, error) {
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
	return a.read(ref.Height)
}

// Locate implements [prover.Source] by searching every block of the archive.
func (a Archive) Locate(ctx context.Context, txid chainhash.Hash) (chainhash.Hash, error) {
	var damage []error
	heights := a.BlockHeights()
	for _, height := range heights {
		if err := ctx.Err(); err != nil {
			return chainhash.Hash{}, err
		}
		if block, err := a.read(height); err != nil {
			damage = append(damage, err)
		} else if _, ok := block.Tx(txid); ok {
			return block.Hash(), nil
		}
	}
	if len(damage) > 0 {
		return chainhash.Hash{}, errors.Join(damage...)
	}
	return chainhash.Hash{}, fmt.Errorf("transaction %s is %w in the archive's %d block files: check the txid, or add its block", txid, headers.ErrNotFound, len(heights))
}
