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
	maxBackoff = 2 * time.Minute
	// setAsideFor is how long a source that served invalid data is not asked. A
	// peer that is off the best tip for this long is replaced.
	setAsideFor = 10 * time.Minute
	// minPause keeps a peer that announces without end from driving a busy loop.
	minPause = 50 * time.Millisecond
	// graceDivisor divides the timeout to give how long [Syncer.Once] waits for
	// slow sources after the chain is synced.
	graceDivisor = 5
)

var errTooSlow = errors.New("no answer by the time that another source had reached the tip")

// SyncOptions tune a [Syncer]. Zero values mean the defaults.
type SyncOptions struct {
	// Poll is the time between two requests to a source that has no more headers.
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
	// adopting is held while a follower changes the store and then its own
	// progress. Between the two, the best chain would seem to have no source.
	adopting sync.RWMutex

	poll, timeout, maxTipAge time.Duration
	replay                   bool
	now                      func() time.Time
	log                      *slog.Logger
}

// NewSyncer returns a syncer that has not asked its sources anything yet.
func NewSyncer(store *Store, sources []Source, opts SyncOptions) *Syncer {
	s := &Syncer{
		store:     store,
		poll:      cmp.Or(opts.Poll, DefaultPoll),
		timeout:   cmp.Or(opts.Timeout, DefaultTimeout),
		maxTipAge: cmp.Or(opts.MaxTipAge, DefaultMaxTipAge),
		replay:    opts.Replay,
		now:       opts.Now,
		log:       cmp.Or(opts.Log, slog.New(slog.DiscardHandler)),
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
	results := make(chan error)
	advanced := make(chan struct{}, 1)
	signalAdvance := func() {
		select {
		case advanced <- struct{}{}:
		default:
		}
	}
	for _, f := range s.followers {
		go func() {
			err := f.catchUp(ctx, signalAdvance)
			if err != nil {
				err = fmt.Errorf("%s: %w", f.name, err)
			}
			results <- err
		}()
	}
	var (
		succeeded int
		failures  []error
		grace     <-chan time.Time
	)
	for succeeded+len(failures) < len(s.followers) {
		select {
		case err := <-results:
			if err != nil {
				failures = append(failures, err)
			} else {
				succeeded++
			}
		case <-advanced:
		case <-grace:
			cancel(errTooSlow)
		}
		// Each event restarts the grace period, so a source that still adds work is not cut off.
		if succeeded > 0 && s.Synced() == nil {
			grace = time.After(s.timeout / graceDivisor)
		}
	}
	if err := parent.Err(); err != nil {
		return err
	}
	if succeeded > 0 {
		return nil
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

// run polls one source until the context ends.
func (f *follower) run(ctx context.Context) {
	var announced <-chan struct{}
	if source, ok := f.source.(announcer); ok {
		announced = source.Announced()
	}
	peer, replaceable := f.source.(replacer)
	agreedAt := f.now()
	backoff := f.poll
	for {
		var (
			wait time.Duration
			wake <-chan struct{} // nil after a failure, so that announcements cannot shorten the wait
		)
		err := f.catchUp(ctx, func() {})
		switch {
		case err == nil:
			wait = f.poll
			wake = announced
			backoff = f.poll
			if f.atBestTip() {
				agreedAt = f.now()
			} else if replaceable && f.now().Sub(agreedAt) > setAsideFor {
				// The peer answers, but it is stuck or on a fork.
				peer.Replace()
				agreedAt = f.now()
			}
		case isInvalid(err) && !replaceable:
			wait = setAsideFor
		default:
			wait = backoff/2 + rand.N(backoff/2+1)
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
