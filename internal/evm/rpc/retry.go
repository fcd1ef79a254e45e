package rpc

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/cairn-spv/cairn/internal/web"
)

const (
	firstPause = 50 * time.Millisecond
	// dialPatience is all that an endpoint gets which has never answered. Its URL is more likely wrong than busy.
	dialPatience = time.Second
	// lateAfter is how long an endpoint must have been silent for a caller's giving up to count against it.
	lateAfter = 5 * time.Second
	// An endpoint that gets no requests is probed every probeEvery, or every urgentProbe while callers must wait.
	probeEvery  = time.Minute
	urgentProbe = 2 * time.Second
)

// backoff says how a passing failure is waited out.
type backoff struct {
	// longestPause lies between two attempts, and patience is for all of a request's attempts.
	longestPause, patience time.Duration
}

// backoffs has an entry for each kind of passing failure.
var backoffs = map[Kind]backoff{
	NoReply:     {time.Second, 3 * time.Second},
	Unavailable: {2 * time.Second, 8 * time.Second},
	Behind:      {time.Second, time.Minute},
	OverLimit:   {10 * time.Second, 2 * time.Minute},
	RateLimited: {10 * time.Second, 2 * time.Minute},
}

// Passing reports whether the same request may succeed later. The node may have acted on this one.
func (k Kind) Passing() bool { return k >= NoReply && k <= RateLimited }

// down reports whether a failure is of the whole endpoint, which is then left alone while there is another.
func (k Kind) down() bool { return k == NoReply || k == Unavailable || k == Denied }

// local reports whether a lasting failure is one endpoint's own, so that another may serve the request.
func (k Kind) local() bool { return k == TooLarge || k >= Pruned }

// persist runs attempts until one gives an answer, every endpoint has refused, or its patience is at an end.
// An attempt must be safe to repeat.
func (c *Client) persist(ctx context.Context, attempt func(*endpoint) error) error {
	began := time.Now()
	left := slices.Clone(c.endpoints)
	var passing, lasting error
	var patience time.Duration
	for attempts := 0; len(left) > 0; {
		if c.background.Err() != nil {
			return errClosed
		}
		e, wait, failure := choose(left)
		c.probeOthers(e, wait > 0)
		patience = max(patience, c.patience(passing), c.patience(failure))
		failure = cmp.Or(passing, failure)
		// Each endpoint gets its turn, and a second one, however long the first has taken.
		owed := attempts < 2*len(c.endpoints) && wait < backoffs[RateLimited].patience
		if !owed && time.Since(began)+wait > patience {
			return cmp.Or(failure, e.fail("request", RateLimited, fmt.Errorf("it asks for a pause of %s", wait)))
		}
		if wait > 0 {
			if !web.Sleep(ctx, wait) {
				return interrupted(ctx, failure)
			}
			continue // Another caller may have learned more meanwhile.
		}

		attempts++
		err := c.try(ctx, e, attempt)
		switch kind := Classify(err); {
		case err != nil && ctx.Err() != nil:
			return interrupted(ctx, cmp.Or(passing, err))
		case kind.Passing():
			passing = err
		case kind.local():
			// A parameter counts as unsupported only if every endpoint says so.
			if lasting == nil || kind != Unsupported {
				lasting = err
			}
			left = slices.DeleteFunc(left, func(other *endpoint) bool {
				// A node's refusal stands while the others are down, unless it would weaken finality.
				return other == e || (kind != Denied && kind != Unsupported && other.state().kind.down())
			})
		default:
			return err
		}
	}
	return lasting
}

func (c *Client) patience(failure error) time.Duration {
	kind := Classify(failure)
	if kind == NoReply && c.ChainID() == 0 {
		return dialPatience
	}
	return backoffs[kind].patience
}

// interrupted returns the end of a context, with the failure that was being waited out.
func interrupted(ctx context.Context, failure error) error {
	if failure == nil {
		return ctx.Err()
	}
	return fmt.Errorf("%w (%w)", failure, ctx.Err())
}

// try makes one attempt on an endpoint, and records how it has fared.
func (c *Client) try(ctx context.Context, e *endpoint, attempt func(*endpoint) error) (err error) {
	began := time.Now()
	if !e.admitted.Load() {
		err = c.identify(ctx, e)
	}
	if err == nil {
		err = attempt(e)
	} else if !Classify(err).Passing() {
		err = as(Denied, err)
	}
	if ctx.Err() == nil || time.Since(began) >= lateAfter {
		e.record(err)
	}
	return err
}

// choose returns the endpoint to ask next, how long to wait for it, and its last failure.
// That is the first which can be asked soonest, among those that are not down if there are any.
func choose(endpoints []*endpoint) (chosen *endpoint, wait time.Duration, failure error) {
	var best endpointState
	for _, e := range endpoints {
		s := e.state()
		revives := best.kind.down() && !s.kind.down()
		sooner := best.kind.down() == s.kind.down() && s.wait < best.wait
		if chosen == nil || revives || sooner {
			chosen, best = e, s
		}
	}
	return chosen, best.wait, best.failure
}

// probeOthers looks, in the background, at the endpoints that have had no request for a while. That brings back
// one that has recovered, and shows when the one in use has stalled: another names a block that it lacks.
func (c *Client) probeOthers(inUse *endpoint, urgent bool) {
	every := probeEvery
	if urgent {
		every = urgentProbe
	}
	for _, e := range c.endpoints {
		if e == inUse || !e.claimProbe(every) {
			continue
		}
		go func() {
			_ = c.try(c.background, e, func(e *endpoint) error { // The endpoint keeps the outcome.
				head, err := e.askHead(c.background)
				if err == nil {
					c.tip.saw(head)
				}
				return err
			})
		}()
	}
}

// endpointState is how an endpoint stands at one moment.
type endpointState struct {
	failure error
	kind    Kind
	wait    time.Duration
}

func (e *endpoint) state() endpointState {
	e.mu.Lock()
	defer e.mu.Unlock()
	return endpointState{e.failure, Classify(e.failure), max(time.Until(e.notBefore), 0)}
}

// claimProbe reports whether the endpoint has been left alone for a time, and then counts it as asked.
func (e *endpoint) claimProbe(every time.Duration) bool {
	e.mu.Lock()
	defer e.mu.Unlock()
	due := time.Since(e.askedAt) >= every && !time.Now().Before(e.notBefore)
	if due {
		e.askedAt = time.Now()
	}
	return due
}

// record notes how an attempt has ended. After a passing failure, the endpoint is paused for all callers.
func (e *endpoint) record(err error) {
	e.mu.Lock()
	defer e.mu.Unlock()
	e.askedAt, e.failure = time.Now(), err
	kind := Classify(err)
	switch {
	case kind == Denied:
	case !kind.Passing():
		e.failure = nil
		e.pause /= 2
	case !time.Now().Before(e.notBefore): // Requests that fail together count as one.
		longest := backoffs[kind].longestPause
		e.pause = min(max(2*e.pause, firstPause), longest)
		e.holdOff(e.pause + rand.N(e.pause/4))
		if kind.down() && e.pause == longest {
			e.admitted.Store(false) // After an outage, anything may be listening there.
		}
	}
}

// holdOff pauses the endpoint for at least a time. The caller holds the lock.
func (e *endpoint) holdOff(d time.Duration) {
	if until := time.Now().Add(d); until.After(e.notBefore) {
		e.notBefore = until
	}
}
