package testkit

import (
	"bytes"
	"context"
	"fmt"
	"math/rand/v2"
	"net"
	"os"
	"os/exec"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// Patience is how long a test waits for something that must happen. It is far more
// than a healthy run needs, so that a slow machine does not fail a test.
const Patience = 4 * time.Minute

// Await polls until a condition holds, and fails the test after [Patience].
func Await(t testing.TB, what string, holds func() bool) {
	t.Helper()
	deadline := time.Now().Add(Patience)
	for !holds() {
		require.False(t, time.Now().After(deadline), "gave up waiting for %s", what)
		time.Sleep(20 * time.Millisecond)
	}
}

// Listen opens a loopback port that closes with the test.
func Listen(t testing.TB) net.Listener {
	t.Helper()
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	require.NoError(t, err)
	t.Cleanup(func() { _ = listener.Close() }) // it may be closed already
	return listener
}

// FreeAddress returns a loopback address that nothing listens on, and that stays the test's own. Its port lies
// below those that systems hand out, and the UDP port of that number is held to keep other tests off it.
func FreeAddress(t testing.TB) (address string) {
	t.Helper()
	Await(t, "a free port", func() bool {
		address = fmt.Sprint("127.0.0.1:", 20_000+rand.IntN(10_000))
		claim, err := new(net.ListenConfig).ListenPacket(t.Context(), "udp", address)
		if err != nil {
			return false
		}
		t.Cleanup(func() { require.NoError(t, claim.Close()) })
		listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", address)
		return err == nil && listener.Close() == nil
	})
	return address
}

// Command runs a program to its end in the repository's folder, requires success, and returns its standard output.
func Command(t testing.TB, program string, args ...string) []byte {
	t.Helper()
	var stderr bytes.Buffer
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Dir = Root()
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	require.NoError(t, err, "%s: %s", cmd, &stderr)
	return out
}

// Output collects text from several goroutines.
type Output struct {
	mu   sync.Mutex
	text bytes.Buffer
}

func (o *Output) Write(p []byte) (int, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.text.Write(p)
}

func (o *Output) String() string {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.text.String()
}

// Process is a program that a test started. It is killed when the test ends.
type Process struct {
	Cmd            *exec.Cmd
	Stdout, Stderr Output
	done           chan struct{}
}

// Start starts a program with extra environment variables.
func Start(t testing.TB, env []string, program string, args ...string) *Process {
	t.Helper()
	// The test's context ends before its cleanups run, and one of those may want to stop the process gently.
	cmd := exec.CommandContext(context.WithoutCancel(t.Context()), program, args...)
	p := &Process{Cmd: cmd, done: make(chan struct{})}
	cmd.Env = append(os.Environ(), env...)
	cmd.Stdout = &p.Stdout
	cmd.Stderr = &p.Stderr
	require.NoError(t, p.Cmd.Start())
	go func() {
		_ = p.Cmd.Wait() // ProcessState holds the outcome
		close(p.done)
	}()
	t.Cleanup(func() {
		p.Kill()
		if t.Failed() {
			command := cmd.Args[:min(2, len(cmd.Args))]
			output := p.Stdout.String() + p.Stderr.String()
			t.Logf("end of the output of %s:\n%s", command, output[max(0, len(output)-1500):])
		}
	})
	return p
}

// Wait returns the exit code.
func (p *Process) Wait() int {
	<-p.done
	return p.Cmd.ProcessState.ExitCode()
}

// Running reports whether the process is still alive.
func (p *Process) Running() bool {
	select {
	case <-p.done:
		return false
	default:
		return true
	}
}

// Kill ends the process with no warning.
func (p *Process) Kill() {
	_ = p.Cmd.Process.Kill() // it may have ended already
	<-p.done
}

// Stop asks the process to end, and returns its exit code.
func (p *Process) Stop() int {
	_ = p.Cmd.Process.Signal(os.Interrupt) // it may have ended already
	return p.Wait()
}
