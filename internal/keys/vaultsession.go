package keys

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"strings"
	"time"

	vault "github.com/hashicorp/vault/api"

	"github.com/cairn-spv/cairn/internal/input"
	"github.com/cairn-spv/cairn/internal/web"
)

const (
	vaultTimeout = 15 * time.Second
	// renewRetry is the wait after a renewal that failed, and renewRecheck the
	// wait after finding that the token cannot be renewed.
	renewRetry   = 5 * time.Second
	renewRecheck = time.Minute
	// kubernetesTokenFile is where a pod finds the JWT of its service account.
	kubernetesTokenFile = "/var/run/secrets/kubernetes.io/serviceaccount/token"
)

// VaultOptions say where Vault is and how to log in. Empty fields fall back
// on Vault's own variables.
type VaultOptions struct {
	Address, Namespace, CACert string
	// Auth is "token" (the default), "approle" or "kubernetes".
	Auth string
	// AuthMount is where the login method is mounted; by default its name.
	AuthMount string
	// Role is the AppRole's role id, or the Kubernetes role.
	Role string
	// SecretFile holds the token, the secret id or the JWT. It is read at every login.
	SecretFile string
	Log        *slog.Logger

	// transport, if set, is used in place of the network.
	transport http.RoundTripper
}

// vaultSession keeps a client logged in.
type vaultSession struct {
	client *vault.Client
	opts   VaultOptions
	getenv func(string) string
}

// startVaultSession logs in, and renews the token until the context ends.
func startVaultSession(ctx context.Context, opts Options) (*vaultSession, error) {
	s := &vaultSession{opts: opts.Vault.withDefaults(opts.Getenv), getenv: opts.Getenv}
	client, err := newVaultClient(s.opts)
	if err != nil {
		return nil, err
	}
	s.client = client
	if err := s.login(ctx); err != nil {
		return nil, err
	}
	go s.keepAlive(ctx)
	return s, nil
}

func (o VaultOptions) withDefaults(getenv func(string) string) VaultOptions {
	o.Address = cmp.Or(o.Address, getenv(vault.EnvVaultAddress))
	o.Namespace = cmp.Or(o.Namespace, getenv(vault.EnvVaultNamespace))
	o.CACert = cmp.Or(o.CACert, getenv(vault.EnvVaultCACert))
	o.Auth = cmp.Or(o.Auth, "token")
	o.AuthMount = cmp.Or(o.AuthMount, o.Auth)
	o.Log = cmp.Or(o.Log, slog.New(slog.DiscardHandler))
	return o
}

func newVaultClient(opts VaultOptions) (*vault.Client, error) {
	if opts.Address == "" {
		return nil, errors.New("say where Vault is, with VAULT_ADDR or --vault-addr")
	}
	config := vault.DefaultConfig()
	config.Address = opts.Address
	config.Timeout = vaultTimeout
	if opts.CACert != "" {
		config.Error = config.ConfigureTLS(&vault.TLSConfig{CACert: opts.CACert})
	}
	if config.Error != nil {
		return nil, fmt.Errorf("the Vault settings: %w", config.Error)
	}
	if opts.transport != nil {
		config.HttpClient.Transport = opts.transport
	}
	client, err := vault.NewClient(config)
	if err != nil {
		return nil, fmt.Errorf("the Vault settings: %w", web.WithoutURL(err))
	}
	if opts.Namespace != "" {
		client.SetNamespace(opts.Namespace)
	}
	return client, nil
}

// credential returns the secret to log in with. It comes from the user's file,
// or else from the login method's own file or variable.
func (s *vaultSession) credential(variable, defaultFile string) (string, error) {
	if path := cmp.Or(s.opts.SecretFile, defaultFile); path != "" {
		text, err := input.ReadFile(path)
		return strings.TrimSpace(string(text)), err
	}
	if value := s.getenv(variable); value != "" {
		return value, nil
	}
	return "", fmt.Errorf("set %s or give --vault-secret-file", variable)
}

