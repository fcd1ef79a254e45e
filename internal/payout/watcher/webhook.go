package watcher

import (
	"cmp"
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/cairn-spv/cairn/internal/payout/watcher/db"
	"github.com/cairn-spv/cairn/internal/web"
)

const (
	webhookTimeout = 10 * time.Second
	longestPause   = time.Hour
	giveUpAfter    = 7 * 24 * time.Hour
)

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

func (w *Watcher) dispatchEvents(ctx context.Context, q queue) (busy bool, _ error) {
	if w.Webhook == nil {
		return false, nil
	}
	if empty, err := q.empty(ctx, eventTask{}.Kind()); !empty {
		return false, err
	}
	due, err := w.DB.LeaseEvents(ctx, w.lease(), leaseBatch)
	if err != nil {
		return false, err
	}
	slices.SortFunc(due, func(a, b db.Event) int { return cmp.Compare(a.CreatedAt, b.CreatedAt) })
	tasks := make([]task, len(due))
	for i, event := range due {
		tasks[i] = eventTask(event)
	}
	if err := q.push(ctx, tasks); err != nil {
		return false, err
	}
	return len(due) > 0, nil
}

// deliver calls the webhook. After a failure it waits for as long as the
// event is old, which doubles the pause from one try to the next.
func (w *Watcher) deliver(ctx context.Context, event db.Event) error {
	if w.Webhook == nil {
		return nil // another replica has one
	}
	err := w.Webhook.send(ctx, event.Body)
	age := time.Since(time.UnixMilli(event.CreatedAt))
	if err != nil && age < giveUpAfter {
		retryAt := time.Now().Add(min(max(age, w.Interval), longestPause))
		return errors.Join(fmt.Errorf("call the webhook: %w", err), w.DB.PostponeEvent(ctx, event.ID, retryAt))
	}
	if err != nil {
		w.Log.Error("gave up on a webhook call", "event", event.Body, "error", err)
	}
	return w.DB.DropEvent(ctx, event.ID)
}
