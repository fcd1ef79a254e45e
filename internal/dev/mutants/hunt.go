package main

import (
	"cmp"
	"context"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"
)

// outcome is what came of switching a check off.
type outcome struct {
	check
	// killer is the test that failed, or "" if the check survived.
	killer string
}

// hunt runs tests without a check until one fails.
func hunt(ctx context.Context, s suite, trials []trial, c check) (outcome, error) {
	for _, candidate := range candidates(trials, c) {
		failed, err := s.failsWithout(ctx, candidate.test, c)
		if failed || err != nil {
			return outcome{c, candidate.test}, err
		}
	}
	return outcome{check: c}, nil
}

// candidates returns the tests in which a check refused something, since no other can miss it. The cheapest
// come first. A test that fails stops about when the check fired, and one that passes takes its whole time.
func candidates(trials []trial, c check) []trial {
	fired := slices.DeleteFunc(slices.Clone(trials), func(t trial) bool {
		_, ok := t.firings[c.number]
		return !ok
	})
	slices.SortStableFunc(fired, func(a, b trial) int {
		return cmp.Compare(a.firings[c.number]+a.took, b.firings[c.number]+b.took)
	})
	return fired
}

// onEachCore returns the result of work for each item, and stops at the first error.
func onEachCore[T, R any](ctx context.Context, items []T, work func(context.Context, T) (R, error)) ([]R, error) {
	results := make([]R, len(items))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, item := range items {
		group.Go(func() (err error) {
			results[i], err = work(ctx, item)
			return err
		})
	}
	return results, group.Wait()
}
