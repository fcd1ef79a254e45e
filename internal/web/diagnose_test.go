package web_test

import (
	"net/http"
	"net/http/httptest"
	"net/netip"
	"os"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/web"
	"github.com/cairn-spv/cairn/internal/web/diagnosis"
	"github.com/cairn-spv/cairn/internal/web/monitor"
)

// requireFinding requires exactly one finding about a subject.
func requireFinding(t *testing.T, report diagnosis.Report, subject string, verdict diagnosis.Verdict, words string) {
	t.Helper()
	var about diagnosis.Report
	for _, finding := range report {
		if finding.Subject == subject {
			about = append(about, finding)
		}
	}
	require.Len(t, about, 1, report)
	require.Equal(t, verdict, about[0].Verdict, about[0].Message)
	require.Contains(t, about[0].Message, words)
}

func TestDiagnoseTellsWhoHoldsAPort(t *testing.T) {
	diagnose := func(s web.ListenerSettings) diagnosis.Report {
		return web.DiagnoseListener(t.Context(), s, time.Now())
	}
	at := func(server *httptest.Server) web.ListenerSettings {
		t.Cleanup(server.Close)
		return web.ListenerSettings{Address: server.Listener.Addr().String()}
	}
	daemon := monitor.Routes(func() error { return nil })
	require.Empty(t, diagnose(web.ListenerSettings{}))
	requireFinding(t, diagnose(web.ListenerSettings{Address: "0"}), "--listen", diagnosis.OK, "is free")
	requireFinding(t, diagnose(web.ListenerSettings{Address: "99999"}), "--listen", diagnosis.Fault, "HOST:PORT")
	requireFinding(t, diagnose(at(httptest.NewServer(daemon))), "--listen", diagnosis.OK, "a Cairn daemon")
	requireFinding(t, diagnose(at(httptest.NewServer(http.NotFoundHandler()))), "--listen", diagnosis.Fault, "is taken")

	withTLS := at(httptest.NewTLSServer(daemon))
	withTLS.CertFile = writeCertificate(t)
	withTLS.KeyFile = withTLS.CertFile
	requireFinding(t, diagnose(withTLS), "--listen", diagnosis.OK, "a Cairn daemon")
}

func TestDiagnoseChecksTheCertificate(t *testing.T) {
	file := writeCertificate(t)
	config, err := web.TLS(file, file)
	require.NoError(t, err)
	certificate, err := config.GetCertificate(nil)
	require.NoError(t, err)
	begins, ends := certificate.Leaf.NotBefore, certificate.Leaf.NotAfter
	for _, c := range []struct {
		keyFile string
		now     time.Time
		verdict diagnosis.Verdict
		words   string
	}{
		{file, begins, diagnosis.OK, "valid until"},
		{file, begins.Add(-time.Hour), diagnosis.Fault, "check the clock"},
		{file, ends.Add(-time.Hour), diagnosis.Warning, "expires at"},
		{file, ends.Add(time.Hour), diagnosis.Fault, "expired at"},
		{"pasted-secret", begins, diagnosis.Fault, "the key cannot be read"},
		{"", begins, diagnosis.Fault, "--tls-key"},
		{os.DevNull, begins, diagnosis.Fault, "no regular file"},
	} {
		settings := web.ListenerSettings{Address: "0", CertFile: file, KeyFile: c.keyFile}
		report := web.DiagnoseListener(t.Context(), settings, c.now)
		requireFinding(t, report, "--tls-cert", c.verdict, c.words)
		for _, finding := range report {
			require.NotContains(t, finding.Message, "pasted-secret")
		}
	}
}

func TestDiagnoseSaysWhoCanReachAListener(t *testing.T) {
	type settings = web.ListenerSettings
	loopback, all := netip.IPv6Loopback(), netip.IPv4Unspecified()
	proxied := web.Sites{Proxies: []netip.Prefix{netip.MustParsePrefix("::1/128")}}
	named := web.Sites{Proxies: proxied.Proxies, Hosts: []string{"cairn.example"}}
	for _, c := range []struct {
		settings
		ip      netip.Addr
		verdict diagnosis.Verdict
		words   string
	}{
		{settings{ServesAPI: true}, loopback, diagnosis.OK, "only this machine"},
		{settings{ServesAPI: true}, all, diagnosis.Warning, "CAIRN_API_KEY"},
		{settings{ServesAPI: true, Sites: named}, loopback, diagnosis.Warning, "CAIRN_API_KEY"},
		{settings{ServesAPI: true, HasKeys: true}, all, diagnosis.Warning, "in the clear"},
		{settings{ServesAPI: true, HasKeys: true, CertFile: "cert.pem"}, all, diagnosis.OK, "has API keys"},
		{settings{ServesAPI: true, HasKeys: true, Sites: proxied}, loopback, diagnosis.Warning, "--allow-host"},
		{settings{}, all, diagnosis.OK, "only metrics"},
	} {
		requireFinding(t, c.CheckExposure(c.ip), "access to the listener", c.verdict, c.words)
	}
}
