package vault

import (
	"fmt"
	"time"

	"github.com/cairn-spv/cairn/internal/web/monitor"
)

// longestNotice is how long before its end a token is near it, unless that is over a third of its life.
const longestNotice = 72 * time.Hour

// ending is the end of a token that nothing will replace.
type ending struct {
	at, nearFrom time.Time
	remedy       string
}

func (t *token) nearFrom() time.Time { return t.ends.Add(-min(longestNotice, t.ends.Sub(t.born)/3)) }

func (t *token) isNearEnd() bool { return !t.ends.IsZero() && !time.Now().Before(t.nearFrom()) }

// publishEnd records when the session will stop working, if that is known. The caller has the turn.
func (s *Session) publishEnd() {
	switch t := &s.token; {
	case t.ends.IsZero():
		s.end.Store(nil)
	case s.opts.Auth == authToken:
		s.end.Store(&ending{t.ends, t.nearFrom(), "put a new one in the token's file, or restart with one"})
	case s.login.err != nil:
		s.end.Store(&ending{t.ends, t.nearFrom(), s.login.err.Error()})
	default:
		s.end.Store(nil) // a login will replace it
	}
}

// Warning says that the token is near its end, or past it, and that nothing will replace it. Otherwise it is empty.
func (s *Session) Warning() string {
	end := s.end.Load()
	if end == nil || time.Now().Before(end.nearFrom) {
		return ""
	}
	return fmt.Sprintf("the Vault token's life ends at %s, and cannot be extended: %s",
		end.at.UTC().Format(time.RFC3339), end.remedy)
}

// Measure reports when the token ends, if that is known and nothing will replace it.
func (s *Session) Measure(m monitor.Metrics) {
	if end := s.end.Load(); end != nil {
		m.Gauge("cairn_key_expiry_timestamp_seconds", "When the Vault token runs out for good.", float64(end.at.Unix()))
	}
}
