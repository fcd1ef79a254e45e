package web

import (
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"net"
	"net/url"
	"os"
)

// Endpoint is a service's URL, with Cairn's own options taken out of its query.
type Endpoint struct {
	*url.URL
	Options map[string]string
	// TLS trusts the certificate in the file that the option "cert" names. It is nil without one.
	TLS *tls.Config
}

// ParseEndpoint reads a URL that may have the given options, and "cert".
func ParseEndpoint(text string, options ...string) (Endpoint, error) {
	u, err := ParseURL(text)
	if err != nil {
		return Endpoint{}, err
	}
	e, query := Endpoint{URL: u, Options: map[string]string{}}, u.Query()
	for _, name := range append(options, "cert") {
		e.Options[name] = query.Get(name)
		query.Del(name)
	}
	u.RawQuery = query.Encode()
	if path := e.Options["cert"]; path != "" {
		pem, err := os.ReadFile(path)
		if err != nil {
			return e, fmt.Errorf("cert: %w", err)
		}
		e.TLS = &tls.Config{RootCAs: x509.NewCertPool(), MinVersion: tls.VersionTLS12}
		if u.Scheme != "https" || !e.TLS.RootCAs.AppendCertsFromPEM(pem) {
			return e, errors.New("cert needs an https URL and a certificate in PEM form")
		}
	}
	return e, nil
}

// Local reports whether the endpoint is on this machine or a private network.
func (e Endpoint) Local() bool {
	ip := net.ParseIP(e.Hostname())
	return e.Hostname() == "localhost" || ip.IsLoopback() || ip.IsPrivate()
}
