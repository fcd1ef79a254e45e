package api_test

import (
	"context"
	"encoding/json"
	"fmt"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"path/filepath"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/payout/api"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/merkle"
)

type object = map[string]any

type service struct {
	*evmkit.Scene
	http.Handler
	t testing.TB
}

func newService(t testing.TB, change ...func(*api.Server)) service {
	s := service{Scene: evmkit.NewScene(t, evmkit.Start(t)), t: t}
	server := &api.Server{
		Payouts: s.Service,
		Guard:   new(web.Guard),
		Version: "test",
		Log:     slog.New(slog.DiscardHandler),
	}
	for _, f := range change {
		f(server)
	}
	s.Handler = server.Handler()
	return s
}

// send makes a request. A body that is no string goes as JSON; headers are pairs.
func (s service) send(route string, body any, header ...string) *httptest.ResponseRecorder {
	text, isText := body.(string)
	if !isText && body != nil {
		encoded, _ := json.Marshal(body)
		text = string(encoded)
	}
	method, path, _ := strings.Cut(route, " ")
	w := httptest.NewRecorder()
	r := httptest.NewRequestWithContext(context.Background(), method, path, strings.NewReader(text))
	for i := 0; i < len(header); i += 2 {
		r.Header.Set(header[i], header[i+1])
	}
	s.ServeHTTP(w, r)
	return w
}

// want requires a status and some fields, and returns the whole reply.
func (s service) want(status int, fields object, route string, body any, header ...string) (got object) {
	s.t.Helper()
	w := s.send(route, body, header...)
	require.Equal(s.t, status, w.Code, "%s: %.500s", route, w.Body)
	require.NoError(s.t, json.Unmarshal(w.Body.Bytes(), &got))
	if status >= http.StatusBadRequest {
		require.Equal(s.t, "application/problem+json", w.Header().Get("Content-Type"))
		require.NotEmpty(s.t, got["detail"])
	}
	for name, value := range fields {
		require.EqualValues(s.t, value, got[name], "%s in %.500s", name, w.Body)
	}
	return got
}

func (s service) transact(n int, call object) *tx.Receipt {
	return s.Send(
		s.t,
		n,
		rpc.To(common.HexToAddress(call["to"].(string)), hexutil.MustDecode(call["calldata"].(string))),
	)
}

func ours(sats int64) *wire.TxOut { return testkit.P2WPKH(testkit.KeyHash(1), sats) }

func TestAPayoutThroughEveryState(t *testing.T) {
	t.Parallel()
	s := newService(t)
	tx := s.Miner.Pay(testkit.P2WPKH(testkit.KeyHash(2), 1), ours(700), wire.NewTxOut(5, []byte{0x51}))
	txid, state := tx.TxHash().String(), "GET /v1/payouts/"+tx.TxHash().String()
	request := object{"txid": txid, "borrower": testkit.Borrower()}
	s.want(404, object{"code": "TxNotFound", "waitingHelps": false}, state+"/1", nil)
	s.Node.Set(func() { s.Node.Mempool = tx.TxHash() })
	s.want(200, object{"state": "unconfirmed"}, state+"/1", nil)
	s.Node.Set(func() { s.Node.Mempool = chainhash.Hash{} })

	s.Miner.Mine(tx)
	s.Grow(t, 1)
	s.want(200, object{"state": "confirming", "confirmations": 2, "amountSats": 700}, state+"/1", nil)
	s.want(
		409,
		object{"code": "InsufficientConfirmations", "waitingHelps": true, "waitUntilHeight": 205},
		"POST /v1/proofs",
		request,
	)
	require.Equal(t, "1860", s.send("POST /v1/proofs", request).Header().Get("Retry-After"))
	s.Grow(t, 4)
	s.want(200, object{"state": "awaiting_checkpoint"}, state+"/1", nil)
	s.want(200, object{"state": "unprovable"}, state+"/2?profile=standard", nil)
	s.want(404, object{"code": "InvalidTxOutput"}, state+"/3", nil)

	s.Anchor(t, 77) // off the schedule, as another owner may choose
	s.want(200, object{"state": "provable", "checkpointHeight": 77, "headerCount": 128}, state+"/1", nil)
	s.want(200, object{"state": "provable", "profile": "full"}, state+"/2", nil)
	s.want(
		422,
		object{"code": "PubkeyHashMismatch"},
		"POST /v1/proofs",
		object{"txid": txid, "vout": 0, "borrower": testkit.Borrower()},
	)
	s.want(
		422,
		object{"code": "BorrowerNotRegistered"},
		"POST /v1/proofs",
		object{"txid": txid, "borrower": common.Address{1}},
	)
	s.want(200, object{"checkpointHeight": 77}, "POST /v1/proofs", request)
	s.Anchor(t, 199)
	proof := s.want(
		200,
		object{"vout": 1, "amountSats": 700, "checkpointHeight": 199, "anchorPublished": true},
		"POST /v1/proofs",
		request,
	)
	require.Equal(t, proof, s.want(200, nil, "POST /v1/proofs", request))
	require.Contains(t, s.send("GET /metrics", nil).Body.String(), `cairn_proof_requests_total{outcome="cached"} 1`)
	s.want(200, object{"valid": true, "anchorChecked": true}, "POST /v1/verify", proof)
	proof["amountSats"] = 701
	s.want(422, object{"code": "MalformedProof"}, "POST /v1/verify", proof)

	require.InEpsilon(t, uint64(s.transact(7, proof).GasUsed), proof["gasEstimate"], 0.05)
	s.want(422, object{"code": "PayoutAlreadyProcessed"}, "POST /v1/proofs", request)
	s.want(200, object{"state": "credited"}, state+"/1", nil)
}

