package demo

import (
	"context"
	"log/slog"
	"net/http"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/internal/api"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/payouts"
	"github.com/cairn-spv/cairn/internal/webserver"
	"github.com/cairn-spv/cairn/prover"
)

// EVMPath is where the demo serves its chain's JSON-RPC.
const EVMPath = "/evm"

// paymentTx is an ordinary payment in the demo's block. Its second output is P2WPKH.
const paymentTx = "0786af85619c0db9131bb95db52b605e133fe961f2c62c72e2568f40690bbdb7"

// Handler serves the borrowers' API and page on the world, and its chain at [EVMPath].
func (w *World) Handler(ctx context.Context, version string, log *slog.Logger) (http.Handler, error) {
	examples, err := w.examples(ctx)
	if err != nil {
		return nil, err
	}
	chain, err := w.EVM.RPC(w.Owner)
	if err != nil {
		return nil, err
	}
	server := &api.Server{
		Payouts: payouts.New(w.Headers, w.Contracts, w.Schedule), Guard: &webserver.Guard{}, Head: w.EVM.Head,
		Demo: &api.Demo{EVM: EVMPath, Examples: examples}, Version: version, Log: log,
	}
	mux := server.Handler()
	mux.Handle("POST "+EVMPath, chain)
	return mux, nil
}

// examples registers a borrower for each of some payouts of the demo's block.
func (w *World) examples(ctx context.Context) ([]api.Example, error) {
	reward, err := w.RegisterMiner(ctx)
	if err != nil {
		return nil, err
	}
	examples := []api.Example{{Label: "A miner's reward", TxID: reward.TxID.String(), Borrower: Miner().Hex()}}
	ref, _ := w.Headers.Store.Chain().Ref(minedBlock)
	block, err := w.Headers.Blocks.Block(ctx, ref)
	if err != nil {
		return nil, err
	}
	txid, err := input.Hash(paymentTx)
	if err != nil {
		return nil, err
	}
	payment, _ := block.Tx(txid)
	paid, _ := payment.Output(1)
	keyHash, _ := paid.PubkeyHash()
	payee := common.HexToAddress("0x2222222222222222222222222222222222222222")
	if _, err := w.Owner.Send(ctx, w.SetPubkeyHash(payee, keyHash)); err != nil {
		return nil, err
	}
	examples = append(examples, api.Example{Label: "A payment", TxID: paymentTx, Borrower: payee.Hex()})
	for txid, tx := range block.Txs() {
		if tx.StrippedSize() > prover.MaxTxSize && tx.NumOutputs() > 50 {
			return append(examples, api.Example{Label: "A large batch", TxID: txid.String(), Borrower: payee.Hex()}), nil
		}
	}
	return examples, nil
}
