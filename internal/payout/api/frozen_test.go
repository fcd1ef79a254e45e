package api_test

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/api"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/merkle"
)

func TestRepliesKeepTheirReleasedFields(t *testing.T) {
	t.Parallel()
	database, err := db.Open(t.Context(), filepath.Join(t.TempDir(), "db"), "regtest")
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, database.Close()) })
	key := []string{"X-Api-Key", "open-sesame"}
	s := newService(
		t,
		func(server *api.Server) { server.Guard.Keys, server.Watcher = key[1:], &watcher.Watcher{DB: database} },
	)
	txid := s.Pay(t, ours(700))
	s.Grow(t, 6)
	cp, _ := s.Miner.Chain(t).Checkpoint(199)
	cp.HistoryRoot = merkle.NewHistory(0).Root(s.Miner.Chain(t).Hash, 199)
	s.Publish(t, cp)

	request := object{"txid": txid, "vout": 0, "borrower": testkit.Borrower()}
	wallet := testkit.NewWallet(1)
	borrower := evmkit.Key(3).Address().Hex()
	proof := s.want(200, nil, "POST /v1/proofs", request, key...)
	message := s.want(200, nil, "GET /v1/registrations/"+borrower, nil, key...)["message"].(string)
	address := testkit.Address(headers.Regtest, wallet.KeyHash())
	for _, c := range []struct {
		name, route string
		status      int
		body        any
	}{
		{"proof", "POST /v1/proofs", 200, request},
		{"problem", "POST /v1/proofs", 422, object{"txid": txid, "vout": 0, "borrower": borrower}},
		{"batch", "POST /v1/proofs/batch", 200, object{"requests": []object{request, {"txid": txid, "vout": 9, "borrower": borrower}}}},
		{"verify", "POST /v1/verify", 200, object{"proof": proof["proof"]}},
		{"payout", "GET /v1/payouts/" + txid + "/0", 200, nil},
		{"transaction", "GET /v1/transactions?txid=" + txid, 200, nil},
		{"checkpoints", "GET /v1/checkpoints", 200, nil},
		{"epoch", "GET /v1/epochs/0", 200, nil},
		{"commitment", "GET /v1/commitment", 200, nil},
		{"history", "GET /v1/history/100", 200, nil},
		{"status", "GET /v1/status", 200, nil},
		{"registration", "GET /v1/registrations/" + testkit.Borrower().Hex(), 200, nil},
		{"register", "POST /v1/registrations", 200, object{"borrower": borrower, "address": address, "signature": wallet.Sign(message, 31)}},
		{"watch", "POST /v1/watches", 200, object{"address": address, "borrower": borrower, "startHeight": 10}},
		{"watches", "GET /v1/watches", 200, nil},
		{"watched-payouts", "GET /v1/watches/" + address + "/payouts", 200, nil},
		{"unwatch", "DELETE /v1/watches/" + address, 200, nil},
		{"hashcredit-proof", "POST /spv/build-proof", 200, object{"txid": txid, "output_index": 0, "checkpoint_height": 199, "target_height": 200, "borrower": testkit.Borrower()}},
		{"hashcredit-checkpoint", "POST /checkpoint/build", 200, object{"height": 7}},
		{"health", "GET /health", 200, nil},
		{"openapi", "GET /openapi.json", 200, nil},
	} {
		reply := s.send(c.route, c.body, key...)
		require.Equal(t, c.status, reply.Code, "%s: %.300s", c.route, reply.Body)
		testkit.KeepsShape(t, "1/api/"+c.name+".json", reply.Body.Bytes())
	}

	withCouncil := newService(t, func(server *api.Server) {
		contracts := s.Connect(t, s.DeployCouncil(t, 2, 3))
		server.Payouts = &payout.Service{Bitcoin: s.Service.Bitcoin, EVM: payout.Online(contracts, 0)}
	})
	testkit.KeepsShape(t, "1/api/attestors.json", withCouncil.send("GET /v1/attestors", nil).Body.Bytes())
}
