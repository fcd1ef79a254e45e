package api_test

import (
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/merkle"
)

func TestACachedProofDiesWithItsBlock(t *testing.T) {
	t.Parallel()
	s := newService(t)
	s.Anchor(t, 168)
	request := object{"txid": s.Pay(t, ours(1)), "vout": 0, "borrower": testkit.Borrower()}
	s.Grow(t, 5)
	s.prove(request, 200, object{"blockHeight": 200})
	fork := s.Miner.Fork(199).Grow(1)
	fork.Mine(s.Miner.At(200).Transactions[1])
	s.Miner.Adopt(fork)
	s.Grow(t, 5)
	s.prove(request, 200, object{"blockHeight": 201, "blockHash": s.Miner.At(201).BlockHash().String()})
}

func TestBatchesAndLists(t *testing.T) {
	t.Parallel()
	s := newService(t)
	s.Anchor(t, 5)
	s.Anchor(t, 168)
	outputs, requests := []*wire.TxOut{}, []object{}
	for range 120 {
		outputs = append(outputs, ours(1))
	}
	txid := s.Pay(t, outputs...)
	s.Grow(t, 5)
	for vout := range 101 {
		requests = append(requests, object{"txid": txid, "vout": 30 + vout, "borrower": testkit.Borrower()})
	}
	s.want(400, nil, "POST /v1/proofs/batch", object{"requests": requests})
	results := s.want(200, nil, "POST /v1/proofs/batch", object{"requests": requests[:100]})["results"].([]any)
	require.EqualValues(t, 119, results[89].(object)["proof"].(object)["vout"])
	require.Equal(t, "InvalidTxOutput", results[90].(object)["problem"].(object)["code"])
	require.Equal(t, 1, s.Node.Requests("getblock"))

	firstPage := s.get("/v1/transactions?txid="+txid, object{"outputCount": 120, "nextVout": 50})
	require.Len(t, firstPage["outputs"], 50)
	lastPage := s.get("/v1/transactions?txid="+txid+":100", object{"nextVout": nil})
	require.Len(t, lastPage["outputs"], 20)

	require.Len(t, s.get("/v1/checkpoints", object{"published": true})["checkpoints"], 2)
	require.Len(t, s.get("/v1/checkpoints?before=168", nil)["checkpoints"], 1)
	epoch := s.get("/v1/epochs/0", object{"index": 0, "blocksLeft": 1810})
	require.Len(t, epoch["unprovableHeights"], 6)
	s.want(404, nil, "GET /v1/epochs/1", nil)
	s.want(404, nil, "GET /v1/attestors", nil)
	s.get("/v1/status", object{"height": 205, "checkpointHeight": 168, "chainId": 1337, "synced": true})
	document := s.get("/openapi.json", object{"openapi": "3.1.0"})
	require.Contains(t, document["paths"], "/v1/payouts/{txid}/{vout}")
	require.Contains(t, document["components"].(object)["schemas"], "Problem")
}

func TestFullProofsAndTheHistory(t *testing.T) {
	t.Parallel()
	s := newService(t)
	taproot := append([]byte{0x51, 32}, make([]byte, 32)...)
	txid := s.Pay(t, ours(1), wire.NewTxOut(2, taproot))
	s.Grow(t, 20)
	s.Send(t, 0, s.SetScript(common.Address{2}, taproot))
	s.want(404, nil, "GET /v1/commitment", nil)
	root := s.publishWithHistory(210)

	s.get("/v1/commitment", object{"root": root.Hex(), "checkpointHeight": 210, "historyFrom": 0, "published": true})
	path := pathOf(s.get("/v1/history/7", object{"height": 7}))
	require.NoError(t, merkle.VerifyHistory(root, 0, 210, 7, s.Miner.At(7).BlockHash(), path))
	s.want(409, object{"waitUntilHeight": 252 + 99}, "GET /v1/history/211", nil)

	request := object{"txid": txid, "borrower": common.Address{2}}
	require.Contains(t, s.prove(request, 422, nil)["detail"], "use the full profile")
	request["profile"] = "auto"
	request["also"] = []object{{"vout": 0, "borrower": testkit.Borrower()}}
	fields := object{"profile": "full", "vout": 1, "scriptType": "p2tr", "headerCount": 1, "historyFrom": 0}
	proof := s.prove(request, 200, fields)
	s.want(200, object{"vout": 1, "anchorPublished": true}, "POST /v1/verify", proof)
	s.transact(1, proof)
	s.get("/v1/payouts/"+txid+"/0", object{"state": "credited"})
}
