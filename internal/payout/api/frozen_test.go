package api_test

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/api"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
)

func TestRepliesKeepTheirReleasedFields(t *testing.T) {
	t.Parallel()
	key := []string{"X-Api-Key", apiKey}
	s := newService(t, withWatcher(openDatabase(t)))
	txid := s.Pay(t, ours(700))
	s.Grow(t, 6)
	s.publishWithHistory(199)

	request := object{"txid": txid, "vout": 0, "borrower": testkit.Borrower()}
	wallet := testkit.NewWallet(1)
	borrower := evmkit.Key(3).Address().Hex()
	proof := s.want(200, nil, "POST /v1/proofs", request, key...)
	message := s.want(200, nil, "GET /v1/registrations/"+borrower, nil, key...)["message"].(string)
	address := testkit.Address(headers.Regtest, wallet.KeyHash())
	batch := object{"requests": []object{request, {"txid": txid, "vout": 9, "borrower": borrower}}}
	registration := object{"borrower": borrower, "address": address, "signature": wallet.Sign(message, 31)}
	hashCreditRequest := object{
		"txid":              txid,
		"output_index":      0,
		"checkpoint_height": 199,
		"target_height":     200,
		"borrower":          testkit.Borrower(),
	}
	for _, c := range []struct {
		name, route string
		status      int
		body        any
	}{
		{"proof", "POST /v1/proofs", 200, request},
		{"problem", "POST /v1/proofs", 422, object{"txid": txid, "vout": 0, "borrower": borrower}},
		{"batch", "POST /v1/proofs/batch", 200, batch},
		{"verify", "POST /v1/verify", 200, object{"proof": proof["proof"]}},
		{"payout", "GET /v1/payouts/" + txid + "/0", 200, nil},
		{"transaction", "GET /v1/transactions?txid=" + txid, 200, nil},
		{"checkpoints", "GET /v1/checkpoints", 200, nil},
		{"epoch", "GET /v1/epochs/0", 200, nil},
		{"commitment", "GET /v1/commitment", 200, nil},
		{"history", "GET /v1/history/100", 200, nil},
		{"status", "GET /v1/status", 200, nil},
		{"registration", "GET /v1/registrations/" + testkit.Borrower().Hex(), 200, nil},
		{"register", "POST /v1/registrations", 200, registration},
		{"watch", "POST /v1/watches", 200, object{"address": address, "borrower": borrower, "startHeight": 10}},
		{"watches", "GET /v1/watches", 200, nil},
		{"watched-payouts", "GET /v1/watches/" + address + "/payouts", 200, nil},
		{"unwatch", "DELETE /v1/watches/" + address, 200, nil},
		{"hashcredit-proof", "POST /spv/build-proof", 200, hashCreditRequest},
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

// The sample watched-payouts.json is an empty list, so another sample pins the fields of a record.
func TestAWatchedPayoutKeepsItsReleasedFields(t *testing.T) {
	t.Parallel()
	const sample = "1/api/watched-payouts-records.json"
	frozen := testkit.Frozen(t, sample, nil)
	var released struct{ Payouts []db.Record }
	require.NoError(t, json.Unmarshal(frozen, &released))
	require.Len(t, released.Payouts, 1)
	record := released.Payouts[0]

	// Store the record as the watcher does: a scan finds it, and a later step gives it its state.
	database := openDatabase(t)
	watch, err := watcher.NewWatch(headers.Regtest, record.Address, record.Borrower, record.BlockHeight)
	require.NoError(t, err)
	require.NoError(t, database.AddWatches(t.Context(), watch))
	cursors, err := database.Cursors(t.Context())
	require.NoError(t, err)
	require.Len(t, cursors, 1)
	block := headers.Ref{Height: record.BlockHeight, Hash: testkit.Hash(t, record.BlockHash)}
	require.NoError(t, database.RecordScan(t.Context(), cursors[0], block, released.Payouts))
	entries, err := database.Unexamined(t.Context(), record.BlockHeight)
	require.NoError(t, err)
	require.Len(t, entries, 1)
	found := entries[0]
	found.State, found.EVMTransaction = record.State, record.EVMTransaction
	found.Code, found.Message = record.Code, record.Message
	require.NoError(t, database.Store(t.Context(), found))

	s := newService(t, withWatcher(database))
	reply := s.send("GET /v1/watches/"+record.Address+"/payouts", nil, "X-Api-Key", apiKey)
	require.Equal(t, 200, reply.Code, reply.Body)
	testkit.KeepsShape(t, sample, reply.Body.Bytes())
}
