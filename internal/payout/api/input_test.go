package api_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/web"
)

func TestInputInEveryFormAndItsMistakes(t *testing.T) {
	t.Parallel()
	s := newService(t)
	s.Anchor(t, 168)
	txid := s.Pay(t, ours(1), ours(2), testkit.P2WPKH(testkit.KeyHash(2), 3))
	borrower := testkit.Borrower().Hex()
	s.Grow(t, 5)
	clean := s.want(200, nil, "POST /v1/proofs", object{"txid": txid, "vout": 1, "borrower": borrower})
	link := "https://mempool.space/tx/" + txid + "#vout=1"
	for name, body := range map[string]any{
		"other case, prefixes and spaces": object{
			"txid":     " 0x" + strings.ToUpper(txid) + "\n",
			"vout":     1,
			"borrower": strings.ToLower(borrower[2:]),
			"height":   200,
		},
		"an explorer's link":  object{"txid": link, "borrower": borrower, "profile": "standard", "checkpoint": 168},
		"a file from Windows": fmt.Sprintf("\ufeff{\"txid\": \"%s:1\",\r\n\"borrower\": %q}", txid, borrower),
	} {
		// curl sends this content type unless it is told otherwise.
		got := s.want(200, nil, "POST /v1/proofs", body, "Content-Type", "application/x-www-form-urlencoded")
		require.Equal(t, clean, got, name)
	}

	backwards := testkit.Hash(t, txid)
	onMainnet := testkit.Address(headers.Mainnet, testkit.KeyHash(1))
	another := testkit.Address(headers.Regtest, testkit.KeyHash(2))
	for cause, body := range map[string]any{
		"2 of them pay":      object{"txid": txid, "borrower": borrower},
		"wrong checksum":     object{"txid": txid, "vout": 0, "borrower": strings.Replace(borrower, "aA", "Aa", 1)},
		"address of mainnet": object{"txid": txid, "borrower": borrower, "address": onMainnet},
		"wire order":         object{"txid": hexutil.Encode(backwards[:]), "vout": 0, "borrower": borrower},
		"but vout is 0":      object{"txid": txid + ":1", "vout": 0, "borrower": borrower},
		"does not pay":       object{"txid": txid, "vout": 0, "borrower": borrower, "address": another},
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
		"/claim/start",
		"/claim/complete",
		"/claim/extract-sig-params",
		"/claim/register-and-grant",
	}
	seed := fmt.Sprintf(`{"txid":%q,"vout":0,"height":200,"checkpoint":168,"borrower":%q}`, txid, testkit.Borrower())
	for i := range routes {
		f.Add(uint8(i), seed)
	}
	f.Fuzz(func(t *testing.T, route uint8, body string) {
		w := caller{Handler: s.Handler, t: t}.send("POST "+routes[int(route)%len(routes)], body)
		require.Less(t, w.Code, 500, w.Body.String())
		require.True(t, json.Valid(w.Body.Bytes()))
	})
}
