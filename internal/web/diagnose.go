package web

import (
	"bytes"
	"context"
	"crypto/tls"
	"errors"
	"net"
	"net/netip"
	"net/url"
	"syscall"
	"time"

	"github.com/cairn-spv/cairn/internal/web/diagnosis"
)

const (
	diagnoseTimeout = 10 * time.Second
	// renewWithin is the time before a certificate's end from which it is warned of.
	renewWithin = 14 * 24 * time.Hour
	// maxMetricsBytes is far more than a daemon's metrics take.
	maxMetricsBytes = 1 << 20
)

// ListenerSettings are what a command would listen with.
type ListenerSettings struct {
	Address string
	// CertFile and KeyFile are empty without TLS.
	CertFile, KeyFile string
	// ServesAPI is false for a listener that has only metrics and health, and so takes no keys.
	ServesAPI bool
	HasKeys   bool
	Sites     Sites
}

// DiagnoseListener checks that a listener could open, and what it would be open to.
// It holds the port for a moment, and accepts no connection.
func DiagnoseListener(ctx context.Context, s ListenerSettings, now time.Time) (report diagnosis.Report) {
	if s.Address == "" {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, diagnoseTimeout)
	defer cancel()
	address, err := resolve(ctx, withHost(s.Address))
	if err != nil {
		report.Fail("--listen", "it is no address: give PORT or HOST:PORT, with a host that resolves")
		return report
	}
	report = append(report, s.checkPort(ctx, address)...)
	report = append(report, s.checkCertificate(now)...)
	return append(report, s.checkExposure(address.Addr())...)
}

// resolve returns the address that [Listen] would open, which prefers IPv4.
func resolve(ctx context.Context, address string) (netip.AddrPort, error) {
	host, service, err := net.SplitHostPort(address)
	if err != nil {
		return netip.AddrPort{}, err
	}
	port, err := net.DefaultResolver.LookupPort(ctx, "tcp", service)
	if err != nil {
		return netip.AddrPort{}, err
	}
	ips, err := net.DefaultResolver.LookupNetIP(ctx, "ip4", host)
	if err != nil {
		if ips, err = net.DefaultResolver.LookupNetIP(ctx, "ip6", host); err != nil {
			return netip.AddrPort{}, err
		}
	}
	return netip.AddrPortFrom(ips[0].Unmap(), uint16(port)), nil
}

func (s ListenerSettings) checkPort(ctx context.Context, address netip.AddrPort) (report diagnosis.Report) {
	const subject = "--listen"
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", address.String())
	switch {
	case err == nil:
		_ = listener.Close() // nothing was written
		report.OK(subject, "%s is free", address)
	case !errors.Is(err, syscall.EADDRINUSE):
		report.Fail(subject, "%v: choose an address of this machine, and a port above 1023", err)
	case s.isCairn(ctx, address):
		report.OK(subject, "a Cairn daemon listens on %s; a second one needs a port of its own", address)
	default:
		report.Fail(subject, "%s is taken, and no Cairn daemon with these settings answers there: "+
			"stop that program, or choose another port", address)
	}
	return report
}

// isCairn reports whether the program that holds an address of this machine has Cairn's metrics.
func (s ListenerSettings) isCairn(ctx context.Context, address netip.AddrPort) bool {
	if address.Addr().IsUnspecified() {
		address = netip.AddrPortFrom(netip.AddrFrom4([4]byte{127, 0, 0, 1}), address.Port())
	}
	metrics := &url.URL{Scheme: "http", Host: address.String(), Path: "/metrics"}
	if s.CertFile != "" {
		metrics.Scheme = "https"
	}
	// The certificate is for the name that clients use, and this request holds no secret.
	client := NewClient(0, maxMetricsBytes, &tls.Config{InsecureSkipVerify: true})
	defer client.CloseIdleConnections()
	reply, err := Get(ctx, client, metrics)
	return err == nil && bytes.Contains(reply.Body, []byte("# HELP cairn_"))
}

func (s ListenerSettings) checkCertificate(now time.Time) (report diagnosis.Report) {
	const subject = "--tls-cert"
	if s.CertFile == "" && s.KeyFile == "" {
		return nil
	}
	certificate, err := loadCertificate(s.CertFile, s.KeyFile)
	if err != nil {
		report.Fail(subject, "%v: give --tls-cert and --tls-key a certificate and its key, in PEM form", err)
		return report
	}
	begins, ends := certificate.Leaf.NotBefore, certificate.Leaf.NotAfter
	switch {
	case now.Before(begins):
		report.Fail(subject, "the certificate is not valid until %s: check the clock", begins.Format(time.RFC3339))
	case now.After(ends):
		report.Fail(subject, "the certificate expired at %s: renew it", ends.Format(time.RFC3339))
	case ends.Sub(now) < renewWithin:
		report.Warn(subject, "the certificate expires at %s: renew it, which needs no restart",
			ends.Format(time.RFC3339))
	default:
		report.OK(subject, "the certificate matches its key, and is valid until %s", ends.Format(time.RFC3339))
	}
	return report
}

func (s ListenerSettings) checkExposure(ip netip.Addr) (report diagnosis.Report) {
	const subject = "access to the listener"
	proxied := len(s.Sites.Proxies) > 0
	if s.ServesAPI && !s.HasKeys && (proxied || !ip.IsLoopback()) {
		report.Warn(subject, "whoever can reach it may use its API, and so your nodes: "+
			"unless that is meant, set CAIRN_API_KEY or --api-key-file")
	}
	if s.HasKeys && s.CertFile == "" && !proxied && !ip.IsLoopback() {
		report.Warn(subject, "API keys cross the network in the clear: give --tls-cert and --tls-key")
	}
	if proxied && ip.IsLoopback() && s.CertFile == "" && len(s.Sites.Hosts) == 0 {
		report.Warn(subject, "it takes any host name from its proxy's address, and so from a browser on this machine: "+
			"give the proxy's names to --allow-host")
	}
	switch {
	case len(report) > 0:
	case ip.IsLoopback() && !proxied:
		report.OK(subject, "only this machine can reach it")
	case s.ServesAPI:
		report.OK(subject, "others can reach it, and it has API keys")
	default:
		report.OK(subject, "others can reach it, and it serves only metrics and health")
	}
	return report
}
