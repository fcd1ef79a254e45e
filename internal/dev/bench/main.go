// Command bench measures Cairn beside its peers and floors, and prints the
// tables of docs/performance.md. Run it from the repository's root, on an idle
// machine. Arguments choose sections by name; the default is all.
package main

import (
	"context"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"
	"time"
)

type section struct {
	name string
	run  func(ctx context.Context, scratch string) error
}

func main() {
	if err := run(context.Background(), os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, chosen []string) error {
	scratch, err := os.MkdirTemp("", "cairn-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	fmt.Printf("%s, %s/%s, %d cores\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.GOMAXPROCS(0))
	for _, s := range []section{
		{"gas", gasTable},
		{"headers", headerTable},
		{"proofs", proofTable},
		{"http", httpTable},
		{"scan", scanTable},
		{"year", yearTable},
		{"growth", growthTable},
	} {
		if len(chosen) == 0 || slices.Contains(chosen, s.name) {
			fmt.Printf("\n## %s\n\n", s.name)
			if err := s.run(ctx, scratch); err != nil {
				return fmt.Errorf("%s: %w", s.name, err)
			}
		}
	}
	return nil
}

func row(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

func head(cells ...string) {
	row(cells...)
	fmt.Println("|---" + strings.Repeat("|---:", len(cells)-1) + "|")
}

// job does its work once, and calls start when its set-up is over.
type job func(start func()) error

// timeInTurns runs the jobs in turn, round after round, so that a change in the
// machine's load affects all alike, and returns each one's median time.
func timeInTurns(rounds int, jobs ...job) ([]time.Duration, error) {
	samples := make([][]time.Duration, len(jobs))
	for range rounds {
		for i, work := range jobs {
			runtime.GC()
			began := time.Now()
			if err := work(func() { began = time.Now() }); err != nil {
				return nil, err
			}
			samples[i] = append(samples[i], time.Since(began))
		}
	}
	medians := make([]time.Duration, len(jobs))
	for i := range jobs {
		slices.Sort(samples[i])
		medians[i] = samples[i][rounds/2]
	}
	return medians, nil
}

func times(a, b time.Duration) string { return fmt.Sprintf("%.1f×", float64(a)/float64(b)) }

func micros(total time.Duration, n int) string {
	return fmt.Sprintf("%.2f µs", float64(total.Nanoseconds())/1e3/float64(n))
}

func millis(d time.Duration) string { return fmt.Sprintf("%.2f ms", float64(d.Microseconds())/1e3) }
