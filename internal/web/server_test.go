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

func TestCairnsClientAndListenerAgreeOnHybridKeyExchange(t *testing.T) {
	donor := httptest.NewTLSServer(nil)
	donor.Close()
	key, err := x509.MarshalPKCS8PrivateKey(donor.TLS.Certificates[0].PrivateKey)
	require.NoError(t, err)
	file := filepath.Join(t.TempDir(), "both.pem")
	text := append(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: donor.Certificate().Raw}), pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key})...)
	require.NoError(t, os.WriteFile(file, text, 0o600))
	config, err := web.TLS(file, file)
	require.NoError(t, err)

	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { _, _ = w.Write([]byte(r.TLS.CurveID.String())) }))
	server.Listener = tls.NewListener(server.Listener, config)
	server.Start()
	defer server.Close()
	endpoint, err := web.ParseEndpoint("https://" + server.Listener.Addr().String() + "?cert=" + file)
	require.NoError(t, err)
	reply, err := web.Get(t.Context(), web.NewClient(time.Minute, 100, endpoint.TLS), endpoint.URL)
	require.NoError(t, err)
	require.Equal(t, "X25519MLKEM768", string(reply.Body))
}
