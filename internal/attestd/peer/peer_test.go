package peer_test

import (
	"context"
	"encoding/json"
	"encoding/pem"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/contracts"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/attestd/peer"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/evm"
	"github.com/cairn-spv/cairn/internal/evm/council"
	"github.com/cairn-spv/cairn/internal/evm/deploy"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/merkle"
)

const apiKey = "open-sesame"

type api struct {
	http.Handler
	chain     evmkit.Chain
	d         evm.Deployment
	miner     *testkit.Miner
	committee checkpoint.Committee
}

func newAPI(t testing.TB, rate float64) api {
	a := api{chain: evmkit.Start(t), miner: testkit.NewMiner().Grow(200)}
	a.d = a.chain.DeployCouncil(t, 2, 3, func(p *deploy.Plan) { p.HistoryFrom = new(uint32(40)) })
	m := a.chain.NewMember(t, a.d, 1, a.miner)
	state, err := m.Council.State(t.Context())
	require.NoError(t, err)
	a.committee = state.Committee
	guard := &web.Guard{Keys: []string{"another-key", apiKey}, Rate: rate}
	server := &peer.Server{Attestor: m.Attestor, Council: m.Council, Network: headers.Regtest, Guard: guard}
	a.Handler = server.Handler()
	return a
}

func (a api) post(body string, header ...string) *httptest.ResponseRecorder {
	w := httptest.NewRecorder()
	r := httptest.NewRequestWithContext(context.Background(), http.MethodPost, "/rpc", strings.NewReader(body))
	r.Header.Set(header[0], header[1])
	a.ServeHTTP(w, r)
	return w
}

type answer struct {
	Result map[string]any
	Error  peer.Error
}

// call may run on any goroutine, so it does not stop the test when it fails.
func (a api) call(t *testing.T, method string, params any) (got answer) {
	t.Helper()
	request := map[string]any{"jsonrpc": "2.0", "id": "x", "method": "checkpoint." + method, "params": params}
	body, err := json.Marshal(request)
	assert.NoError(t, err)
	reply := a.post(string(body), "X-Api-Key", apiKey)
	assert.NoError(t, json.Unmarshal(reply.Body.Bytes(), &got))
	return got
}

// params signs a block of a chain with some keys. The first signature's v is 0 or 1.
func (a api) params(t testing.TB, miner *testkit.Miner, height uint32, signers ...int) map[string]any {
	cp, _ := miner.Chain(t).Checkpoint(height)
	cp.HistoryRoot = merkle.NewHistory(40).Root(miner.Chain(t).Hash, height)
	var signatures []hexutil.Bytes
	for _, n := range signers {
		signature, err := evmkit.Key(n).Sign(t.Context(), a.committee.Digest(cp))
		require.NoError(t, err)
		signatures = append(signatures, signature[:])
	}
	signatures[0][64] -= 27
	return map[string]any{"signatures": signatures, "checkpoint": map[string]any{
		"height":       height,
		"block_hash":   common.Hash(cp.BlockHash),
		"chain_work":   hexutil.EncodeBig(cp.ChainWork),
		"timestamp":    cp.Timestamp,
		"bits":         cp.Bits,
		"history_root": cp.HistoryRoot,
	}}
}

// historyProof claims a height for a block, under checkpoint 42.
func (a api) historyProof(t testing.TB, claimed, height uint32) map[string]any {
	hashes := a.miner.Chain(t).Hash
	path := merkle.NewHistory(40).Path(hashes, height, 42)
	return map[string]any{"height": claimed, "block_hash": common.Hash(hashes(height)), "path": path}
}

func TestClientOverTLS(t *testing.T) {
	t.Parallel()
	a := newAPI(t, 0)
	server := httptest.NewTLSServer(a)
	defer server.Close()
	cert := filepath.Join(t.TempDir(), "cert.pem")
	encoded := pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: server.Certificate().Raw})
	require.NoError(t, os.WriteFile(cert, encoded, 0o600))
	client, err := peer.NewClient(server.URL+"?cert="+cert, apiKey, peer.Domain{Network: "regtest"})
	require.NoError(t, err)

	got, err := client.Introduce(t.Context())
	require.NoError(t, err)
	abi := contracts.NewAttestorSet()
	set := a.chain.Council(t, a.d, 0).(*council.Council).Set
	onChain, err := rpc.Read(t.Context(), a.chain.Client, set, abi.PackConfigHash(), abi.UnpackConfigHash)
	require.NoError(t, err)
	require.Equal(t, evmkit.Addresses(1, 3), got.Validators.Validators)
	require.Equal(t, 2, got.Threshold)
	require.Equal(t, common.Hash(onChain), *got.ConfigHash)

	signed, err := client.Signatures(t.Context(), checkpoint.Window{Low: 43, High: 1<<32 - 1})
	require.NoError(t, err)
	require.Len(t, signed, 1)
	signer, err := signed[0].Signatures[0].Signer(a.committee.Digest(signed[0].Checkpoint))
	require.NoError(t, err)
	require.Equal(t, evmkit.Key(1).Address(), signer)
}