func (s *vaultSession) login(ctx context.Context) error {
	token, err := s.newToken(ctx)
	if err != nil {
		return fmt.Errorf("log in to Vault with %.20s: %w", s.opts.Auth, explainVault(err))
	}
	s.client.SetToken(token)
	return nil
}

// newToken returns the token that the user gave, or gets one from the login method.
func (s *vaultSession) newToken(ctx context.Context) (string, error) {
	switch s.opts.Auth {
	case "token":
		return s.credential(vault.EnvVaultToken, "")
	case "approle":
		secretID, err := s.credential("VAULT_SECRET_ID", "")
		if err != nil {
			return "", err
		}
		roleID := cmp.Or(s.opts.Role, s.getenv("VAULT_ROLE_ID"))
		return s.requestToken(ctx, map[string]any{"role_id": roleID, "secret_id": secretID})
	case "kubernetes":
		jwt, err := s.credential("", kubernetesTokenFile)
		if err != nil {
			return "", err
		}
		return s.requestToken(ctx, map[string]any{"role": s.opts.Role, "jwt": jwt})
	}
	return "", errors.New("--vault-auth must be token, approle or kubernetes")
}

func (s *vaultSession) requestToken(ctx context.Context, credentials map[string]any) (string, error) {
	// A login carries no token. WithNamespace copies the client, so requests
	// that run meanwhile keep theirs.
	anonymous := s.client.WithNamespace(s.client.Namespace())
	anonymous.ClearToken()
	reply, err := anonymous.Logical().WriteWithContext(ctx, "auth/"+s.opts.AuthMount+"/login", credentials)
	if err != nil {
		return "", err
	}
	if reply == nil || reply.Auth == nil {
		return "", errors.New("the reply holds no token")
	}
	return reply.Auth.ClientToken, nil
}

// do runs a request, and once more after a new login if Vault denies it.
func (s *vaultSession) do(ctx context.Context, request func() error) error {
	err := request()
	if statusOf(err) != http.StatusForbidden {
		return err
	}
	if err := s.login(ctx); err != nil {
		return err
	}
	return request()
}

// keepAlive renews the token until the context ends. That matters most for a
// token that the user gave: once it expires, no login can replace it.
func (s *vaultSession) keepAlive(ctx context.Context) {
	for {
		wait := s.renew(ctx)
		select {
		case <-ctx.Done():
			return
		case <-time.After(wait):
		}
	}
}

// renew tries to renew the token, and returns how long to wait before the next try.
func (s *vaultSession) renew(ctx context.Context) time.Duration {
	reply, err := s.client.Auth().Token().RenewSelfWithContext(ctx, 0)
	if err == nil && reply != nil && reply.Auth != nil && reply.Auth.LeaseDuration > 0 {
		// Renewing after a third of the token's life leaves time for a try that fails.
		life := time.Duration(reply.Auth.LeaseDuration) * time.Second
		return life / 3
	}

	status := statusOf(err)
	if err == nil || status == http.StatusBadRequest || status == http.StatusForbidden {
		// This token cannot be renewed or has expired, but a later login may bring one that can.
		return renewRecheck
	}
	if ctx.Err() == nil {
		s.opts.Log.Warn("could not renew the Vault token", "error", explainVault(err))
	}
	return renewRetry
}

// statusOf returns the HTTP status in an error from Vault, and 0 for any other error.
func statusOf(err error) int {
	if reply, ok := errors.AsType[*vault.ResponseError](err); ok {
		return reply.StatusCode
	}
	return 0
}

// explainVault turns the client's many-line errors into one line that says what to do.
func explainVault(err error) error {
	reply, ok := errors.AsType[*vault.ResponseError](err)
	if !ok {
		return web.WithoutURL(err)
	}
	said := web.Excerpt(strings.Join(reply.Errors, "; "))
	switch reply.StatusCode {
	case http.StatusServiceUnavailable:
		return fmt.Errorf("the server is sealed or down for maintenance (%s): unseal it", said)
	case http.StatusForbidden:
		return fmt.Errorf("access is denied (%s): the token has expired, or its policy lacks this path", said)
	}
	return fmt.Errorf("HTTP %d: %s", reply.StatusCode, said)
}
