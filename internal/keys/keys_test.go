package keys_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/accounts/keystore"
	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/keys"
)

const (
	secret  = "4c0883a69102937d6231471b5dbb6204fe5129617082792ae468d01a3f362318"
	address = "0x2c7536E3605D9C16a7a3D7b1898e529396a65c23"
)

func write(t *testing.T, path, content string) string {
	t.Helper()
	require.NoError(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

// trySign returns the signer's error. It fails the test if a signature is by another key.
func trySign(t *testing.T, signer keys.Signer) error {
	t.Helper()
	signature, err := signer.Sign(t.Context(), common.Hash{1})
	if err == nil {
		by, err := signature.Signer(common.Hash{1})
		require.NoError(t, err)
		require.Equal(t, signer.Address(), by)
	}
	return err
}

// createsOnce requires that a store takes a new key, gives it back, and takes no second.
func createsOnce(t *testing.T, reference string, opts keys.Options) {
	t.Helper()
	created, err := keys.Create(t.Context(), reference, opts)
	require.NoError(t, err)
	_, err = keys.Create(t.Context(), reference, opts)
	require.ErrorContains(t, err, "never overwritten")
	require.Equal(t, strings.HasPrefix(reference, "keystore:"), strings.Contains(err.Error(), created.Hex()))
	signer, err := keys.Open(t.Context(), reference, opts)
	require.NoError(t, err)
	require.Equal(t, created, signer.Address())
	require.NoError(t, trySign(t, signer))
}

func TestVariablesAndMistakesNeverShowAKey(t *testing.T) {
	opts := keys.Options{Getenv: func(name string) string {
		return map[string]string{"K": "0x" + secret + "\n", "SHORT": secret[2:]}[name]
	}}
	key, err := keys.Open(t.Context(), "env:K", opts)
	require.NoError(t, err)
	require.Equal(t, strings.Repeat(address, 3), fmt.Sprintf("%v%+v%#v", key, key, key))
	for reference, cause := range map[string]string{
		secret:               "never given itself",
		"0x" + secret:        "never given itself",
		"env:" + secret:      "never given itself",
		"keystore:" + secret: "never given itself",
		"vault:" + secret:    "never given itself",
		"env:SHORT":          "64 hex digits",
	} {
		_, err := keys.Open(t.Context(), reference, opts)
		require.ErrorContains(t, err, cause)
		require.NotContains(t, err.Error(), secret[2:])
	}
	_, err = keys.Create(t.Context(), "env:K", opts)
	require.ErrorContains(t, err, "never printed")
}

func TestKeystore(t *testing.T) {
	t.Parallel()
	path := filepath.Join(t.TempDir(), "key.json")
	password := "right"
	opts := keys.Options{Password: func(bool) (string, error) { return password, nil }}
	createsOnce(t, "keystore:"+path, opts)
	password = "wrong"
	_, err := keys.Open(t.Context(), "keystore:"+path, opts)
	require.ErrorContains(t, err, "password does not open")

	const withoutKDFParams = `{
		"version": 3,
		"id": "3198bc9c-6672-5ab3-d995-4942343ae5b6",
		"crypto": {"cipher": "aes-128-ctr", "kdf": "scrypt"}
	}`
	write(t, path, withoutKDFParams)
	_, err = keys.Open(t.Context(), "keystore:"+path, opts)
	require.ErrorContains(t, err, "not a keystore")
}

func openKeystore(t *testing.T, path, password string) common.Address {
	t.Helper()
	opts := keys.Options{Password: func(bool) (string, error) { return password, nil }}
	signer, err := keys.Open(t.Context(), "keystore:"+path, opts)
	require.NoError(t, err, path)
	return signer.Address()
}

// The keys in these files are throwaways. Each address is the one that its file states.
func TestKeystoresOfOtherWalletsOpen(t *testing.T) {
	t.Parallel()
	for file, c := range map[string]struct{ password, address string }{
		"keystore-no-id.json":               {"test", "3e40068cedbd68c2e7f414b2f8b923dfaea5bd8e"},
		"keystore-short-key.json":           {"test", "8c80ac822768792b8ce78fc05e45f1bd63016db9"},
		"keystore-normalised-password.json": {"test²", "2e0a53f2f5a282fc67327de038e092ec128d1b18"},
	} {
		opened := openKeystore(t, filepath.Join("testdata", file), c.password)
		require.Equal(t, common.HexToAddress(c.address), opened, file)
	}
}

func TestAKeystoreWhosePasswordWasNotNormalisedOpens(t *testing.T) {
	t.Parallel()
	sealed, err := keystore.EncryptDataV3(common.FromHex(secret), []byte("test²"), 2, 1)
	require.NoError(t, err)
	text, err := json.Marshal(map[string]any{"version": 3, "Crypto": sealed})
	require.NoError(t, err)
	path := write(t, filepath.Join(t.TempDir(), "key.json"), string(text))
	require.Equal(t, address, openKeystore(t, path, "test²").Hex())
}
