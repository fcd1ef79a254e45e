package api_test

import (
	"context"
	"encoding/json"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/evm/tx"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/internal/payout/api"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/merkle"
)

// object is a JSON object.
type object = map[string]any

// caller sends requests straight to the API's handler.
type caller struct {
	http.Handler
	t testing.TB
}

// option changes a server before it starts.
type option func(*api.Server)

func newCaller(t testing.TB, payouts *payout.Service, options ...option) caller {
	server := &api.Server{
		Payouts: payouts,
		Guard:   new(web.Guard),
		Version: "test",
		Log:     slog.New(slog.DiscardHandler),
	}
	for _, change := range options {
		change(server)
	}
	return caller{Handler: server.Handler(), t: t}
}

// service is the API on an EVM and a regtest chain that begins with 199 blocks.
type service struct {
	*evmkit.Scene
	caller
}

func newService(t testing.TB, options ...option) service {
	scene := evmkit.NewScene(t, evmkit.Start(t))
	return service{Scene: scene, caller: newCaller(t, scene.Service, options...)}
}

const apiKey = "open-sesame"

// withWatcher turns the watch routes on, behind apiKey. The watcher itself does not run.
func withWatcher(database *db.DB) option {
	return func(server *api.Server) {
		server.Guard.Keys = []string{apiKey}
		server.Watcher = &watcher.Watcher{DB: database}
	}
}

func openDatabase(t *testing.T) *db.DB {
	database, err := db.Open(t.Context(), filepath.Join(t.TempDir(), "db"), "regtest")
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, database.Close()) })
	return database
}

// send makes a request. A body that is no string goes as JSON; headers are pairs.
func (c caller) send(route string, body any, header ...string) *httptest.ResponseRecorder {
	text, isText := body.(string)
	if !isText && body != nil {
		encoded, err := json.Marshal(body)
		require.NoError(c.t, err)
		text = string(encoded)
	}
	method, path, _ := strings.Cut(route, " ")
	w := httptest.NewRecorder()
	r := httptest.NewRequestWithContext(context.Background(), method, path, strings.NewReader(text))
	for i := 0; i < len(header); i += 2 {
		r.Header.Set(header[i], header[i+1])
	}
	c.ServeHTTP(w, r)
	return w
}

// want requires a status and some fields, and returns the whole reply.
func (c caller) want(status int, fields object, route string, body any, header ...string) (got object) {
	c.t.Helper()
	w := c.send(route, body, header...)
	require.Equal(c.t, status, w.Code, "%s: %.500s", route, w.Body)
	require.NoError(c.t, json.Unmarshal(w.Body.Bytes(), &got))
	if status >= http.StatusBadRequest {
		require.Equal(c.t, "application/problem+json", w.Header().Get("Content-Type"))
		require.NotEmpty(c.t, got["detail"])
	}
	for name, value := range fields {
		require.EqualValues(c.t, value, got[name], "%s in %.500s", name, w.Body)
	}
	return got
}

// get requires a GET to succeed with some fields, and returns the whole reply.
func (c caller) get(path string, fields object) object {
	c.t.Helper()
	return c.want(200, fields, "GET "+path, nil)
}

// prove requires a request for a proof to end with a status and some fields.
func (c caller) prove(request any, status int, fields object) object {
	c.t.Helper()
	return c.want(status, fields, "POST /v1/proofs", request)
}

// transact sends, with the nth key, the EVM call that a reply describes.
func (s service) transact(n int, call object) *tx.Receipt {
	to := common.HexToAddress(call["to"].(string))
	calldata := hexutil.MustDecode(call["calldata"].(string))
	return s.Send(s.t, n, rpc.To(to, calldata))
}

// publishWithHistory publishes a checkpoint with the root of a history that begins at block 0.
func (s service) publishWithHistory(height uint32) common.Hash {
	chain := s.Miner.Chain(s.t)
	cp, known := chain.Checkpoint(height)
	require.True(s.t, known)
	cp.HistoryRoot = merkle.NewHistory(0).Root(chain.Hash, height)
	s.Publish(s.t, cp)
	return cp.HistoryRoot
}

// pathOf returns the path in a reply of the history route.
func pathOf(reply object) (path []common.Hash) {
	for _, node := range reply["path"].([]any) {
		path = append(path, common.HexToHash(node.(string)))
	}
	return path
}

// ours is an output that pays the registered borrower.
func ours(sats int64) *wire.TxOut { return testkit.P2WPKH(testkit.KeyHash(1), sats) }
