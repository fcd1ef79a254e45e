package peer

import (
	"bytes"
	"context"
	"encoding/json"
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
		text, err := input.ReadFile(path)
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

func (c *Client) call(ctx context.Context, method string, params, result any) error {
	encoded, err := json.Marshal(params)
	if err != nil {
		return err
	}
	body, err := json.Marshal(request{Version: "2.0", ID: json.RawMessage("1"), Method: method, Params: encoded})
	if err != nil {
		return err
	}
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, c.url.String(), bytes.NewReader(body))
	if err != nil {
		return web.WithoutURL(err)
	}
	req.Header.Set("Content-Type", "application/json")
	if c.key != "" {
		req.Header.Set("Authorization", "Bearer "+c.key)
	}
	reply, err := web.Do(c.http, req)
	if err != nil {
		return err
	}
	answer := response{Result: result}
	if json.Unmarshal(reply.Body, &answer) != nil || answer.Version != "2.0" {
		return fmt.Errorf("HTTP %d, and no valid reply: %s", reply.Status, web.Excerpt(string(reply.Body)))
	}
	if answer.Error != nil {
		return answer.Error
	}
	return nil
}

// Validators returns the council as the peer sees it.
func (c *Client) Validators(ctx context.Context) (v Validators, _ error) {
	err := c.call(ctx, methodValidators, c.domain, &v)
	v.Self = web.Excerpt(v.Self) // the peer chooses this text, and it is shown to an operator
	return v, err
}

// Signatures implements attestor.Peer.
func (c *Client) Signatures(ctx context.Context, heights checkpoint.Window) ([]checkpoint.Signed, error) {
	var result signaturesResult
	params := signaturesParams{Domain: c.domain, From: &heights.Low, To: &heights.High}
	if err := c.call(ctx, methodSignatures, params, &result); err != nil {
		return nil, err
	}
	list := make([]checkpoint.Signed, len(result.Signed))
	for i, w := range result.Signed {
		signed, malformed := w.parse()
		if malformed != nil {
			return nil, fmt.Errorf("its reply is malformed: %s", malformed.Data)
		}
		list[i] = signed
	}
	return list, nil
}
