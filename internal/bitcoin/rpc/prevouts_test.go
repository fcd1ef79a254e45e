package rpc

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/bitcoin/source"
)

// verboseTxs has a coinbase, and a transaction with the fields that Core gives an input.
const verboseTxs = `[
	{"vin": [{"coinbase": "51", "sequence": 4294967295}], "vout": []},
	{"txid": "ff", "vin": [{
		"txid": "0000000000000000000000000000000000000000000000000000000000000007", "vout": 1,
		"scriptSig": {"asm": "", "hex": ""}, "txinwitness": ["00"], "sequence": 0,
		"prevout": {"generated": false, "height": 574100, "value": 0.5, "scriptPubKey": {"hex": "51"}}
	}], "hex": "02"}
]`

func TestPrevoutsKeepOnlyHeights(t *testing.T) {
	var got prevouts
	require.NoError(t, json.Unmarshal([]byte(verboseTxs), &got))
	require.Equal(t, map[chainhash.Hash]uint32{{7}: 574100}, got.heights)

	tooMany := `[{"vin":[{}` + strings.Repeat(",{}", maxBlockInputs) + `]}]`
	require.ErrorContains(t, json.Unmarshal([]byte(tooMany), &got), "more inputs than fit")
}

// FuzzPrevouts compares the reader with one that decodes the whole list at once.
func FuzzPrevouts(f *testing.F) {
	f.Add([]byte(verboseTxs))
	f.Fuzz(func(t *testing.T, list []byte) {
		var got prevouts
		if json.Unmarshal(list, &got) != nil {
			return
		}
		var txs []struct{ Vin json.RawMessage }
		require.NoError(t, json.Unmarshal(list, &txs))
		want := map[chainhash.Hash]uint32{}
		for _, tx := range txs {
			var inputs []struct {
				TxID    source.JSONHash
				Prevout *struct{ Height uint32 }
			}
			require.NoError(t, json.Unmarshal(tx.Vin, &inputs))
			for _, in := range inputs {
				if in.Prevout != nil {
					want[in.TxID.Hash] = in.Prevout.Height
				}
			}
		}
		require.Equal(t, want, got.heights)
	})
}
