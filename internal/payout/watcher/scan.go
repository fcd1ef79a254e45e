package watcher

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// blocksPerTurn is how many blocks one cursor scans before the others get a turn.
const blocksPerTurn = 50

// Index finds the outputs that pay any of some addresses, at one map lookup per output.
type Index map[string]*db.Watch

// NewIndex indexes watches by their script.
func NewIndex(network *headers.Network, watches []db.Watch) (Index, error) {
	index := make(Index, len(watches))
	for i := range watches {
		script, err := txparse.AddressScript(watches[i].Address, network.Params())
		if err != nil {
			return nil, err
		}
		index[string(script)] = &watches[i]
	}
	return index, nil
}

// Scan returns a block's payouts.
func (index Index) Scan(block *prover.Block, height uint32) (found []db.Record) {
	for txid, tx := range block.Txs() {
		for vout, out := range tx.Outputs() {
			if watch := index[string(out.Script)]; watch != nil && height >= watch.StartHeight && out.Value > 0 {
				record := db.Record{TxID: txid.String(), Vout: vout, Address: watch.Address, AmountSats: out.Value}
				found = append(found, record)
			}
		}
	}
	return found
}

// scan advances the cursors, and reports whether it did.
func (w *Watcher) scan(ctx context.Context) (busy bool, _ error) {
	release, err := w.DB.TryLock(ctx, "scan")
	if release == nil {
		return false, err
	}
	defer release()
	chain, err := w.Payouts.Bitcoin.Backed()
	if err != nil {
		return false, nil //nolint:nilerr // the sources' own status says why
	}
	if current, err := w.reconcile(ctx, chain); !current {
		return false, err
	}
	cursors, err := w.DB.Cursors(ctx)
	if err != nil {
		return false, err
	}

	// A cursor is a group of watches that are scanned equally far. The highest
	// goes first, so that a long look back does not delay new payouts. Each of
	// the others stops where it meets the one above, and they merge.
	w.dropIndexesExcept(cursors)
	var failures []error
	end := chain.Tip().Height + 1
	for _, cursor := range slices.Backward(cursors) {
		if cursor.Next < end {
			next, err := w.scanBlocks(ctx, chain, cursor, end)
			failures = append(failures, err)
			busy = busy || next > cursor.Next
			cursor.Next = next
		}
		end = min(end, cursor.Next)
	}
	return busy, errors.Join(failures...)
}

// dropIndexesExcept forgets the indexes of cursors that have been merged or emptied.
func (w *Watcher) dropIndexesExcept(cursors []db.Cursor) {
	kept := make(map[string]Index, len(cursors))
	for _, cursor := range cursors {
		kept[cursor.ID] = w.indexes[cursor.ID]
	}
	w.indexes = kept
}

// indexOf returns the index of a cursor's watches. No watch ever joins a cursor, so it is built once.
func (w *Watcher) indexOf(ctx context.Context, network *headers.Network, cursor db.Cursor) (Index, error) {
	if index := w.indexes[cursor.ID]; index != nil {
		return index, nil
	}
	watches, err := w.DB.WatchesOf(ctx, cursor)
	if err != nil {
		return nil, err
	}
	w.indexes[cursor.ID], err = NewIndex(network, watches)
	return w.indexes[cursor.ID], err
}

// scanBlocks gives a cursor its turn at the blocks below end, and returns the first that is left.
func (w *Watcher) scanBlocks(ctx context.Context, chain *headers.Chain, cursor db.Cursor, end uint32) (uint32, error) {
	index, err := w.indexOf(ctx, chain.Network(), cursor)
	if err != nil {
		return cursor.Next, err
	}
	if start := chain.Start().Height; cursor.Next < start {
		return w.skip(ctx, cursor, cursor.Next, min(start, end))
	}
	height := cursor.Next
	for ; height < min(end, cursor.Next+blocksPerTurn); height++ {
		ref, _ := chain.Ref(height) // it lies between the start and the tip
		block, err := w.Payouts.Bitcoin.Blocks.Block(ctx, ref)
		if err != nil {
			if kept, unsure := w.Payouts.Bitcoin.Blocks.FirstKept(ctx, ref); unsure == nil && kept > height {
				return w.skip(ctx, cursor, height, min(kept, end))
			}
			return height, fmt.Errorf("scan block %d: %w", height, err)
		}
		if err := w.scanBlock(ctx, chain, cursor, index, ref, block); err != nil {
			return height, err
		}
	}
	return height, nil
}

// skip moves a cursor over blocks that no source will ever serve, so that newer payouts are found.
func (w *Watcher) skip(ctx context.Context, cursor db.Cursor, from, next uint32) (uint32, error) {
	if err := w.DB.SkipBlocks(ctx, cursor, from, next); err != nil {
		return from, err
	}
	w.Log.Warn("no source has some blocks, so their payouts are not found; see cairn watch list",
		"from", from, "to", next-1)
	return next, nil
}

func (w *Watcher) scanBlock(
	ctx context.Context, chain *headers.Chain, cursor db.Cursor, index Index, ref headers.Ref, block *prover.Block,
) error {
	found := index.Scan(block, ref.Height)
	// Scanning must not depend on the EVM, so a payout's first state rests on its confirmations alone.
	state := payout.Facts{Confirmations: chain.Confirmations(ref.Height)}.State()
	for i := range found {
		found[i].State = string(state)
	}
	return w.DB.RecordScan(ctx, cursor, ref, found)
}

// reconcile undoes what a reorg has undone. It reports false if this
// replica's chain is behind the one that was scanned, which is no reorg.
func (w *Watcher) reconcile(ctx context.Context, chain *headers.Chain) (current bool, _ error) {
	onChain := func(block db.ScannedBlock) bool {
		ref, known := chain.Ref(block.Height)
		return (known && ref.Hash.String() == block.Hash) || block.Height < chain.Start().Height
	}
	scanned, err := w.DB.ScannedBlocks(ctx, 1)
	switch {
	case err != nil || len(scanned) == 0 || onChain(scanned[0]):
		return err == nil, err
	case chain.Tip().Height <= scanned[0].Height: // on a tie, two replicas would undo each other's work
		return false, nil
	}
	if scanned, err = w.DB.ScannedBlocks(ctx, headers.MaxHeight); err != nil {
		return false, err
	}
	// With none of them left on the chain, all that was scanned is undone.
	from := scanned[len(scanned)-1].Height
	if i := slices.IndexFunc(scanned, onChain); i >= 0 {
		from = scanned[i].Height + 1
	}
	w.Log.Warn("a reorg undid scanned blocks", "from", from)
	err = w.DB.Rewind(ctx, from)
	return err == nil, err
}
