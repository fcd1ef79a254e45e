package vault

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"
	"time"

	"github.com/cairn-spv/cairn/internal/input"
)

// Each login leaves a token on the server, and may use up a secret id or count
// towards a lockout. So there is a pause after each, unless the credential changes.
const (
	// loginPause follows a success, unless the token lives less than twice as long. It also
	// follows the first refusal, and doubles with each further one, up to slowestLogins.
	loginPause    = time.Minute
	slowestLogins = 15 * time.Minute
	// retrySoon follows a failure that says nothing of the credential or the token.
	retrySoon = 5 * time.Second
)

// kubernetesTokenFile is where a pod finds the JWT of its service account.
const kubernetesTokenFile = "/var/run/secrets/kubernetes.io/serviceaccount/token"

var errLogin = errors.New("log in to Vault")

// loginAttempt is the last login, and when the next may be.
type loginAttempt struct {
	credential string
	at         time.Time
	pause      time.Duration
	err        error
}

// grant is the server's reply to a login or a renewal.
type grant struct {
	Auth struct {
		Token   string  `json:"client_token"`
		Seconds seconds `json:"lease_duration"`
	}
}

// logIn takes up the token that the user gives now, or gets one from the login
// method. If it fails, or must pause, the present token stays. The caller has the turn.
func (s *Session) logIn(ctx context.Context) error {
	credential, err := s.opts.credential()
	if err != nil {
		s.login.err = fmt.Errorf("%w: %w", errLogin, err)
		return s.login.err
	}
	if s.opts.Auth == authToken {
		if credential != s.token.value {
			s.token = token{value: credential, born: time.Now()}
		}
		return nil
	}
	last := s.login
	if credential == last.credential && time.Since(last.at) < last.pause {
		return last.err
	}

	reply, err := s.requestToken(ctx, credential)
	s.login = loginAttempt{credential: credential, at: time.Now(), pause: loginPause}
	switch life := reply.Auth.Seconds.duration(); {
	case err == nil:
		s.token = token{value: reply.Auth.Token, born: time.Now()}
		if life > 0 {
			s.token.expires = time.Now().Add(life)
			s.login.pause = min(loginPause, life/2)
		}
		return nil
	case isPassing(err):
		s.login.pause = retrySoon
	default:
		if last.err != nil && credential == last.credential {
			s.login.pause = min(max(2*last.pause, loginPause), slowestLogins)
		}
		err = fmt.Errorf("%w; check --vault-role and --vault-auth-mount, and that the credential "+
			"has neither expired nor been used up", err)
	}
	s.login.err = fmt.Errorf("%w with %s: %w", errLogin, s.opts.Auth, err)
	return s.login.err
}

func (s *Session) requestToken(ctx context.Context, credential string) (reply grant, _ error) {
	r := request{route: "auth/" + s.opts.AuthMount + "/login", secrets: []string{credential}}
	if s.opts.Auth == authAppRole {
		roleID := cmp.Or(s.opts.Role, s.opts.Getenv("VAULT_ROLE_ID"))
		r.body = map[string]any{"role_id": roleID, "secret_id": credential}
		r.secrets = append(r.secrets, roleID)
	} else {
		r.body = map[string]any{"role": s.opts.Role, "jwt": credential}
	}
	err := s.client.send(ctx, r, &reply)
	if err == nil && reply.Auth.Token == "" {
		err = errors.New("the reply holds no token")
	}
	return reply, err
}

// credential returns the secret to log in with: that in the user's file, or else the login method's own.
func (o Options) credential() (string, error) {
	switch {
	case o.Auth != authToken && o.Auth != authAppRole && o.Auth != authKubernetes:
		return "", errors.New("--vault-auth must be token, approle or kubernetes")
	case o.SecretFile != "":
		return readCredential("--vault-secret-file", o.SecretFile)
	case o.Auth == authKubernetes:
		return readCredential(kubernetesTokenFile, kubernetesTokenFile)
	case o.Auth == authAppRole:
		return checkCredential("VAULT_SECRET_ID", o.Getenv("VAULT_SECRET_ID"))
	case o.Getenv("VAULT_TOKEN") != "":
		return checkCredential("VAULT_TOKEN", o.Getenv("VAULT_TOKEN"))
	}
	if home := cmp.Or(o.Getenv("HOME"), o.Getenv("USERPROFILE")); home != "" {
		saved, err := readCredential("~/.vault-token", filepath.Join(home, ".vault-token"))
		if !errors.Is(err, fs.ErrNotExist) {
			return saved, err
		}
	}
	return "", errors.New(`set VAULT_TOKEN, give --vault-secret-file, or run "vault login"`)
}

func readCredential(name, path string) (string, error) {
	text, err := input.ReadSecretFile(path)
	if err != nil {
		return "", fmt.Errorf("%s: %w", name, err)
	}
	return checkCredential(name, string(text))
}

func checkCredential(name, text string) (string, error) {
	text = strings.TrimSpace(text)
	if text == "" || strings.ContainsAny(text, "\r\n") {
		return "", fmt.Errorf("%s must hold one line, with the credential and nothing else", name)
	}
	return text, nil
}
