package main

import (
	"encoding/hex"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/fakes"
	"github.com/cairn-spv/cairn/internal/dev/testkit/vaultkit"
)

// committeeCLI has the settings of a council of 2 of 3, for which no checkpoint is due.
func committeeCLI(t *testing.T) cli {
	c, chain := newCLI(t), evmkit.Start(t)
	deployment, err := json.Marshal(chain.DeployCouncil(t, 2, 3))
	require.NoError(t, err)
	maps.Copy(c.env, map[string]string{
		"CAIRN_NETWORK":    "regtest",
		"CAIRN_BITCOIN":    fakes.NewCore(t, testkit.NewMiner().Grow(50)).Spec(),
		"CAIRN_EVM":        chain.URL,
		"CAIRN_DEPLOYMENT": c.file(string(deployment)),
	})
	return c
}

// startDaemon runs a command until the test ends. It returns the log, and a function that gets a route's body.
func (c cli) startDaemon(args ...string) (log *testkit.Output, get func(path string) string) {
	log, address := new(testkit.Output), testkit.FreeAddress(c.t)
	a := &app{stdout: log, stderr: log, getenv: func(name string) string { return c.env[name] }}
	var running sync.WaitGroup
	running.Go(func() { a.run(c.t.Context(), append(args, "--listen", address)) })
	c.t.Cleanup(running.Wait)
	return log, func(path string) string {
		req, err := http.NewRequestWithContext(c.t.Context(), http.MethodGet, "http://"+address+path, nil)
		require.NoError(c.t, err)
		resp, err := http.DefaultClient.Do(req)
		if err != nil {
			return ""
		}
		defer resp.Body.Close()
		body, _ := io.ReadAll(resp.Body)
		return string(body)
	}
}

// echoingURL returns a URL with secrets, whose server answers with the request: in a body, or in place of a reply.
func echoingURL(t *testing.T, inBody bool) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if inBody {
			user, password, _ := r.BasicAuth()
			echo := fmt.Sprintln(r.URL.Path, r.URL.Query(), user, password, r.Header["Authorization"])
			http.Error(w, echo, http.StatusBadGateway)
			return
		}
		request, _ := httputil.DumpRequest(r, true)
		if conn, _, err := http.NewResponseController(w).Hijack(); err == nil {
			_, _ = conn.Write(request)
			_ = conn.Close()
		}
	}))
	t.Cleanup(server.Close)
	return strings.Replace(server.URL, "//", "//hush-user:hush-password@", 1) + "/hush%20path/rpc?key=hush%2Bquery"
}

func TestStatusShowsALostQuorumAndNoSecret(t *testing.T) {
	t.Parallel()
	c := committeeCLI(t)
	c.env["CAIRN_API_KEY"] = "hush-hush-hush-hush"
	status := []string{"status", "--peer", echoingURL(t, true), "--peer", echoingURL(t, false)}
	code, stdout, stderr := c.run(status...)
	require.Zero(t, code, stderr)
	require.Regexp(t, "Quorum +lost: a quorum takes 2 attestors, and 0 could sign", stdout)
	require.NotContains(t, stdout+stderr, "hush")
	committee := c.json(0, status...)["checkpoints"].(map[string]any)
	require.Subset(t, committee["quorum"], map[string]any{"state": "lost", "signers": 0.0})
}

func TestAnAttestorWithItsKeysInVault(t *testing.T) {
	t.Parallel()
	c, v := committeeCLI(t), vaultkit.Start(t)
	v.Put("secret/data/attestor", "key", hex.EncodeToString(evmkit.Secret(1)))
	v.Put("secret/data/gas", "key", hex.EncodeToString(evmkit.Secret(4)))
	role := v.AppRole(v.Allow("attestor", "secret/data/*", "read"), vaultkit.Object{"secret_id_num_uses": 1})
	maps.Copy(c.env, map[string]string{
		"VAULT_ADDR": v.Address, "VAULT_SKIP_VERIFY": "true", "VAULT_SECRET_ID": v.SecretID(role),
	})
	log, get := c.startDaemon("attest", "--schedule", "@every 1s",
		"--key", "vault:secret/attestor#key", "--gas-key", "vault:secret/gas#key",
		"--vault-auth", "approle", "--vault-auth-mount", role, "--vault-role", role,
		"--peer", echoingURL(t, true), "--peer", echoingURL(t, false),
		"--alert-webhook", echoingURL(t, false), "--alert-slack", echoingURL(t, true))
	await := func(path, want string) {
		t.Helper()
		testkit.Await(t, want, func() bool { return strings.Contains(get(path), want) })
	}
	await("/readyz", "ready\n")
	await("/metrics", `cairn_alert{alert="quorum"} 1`)

	v.Allow("attestor", "secret/data/attestor", "read")
	await("/readyz", `"read" on the path "secret/data/gas"`)
	await("/metrics", `cairn_alert{alert="key"} 1`)

	require.Contains(t, log.String(), "could not deliver an alert")
	const basicAuth = "aHVzaC11c2Vy" // how the user's name begins in base64
	require.NotRegexp(t, "hush|"+basicAuth+"|"+c.env["VAULT_SECRET_ID"], log.String()+get("/metrics")+get("/readyz"))
}
