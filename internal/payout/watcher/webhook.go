package watcher

import (
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"fmt"
	"net/http"
	"time"

	"github.com/cairn-spv/cairn/internal/web"
)

const webhookTimeout = 10 * time.Second

// Webhook is the operator's receiver of events.
type Webhook struct {
	endpoint web.Endpoint
	secret   []byte
	client   *http.Client
}

// NewWebhook takes a URL and the secret that signs each call.
func NewWebhook(url, secret string) (*Webhook, error) {
	e, err := web.ParseEndpoint(url)
	return &Webhook{e, []byte(secret), web.NewClient(webhookTimeout, 1<<16, e.TLS)}, err
}

// send signs the time too, so that a receiver can refuse a call that is played back later.
func (h *Webhook) send(ctx context.Context, body string) error {
	now := time.Now().Unix()
	mac := hmac.New(sha256.New, h.secret)
	_, _ = fmt.Fprintf(mac, "%d.%s", now, body)
	header := map[string]string{"Cairn-Signature": fmt.Sprintf("t=%d,v1=%x", now, mac.Sum(nil))}
	return web.PostWebhook(ctx, h.client, h.endpoint.URL, header, []byte(body))
}

// deliver calls the webhook. last says that there will be no other attempt.
func (w *Watcher) deliver(ctx context.Context, body string, last bool) error {
	err := w.Webhook.send(ctx, body)
	if err == nil {
		return nil
	}
	if last {
		w.Log.Error("gave up on a webhook call", "event", body, "error", err)
	}
	return fmt.Errorf("call the webhook: %w", err)
}
