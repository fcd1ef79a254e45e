package report_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
)

func sampleProof() *prover.Proof {
	return &prover.Proof{
		Profile:          prover.Standard,
		CheckpointHeight: 190,
		Headers:          []headers.Header{{1}, {2}},
		TxBlockIndex:     1,
		RawTx:            []byte{3, 4},
		Branch:           []chainhash.Hash{{5}},
		TxIndex:          6,
		OutputIndex:      7,
		Borrower:         testkit.Borrower(),
	}
}

// partsWith returns the sample in parts, with one field set.
func partsWith(t testing.TB, name string, value any) []byte {
	parts := testkit.ProofParts(sampleProof())
	parts[name] = value
	text, err := json.Marshal(parts)
	require.NoError(t, err)
	return text
}

func TestAProofInPartsIsEncoded(t *testing.T) {
	for name, value := range map[string]any{
		"note":        "other fields are passed over",
		"rawTx":       "0X0304",
		"txIndex":     "6",
		"outputIndex": json.Number("7.0"),
		"merkleProof": []string{"05" + strings.Repeat("00", 31)},
	} {
		saved, err := report.ReadSaved(partsWith(t, name, value))
		require.NoError(t, err, name)
		require.Equal(t, sampleProof().Encode(), saved.Encoded, name)
	}
}

func TestABadPartIsNamed(t *testing.T) {
	for _, c := range []struct {
		name  string
		value any
		cause string
	}{
		{"txBlockIndex", nil, "has no"},
		{"checkpointHeight", -1, "not a whole number"},
		{"outputIndex", 1 << 32, "not a whole number"},
		{"txIndex", 1.5, "not a whole number"},
		{"headers", "00", "must be a list"},
		{"headers", []string{"00"}, "item 1 has 1 bytes instead of 80"},
		{"headers", make([]string, 145), "over the limit of 144"},
		{"merkleProof", []any{5}, "item 1: it must be hex"},
		{"rawTx", "0g", "not a hex digit"},
		{"borrower", "0x12", "not an EVM address"},
	} {
		_, err := report.ReadSaved(partsWith(t, c.name, c.value))
		require.ErrorContains(t, err, `"`+c.name+`"`)
		require.ErrorContains(t, err, c.cause)
	}
}

func TestASavedRefusalGivesItsReasonAsText(t *testing.T) {
	_, err := report.ReadSaved([]byte(`{"success": false, "proof_hex": null, "error": "no such block\u001b[2J"}`))
	require.ErrorContains(t, err, `"no such block\x1b[2J"`)
}

func FuzzProofInParts(f *testing.F) {
	f.Add(partsWith(f, "note", ""))
	f.Fuzz(func(t *testing.T, text []byte) {
		saved, err := report.ParseSaved(text)
		if err != nil {
			return
		}
		proof, err := prover.Decode(prover.Standard, saved.Encoded)
		if err != nil {
			return
		}
		// Whatever form a proof came in, its parts must give the same bytes or be refused.
		parts, err := json.Marshal(testkit.ProofParts(proof))
		require.NoError(t, err)
		if again, err := report.ParseSaved(parts); err == nil {
			require.Equal(t, saved.Encoded, again.Encoded)
		}
	})
}
