package api_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/txparse"
)

func payoutsOf(address string) string { return "/v1/addresses/" + address + "/payouts" }

func TestPagesListEachPayoutOnceEvenWithinABlock(t *testing.T) {
	t.Parallel()
	s := newService(t)
	var want, got []any
	for _, count := range []int{30, 170, 5} {
		var outputs []*wire.TxOut
		for range count {
			want = append(want, float64(len(want)+1))
			outputs = append(outputs, ours(int64(len(want))))
		}
		s.Pay(t, outputs...)
	}
	path := payoutsOf(testkit.Address(headers.Regtest, testkit.KeyHash(1)))
	for query := "?since=190"; query != ""; {
		page := s.get(path+query, object{"tipHeight": 202})
		require.LessOrEqual(t, len(page["payouts"].([]any)), 100)
		for _, p := range page["payouts"].([]any) {
			got = append(got, p.(object)["amountSats"])
			require.NotZero(t, p.(object)["waitSeconds"])
		}
		if query = ""; page["next"] != nil {
			query = "?cursor=" + page["next"].(string)
		}
	}
	require.Equal(t, want, got)

	for route, cause := range map[string]string{
		path + "?since=203":        "the tip is 202",
		path + "?since=soon":       "with the year first",
		path + "?cursor=1":         "cursor",
		path + "?borrower=0x12":    "borrower",
		payoutsOf("tpubD6NzVbkrY"): "takes one address",
		payoutsOf("bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4"): "of mainnet",
	} {
		require.Contains(t, s.want(400, nil, "GET "+route, nil)["detail"], cause)
	}
}

func TestFromAnAddressToItsCreditsOverTheAPI(t *testing.T) {
	t.Parallel()
	s, wallet, borrower := newService(t), testkit.NewWallet(1), evmkit.Key(3).Address().Hex()
	address := wallet.Address(txparse.P2TR)
	for range 2 {
		s.Pay(t, wire.NewTxOut(500, wallet.Script(txparse.P2TR)))
	}
	s.Grow(t, 6)
	s.Anchor(t, 190)
	list := func() []any { return s.get(payoutsOf(address), object{"totalSats": 1000})["payouts"].([]any) }
	unregistered := list()[0].(object)
	require.Equal(t, "BorrowerNotRegistered", unregistered["refusal"].(object)["code"])
	require.Nil(t, unregistered["borrower"])

	binding := object{"borrower": borrower, "address": address}
	message := s.get("/v1/registrations/"+borrower, nil)["message"].(string)
	signed := object{"borrower": borrower, "address": address, "add": true}
	signed["signature"] = wallet.Sign322(t, txparse.P2TR, message, txscript.SigHashDefault)
	s.transact(3, s.want(200, object{"from": borrower}, "POST /v1/registrations", signed))
	s.get("/v1/registrations/"+borrower, object{"addresses": []any{address}})

	payouts := list()
	s.want(400, nil, "POST /v1/claims", object{"payouts": slices.Repeat(payouts, 2)})
	alone := s.want(200, nil, "POST /v1/claims", object{"payouts": payouts[:1]})["transactions"].([]any)[0].(object)
	used := s.transact(4, alone).GasUsed
	require.InEpsilon(t, float64(used), unregistered["gasEstimate"], 0.2,
		"the rough figure, from before the registration")

	claim := s.want(200, nil, "POST /v1/claims", object{"payouts": payouts})
	require.Equal(t, "PayoutAlreadyProcessed", claim["refused"].([]any)[0].(object)["problem"].(object)["code"])
	rest := claim["transactions"].([]any)[0].(object)
	require.Equal(t, []any{1.0}, rest["payouts"])
	s.transact(4, rest)
	require.Equal(t, "credited", list()[1].(object)["state"])

	s.transact(3, s.want(200, object{"from": borrower}, "POST /v1/registrations/removals", binding))
	s.get("/v1/registrations/"+borrower, object{"registered": false})
}

func TestOpenAPIListsStatesAndCodesAndDescribesTheWebhook(t *testing.T) {
	t.Parallel()
	doc := newService(t).get("/openapi.json", nil)
	at := func(path ...string) (value any) {
		value = doc
		for _, name := range path {
			value = value.(object)[name]
		}
		return value
	}
	enum := func(schema, property string) any {
		return at("components", "schemas", schema, "properties", property, "enum")
	}
	for _, schema := range []string{"Output", "PayoutState", "Listed", "Record"} {
		require.Contains(t, enum(schema, "state"), "awaiting_checkpoint", schema)
	}
	require.Contains(t, enum("Notice", "type"), "payout.reorged")
	require.Contains(t, enum("Problem", "code"), "RateLimited")
	require.Equal(t, "#/components/schemas/Notice",
		at("webhooks", "payout", "post", "requestBody", "content", "application/json", "schema", "$ref"))

	// Each code that the prover declares must be listed.
	source, err := os.ReadFile(filepath.Join(testkit.Root(), "prover", "refusal.go"))
	require.NoError(t, err)
	codes := regexp.MustCompile(`Code = "(\w+)"`).FindAllStringSubmatch(string(source), -1)
	require.NotEmpty(t, codes)
	for _, code := range codes {
		require.Contains(t, enum("Error", "code"), code[1])
		require.Contains(t, enum("Problem", "code"), code[1])
	}
}
