package main

import (
	"io"
	"net/http"
	"strings"
	"sync"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
)

// daemonRun is a command that runs until the test ends.
type daemonRun struct {
	cli
	url string
	log *testkit.Output
}

func (c cli) startDaemon(args ...string) daemonRun {
	address := testkit.FreeAddress(c.t)
	d := daemonRun{c, "http://" + address, new(testkit.Output)}
	var running sync.WaitGroup
	running.Go(func() { c.app(d.log, d.log).run(c.t.Context(), append(args, "--listen", address)) })
	c.t.Cleanup(running.Wait)
	return d
}

// get returns a route's body, or nothing if the daemon does not answer.
func (d daemonRun) get(path string) string {
	req, err := http.NewRequestWithContext(d.t.Context(), http.MethodGet, d.url+path, nil)
	require.NoError(d.t, err)
	resp, err := http.DefaultClient.Do(req)
	if err != nil {
		return ""
	}
	defer resp.Body.Close()
	body, _ := io.ReadAll(resp.Body)
	return string(body)
}

func (d daemonRun) await(path, want string) {
	d.t.Helper()
	testkit.Await(d.t, want, func() bool { return strings.Contains(d.get(path), want) })
}
