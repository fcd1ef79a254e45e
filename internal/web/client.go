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
	"strconv"
	"time"
)

// NewClient returns a client that reads at most maxReply bytes of a reply. It
// gives up after timeout, or with the request's context if that is 0. It follows
// no redirect, since that would hand credentials to a host that the user never named.
func NewClient(timeout time.Duration, maxReply int64, tlsConfig *tls.Config) *http.Client {
	transport := &http.Transport{
		Proxy:                  http.ProxyFromEnvironment,
		DialContext:            (&net.Dialer{Timeout: 10 * time.Second}).DialContext,
		TLSClientConfig:        tlsConfig,
		MaxIdleConnsPerHost:    4,
		IdleConnTimeout:        20 * time.Second,
		MaxResponseHeaderBytes: 64 << 10,
	}
	return &http.Client{
		Timeout:       timeout,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		Transport:     limitedTransport{Transport: transport, max: maxReply},
	}
}

// limitedTransport bounds the body of each response. It embeds the transport so
// that [http.Client.CloseIdleConnections] reaches it.
type limitedTransport struct {
	*http.Transport
	max int64
}

func (t limitedTransport) RoundTrip(req *http.Request) (*http.Response, error) {
	resp, err := t.Transport.RoundTrip(req)
	if err != nil {
		return nil, err
	}
	resp.Body = &limitedBody{ReadCloser: resp.Body, max: t.max}
	return resp, nil
}

// ErrTooLarge is wrapped by the error for a reply that is longer than its client allows.
var ErrTooLarge = errors.New("the reply is over the limit")

// limitedBody fails at its limit, where [io.LimitReader] would make a cut reply look whole.
type limitedBody struct {
	io.ReadCloser
	max, read int64
}

func (b *limitedBody) Read(p []byte) (int, error) {
	n, err := b.ReadCloser.Read(p)
	b.read += int64(n)
	if b.read > b.max {
		return 0, fmt.Errorf("%w of %d bytes", ErrTooLarge, b.max)
	}
	return n, err
}

// Reply is a whole HTTP response.
type Reply struct {
	Status int
	Header http.Header
	Body   []byte
}

// RetryAfter returns the pause that the server asks for in seconds. It is zero if the header is absent or holds a date.
func (r Reply) RetryAfter() time.Duration {
	seconds, _ := strconv.ParseUint(r.Header.Get("Retry-After"), 10, 16)
	return time.Duration(seconds) * time.Second
}

// Do sends a request and reads the reply. Its errors do not hold the URL.
func Do(client *http.Client, req *http.Request) (Reply, error) {
	resp, err := client.Do(req)
	if errors.As(err, new(*tls.CertificateVerificationError)) {
		return Reply{}, fmt.Errorf("%w; to trust a private certificate, add ?cert=FILE to the URL", WithoutURL(err))
	}
	if err != nil {
		return Reply{}, requestError{req: req, err: WithoutURL(err)}
	}
	defer resp.Body.Close()
	body, err := io.ReadAll(resp.Body)
	return Reply{Status: resp.StatusCode, Header: resp.Header, Body: body}, err
}

// Get fetches a URL.
func Get(ctx context.Context, client *http.Client, u *url.URL) (Reply, error) {
	req, err := http.NewRequestWithContext(ctx, http.MethodGet, u.String(), nil)
	if err != nil {
		return Reply{}, WithoutURL(err)
	}
	return Do(client, req)
}

// PostWebhook posts JSON to a webhook, which must answer with a 2xx status.
func PostWebhook(ctx context.Context, client *http.Client, u *url.URL, header map[string]string, body []byte) error {
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, u.String(), bytes.NewReader(body))
	if err != nil {
		return WithoutURL(err)
	}
	req.Header.Set("Content-Type", "application/json")
	for name, value := range header {
		req.Header.Set(name, value)
	}
	reply, err := Do(client, req)
	if err != nil {
		return err
	}
	if reply.Status < 200 || reply.Status > 299 {
		return fmt.Errorf("HTTP %d", reply.Status)
	}
	return nil
}
