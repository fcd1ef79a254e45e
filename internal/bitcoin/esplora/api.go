package esplora

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"regexp"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/web"
)

// absence matches the words of a server that lacks something. A mempool server
// without Esplora passes its node's words on, with HTTP 500.
var absence = regexp.MustCompile(`(?i)(block|transaction) not found|height out of range|no such mempool or blockchain`)

// get returns the body at a path of the API.
func (c *client) get(ctx context.Context, format string, args ...any) ([]byte, error) {
	return c.getVia(ctx, c.http, fmt.Sprintf(format, args...))
}

func (c *client) getVia(ctx context.Context, via *http.Client, path string) ([]byte, error) {
	known := c.api.Load()
	reply, err := c.fetch(ctx, via, cmp.Or(known, c.endpoint.URL).JoinPath(path))
	missing := reply.Status == http.StatusNotFound || reply.Status != http.StatusOK && absence.Match(reply.Body)
	switch {
	case err != nil:
		return nil, err
	case known == nil && mayBeNoAPI(reply):
		if err := c.findAPI(ctx, reply); err != nil {
			return nil, err
		}
		return c.getVia(ctx, via, path)
	case missing:
		return nil, fmt.Errorf("%s is %w (%s)", path, headers.ErrNotFound, c.excerpt(reply.Body))
	case reply.Status != http.StatusOK:
		return nil, fmt.Errorf("%s: HTTP %d: %s", path, reply.Status, c.excerpt(reply.Body))
	}
	return reply.Body, nil
}

func (c *client) excerpt(body []byte) string { return c.endpoint.Excerpt(string(body)) }

// mayBeNoAPI reports whether a reply could be that of a web site: a page, a redirect or a refusal.
func mayBeNoAPI(reply web.Reply) bool {
	if reply.Status == http.StatusOK {
		return bytes.HasPrefix(bytes.TrimSpace(reply.Body), []byte("<"))
	}
	return reply.Status < http.StatusInternalServerError
}

// findAPI looks for the API at the URL given, and then under /api there, where explorers
// have it. Until it is found, a 404 says nothing about a block or a transaction.
func (c *client) findAPI(ctx context.Context, first web.Reply) error {
	for _, base := range []*url.URL{c.endpoint.URL, c.endpoint.JoinPath("api")} {
		reply, err := c.fetch(ctx, c.http, base.JoinPath("block-height/0"))
		if err != nil {
			return err
		}
		if _, err := input.Hash(string(reply.Body)); err == nil && reply.Status == http.StatusOK {
			c.api.Store(base)
			return nil
		}
	}
	return fmt.Errorf("there is no Esplora API at its URL, or under /api there (HTTP %d: %s)%s",
		first.Status, c.excerpt(first.Body), c.endpoint.UnknownOptions())
}

func (c *client) getHash(ctx context.Context, format string, args ...any) (chainhash.Hash, error) {
	body, err := c.get(ctx, format, args...)
	if err != nil {
		return chainhash.Hash{}, err
	}
	hash, err := input.Hash(string(body))
	if err != nil {
		return hash, fmt.Errorf("it sent no block hash (is the URL that of an Esplora API?): %s", c.excerpt(body))
	}
	return hash, nil
}

func (c *client) getJSON(ctx context.Context, into any, format string, args ...any) error {
	body, err := c.get(ctx, format, args...)
	if err != nil {
		return err
	}
	if json.Unmarshal(body, into) != nil {
		return fmt.Errorf("unexpected reply (is the URL that of an Esplora API?): %s", c.excerpt(body))
	}
	return nil
}
