package main

import (
	"context"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
	"github.com/cairn-spv/cairn/internal/dev/testkit/vaultkit"
)

// Every planted secret has this in it, or is one of the keys and tokens that [requireNoSecret] is given.
const (
	marker      = "hush"
	credentials = "hush-user:hush-password"
	secretPath  = "/hush%20path"
	secretQuery = "?key=hush%2Bquery"
)

func requireNoSecret(t *testing.T, text string, more ...string) {
	t.Helper()
	basicAuth := base64.StdEncoding.EncodeToString([]byte(credentials))[:12]
	for line := range strings.Lines(text) {
		for _, secret := range append(more, marker, basicAuth) {
			require.NotContains(t, line, secret)
		}
	}
}

// echo returns all that a careless service could repeat of a request.
func echo(r *http.Request) string {
	user, password, _ := r.BasicAuth()
	return fmt.Sprintln(r.Header["X-Vault-Token"], r.Header["Authorization"], password, user, r.RequestURI,
		r.URL.Path, r.URL.Query(), r.Header["X-Api-Key"])
}

func echoStatus(status int) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) { http.Error(w, echo(r), status) }
}

func echoJSON(status int) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		w.WriteHeader(status)
		_ = json.NewEncoder(w).Encode(map[string]any{
			"jsonrpc": "2.0", "id": 1, "errors": []string{echo(r)},
			"error": map[string]any{"code": -32000, "message": echo(r), "data": echo(r)},
		})
	}
}

// echoRaw answers with the request itself, which is no HTTP reply.
func echoRaw(w http.ResponseWriter, r *http.Request) {
	request, _ := httputil.DumpRequest(r, true)
	if conn, _, err := http.NewResponseController(w).Hijack(); err == nil {
		_, _ = conn.Write(request)
		_ = conn.Close()
	}
}

// failures are the ways in which a service can fail once it is reached.
var failures = map[string]http.HandlerFunc{
	"unauthorised":     echoStatus(http.StatusUnauthorized),
	"not found":        echoStatus(http.StatusNotFound),
	"rate limited":     echoStatus(http.StatusTooManyRequests),
	"bad gateway":      echoStatus(http.StatusBadGateway),
	"no JSON":          echoStatus(http.StatusOK),
	"an error in JSON": echoJSON(http.StatusOK),
	"a refusal":        echoJSON(http.StatusForbidden),
	"no HTTP":          echoRaw,
	"a hang-up":        func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) },
	"a redirect": func(w http.ResponseWriter, r *http.Request) {
		http.Redirect(w, r, r.RequestURI, http.StatusTemporaryRedirect)
	},
	"silence": func(_ http.ResponseWriter, r *http.Request) {
		_, _ = io.Copy(io.Discard, r.Body)
		<-r.Context().Done()
	},
}

// withSecrets returns a URL of a server that has a secret in each part.
func withSecrets(server string) string {
	return strings.Replace(server, "//", "//"+credentials+"@", 1) + secretPath + secretQuery
}

func serveAt(t *testing.T, handler http.HandlerFunc) string {
	server := httptest.NewServer(handler)
	t.Cleanup(func() {
		server.CloseClientConnections()
		server.Close()
	})
	return server.URL
}

// gateway passes requests on to a service until broken is set, and then fails.
func gateway(t *testing.T, service string, broken *atomic.Bool, fail http.HandlerFunc, via http.RoundTripper) string {
	target, err := url.Parse(service)
	require.NoError(t, err)
	proxy := &httputil.ReverseProxy{Transport: via, Rewrite: func(r *httputil.ProxyRequest) {
		r.Out.URL = &url.URL{Scheme: target.Scheme, Host: target.Host}
		r.Out.URL.Path, r.Out.Host = strings.TrimPrefix(r.In.URL.Path, "/hush path"), ""
		password, _ := target.User.Password()
		r.Out.SetBasicAuth(target.User.Username(), password)
	}}
	return serveAt(t, func(w http.ResponseWriter, r *http.Request) {
		if broken.Load() {
			fail(w, r)
		} else {
			proxy.ServeHTTP(w, r)
		}
	})
}

