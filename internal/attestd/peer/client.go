package peer

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/web"
)

const clientTimeout = 10 * time.Second

// Client talks to one peer. It implements attestor.Peer.
type Client struct {
	http   *http.Client
	url    *url.URL
	key    string
	domain Domain
}

// NewClient returns a client for a peer's URL, which may have the options
// cert=FILE and key-file=FILE. key is sent if the URL names no other.
func NewClient(peer, key string, domain Domain) (*Client, error) {
	e, err := web.ParseEndpoint(peer, "key-file")
	if err != nil {
		return nil, err
	}
	if path := e.Options["key-file"]; path != "" {
		text, err := input.ReadSecretFile(path)
		if err != nil {
			return nil, fmt.Errorf("key-file: %w", err)
		}
		key = strings.TrimSpace(string(text))
	}
	if strings.Trim(e.Path, "/") == "" {
		e.Path = Path
	}
	return &Client{web.NewClient(clientTimeout, web.MaxBody, e.TLS), e.URL, key, domain}, nil
}

// String names the peer, without secrets.
func (c *Client) String() string { return web.Name(c.url) }

// call decodes a method's result. It returns the time by the peer's clock, or zero if the reply has none.
func (c *Client) call(ctx context.Context, method string, params, result any) (time.Time, error) {
	reply, err := c.post(ctx, method, params)
	if ctx.Err() != nil && err != nil {
		return time.Time{}, ctx.Err()
	} else if err != nil {
		return time.Time{}, err
	}
	clock, _ := http.ParseTime(reply.Header.Get("Date"))
	answer := response{Result: result}
	switch {
	case reply.Status == http.StatusUnauthorized:
		err = errAPIKey
	case json.Unmarshal(reply.Body, &answer) != nil || answer.Version != "2.0":
		err = fmt.Errorf("HTTP %d, and no valid reply: %s", reply.Status, c.quote(string(reply.Body)))
	case answer.Error != nil:
		err = &Error{answer.Error.Code, c.quote(answer.Error.Message), c.quote(answer.Error.Data)}
	}
	return clock, err
}

var errAPIKey = errors.New("it wants a valid key: give its API key in CAIRN_API_KEY, or with ?key-file=FILE in its URL")

func (c *Client) post(ctx context.Context, method string, params any) (web.Reply, error) {
	encoded, err := json.Marshal(params)
	if err != nil {
		return web.Reply{}, err
	}
	body, err := json.Marshal(request{Version: "2.0", ID: json.RawMessage("1"), Method: method, Params: encoded})
	if err != nil {
		return web.Reply{}, err
	}
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, c.url.String(), bytes.NewReader(body))
	if err != nil {
		return web.Reply{}, web.WithoutURL(err)
	}
	req.Header.Set("Content-Type", "application/json")
	if c.key != "" {
		req.Header.Set("Authorization", "Bearer "+c.key)
	}
	return web.Do(c.http, req)
}

// quote makes a peer's text fit to show. The peer, or a proxy before it, may echo the request.
func (c *Client) quote(text string) string { return web.Endpoint{URL: c.url}.Excerpt(text, c.key) }

// Introduction is what a peer says of itself. Nothing in it is proven.
type Introduction struct {
	Validators
	// Ahead is how far the peer's clock is ahead of this one, to within a second or two, or nil.
	Ahead *time.Duration
}

// Introduce asks the peer who it is, and how it sees the council.
func (c *Client) Introduce(ctx context.Context) (Introduction, error) {
	var answer Introduction
	asked := time.Now()
	clock, err := c.call(ctx, methodValidators, c.domain, &answer.Validators)
	answer.Self = c.quote(answer.Self) // the peer chooses this text, and it is shown to an operator
	if !clock.IsZero() {
		answer.Ahead = new(clock.Sub(asked) - time.Since(asked)/2)
	}
	return answer, err
}

// Signatures implements attestor.Peer.
func (c *Client) Signatures(ctx context.Context, heights checkpoint.Window) ([]checkpoint.Signed, error) {
	var result signaturesResult
	params := signaturesParams{Domain: c.domain, From: &heights.Low, To: &heights.High}
	if _, err := c.call(ctx, methodSignatures, params, &result); err != nil {
		return nil, err
	}
	list := make([]checkpoint.Signed, len(result.Signed))
	for i, w := range result.Signed {
		signed, malformed := w.parse()
		if malformed != nil {
			return nil, fmt.Errorf("its reply is malformed: %s", c.quote(malformed.Data))
		}
		list[i] = signed
	}
	return list, nil
}
