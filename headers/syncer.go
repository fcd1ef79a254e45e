package headers

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"math/rand/v2"
	"sync"
	"time"
)

// The defaults of [SyncOptions].
const (
	DefaultPoll      = 5 * time.Second
	DefaultTimeout   = 20 * time.Second
	DefaultMaxTipAge = 24 * time.Hour
)

const (
	maxBackoff  = 2 * time.Minute
	setAsideFor = 10 * time.Minute
	// minPause keeps a peer that announces without end from driving a busy loop.
	minPause = 50 * time.Millisecond
	// graceShare is the part of the timeout that [Syncer.Once] gives slow sources once it is synced.
	graceShare = 5
)

var errOutpaced = errors.New("no answer by the time that another source had reached the tip")

// SyncOptions tune a [Syncer]. Zero values mean the defaults.
type SyncOptions struct {
	// Poll is the time between two looks at a source.
	Poll time.Duration
	// Timeout bounds the wait for one batch.
	Timeout time.Duration
	// MaxTipAge is how old the tip may be before the chain counts as not synced.
	MaxTipAge time.Duration
	// Replay makes the chain count as synced at its sources' tip, however old or weak that is.
	Replay bool
	Now    func() time.Time
	Log    *slog.Logger
}

// Syncer follows several sources side by side and keeps the chain with the
// most work in a store. No source can hold another up.
type Syncer struct {
	store     *Store
	followers []*follower

	poll, timeout, maxTipAge time.Duration
	replay                   bool
	now                      func() time.Time
	log                      *slog.Logger
}

// NewSyncer returns a syncer that has not asked its sources anything yet.
func NewSyncer(store *Store, sources []Source, opts SyncOptions) *Syncer {
	s := &Syncer{
		store: store, replay: opts.Replay, now: opts.Now, log: cmp.Or(opts.Log, slog.New(slog.DiscardHandler)),
		poll: cmp.Or(opts.Poll, DefaultPoll), timeout: cmp.Or(opts.Timeout, DefaultTimeout), maxTipAge: cmp.Or(opts.MaxTipAge, DefaultMaxTipAge),
	}
	if s.now == nil {
		s.now = time.Now
	}
	for i, source := range sources {
		name := fmt.Sprintf("source %d", i+1)
		if named, ok := source.(fmt.Stringer); ok {
			name = named.String()
		}
		s.followers = append(s.followers, &follower{Syncer: s, name: name, source: source})
	}
	return s
}

// Sync validates the headers that a source has beyond a chain, in memory.
func Sync(ctx context.Context, start *Chain, source Source) (*Chain, error) {
	store := NewStore(start)
	err := NewSyncer(store, []Source{source}, SyncOptions{}).Once(ctx)
	return store.Chain(), err
}

// Once reads every source to its tip. It fails only if all of them do. Once
// the chain is synced, it waits only briefly for sources that bring nothing new.
func (s *Syncer) Once(parent context.Context) error {
	if len(s.followers) == 0 {
		return errors.New("there is no Bitcoin source")
	}
	ctx, cancel := context.WithCancelCause(parent)
	defer cancel(nil)
	results, advanced := make(chan error), make(chan struct{}, 1)
	for _, f := range s.followers {
		go func() {
			err := f.catchUp(ctx, func() {
				select {
				case advanced <- struct{}{}:
				default:
				}
			})
			if err != nil {
				err = fmt.Errorf("%s: %w", f.name, err)
			}
			results <- err
		}()
	}
	var (
		failures []error
		grace    <-chan time.Time
	)
	for done := 0; done < len(s.followers); {
		select {
		case err := <-results:
			if done++; err != nil {
				failures = append(failures, err)
			}
		case <-advanced:
		case <-grace:
			cancel(errOutpaced)
		}
		if done > len(failures) && s.Synced() == nil {
			grace = time.After(s.timeout / graceShare)
		}
	}
	if err := parent.Err(); err != nil || len(failures) < len(s.followers) {
		return err
	}
	return errors.Join(failures...)
}

// Run follows the sources until the context ends. A source that fails is
// tried again, ever less often.
func (s *Syncer) Run(ctx context.Context) {
	var running sync.WaitGroup
	for _, f := range s.followers {
		running.Go(func() { f.run(ctx) })
	}
	running.Wait()
}

func (f *follower) run(ctx context.Context) {
	var announced <-chan struct{}
	if announcer, ok := f.source.(interface{ Announced() <-chan struct{} }); ok {
		announced = announcer.Announced()
	}
	peer, replaceable := f.source.(replacer)
	agreed := f.now()
	for backoff := f.poll; ; {
		wait, wake := f.poll, announced
		switch err := f.catchUp(ctx, func() {}); {
		case err == nil:
			backoff = f.poll
			if shown := f.snapshot().shown; shown != nil && shown.tip == f.store.Chain().tip {
				agreed = f.now()
			} else if replaceable && f.now().Sub(agreed) > setAsideFor { // it is stuck, or on a fork
				peer.Replace()
				agreed = f.now()
			}
		case isInvalid(err) && !replaceable:
			wait, wake = setAsideFor, nil
		default:
			wait, wake = backoff/2+rand.N(backoff/2+1), nil
			backoff = min(2*backoff, max(maxBackoff, f.poll))
		}
		select {
		case <-ctx.Done():
			return
		case <-time.After(wait):
		case <-wake:
			time.Sleep(minPause)
		}
	}
}
