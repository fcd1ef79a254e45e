package register_test

import (
	"encoding/base64"
	"testing"

	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/btcd"
	"github.com/cairn-spv/cairn/internal/payout/register"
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
	_, err = register.New(script, "a message", signature)
	require.NoError(t, err)
	for text, cause := range map[string]string{"%%": "not base64", signature[:40]: "65 bytes"} {
		_, err = register.New(script, "a message", text)
		require.ErrorContains(t, err, cause)
	}
}

// The vector is from BIP-322.
func TestBIP322(t *testing.T) {
	const signature = "AkcwRAIgZRfIY3p7/DoVTty6YZbWS71bc5Vct9p9Fia83eRmw2QCICK/ENGfwLtptFluMGs2KsqoNSk89pO7F29zJLUx9a/sASECx/EgAxlkQpQ9hYjgGu6EBCPMVPwVIVJqO4XCsMvViHI="
	script, err := txparse.AddressScript("bc1q9vza2e8x573nczrlzms0wvx3gsqjx7vavgkx0l", headers.Mainnet.Params())
	require.NoError(t, err)
	require.NoError(t, register.Verify(script, "Hello World", signature))
	require.NoError(t, register.Verify(script, "Hello World", "smp"+signature))
	require.ErrorIs(t, register.Verify(script, "Hello world", signature), register.ErrNotSigned)

	key := testkit.NewWallet(1).PrivateKey
	taproot, err := txscript.PayToTaprootScript(txscript.ComputeTaprootKeyNoScript(key.PubKey()))
	require.NoError(t, err)
	for kind, valid := range map[txscript.SigHashType]bool{txscript.SigHashDefault: true, txscript.SigHashAll: true, txscript.SigHashNone: false} {
		tx := register.ToSign(taproot, "mine")
		stack, err := txscript.TaprootWitnessSignature(tx, txscript.NewTxSigHashes(tx, txscript.NewCannedPrevOutputFetcher(taproot, 0)), 0, 0, taproot, kind, key)
		require.NoError(t, err)
		text := base64.StdEncoding.EncodeToString(append([]byte{1, byte(len(stack[0]))}, stack[0]...))
		require.Equal(t, valid, register.Verify(taproot, "mine", text) == nil)
		require.Error(t, register.Verify(taproot, "yours", text))
		require.Error(t, register.Verify(script, "mine", text))
	}
}

func FuzzSignature(f *testing.F) {
	wallet := testkit.NewWallet(1)
	f.Add(wallet.Sign("signed", 39))
	f.Fuzz(func(t *testing.T, signature string) {
		_, err := register.New(testkit.P2WPKH(wallet.KeyHash(), 0).PkScript, "never signed", signature)
		require.Error(t, err)
		require.Error(t, register.Verify(testkit.P2WPKH(wallet.KeyHash(), 0).PkScript, "never signed", signature))
	})
}
