package main

import (
	"context"
	"encoding/json"
	"fmt"
	"log/slog"
	"maps"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/payout/api"
	"github.com/cairn-spv/cairn/internal/payout/watcher"
	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/internal/web"
)

const stateKey = "open-sesame"

// stateScene is a regtest chain and a deployment, with everyone who tells a payout's state looking at them.
type stateScene struct {
	*evmkit.Scene
	t   *testing.T
	cli cli
	api http.Handler
}

// newStateScene starts a watcher that has no key, so that payouts stay provable until the test submits them.
func newStateScene(t *testing.T) stateScene {
	chain := evmkit.Start(t)
	s := stateScene{Scene: evmkit.NewScene(t, chain), t: t, cli: newCLI(t)}
	deployment, err := json.Marshal(s.Deployment)
	require.NoError(t, err)
	location := filepath.Join(t.TempDir(), "watcher.db")
	maps.Copy(s.cli.env, map[string]string{
		"CAIRN_NETWORK":    "regtest",
		"CAIRN_BITCOIN":    s.Node.Spec(),
		"CAIRN_EVM":        chain.URL,
		"CAIRN_DEPLOYMENT": s.cli.file(string(deployment)),
		"CAIRN_DATABASE":   location,
	})
	s.cli.json(0, "watch", "add", watched(), "--borrower", testkit.Borrower().Hex(), "--start-height=2000")

	database, err := db.Open(t.Context(), location, "regtest")
	require.NoError(t, err)
	quiet := slog.New(slog.DiscardHandler)
	w := &watcher.Watcher{DB: database, Payouts: s.Service, Interval: 10 * time.Millisecond, Log: quiet}
	server := &api.Server{Payouts: s.Service, Watcher: w, Guard: &web.Guard{Keys: []string{stateKey}}, Log: quiet}
	s.api = server.Handler()

	ctx, stop := context.WithCancel(t.Context())
	var running sync.WaitGroup
	running.Go(func() { w.Run(ctx) })
	t.Cleanup(func() {
		stop()
		running.Wait()
		require.NoError(t, database.Close())
	})
	return s
}

func watched() string { return testkit.Address(headers.Regtest, testkit.KeyHash(1)) }

// ask sends a request to the API, and returns the status and the reply.
func (s stateScene) ask(method, path, body string) (status int, reply map[string]any) {
	request := httptest.NewRequestWithContext(s.t.Context(), method, path, strings.NewReader(body))
	request.Header.Set("X-Api-Key", stateKey)
	recorder := httptest.NewRecorder()
	s.api.ServeHTTP(recorder, request)
	require.NoError(s.t, json.Unmarshal(recorder.Body.Bytes(), &reply))
	return recorder.Code, reply
}

func (s stateScene) growTo(height uint32) { s.Grow(s.t, int(height-s.Miner.Tip().Height)) }

func proveArgs(txid, profile string) []string {
	return []string{"prove", txid + ":0", "--borrower", testkit.Borrower().Hex(), "--profile", profile, "--json"}
}

// proveState returns what "cairn prove" says of a payout. A proof says that it is provable.
func (s stateScene) proveState(txid, profile string) string {
	code, stdout, _ := s.cli.run(proveArgs(txid, profile)...)
	if code == 0 {
		return "provable"
	}
	var refused struct{ Error failure }
	require.NoError(s.t, json.Unmarshal([]byte(stdout), &refused))
	require.EqualValues(s.t, profile, refused.Error.Profile, stdout)
	return refused.Error.State
}

// recordedState returns a payout's state in a list of the watcher's records, or "".
func recordedState(list map[string]any, txid string) any {
	for _, item := range list["payouts"].([]any) {
		if record := item.(map[string]any); record["txid"] == txid && record["profile"] == "auto" {
			return record["state"]
		}
	}
	return ""
}

// requireState requires everyone to give one state for auto, and those who can be asked one for standard.
func (s stateScene) requireState(txid, auto, standard string) {
	t := s.t
	t.Helper()
	for query, want := range map[string]struct{ profile, state string }{
		"":                  {"auto", auto},
		"?profile=standard": {"standard", standard},
	} {
		require.Equal(t, want.state, s.proveState(txid, want.profile), "cairn prove, %s", want.profile)
		_, reply := s.ask(http.MethodGet, "/v1/payouts/"+txid+"/0"+query, "")
		require.Equal(t, want.state, reply["state"], "the API, %s", want.profile)

		// The page asks for a proof in the profile that the state names.
		body := fmt.Sprintf(`{"txid": "%s:0", "borrower": "%s", "profile": "%s"}`,
			txid, testkit.Borrower(), reply["profile"])
		status, proof := s.ask(http.MethodPost, "/v1/proofs", body)
		require.Equal(t, want.state == "provable", status == http.StatusOK, proof)
	}

	testkit.Await(t, "the watcher to say "+auto, func() bool {
		_, list := s.ask(http.MethodGet, "/v1/watches/"+watched()+"/payouts", "")
		return recordedState(list, txid) == auto
	})
	require.Equal(t, auto, recordedState(s.cli.json(0, "watch", "payouts", watched()), txid), "cairn watch payouts")
}

