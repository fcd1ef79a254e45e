package keys_test

import (
	"encoding/pem"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/keys"
)

// reference names the key that newVault stores.
const reference = "vault:secret/cairn/a#key"

// newVault returns a fake Vault that holds one key, and the options to reach it over TLS.
func newVault(t *testing.T) (*fakes.Vault, keys.Options) {
	v := fakes.NewVault(t)
	v.Set(func() { v.Data["cairn/a"] = map[string]any{"key": secret} })
	certificate := pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: v.Certificate().Raw})
	ca := write(t, filepath.Join(t.TempDir(), "ca.pem"), string(certificate))
	env := map[string]string{"VAULT_ADDR": v.URL, "VAULT_TOKEN": "root", "VAULT_CACERT": ca}
	return v, keys.Options{Getenv: func(name string) string { return env[name] }}
}

// memoryVault reaches the fake without a socket, and keeps its clock in step with the test's.
type memoryVault struct {
	*fakes.Vault
	started time.Time
	// writes counts the requests that could change a secret, whatever their path.
	writes atomic.Int32
}

func (v *memoryVault) RoundTrip(r *http.Request) (*http.Response, error) {
	v.Set(func() { v.Clock = time.Since(v.started) })
	if r.Method != http.MethodGet && !strings.HasPrefix(r.URL.Path, "/v1/auth/") {
		v.writes.Add(1)
	}
	// A handler expects a body on every request, as a server would give it.
	served := r.Clone(r.Context())
	if served.Body == nil {
		served.Body = http.NoBody
	}
	recorder := httptest.NewRecorder()
	v.Config.Handler.ServeHTTP(recorder, served)
	response := recorder.Result()
	response.Request = r
	return response, nil
}

// onFakeClock runs a test against the fake Vault on synctest's clock, where sleeping takes no time.
func onFakeClock(t *testing.T, test func(t *testing.T, v *memoryVault, opts keys.Options)) {
	fake, opts := newVault(t)
	synctest.Test(t, func(t *testing.T) {
		v := &memoryVault{Vault: fake, started: time.Now()}
		opts.Vault.SetTransport(v)
		test(t, v, opts)
	})
}

// trySignLater signs once the signer's copy of the key is too old to use.
func trySignLater(t *testing.T, signer keys.Signer) error {
	t.Helper()
	time.Sleep(11 * time.Second)
	return trySign(t, signer)
}

func TestVaultOverTLS(t *testing.T) {
	t.Parallel()
	_, opts := newVault(t)
	createsOnce(t, "vault:secret/cairn/new#key", opts)
	_, err := keys.Open(t.Context(), "vault:secret/forbidden#key", opts)
	require.ErrorContains(t, err, "policy lacks this path")
}

func TestVaultFaultsStopTheSigningUntilTheyEnd(t *testing.T) {
	t.Parallel()
	onFakeClock(t, func(t *testing.T, v *memoryVault, opts keys.Options) {
		signer, err := keys.Open(t.Context(), reference, opts)
		require.NoError(t, err)
		require.Equal(t, address, signer.Address().Hex())

		store := func(key string) { v.Data["cairn/a"] = map[string]any{"key": key} }
		for cause, fault := range map[string]func(){
			"sealed":         func() { v.Sealed = true },
			"denied":         func() { v.Namespace = "other" },
			"deleted":        func() { v.Data["cairn/a"] = nil },
			"does not exist": func() { delete(v.Data, "cairn/a") },
			"64 hex digits":  func() { store(secret + "0") },
			"now holds":      func() { store(strings.Repeat("11", 32)) },
		} {
			v.Set(fault)
			require.NoError(t, trySign(t, signer), "a key that was just read is used without asking Vault")
			err := trySignLater(t, signer)
			require.ErrorContains(t, err, cause)
			require.NotRegexp(t, secret+"|root|\n", err.Error())

			v.Set(func() {
				v.Sealed = false
				v.Namespace = ""
				store(secret)
			})
			require.NoError(t, trySign(t, signer), "after %s", cause)
		}
	})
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
			onFakeClock(t, func(t *testing.T, v *memoryVault, opts keys.Options) {
				v.Set(func() { v.Mount = c.mount })
				_, err := keys.Create(t.Context(), c.reference, opts)
				require.ErrorContains(t, err, "no key was written")
				require.ErrorContains(t, err, c.cause)
				require.Zero(t, v.writes.Load())

				// A key that is already on such a mount is still there, and still opens.
				signer, err := keys.Open(t.Context(), reference, opts)
				require.NoError(t, err)
				require.Equal(t, address, signer.Address().Hex())
			})
		})
	}
}

func TestGivenTokenIsRenewedAtAThirdOfItsLife(t *testing.T) {
	t.Parallel()
	for _, ttl := range []time.Duration{time.Second, 3 * time.Second, time.Hour} {
		t.Run(ttl.String(), func(t *testing.T) {
			onFakeClock(t, func(t *testing.T, v *memoryVault, opts keys.Options) {
				var token string
				v.Set(func() {
					v.Namespace = "team"
					v.TTL = ttl
					v.Renewable = true
					token = v.Issue()
				})
				opts.Vault.Namespace = "team"
				opts.Vault.SecretFile = write(t, filepath.Join(t.TempDir(), "token"), token+"\n")
				signer, err := keys.Open(t.Context(), reference, opts)
				require.NoError(t, err)

				time.Sleep(2 * ttl)
				synctest.Wait()
				require.Equal(t, 7, v.Requests("auth/token/renew-self"), "one at the start, then three in each life")
				require.NoError(t, trySignLater(t, signer))
			})
		})
	}
}

func TestExpiredTokenIsReplacedByALoginWithTheRotatedCredential(t *testing.T) {
	t.Parallel()
	for _, auth := range []string{"approle", "kubernetes"} {
		t.Run(auth, func(t *testing.T) {
			onFakeClock(t, func(t *testing.T, v *memoryVault, opts keys.Options) {
				v.Set(func() {
					v.Namespace = "team"
					v.TTL = 3 * time.Second
					v.Secret = "first"
				})
				opts.Vault.Namespace = "team"
				opts.Vault.Auth = auth
				opts.Vault.Role = "cairn"
				opts.Vault.SecretFile = write(t, filepath.Join(t.TempDir(), "secret"), "first\n")
				signer, err := keys.Open(t.Context(), reference, opts)
				require.NoError(t, err)

				v.Set(func() { v.Secret = "rotated" })
				write(t, opts.Vault.SecretFile, "rotated")
				require.NoError(t, trySignLater(t, signer))
				require.Equal(t, 2, v.Requests("auth/"+auth+"/login"))
			})
		})
	}
}

// This needs a server with KV v2 at "secret", as "vault server -dev" has, and VAULT_TOKEN.
func TestRealVault(t *testing.T) {
	if os.Getenv("VAULT_ADDR") == "" {
		t.Skip("set VAULT_ADDR and VAULT_TOKEN to test against a real server")
	}
	unused := fmt.Sprintf("vault:secret/cairn-test/%d#key", time.Now().UnixNano())
	createsOnce(t, unused, keys.Options{Getenv: os.Getenv})
}
