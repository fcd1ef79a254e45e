package api_test

import (
	"fmt"
	"testing"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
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