func TestACachedProofDiesWithItsBlock(t *testing.T) {
	t.Parallel()
	s := newService(t)
	s.Anchor(t, 168)
	request := object{"txid": s.Pay(t, ours(1)), "vout": 0, "borrower": testkit.Borrower()}
	s.Grow(t, 5)
	s.want(200, object{"blockHeight": 200}, "POST /v1/proofs", request)
	fork := s.Miner.Fork(199).Grow(1)
	fork.Mine(s.Miner.At(200).Transactions[1])
	s.Miner.Adopt(fork)
	s.Grow(t, 5)
	s.want(
		200,
		object{"blockHeight": 201, "blockHash": s.Miner.At(201).BlockHash().String()},
		"POST /v1/proofs",
		request,
	)
}

func TestInputInEveryFormAndItsMistakes(t *testing.T) {
	t.Parallel()
	s := newService(t)
	s.Anchor(t, 168)
	txid := s.Pay(t, ours(1), ours(2), testkit.P2WPKH(testkit.KeyHash(2), 3))
	borrower := testkit.Borrower().Hex()
	s.Grow(t, 5)
	clean := s.want(200, nil, "POST /v1/proofs", object{"txid": txid, "vout": 1, "borrower": borrower})
	for _, body := range []any{
		object{"txid": " 0x" + strings.ToUpper(txid) + "\n", "vout": 1, "borrower": strings.ToLower(borrower[2:]), "height": 200},
		object{"txid": "https://mempool.space/tx/" + txid + "#vout=1", "borrower": borrower, "profile": "standard", "checkpoint": 168},
		fmt.Sprintf("\ufeff{\"txid\": \"%s:1\",\r\n\"borrower\": %q}", txid, borrower),
	} {
		require.Equal(
			t,
			clean,
			s.want(200, nil, "POST /v1/proofs", body, "Content-Type", "application/x-www-form-urlencoded"),
		)
	}
	backwards := testkit.Hash(t, txid)
	for cause, body := range map[string]any{
		"2 of them pay":      object{"txid": txid, "borrower": borrower},
		"wrong checksum":     object{"txid": txid, "vout": 0, "borrower": strings.Replace(borrower, "aA", "Aa", 1)},
		"address of mainnet": object{"txid": txid, "borrower": borrower, "address": testkit.Address(headers.Mainnet, testkit.KeyHash(1))},
		"wire order":         object{"txid": hexutil.Encode(backwards[:]), "vout": 0, "borrower": borrower},
		"but vout is 0":      object{"txid": txid + ":1", "vout": 0, "borrower": borrower},
		"does not pay":       object{"txid": txid, "vout": 0, "borrower": borrower, "address": testkit.Address(headers.Regtest, testkit.KeyHash(2))},
		"borrower":           object{"txid": txid},
		"vout: expected":     object{"txid": txid, "vout": -1, "borrower": borrower},
		"unexpected prop":    object{"txid": txid, "borrower": borrower, "vuot": 1},
		"unexpected end":     "{",
	} {
		w := s.send("POST /v1/proofs", body)
		require.Equal(t, 4, w.Code/100, cause)
		require.Contains(t, w.Body.String(), cause)
	}
	s.want(404, object{"code": "NotFound"}, "GET /v1/nothing", nil)
	s.want(413, object{"code": "BodyTooLarge"}, "POST /v1/proofs", strings.Repeat(" ", web.MaxBody+1))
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

	require.Len(
		t,
		s.want(200, object{"outputCount": 120, "nextVout": 50}, "GET /v1/transactions?txid="+txid, nil)["outputs"],
		50,
	)
	require.Len(t, s.want(200, object{"nextVout": nil}, "GET /v1/transactions?txid="+txid+":100", nil)["outputs"], 20)
	require.Len(t, s.want(200, object{"published": true}, "GET /v1/checkpoints", nil)["checkpoints"], 2)
	require.Len(t, s.want(200, nil, "GET /v1/checkpoints?before=168", nil)["checkpoints"], 1)
	require.Len(t, s.want(200, object{"index": 0, "blocksLeft": 1810}, "GET /v1/epochs/0", nil)["unprovableHeights"], 6)
	s.want(404, nil, "GET /v1/epochs/1", nil)
	s.want(404, nil, "GET /v1/attestors", nil)
	s.want(200, object{"height": 205, "checkpointHeight": 168, "chainId": 1337, "synced": true}, "GET /v1/status", nil)
	document := s.want(200, object{"openapi": "3.1.0"}, "GET /openapi.json", nil)
	require.Contains(t, document["paths"], "/v1/payouts/{txid}/{vout}")
	require.Contains(t, document["components"].(object)["schemas"], "Problem")
}

