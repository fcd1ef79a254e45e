package evm

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/require"
)

const someAddress = "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed"

func TestDeploymentFiles(t *testing.T) {
	for _, id := range []string{"102030", `"102030"`, `"0x18e8e"`} {
		text := `{"chainId": ` + id + `, "Verifier": " ` + someAddress + `", "ledger": null, "council": ""}`
		d, err := parseDeployment([]byte(text))
		require.NoError(t, err)
		require.Equal(t, uint64(102030), d.ChainID)
		require.Equal(t, someAddress, d.Verifier.Hex())
	}
	for text, cause := range map[string]string{
		`{"chainId": "0102030"}`:            "chainId is",
		`{"chainId": ""}`:                   "chainId is",
		`{"chainId": "0x0"}`:                "chainId is",
		`{"legder": "` + someAddress + `"}`: `"legder" is not one of`,
		`{"ledger": "0x5AAeb6053F3E94C9b9A09f33669435E7Ef1BeAed"}`: "ledger: 0x5AA",
		`{"ledger": 5}`: "ledger:",
	} {
		_, err := parseDeployment([]byte(text))
		require.ErrorContains(t, err, cause)
	}
}

func FuzzParseDeployment(f *testing.F) {
	f.Add([]byte(`{"chainId": 1, "ledger": "` + someAddress + `"}`))
	f.Fuzz(func(t *testing.T, text []byte) {
		d, err := parseDeployment(text)
		if err != nil || d.ChainID == 0 {
			return
		}
		written, err := json.Marshal(d)
		require.NoError(t, err)
		again, err := parseDeployment(written)
		require.NoError(t, err)
		require.Equal(t, d, again)
	})
}
