package bitcoin

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
)

// maxSampled is how many of the latest blocks are searched for a transaction whose parent can be asked for.
const maxSampled = 6

// ability is something that a proof needs of at least one source.
type ability struct {
	subject string
	// try puts a source to the test. It describes what the source can do, or returns why it cannot.
	try func(ctx context.Context, s source.Source, tip headers.Ref) (string, error)
	// lacking reports that no source can.
	lacking func(subject, format string, args ...any)
	advice  string
}

// checkAbilities tries each ability on each source that has been read to its tip.
func (d *examination) checkAbilities(ctx context.Context) {
	for _, a := range []ability{
		{"Bitcoin blocks", d.tryBlocks, d.Fail, "no source serves blocks, so nothing can be proved"},
		{"Bitcoin txid lookup", d.tryTxIndex, d.Warn,
			"no source can find a txid, so a proof needs its block's height: turn txindex on, or add an explorer"},
		{"Bitcoin parent transactions", d.tryParents, d.Warn,
			"no source gives parents, which a lender that asks who paid needs: add Core 23 or later, or an explorer"},
	} {
		var said []string
		able := false
		for i, known := range d.sources {
			if !isUp(known) || known.State == headers.SourceWaiting {
				continue
			}
			tip, _ := d.chain.Ref(known.Shared)
			tryCtx, cancel := context.WithTimeout(ctx, 2*blockTimeoutFactor*d.opts.Timeout)
			can, err := a.try(tryCtx, d.opts.Sources[i], tip)
			cancel()
			if err != nil {
				can = err.Error()
			}
			able = able || err == nil
			said = append(said, known.Name+": "+can)
		}
		if able {
			d.OK(a.subject, "%s", strings.Join(said, "; "))
		} else if len(said) > 0 {
			a.lacking(a.subject, "%s (%s)", a.advice, strings.Join(said, "; "))
		}
	}
	d.checkOldBlocks(ctx)
}

// firstBlock returns the lowest block that a proof could be about.
func (d *examination) firstBlock() headers.Ref {
	if ref, ok := d.chain.Ref(d.chain.Start().Height + 1); ok {
		return ref
	}
	return d.chain.Start()
}

func (d *examination) tryBlocks(ctx context.Context, s source.Source, tip headers.Ref) (string, error) {
	if files, ok := s.(archive.Archive); ok {
		if len(files.BlockHeights()) == 0 {
			return "", errors.New("headers only")
		}
		return fmt.Sprintf("%d block files", len(files.BlockHeights())), nil
	}
	if _, err := s.Block(ctx, tip); errors.Is(err, source.ErrNoBlocks) {
		_, err = s.(source.Index).Coinbase(ctx, tip)
		return "transactions with their branches", err
	} else if err != nil {
		return "", err
	}
	first, err := firstKept(d.firstBlock())(ctx, s)
	if first > d.firstBlock().Height {
		return fmt.Sprintf("pruned below %d", first), err
	}
	return "all blocks", err
}

// checkOldBlocks warns if the live sources have all pruned the chain's first blocks.
func (d *examination) checkOldBlocks(ctx context.Context) {
	if d.opts.Replay || d.Syncer.Synced() != nil {
		return
	}
	if first, err := d.Blocks.FirstKept(ctx, d.firstBlock()); err == nil && first > d.firstBlock().Height {
		d.Warn("Bitcoin old blocks", "no source keeps blocks %d to %d, so their payouts are neither found nor proved: "+
			"add one that does, such as --bitcoin p2p", d.firstBlock().Height, first-1)
	}
}

// tryTxIndex asks for a transaction that cannot exist. Only a source with an index can say that it does not.
func (*examination) tryTxIndex(ctx context.Context, s source.Source, _ headers.Ref) (string, error) {
	if !isLive(s) {
		return "among its blocks", nil
	}
	switch _, err := s.Locate(ctx, chainhash.Hash{1}); {
	case errors.As(err, new(source.UnknownTx)):
		return "any txid", nil
	case errors.Is(err, headers.ErrNotFound):
		return "", errors.New("no index")
	case err == nil:
		return "", errors.New("it finds a transaction that does not exist")
	default:
		return "", err
	}
}

func (d *examination) tryParents(ctx context.Context, s source.Source, tip headers.Ref) (string, error) {
	if !isLive(s) {
		return "among its blocks", nil
	}
	txid, spentIn, found := d.sampleParent(ctx, tip)
	if !found {
		return fmt.Sprintf("not tried, as the last %d blocks gave no payment to try", maxSampled), nil
	}
	_, err := s.Parent(ctx, txid, spentIn)
	if errors.As(err, new(source.ParentElsewhere)) {
		return "yes, unless it has pruned their blocks", nil
	}
	return "yes", err
}

// sampleParent returns a transaction that one in a recent block spends from, and that block.
func (d *examination) sampleParent(ctx context.Context, tip headers.Ref) (chainhash.Hash, headers.Ref, bool) {
	for back := range min(maxSampled, tip.Height-d.chain.Start().Height) {
		ref, _ := d.chain.Ref(tip.Height - back)
		block, err := d.Blocks.Block(ctx, ref)
		if err != nil {
			break
		}
		for _, tx := range block.Txs() {
			for _, spent := range tx.Inputs() {
				// The first input that is no coinbase's cannot spend from its own block.
				if spent.TxID != (chainhash.Hash{}) {
					return spent.TxID, ref, true
				}
			}
		}
	}
	return chainhash.Hash{}, headers.Ref{}, false
}