func TestProcessPublishesOnceHoweverOftenItIsCalled(t *testing.T) {
	t.Parallel()
	a := newAPI(t, 0)
	params := a.params(t, a.miner, 42, 2, 3, 3)
	params["history_proof"] = a.historyProof(t, 41, 41)
	before, err := a.chain.Client.Head(t.Context())
	require.NoError(t, err)
	answers := make([]answer, 8)
	var calls sync.WaitGroup
	for i := range answers {
		calls.Go(func() { answers[i] = a.call(t, "process", []any{params}) })
	}
	calls.Wait()
	fresh := 0
	for _, got := range append(answers, a.call(t, "process", params)) {
		require.Zero(t, got.Error)
		require.Len(t, got.Result["signers"], 2)
		if got.Result["already_published"] == false {
			fresh++
		}
	}
	require.Equal(t, 1, fresh)
	after, err := a.chain.Client.Head(t.Context())
	require.NoError(t, err)
	require.Equal(t, before+1, after, "one transaction was mined")
}

func TestEachErrorHasItsName(t *testing.T) {
	t.Parallel()
	a := newAPI(t, 0)
	with := func(name string, value any) map[string]any {
		params := a.params(t, a.miner, 42, 2, 3)
		if field, inner := strings.CutPrefix(name, "checkpoint."); inner {
			params["checkpoint"].(map[string]any)[field] = value
		} else {
			params[name] = value
		}
		return params
	}
	for name, cases := range map[string][]map[string]any{
		"invalid_params": {
			with("checkpoint.block_hash", strings.Repeat("ab", 32)),
			with("checkpoint.block_hash", "0xab"),
			with("checkpoint.bits", nil),
			with("checkpoint.height", -1),
			with("signatures", []string{"0xabc"}),
			with("extra", 1),
			a.params(t, a.miner, 84, 2, 3),
			a.params(t, a.miner, 41, 2, 3),
		},
		"unknown_domain": {
			with("chain_id", 1),
			with("council", common.Address{1}),
			with("config_hash", common.Hash{1}),
		},
		"mismatch_origin":     {with("network", "mainnet")},
		"insufficient_quorum": {a.params(t, a.miner, 42, 2, 2), with("signatures", nil)},
		"invalid_signature": {
			a.params(t, a.miner, 42, 2, 9),
			with("checkpoint.bits", 1),
			with("signatures", []string{"0xab"}),
		},
		"invalid_proof": {
			a.params(t, a.miner.Fork(1).Grow(50), 42, 2, 3),
			with("history_proof", a.historyProof(t, 40, 41)),
		},
	} {
		for i, params := range cases {
			got := a.call(t, "process", params).Error
			require.Equal(t, name, got.Message, "case %d: %s", i, got.Data)
			require.NotEmpty(t, got.Data)
		}
	}
	require.Equal(t, "invalid_params", a.call(t, "signatures", map[string]int{"from_height": 5}).Error.Message)
	require.Equal(t, "method_not_found", a.call(t, "sign_anything", nil).Error.Message)
}

func TestGuardsComeBeforeDecoding(t *testing.T) {
	t.Parallel()
	const call = `{"jsonrpc":"2.0","id":1,"method":"checkpoint.validators_and_threshold"}`
	a := newAPI(t, 0)
	bearer := []string{"Authorization", "Bearer " + apiKey}
	require.Equal(t, http.StatusUnauthorized, a.post("{", "Authorization", "Bearer wrong").Code)
	require.Equal(t, http.StatusRequestEntityTooLarge, a.post(strings.Repeat(" ", web.MaxBody+1), bearer...).Code)
	require.Contains(t, a.post("{", bearer...).Body.String(), "parse_error")
	seventeenCalls := "[" + strings.Repeat(call+",", 16) + call + "]"
	require.Contains(t, a.post(seventeenCalls, bearer...).Body.String(), "invalid_request")
	twoCalls := "[" + call + "," + call + "]"
	require.Equal(t, 2, strings.Count(a.post(twoCalls, bearer...).Body.String(), "config_hash"))
	require.Equal(t, http.StatusNoContent, a.post(strings.Replace(call, `"id":1,`, "", 1), bearer...).Code)

	a = newAPI(t, 0.001)
	require.Equal(t, http.StatusOK, a.post(call, bearer...).Code)
	require.Equal(t, http.StatusTooManyRequests, a.post("{", bearer...).Code)
}

func FuzzServer(f *testing.F) {
	a := newAPI(f, 0)
	params := a.params(f, a.miner, 42, 2)
	request := map[string]any{"jsonrpc": "2.0", "id": 1, "method": "checkpoint.process", "params": params}
	seed, err := json.Marshal(request)
	require.NoError(f, err)
	f.Add(string(seed))
	f.Add(`[{"jsonrpc":"2.0","id":1,"method":"checkpoint.signatures","params":{"from_height":0,"to_height":99}}]`)
	f.Fuzz(func(t *testing.T, body string) {
		w := a.post(body, "X-Api-Key", apiKey)
		require.True(t, w.Code == http.StatusNoContent || json.Valid(w.Body.Bytes()))
		require.NotContains(t, w.Body.String(), `"already_published"`, "one signature is no quorum")
	})
}
