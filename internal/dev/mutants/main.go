// Command mutants removes each check from the contracts in turn, and requires that a test then fails.
// It runs in the repository's folder, and needs the packages that 'npm ci' installs in contracts.
//
// A build with solc is slow, so the contracts are built once, with a switch on each check. A first run of
// each test shows which checks refuse something in it. Only those tests are run again without the check.
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"regexp"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"
)

type options struct {
	checks, tests regexp.Regexp
	verbose       bool
}

func main() {
	var o options
	all := regexp.MustCompile("")
	flag.TextVar(&o.checks, "checks", all, "remove only checks whose 'file:line: function: text' matches a `regexp`")
	flag.TextVar(&o.tests, "run", all, "run only the tests that match a `regexp`")
	flag.BoolVar(&o.verbose, "v", false, "name the test that fails without each check")
	flag.Parse()

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := run(ctx, &o)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "mutants:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, o *options) error {
	start := time.Now()
	progress := func(format string, args ...any) {
		fmt.Printf("%s (at %.0fs)\n", fmt.Sprintf(format, args...), time.Since(start).Seconds())
	}
	scratch, err := os.MkdirTemp("", "mutants")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	s := suite{dir: "contracts", scratch: scratch}

	checks, tests, err := prepare(ctx, s, &o.tests)
	if err != nil {
		return err
	}
	faults := strayExemptions(checks, exemptions)
	checks = slices.DeleteFunc(checks, func(c check) bool { return !o.checks.MatchString(c.String()) })
	if len(checks) == 0 {
		return errors.New("no check matches")
	}
	progress("built the contracts and the tests")

	trials, err := onEachCore(ctx, tests, s.survey)
	if err != nil {
		return err
	}
	progress("%d tests pass with every check on", len(trials))

	// An exempt check takes longest, since every test in which it fires runs to the end. So those start first.
	slices.SortStableFunc(checks, func(a, b check) int { return cmp.Compare(exemptions[b.site], exemptions[a.site]) })
	outcomes, err := onEachCore(ctx, checks, func(ctx context.Context, c check) (outcome, error) {
		result, err := hunt(ctx, s, trials, c)
		if o.verbose && err == nil {
			progress("%s: %s", c, cmp.Or(result.killer, "no test"))
		}
		return result, err
	})
	if err != nil {
		return err
	}
	v := judge(outcomes, exemptions)
	faults = append(faults, v.faults...)
	for _, fault := range faults {
		fmt.Println(fault)
	}
	progress("%d checks: %d killed, %d exempt", len(checks), v.killed, v.exempt)
	if len(faults) > 0 {
		return errors.New("each check needs either a test that fails without it or an entry in exemptions.go")
	}
	return nil
}

// prepare builds the contracts and the tests side by side. It returns every check, and the tests that match.
func prepare(ctx context.Context, s suite, pattern *regexp.Regexp) (checks []check, tests []string, err error) {
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() (err error) {
		checks, err = buildContracts(ctx, s.dir, s.contracts())
		return err
	})
	group.Go(func() (err error) {
		tests, err = s.compile(ctx, pattern)
		return err
	})
	err = group.Wait()
	return checks, tests, err
}
