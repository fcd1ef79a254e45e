package report_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/prover"
)

func TestSavedProofForms(t *testing.T) {
	for _, text := range []string{
		"ab01",
		" 0XAB\n01\n",
		`"0xab01"`,
		"`0xab01`",
		"```json\n{\"proof\": \"0xab01\"}\n```\n",
		`{"proof": "0xab01", "vout": "2"}`,
		`{"success": true, "proof_hex": "ab01"}`,
	} {
		saved, err := report.ParseSaved([]byte(text))
		require.NoError(t, err, text)
		require.Equal(t, []byte{0xab, 1}, saved.Encoded)
		require.NoError(t, saved.CheckClaims(report.Payout{Vout: 2}))
	}
}

func TestTheBytesOfEveryKindOfProofAreTakenAsTheyAre(t *testing.T) {
	for _, parent := range []*prover.Parent{nil, {RawTx: []byte{1}}} {
		for _, proof := range []prover.Proof{
			{Profile: prover.Standard},
			{Profile: prover.Full},
			{Profile: prover.Full, Unpinned: true},
			{Profile: prover.Full, History: &prover.HistoryPath{}},
			{Profile: prover.Full, History: &prover.HistoryPath{}, Unpinned: true},
		} {
			proof.Headers, proof.Parent = make([]headers.Header, 1), parent
			encoded := proof.Encode()
			saved, err := report.ReadSaved(encoded)
			require.NoError(t, err, "kind %d", encoded[0])
			require.Equal(t, encoded, saved.Encoded)
		}
	}
}

func TestAFalseClaimBesideAProofIsNamed(t *testing.T) {
	saved, err := report.ParseSaved([]byte(`{"proof": "0xab01", "vout": "2"}`))
	require.NoError(t, err)
	require.ErrorContains(t, saved.CheckClaims(report.Payout{Vout: 3}), "gives vout as")
}

func TestAFileWithoutAProofIsRefused(t *testing.T) {
	for text, cause := range map[string]string{
		"":              "no proof in it",
		`{"error": {}}`: `no "proof" field`,
		"Proof:\n{}":    "line 1 is not valid JSON",
		"0xabc":         "odd number",
	} {
		_, err := report.ParseSaved([]byte(text))
		require.ErrorContains(t, err, cause)
	}
}

func FuzzParseSaved(f *testing.F) {
	f.Add([]byte(`{"proof": "0xab", "vout": 1}`))
	f.Fuzz(func(t *testing.T, text []byte) {
		if saved, err := report.ReadSaved(text); err == nil {
			require.NotEmpty(t, saved.Encoded)
			_ = saved.CheckClaims(report.Payout{})
		}
	})
}