func TestFullProofsAndTheHistory(t *testing.T) {
	t.Parallel()
	s, taproot := newService(t), append([]byte{0x51, 32}, make([]byte, 32)...)
	txid := s.Pay(t, ours(1), wire.NewTxOut(2, taproot))
	s.Grow(t, 20)
	s.Send(t, 0, s.SetScript(common.Address{2}, taproot))
	s.want(404, nil, "GET /v1/commitment", nil)
	cp, _ := s.Miner.Chain(t).Checkpoint(210)
	cp.HistoryRoot = merkle.NewHistory(0).Root(s.Miner.Chain(t).Hash, 210)
	s.Publish(t, cp)

	s.want(
		200,
		object{"root": cp.HistoryRoot.Hex(), "checkpointHeight": 210, "historyFrom": 0, "published": true},
		"GET /v1/commitment",
		nil,
	)
	var path []common.Hash
	for _, node := range s.want(200, object{"height": 7}, "GET /v1/history/7", nil)["path"].([]any) {
		path = append(path, common.HexToHash(node.(string)))
	}
	require.NoError(t, merkle.VerifyHistory(cp.HistoryRoot, 0, 210, 7, s.Miner.At(7).BlockHash(), path))
	s.want(409, object{"waitUntilHeight": 252 + 99}, "GET /v1/history/211", nil)

	request := object{"txid": txid, "borrower": common.Address{2}}
	require.Contains(t, s.want(422, nil, "POST /v1/proofs", request)["detail"], "use the full profile")
	request["profile"], request["also"] = "auto", []object{{"vout": 0, "borrower": testkit.Borrower()}}
	proof := s.want(
		200,
		object{"profile": "full", "vout": 1, "scriptType": "p2tr", "headerCount": 1, "historyFrom": 0},
		"POST /v1/proofs",
		request,
	)
	s.want(200, object{"vout": 1, "anchorPublished": true}, "POST /v1/verify", proof)
	s.transact(1, proof)
	s.want(200, object{"state": "credited"}, "GET /v1/payouts/"+txid+"/0", nil)
}

func TestHashCreditsRoutes(t *testing.T) {
	t.Parallel()
	s := newService(t)
	s.Anchor(t, 190)
	request := object{
		"txid":              s.Pay(t, ours(9)),
		"output_index":      0,
		"checkpoint_height": 190,
		"target_height":     200,
		"borrower":          testkit.Borrower(),
		"extra":             1,
	}
	require.Contains(
		t,
		s.want(200, object{"success": false, "proof_hex": nil}, "POST /spv/build-proof", request)["error"],
		"InsufficientConfirmations",
	)
	s.Grow(t, 5)
	keyHash := testkit.KeyHash(1)
	built := s.want(200, object{
		"success":             true,
		"amount_sats":         9,
		"pubkey_hash":         hexutil.Encode(keyHash[:]),
		"script_type":         "p2wpkh",
		"header_chain_length": 15,
		"merkle_depth":        1,
		"error":               nil,
	}, "POST /spv/build-proof", request)
	s.Send(t, 1, s.Submit(hexutil.MustDecode(built["proof_hex"].(string))))
	s.want(200, object{"success": false}, "POST /spv/build-proof", object{"txid": "nonsense"})

	hash := s.Miner.At(7).BlockHash()
	s.want(
		200,
		object{
			"success":    true,
			"height":     7,
			"block_hash": hexutil.Encode(hash[:]),
			"bits":       0x207fffff,
			"dry_run":    true,
			"chain_work": fmt.Sprintf("0x%064x", 16),
		},
		"POST /checkpoint/build",
		object{"height": 7},
	)
	s.want(200, object{"success": false, "dry_run": true}, "POST /checkpoint/build", object{"height": 999})
	s.want(200, object{"status": "ok", "version": "test", "bitcoin_rpc": true, "evm_rpc": true}, "GET /health", nil)
}

