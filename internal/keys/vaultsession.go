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
	vaultTimeout     = 15 * time.Second
	vaultRetry       = 5 * time.Second
	kubernetesSecret = "/var/run/secrets/kubernetes.io/serviceaccount/token"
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
}

// vaultSession keeps a client logged in.
type vaultSession struct {
	client *vault.Client
	opts   VaultOptions
	getenv func(string) string
}

func startVaultSession(ctx context.Context, all Options) (*vaultSession, error) {
	opts, config := all.Vault, vault.DefaultConfig()
	opts.Auth, opts.Log = cmp.Or(opts.Auth, "token"), cmp.Or(opts.Log, slog.New(slog.DiscardHandler))
	if config.Address = cmp.Or(opts.Address, all.Getenv(vault.EnvVaultAddress)); config.Address == "" {
		return nil, errors.New("say where Vault is, with VAULT_ADDR or --vault-addr")
	}
	config.Timeout = vaultTimeout
	if ca := cmp.Or(opts.CACert, all.Getenv(vault.EnvVaultCACert)); ca != "" {
		config.Error = config.ConfigureTLS(&vault.TLSConfig{CACert: ca})
	}
	if config.Error != nil {
		return nil, fmt.Errorf("the Vault settings: %w", config.Error)
	}
	client, err := vault.NewClient(config)
	if err != nil {
		return nil, fmt.Errorf("the Vault settings: %w", web.Cause(err))
	}
	if namespace := cmp.Or(opts.Namespace, all.Getenv(vault.EnvVaultNamespace)); namespace != "" {
		client.SetNamespace(namespace)
	}
	s := &vaultSession{client, opts, all.Getenv}
	if err := s.login(ctx); err != nil {
		return nil, err
	}
	go s.keepAlive(ctx)
	return s, nil
}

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

func (s *vaultSession) newToken(ctx context.Context) (_ string, err error) {
	request := map[string]any{}
	switch s.opts.Auth {
	case "token":
		return s.credential(vault.EnvVaultToken, "")
	case "approle":
		request["role_id"] = cmp.Or(s.opts.Role, s.getenv("VAULT_ROLE_ID"))
		request["secret_id"], err = s.credential("VAULT_SECRET_ID", "")
	case "kubernetes":
		request["role"] = s.opts.Role
		request["jwt"], err = s.credential("", kubernetesSecret)
	default:
		err = errors.New("--vault-auth must be token, approle or kubernetes")
	}
	if err != nil {
		return "", err
	}
	anonymous := s.client.WithNamespace(s.client.Namespace()) // a copy, so that other requests keep their token
	anonymous.ClearToken()
	reply, err := anonymous.Logical().WriteWithContext(ctx, "auth/"+cmp.Or(s.opts.AuthMount, s.opts.Auth)+"/login", request)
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
	if statusOf(err) == http.StatusForbidden {
		if err = s.login(ctx); err == nil {
			err = request()
		}
	}
	return err
}

// renewAfter is a third of a token's life, which leaves time for a renewal that fails.
func renewAfter(lifeSeconds int) time.Duration { return time.Duration(lifeSeconds) * time.Second / 3 }

// keepAlive renews the token while it lives. A token that was handed
// to us cannot be replaced once it expires; the others are, by do.
func (s *vaultSession) keepAlive(ctx context.Context) {
	for {
		wait := vaultRetry
		switch reply, err := s.client.Auth().Token().RenewSelfWithContext(ctx, 0); {
		case err == nil && reply != nil && reply.Auth != nil && reply.Auth.LeaseDuration > 0:
			wait = renewAfter(reply.Auth.LeaseDuration)
		case err == nil, statusOf(err) == http.StatusBadRequest, statusOf(err) == http.StatusForbidden:
			wait = time.Minute // not renewable, or expired; a later login may bring one that is
		case ctx.Err() == nil:
			s.opts.Log.Warn("could not renew the Vault token", "error", explainVault(err))
		}
		select {
		case <-ctx.Done():
			return
		case <-time.After(wait):
		}
	}
}

func statusOf(err error) int {
	if reply, ok := errors.AsType[*vault.ResponseError](err); ok {
		return reply.StatusCode
	}
	return 0
}

// explainVault turns the client's many-line errors into one line with a way out.
func explainVault(err error) error {
	reply, ok := errors.AsType[*vault.ResponseError](err)
	if !ok {
		return web.Cause(err)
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
