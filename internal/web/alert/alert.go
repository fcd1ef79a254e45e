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
	"sync"
	"time"

	"github.com/cairn-spv/cairn/internal/web"
)

const (
	timeout      = 10 * time.Second
	maxReplySize = 64 << 10
	// repeatEvery is how often an alert is sent again while it keeps firing.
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

// Webhook is one receiver of alerts.
type Webhook struct {
	endpoint web.Endpoint
	slack    bool
	client   *http.Client
	// lastSent holds the alerts that the receiver believes to be firing, and when each was last sent.
	lastSent map[string]time.Time
}

// NewWebhook takes a URL, which is a secret. slack chooses Slack's format.
func NewWebhook(url string, slack bool) (*Webhook, error) {
	endpoint, err := web.ParseEndpoint(url)
	if err != nil {
		return nil, err
	}
	return &Webhook{
		endpoint: endpoint,
		slack:    slack,
		client:   web.NewClient(timeout, maxReplySize, endpoint.TLS),
		lastSent: map[string]time.Time{},
	}, nil
}

// Notifier keeps its webhooks up to date. It is not safe for concurrent use.
type Notifier struct {
	// Source names the sender in every alert.
	Source   string
	Webhooks []*Webhook
	Log      *slog.Logger

	firing map[string]string
}

// Update takes the message of each condition that holds now, by name, and sends
// what has changed. A delivery that fails is tried again at the next update.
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
	// A receiver that hangs must not hold back the others' alerts.
	var sending sync.WaitGroup
	for _, hook := range n.Webhooks {
		sending.Go(func() {
			if err := n.updateWebhook(ctx, hook); err != nil {
				n.Log.Warn("could not deliver an alert", "webhook", web.Name(hook.endpoint.URL), "error", err)
			}
		})
	}
	sending.Wait()
}

// updateWebhook sends a receiver what it has yet to hear, and stops at the first failure.
func (n *Notifier) updateWebhook(ctx context.Context, hook *Webhook) error {
	for _, name := range slices.Sorted(maps.Keys(n.firing)) {
		// An alert that was never sent has the zero time, and so is due.
		if time.Since(hook.lastSent[name]) <= repeatEvery {
			continue
		}
		if err := hook.send(ctx, n.event(name, "firing", n.firing[name])); err != nil {
			return err
		}
		hook.lastSent[name] = time.Now()
	}
	for name := range hook.lastSent {
		if _, still := n.firing[name]; still {
			continue
		}
		if err := hook.send(ctx, n.event(name, "resolved", "the condition has ended")); err != nil {
			return err
		}
		delete(hook.lastSent, name)
	}
	return nil
}

func (n *Notifier) event(name, state, message string) Event {
	return Event{Alert: name, State: state, Message: message, Source: n.Source, Time: time.Now().UTC()}
}

func (w *Webhook) send(ctx context.Context, event Event) error {
	var payload any = event
	if w.slack {
		payload = slackPayload(event)
	}
	body, err := json.Marshal(payload)
	if err != nil {
		return err
	}
	return web.PostWebhook(ctx, w.client, w.endpoint.URL, nil, body)
}

// slackPayload turns Slack's markup off. A message may quote a peer, who must
// not be able to mention people or insert links.
func slackPayload(event Event) map[string]any {
	text := fmt.Sprintf("Cairn %s: %s is %s: %s", event.Source, event.Alert, event.State, event.Message)
	escape := strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
	return map[string]any{"mrkdwn": false, "text": escape.Replace(text)}
}
