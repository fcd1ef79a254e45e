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
	"regexp"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/internal/dev/testkit"
	"github.com/cairn-spv/cairn/internal/web"
)

// binary is the path of the cairn that TestMain builds from this tree.
var binary string

func TestMain(m *testing.M) {
	if err := buildAndRun(m); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// buildAndRun builds the program and runs the tests. The testing package turns their outcome into the exit code.
func buildAndRun(m *testing.M) error {
	dir, err := os.MkdirTemp("", "cairn-e2e")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	binary = filepath.Join(dir, "cairn")
	build := exec.CommandContext(context.Background(), "go", "build", "-o", binary, "../../cmd/cairn")
	if out, err := build.CombinedOutput(); err != nil {
		return fmt.Errorf("build cairn: %w\n%s", err, out)
	}
	m.Run()
	return nil
}

// user runs cairn with a data folder and settings of their own.
type user struct {
	t       testing.TB
	program string
	dir     string
	env     []string
}

func newUser(t testing.TB, env ...string) user {
	dir := t.TempDir()
	u := user{t: t, program: binary, dir: dir, env: []string{"CAIRN_DATA=" + dir, "CAIRN_POLL=100ms"}}
	return u.with(env...)
}

// with returns the same user with more settings. Of two values for one variable, the later wins.
func (u user) with(env ...string) user {
	u.env = slices.Concat(u.env, env)
	return u
}

// using returns the same user, with the same data folder, running another build of cairn.
func (u user) using(program string) user {
	u.program = program
	return u
}

func (u user) start(args ...string) *testkit.Process {
	return testkit.Start(u.t, u.env, u.program, args...)
}

// try runs a command to its end, and returns its exit code and its JSON.
func (u user) try(args ...string) (code int, object map[string]any) {
	u.t.Helper()
	p := u.start(slices.Concat(args, []string{"--json"})...)
	code = p.Wait()
	require.NoError(u.t, json.Unmarshal([]byte(p.Stdout.String()), &object), p.Stderr.String())
	return code, object
}

// run requires a command to succeed, and returns its JSON.
func (u user) run(args ...string) map[string]any {
	u.t.Helper()
	code, object := u.try(args...)
	require.Zero(u.t, code, "%v: %v", args, object)
	return object
}

// fails requires a command to fail, and returns the error's code and message.
func (u user) fails(args ...string) string {
	u.t.Helper()
	code, object := u.try(args...)
	require.NotZero(u.t, code, "%v: %v", args, object)
	return fmt.Sprint(field(object, "error", "code"), ": ", field(object, "error", "message"))
}

// field follows a path of keys and indexes into decoded JSON. It returns nil for a key that is absent.
func field(value any, path ...any) any {
	for _, step := range path {
		switch step := step.(type) {
		case string:
			object, _ := value.(map[string]any)
			value = object[step]
		case int:
			value = value.([]any)[step]
		}
	}
	return value
}

// daemon is a long-running command that can be killed and started again on the same data.
type daemon struct {
	user
	*testkit.Process
	// address is where it listens.
	address string
	args    []string
}

func (u user) startDaemon(address string, args ...string) *daemon {
	d := &daemon{user: u, address: address, args: slices.Concat(args, []string{"--listen", address})}
	d.Process = d.start(d.args...)
	return d
}

// restart kills the process, if it still runs, and starts another.
func (d *daemon) restart() {
	d.Kill()
	d.Process = d.start(d.args...)
}

// get returns a page, or status 0 if nothing answers.
func get(t testing.TB, address, path string) (status int, body string) {
	client := web.NewClient(testkit.Patience, 1<<24, nil)
	defer client.CloseIdleConnections()
	reply, _ := web.Get(t.Context(), client, &url.URL{Scheme: "http", Host: address, Path: path})
	return reply.Status, string(reply.Body)
}

// awaitOK waits until a page answers with status 200.
func awaitOK(t testing.TB, address, path string) {
	t.Helper()
	testkit.Await(t, address+path, func() bool {
		status, _ := get(t, address, path)
		return status == http.StatusOK
	})
}

func awaitReady(t testing.TB, address string) {
	t.Helper()
	awaitOK(t, address, "/readyz")
}

// metric returns the value of a Prometheus metric that has no labels.
func metric(t testing.TB, address, name string) float64 {
	t.Helper()
	_, text := get(t, address, "/metrics")
	value, err := strconv.ParseFloat(submatch(t, `\n`+name+` (\S+)`, text), 64)
	require.NoError(t, err)
	return value
}

// submatch returns the first group of a pattern, which must occur in the text.
func submatch(t testing.TB, pattern, text string) string {
	t.Helper()
	match := regexp.MustCompile(pattern).FindStringSubmatch(text)
	require.NotNil(t, match, "nothing matches %s", pattern)
	return match[1]
}

func readFile(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(text)
}

func writeFile(t testing.TB, path, text string) {
	t.Helper()
	require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
}

func repoFile(t testing.TB, name string) string {
	t.Helper()
	return readFile(t, filepath.Join(testkit.Root(), name))
}

// needProgram skips the test unless a program is on the PATH.
func needProgram(t testing.TB, name string) {
	t.Helper()
	_, err := exec.LookPath(name)
	testkit.Need(t, err == nil, name)
}
