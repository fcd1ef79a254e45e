package keys_test

import (
	"encoding/pem"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/keys"
)

const (
	secret    = "4c0883a69102937d6231471b5dbb6204fe5129617082792ae468d01a3f362318"
	address   = "0x2c7536E3605D9C16a7a3D7b1898e529396a65c23"
	reference = "vault:secret/cairn/a#key"
)

func write(t *testing.T, path, content string) string {
	t.Helper()
	require.NoError(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func signs(t *testing.T, signer keys.Signer) error {
	t.Helper()
	signature, err := signer.Sign(t.Context(), common.Hash{1})
	if err == nil {
		by, _ := signature.Signer(common.Hash{1})
		require.Equal(t, signer.Address(), by)
	}
	return err
}

func signsAfresh(t *testing.T, signer keys.Signer) error {
	keys.Expire(signer)
	return signs(t, signer)
}

// createsOnce requires that a place takes a new key, gives it back, and takes no second.
func createsOnce(t *testing.T, reference string, opts keys.Options) {
	t.Helper()
	created, err := keys.Create(t.Context(), reference, opts)
	require.NoError(t, err)
	_, err = keys.Create(t.Context(), reference, opts)
	require.ErrorContains(t, err, "never overwritten")
	signer, err := keys.Open(t.Context(), reference, opts)
	require.NoError(t, err)
	require.Equal(t, created, signer.Address())
	require.NoError(t, signs(t, signer))
}

func TestVariablesAndMistakesNeverShowAKey(t *testing.T) {
	opts := keys.Options{Getenv: func(name string) string {
		return map[string]string{"K": "0x" + secret + "\n", "SHORT": secret[2:]}[name]
	}}
	key, err := keys.Open(t.Context(), "env:K", opts)
	require.NoError(t, err)
	require.Equal(t, strings.Repeat(address, 3), fmt.Sprintf("%v%+v%#v", key, key, key))
	for _, reference := range []string{secret, "0x" + secret, "env:" + secret, "keystore:" + secret, "vault:" + secret, "env:SHORT"} {
		_, err := keys.Open(t.Context(), reference, opts)
		require.Error(t, err)
		require.NotContains(t, err.Error(), secret[2:])
	}
	_, err = keys.Create(t.Context(), "env:K", opts)
	require.ErrorContains(t, err, "never printed")
}

func TestKeystore(t *testing.T) {
	t.Parallel()
	path, password := filepath.Join(t.TempDir(), "key.json"), "right"
	opts := keys.Options{Password: func(bool) (string, error) { return password, nil }}
	createsOnce(t, "keystore:"+path, opts)
	password = "wrong"
	_, err := keys.Open(t.Context(), "keystore:"+path, opts)
	require.ErrorContains(t, err, "password does not open")
	_, err = keys.Open(t.Context(), "keystore:"+write(t, path, `{"version":3,"id":"3198bc9c-6672-5ab3-d995-4942343ae5b6","crypto":{"cipher":"aes-128-ctr","kdf":"scrypt"}}`), opts)
	require.ErrorContains(t, err, "not a keystore")
}

func vaultOptions(t *testing.T) (*fakes.Vault, keys.Options) {
	v := fakes.NewVault(t)
	v.Set(func() { v.Data["cairn/a"] = map[string]any{"key": secret} })
	ca := write(t, filepath.Join(t.TempDir(), "ca.pem"), string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: v.Certificate().Raw})))
	env := map[string]string{"VAULT_ADDR": v.URL, "VAULT_TOKEN": "root", "VAULT_CACERT": ca}
	return v, keys.Options{Getenv: func(name string) string { return env[name] }}
}

func TestVaultFaults(t *testing.T) {
	t.Parallel()
	v, opts := vaultOptions(t)
	createsOnce(t, "vault:secret/cairn/new#key", opts)
	signer, err := keys.Open(t.Context(), reference, opts)
	require.NoError(t, err)
	require.Equal(t, address, signer.Address().Hex())

	for cause, fault := range map[string]func(){
		"sealed":         func() { v.Sealed = true },
		"denied":         func() { v.Namespace = "other" },
		"deleted":        func() { v.Data["cairn/a"] = nil },
		"does not exist": func() { delete(v.Data, "cairn/a") },
		"64 hex digits":  func() { v.Data["cairn/a"] = map[string]any{"key": secret + "0"} },
		"now holds":      func() { v.Data["cairn/a"] = v.Data["cairn/new"] },
	} {
		v.Set(fault)
		err := signsAfresh(t, signer)
		require.ErrorContains(t, err, cause)
		require.NotRegexp(t, secret+"|root|\n", err.Error())
		v.Set(func() { v.Sealed, v.Namespace, v.Data["cairn/a"] = false, "", map[string]any{"key": secret} })
		require.NoError(t, signsAfresh(t, signer), "after %s", cause)
	}
	_, err = keys.Open(t.Context(), "vault:secret/forbidden#key", opts)
	require.ErrorContains(t, err, "policy lacks this path")
}

