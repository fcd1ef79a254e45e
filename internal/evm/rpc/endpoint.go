package rpc

import (
	"context"
	"fmt"
	"net/http"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	gethrpc "github.com/ethereum/go-ethereum/rpc"

	"github.com/cairn-spv/cairn/internal/web"
)

const (
	requestTimeout = 30 * time.Second
	maxReply       = 16 << 20
	// maxRetryAfter is the longest pause that an endpoint can ask for.
	maxRetryAfter = 5 * time.Minute
)

// endpoint is one URL, behind which there may be any number of nodes.
type endpoint struct {
	conn *gethrpc.Client
	name string
	// quote makes its words fit to show.
	quote func(text string) string

	// admitted says that it is known to be on the client's chain.
	admitted atomic.Bool
	// head is the latest block that it last named.
	head atomic.Uint64
	// batch is how many calls it takes in a request, and logSpan how many blocks in a log query.
	batch, logSpan limit
	// failedBatches counts those in a row.
	failedBatches atomic.Int64
	// requests counts them by outcome.
	requests [kinds]atomic.Uint64

	mu sync.Mutex
	// failure is why it did not serve the last attempt, or nil.
	failure error
	// pause is the last back-off. It doubles with each failure and halves with each success.
	pause time.Duration
	// notBefore is when it may be asked again, and askedAt when it last was.
	notBefore, askedAt time.Time
}

func newEndpoint(name string) *endpoint {
	return &endpoint{name: name, quote: web.Excerpt, batch: limit{most: CallBatch}, logSpan: limit{most: logRange}}
}

func dialEndpoint(ctx context.Context, text string) (*endpoint, error) {
	u, err := web.ParseEndpoint(text)
	if err != nil {
		return nil, err
	}
	e := newEndpoint(web.Name(u.URL))
	e.quote = func(text string) string { return u.Excerpt(text) }
	client := web.NewClient(requestTimeout, maxReply, u.TLS)
	client.Transport = retryAfterReader{client.Transport, e}
	e.conn, err = gethrpc.DialOptions(ctx, u.String(), gethrpc.WithHTTPClient(client))
	return e, web.WithoutURL(err)
}

// retryAfterReader pauses an endpoint for as long as it asks. go-ethereum's client hides a response's headers.
type retryAfterReader struct {
	http.RoundTripper
	endpoint *endpoint
}

func (r retryAfterReader) RoundTrip(req *http.Request) (*http.Response, error) {
	resp, err := r.RoundTripper.RoundTrip(req)
	if err != nil {
		return nil, err
	}
	if wait := parseRetryAfter(resp.Header.Get("Retry-After"), time.Now()); wait > 0 {
		r.endpoint.mu.Lock()
		defer r.endpoint.mu.Unlock()
		r.endpoint.holdOff(wait)
	}
	return resp, nil
}

// parseRetryAfter reads seconds or a date. It returns 0 for anything else.
func parseRetryAfter(header string, now time.Time) time.Duration {
	if seconds, err := strconv.ParseFloat(header, 64); err == nil && seconds > 0 {
		return time.Duration(min(seconds, maxRetryAfter.Seconds()) * float64(time.Second))
	}
	if date, err := http.ParseTime(header); err == nil {
		return min(max(date.Sub(now), 0), maxRetryAfter)
	}
	return 0
}

// request makes one request.
func (e *endpoint) request(ctx context.Context, result any, method string, args ...any) error {
	err := e.explain(method, e.conn.CallContext(ctx, result, method, args...))
	e.requests[Classify(err)].Add(1)
	return err
}

// number calls a method whose result is a quantity of at most 64 bits.
func (e *endpoint) number(ctx context.Context, method string) (uint64, error) {
	var n hexutil.Uint64
	err := e.request(ctx, &n, method)
	return uint64(n), err
}

// explain decodes a revert, and adds the node, the method and the kind to any other error.
func (e *endpoint) explain(method string, err error) error {
	if err == nil {
		return nil
	}
	said := readReply(err)
	if revert := said.revert(e.quote); revert != nil {
		return revert
	}
	return &nodeError{e.name, method, said.kind(method), e.quote(said.String()), web.WithoutURL(err)}
}

// fail returns the error for an answer that is well-formed and will not do.
func (e *endpoint) fail(method string, kind Kind, cause error) error {
	return &nodeError{e.name, method, kind, web.Excerpt(cause.Error()), cause}
}

// nodeError is a failed request. A node can send any text, so only a short, printable excerpt is shown.
type nodeError struct {
	node, method string
	kind         Kind
	text         string
	cause        error
}

func (e *nodeError) Error() string {
	return fmt.Sprintf("EVM node %s: %s: %s", e.node, e.method, e.text)
}

func (e *nodeError) Unwrap() error { return e.cause }

// as returns a failed request's error with another kind, where the caller knows more than the node's words say.
func as(kind Kind, err error) error {
	if failure, ok := err.(*nodeError); ok { //nolint:errorlint // An endpoint's own errors are never wrapped.
		copied := *failure
		copied.kind = kind
		return &copied
	}
	return err
}
