package vault

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/semaphore"
)

// Session is one login, which all the keys of a process share. It is safe for concurrent use.
type Session struct {
	opts Options
	// end is when the token runs out with none to replace it, or nil.
	// It is not guarded by turn, so that a reader never waits for the server.
	end atomic.Pointer[ending]

	keeper     sync.Once
	stopKeeper func()

	// turn is held for every exchange with the server, and guards the fields below.
	turn   *semaphore.Weighted
	client *client
	token  token
	login  loginAttempt
}

// NewSession returns a session that reads no setting, and makes no request, until it is used.
func NewSession(opts Options) *Session {
	opts.Auth = cmp.Or(opts.Auth, authToken)
	opts.AuthMount = cmp.Or(opts.AuthMount, opts.Auth)
	opts.Log = cmp.Or(opts.Log, slog.New(slog.DiscardHandler))
	return &Session{opts: opts, turn: semaphore.NewWeighted(1)}
}

// Close stops the renewals. It leaves the token valid, since others may hold it too.
func (s *Session) Close() error {
	s.keeper.Do(func() {})
	if s.stopKeeper != nil {
		s.stopKeeper()
	}
	if s.client != nil {
		s.client.http.CloseIdleConnections()
	}
	return nil
}

// inTurn runs a function that may use the client and the token.
func (s *Session) inTurn(ctx context.Context, f func() error) (err error) {
	if err := s.turn.Acquire(ctx, 1); err != nil {
		return fmt.Errorf("wait for an earlier request to Vault: %w", err)
	}
	defer s.turn.Release(1)
	if s.client == nil {
		client, err := s.opts.newClient()
		if err != nil {
			return err
		}
		if client.insecure {
			s.opts.Log.Warn("Vault's certificate is not checked, because VAULT_SKIP_VERIFY is set")
		}
		s.client = client
	}
	defer s.publishEnd()
	return f()
}

// send makes a request with the present token. The caller has the turn.
func (s *Session) send(ctx context.Context, r request, result any) error {
	r.token = s.token.value
	r.secrets = append(r.secrets, s.login.credential)
	return s.client.send(ctx, r, result)
}

// do makes a request. It logs in first if need be, and again if the request is denied and a new token could help.
func (s *Session) do(ctx context.Context, r request, result any) error {
	return s.inTurn(ctx, func() error {
		if s.token.value == "" {
			if err := s.logIn(ctx); err != nil {
				return err
			}
		}
		err := s.send(ctx, r, result)
		if statusOf(err) != http.StatusForbidden {
			return err
		}

		refused := s.token.value
		_, lookupErr := s.lookUp(ctx)
		denied := &denial{cause: err, tokenValid: lookupErr == nil}
		// A valid token lacks a policy. A new one has it only if the role has changed, which is rare.
		if s.opts.Auth == authToken || !denied.tokenValid || time.Since(s.login.at) >= slowestLogins {
			denied.loginErr = s.logIn(ctx)
		}
		if s.token.value == refused {
			return denied
		}
		if err = s.send(ctx, r, result); statusOf(err) != http.StatusForbidden {
			return err
		}
		_, lookupErr = s.lookUp(ctx)
		return &denial{cause: err, tokenValid: lookupErr == nil}
	})
}

// denial is a request that the token may not make. Vault gives one status for
// a dead token and for a missing policy, and only a live token can look itself up.
type denial struct {
	cause      error
	tokenValid bool
	// loginErr says why no new token could be had.
	loginErr error
}

func (d *denial) Error() string { return "access is denied" }

func (d *denial) Unwrap() error { return d.cause }

// explainDenial says what to do if a request that needs a capability on a path was denied.
// It returns other errors as they are.
func explainDenial(err error, capability, path string) error {
	d, ok := errors.AsType[*denial](err)
	if !ok {
		return err
	}
	needs := fmt.Sprintf("the capability %q on the path %q", capability, path)
	switch {
	case d.tokenValid:
		return fmt.Errorf("%w: the token's policy needs %s", d, needs)
	case d.loginErr != nil:
		return fmt.Errorf("%w: the token has expired or lacks %s, and there is no new one: %w", d, needs, d.loginErr)
	}
	return fmt.Errorf("%w: the token has expired, is revoked or is of another namespace, so give a new one; "+
		"or else its policy needs %s", d, needs)
}
