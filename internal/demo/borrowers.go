package demo

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/prover"
	"github.com/cairn-spv/cairn/txparse"
)

// The real payouts that the demo uses. All else in it is computed.
const (
	minedBlock = 574200
	// boundaryTx is the first P2WPKH payment under SegWit, in the first block of an epoch.
	boundaryTx    = "dfcec48bb8491856c353306ab5febeb7e99e4d783eedf3de98f3ee0812b92bad"
	boundaryBlock = 481824
	// batchTx pays 53 outputs in the mined block. Its first is P2SH.
	batchTx = "8c3f48c3c7ca2d9a96143a8ed44223ae2da6ea520d63ee52fafb81aeee70569c"
)

// Miner is the EVM address of the demo's borrower.
func Miner() common.Address { return common.HexToAddress("0x1111111111111111111111111111111111111111") }

// RegisterMiner binds the demo's borrower to the address that mined the
// demo's block, and returns the request for that payout.
func (w *World) RegisterMiner(ctx context.Context) (prover.Request, error) {
	ref, _ := w.Headers.Store.Chain().Ref(minedBlock)
	block, err := w.Headers.Blocks.Block(ctx, ref)
	if err != nil {
		return prover.Request{}, err
	}
	for txid, coinbase := range block.Txs() {
		reward, _ := coinbase.Output(0)
		keyHash, _ := reward.PubkeyHash()
		_, err = w.Owner.Send(ctx, w.SetPubkeyHash(Miner(), keyHash))
		return prover.Request{TxID: txid, Borrower: Miner()}, err
	}
	return prover.Request{}, errors.New("the block has no coinbase")
}

// RegisterPoolMember binds a borrower to the first output of a large batch in
// the demo's block, and returns the request for that payout.
func (w *World) RegisterPoolMember(ctx context.Context) (request prover.Request, _ error) {
	request.Borrower = common.HexToAddress("0x3333333333333333333333333333333333333333")
	tx, err := w.transaction(ctx, batchTx, &request)
	if err != nil {
		return request, err
	}
	paid, _ := tx.Output(0)
	_, err = w.Owner.Send(ctx, w.SetScript(request.Borrower, paid.Script))
	return request, err
}

// transaction finds a transaction in the demo's block, and sets the request's TxID to it.
func (w *World) transaction(ctx context.Context, txid string, request *prover.Request) (tx txparse.Tx, err error) {
	if request.TxID, err = input.Hash(txid); err == nil {
		p := prover.Prover{Source: w.Headers.Blocks}
		tx, _, err = p.Find(ctx, w.Headers.Store.Chain(), *request)
	}
	return tx, err
}
