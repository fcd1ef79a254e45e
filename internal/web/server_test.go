package web_test

import (
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/web"
)

// writeCertificate returns a PEM file that holds httptest's loopback certificate and its key.
func writeCertificate(t *testing.T) string {
	t.Helper()
	server := httptest.NewTLSServer(nil)
	server.Close()
	key, err := x509.MarshalPKCS8PrivateKey(server.TLS.Certificates[0].PrivateKey)
	require.NoError(t, err)
	text := pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: server.Certificate().Raw})
	text = append(text, pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key})...)
	file := filepath.Join(t.TempDir(), "both.pem")
	require.NoError(t, os.WriteFile(file, text, 0o600))
	return file
}

func TestCairnsClientAndListenerAgreeOnHybridKeyExchange(t *testing.T) {
	file := writeCertificate(t)
	config, err := web.TLS(file, file)
	require.NoError(t, err)

	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, _ = w.Write([]byte(r.TLS.CurveID.String()))
	}))
	server.Listener = tls.NewListener(server.Listener, config)
	server.Start()
	defer server.Close()
	endpoint, err := web.ParseEndpoint("https://" + server.Listener.Addr().String() + "?cert=" + file)
	require.NoError(t, err)
	reply, err := web.Get(t.Context(), web.NewClient(time.Minute, 100, endpoint.TLS), endpoint.URL)
	require.NoError(t, err)
	require.Equal(t, "X25519MLKEM768", string(reply.Body))
}