// plant puts a secret in every setting that is no URL.
func (c cli) plant() {
	maps.Copy(c.env, map[string]string{
		"CAIRN_LOG_LEVEL":         "debug",
		"CAIRN_SOURCE_TIMEOUT":    "2s",
		"CAIRN_POLL":              "200ms",
		"CAIRN_API_KEY":           "hush-api-key,hush-second-key",
		"CAIRN_WEBHOOK_SECRET":    "hush-webhook-secret",
		"CAIRN_KEYSTORE_PASSWORD": "hush-keystore-password",
	})
}

// failAll runs commands side by side, each for a limited time. It requires each to fail, and returns what they print.
func (c cli) failAll(commands ...[]string) string {
	output := new(testkit.Output)
	codes := make([]int, len(commands))
	var all sync.WaitGroup
	for i, args := range commands {
		all.Go(func() {
			// A rate limit or a silent service would be waited out for minutes.
			ctx, cancel := context.WithTimeout(c.t.Context(), 10*time.Second)
			defer cancel()
			codes[i] = c.app(output, output).run(ctx, args)
		})
	}
	all.Wait()
	require.NotContains(c.t, codes, 0, "%v\n%s", commands, output)
	return output.String()
}

// useEverything has commands meet each setting's failure first, and so report it.
func (c cli) useEverything() string {
	return c.failAll(
		[]string{"doctor", "serve"}, []string{"doctor", "attest"}, []string{"sync", "--once"},
		[]string{"status"}, []string{"council", "status", "--json"}, []string{"keygen"},
		[]string{"prove", testkit.CoinbaseTx + ":0", "--borrower", testkit.Borrower().Hex(), "--evm=", "--deployment="},
	)
}

func TestAServiceThatFailsDrawsOutNoSecret(t *testing.T) {
	t.Parallel()
	good := committeeCLI(t)
	v := good.keyInVault(1)
	key := hex.EncodeToString(evmkit.Secret(1))
	// They mostly wait, so more run at once than t.Parallel would allow.
	var all sync.WaitGroup
	for name, fail := range failures {
		all.Go(func() {
			t.Run(name, func(t *testing.T) {
				requireNoSecret(t, breakEveryService(good.with(t, nil), v, fail), key, good.env["VAULT_TOKEN"])
			})
		})
	}
	all.Wait()
}

// breakEveryService starts the daemons, makes each service fail, and returns all that can be seen then.
func breakEveryService(c cli, v *vaultkit.Server, fail http.HandlerFunc) string {
	t, broken, alerts := c.t, new(atomic.Bool), new(testkit.Output)
	failing := withSecrets(serveAt(t, fail))
	alertReceiver := serveAt(t, func(_ http.ResponseWriter, r *http.Request) { _, _ = io.Copy(alerts, r.Body) })
	c.plant()
	maps.Copy(c.env, map[string]string{
		"CAIRN_BITCOIN": withSecrets(gateway(t, c.env["CAIRN_BITCOIN"], broken, fail, nil)) +
			",esplora+" + failing,
		"CAIRN_EVM":           withSecrets(gateway(t, c.env["CAIRN_EVM"], broken, fail, nil)),
		"VAULT_ADDR":          gateway(t, v.Address, broken, fail, v),
		"CAIRN_PEER":          failing,
		"CAIRN_WEBHOOK":       failing,
		"CAIRN_ALERT_SLACK":   failing,
		"CAIRN_ALERT_WEBHOOK": withSecrets(alertReceiver),
		"CAIRN_LISTEN":        testkit.FreeAddress(t),
	})
	attestor := c.with(t, nil).startDaemon("attest", "--schedule=@every 1s", "--lag-alert=1s")
	server := c.with(t, nil).startDaemon("serve", "--public", "--watch-interval=200ms")
	attestor.await("/readyz", "ready\n")
	server.await("/readyz", "ready\n")
	testkit.Await(t, "an alert", func() bool { return strings.Contains(alerts.String(), "quorum") })

	broken.Store(true)
	seen := c.useEverything()
	require.Contains(t, seen, "127.0.0.1", "the services are named")
	attestor.await("/metrics", "cairn_ready 0")
	server.await("/metrics", "cairn_ready 0")
	for _, path := range []string{"/readyz", "/metrics"} {
		seen += attestor.get(path) + server.get(path)
	}
	seen += server.get("/v1/status")
	return seen + attestor.log.String() + server.log.String() + alerts.String() + c.stored(attestor, server)
}

