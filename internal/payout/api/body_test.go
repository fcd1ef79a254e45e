package api_test

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/payout/api"
	"github.com/cairn-spv/cairn/internal/web"
)

const importRoute = "POST /v1/watches/import?startHeight=574100"

// filled repeats an item between a beginning and an end, as often as a body has room for.
func filled(begin, item, end string) string {
	count := (web.MaxBody - len(begin) - len(end)) / (len(item) + 1)
	return begin + strings.Join(slices.Repeat([]string{item}, count), ",") + end
}

func allocatedBy(run func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	run()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

// It is not parallel, since it counts all that the process allocates.
func TestABodyOfTooManyPartsIsRefusedBeforeItIsDecoded(t *testing.T) {
	c, _ := newOffline(t, withWatcher(openDatabase(t)), func(server *api.Server) { server.Public = true })
	var routes []string
	for path, methods := range c.get("/openapi.json", nil)["paths"].(object) {
		if methods.(object)["post"] != nil {
			routes = append(routes, "POST "+path)
		}
	}
	require.GreaterOrEqual(t, len(routes), 12)

	shortList := "[" + strings.Repeat("{},", 99) + "{}]"
	for name, body := range map[string]string{
		"one long list":    filled(`{"requests":[`, "{}", "]}"),
		"a bare list":      filled("[", "0", "]"),
		"lists in lists":   filled(`{"requests":[`, "["+strings.Repeat(shortList+",", 99)+"[]]", "]}"),
		"very many fields": filled("{", `"a":{}`, "}"),
		"deep lists":       strings.Repeat("[", 9000) + strings.Repeat("]", 9000),
	} {
		for _, route := range routes {
			var problem object
			allocated := allocatedBy(func() { problem = c.want(400, nil, route, body) })
			require.Less(t, allocated, uint64(4<<20), "%s, to %s", name, route)
			require.Contains(t, problem["detail"], "over the limit", "%s, to %s", name, route)
		}
	}
}

// It is not parallel, for the same reason.
func TestABodyOfManyLinesTakesLittleMemory(t *testing.T) {
	c, _ := newOffline(t)
	body := strings.Repeat("\n", web.MaxBody-2) + "\xff"
	require.Less(t, allocatedBy(func() { c.want(400, nil, "POST /v1/proofs", body) }), uint64(10<<20))
}

func TestTheLongestRealListsFit(t *testing.T) {
	t.Parallel()
	c, _ := newOffline(t, withWatcher(openDatabase(t)))
	key := []string{"X-Api-Key", apiKey}
	borrower := testkit.Borrower().Hex()[2:]

	address := testkit.Address(headers.Mainnet, testkit.KeyHash(1))
	entry := fmt.Sprintf(`{"btc_address":%q,"borrower":%q,"enabled":false,"a":0,"b":0}`, address, borrower)
	require.Greater(t, len(c.want(200, nil, importRoute, filled("[", entry, "]"), key...)["skipped"].([]any)), 6900)

	claims := slices.Repeat([]string{fmt.Sprintf(`{"vout":1,"borrower":%q}`, borrower)}, 1999)
	form := fmt.Sprintf(`{"txid":"","borrower":%q,"also":[%s]}`, borrower, strings.Join(claims, ","))
	require.Contains(t, c.want(400, nil, "POST /v1/proofs", form, key...)["detail"], "txid")
	require.Len(t, c.want(200, nil, "POST /v1/proofs/batch", filled(`{"requests":[`, form, "]}"), key...)["results"], 7)

	// The verdict is on the proof, so the body has been read.
	also := slices.Repeat([]object{{"vout": 1, "amountSats": 1, "borrower": borrower}}, 1999)
	c.want(422, object{"code": "MalformedProof"}, "POST /v1/verify", object{"proof": "0x01", "also": also}, key...)
}
