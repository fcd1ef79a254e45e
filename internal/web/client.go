// Package web makes HTTP clients for services that are not trusted, and
// keeps the secrets in their URLs out of errors and logs.
package web

import (
	"bytes"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"time"
	"unicode"
)

// NewClient returns a client that gives up after timeout, reads at most maxReply
// bytes of a reply, and follows no redirect, since that would hand
// credentials to a host that the user never named.
func NewClient(timeout time.Duration, maxReply int64, tlsConfig *tls.Config) *http.Client {
	return &http.Client{
		Timeout:       timeout,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		Transport: limited{maxReply, &http.Transport{
			Proxy:                  http.ProxyFromEnvironment,
			DialContext:            (&net.Dialer{Timeout: 10 * time.Second}).DialContext,
			TLSClientConfig:        tlsConfig,
			MaxIdleConnsPerHost:    4,
			IdleConnTimeout:        20 * time.Second,
			MaxResponseHeaderBytes: 64 << 10,
		}},
	}
}

type limited struct {
	max int64
	*http.Transport
}

func (l limited) RoundTrip(req *http.Request) (*http.Response, error) {
	resp, err := l.Transport.RoundTrip(req)
	if err == nil {
		resp.Body = &limitedBody{ReadCloser: resp.Body, max: l.max}
	}
	return resp, err
}

type limitedBody struct {
	io.ReadCloser
	max, read int64
}

func (b *limitedBody) Read(p []byte) (int, error) {
	n, err := b.ReadCloser.Read(p)
	if b.read += int64(n); b.read > b.max {
		return 0, fmt.Errorf("the reply is over the limit of %d bytes", b.max)
	}
	return n, err
}

// Reply is a whole HTTP response.
type Reply struct {
	Status int
	Header http.Header
	Body   []byte
}

// Do sends a request and reads the reply. Its errors do not hold the URL.
func Do(client *http.Client, req *http.Request) (Reply, error) {
	resp, err := client.Do(req)
	if errors.As(err, new(*tls.CertificateVerificationError)) {
		return Reply{}, fmt.Errorf("%w; to trust a private certificate, add ?cert=FILE to the URL", Cause(err))
	} else if err != nil {
		return Reply{}, Cause(err)
	}
	defer resp.Body.Close()
	body, err := io.ReadAll(resp.Body)
	return Reply{resp.StatusCode, resp.Header, body}, err
}

// Get fetches a URL.
func Get(ctx context.Context, client *http.Client, u *url.URL) (Reply, error) {
	req, err := http.NewRequestWithContext(ctx, http.MethodGet, u.String(), nil)
	if err != nil {
		return Reply{}, Cause(err)
	}
	return Do(client, req)
}

// Deliver posts JSON to a webhook, which must answer with a 2xx status.
func Deliver(ctx context.Context, client *http.Client, u *url.URL, header map[string]string, body []byte) error {
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, u.String(), bytes.NewReader(body))
	if err != nil {
		return Cause(err)
	}
	req.Header.Set("Content-Type", "application/json")
	for name, value := range header {
		req.Header.Set(name, value)
	}
	reply, err := Do(client, req)
	if err == nil && reply.Status/100 != 2 {
		err = fmt.Errorf("HTTP %d", reply.Status)
	}
	return err
}

// ParseURL reads an http or https URL. Its errors do not repeat the text.
func ParseURL(text string) (*url.URL, error) {
	u, err := url.Parse(strings.TrimSpace(text))
	// An @ beyond the host means that a /, ? or # in a password has cut the URL in the wrong place.
	if err != nil || strings.Contains(u.EscapedPath()+u.RawQuery+u.EscapedFragment(), "@") {
		return nil, errors.New("it is not a valid URL; write special characters in a password as %XX")
	}
	if (u.Scheme != "http" && u.Scheme != "https") || u.Hostname() == "" {
		return nil, errors.New("it must be http://HOST or https://HOST")
	}
	return u, nil
}

// Name returns a URL's scheme and host. The rest may hold a password or an API key.
func Name(u *url.URL) string { return u.Scheme + "://" + u.Host }

// Cause strips the URL that net/http wraps around a failed request's error.
func Cause(err error) error {
	if wrapped, ok := errors.AsType[*url.Error](err); ok {
		return wrapped.Err
	}
	return err
}

var credentials = regexp.MustCompile(`://[^\s"]*@`)

// Scrub removes the credentials of any URL in a text.
func Scrub(text string) string { return credentials.ReplaceAllString(text, "://…@") }

// Excerpt makes a service's words fit to quote: one short printable line.
func Excerpt(text string) string {
	printable := strings.Map(func(r rune) rune {
		if unicode.IsPrint(r) {
			return r
		}
		return ' '
	}, fmt.Sprintf("%.200s", text))
	return strings.TrimSpace(printable)
}
