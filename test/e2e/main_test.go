package e2e

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/web"
)

// binary is the cairn that TestMain built.
var binary string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "cairn-e2e")
	if err != nil {
		panic(err)
	}
	binary = filepath.Join(dir, "cairn")
	code := 1
	if out, err := exec.CommandContext(context.Background(), "go", "build", "-o", binary, "../../cmd/cairn").CombinedOutput(); err != nil {
		fmt.Fprintf(os.Stderr, "build cairn: %v\n%s", err, out)
	} else {
		code = m.Run()
	}
	_ = os.RemoveAll(dir)
	os.Exit(code)
}

// user runs cairn with a data folder and settings of their own.
type user struct {
	t   testing.TB
	dir string
	env []string
}

func newUser(t testing.TB, env ...string) user {
	dir := t.TempDir()
	return user{t, dir, append([]string{"CAIRN_DATA=" + dir, "CAIRN_POLL=100ms"}, env...)}
}

func (u user) start(args ...string) *testkit.Process {
	return testkit.Start(u.t, u.env, binary, args...)
}

// try runs a command to its end and returns its JSON.
func (u user) try(args ...string) (code int, object map[string]any) {
	u.t.Helper()
	p := u.start(append(args, "--json")...)
	code = p.Wait()
	require.NoError(u.t, json.Unmarshal([]byte(p.Stdout.String()), &object), p.Stderr.String())
	return code, object
}

func (u user) run(args ...string) map[string]any {
	u.t.Helper()
	code, object := u.try(args...)
	require.Zero(u.t, code, "%v: %v", args, object)
	return object
}

// fails returns the error's code and message.
func (u user) fails(args ...string) string {
	u.t.Helper()
	code, object := u.try(args...)
	require.NotZero(u.t, code, "%v: %v", args, object)
	failure := object["error"].(map[string]any)
	return fmt.Sprint(failure["code"], ": ", failure["message"])
}

// get returns a page, or status 0 if nothing answers.
func get(t testing.TB, address, path string) (int, string) {
	client := web.NewClient(testkit.Patience, 1<<24, nil)
	defer client.CloseIdleConnections()
	reply, _ := web.Get(t.Context(), client, &url.URL{Scheme: "http", Host: address, Path: path})
	return reply.Status, string(reply.Body)
}

func awaitReady(t testing.TB, address string) {
	t.Helper()
	testkit.Await(t, address+" to be ready", func() bool { status, _ := get(t, address, "/readyz"); return status == http.StatusOK })
}
