package esplora

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"sync"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"golang.org/x/time/rate"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/web"
)

// The pause after an HTTP 429 doubles from firstBackoff up to maxBackoff. A
// server's Retry-After can lengthen it up to maxRetryAfter.
const (
	firstBackoff  = 250 * time.Millisecond
	maxBackoff    = time.Minute
	maxRetryAfter = 10 * time.Minute
)

// client sends GET requests no faster than the server allows.
type client struct {
	http    *http.Client
	base    *url.URL
	limiter *rate.Limiter

	mu sync.Mutex
	// pausedUntil is when the pause after an HTTP 429 ends. All requests share
	// it, so a caller who gives up and tries again cannot provoke a ban.
	pausedUntil time.Time
}

// pause holds all requests back for at least d.
func (c *client) pause(d time.Duration) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if until := time.Now().Add(d); until.After(c.pausedUntil) {
		c.pausedUntil = until
	}
}

// pauseLeft is positive while requests are held back.
func (c *client) pauseLeft() time.Duration {
	c.mu.Lock()
	defer c.mu.Unlock()
	return time.Until(c.pausedUntil)
}

// wait returns when both the pause and the rate limit let a request go out. It
// fails if the context ends first, or is certain to.
func (c *client) wait(ctx context.Context) error {
	if left := c.pauseLeft(); left > 0 {
		select {
		case <-time.After(left):
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	return c.limiter.Wait(ctx)
}

// get returns the body at a path. It retries after each HTTP 429 until the context ends.
func (c *client) get(ctx context.Context, format string, args ...any) ([]byte, error) {
	path := fmt.Sprintf(format, args...)

	// When the time runs out on a throttled request, the error names the server's
	// rate limit. A bare time-out would send the user looking for a network fault.
	throttled := c.pauseLeft() > 0
	outOfTime := func(err error) error {
		if throttled {
			return fmt.Errorf("it limits the rate of requests (HTTP 429): %w", err)
		}
		return err
	}

	for backoff := firstBackoff; ; backoff = min(2*backoff, maxBackoff) {
		if err := c.wait(ctx); err != nil {
			return nil, outOfTime(err)
		}
		reply, err := web.Get(ctx, c.http, c.base.JoinPath(path))
		switch {
		case err != nil && ctx.Err() != nil:
			return nil, outOfTime(err)
		case err != nil:
			return nil, err
		case reply.Status == http.StatusOK:
			return reply.Body, nil
		case reply.Status == http.StatusNotFound:
			return nil, fmt.Errorf("%s is %w (%s)", path, headers.ErrNotFound, web.Excerpt(string(reply.Body)))
		case reply.Status != http.StatusTooManyRequests:
			return nil, fmt.Errorf("%s: HTTP %d: %s", path, reply.Status, web.Excerpt(string(reply.Body)))
		}
		throttled = true
		c.pause(max(backoff, retryAfter(reply.Header)))
	}
}

// retryAfter returns the pause that a server asks for in seconds. It is zero if
// the header is absent or holds a date.
func retryAfter(header http.Header) time.Duration {
	seconds, _ := strconv.ParseUint(header.Get("Retry-After"), 10, 16)
	return min(time.Duration(seconds)*time.Second, maxRetryAfter)
}

func (c *client) getHash(ctx context.Context, format string, args ...any) (chainhash.Hash, error) {
	body, err := c.get(ctx, format, args...)
	if err != nil {
		return chainhash.Hash{}, err
	}
	hash, err := input.Hash(string(body))
	if err != nil {
		return hash, fmt.Errorf("it sent no block hash (does the URL end in /api?): %s", web.Excerpt(string(body)))
	}
	return hash, nil
}

func (c *client) getJSON(ctx context.Context, into any, format string, args ...any) error {
	body, err := c.get(ctx, format, args...)
	if err != nil {
		return err
	}
	if json.Unmarshal(body, into) != nil {
		return fmt.Errorf("unexpected reply: %s", web.Excerpt(string(body)))
	}
	return nil
}
