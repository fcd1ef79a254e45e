package claim_test

import (
	"testing"

	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/claim"
	"github.com/cairn-spv/cairn/internal/testkit"
	"github.com/cairn-spv/cairn/internal/testkit/btcd"
	"github.com/cairn-spv/cairn/txparse"
)

func TestSignatureMadeByARealNode(t *testing.T) {
	wallet, params := testkit.NewWallet(1), headers.Regtest.Params()
	wif, err := btcutil.NewWIF(wallet.PrivateKey, params, true)
	require.NoError(t, err)
	var signature string
	btcd.Regtest(t).Call(t, &signature, "signmessagewithprivkey", wif.String(), "a message")
	script, err := txparse.AddressScript(testkit.Address(headers.Regtest, wallet.KeyHash()), params)
	require.NoError(t, err)
	_, err = claim.New(script, "a message", signature)
	require.NoError(t, err)
	for text, cause := range map[string]string{"%%": "not base64", signature[:40]: "65 bytes"} {
		_, err = claim.New(script, "a message", text)
		require.ErrorContains(t, err, cause)
	}
}

func FuzzSignature(f *testing.F) {
	wallet := testkit.NewWallet(1)
	f.Add(wallet.Sign("signed", 39))
	f.Fuzz(func(t *testing.T, signature string) {
		_, err := claim.New(testkit.P2WPKH(wallet.KeyHash(), 0).PkScript, "never signed", signature)
		require.Error(t, err)
	})
}
