package p2p

import (
	"bytes"
	"context"
	"errors"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/headers"
)

// When headers are taken from whole blocks, the blocks are asked for
// blocksPerRequest at a time, until a batch has cost more than maxBatchBytes.
const (
	blocksPerRequest = 25
	maxBatchBytes    = 8 << 20
)

func hashesOf(locator []headers.Ref) []*chainhash.Hash {
	hashes := make([]*chainhash.Hash, len(locator))
	for i := range locator {
		hashes[i] = &locator[i].Hash
	}
	return hashes
}

// getHeaders asks for the headers after a locator, up to the block stop.
// answered tells a peer that has none to send from one that ignores the request.
func (c *peerConn) getHeaders(
	ctx context.Context, locator []headers.Ref, stop chainhash.Hash,
) (list []headers.Header, answered bool, err error) {
	request := &wire.MsgGetHeaders{
		ProtocolVersion:    wire.ProtocolVersion,
		BlockLocatorHashes: hashesOf(locator),
		HashStop:           stop,
	}
	var reply *wire.MsgHeaders
	err = c.exchange(ctx, request, func(msg wire.Message, _ []byte) bool {
		got, ok := msg.(*wire.MsgHeaders)
		if ok {
			reply = got
		}
		return ok
	})
	if err != nil || reply == nil {
		return nil, false, err
	}
	var raw bytes.Buffer
	for _, header := range reply.Headers {
		_ = header.Serialize(&raw) // writing to a Buffer cannot fail
	}
	list, err = headers.Split(raw.Bytes())
	return list, true, err
}

// getBlocks asks for blocks, and calls onBlock with each that arrives in the
// order asked for. It asks for no witnesses, because no proof needs them.
func (c *peerConn) getBlocks(ctx context.Context, hashes []chainhash.Hash, onBlock func(raw []byte)) error {
	request := wire.NewMsgGetData()
	for i := range hashes {
		request.InvList = append(request.InvList, wire.NewInvVect(wire.InvTypeBlock, &hashes[i]))
	}
	pending := hashes
	return c.exchange(ctx, request, func(msg wire.Message, raw []byte) bool {
		block, ok := msg.(*wire.MsgBlock)
		if !ok || len(pending) == 0 || block.BlockHash() != pending[0] {
			return false
		}
		pending = pending[1:]
		onBlock(raw)
		return true
	})
}

// listBlocks asks for the hashes of the blocks after a locator.
func (c *peerConn) listBlocks(ctx context.Context, locator []headers.Ref) ([]chainhash.Hash, error) {
	request := &wire.MsgGetBlocks{ProtocolVersion: wire.ProtocolVersion, BlockLocatorHashes: hashesOf(locator)}
	var hashes []chainhash.Hash
	err := c.exchange(ctx, request, func(msg wire.Message, _ []byte) bool {
		inv, ok := msg.(*wire.MsgInv)
		if !ok {
			return false
		}
		// The answer is an inv message, and so is an announcement that happens
		// to arrive meanwhile. The longest list of blocks is taken as the answer.
		count := len(inv.InvList)
		if count <= len(hashes) || count > wire.MaxBlocksPerMsg || !isBlock(inv.InvList[0]) {
			return false
		}
		hashes = make([]chainhash.Hash, count)
		for i, item := range inv.InvList {
			hashes[i] = item.Hash
		}
		return true
	})
	return hashes, err
}

// headersFromBlocks gets headers from a btcd that is not synced itself. Such a
// node ignores getheaders, but still lists and sends its blocks.
func (c *peerConn) headersFromBlocks(ctx context.Context, locator []headers.Ref) (headers.Batch, error) {
	listed, err := c.listBlocks(ctx, locator)
	if err != nil {
		return headers.Batch{}, err
	}
	var (
		list       []headers.Header
		downloaded int
	)
	keepHeader := func(block []byte) {
		list = append(list, headers.Header(block))
		downloaded += len(block)
	}
	for hashes := range slices.Chunk(listed, blocksPerRequest) {
		if downloaded > maxBatchBytes {
			break
		}
		want := len(list) + len(hashes)
		if err := c.getBlocks(ctx, hashes, keepHeader); err != nil {
			return headers.Batch{}, err
		}
		if len(list) < want {
			return headers.Batch{}, errors.New("it sends neither headers nor the blocks that it lists")
		}
	}
	more := len(listed) == wire.MaxBlocksPerMsg || len(list) < len(listed)
	return headers.Batch{Headers: list, More: more}, nil
}
