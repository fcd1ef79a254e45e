// Package alert tells operators, by webhook, when a condition begins and ends.
package alert

import (
	"context"
	"encoding/json"
	"fmt"
	"log/slog"
	"maps"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/cairn-spv/cairn/internal/web"
)

const (
	timeout     = 10 * time.Second
	repeatEvery = 6 * time.Hour
)

// Event is the body of a plain webhook.
type Event struct {
	Alert string `json:"alert"`
	// State is "firing" or "resolved".
	State   string    `json:"state"`
	Message string    `json:"message"`
	Source  string    `json:"source"`
	Time    time.Time `json:"time"`
}

// Webhook is one place to send alerts to.
type Webhook struct {
	endpoint web.Endpoint
	slack    bool
	client   *http.Client
	// told is when the receiver last heard of each alert that it takes to be firing.
	told map[string]time.Time
}

// NewWebhook takes a URL, which is a secret. slack chooses Slack's format.
func NewWebhook(url string, slack bool) (*Webhook, error) {
	e, err := web.ParseEndpoint(url)
	return &Webhook{e, slack, web.NewClient(timeout, 1<<16, e.TLS), map[string]time.Time{}}, err
}

// Notifier keeps its webhooks up to date. It is not safe for concurrent use.
type Notifier struct {
	// Source names the sender in every alert.
	Source   string
	Webhooks []*Webhook
	Log      *slog.Logger

	firing map[string]string
}

// Update takes the conditions that hold now, by name, and sends what has
// changed. A delivery that fails is tried again at the next update.
func (n *Notifier) Update(ctx context.Context, firing map[string]string) {
	for name, message := range firing {
		if _, known := n.firing[name]; !known {
			n.Log.Error("alert", "alert", name, "message", message)
		}
	}
	for name := range n.firing {
		if _, still := firing[name]; !still {
			n.Log.Info("alert resolved", "alert", name)
		}
	}
	n.firing = firing
	for _, hook := range n.Webhooks {
		if err := n.inform(ctx, hook); err != nil {
			n.Log.Warn("could not deliver an alert", "webhook", web.Name(hook.endpoint.URL), "error", err)
		}
	}
}

func (n *Notifier) inform(ctx context.Context, hook *Webhook) error {
	for _, name := range slices.Sorted(maps.Keys(n.firing)) {
		if time.Since(hook.told[name]) > repeatEvery {
			if err := hook.send(ctx, Event{name, "firing", n.firing[name], n.Source, time.Now().UTC()}); err != nil {
				return err
			}
			hook.told[name] = time.Now()
		}
	}
	for name := range hook.told {
		if _, still := n.firing[name]; !still {
			if err := hook.send(ctx, Event{name, "resolved", "the condition has ended", n.Source, time.Now().UTC()}); err != nil {
				return err
			}
			delete(hook.told, name)
		}
	}
	return nil
}

func (w *Webhook) send(ctx context.Context, event Event) error {
	var payload any = event
	if w.slack {
		// A message may quote a peer, who must not be able to mention or link.
		escape := strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
		payload = map[string]any{"mrkdwn": false, "text": escape.Replace(fmt.Sprintf("Cairn %s: %s is %s: %s", event.Source, event.Alert, event.State, event.Message))}
	}
	body, err := json.Marshal(payload)
	if err != nil {
		return err
	}
	return web.Deliver(ctx, w.client, w.endpoint.URL, nil, body)
}
