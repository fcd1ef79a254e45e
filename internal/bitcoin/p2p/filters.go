package p2p

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/headers"
)

// Filters implements [source.Filterer], by BIP-157.
func (n *node) Filters(ctx context.Context, blocks []headers.Ref) (filters [][]byte, _ error) {
	err := n.withConn(ctx, func(c *peerConn) error {
		// A peer without the service hangs up on whoever asks.
		if c.Services()&wire.SFNodeCF == 0 {
			return errors.ErrUnsupported
		}
		request := wire.NewMsgGetCFilters(wire.GCSFilterRegular, blocks[0].Height, &blocks[len(blocks)-1].Hash)
		return c.exchange(ctx, request, func(msg wire.Message, _ []byte) bool {
			filter, ok := msg.(*wire.MsgCFilter)
			if ok = ok && len(filters) < len(blocks) && filter.BlockHash == blocks[len(filters)].Hash; ok {
				filters = append(filters, filter.Data)
			}
			return ok
		})
	})
	if err == nil && len(filters) < len(blocks) {
		err = fmt.Errorf("it sent no filter for block %d: it may still be building them", blocks[len(filters)].Height)
	}
	return filters, err
}
