package bitcoin

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/source"
	"github.com/cairn-spv/cairn/prover"
)

// hedgeDivisor sets how long a source is waited for before the next one is asked
// as well: the pool's timeout divided by this.
const hedgeDivisor = 10

// query is a question for a source of some kind.
type query[S source.Source, T any] func(ctx context.Context, s S) (T, error)

// able returns the pool's sources of a kind, in the order to ask them.
func able[S source.Source](p *Pool) (sources []S) {
	for _, s := range p.ranked() {
		if ofKind, ok := s.(S); ok {
			sources = append(sources, ofKind)
		}
	}
	return sources
}

// firstSuccess asks the pool's sources of a kind in order, and returns the first success.
// It asks the next as soon as one fails or is slow. A slow source may still
// answer until its own timeout has passed.
func firstSuccess[S source.Source, T any](
	ctx context.Context, p *Pool, timeout time.Duration, ask query[S, T],
) (T, error) {
	// Returning cancels the requests that are still running.
	askCtx, cancel := context.WithCancel(ctx)
	defer cancel()

	type answer struct {
		value T
		err   error
	}
	sources := able[S](p)
	answers := make(chan answer, len(sources))
	var failed sourceErrors
	for asked := 0; len(failed) < len(sources); {
		// Once all have been asked, slow stays nil and only an answer ends the wait.
		var slow <-chan time.Time
		if asked < len(sources) {
			next := sources[asked]
			asked++
			go func() {
				value, err := askWithin(askCtx, next, timeout, ask)
				answers <- answer{value, err}
			}()
			slow = time.After(p.timeout / hedgeDivisor)
		}
		select {
		case a := <-answers:
			if a.err == nil {
				return a.value, nil
			}
			failed = append(failed, a.err)
		case <-slow:
		}
	}

	var zero T
	if err := ctx.Err(); err != nil {
		return zero, err
	}
	return zero, failed
}

// askWithin asks one source. Its error names the source.
func askWithin[S source.Source, T any](ctx context.Context, s S, timeout time.Duration, ask query[S, T]) (T, error) {
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	value, err := ask(ctx, s)
	switch {
	case err == nil:
		return value, nil
	case ctx.Err() != nil:
		return value, fmt.Errorf("%s: no answer within %s: %w", s, timeout, err)
	}
	return value, fmt.Errorf("%s: %w", s, err)
}

// sourceErrors holds each source's error, when none had the answer.
type sourceErrors []error

func (e sourceErrors) Error() string {
	if len(e) == 0 {
		return "no Bitcoin source is usable: see cairn status"
	}
	var messages []string
	for _, err := range e {
		messages = append(messages, err.Error())
	}
	return strings.Join(messages, "; ")
}

// Is matches [headers.ErrNotFound] only if every source said so, because one that
// is down may have the answer. It matches [prover.ErrUnconfirmed] or [ErrBusyAddress] if any said so.
func (e sourceErrors) Is(target error) bool {
	matches := 0
	for _, err := range e {
		if errors.Is(err, target) {
			matches++
		}
	}
	if target == headers.ErrNotFound {
		return matches > 0 && matches == len(e)
	}
	return (target == prover.ErrUnconfirmed || target == ErrBusyAddress) && matches > 0
}
