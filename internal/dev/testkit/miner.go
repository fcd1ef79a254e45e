package testkit

import (
	"bytes"
	"context"
	"encoding/binary"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// Miner builds a regtest chain that a real node accepts, and serves it as a
// source of headers and blocks. It is safe for concurrent use.
type Miner struct {
	mu     sync.Mutex
	blocks []*wire.MsgBlock
	hashes []chainhash.Hash
	// tag goes in each coinbase, so that the blocks of two forks differ.
	tag int64
	// forks counts the calls of Fork, each of which needs a new tag.
	forks int64
	// spent counts the coinbases that Pay has used.
	spent int
	// began is the time of block 1, and each later block is dated one interval after its parent.
	began    time.Time
	interval time.Duration
}

// NewMiner returns a miner at genesis. Its blocks are a second apart and recent, so that the chain counts as synced.
func NewMiner() *Miner { return NewMinerEvery(time.Second, 12*60*60) }

// NewMinerEvery returns a miner whose blocks are an interval apart, so that the one at a height is dated now.
func NewMinerEvery(interval time.Duration, height int) *Miner {
	params := headers.Regtest.Params()
	return &Miner{
		blocks:   []*wire.MsgBlock{params.GenesisBlock},
		hashes:   []chainhash.Hash{*params.GenesisHash},
		began:    time.Now().Add(-time.Duration(height-1) * interval),
		interval: interval,
	}
}

// Fork returns a second miner whose chain ends at height.
func (m *Miner) Fork(height uint32) *Miner {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.forks++
	return &Miner{
		blocks:   slices.Clone(m.blocks[:height+1]),
		hashes:   slices.Clone(m.hashes[:height+1]),
		tag:      m.tag*1000 + m.forks,
		spent:    m.spent,
		began:    m.began,
		interval: m.interval,
	}
}

// Adopt makes another miner's chain this one's, as a reorg does.
func (m *Miner) Adopt(other *Miner) {
	copied := other.Fork(other.Tip().Height)
	m.mu.Lock()
	defer m.mu.Unlock()
	m.blocks = copied.blocks
	m.hashes = copied.hashes
	m.tag = copied.tag
	m.spent = max(m.spent, copied.spent)
}

// Grow mines n empty blocks.
func (m *Miner) Grow(n int) *Miner {
	for range n {
		m.Mine()
	}
	return m
}

// Mine adds a block with the given transactions.
func (m *Miner) Mine(txs ...*wire.MsgTx) headers.Ref { return m.mine(nil, txs) }

// Reward adds a block whose coinbase pays an output, and returns that coinbase's txid. [Miner.Pay] cannot spend it.
func (m *Miner) Reward(output *wire.TxOut) chainhash.Hash {
	return m.At(m.mine(output, nil).Height).Transactions[0].TxHash()
}

func (m *Miner) mine(reward *wire.TxOut, txs []*wire.MsgTx) headers.Ref {
	m.mu.Lock()
	defer m.mu.Unlock()
	height := int32(len(m.blocks))
	parent := m.blocks[height-1].Header
	coinbase := m.coinbase(height)
	if reward != nil {
		coinbase.TxOut = []*wire.TxOut{reward}
	}
	block := &wire.MsgBlock{Transactions: append([]*wire.MsgTx{coinbase}, txs...)}

	stamp := parent.Timestamp.Add(m.interval)
	if height == 1 {
		stamp = m.began
	}
	root := blockchain.CalcMerkleRoot(btcutil.NewBlock(block).Transactions(), false)
	header := Solve(MakeHeader(m.hashes[height-1], root, uint32(stamp.Unix()), parent.Bits))
	_ = block.Header.Deserialize(bytes.NewReader(header[:])) // any 80 bytes are a header
	m.blocks = append(m.blocks, block)
	m.hashes = append(m.hashes, header.Hash())
	return headers.Ref{Height: uint32(height), Hash: header.Hash()}
}

func (m *Miner) coinbase(height int32) *wire.MsgTx {
	// BIP 34 puts the height first. Three short items cannot overflow a script.
	script, _ := txscript.NewScriptBuilder().AddInt64(int64(height)).AddInt64(m.tag).AddOp(txscript.OP_NOP).Script()
	subsidy := blockchain.CalcBlockSubsidy(height, headers.Regtest.Params())
	tx := wire.NewMsgTx(1)
	tx.AddTxIn(wire.NewTxIn(&wire.OutPoint{Index: wire.MaxPrevOutIndex}, script, nil))
	tx.AddTxOut(wire.NewTxOut(subsidy, anyoneSpends()))
	return tx
}

// anyoneSpends returns a script that needs no key. Its padding keeps a coinbase
// longer than 64 bytes, the size at which it could pass for a node of the Merkle tree.
func anyoneSpends() []byte {
	return append(bytes.Repeat([]byte{txscript.OP_NOP}, 7), txscript.OP_TRUE)
}

// Pay returns a transaction with the given outputs. It spends the next unused
// coinbase, so a real node takes it from 100 blocks after that one.
func (m *Miner) Pay(outputs ...*wire.TxOut) *wire.MsgTx {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.spent++
	// A chain too short to have that coinbase gets an invented input, which only a real node would refuse.
	from := wire.OutPoint{Hash: chainhash.Hash{1}, Index: uint32(m.spent)}
	if m.spent < len(m.blocks) {
		from = wire.OutPoint{Hash: m.blocks[m.spent].Transactions[0].TxHash()}
	}
	return &wire.MsgTx{Version: 2, TxIn: []*wire.TxIn{wire.NewTxIn(&from, nil, nil)}, TxOut: outputs}
}

// KeyHash returns the nth of a series of key hashes.
func KeyHash(n int) [20]byte { return [20]byte{0xaa, byte(n >> 16), byte(n >> 8), byte(n)} }

// P2WPKH returns an output that pays a key hash.
func P2WPKH(keyHash [20]byte, sats int64) *wire.TxOut {
	return wire.NewTxOut(sats, append([]byte{txscript.OP_0, txscript.OP_DATA_20}, keyHash[:]...))
}

// MakeHeader returns a header whose work is not done yet.
func MakeHeader(parent, root chainhash.Hash, stamp, bits uint32) (h headers.Header) {
	binary.LittleEndian.PutUint32(h[0:], 0x20000000)
	copy(h[4:], parent[:])
	copy(h[36:], root[:])
	binary.LittleEndian.PutUint32(h[68:], stamp)
	binary.LittleEndian.PutUint32(h[72:], bits)
	return h
}

// Solve finds a nonce that meets the header's bits, which must be easy.
func Solve(h headers.Header) headers.Header {
	target, ok := headers.TargetOf(h.Bits())
	for nonce := uint32(0); ok; nonce++ {
		binary.LittleEndian.PutUint32(h[76:], nonce)
		if hash := h.Hash(); target.MetBy(&hash) {
			break
		}
	}
	return h
}

// Bytes serializes a block, header or transaction.
func Bytes(message interface{ Serialize(w io.Writer) error }) []byte {
	var out bytes.Buffer
	_ = message.Serialize(&out) // a Buffer takes every write
	return out.Bytes()
}

// Tip returns the last block.
func (m *Miner) Tip() headers.Ref {
	m.mu.Lock()
	defer m.mu.Unlock()
	return headers.Ref{Height: uint32(len(m.hashes) - 1), Hash: m.hashes[len(m.hashes)-1]}
}

// At returns the block at a height, or nil.
func (m *Miner) At(height uint32) *wire.MsgBlock {
	m.mu.Lock()
	defer m.mu.Unlock()
	if int(height) >= len(m.blocks) {
		return nil
	}
	return m.blocks[height]
}

// HeightOf returns the height of the block with a hash, or -1.
func (m *Miner) HeightOf(hash chainhash.Hash) int {
	m.mu.Lock()
	defer m.mu.Unlock()
	return slices.Index(m.hashes, hash)
}

// Range returns the headers from first to last, as far as they exist.
func (m *Miner) Range(first, last uint32) (list []headers.Header) {
	m.mu.Lock()
	defer m.mu.Unlock()
	for height := int(first); height <= int(last) && height < len(m.blocks); height++ {
		list = append(list, headers.Header(Bytes(&m.blocks[height].Header)))
	}
	return list
}

// Chain validates the miner's headers.
func (m *Miner) Chain(t testing.TB) *headers.Chain {
	t.Helper()
	chain, err := headers.Regtest.Genesis().Extend(m.Range(1, headers.MaxHeight), time.Now())
	require.NoError(t, err)
	return chain
}

func (m *Miner) block(ref headers.Ref) (*wire.MsgBlock, error) {
	if block := m.At(ref.Height); block != nil && block.BlockHash() == ref.Hash {
		return block, nil
	}
	return nil, fmt.Errorf("block %s is %w", ref, headers.ErrNotFound)
}

// Header implements [headers.Source].
func (m *Miner) Header(_ context.Context, ref headers.Ref) (headers.Header, error) {
	block, err := m.block(ref)
	if err != nil {
		return headers.Header{}, err
	}
	return headers.Header(Bytes(&block.Header)), nil
}

// Headers implements [headers.Source].
func (m *Miner) Headers(_ context.Context, locator []headers.Ref) (headers.Batch, error) {
	var after uint32
	for _, ref := range locator {
		if _, err := m.block(ref); err == nil {
			after = ref.Height
			break
		}
	}
	list := m.Range(after+1, after+wire.MaxBlockHeadersPerMsg)
	full := len(list) == wire.MaxBlockHeadersPerMsg
	return headers.Batch{Headers: list, More: full, Height: m.Tip().Height}, nil
}

// Block implements [prover.Source].
func (m *Miner) Block(_ context.Context, ref headers.Ref) (*prover.Block, error) {
	block, err := m.block(ref)
	if err != nil {
		return nil, err
	}
	return prover.NewBlock(Bytes(block))
}

// Find returns a mined transaction and its block, or nil.
func (m *Miner) Find(txid chainhash.Hash) (*wire.MsgTx, headers.Ref) {
	m.mu.Lock()
	defer m.mu.Unlock()
	for height, block := range m.blocks {
		for _, tx := range block.Transactions {
			if tx.TxHash() == txid {
				return tx, headers.Ref{Height: uint32(height), Hash: m.hashes[height]}
			}
		}
	}
	return nil, headers.Ref{}
}

// Locate implements [prover.Source].
func (m *Miner) Locate(_ context.Context, txid chainhash.Hash) (headers.Ref, error) {
	tx, ref := m.Find(txid)
	if tx == nil {
		return ref, fmt.Errorf("transaction %s is %w", txid, headers.ErrNotFound)
	}
	return ref, nil
}

// Parent implements [prover.ParentSource].
func (m *Miner) Parent(_ context.Context, txid chainhash.Hash, _ headers.Ref) (txparse.Tx, error) {
	tx, _ := m.Find(txid)
	if tx == nil {
		return txparse.Tx{}, fmt.Errorf("parent transaction %s is %w", txid, headers.ErrNotFound)
	}
	return txparse.ParseTx(Bytes(tx))
}

// WriteArchive writes the miner's headers, and its blocks that hold payments, to a new folder.
func (m *Miner) WriteArchive(t testing.TB) string {
	t.Helper()
	dir, tip := t.TempDir(), m.Tip().Height
	var data []byte
	for height := range tip + 1 {
		block := m.At(height)
		data = append(data, Bytes(&block.Header)...)
		rewards := height > 0 && !bytes.Equal(block.Transactions[0].TxOut[0].PkScript, anyoneSpends())
		if rewards || len(block.Transactions) > 1 {
			require.NoError(t, os.WriteFile(filepath.Join(dir, fmt.Sprintf("%d.blk", height)), Bytes(block), 0o600))
		}
	}
	require.NoError(t, os.WriteFile(filepath.Join(dir, fmt.Sprintf("0-%d.headers", tip)), data, 0o600))
	return dir
}