func TestRegistrationRoutes(t *testing.T) {
	t.Parallel()
	s, wallet, borrower := newService(t), testkit.NewWallet(1), evmkit.Key(3).Address().Hex()
	message := s.want(200, object{"registered": false}, "GET /v1/registrations/"+borrower, nil)["message"].(string)
	request := object{
		"borrower":  borrower,
		"address":   testkit.Address(headers.Regtest, wallet.KeyHash()),
		"signature": wallet.Sign(message+" ", 31),
	}
	s.want(400, nil, "POST /v1/registrations", request)
	request["signature"] = wallet.Sign(message, 31)
	s.transact(3, s.want(200, object{"from": borrower}, "POST /v1/registrations", request))
	s.want(200, object{"registered": true}, "GET /v1/registrations/"+borrower, nil)
}

func TestKeysWatchesAndOrigins(t *testing.T) {
	t.Parallel()
	key := []string{"X-Api-Key", "open-sesame"}
	address := testkit.Address(headers.Regtest, testkit.KeyHash(1))
	watch := object{"address": address, "borrower": testkit.Borrower(), "startHeight": 10}
	newService(t).want(403, nil, "POST /v1/watches", watch, key...)
	for public, status := range map[bool]int{false: 401, true: 200} {
		database, err := db.Open(t.Context(), filepath.Join(t.TempDir(), "db"), "regtest")
		require.NoError(t, err)
		t.Cleanup(func() { require.NoError(t, database.Close()) })
		s := newService(t, func(server *api.Server) {
			server.Guard.Keys = key[1:]
			server.Public = public
			server.Watcher = &watcher.Watcher{DB: database}
			server.Origins = []string{"https://lender.example"}
		})
		s.want(status, nil, "GET /v1/status", nil)
		s.want(200, nil, "GET /health", nil)
		s.want(401, object{"code": "Unauthorized"}, "POST /v1/watches", watch, "Authorization", "Bearer wrong")
		s.want(401, nil, "GET /v1/watches/"+address+"/payouts", nil)
		s.want(200, object{"address": address}, "POST /v1/watches", watch, key...)
		s.want(
			200,
			object{"startHeight": 10, "nextHeight": 10},
			"POST /v1/watches",
			object{"address": address, "borrower": testkit.Borrower()},
			key...)
		s.want(400, nil, "POST /v1/watches", object{"address": address, "borrower": common.Address{1}}, key...)
		require.Len(t, s.want(200, nil, "GET /v1/watches", nil, key...)["watches"], 1)
		require.Empty(
			t,
			s.want(200, object{"watched": true}, "GET /v1/watches/"+address+"/payouts", nil, key...)["payouts"],
		)
		s.want(200, object{"removed": true}, "DELETE /v1/watches/"+address, nil, key...)
		s.want(200, object{"watched": false}, "GET /v1/watches/"+address+"/payouts", nil, key...)

		for origin, allowed := range map[string]string{"https://lender.example": "https://lender.example", "https://other.example": ""} {
			require.Equal(
				t,
				allowed,
				s.send("OPTIONS /v1/proofs", nil, "Origin", origin).Header().Get("Access-Control-Allow-Origin"),
			)
		}
	}
}

func TestRateLimitBelievesOnlyTrustedProxies(t *testing.T) {
	t.Parallel()
	for proxies, second := range map[string]int{"192.0.2.0/24": 200, "198.51.100.0/24": 429} { // httptest's client is 192.0.2.1
		s := newService(t, func(server *api.Server) {
			server.Guard.Rate = 0.001
			server.Guard.Proxies = []netip.Prefix{netip.MustParsePrefix(proxies)}
		})
		s.want(200, nil, "GET /v1/status", nil, "X-Forwarded-For", "203.0.113.1")
		s.want(429, object{"code": "RateLimited"}, "GET /v1/status", nil, "X-Forwarded-For", "203.0.113.9, 203.0.113.1")
		s.want(second, nil, "GET /v1/status", nil, "X-Forwarded-For", "203.0.113.2")
	}
}

func FuzzRequests(f *testing.F) {
	s := newService(f)
	s.Anchor(f, 168)
	txid := s.Pay(f, ours(1))
	s.Grow(f, 5)
	routes := []string{
		"/v1/proofs",
		"/v1/proofs/batch",
		"/v1/verify",
		"/v1/registrations",
		"/spv/build-proof",
		"/checkpoint/build",
	}
	for i := range routes {
		f.Add(
			uint8(i),
			fmt.Sprintf(`{"txid":%q,"vout":0,"height":200,"checkpoint":168,"borrower":%q}`, txid, testkit.Borrower()),
		)
	}
	f.Fuzz(func(t *testing.T, route uint8, body string) {
		w := s.send("POST "+routes[int(route)%len(routes)], body)
		require.Less(t, w.Code, 500, w.Body.String())
		require.True(t, json.Valid(w.Body.Bytes()))
	})
}
