package client_test

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/prover"
)

func TestHashCreditsSavedProofsAreCredited(t *testing.T) {
	s := evmkit.NewScene(t, evmkit.Start(t))
	s.Anchor(t, 190)
	txid := s.Pay(t, testkit.P2WPKH(testkit.KeyHash(1), 8), testkit.P2WPKH(testkit.KeyHash(1), 9))
	s.Grow(t, 5)
	config := configOf(t, s)
	config.EVMConfirmations = 1
	c := open(t, config)
	config.Bitcoin = nil
	blind := open(t, config)

	request := prover.Request{TxID: testkit.Hash(t, txid), Borrower: testkit.Borrower()}
	result, err := c.Prove(t.Context(), request)
	require.NoError(t, err)
	ofProver, err := json.Marshal(testkit.ProofParts(result.Proof))
	require.NoError(t, err)
	receipt, err := blind.Submit(t.Context(), ofProver, payer())
	require.NoError(t, err)
	require.EqualValues(t, 8, receipt.Output.Value)

	// The API's proof ends at the payout's block, so only a client with a source can submit it.
	request.Vout, request.Profile = 1, prover.ADR
	result, err = c.Prove(t.Context(), request)
	require.NoError(t, err)
	ofAPI := fmt.Appendf(nil, `{"success": true, "proof_hex": "0x%x", "amount_sats": 9, "script_type": "p2wpkh",
		"error": null}`, result.Encoded)
	_, err = blind.Submit(t.Context(), ofAPI, payer())
	require.ErrorContains(t, err, "cairn prove "+txid+":1 --height 200")
	receipt, err = c.Submit(t.Context(), ofAPI, payer())
	require.NoError(t, err)
	require.EqualValues(t, 9, receipt.Output.Value)
	require.Equal(t, prover.Full, receipt.Proof.Profile)
}
