package register_test

import (
	"strings"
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
	for text, cause := range map[string]string{
		"%%": "not base64", signature[:40]: "all of it was copied", wif.String(): "a private key",
	} {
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

	wallet := testkit.NewWallet(1)
	taproot := wallet.Script(txparse.P2TR)
	sign := func(hashType txscript.SigHashType) string { return wallet.Sign322(t, txparse.P2TR, "mine", hashType) }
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
	f.Add("-----BEGIN SIGNATURE-----\nVersion: 1\n\n" + seed + "\n-----END")
	f.Add(wallet.Sign322(f, txparse.P2WPKH, "signed", txscript.SigHashAll))
	f.Add(wallet.Sign322(f, txparse.P2PKH, "signed", txscript.SigHashAll))

	f.Fuzz(func(t *testing.T, signature string) {
		for _, kind := range []txparse.ScriptType{txparse.P2PKH, txparse.P2WPKH, txparse.P2SH, txparse.P2TR} {
			require.Error(t, register.Verify(wallet.Script(kind), "never signed", signature))
		}
	})
}

func TestASignatureIsReadHoweverItWasCopied(t *testing.T) {
	wallet := testkit.NewWallet(1)
	signature, address := wallet.Sign("mine", 31), wallet.Address(txparse.P2PKH)
	const begin, end = "-----BEGIN BITCOIN SIGNED MESSAGE-----\nmine\n", "\n-----END BITCOIN SIGNATURE-----"
	armoured := begin + "-----BEGIN SIGNATURE-----\n" + address + "\n" + signature + end
	for _, text := range []string{
		`"` + signature + `"`,
		"\ufeff" + signature[:64] + "\r\n" + strings.TrimRight(signature[64:], "="),
		armoured,
		strings.ReplaceAll(armoured, "\n", " "),
		begin + "-----BEGIN BITCOIN SIGNATURE-----\nVersion: A wallet (1.0)\nAddress: " +
			address + "\n\n" + signature + end,
	} {
		require.NoError(t, register.Verify(wallet.Script(txparse.P2PKH), "mine", text), text)
	}
}
