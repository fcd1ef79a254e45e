package demo

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"net/http"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/payout/api"
	"github.com/cairn-spv/cairn/internal/web"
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
		Payouts: w.Service(),
		Guard:   &web.Guard{},
		Demo:    &api.Demo{EVM: EVMPath, Examples: examples},
		Version: version,
		Log:     log,
	}
	mux := server.Handler()
	mux.Handle("POST "+EVMPath, server.Guard.Wrap(chain, func(*http.Request) bool { return false }))
	return mux, nil
}

// examples registers a borrower for each of some payouts of the demo's block.
func (w *World) examples(ctx context.Context) ([]api.Example, error) {
	reward, err := w.RegisterMiner(ctx)
	if err != nil {
		return nil, err
	}
	member, err := w.RegisterPoolMember(ctx)
	if err != nil {
		return nil, err
	}
	payee := prover.Request{Borrower: common.HexToAddress("0x2222222222222222222222222222222222222222"), Vout: 1}
	payment, err := w.transaction(ctx, paymentTx, &payee)
	if err != nil {
		return nil, err
	}
	paid, _ := payment.Output(payee.Vout)
	keyHash, _ := paid.PubkeyHash()
	_, err = w.Owner.Send(ctx, w.SetPubkeyHash(payee.Borrower, keyHash))
	if err != nil {
		return nil, err
	}
	coinbase, err := w.transaction(ctx, reward.TxID.String(), &reward)
	mined, _ := coinbase.Output(0)
	example := func(label string, r prover.Request, query string) api.Example {
		query = cmp.Or(query, fmt.Sprintf("%s:%d", r.TxID, r.Vout))
		return api.Example{Label: label, TxID: r.TxID.String(), Borrower: r.Borrower.Hex(), Query: query}
	}
	return []api.Example{
		example("A miner's reward", reward, ""),
		example("A payment", payee, ""),
		example("A large batch", member, ""),
		example("A miner's address", reward, mined.Address(headers.Mainnet.Params())),
	}, err
}