func TestCreateWritesOnlyToAMountThatRefusesAnOverwrite(t *testing.T) {
	t.Parallel()
	mount := func(path, engine string, options map[string]any) map[string]any {
		return map[string]any{"path": path, "type": engine, "options": options}
	}
	version := func(n string) map[string]any { return map[string]any{"version": n} }
	for name, c := range map[string]struct {
		mount            map[string]any
		reference, cause string
	}{
		"KV version 1":       {mount("secret/", "kv", version("1")), reference, "KV version 1"},
		"KV with no version": {mount("secret/", "kv", nil), reference, "KV version 1"},
		"generic":            {mount("secret/", "generic", nil), reference, "KV version 1"},
		"cubbyhole":          {mount("secret/", "cubbyhole", nil), reference, `type "cubbyhole"`},
		"another engine":     {mount("secret/", "plugin", version("2")), reference, `type "plugin"`},
		"a deeper mount":     {mount("secret/data/", "kv", version("2")), reference, `in the mount "secret/data/"`},
		"no description":     {nil, reference, "does not say"},
		"no such mount":      {mount("secret/", "kv", version("2")), "vault:other/a#key", "kind of mount"},
		"a path that leaves": {mount("secret/", "kv", version("2")), "vault:secret/../../old/a#key", "leaves"},
	} {
		t.Run(name, func(t *testing.T) {
			v, opts := vaultOptions(t)
			v.Set(func() { v.Mount = c.mount })
			_, err := keys.Create(t.Context(), c.reference, opts)
			require.ErrorContains(t, err, "no key was written")
			require.ErrorContains(t, err, c.cause)
			require.Zero(t, v.Requests("secret/data/cairn/a"))

			// A key that is already on such a mount is still there, and still opens.
			signer, err := keys.Open(t.Context(), reference, opts)
			require.NoError(t, err)
			require.Equal(t, address, signer.Address().Hex())
		})
	}
}

func TestTokenThatLivesShorterThanTheSchedule(t *testing.T) {
	t.Parallel()
	const ttl = 3 * time.Second
	for _, seconds := range []int{1, 3, 3600} {
		require.Less(t, keys.RenewAfter(seconds), time.Duration(seconds)*time.Second/2)
	}
	for _, auth := range []string{"token", "approle", "kubernetes"} {
		t.Run(auth, func(t *testing.T) {
			t.Parallel()
			v, opts := vaultOptions(t)
			file := filepath.Join(t.TempDir(), "secret")
			opts.Vault = keys.VaultOptions{Auth: auth, Role: "cairn", SecretFile: file, Namespace: "team"}
			v.Set(func() {
				if v.Namespace, v.TTL, v.Renewable = "team", ttl, auth == "token"; v.Renewable {
					v.Secret = v.Issue()
				}
				write(t, file, v.Secret+"\n")
			})
			signer, err := keys.Open(t.Context(), reference, opts)
			require.NoError(t, err)
			if auth != "token" { // the credential is rotated too
				v.Set(func() { v.Secret = "rotated" })
				write(t, file, "rotated")
			}
			for range 2 {
				v.Set(func() { v.Clock += ttl * 2 / 3 })
				renewals := v.Requests("auth/token/renew-self")
				testkit.Await(t, "a renewal", func() bool { return auth != "token" || v.Requests("auth/token/renew-self") > renewals })
			}
			require.NoError(t, signsAfresh(t, signer))
			if auth != "token" {
				require.Equal(t, 2, v.Requests("auth/"+auth+"/login"))
			}
		})
	}
}

// This needs a server with KV v2 at "secret", as "vault server -dev" has, and VAULT_TOKEN.
func TestRealVault(t *testing.T) {
	if os.Getenv("VAULT_ADDR") == "" {
		t.Skip("set VAULT_ADDR and VAULT_TOKEN to test against a real server")
	}
	createsOnce(t, fmt.Sprintf("vault:secret/cairn-test/%d#key", time.Now().UnixNano()), keys.Options{Getenv: os.Getenv})
}
