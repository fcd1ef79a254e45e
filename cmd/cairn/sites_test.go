package main

import (
	"context"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/web"
)

// listening runs a daemon on loopback until the test ends, and returns a function that calls it.
func listening(t *testing.T, args ...string) func(route, header, value string) web.Reply {
	address, env := testkit.FreeAddress(t), newCLI(t).env
	a := &app{stdout: io.Discard, stderr: io.Discard, getenv: func(name string) string { return env[name] }}
	ended, end := context.WithCancel(context.Background())
	go func() {
		defer end()
		a.run(t.Context(), append(args, "--listen", address))
	}()
	client := web.NewClient(testkit.Patience, 1<<20, nil)
	t.Cleanup(func() { <-ended.Done() })
	call := func(route, header, value string) web.Reply {
		method, path, _ := strings.Cut(route, " ")
		body := strings.NewReader(`{"jsonrpc":"2.0","id":1,"method":"eth_accounts"}`)
		r, err := http.NewRequestWithContext(t.Context(), method, "http://"+address+path, body)
		require.NoError(t, err)
		r.Header.Set("Content-Type", "application/json")
		r.Header.Set(header, value)
		r.Host = r.Header.Get("Host")
		reply, _ := web.Do(client, r) // a failure has status 0
		return reply
	}
	testkit.Await(t, "the listener", func() bool {
		require.NoError(t, ended.Err(), "the command has ended")
		return call("GET /healthz", "Host", address).Status == http.StatusOK
	})
	return call
}

func TestNoListenerServesAnotherSitesPage(t *testing.T) {
	for _, c := range []struct{ args, routes []string }{
		{[]string{"sync", fixtureSource}, []string{"GET /metrics", "GET /readyz"}},
		{[]string{"serve", fixtureSource}, []string{"GET /", "GET /metrics", "GET /v1/status"}},
		{[]string{"demo", "--serve"}, []string{"GET /v1/status", "POST /evm"}},
	} {
		t.Run(c.args[0], func(t *testing.T) {
			call := listening(t, c.args...)
			for _, route := range c.routes {
				rebound, foreign := call(route, "Host", "other.example"), call(route, "Origin", "https://other.example")
				require.Equal(t, http.StatusForbidden, rebound.Status, route)
				require.Contains(t, string(rebound.Body), "--allow-host")
				require.Equal(t, http.StatusForbidden, foreign.Status, route)
				require.Contains(t, string(foreign.Body), "--cors-origin")
				testkit.Await(t, route, func() bool { return call(route, "Host", "localhost").Status == http.StatusOK })
			}
		})
	}
}

func TestFlagsAdmitOtherSites(t *testing.T) {
	for _, command := range [][]string{{"serve", fixtureSource}, {"demo", "--serve"}} {
		t.Run(command[0], func(t *testing.T) {
			call := listening(t, append(command, "--allow-host=a.example", "--allow-host=B.example:443",
				"--cors-origin=https://lender.example/")...)
			require.Equal(t, http.StatusOK, call("GET /v1/status", "Host", "a.example").Status)
			require.Equal(t, http.StatusOK, call("GET /v1/status", "Host", "b.example").Status)
			reply := call("GET /v1/status", "Origin", "https://lender.example")
			require.Equal(t, http.StatusOK, reply.Status)
			require.Equal(t, "https://lender.example", reply.Header.Get("Access-Control-Allow-Origin"))
		})
	}
	require.Contains(t, newCLI(t).fails(2, "serve", fixtureSource, "--allow-host=*.example"), "--allow-host")
}
