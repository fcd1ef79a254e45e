package api_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/payout/api"
	"github.com/cairn-spv/cairn/prover"
)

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
	tooEarly := s.want(200, object{"success": false, "proof_hex": nil}, "POST /spv/build-proof", request)
	require.Contains(t, tooEarly["error"], "InsufficientConfirmations")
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
	block7 := object{
		"success":    true,
		"height":     7,
		"block_hash": hexutil.Encode(hash[:]),
		"bits":       0x207fffff,
		"dry_run":    true,
		"chain_work": fmt.Sprintf("0x%064x", 16),
	}
	s.want(200, block7, "POST /checkpoint/build", object{"height": 7})
	s.want(200, object{"success": false, "dry_run": true}, "POST /checkpoint/build", object{"height": 999})
	s.get("/health", object{"status": "ok", "version": "test", "bitcoin_rpc": true, "evm_rpc": true})
}

func TestHashCreditsFilesAreRead(t *testing.T) {
	t.Parallel()
	key := []string{"X-Api-Key", apiKey}
	s := newService(t, withWatcher(openDatabase(t)), func(server *api.Server) { server.Public = true })
	s.Anchor(t, 190)
	request := object{"txid": s.Pay(t, ours(9)), "output_index": 0, "borrower": testkit.Borrower()}
	refused := s.want(200, object{"success": false}, "POST /spv/build-proof", request)
	require.Contains(t, s.want(400, nil, "POST /v1/verify", refused)["detail"], "InsufficientConfirmations")
	s.Grow(t, 5)
	built := s.want(200, object{"success": true}, "POST /spv/build-proof", request)
	proof, err := prover.Decode(prover.Standard, hexutil.MustDecode(built["proof_hex"].(string)))
	require.NoError(t, err)
	for _, saved := range []object{built, testkit.ProofParts(proof)} {
		s.want(200, object{"valid": true, "amountSats": 9}, "POST /v1/verify", saved)
	}

	const route = "POST /v1/watches/import?startHeight=10"
	entry := object{"btc_address": testkit.Address(headers.Regtest, testkit.KeyHash(1)), "borrower": testkit.Borrower()}
	s.want(401, nil, route, []object{entry})
	s.want(400, nil, "POST /v1/watches/import", []object{entry}, key...)
	require.Contains(t, s.want(400, nil, route, []object{entry, {}}, key...)["detail"], "entry 2")
	s.want(200, object{"added": 1, "skipped": []any{}}, route, []object{entry}, key...)
}

func TestHashCreditsRoutesKeepToKeysAndOrigins(t *testing.T) {
	t.Parallel()
	const origin = "https://lender.example"
	s := newService(t, func(server *api.Server) {
		server.Guard.Keys = []string{apiKey}
		server.Origins = []string{origin}
	})
	documented := s.get("/openapi.json", nil)["paths"]
	for _, route := range []string{
		"POST /claim/start",
		"POST /claim/complete",
		"POST /claim/extract-sig-params",
		"POST /claim/register-and-grant",
		"GET /btc/address-history",
	} {
		_, path, _ := strings.Cut(route, " ")
		require.Contains(t, documented, path)
		s.want(401, nil, route, object{})
		s.want(200, object{"success": false}, route, object{}, "X-Api-Key", apiKey)
		preflight := s.send("OPTIONS "+path, nil, "Origin", origin)
		require.Equal(t, origin, preflight.Header().Get("Access-Control-Allow-Origin"))
	}
}
