package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// build builds the real program, once.
func build(ctx context.Context, scratch string) (string, error) {
	binary := filepath.Join(scratch, "cairn")
	if _, err := os.Stat(binary); err == nil {
		return binary, nil
	}
	if out, err := exec.CommandContext(ctx, "go", "build", "-o", binary, "./cmd/cairn").CombinedOutput(); err != nil {
		return "", fmt.Errorf("build cairn: %w: %s", err, out)
	}
	return binary, nil
}

var highWaterMark = regexp.MustCompile(`VmHWM:\s*(\d+) kB`)

// residentPeak returns the most resident memory that a live process has had, in kB; 0 outside Linux.
// The figure that wait(2) gives would include this program's own memory at the fork.
func residentPeak(pid int) int {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	match := highWaterMark.FindSubmatch(status)
	if match == nil {
		return 0
	}
	kB, _ := strconv.Atoi(string(match[1]))
	return kB
}

func megabytes(kB int) string {
	if kB == 0 {
		return "needs Linux"
	}
	return fmt.Sprintf("%d MB", kB*1024/1e6)
}

// peakMemory runs cairn to its end.
func peakMemory(ctx context.Context, scratch string, args ...string) (string, error) {
	binary, err := build(ctx, scratch)
	if err != nil {
		return "", err
	}
	cmd := exec.CommandContext(ctx, binary, args...)
	var stderr strings.Builder
	cmd.Stderr = &stderr
	if err := cmd.Start(); err != nil {
		return "", err
	}
	done := make(chan error)
	go func() { done <- cmd.Wait() }()
	for peak := 0; ; peak = max(peak, residentPeak(cmd.Process.Pid)) {
		select {
		case err := <-done:
			if err != nil {
				return "", fmt.Errorf("%w: %s", err, &stderr)
			}
			return megabytes(peak), nil
		case <-time.After(time.Millisecond):
		}
	}
}
