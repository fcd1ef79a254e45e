package api_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/payout"
)

func TestAPayoutThroughEveryState(t *testing.T) {
	t.Parallel()
	s := newService(t)
	tx := s.Miner.Pay(testkit.P2WPKH(testkit.KeyHash(2), 1), ours(700), wire.NewTxOut(5, []byte{0x51}))
	txid := tx.TxHash().String()
	state := "GET /v1/payouts/" + txid
	request := object{"txid": txid, "borrower": testkit.Borrower()}
	s.want(404, object{"code": "TxNotFound", "waitingHelps": false}, state+"/1", nil)
	s.Node.Set(func() { s.Node.Mempool = tx.TxHash() })
	s.want(200, object{"state": "unconfirmed"}, state+"/1", nil)
	s.Node.Set(func() { s.Node.Mempool = chainhash.Hash{} })

	s.Miner.Mine(tx)
	s.Grow(t, 1)
	s.want(200, object{"state": "confirming", "confirmations": 2, "amountSats": 700}, state+"/1", nil)
	s.prove(request, 409, object{"code": "InsufficientConfirmations", "waitingHelps": true, "waitUntilHeight": 205})
	require.Equal(t, "1860", s.send("POST /v1/proofs", request).Header().Get("Retry-After"))
	s.Grow(t, 4)
	s.want(200, object{"state": "awaiting_checkpoint"}, state+"/1", nil)
	s.want(200, object{"state": "unprovable"}, state+"/2?profile=standard", nil)
	s.want(404, object{"code": "InvalidTxOutput"}, state+"/3", nil)

	s.Anchor(t, 77) // off the schedule, as another owner may choose
	s.want(200, object{"state": "provable", "checkpointHeight": 77, "headerCount": 128}, state+"/1", nil)
	s.want(200, object{"state": "provable", "profile": "full"}, state+"/2", nil)
	othersOutput := object{"txid": txid, "vout": 0, "borrower": testkit.Borrower()}
	s.prove(othersOutput, 422, object{"code": "PubkeyHashMismatch"})
	stranger := object{"txid": txid, "borrower": common.Address{1}}
	s.prove(stranger, 422, object{"code": "BorrowerNotRegistered"})
	s.prove(request, 200, object{"checkpointHeight": 77})
	s.Anchor(t, 199)
	fields := object{"vout": 1, "amountSats": 700, "checkpointHeight": 199, "anchorPublished": true}
	proof := s.prove(request, 200, fields)
	require.Equal(t, proof, s.prove(request, 200, nil))
	require.Contains(t, s.send("GET /metrics", nil).Body.String(), `cairn_proof_requests_total{outcome="cached"} 1`)
	s.want(200, object{"valid": true, "anchorChecked": true}, "POST /v1/verify", proof)
	proof["amountSats"] = 701
	s.want(422, object{"code": "MalformedProof"}, "POST /v1/verify", proof)

	require.InEpsilon(t, uint64(s.transact(7, proof).GasUsed), proof["gasEstimate"], 0.05)
	s.prove(request, 422, object{"code": "PayoutAlreadyProcessed"})
	s.want(200, object{"state": "credited"}, state+"/1", nil)
}

func TestFurtherOutputsCostNoFurtherReadsOfTheCheckpoints(t *testing.T) {
	t.Parallel()
	s := newService(t)
	s.Anchor(t, 168)
	const outputs = 30
	txid := s.Pay(t, slices.Repeat([]*wire.TxOut{ours(700)}, outputs)...)
	s.Grow(t, 5)
	proxy := fakes.NewEVMProxy(t, s.URL, fakes.Quirks{})
	client, err := rpc.Dial(t.Context(), proxy.URL)
	require.NoError(t, err)
	t.Cleanup(client.Close)
	s.Service.EVM = payout.Online(evmkit.Chain{Client: client}.Connect(t, s.Deployment), 0)

	callsFrom := func(vout int) int {
		before := proxy.Calls("eth_call")
		s.get(fmt.Sprintf("/v1/transactions?txid=%s:%d", txid, vout), nil)
		return proxy.Calls("eth_call") - before
	}
	forOne := callsFrom(outputs - 1)
	require.LessOrEqual(t, callsFrom(0), forOne+outputs-1, "each is only asked about its credit")
}

func TestACreditOfUnknownFinalityIsSubmitted(t *testing.T) {
	t.Parallel()
	// The chain has the id of Creditcoin's testnet, because a development chain is never asked what is final.
	scene := evmkit.NewScene(t, evmkit.StartWithID(t, 102031))
	node := fakes.NewCreditcoin(t, scene.URL)
	client, err := rpc.Dial(t.Context(), node.URL)
	require.NoError(t, err)
	t.Cleanup(client.Close)
	scene.Service.EVM = payout.Online(evmkit.Chain{Client: client}.Connect(t, scene.Deployment), 0)
	s := service{Scene: scene, caller: newCaller(t, scene.Service)}

	s.Anchor(t, 168)
	txid := s.Pay(t, ours(700))
	s.Grow(t, 5)
	s.transact(1, s.prove(object{"txid": txid, "borrower": testkit.Borrower()}, 200, nil))

	// The finalized block is the only one that a request for a state fetches.
	node.Set(func() {
		node.Intercept = func(method string) *fakes.RPCError {
			if method == "eth_getBlockByNumber" {
				return &fakes.RPCError{Code: -32603, Message: "database is closed"}
			}
			return nil
		}
	})
	_, err = client.Head(t.Context()) // for a moment, the client would go on reading the block before
	require.NoError(t, err)
	s.get("/v1/payouts/"+txid+"/0", object{"state": "submitted"})

	node.Set(func() { node.Intercept = nil })
	s.get("/v1/payouts/"+txid+"/0", object{"state": "credited"})
}
