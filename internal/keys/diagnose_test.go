package keys_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit/vaultkit"
	"github.com/cairn-spv/cairn/internal/keys"
)

func setupOf(reference string, creating bool) keys.Setup {
	return keys.Setup{Keys: []keys.Named{{"--key", reference}, {"--gas-key", ""}}, Creating: creating}
}

// diagnose returns a line for each finding.
func diagnose(t *testing.T, opts keys.Options, setup keys.Setup) string {
	report, _ := keys.Diagnose(t.Context(), opts, setup)
	var lines strings.Builder
	for _, f := range report {
		fmt.Fprintf(&lines, "%s %s: %s\n", f.Verdict, f.Subject, f.Message)
	}
	return lines.String()
}

func TestDiagnoseVault(t *testing.T) {
	onEach(t, func(t *testing.T, s *scene) {
		periodic := s.Token(s.policy, object{"period": "1h"})
		report, addresses := keys.Diagnose(t.Context(), s.session(periodic), setupOf(s.reference, false))
		for _, f := range report {
			require.EqualValues(t, "ok", f.Verdict, f.Message)
		}
		require.Equal(t, address, addresses["--key"].Hex())

		old := s.Mount(vaultkit.NewName(), "1")
		s.Put(old+"/data/a", "key", secret)
		onOld, free := "vault:"+old+"/a#key", "vault:"+s.mount+"/free#key"
		limited := s.Token(s.policy, object{"ttl": "1h", "explicit_max_ttl": "2h"})
		for _, c := range []struct {
			token, reference string
			creating         bool
			want             string
		}{
			{periodic, s.reference, false, "ok Vault's token: .*renewed without end"},
			{limited, s.reference, false, "warning Vault's token: .*renewed only up to"},
			{s.Token(s.policy, object{"renewable": false}), s.reference, false, "warning .*cannot be renewed"},
			{s.Token(s.policy, object{"no_default_policy": true}), s.reference, false, `warning .*policy "default"`},
			{"dead", s.reference, false, "fault --key: .*the token has expired"},
			{periodic, free, false, "fault --key: .*does not exist"},
			{periodic, onOld, false, `fault --key: .*"read" on the path "` + old + `/data/a"`},
			{s.Root, onOld, false, "warning --key: .*KV version 1"},
			{s.Root, onOld, true, "fault --key: .*KV version 1"},
			{s.Root, s.reference, true, "fault --key: .*choose another path"},
			{periodic, free, true, `fault --key: .*"create" on the path`},
			{s.Root, free, true, `^(ok .*\n)+$`},
		} {
			assert.Regexp(t, c.want, diagnose(t, s.session(c.token), setupOf(c.reference, c.creating)))
		}
		require.Equal(t, s.Requests("PUT /v1/sys/capabilities-self"), s.Requests("PUT "), "nothing is changed")
	})
}

func TestDiagnoseSpendsASecretIDOnlyIfAllowed(t *testing.T) {
	onEach(t, func(t *testing.T, s *scene) {
		role := s.AppRole(s.policy, object{"secret_id_num_uses": 1})
		secretID, setup := s.SecretID(role), setupOf(s.reference, false)
		require.Contains(t, diagnose(t, s.session(secretID, appRole(role)), setup), "warning Vault's login: not tried")
		setup.UseSecretID = true
		require.Regexp(t, `^(ok .*\n)+$`, diagnose(t, s.session(secretID, appRole(role)), setup))
		require.Regexp(t, "fault Vault's login: .*used up", diagnose(t, s.session(secretID, appRole(role)), setup))
	})
}

func TestDiagnoseASealedVault(t *testing.T) {
	onFake(t, func(t *testing.T, s *scene) {
		s.Fake.Set(func() { s.Fake.Sealed = true })
		require.Regexp(t, `^fault Vault: .*unseal it\n$`, diagnose(t, s.session(s.Root), setupOf(s.reference, false)))
	})
}

func TestDiagnoseOtherStores(t *testing.T) {
	dir := t.TempDir()
	opts := keys.Options{
		Getenv:   func(name string) string { return map[string]string{"K": secret}[name] },
		Password: func(bool) (string, error) { return "password", nil },
	}
	taken := "keystore:" + write(t, filepath.Join(dir, "taken"), "{}")
	for _, c := range []struct {
		reference string
		creating  bool
		want      string
	}{
		{"env:K", false, "ok --key: .*" + address + "\nwarning --key: .*for development"},
		{"env:K", true, "fault --key: .*never printed"},
		{"env:UNSET", false, "fault --key: .*64 hex digits"},
		{secret, false, "fault --key: .*never given itself"},
		{taken, false, "fault --key: .*not a keystore"},
		{taken, true, "fault --key: .*choose another name"},
		{"keystore:" + filepath.Join(dir, "no", "folder"), true, "fault --key: .*make the folder"},
		{"keystore:" + filepath.Join(dir, "free"), true, "ok --key: .*is free"},
	} {
		text := diagnose(t, opts, setupOf(c.reference, c.creating))
		assert.Regexp(t, c.want, text)
		assert.NotContains(t, text, secret)
	}
	require.NoFileExists(t, filepath.Join(dir, "free"))
}
