package p2p

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcutil/v2"

	"github.com/cairn-spv/cairn/headers"
)

// Peers name blocks by hash alone, and a header does not hold its height. So a wrong
// height for the trusted start would shift every other, and only a coinbase can show it.

// afterBIP34Version is a version of blocks that came after BIP34 on every network.
const afterBIP34Version = 3

// HasChecked implements [source.HeightChecker].
func (n *node) HasChecked(start headers.Ref) bool {
	checked := n.checkedStart.Load()
	return start.Height == 0 || checked != nil && *checked == start
}

// checkStart checks the height of a locator's last block, the trusted start, by the
// peer's tip, which even a pruned peer has. list holds the headers up to that tip.
func (n *node) checkStart(ctx context.Context, c *peerConn, locator []headers.Ref, list []headers.Header) error {
	if len(list) == 0 || n.HasChecked(locator[len(locator)-1]) {
		return nil
	}
	i := slices.IndexFunc(locator, func(ref headers.Ref) bool { return ref.Hash == list[0].Parent() })
	if i < 0 {
		return nil
	}
	start, last := locator[len(locator)-1], &list[len(list)-1]
	tip := headers.Ref{Height: locator[i].Height + uint32(len(list)), Hash: last.Hash()}
	if !n.statesHeight(last, tip.Height) {
		return nil
	}
	block, err := c.getBlock(ctx, tip)
	if errors.Is(err, headers.ErrNotFound) {
		return nil
	} else if err != nil {
		return err
	}
	if height, stated := n.statedHeight(block.Raw(), tip.Height); stated && height != tip.Height {
		return fmt.Errorf("by a later coinbase, the trusted block %s is at height %d, not %d: correct --from",
			start.Hash, int64(start.Height)+int64(height)-int64(tip.Height), start.Height)
	} else if stated {
		n.checkedStart.Store(&start)
	}
	return nil
}

// statesHeight reports whether the coinbase of a block, which is thought to be at a height, must hold its true one.
func (n *node) statesHeight(header *headers.Header, height uint32) bool {
	return int64(height) >= int64(n.network.Params().BIP0034Height) || header.Version() >= afterBIP34Version
}

// statedHeight returns the height in a block's coinbase, if it has one.
func (n *node) statedHeight(raw []byte, thought uint32) (height uint32, stated bool) {
	parsed, err := btcutil.NewBlockFromBytes(raw)
	if err != nil || !n.statesHeight((*headers.Header)(raw), thought) {
		return 0, false
	}
	coinbase := parsed.Transactions()[0]
	if len(coinbase.MsgTx().TxIn) == 0 {
		return 0, false
	}
	serialized, err := blockchain.ExtractCoinbaseHeight(coinbase)
	return uint32(serialized), err == nil
}
