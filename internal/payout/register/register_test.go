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
	wallet := testkit.NewWallet(1)
	params := headers.Regtest.Params()
	wif, err := btcutil.NewWIF(wallet.PrivateKey, params, true)
	require.NoError(t, err)
	var signature string
	btcd.Regtest(t).Call(t, &signature, "signmessagewithprivkey", wif.String(), "a message")
	script, err := txparse.AddressScript(testkit.Address(headers.Regtest, wallet.KeyHash()), params)
	require.NoError(t, err)
	signed, err := register.New(script, "a message", signature)
	require.NoError(t, err)
	require.Equal(t, wallet.KeyHash(), signed.PubkeyHash)
	for text, cause := range map[string]string{"%%": "not base64", signature[:40]: "65 bytes"} {
		_, err = register.New(script, "a message", text)
		require.ErrorContains(t, err, cause)
	}
}

// The vector is from BIP-322.
func TestBIP322(t *testing.T) {
	const signature = "AkcwRAIgZRfIY3p7/DoVTty6YZbWS71bc5Vct9p9Fia83eRmw2QCICK/ENGfwLtptFluMGs2" +
		"KsqoNSk89pO7F29zJLUx9a/sASECx/EgAxlkQpQ9hYjgGu6EBCPMVPwVIVJqO4XCsMvViHI="
	script, err := txparse.AddressScript("bc1q9vza2e8x573nczrlzms0wvx3gsqjx7vavgkx0l", headers.Mainnet.Params())
	require.NoError(t, err)
	require.NoError(t, register.Verify(script, "Hello World", signature))
	require.NoError(t, register.Verify(script, "Hello World", "smp"+signature))
	require.ErrorIs(t, register.Verify(script, "Hello world", signature), register.ErrNotSigned)

	key := testkit.NewWallet(1).PrivateKey
	taproot, err := txscript.PayToTaprootScript(txscript.ComputeTaprootKeyNoScript(key.PubKey()))
	require.NoError(t, err)
	sign := func(hashType txscript.SigHashType) string {
		tx := register.ToSign(taproot, "mine")
		sigHashes := txscript.NewTxSigHashes(tx, txscript.NewCannedPrevOutputFetcher(taproot, 0))
		stack, err := txscript.TaprootWitnessSignature(tx, sigHashes, 0, 0, taproot, hashType, key)
		require.NoError(t, err)
		witness := append([]byte{1, byte(len(stack[0]))}, stack[0]...)
		return base64.StdEncoding.EncodeToString(witness)
	}
	for _, hashType := range []txscript.SigHashType{txscript.SigHashDefault, txscript.SigHashAll} {
		text := sign(hashType)
		require.NoError(t, register.Verify(taproot, "mine", text))
		require.ErrorIs(t, register.Verify(taproot, "yours", text), register.ErrNotSigned)
		require.ErrorIs(t, register.Verify(script, "mine", text), register.ErrNotSigned)
	}
	require.ErrorContains(t, register.Verify(taproot, "mine", sign(txscript.SigHashNone)), "SIGHASH_ALL")
}

// No change to a signature over one message makes it one over another.
func FuzzSignature(f *testing.F) {
	wallet := testkit.NewWallet(1)
	script := testkit.P2WPKH(wallet.KeyHash(), 0).PkScript

	// The seed must be sound, or the refusals below would prove nothing.
	seed := wallet.Sign("signed", 39)
	require.NoError(f, register.Verify(script, "signed", seed))
	f.Add(seed)

	f.Fuzz(func(t *testing.T, signature string) {
		_, err := register.New(script, "never signed", signature)
		require.Error(t, err)
		require.Error(t, register.Verify(script, "never signed", signature))
	})
}
