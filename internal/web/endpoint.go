package web

import (
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"net"
	"net/url"
	"strings"
)

// Endpoint is a service's URL, with Cairn's own options taken out of its query.
type Endpoint struct {
	*url.URL
	// Options holds the value of each option, or "" if it was not given.
	Options map[string]string
	// TLS trusts the certificate in the file that the option "cert" names. It is nil without one.
	TLS *tls.Config
}

// ParseEndpoint reads a URL that may have the given options, and "cert". The rest of its query is the service's.
func ParseEndpoint(text string, options ...string) (Endpoint, error) {
	// The options are taken out so that they are never sent to the service.
	text, values, err := cutOptions(strings.TrimSpace(text), append(options, "cert"))
	if err != nil {
		return Endpoint{}, err
	}
	u, err := parseURL(text)
	if err != nil {
		return Endpoint{}, err
	}
	e := Endpoint{URL: u, Options: values}

	certFile := e.Options["cert"]
	if certFile == "" {
		return e, nil
	}
	pem, err := ReadOptionFile(certFile)
	if err != nil {
		return e, fmt.Errorf("cert: %w", err)
	}
	roots := x509.NewCertPool()
	if u.Scheme != "https" || !roots.AppendCertsFromPEM(pem) {
		return e, errors.New("cert needs an https URL and a certificate in PEM form")
	}
	e.TLS = &tls.Config{RootCAs: roots, MinVersion: tls.VersionTLS12}
	return e, nil
}

// parseURL reads an http or https URL. Its errors do not repeat the text.
func parseURL(text string) (*url.URL, error) {
	u, err := url.Parse(text)
	if err != nil || hasSplitPassword(u) {
		return nil, errors.New("it is not a valid URL; write special characters in a password as %XX")
	}
	if (u.Scheme != "http" && u.Scheme != "https") || u.Hostname() == "" {
		return nil, errors.New("it must be http://HOST or https://HOST")
	}
	return u, nil
}

// hasSplitPassword reports whether an @ comes after the host. That happens when
// a password holds a /, ? or #: "http://me:12/34@node" has the host "me:12".
func hasSplitPassword(u *url.URL) bool {
	afterHost := u.EscapedPath() + u.RawQuery + u.EscapedFragment()
	return strings.Contains(afterHost, "@")
}

// Local reports whether the endpoint is on this machine or a private network.
func (e Endpoint) Local() bool {
	ip := net.ParseIP(e.Hostname())
	return e.Hostname() == "localhost" || ip.IsLoopback() || ip.IsPrivate()
}
