package p2p

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/url"
	"slices"
	"sync/atomic"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/prover"
)

const (
	// prunedPeerKeeps is how many recent blocks a peer without full history serves (BIP159).
	prunedPeerKeeps = 288
	// Headers taken from whole blocks come in runs, until a batch has cost this many bytes.
	blockRun      = 25
	blockRunBytes = 8 << 20
)

// p2p is a Bitcoin node over the peer-to-peer protocol: one that the user
// named, or whichever the DNS seeds lead to.
type p2p struct {
	name      string
	network   *headers.Network
	address   string    // of the named peer
	seeds     *seedBook // nil for a named peer
	announced chan struct{}

	turn chan struct{} // held for a request
	conn atomic.Pointer[peerConn]
}

func newP2P(name string, network *headers.Network) *p2p {
	return &p2p{name: name, network: network, announced: make(chan struct{}, 1), turn: make(chan struct{}, 1)}
}

func Open(spec string, network *headers.Network) (source.Source, error) {
	u, err := url.Parse(spec)
	if err != nil || u.Hostname() == "" {
		return nil, errors.New("a peer is written p2p://HOST or p2p://HOST:PORT")
	}
	address := net.JoinHostPort(u.Hostname(), cmp.Or(u.Port(), network.Params().DefaultPort))
	p := newP2P("p2p://"+address, network)
	p.address = address
	return p, nil
}

func (p *p2p) String() string { return p.name }

func (p *p2p) Announced() <-chan struct{} { return p.announced }

func (p *p2p) announce() {
	select {
	case p.announced <- struct{}{}:
	default:
	}
}

func (p *p2p) Close() {
	if conn := p.conn.Load(); conn != nil {
		conn.Disconnect()
	}
}

// with runs a request, connecting first if need be.
func (p *p2p) with(ctx context.Context, request func(c *peerConn) error) (err error) {
	select {
	case p.turn <- struct{}{}:
		defer func() { <-p.turn }()
	case <-ctx.Done():
		return ctx.Err()
	}
	conn := p.conn.Load()
	if conn == nil || !conn.Connected() {
		if p.seeds != nil {
			conn, err = p.seeds.dial(ctx, p.network, p.announce)
		} else {
			conn, err = dialPeer(ctx, p.address, p.network, p.announce)
		}
		if err != nil {
			return err
		}
		p.conn.Store(conn)
	}
	return request(conn)
}

func hashesOf(locator []headers.Ref) []*chainhash.Hash {
	hashes := make([]*chainhash.Hash, len(locator))
	for i := range locator {
		hashes[i] = &locator[i].Hash
	}
	return hashes
}

// getHeaders reports whether the peer answered at all.
func (c *peerConn) getHeaders(ctx context.Context, locator []headers.Ref, stop chainhash.Hash) (list []headers.Header, answered bool, err error) {
	request := &wire.MsgGetHeaders{ProtocolVersion: wire.ProtocolVersion, BlockLocatorHashes: hashesOf(locator), HashStop: stop}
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
		_ = header.Serialize(&raw) // a Buffer takes every write
	}
	list, err = headers.Split(raw.Bytes())
	return list, true, err
}

// getBlocks calls got with each of the blocks that the peer sends. Witnesses
// are not asked for: no proof needs them.
func (c *peerConn) getBlocks(ctx context.Context, hashes []chainhash.Hash, got func(raw []byte)) error {
	request := wire.NewMsgGetData()
	for i := range hashes {
		request.InvList = append(request.InvList, wire.NewInvVect(wire.InvTypeBlock, &hashes[i]))
	}
	return c.exchange(ctx, request, func(msg wire.Message, raw []byte) bool {
		block, ok := msg.(*wire.MsgBlock)
		if ok = ok && len(hashes) > 0 && block.BlockHash() == hashes[0]; ok {
			hashes = hashes[1:]
			got(raw)
		}
		return ok
	})
}

