package keys_test

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/keys"
	"github.com/cairn-spv/cairn/internal/keys/vault"
	"github.com/cairn-spv/cairn/internal/web/monitor"
)

func metrics(t *testing.T, opts keys.Options) string {
	w := httptest.NewRecorder()
	routes := monitor.Routes(func() error { return nil }, opts.Vault.Measure)
	routes.ServeHTTP(w, httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/metrics", nil))
	return w.Body.String()
}

func TestATokensEndIsWarnedOfAndThenTheKeyIsNotReady(t *testing.T) {
	for name, token := range map[string]func(*scene) string{
		"a maximum of its own": func(s *scene) string {
			return s.Token(s.policy, object{"ttl": "9s", "explicit_max_ttl": "18s"})
		},
		"not renewable": func(s *scene) string { return s.Token(s.policy, object{"ttl": "18s", "renewable": false}) },
		"a maximum that it is not told": func(s *scene) string {
			role := s.AppRole(s.policy, object{"token_ttl": "9s", "token_max_ttl": "18s"})
			_, reply := s.Call("", "PUT auth/"+role+"/login", object{"role_id": role, "secret_id": s.SecretID(role)})
			return reply["auth"].(object)["client_token"].(string)
		},
	} {
		t.Run(name, func(t *testing.T) {
			onEach(t, func(t *testing.T, s *scene) {
				opts := s.session(token(s))
				signer := s.open(opts)
				require.Empty(t, opts.Vault.Warning())

				testkit.Await(t, "the warning", func() bool { return strings.Contains(s.log.String(), "life ends at") })
				require.NoError(t, keys.Ready(t.Context(), signer), "the warning comes beforehand")
				require.Contains(t, opts.Vault.Warning(), "put a new one in the token's file")
				require.Contains(t, metrics(t, opts), "\ncairn_key_expiry_timestamp_seconds ")

				testkit.Await(t, "the token's end", func() bool { return keys.Ready(t.Context(), signer) != nil })
				require.ErrorContains(t, keys.Ready(t.Context(), signer), "the token has expired")

				write(t, s.file, s.Token(s.policy, object{"period": "1h"}))
				require.NoError(t, trySign(t, signer))
				require.NoError(t, keys.Ready(t.Context(), signer))
				require.Empty(t, opts.Vault.Warning())
			})
		})
	}
}

func TestATokenWithTheServersDefaultsIsWarnedOfThreeDaysAhead(t *testing.T) {
	onFake(t, func(t *testing.T, s *scene) {
		// The token is given in a variable, so that a month passes without a file's being read every few seconds.
		token := s.Token(s.policy, nil)
		opts := s.session("", func(o *vault.Options) {
			o.SecretFile = ""
			o.Getenv = func(name string) string { return map[string]string{"VAULT_TOKEN": token}[name] }
		})
		s.open(opts)
		time.Sleep((768 - 73) * time.Hour)
		require.Empty(t, opts.Vault.Warning())
		time.Sleep(2 * time.Hour)
		require.Contains(t, opts.Vault.Warning(), "life ends at 2000-02-02T00:00:00Z")
	})
}

func TestAGivenTokenIsRenewedAtAThirdOfItsLife(t *testing.T) {
	for _, ttl := range []time.Duration{3 * time.Second, time.Hour} {
		t.Run(ttl.String(), func(t *testing.T) {
			onFake(t, func(t *testing.T, s *scene) {
				signer := s.open(s.session(s.Token(s.policy, object{"ttl": ttl.String()})))
				time.Sleep(2 * ttl)
				synctest.Wait()
				require.Equal(t, 7, s.Requests("renew-self"), "one at the start, then three in each life")
				time.Sleep(pastKeyLifetime)
				require.NoError(t, trySign(t, signer))
			})
		})
	}
}

func TestANewTokenInTheFileIsRenewed(t *testing.T) {
	onEach(t, func(t *testing.T, s *scene) {
		first := s.Token(s.policy, nil)
		opts := s.session(first)
		signer := s.open(opts)
		write(t, s.file, s.Token(s.policy, object{"period": "9s"}))
		s.Admin("PUT auth/token/revoke", object{"token": first})

		time.Sleep(20 * time.Second)
		require.NoError(t, trySign(t, signer))
		require.Empty(t, opts.Vault.Warning())
	})
}

func TestKeysShareOneLogin(t *testing.T) {
	onEach(t, func(t *testing.T, s *scene) {
		s.Put(s.mount+"/data/gas", "key", strings.Repeat("11", 32))
		role := s.AppRole(s.policy, object{"secret_id_num_uses": 1, "token_ttl": "9s"})
		opts := s.session(s.SecretID(role), appRole(role))
		signer := s.open(opts)
		payer, err := keys.Open(t.Context(), "vault:"+s.mount+"/gas#key", opts)
		require.NoError(t, err)

		time.Sleep(pastKeyLifetime)
		require.NoError(t, trySign(t, signer))
		require.NoError(t, trySign(t, payer))
		require.Equal(t, 1, s.Requests("/login"))
	})
}

func TestAWithdrawnPolicyCausesNoLogins(t *testing.T) {
	onEach(t, func(t *testing.T, s *scene) {
		role := s.AppRole(s.policy, nil)
		signer := s.open(s.session(s.SecretID(role), appRole(role)))
		s.Allow(s.policy, "other", "read")
		time.Sleep(pastKeyLifetime)
		for range 20 {
			require.ErrorContains(t, trySign(t, signer), "the token's policy needs")
		}
		require.Equal(t, 1, s.Requests("/login"))

		s.Allow(s.policy, s.dataPath, "read")
		require.NoError(t, trySign(t, signer))
	})
}

func TestALoginReplacesATokenBeforeItsEnd(t *testing.T) {
	onEach(t, func(t *testing.T, s *scene) {
		role := s.AppRole(s.policy, object{"token_ttl": "9s", "token_max_ttl": "12s"})
		opts := s.session(s.SecretID(role), appRole(role))
		signer := s.open(opts)
		time.Sleep(15 * time.Second)
		require.Equal(t, 2, s.Requests("/login"))
		require.NoError(t, trySign(t, signer))
		require.Empty(t, s.log.String())
	})
}

func TestRefusedLoginsSlowDownUntilTheCredentialChanges(t *testing.T) {
	onFake(t, func(t *testing.T, s *scene) {
		role := s.AppRole(s.policy, object{"secret_id_num_uses": 1, "token_ttl": "10m", "token_max_ttl": "30m"})
		opts := s.session(s.SecretID(role), appRole(role))
		signer := s.open(opts)
		time.Sleep(29 * time.Minute)
		require.NoError(t, trySign(t, signer))
		require.Contains(t, opts.Vault.Warning(), "neither expired nor been used up")

		time.Sleep(2 * time.Minute)
		for range 360 {
			require.ErrorContains(t, trySign(t, signer), "invalid role or secret ID")
			time.Sleep(10 * time.Second)
		}
		require.LessOrEqual(t, s.Requests("/login"), 10)

		write(t, s.file, s.SecretID(role))
		require.NoError(t, trySign(t, signer))
		require.Empty(t, opts.Vault.Warning())
	})
}

func TestKubernetesLoginReadsTheRotatedJWT(t *testing.T) {
	onFake(t, func(t *testing.T, s *scene) {
		s.Admin("PUT auth/kubernetes/role/cairn", object{"token_policies": []string{s.policy}, "token_max_ttl": "1h"})
		s.Fake.Set(func() { s.Fake.JWT = "first" })
		signer := s.open(s.session("first", func(o *vault.Options) { o.Auth, o.Role = "kubernetes", "cairn" }))

		s.Fake.Set(func() { s.Fake.JWT = "rotated" })
		write(t, s.file, "rotated")
		time.Sleep(61 * time.Minute)
		require.NoError(t, trySign(t, signer))
		require.Equal(t, 2, s.Requests("auth/kubernetes/login"))
	})
}
