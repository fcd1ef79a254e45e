// Package vault reads and creates secrets in HashiCorp Vault or OpenBao, and
// keeps one token alive for all of them.
//
// It speaks the few routes that it needs by itself. HashiCorp's client reads the
// process's VAULT_* variables whatever it is told, so no flag could overrule them.
package vault

import (
	"cmp"
	"context"
	"crypto/tls"
	"crypto/x509"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/cairn-spv/cairn/internal/input"
)

// The login methods.
const (
	authToken      = "token"
	authAppRole    = "approle"
	authKubernetes = "kubernetes"
)

// Options say where Vault is and how to log in. A field that is set overrules
// every variable with a say in the same matter; an empty one falls back on them.
type Options struct {
	Address, Namespace, CACert string
	// Auth is "token" (the default), "approle" or "kubernetes".
	Auth string
	// AuthMount is where the login method is mounted; by default its name.
	AuthMount string
	// Role is the AppRole's role id, or the Kubernetes role.
	Role string
	// SecretFile holds the token, the secret id or the JWT, and may change at any time.
	SecretFile string

	// Getenv reads an environment variable.
	Getenv func(string) string
	Log    *slog.Logger
	// Transport, if set, is used in place of the network.
	Transport http.RoundTripper
}

// newClient works out where requests go, and whom they trust.
func (o Options) newClient() (*client, error) {
	address := strings.TrimSpace(cmp.Or(o.Address, o.Getenv("VAULT_AGENT_ADDR"), o.Getenv("VAULT_ADDR")))
	if address == "" {
		return nil, errors.New("say where Vault is, with VAULT_ADDR or --vault-addr")
	}
	transport, err := o.newTransport()
	if err != nil {
		return nil, err
	}
	if socket, ok := strings.CutPrefix(address, "unix://"); ok {
		address = "http://localhost"
		transport.DialContext = func(ctx context.Context, _, _ string) (net.Conn, error) {
			return new(net.Dialer).DialContext(ctx, "unix", socket)
		}
	}
	c := &client{
		namespace: cmp.Or(o.Namespace, o.Getenv("VAULT_NAMESPACE")),
		insecure:  transport.TLSClientConfig.InsecureSkipVerify,
		http:      &http.Client{Transport: cmp.Or(o.Transport, http.RoundTripper(transport))},
	}
	if c.address, err = parseAddress(address); err != nil {
		return nil, err
	}
	if text := o.Getenv("VAULT_HEADERS"); text != "" && json.Unmarshal([]byte(text), &c.headers) != nil {
		return nil, errors.New("VAULT_HEADERS must be a JSON object of strings")
	}
	noRedirects, err := o.boolean("VAULT_DISABLE_REDIRECTS")
	c.http.CheckRedirect = func(next *http.Request, via []*http.Request) error {
		// A standby may send its clients on to the active node, once, and never out of TLS.
		downgrade := via[0].URL.Scheme == "https" && next.URL.Scheme != "https"
		if noRedirects || downgrade || len(via) > 1 || next.Method != via[0].Method {
			return http.ErrUseLastResponse
		}
		return nil
	}
	return c, err
}

// parseAddress does not repeat a text that it refuses, since that may hold a password.
func parseAddress(text string) (*url.URL, error) {
	u, err := url.Parse(text)
	// An @ after the host means that a special character in a password has cut the host short.
	if err != nil || (u.Scheme != "http" && u.Scheme != "https") || u.Hostname() == "" ||
		strings.Contains(u.Path+u.RawQuery+u.Fragment, "@") {
		return nil, errors.New("the address of Vault must be https://HOST, http://HOST or unix://FILE")
	}
	return u, nil
}

func (o Options) boolean(variable string) (bool, error) {
	value, err := strconv.ParseBool(cmp.Or(o.Getenv(variable), "false"))
	if err != nil {
		return false, fmt.Errorf("%s must be true or false", variable)
	}
	return value, nil
}

func (o Options) newTransport() (*http.Transport, error) {
	config, err := o.tlsConfig()
	if err != nil {
		return nil, err
	}
	transport := &http.Transport{
		Proxy:                  http.ProxyFromEnvironment,
		TLSClientConfig:        config,
		ForceAttemptHTTP2:      true,
		IdleConnTimeout:        timeout,
		MaxResponseHeaderBytes: maxReply,
	}
	// A proxy is another server, so one that only Vault's variables name yields to the flag as they do.
	if text := cmp.Or(o.Getenv("VAULT_PROXY_ADDR"), o.Getenv("VAULT_HTTP_PROXY")); text != "" && o.Address == "" {
		proxy, err := url.Parse(text)
		if err != nil {
			return nil, errors.New("VAULT_PROXY_ADDR or VAULT_HTTP_PROXY is not a URL")
		}
		transport.Proxy = http.ProxyURL(proxy)
	}
	return transport, nil
}

func (o Options) tlsConfig() (config *tls.Config, err error) {
	config = &tls.Config{MinVersion: tls.VersionTLS12, ServerName: o.Getenv("VAULT_TLS_SERVER_NAME")}
	if config.RootCAs, err = o.authorities(); err != nil {
		return nil, fmt.Errorf("the CA for Vault: %w", err)
	}
	if o.CACert == "" {
		if config.InsecureSkipVerify, err = o.boolean("VAULT_SKIP_VERIFY"); err != nil {
			return nil, err
		}
	}
	certFile, keyFile := o.Getenv("VAULT_CLIENT_CERT"), o.Getenv("VAULT_CLIENT_KEY")
	if certFile == "" && keyFile == "" {
		return config, nil
	}
	cert, certErr := input.ReadSecretFile(certFile)
	key, keyErr := input.ReadSecretFile(keyFile)
	pair, pairErr := tls.X509KeyPair(cert, key)
	if err := cmp.Or(certErr, keyErr, pairErr); err != nil {
		return nil, fmt.Errorf("VAULT_CLIENT_CERT and VAULT_CLIENT_KEY: %w", err)
	}
	config.GetClientCertificate = func(*tls.CertificateRequestInfo) (*tls.Certificate, error) { return &pair, nil }
	return config, nil
}

// authorities returns the certificates to trust, or nil for the system's.
func (o Options) authorities() (_ *x509.CertPool, err error) {
	pem := []byte(o.Getenv("VAULT_CACERT_BYTES"))
	switch file, folder := cmp.Or(o.CACert, o.Getenv("VAULT_CACERT")), o.Getenv("VAULT_CAPATH"); {
	case file != "":
		pem, err = input.ReadFile(file)
	case len(pem) > 0:
	case folder != "":
		pem, err = readFolder(folder)
	default:
		return nil, nil
	}
	pool := x509.NewCertPool()
	if err == nil && !pool.AppendCertsFromPEM(pem) {
		err = errors.New("it holds no certificate in PEM form")
	}
	return pool, err
}

// readFolder joins the files in a folder and below it.
func readFolder(folder string) (joined []byte, _ error) {
	err := filepath.WalkDir(folder, func(path string, entry os.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text, err := input.ReadFile(path)
		joined = append(append(joined, text...), '\n')
		return err
	})
	return joined, err
}
