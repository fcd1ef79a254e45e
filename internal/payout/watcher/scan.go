package watcher

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/txparse"
)

// newestBlocks is how many, up to the tip, a cursor reads whole.
const newestBlocks = 6

// Index holds a cursor's watches by their scripts.
type Index struct {
	Scripts bitcoin.Scripts
	watches map[string]*db.Watch
}

// NewIndex indexes watches.
func NewIndex(network *headers.Network, watches []db.Watch) (*Index, error) {
	index := &Index{make(bitcoin.Scripts, len(watches)), make(map[string]*db.Watch, len(watches))}
	for i := range watches {
		script, err := txparse.AddressScript(watches[i].Address, network.Params())
		if err != nil {
			return nil, err
		}
		index.Scripts.Add(script)
		index.watches[string(script)] = &watches[i]
	}
	return index, nil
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
	kept := make(map[string]*Index, len(cursors))
	for _, cursor := range cursors {
		kept[cursor.ID] = w.indexes[cursor.ID]
	}
	w.indexes = kept
}

// indexOf returns the index of a cursor's watches. No watch ever joins a cursor, so it is built once.
func (w *Watcher) indexOf(ctx context.Context, network *headers.Network, cursor db.Cursor) (*Index, error) {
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
		return w.skip(ctx, cursor, min(start, end))
	}

	// An index or a filter serves to catch up. The newest blocks are read whole, since an index may trail its own tip.
	search := bitcoin.Search{Scripts: index.Scripts, First: cursor.Next, Last: end - 1, MustGoOn: true}
	search.WholeBlocks = w.Payouts.WholeBlocks || chain.Confirmations(cursor.Next) <= newestBlocks
	if !search.WholeBlocks {
		search.Last = min(search.Last, chain.Tip().Height-newestBlocks)
	}
	step, err := w.Payouts.Bitcoin.Blocks.Search(ctx, chain, search)
	if err != nil {
		return cursor.Next, err
	}
	for _, failure := range step.Failures {
		w.Log.Warn("a source failed to find payouts, and another was used", "error", failure)
	}
	if step.Skipped {
		return w.skip(ctx, cursor, step.Next)
	}
	return w.record(ctx, chain, cursor, index, step)
}

// skip moves a cursor over blocks that no source will ever serve, so that newer payouts are found.
func (w *Watcher) skip(ctx context.Context, cursor db.Cursor, next uint32) (uint32, error) {
	if err := w.DB.SkipBlocks(ctx, cursor, next); err != nil {
		return cursor.Next, err
	}
	w.Log.Warn("no source has some blocks, so their payouts are not found; see cairn watch list",
		"from", cursor.Next, "to", next-1)
	return next, nil
}

// record stores a step. Its first and last block are marked as scanned, and each with a payout,
// so that a reorg undoes all that it must, and no payout below it.
func (w *Watcher) record(
	ctx context.Context, chain *headers.Chain, cursor db.Cursor, index *Index, step bitcoin.Step,
) (uint32, error) {
	found := map[uint32][]db.Record{cursor.Next: nil, step.Next - 1: nil}
	for _, p := range step.Payments {
		height, watch := p.Block.Height, index.watches[string(p.Script)]
		if height < watch.StartHeight {
			continue
		}
		// Scanning must not depend on the EVM, so a payout's first state rests on its confirmations alone.
		state := payout.Facts{Confirmations: chain.Confirmations(height)}.State()
		found[height] = append(found[height], db.Record{
			TxID: p.TxID.String(), Vout: p.Vout, Address: watch.Address, AmountSats: p.Value, State: string(state),
		})
	}
	for _, height := range slices.Sorted(maps.Keys(found)) {
		ref, _ := chain.Ref(height)
		if err := w.DB.RecordScan(ctx, cursor, ref, found[height]); err != nil {
			return cursor.Next, err
		}
		cursor.Next = height + 1
	}
	return cursor.Next, nil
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
