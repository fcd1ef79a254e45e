package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/cairn-spv/cairn/internal/dev/mutants/probe"
)

const (
	// bytecodeTest compares the bindings with the artifacts, so it cannot pass on rewritten contracts.
	bytecodeTest = "TestBindingsHoldTheArtifactsBytecode"
	// timeLimit ends a test that hangs for want of a check, which counts as its failure.
	timeLimit = 5 * time.Minute
)

// suite is the compiled tests of the contracts. It runs each in a process of its own.
type suite struct {
	// dir is the tests' package, and scratch holds the files of this run.
	dir, scratch string
}

// trial is how a test went with every check on.
type trial struct {
	test    string
	took    time.Duration
	firings probe.Firings
}

func (s suite) binary() string    { return filepath.Join(s.scratch, "contracts.test") }
func (s suite) contracts() string { return filepath.Join(s.scratch, "build.json") }

// compile builds the test binary, and returns the names of the tests that match a pattern.
func (s suite) compile(ctx context.Context, pattern *regexp.Regexp) ([]string, error) {
	build := exec.CommandContext(ctx, "go", "test", "-c", "-vet=off", "-o", s.binary())
	build.Dir = s.dir
	if output, err := build.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("compile the tests: %w\n%s", err, output)
	}
	list, err := exec.CommandContext(ctx, s.binary(), "-test.list", "^Test").Output()
	if err != nil {
		return nil, fmt.Errorf("list the tests: %w", err)
	}
	unwanted := func(test string) bool { return test == bytecodeTest || !pattern.MatchString(test) }
	return slices.DeleteFunc(strings.Fields(string(list)), unwanted), nil
}

// survey runs a test with every check on. It must pass, or its failure without a check would show nothing.
func (s suite) survey(ctx context.Context, test string) (trial, error) {
	report := filepath.Join(s.scratch, test+".json")
	start := time.Now()
	if output, err := s.run(ctx, test, probe.Job{Report: report}); err != nil {
		return trial{}, fmt.Errorf("%s fails with every check on: %w\n%s", test, err, output)
	}
	result := trial{test: test, took: time.Since(start)}
	text, err := os.ReadFile(report)
	if err != nil {
		return trial{}, err
	}
	err = json.Unmarshal(text, &result.firings)
	return result, err
}

// failsWithout reports whether a test fails with one check switched off.
func (s suite) failsWithout(ctx context.Context, test string, c check) (bool, error) {
	_, err := s.run(ctx, test, probe.Job{Off: c.number})
	// A process that a signal ended has not failed a test.
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && exit.Exited() {
		return true, nil
	}
	return false, err
}

func (s suite) run(ctx context.Context, test string, job probe.Job) ([]byte, error) {
	job.Build = s.contracts()
	// Anvil has no probe.
	process := exec.CommandContext(ctx, s.binary(),
		"-test.run", "^"+test+"$", "-test.skip", "/^anvil$", "-test.failfast", "-test.timeout", timeLimit.String())
	process.Dir = s.dir
	// One process runs on each core, and a test that panics leaves its temporary files behind.
	process.Env = append(os.Environ(), job.Env(), "GOMAXPROCS=1", "TMPDIR="+s.scratch)
	return process.CombinedOutput()
}
