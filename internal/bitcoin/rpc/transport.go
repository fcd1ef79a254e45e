package rpc

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"net/http"
	"strings"
	"time"

	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/web"
)

const (
	// maxInFlight bounds the requests to one node. Core before version 29 queues 16, and btcd takes 10 clients.
	maxInFlight = 8
	// A busy node is asked maxTries times. The pause doubles from firstPause up
	// to maxPause, and a host's Retry-After can lengthen it up to maxRetryAfter.
	maxTries      = 9
	firstPause    = 25 * time.Millisecond
	maxPause      = time.Second
	maxRetryAfter = 5 * time.Second
	// maxErrorSize is the longest reply that is searched for an error in place of a result.
	maxErrorSize = 4096
)

// httpError is an HTTP response that holds no JSON-RPC reply.
type httpError struct {
	status  int
	message string
	// busy says that the node or its host has too much to do, whatever the status.
	busy bool
}

func (e *httpError) Error() string { return fmt.Sprintf("HTTP %d: %s", e.status, e.message) }

// post sends a request or a batch, and decodes the answer into reply. It asks again for a while if the node is busy.
func (c *client) post(ctx context.Context, request, reply any) error {
	payload, err := json.Marshal(request)
	if err != nil {
		return err
	}
	select {
	case c.slots <- struct{}{}:
		defer func() { <-c.slots }()
	case <-ctx.Done():
		return ctx.Err()
	}
	for try, pause := 1, firstPause; ; try, pause = try+1, min(2*pause, maxPause) {
		resp, err := c.send(ctx, payload)
		if err != nil {
			return err
		}
		if !isBusy(resp) {
			return c.decodeBody(resp, reply)
		}
		message := "the node is busy, so try again: " + c.endpoint.Excerpt(string(resp.Body))
		busy := &httpError{status: resp.Status, message: message, busy: true}
		if try == maxTries {
			return busy
		}
		wait := max(pause/2+rand.N(pause), min(resp.RetryAfter(), maxRetryAfter))
		if !web.Sleep(ctx, wait) {
			return fmt.Errorf("%w: %w", busy, ctx.Err())
		}
	}
}

// isBusy reports whether Core's work queue is full, or a host has limited the rate, by a status or by an RPC error.
func isBusy(resp web.Reply) bool {
	if resp.Status == http.StatusServiceUnavailable || resp.Status == http.StatusTooManyRequests {
		return true
	}
	failure := errorIn(resp)
	overLimit := failure != nil && (failure.Code == codeLimitExceeded || failure.Code == http.StatusTooManyRequests)
	return overLimit && !strings.Contains(strings.ToLower(failure.Message), "batch")
}

func (c *client) send(ctx context.Context, payload []byte) (web.Reply, error) {
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, c.endpoint.String(), bytes.NewReader(payload))
	if err != nil {
		return web.Reply{}, web.WithoutURL(err)
	}
	req.Header.Set("Content-Type", "application/json")
	// Without a cookie, net/http sends the URL's own credentials.
	if path := c.endpoint.Options["cookie"]; path != "" {
		user, password, err := readCookie(path)
		if err != nil {
			return web.Reply{}, err
		}
		req.SetBasicAuth(user, password)
	}
	return web.Do(c.http, req)
}

// readCookie is called for every request, because Core writes a new cookie whenever it starts.
func readCookie(path string) (user, password string, _ error) {
	text, err := web.ReadOptionFile(path)
	if err == nil {
		text, err = input.Decode(text)
	}
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return "", "", fmt.Errorf("read the cookie (is the node running, and without rpcpassword?): %w", err)
	case errors.Is(err, fs.ErrPermission):
		return "", "", fmt.Errorf("read the cookie (see the node's rpccookieperms): %w", err)
	case err != nil:
		return "", "", fmt.Errorf("read the cookie: %w", err)
	}
	user, password, ok := strings.Cut(strings.TrimSpace(string(text)), ":")
	if !ok {
		return "", "", fmt.Errorf("the cookie file %s does not hold user:password", path)
	}
	return user, password, nil
}

// errorIn returns the RPC error that a short response holds, or nil.
func errorIn(resp web.Reply) *rpcError {
	var single rpcReply
	if len(resp.Body) <= maxErrorSize && json.Unmarshal(resp.Body, &single) == nil {
		return single.Error
	}
	return nil
}

// decodeBody reads the body of an HTTP response into reply. An RPC error counts whatever
// the status, because Core before version 28 sends one with HTTP 400, 404 or 500.
func (c *client) decodeBody(resp web.Reply, reply any) error {
	failure := errorIn(resp)
	var message string
	switch {
	case resp.Status == http.StatusUnauthorized:
		message = "the node refused the credentials; give user:password@ or ?cookie=FILE"
	case resp.Status == http.StatusForbidden:
		message = "the node does not allow this address or method (see its rpcallowip and rpcwhitelist)"
	case (resp.Status == http.StatusOK || failure != nil) && json.Unmarshal(resp.Body, reply) == nil:
		return nil
	case failure != nil:
		// A node that refuses a whole batch sends one error in place of a list.
		return c.decode(rpcReply{Error: failure}, nil)
	default:
		message = fmt.Sprintf("no JSON-RPC reply (%s)", c.endpoint.Excerpt(string(resp.Body)))
	}
	return &httpError{status: resp.Status, message: message + c.endpoint.UnknownOptions()}
}
