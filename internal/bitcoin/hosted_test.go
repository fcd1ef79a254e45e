package bitcoin_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
)

func TestHostedNodeWorksWhateverItRefuses(t *testing.T) {
	t.Parallel()
	miner, request := paidChain()
	batchesOver := func(limit int) func([]byte) bool {
		return func(body []byte) bool {
			var batch []any
			return json.Unmarshal(body, &batch) == nil && len(batch) > limit
		}
	}
	isOldVersion := func(body []byte) bool { return !bytes.Contains(body, []byte(`"2.0"`)) }
	requests := 0
	const invalid = `{"jsonrpc":"2.0","id":null,"error":{"code":-32600,"message":"invalid request"}}`
	for name, test := range map[string]struct {
		refuses func(body []byte) bool
		status  int
		reply   string
	}{
		"batches, by an error":  {batchesOver(0), http.StatusOK, invalid},
		"batches, by a list":    {batchesOver(0), http.StatusOK, "[" + invalid + "]"},
		"batches, by a status":  {batchesOver(0), http.StatusForbidden, "not on your plan"},
		"batches, by a message": {batchesOver(0), http.StatusBadRequest, `{"message":"no batches"}`},
		"batches of over ten":   {batchesOver(10), http.StatusRequestEntityTooLarge, ""},
		"JSON-RPC 1.0":          {isOldVersion, http.StatusBadRequest, invalid},
		"every second, by rate": {func([]byte) bool { requests++; return requests%2 == 1 }, 429, "slow down"},
	} {
		t.Run(name, func(t *testing.T) {
			core := fakes.NewCore(t, miner)
			core.Set(func() {
				core.Gateway = func(w http.ResponseWriter, _ *http.Request, body []byte) bool {
					if !test.refuses(body) {
						return false
					}
					http.Error(w, test.reply, test.status)
					return true
				}
			})
			pool := syncPool(t, 1<<20, core.Spec())
			require.Equal(t, miner.Tip(), pool.store.Chain().Tip())
			require.NoError(t, pool.prove(t, request))

			before := core.Requests("all")
			require.NoError(t, pool.syncer.Once(t.Context()))
			require.LessOrEqual(t, core.Requests("all")-before, 6, "an idle poll stays cheap")
		})
	}
}

func TestSecretsThatAServiceEchoesAreHidden(t *testing.T) {
	t.Parallel()
	for _, format := range []string{"%s", `{"error":{"code":-1,"message":%q}}`, `{"result":%q}`} {
		for _, status := range []int{http.StatusOK, http.StatusNotFound, http.StatusBadGateway} {
			server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				_, password, _ := r.BasicAuth()
				w.WriteHeader(status)
				fmt.Fprintf(w, format, r.RequestURI+" "+password+" "+r.Header.Get("Authorization"))
			}))
			t.Cleanup(server.Close)
			spec := strings.Replace(server.URL, "//", "//me:SECRET-1@", 1) + "/v1/SECRET-2?apikey=SECRET%2B3&SECRET-4"
			for _, s := range open(t, headers.Regtest, spec, "esplora+"+spec) {
				_, locateErr := s.Locate(t.Context(), chainhash.Hash{1})
				_, blockErr := s.Block(t.Context(), headers.Regtest.Genesis().Tip())
				_, parentErr := s.Parent(t.Context(), chainhash.Hash{1}, headers.Regtest.Genesis().Tip())
				said := fmt.Sprint(s, headersError(t.Context(), s), locateErr, blockErr, parentErr)
				require.Contains(t, said, "/v1/")
				require.NotContains(t, said, "SECRET")
				require.NotContains(t, said, "bWU6U0VD", "the credentials in base64")
			}
		}
	}
}

func TestEsploraURLWithNoAPIIsNamed(t *testing.T) {
	t.Parallel()
	miner, request := paidChain()
	for _, website := range []bool{false, true} {
		esplora := fakes.NewEsplora(t, miner)
		esplora.Set(func() { esplora.Website = website })
		_, err := open(t, headers.Regtest, "esplora+"+esplora.URL+"/")[0].Locate(t.Context(), request.TxID)
		require.NoError(t, err)

		_, err = open(t, headers.Regtest, "esplora+"+esplora.URL+"/elsewhere")[0].Locate(t.Context(), request.TxID)
		require.ErrorContains(t, err, "no Esplora API at its URL")
		require.NotErrorIs(t, err, headers.ErrNotFound)
	}
}

func TestCookieIsFoundHoweverItsPathIsSpelled(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	core := fakes.NewCore(t, testkit.NewMiner().Grow(1))
	for written, folder := range map[string]string{
		"~/.bitcoin":           ".bitcoin",
		home + "/c++":          "c++",
		home + "/me@work":      "me@work",
		home + "/a;b":          "a;b",
		home + "/100% #1":      "100% #1",
		home + "/this%26that":  "this&that",
		home + "/Form+Encoded": "Form Encoded",
	} {
		require.NoError(t, os.Mkdir(filepath.Join(home, folder), 0o700))
		require.NoError(t, os.WriteFile(filepath.Join(home, folder, ".cookie"), []byte(core.Credentials), 0o600))
		t.Run(folder, func(t *testing.T) {
			s := open(t, headers.Regtest, core.URL+"?cookie="+written+"/.cookie")[0]
			require.NoError(t, headersError(t.Context(), s))
		})
	}
}

func TestUnknownOptionIsNamedWithoutItsValue(t *testing.T) {
	t.Parallel()
	core := fakes.NewCore(t, testkit.NewMiner().Grow(1))
	for name, spec := range map[string]string{
		"cokie":         core.URL,
		"Cookie":        core.URL,
		"rpccookiefile": core.URL,
		"rtae":          "esplora+" + core.URL,
		"cookie":        "p2p://127.0.0.1:1",
	} {
		_, err := bitcoin.OpenSources([]string{spec + "?" + name + "=hunter2"}, headers.Regtest)
		require.ErrorIs(t, err, bitcoin.ErrSpec)
		require.ErrorContains(t, err, `"`+name+`"`)
		require.NotContains(t, err.Error(), "hunter2")
	}

	// Any other name may be the service's own, so it is sent, and comes up only if the service refuses.
	require.NoError(t, headersError(t.Context(), open(t, headers.Regtest, core.Spec()+"?apikey=hunter2")[0]))
	err := headersError(t.Context(), open(t, headers.Regtest, core.URL+"?password=hunter2")[0])
	require.ErrorContains(t, err, `"password"`)
	require.NotContains(t, err.Error(), "hunter2")
}
