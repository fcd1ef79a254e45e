package gas

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// Scene is a Bitcoin chain on which one borrower is paid.
type Scene struct {
	bitcoin *headers.Chain
	source  prover.Source
	// first is the height of the first checkpoint.
	first uint32
	// payouts rise by height. The first is only there so that the others are not the borrower's first.
	payouts []prover.Request
	// scripts are those that the payouts pay, and payer the one that they spend.
	scripts [][]byte
	payer   []byte
}

// measuredPayout returns the real chain around the measured payout, and that with its block.
func measuredPayout(ctx context.Context) (*headers.Chain, *prover.Block, prover.Inclusion, error) {
	blocks, chain, err := archive.Replay(ctx, headers.Mainnet, fixtures.Payouts())
	if err != nil {
		return nil, nil, prover.Inclusion{}, err
	}
	ref, _ := chain.Ref(payoutBlock)
	block, err := blocks.Block(ctx, ref)
	if err != nil {
		return nil, nil, prover.Inclusion{}, err
	}
	txid, err := input.Hash(payoutTx)
	paid, _ := block.Inclusion(txid)
	return chain, block, paid, err
}

func scriptOf(tx txparse.Tx, vout uint32) []byte {
	output, _ := tx.Output(vout)
	return output.Script
}

// Mainnet returns the real headers around the measured payout, numbered so that its block is at a height.
// They must all fall into one epoch. No payer can be shown.
func Mainnet(ctx context.Context, height uint32) (*Scene, error) {
	original, block, paid, err := measuredPayout(ctx)
	if err != nil {
		return nil, err
	}
	list := original.Range(original.Start().Height, original.Tip().Height)
	start := height - (payoutBlock - original.Start().Height)
	chain, err := headers.NewChain(headers.Mainnet, start, list[0], nil)
	if err == nil {
		chain, err = chain.Extend(list[1:], time.Now())
	}
	reward := block.Coinbase()
	return &Scene{
		bitcoin: chain,
		source:  branches{reward.Tx.ID(): reward, paid.Tx.ID(): paid},
		first:   checkpoint.DefaultSchedule().AtOrAbove(start),
		payouts: []prover.Request{
			{TxID: reward.Tx.ID(), Height: &height},
			{TxID: paid.Tx.ID(), Vout: payoutVout, Height: &height},
		},
		scripts: [][]byte{scriptOf(reward.Tx, 0), scriptOf(paid.Tx, payoutVout)},
	}, err
}

// Mined returns a regtest chain with a year of history, and then a payout in each of a number of blocks from an
// epoch's first on. Each is the measured one with another lock time, on its real branch. It spends from the original.
func Mined(ctx context.Context, count uint32) (*Scene, error) {
	const from = 26 * headers.EpochLength
	_, _, paid, err := measuredPayout(ctx)
	if err != nil {
		return nil, err
	}
	var variant wire.MsgTx
	if err := variant.Deserialize(bytes.NewReader(paid.Tx.Stripped())); err != nil {
		return nil, err
	}
	variant.TxIn[0].PreviousOutPoint = wire.OutPoint{Hash: paid.Tx.ID()}
	source := branches{paid.Tx.ID(): paid}
	s := &Scene{
		source: source,
		// A proof across a retarget needs the checkpoint that opened the epoch before.
		first:   from - headers.EpochLength,
		scripts: [][]byte{scriptOf(paid.Tx, payoutVout)},
		payer:   scriptOf(paid.Tx, 0),
	}

	last := from + count + checkpoint.DefaultInterval + checkpoint.DefaultDepth + checkpoint.Confirmations
	genesis := headers.Regtest.Genesis()
	list := genesis.Range(0, 0)
	for height := uint32(1); height <= last; height++ {
		root := chainhash.HashH(list[height-1][:])
		if height >= from-1 && height < from+count {
			variant.LockTime = height
			if paid.Tx, err = txparse.ParseTx(testkit.Bytes(&variant)); err != nil {
				return nil, err
			}
			source[paid.Tx.ID()], root = paid, testkit.RootOf(paid.Tx.ID(), paid.Index, paid.Branch)
			s.payouts = append(s.payouts, prover.Request{TxID: paid.Tx.ID(), Vout: payoutVout, Height: new(height)})
		}
		list = append(list, mine(list[height-1], root, time.Now().Add(-time.Duration(last-height)*10*time.Minute)))
	}
	s.bitcoin, err = genesis.Extend(list[1:], time.Now())
	return s, err
}

// mine returns a header with as few zero bytes as one of mainnet's, since those are cheaper as calldata.
func mine(parent headers.Header, root chainhash.Hash, at time.Time) headers.Header {
	header := testkit.MakeHeader(parent.Hash(), root, uint32(at.Unix()), parent.Bits())
	binary.LittleEndian.PutUint32(header[:], 0x2fffe000)
	target, _ := headers.TargetOf(parent.Bits())
	for nonce := uint32(0x11111111); ; nonce++ {
		binary.LittleEndian.PutUint32(header[76:], nonce)
		if hash := header.Hash(); target.MetBy(&hash) {
			return header
		}
	}
}

// branches is a source that has some transactions with their branches, and no block.
type branches map[chainhash.Hash]prover.Inclusion

func (branches) Block(context.Context, headers.Ref) (*prover.Block, error) {
	return nil, headers.ErrNotFound
}

func (branches) Locate(context.Context, chainhash.Hash) (headers.Ref, error) {
	return headers.Ref{}, headers.ErrNotFound
}

func (branches) Coinbase(context.Context, headers.Ref) (prover.Inclusion, error) {
	return prover.Inclusion{}, errors.ErrUnsupported
}

func (b branches) Inclusion(_ context.Context, _ headers.Ref, txid chainhash.Hash) (prover.Inclusion, error) {
	return b[txid], nil
}

func (b branches) Parent(_ context.Context, txid chainhash.Hash, _ headers.Ref) (txparse.Tx, error) {
	return b[txid].Tx, nil
}
