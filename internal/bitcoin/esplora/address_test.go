package esplora_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/esplora"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

func watchedScript() []byte { return testkit.P2WPKH(testkit.KeyHash(1), 0).PkScript }

// listed is the nth transaction as a page has it. Height 0 stands for the mempool.
func listed(n, height int, sats int64) string {
	return fmt.Sprintf(`{"txid": "%064x", "fee": 1, "vin": [{"prevout": null}], `+
		`"vout": [{"scriptpubkey": "%x", "value": %d}], `+
		`"status": {"confirmed": %t, "block_height": %d, "block_hash": "%064x"}}`,
		n, watchedScript(), sats, height > 0, height, height)
}

// historyFrom asks a server that claims 1,000 transactions, and whose pages are a function of what follows "/txs".
func historyFrom(t *testing.T, page func(path string) string) (source.AddressHistory, error) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		reply := `{"chain_stats": {"tx_count": 1000}, "mempool_stats": {"spent_txo_sum": 4}}`
		if _, path, isPage := strings.Cut(r.URL.Path, "/txs"); isPage {
			reply = page(path)
		} else if r.URL.Path == "/blocks/tip/height" {
			reply = "9"
		}
		_, _ = fmt.Fprint(w, reply)
	}))
	defer server.Close()
	s, err := esplora.Open(server.URL, headers.Regtest)
	require.NoError(t, err)
	defer s.Close()
	return s.(source.AddressIndex).AddressHistory(t.Context(), source.AddressQuery{Script: watchedScript(), Limit: 100})
}

func TestHistoryGoesOnFromAPageThatTheMempoolFills(t *testing.T) {
	// A page may be larger than any other reply.
	bulk := strings.Repeat(" ", 5<<20)
	history, err := historyFrom(t, func(path string) string {
		return map[string]string{
			"":                             "[" + listed(1, 0, 5) + "]",
			"/chain":                       "[" + listed(1, 9, 5) + "," + bulk + listed(2, 8, 6) + "]",
			fmt.Sprintf("/chain/%064x", 2): "[]",
		}[path]
	})
	require.NoError(t, err)
	require.Len(t, history.Txs, 2)
	require.Nil(t, history.Txs[0].Block)
	require.EqualValues(t, 6, history.Txs[1].Received)
	require.EqualValues(t, -4, history.Mempool.Balance)
	require.False(t, history.Truncated)
}

func TestAnEndlessHistoryIsCutShort(t *testing.T) {
	var pages atomic.Int32
	history, err := historyFrom(t, func(string) string { return "[" + listed(int(pages.Add(1)), 1, 5) + "]" })
	require.NoError(t, err)
	require.True(t, history.Truncated)
	require.EqualValues(t, 12, pages.Load())
}

func TestABadPageIsAnError(t *testing.T) {
	good := listed(1, 1, 5)
	for cause, page := range map[string]string{
		"list is missing":  `{"error": "no"}`,
		"lacks its txid":   `[{}]`,
		"not a hex digit":  `[{"txid": "../../x"}]`,
		"negative":         "[" + listed(1, 1, -5) + "]",
		"more than there":  "[" + listed(1, 1, 1<<62) + "]",
		"more than 200":    "[" + strings.Repeat(good+",", 200) + good + "]",
		"unexpected reply": "[" + good,
		"limit":            strings.Repeat(" ", 32<<20) + "[]",
	} {
		_, err := historyFrom(t, func(string) string { return page })
		require.ErrorContains(t, err, cause)
	}
}
