package vault

import (
	"cmp"
	"context"
	"net/http"
	"time"

	"github.com/cairn-spv/cairn/internal/web"
)

const (
	// keeperPoll is how often the token's file is read, and its end considered.
	keeperPoll = 3 * time.Second
	// slowestRenewals bounds the time between two renewals, since only a renewal shows the server's limit.
	slowestRenewals = time.Hour
)

// seconds is a duration as Vault writes it.
type seconds uint32

func (s seconds) duration() time.Duration { return time.Duration(s) * time.Second }

// token is a token with what is known of its life. A time that is not known, or never comes, is zero.
type token struct {
	value string
	born  time.Time
	// expires is when it runs out unless it is renewed, and ends when it does in any case.
	expires, ends time.Time
	// term is the life that a renewal asks for.
	term seconds

	lookedUp bool
	// settled says that there is nothing more to ask: the token cannot be renewed, or need not be.
	settled bool
	renewAt time.Time
	// failing and warned keep the log from repeating itself.
	failing, warned bool
}

// description is what the server says of a token.
type description struct {
	TTL          seconds   `json:"ttl"`
	CreationTTL  seconds   `json:"creation_ttl"`
	MaxTTL       seconds   `json:"explicit_max_ttl"`
	Period       seconds   `json:"period"`
	CreationTime int64     `json:"creation_time"`
	ExpireTime   time.Time `json:"expire_time"`
	Renewable    bool      `json:"renewable"`
	Uses         int       `json:"num_uses"`
}

// lookUp has the token describe itself, which the policy "default" allows. The caller has the turn.
func (s *Session) lookUp(ctx context.Context) (description, error) {
	var reply struct{ Data description }
	err := s.send(ctx, request{route: "auth/token/lookup-self"}, &reply)
	return reply.Data, err
}

// learn takes in a description. It uses only differences of the server's times, as its clock may differ from ours.
func (t *token) learn(d description) {
	t.settled = d.ExpireTime.IsZero() || !d.Renewable
	if d.ExpireTime.IsZero() {
		return
	}
	t.expires = time.Now().Add(d.TTL.duration())
	t.born = t.expires.Add(-d.ExpireTime.Sub(time.Unix(d.CreationTime, 0)))
	t.term = max(d.CreationTTL, d.TTL)
	if !d.Renewable {
		t.ends = t.expires
	} else if d.MaxTTL > 0 {
		t.ends = t.born.Add(d.MaxTTL.duration())
	}
}

// KeepAlive looks after the token until the session is closed. That matters most
// for a token that the user gave: once it expires, no login can replace it.
func (s *Session) KeepAlive() {
	s.keeper.Do(func() {
		ctx, cancel := context.WithCancel(context.Background())
		stopped := make(chan struct{})
		s.stopKeeper = func() {
			cancel()
			<-stopped
		}
		go func() {
			defer close(stopped)
			for ctx.Err() == nil {
				wait := keeperPoll
				_ = s.inTurn(ctx, func() error { // the keys report what it could fail with
					wait = s.tend(ctx)
					return nil
				})
				web.Sleep(ctx, wait)
			}
		}()
	})
}

// tend does what the token needs now, and returns how long it can be left alone.
func (s *Session) tend(ctx context.Context) time.Duration {
	if s.opts.Auth == authToken || s.token.isNearEnd() {
		_ = s.logIn(ctx) // a failure leaves the present token, of whose end the log warns
	}
	t := &s.token
	if !t.settled && !time.Now().Before(t.renewAt) {
		err := s.renew(ctx)
		if err != nil && !t.failing && ctx.Err() == nil {
			s.opts.Log.Warn("could not renew the Vault token", "error", err)
		}
		t.failing = err != nil
	}
	s.publishEnd()
	if warning := s.Warning(); warning != "" && !t.warned {
		s.opts.Log.Warn(warning)
		t.warned = true
	}
	if t.settled {
		return keeperPoll
	}
	return min(keeperPoll, time.Until(t.renewAt))
}

// renew extends the token's life if that can be done, and sets the time of the next try.
func (s *Session) renew(ctx context.Context) error {
	t := &s.token
	if !t.lookedUp {
		// A token that may not look itself up may still be allowed to renew itself.
		d, err := s.lookUp(ctx)
		t.lookedUp = !isPassing(err)
		if err == nil {
			t.learn(d)
		}
		if t.settled {
			return nil
		}
	}

	var reply grant
	err := s.send(ctx, request{route: "auth/token/renew-self", body: map[string]any{"increment": t.term}}, &reply)
	if status := statusOf(err); status == http.StatusBadRequest || status == http.StatusForbidden {
		// Unless its policy is mended meanwhile, the token ends with its present life.
		t.ends = t.expires
		t.renewAt = time.Now().Add(loginPause)
		return err
	} else if err != nil {
		t.renewAt = time.Now().Add(retrySoon)
		return err
	}

	granted := reply.Auth.Seconds
	t.expires = time.Now().Add(granted.duration())
	t.term = cmp.Or(t.term, granted)
	if granted < t.term {
		// The server cuts a renewal short only at the token's maximum life.
		t.ends = t.expires
	} else if t.ends.Before(t.expires) {
		t.ends = time.Time{}
	}
	// Renewing after a third of the life leaves time for a try that fails.
	t.renewAt = time.Now().Add(min(cmp.Or(granted.duration()/3, retrySoon), slowestRenewals))
	return nil
}