// headersFromBlocks serves a btcd that is not synced itself. It ignores
// getheaders, but still lists and sends its blocks.
func (c *peerConn) headersFromBlocks(ctx context.Context, locator []headers.Ref) (batch headers.Batch, _ error) {
	var listed []chainhash.Hash
	err := c.exchange(ctx, &wire.MsgGetBlocks{ProtocolVersion: wire.ProtocolVersion, BlockLocatorHashes: hashesOf(locator)}, func(msg wire.Message, _ []byte) bool {
		inv, ok := msg.(*wire.MsgInv)
		if ok = ok && len(inv.InvList) > len(listed) && len(inv.InvList) <= wire.MaxBlocksPerMsg && isBlock(inv.InvList[0]); ok {
			listed = nil
			for _, item := range inv.InvList {
				listed = append(listed, item.Hash)
			}
		}
		return ok
	})
	spent := 0
	for run := range slices.Chunk(listed, blockRun) {
		if err != nil || spent > blockRunBytes {
			break
		}
		want := len(batch.Headers) + len(run)
		err = c.getBlocks(ctx, run, func(raw []byte) { batch.Headers, spent = append(batch.Headers, headers.Header(raw)), spent+len(raw) })
		if err == nil && len(batch.Headers) < want {
			err = errors.New("it sends neither headers nor the blocks that it lists")
		}
	}
	batch.More = len(listed) == wire.MaxBlocksPerMsg || len(batch.Headers) < len(listed)
	return batch, err
}

func (p *p2p) Headers(ctx context.Context, locator []headers.Ref) (batch headers.Batch, _ error) {
	err := p.with(ctx, func(c *peerConn) error {
		list, answered, err := c.getHeaders(ctx, locator, chainhash.Hash{})
		batch = headers.Batch{Headers: list, More: len(list) == wire.MaxBlockHeadersPerMsg}
		switch {
		case err != nil:
		case !answered && p.seeds != nil:
			c.Disconnect()
			err = errors.New("the peer is not synced itself")
		case !answered:
			batch, err = c.headersFromBlocks(ctx, locator)
		}
		batch.Height = uint32(max(c.StartingHeight(), 0))
		return err
	})
	return batch, err
}

func (p *p2p) Header(ctx context.Context, ref headers.Ref) (headers.Header, error) {
	var list []headers.Header
	err := p.with(ctx, func(c *peerConn) (err error) {
		list, _, err = c.getHeaders(ctx, nil, ref.Hash) // with no locator, a peer sends the stop block's header
		return err
	})
	if err != nil {
		return headers.Header{}, err
	}
	// Only the block's coinbase can tell whether the height is right.
	block, err := p.Block(ctx, ref)
	if errors.Is(err, headers.ErrNotFound) && len(list) > 0 {
		return source.CheckedHeader(list[0][:], ref.Hash)
	} else if err != nil {
		return headers.Header{}, err
	}
	if parsed, err := btcutil.NewBlockFromBytes(block.Raw()); err == nil && int64(ref.Height) >= int64(p.network.Params().BIP0034Height) {
		if blockchain.CheckSerializedHeight(parsed.Transactions()[0], int32(ref.Height)) != nil {
			return headers.Header{}, fmt.Errorf("block %s is %w: its coinbase gives another height", ref, headers.ErrNotFound)
		}
	}
	return headers.Header(block.Raw()), nil
}

func (p *p2p) Block(ctx context.Context, ref headers.Ref) (*prover.Block, error) {
	var raw []byte
	err := p.with(ctx, func(c *peerConn) error {
		if c.Services()&wire.SFNodeNetwork == 0 && int64(ref.Height)+prunedPeerKeeps < int64(c.StartingHeight()) {
			return fmt.Errorf("block %d is %w, because the peer has pruned it: add a source that keeps old blocks", ref.Height, headers.ErrNotFound)
		}
		return c.getBlocks(ctx, []chainhash.Hash{ref.Hash}, func(got []byte) { raw = got })
	})
	if err != nil {
		return nil, err
	} else if raw == nil {
		return nil, fmt.Errorf("block %s is %w: the peer does not have it", ref, headers.ErrNotFound)
	}
	return source.CheckedBlock(raw, ref)
}

func (*p2p) Locate(_ context.Context, txid chainhash.Hash) (headers.Ref, error) {
	return headers.Ref{}, fmt.Errorf("transaction %s is %w, because peers cannot look a txid up: %s", txid, headers.ErrNotFound, source.NameTheBlock)
}
