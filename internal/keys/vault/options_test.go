package vault

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/x509"
	"encoding/pem"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit/vaultkit"
)

type env = map[string]string

func write(t *testing.T, path string, content []byte) string {
	require.NoError(t, os.WriteFile(path, content, 0o600))
	return path
}

func certificateFile(t *testing.T, der []byte) string {
	text := pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: der})
	return write(t, filepath.Join(t.TempDir(), "ca.pem"), text)
}

// strangersCA returns a file with a certificate that has signed no server's.
func strangersCA(t *testing.T) string {
	public, private, err := ed25519.GenerateKey(nil)
	require.NoError(t, err)
	der, err := x509.CreateCertificate(rand.Reader, new(x509.Certificate), new(x509.Certificate), public, private)
	require.NoError(t, err)
	return certificateFile(t, der)
}

// create writes a new secret with the options and variables given.
func create(t *testing.T, opts Options, variables env) error {
	opts.Getenv = func(name string) string { return variables[name] }
	session := NewSession(opts)
	defer session.Close()
	secret, err := session.Secret("secret/" + vaultkit.NewName() + "#key")
	require.NoError(t, err)
	return secret.Create(t.Context(), "the-key")
}

func TestAFlagOverrulesEveryVariable(t *testing.T) {
	server := vaultkit.Start(t)
	other := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		t.Errorf("another server got %s %s", r.Method, r.URL)
	}))
	defer other.Close()
	flags := Options{
		Address:    server.Address,
		CACert:     certificateFile(t, server.Fake.Certificate().Raw),
		SecretFile: write(t, filepath.Join(t.TempDir(), "token"), []byte(server.Root)),
	}
	stranger := strangersCA(t)
	for _, variables := range []env{
		{"VAULT_ADDR": other.URL},
		{"VAULT_AGENT_ADDR": other.URL},
		{"VAULT_PROXY_ADDR": other.URL, "VAULT_HTTP_PROXY": other.URL},
		{"VAULT_CACERT": stranger},
		{"VAULT_CACERT": filepath.Join(t.TempDir(), "gone")},
		{"VAULT_CACERT_BYTES": "junk", "VAULT_CAPATH": filepath.Dir(stranger)},
		{"VAULT_TOKEN": "dead"},
		{"VAULT_HEADERS": `{"X-Vault-Namespace": "other"}`},
	} {
		require.NoError(t, create(t, flags, variables), variables)
	}

	trusted := flags.CACert
	flags.CACert = stranger
	for _, variables := range []env{{"VAULT_SKIP_VERIFY": "true"}, {"VAULT_CACERT": trusted}} {
		require.ErrorContains(t, create(t, flags, variables), "is not trusted", variables)
	}
}

func TestVariablesStandInForFlags(t *testing.T) {
	server := vaultkit.Start(t)
	ca := certificateFile(t, server.Fake.Certificate().Raw)
	text, err := os.ReadFile(ca)
	require.NoError(t, err)
	for _, variables := range []env{
		{"VAULT_ADDR": server.Address, "VAULT_CACERT": ca},
		{"VAULT_ADDR": server.Address, "VAULT_CACERT_BYTES": string(text)},
		{"VAULT_ADDR": server.Address, "VAULT_CAPATH": filepath.Dir(ca)},
		{"VAULT_AGENT_ADDR": server.Address, "VAULT_SKIP_VERIFY": "1"},
	} {
		variables["VAULT_TOKEN"] = server.Root
		require.NoError(t, create(t, Options{}, variables), variables)
	}
}

func TestTheTokenOfVaultLoginIsTheLastResort(t *testing.T) {
	server := vaultkit.Start(t)
	opts := Options{Address: server.Address, Transport: server}
	home := t.TempDir()
	require.ErrorContains(t, create(t, opts, env{"HOME": home}), `run "vault login"`)
	write(t, filepath.Join(home, ".vault-token"), []byte(server.Root))
	require.NoError(t, create(t, opts, env{"HOME": home}))
	require.ErrorContains(t, create(t, opts, env{"HOME": home, "VAULT_TOKEN": "dead"}), "access is denied")
}