// stored returns the files in the daemons' data folders, among them the audit log and the sources' status.
func (c cli) stored(daemons ...daemonRun) (text string) {
	for _, d := range daemons {
		require.NoError(c.t, filepath.WalkDir(d.env["CAIRN_DATA"], func(path string, _ os.DirEntry, _ error) error {
			content, _ := os.ReadFile(path) // a folder has none
			text += string(content)
			return nil
		}))
	}
	return text
}

func TestASettingThatIsWrongShowsNoSecret(t *testing.T) {
	t.Parallel()
	good := committeeCLI(t)
	good.plant()
	maps.Copy(good.env, testKey(1))
	untrusted := httptest.NewUnstartedServer(echoStatus(http.StatusOK))
	untrusted.Config.ErrorLog = log.New(io.Discard, "", 0)
	untrusted.StartTLS()
	defer untrusted.Close()
	closed := testkit.FreeAddress(t)
	bad := []string{
		withSecrets("http://" + closed), withSecrets(untrusted.URL), withSecrets("https://"+closed) + "&cert=/nowhere",
		withSecrets("ftp://" + closed), credentials + "@" + closed, "http://me:hush/hush@" + closed,
		"http://me:hush%zz@" + closed, "http://me:hush@[::1/hush", "http://" + closed + "/hush\x7f",
	}
	var commands [][]string
	for _, text := range bad {
		commands = append(commands,
			[]string{"sync", "--once", "--bitcoin", text},
			[]string{"sync", "--once", "--bitcoin", "esplora+" + text},
			[]string{"council", "status", "--evm", text},
			[]string{"keygen", "--key=vault:secret/x#y", "--vault-addr", text},
			[]string{"doctor", "--evm", text, "--webhook", text, "--alert-slack", text},
			[]string{"doctor", "attest", "--peer", text},
		)
	}
	for _, database := range []string{
		"postgres://me:hush@" + closed + "/x", "postgres://me@" + closed + "/x?password=hush&sslpassword=hush",
		"postgres://me:hush%zz@" + closed, "postgres://me:hush/hush@" + closed + "/x", "mysql://me:hush@" + closed,
		"postgres://me:hush@" + closed + "/x?sslmode=no", "postgres://me:hush@" + untrusted.Listener.Addr().String(),
	} {
		commands = append(commands,
			[]string{"watch", "list", "--database", database}, []string{"doctor", "--database", database})
	}
	key, keystore := good.env["SECRET"], "keystore:"+filepath.Join(t.TempDir(), "key.json")
	good.json(0, "keygen", "--key", keystore)
	good.env["SHORT"], good.env["VAULT_TOKEN"] = key[:62]+"hush", "hush-token\n\x7f"
	for _, flags := range [][]string{
		{"--key", key}, {"--key", "0x" + key}, {"--key", "env:" + key}, {"--key", "env:SHORT"},
		{"--key", "keystore:" + good.file(key)}, {"--key", keystore, "--password-file", good.file("hush-wrong")},
		{"--key", "vault:secret/x#y", "--vault-addr", serveAt(t, echoJSON(http.StatusForbidden))},
		{"--api-key-file", good.file("hush"), "--peer", "http://" + closed},
		{"--config", good.file("evm = " + bad[0])}, {"--config", good.file(`poll = "` + bad[0] + `"`), "--x"},
		{"--poll", bad[0]}, {bad[0]}, {"--evmm=" + bad[0]},
	} {
		commands = append(commands, slices.Concat([]string{"attest", "--once"}, flags),
			slices.Concat([]string{"doctor", "attest"}, flags))
	}
	for group := range slices.Chunk(commands, 20) {
		requireNoSecret(t, good.with(t, nil).failAll(group...), key[:40])
	}
}
