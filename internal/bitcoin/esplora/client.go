package esplora

import (
	"context"
	"fmt"
	"net/http"
	"net/url"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/time/rate"

	"github.com/cairn-spv/cairn/internal/web"
)

// The pause after an HTTP 429 doubles from firstBackoff up to maxBackoff. A
// server's Retry-After can lengthen it up to maxRetryAfter.
const (
	firstBackoff  = 250 * time.Millisecond
	maxBackoff    = time.Minute
	maxRetryAfter = 10 * time.Minute
)

// maxBusyTries is how often a request is sent to a server that answers HTTP 503.
const maxBusyTries = 4

// client sends GET requests no faster than the server allows.
type client struct {
	// pages is http with room for a page of an address's transactions.
	http, pages *http.Client
	endpoint    web.Endpoint
	limiter     *rate.Limiter
	// api is where the API has been seen to be. It is nil until a request has failed and raised the question.
	api atomic.Pointer[url.URL]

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
	if left := c.pauseLeft(); left > 0 && !web.Sleep(ctx, left) {
		return ctx.Err()
	}
	return c.limiter.Wait(ctx)
}

// fetch returns the server's reply. It retries after each HTTP 429 until the context ends, and briefly after a 503.
func (c *client) fetch(ctx context.Context, via *http.Client, u *url.URL) (web.Reply, error) {
	// When the time runs out on a throttled request, the error names the server's
	// rate limit. A bare time-out would send the user looking for a network fault.
	throttled := c.pauseLeft() > 0
	outOfTime := func(err error) error {
		if throttled {
			return fmt.Errorf("it limits the rate of requests (HTTP 429): %w", err)
		}
		return err
	}

	for try, backoff := 1, firstBackoff; ; try, backoff = try+1, min(2*backoff, maxBackoff) {
		if err := c.wait(ctx); err != nil {
			return web.Reply{}, outOfTime(err)
		}
		reply, err := web.Get(ctx, via, u)
		switch {
		case err != nil && ctx.Err() != nil:
			return reply, outOfTime(err)
		case reply.Status == http.StatusTooManyRequests:
			throttled = true
			c.pause(max(backoff, min(reply.RetryAfter(), maxRetryAfter)))
		case reply.Status == http.StatusServiceUnavailable && try < maxBusyTries:
			c.pause(backoff)
		default:
			return reply, err
		}
	}
}
