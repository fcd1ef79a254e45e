package vault

import (
	"bytes"
	"context"
	"crypto/tls"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/cairn-spv/cairn/internal/web"
)

const (
	// timeout is the time for a request, with its retries.
	timeout = 15 * time.Second
	// A request that meets a passing fault is sent up to tries times, retryPause apart.
	tries      = 3
	retryPause = time.Second
	maxReply   = 1 << 20
)

// client sends requests to one server.
type client struct {
	http      *http.Client
	address   *url.URL
	namespace string
	headers   map[string]string
	// insecure says that the server's certificate is not checked.
	insecure bool
}

type request struct {
	// route is the path after /v1/.
	route string
	// body makes the request a write.
	body  map[string]any
	token string
	// outsideNamespace is for the routes that only the root namespace has.
	outsideNamespace bool
	// secrets are kept out of errors, as the token is.
	secrets []string
}

// refusal is a reply with a status other than success.
type refusal struct {
	status int
	// said is the server's own text, without secrets.
	said string
	// hasData says that the reply describes a secret all the same, as that for a deleted one does.
	hasData bool
}

func (r *refusal) Error() string {
	switch {
	case r.status == http.StatusServiceUnavailable:
		return fmt.Sprintf("the server is sealed or down for maintenance (%s): unseal it", r.said)
	case r.said == "":
		return fmt.Sprintf("HTTP %d", r.status)
	}
	return fmt.Sprintf("HTTP %d: %s", r.status, r.said)
}

// statusOf returns the HTTP status of a refusal, and 0 for any other error.
func statusOf(err error) int {
	if r, ok := errors.AsType[*refusal](err); ok {
		return r.status
	}
	return 0
}

// isPassing reports whether a failure may end without anyone's changing the request.
func isPassing(err error) bool {
	switch status := statusOf(err); status {
	case 0:
		return errors.Is(err, errUnreachable)
	case http.StatusPreconditionFailed, http.StatusTooManyRequests:
		return true
	default:
		return status >= http.StatusInternalServerError
	}
}

var errUnreachable = errors.New("does not answer")

// send makes a request, and decodes a successful reply into result.
func (c *client) send(ctx context.Context, r request, result any) error {
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	for try := 1; ; try++ {
		err := c.sendOnce(ctx, r, result)
		if !isPassing(err) || try == tries || !web.Sleep(ctx, retryPause) {
			return err
		}
	}
}

func (c *client) sendOnce(ctx context.Context, r request, result any) error {
	secrets := slices.Concat(r.secrets, []string{r.token}, web.SecretsIn(c.address))
	secrets = slices.AppendSeq(secrets, maps.Values(c.headers))
	status, body, err := c.exchange(ctx, r)
	if err != nil {
		// The transport's error may quote a malformed reply, so only its cleaned text is passed on.
		said := quote(web.WithoutURL(err).Error(), secrets)
		if errors.As(err, new(*tls.CertificateVerificationError)) {
			return fmt.Errorf("%s is not trusted (%s): give its CA with --vault-cacert", web.Name(c.address), said)
		}
		return fmt.Errorf("%s %w (%s): check the address, and that Vault runs",
			web.Name(c.address), errUnreachable, said)
	}
	return decodeReply(status, body, secrets, result)
}

func (c *client) exchange(ctx context.Context, r request) (status int, body []byte, err error) {
	method := http.MethodGet
	if r.body != nil {
		method = http.MethodPut
		if body, err = json.Marshal(r.body); err != nil {
			return 0, nil, err
		}
	}
	u := url.URL{Scheme: c.address.Scheme, User: c.address.User, Host: c.address.Host}
	u.Path = path.Join("/", c.address.Path, "v1", r.route)
	req, err := http.NewRequestWithContext(ctx, method, u.String(), bytes.NewReader(body))
	if err != nil {
		return 0, nil, err
	}
	for name, value := range c.headers {
		// Vault's own headers could name another token or namespace than the flags do.
		if !strings.HasPrefix(http.CanonicalHeaderKey(name), "X-Vault-") {
			req.Header.Set(name, value)
		}
	}
	req.Header.Set("X-Vault-Request", "true")
	if r.token != "" {
		req.Header.Set("X-Vault-Token", r.token)
	}
	if c.namespace != "" && !r.outsideNamespace {
		req.Header.Set("X-Vault-Namespace", c.namespace)
	}
	resp, err := c.http.Do(req)
	if err != nil {
		return 0, nil, err
	}
	defer resp.Body.Close()
	body, err = io.ReadAll(io.LimitReader(resp.Body, maxReply+1))
	return resp.StatusCode, body, err
}

func decodeReply(status int, body []byte, secrets []string, result any) error {
	if len(body) > maxReply {
		return fmt.Errorf("%w of %d bytes", web.ErrTooLarge, maxReply)
	}
	if status >= http.StatusOK && status < http.StatusMultipleChoices {
		// The decoder's error could quote the secret that the reply holds.
		if result != nil && json.Unmarshal(body, result) != nil {
			return errors.New("the reply is not one of Vault's: check the address")
		}
		return nil
	}
	var reply struct {
		Errors []string
		Data   map[string]any
	}
	if json.Unmarshal(body, &reply) != nil {
		reply.Errors = []string{string(body)}
	}
	return &refusal{status, quote(strings.Join(reply.Errors, "; "), secrets), reply.Data["metadata"] != nil}
}
