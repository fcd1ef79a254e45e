package api_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/payout"
	"github.com/cairn-spv/cairn/merkle"
)

// The embedded fixtures hold blocks 574050 to 574350. These are the checkpoints due first and last among them.
const (
	firstCheckpoint  = 574056
	latestCheckpoint = 574224
)

// newOffline serves the embedded fixtures without an EVM.
func newOffline(t *testing.T, options ...option) (caller, *headers.Chain) {
	replay, err := bitcoin.Replay(t.Context(), headers.Mainnet, fixtures.Payouts())
	require.NoError(t, err)
	chain := replay.Store.Chain()
	noEVM := payout.Offline(checkpoint.DefaultSchedule(), nil, chain.Start().Height)
	return newCaller(t, &payout.Service{Bitcoin: replay, EVM: noEVM}, options...), chain
}

func TestProofsWithoutAnEVM(t *testing.T) {
	t.Parallel()
	c, _ := newOffline(t)
	request := object{"txid": testkit.CoinbaseTx, "vout": 0, "borrower": testkit.Borrower()}
	proof := c.prove(request, 200, object{
		"profile":          "standard",
		"amountSats":       1_300_076_961,
		"checkpointHeight": 574182,
		"anchorPublished":  false,
		"calldata":         nil,
	})
	c.want(200, object{"valid": true, "anchorChecked": true, "anchorPublished": false}, "POST /v1/verify", proof)
	proof["amountSats"] = 1
	c.want(422, object{"code": "MalformedProof"}, "POST /v1/verify", proof)
}

func TestStatesWithoutAnEVMAreForTheStandardProfile(t *testing.T) {
	t.Parallel()
	c, _ := newOffline(t)
	state := "/v1/payouts/" + testkit.CoinbaseTx + "/0"
	c.get(state, object{"state": "provable", "profile": "standard", "checkpointHeight": 574182})
	c.get(state+"?profile=full", object{"state": "provable", "profile": "full"})
}

func TestCheckpointsWithoutAnEVMFollowTheSchedule(t *testing.T) {
	t.Parallel()
	c, _ := newOffline(t)
	heights := func(reply object) (list []int) {
		for _, cp := range reply["checkpoints"].([]any) {
			list = append(list, int(cp.(object)["height"].(float64)))
		}
		return list
	}
	due := []int{firstCheckpoint, 574098, 574140, 574182, latestCheckpoint}
	require.ElementsMatch(t, due, heights(c.get("/v1/checkpoints", object{"published": false})))
	require.ElementsMatch(t, due, heights(c.get("/v1/epochs/284", object{"index": 284, "firstHeight": 572544})))
	c.want(404, nil, "GET /v1/epochs/285", nil)
}

func TestTheHistoryWithoutAnEVM(t *testing.T) {
	t.Parallel()
	for _, test := range []struct {
		name, query string
		checkpoint  uint32
	}{
		{"the latest checkpoint", "", latestCheckpoint},
		{"a height off the schedule", "?checkpoint=574211", 574211},
	} {
		t.Run(test.name, func(t *testing.T) {
			c, chain := newOffline(t)
			root := merkle.NewHistory(firstCheckpoint).Root(chain.Hash, test.checkpoint)
			commitment := object{
				"root":             root.Hex(),
				"checkpointHeight": test.checkpoint,
				"historyFrom":      firstCheckpoint,
				"published":        false,
			}
			c.get("/v1/commitment"+test.query, commitment)
			path := pathOf(c.get("/v1/history/574200"+test.query, commitment))
			err := merkle.VerifyHistory(root, firstCheckpoint, test.checkpoint, 574200, chain.Hash(574200), path)
			require.NoError(t, err)
		})
	}
}

func TestAServiceWithoutAnEVMIsHealthyAndHasNoContracts(t *testing.T) {
	t.Parallel()
	c, _ := newOffline(t)
	c.get("/v1/status", object{
		"height":           574350,
		"checkpointHeight": latestCheckpoint,
		"contracts":        object{},
		"chainId":          nil,
		"evmError":         nil,
	})
	c.get("/health", object{"status": "ok", "bitcoin_rpc": true, "evm_rpc": false})

	borrower := testkit.Borrower().Hex()
	address := testkit.Address(headers.Mainnet, testkit.KeyHash(1))
	for route, body := range map[string]any{
		"GET /v1/attestors":                 nil,
		"GET /v1/registrations/" + borrower: nil,
		"POST /v1/registrations":            object{"borrower": borrower, "address": address, "signature": "AA=="},
	} {
		require.Contains(t, c.want(404, nil, route, body)["detail"], "EVM", route)
	}
}