func (s stateScene) submit(txid string) {
	proof := s.cli.json(0, proveArgs(txid, "auto")...)["proof"].(string)
	s.Send(s.t, 1, s.Submit(hexutil.MustDecode(proof)))
}

func TestTheCommandLineTheAPIAndTheWatcherAgreeOnAState(t *testing.T) {
	s := newStateScene(t)
	paid := map[uint32]string{}
	// The first has its anchor in its own epoch. The confirmations of the second run
	// across the retarget at 2016, so only the full profile can prove it, and
	// only once 2016 is a checkpoint. The third needs 2016 in any profile.
	const early, nearRetarget, late = 2000, 2013, 2020

	for _, step := range []struct {
		block, confirmations uint32
		// checkpoint, if set, is published first; submit has the payout credited first.
		checkpoint     uint32
		submit         bool
		auto, standard string
	}{
		{block: early, confirmations: 1, auto: "confirming", standard: "confirming"},
		{block: early, confirmations: 5, auto: "confirming", standard: "confirming"},
		{block: early, confirmations: 6, auto: "awaiting_checkpoint", standard: "awaiting_checkpoint"},
		{block: early, confirmations: 6, checkpoint: 1932, auto: "provable", standard: "provable"},
		{block: early, confirmations: 7, submit: true, auto: "credited", standard: "credited"},

		{block: nearRetarget, confirmations: 1, auto: "confirming", standard: "unprovable"},
		{block: nearRetarget, confirmations: 5, auto: "confirming", standard: "unprovable"},
		{block: nearRetarget, confirmations: 6, auto: "awaiting_checkpoint", standard: "unprovable"},
		{block: late, confirmations: 5, auto: "confirming", standard: "confirming"},
		{block: late, confirmations: 6, auto: "awaiting_checkpoint", standard: "awaiting_checkpoint"},
		{block: nearRetarget, confirmations: 60, auto: "awaiting_checkpoint", standard: "unprovable"},
		{block: late, confirmations: 60, auto: "awaiting_checkpoint", standard: "awaiting_checkpoint"},
		// Checkpoint 2016 is due from here on, and the attestors are late.
		{block: late, confirmations: 96, auto: "awaiting_checkpoint", standard: "awaiting_checkpoint"},
		{block: late, confirmations: 100, checkpoint: 2016, auto: "provable", standard: "provable"},
		{block: nearRetarget, confirmations: 107, auto: "provable", standard: "unprovable"},
		{block: nearRetarget, confirmations: 107, submit: true, auto: "credited", standard: "credited"},
	} {
		t.Logf("%+v", step)
		if paid[step.block] == "" {
			s.growTo(step.block - 1)
			paid[step.block] = s.Pay(t, testkit.P2WPKH(testkit.KeyHash(1), 900))
		}
		s.growTo(step.block + step.confirmations - 1)
		if step.checkpoint != 0 {
			s.Anchor(t, step.checkpoint)
		}
		if step.submit {
			s.submit(paid[step.block])
		}
		s.requireState(paid[step.block], step.auto, step.standard)
	}
}

// The watcher keeps no record of these two.
func TestTheCommandLineAndTheAPIAgreeOnWhatIsNoPayoutYetOrEver(t *testing.T) {
	s := newStateScene(t)
	s.Anchor(t, 168)
	worthless := s.Pay(t, testkit.P2WPKH(testkit.KeyHash(1), 0))
	s.Grow(t, 5)
	waiting := s.Miner.Pay(testkit.P2WPKH(testkit.KeyHash(1), 900)).TxHash()
	s.Node.Set(func() { s.Node.Mempool = waiting })

	for txid, want := range map[string]string{worthless: "unprovable", waiting.String(): "unconfirmed"} {
		require.Equal(t, want, s.proveState(txid, "auto"))
		_, reply := s.ask(http.MethodGet, "/v1/payouts/"+txid+"/0", "")
		requireFields(t, reply, map[string]any{"state": want, "profile": "auto"})
	}
}
