package api

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/cairn-spv/cairn/internal/payout/report"
	"github.com/cairn-spv/cairn/internal/web"
)

// probeTimeout is how long a service may take to answer and still count as working.
// Prometheus gives a scrape 10 seconds by default.
const probeTimeout = 8 * time.Second

// After its burst, each probe runs once in its life. The head's is about that of a call to
// a remote node, because a cached proof can outlive its credit by as much.
const (
	probeLife  = time.Second
	probeBurst = 4
	headLife   = 100 * time.Millisecond
	headBurst  = 20
)

// probes are the questions to other services that all requests share.
type probes struct {
	head    *web.Shared[evmHead]
	evm     *web.Shared[evmFindings]
	watcher *web.Shared[error]
}

type evmHead struct {
	number uint64
	err    error
}

// evmFindings is what the deployment says, as far as it could be read.
type evmFindings struct {
	checkpointHeight *uint32
	policy           *report.Policy
	evmErr           error
}

func (s *Server) newProbes() probes {
	return probes{
		head:    web.NewShared(headLife, headBurst, timed(s.probeHead)),
		evm:     web.NewShared(probeLife, probeBurst, timed(s.probeEVM)),
		watcher: web.NewShared(probeLife, probeBurst, timed(s.probeWatcher)),
	}
}

// timed gives a probe a deadline of its own, since it serves more than the request that began it.
func timed[T any](probe func(context.Context) T) func() T {
	return func() T {
		ctx, cancel := context.WithTimeout(context.Background(), probeTimeout)
		defer cancel()
		return probe(ctx)
	}
}

func (s *Server) probeHead(ctx context.Context) evmHead {
	number, err := s.Payouts.EVM.Head(ctx)
	return evmHead{number, err}
}

// evmHead returns the number of the EVM's latest block.
func (s *Server) evmHead(ctx context.Context) (uint64, error) {
	head, err := s.probes.head.Get(ctx)
	return head.number, errors.Join(head.err, err)
}

// probeEVM reads what every proof needs, since a node may give its head and still refuse all calls.
func (s *Server) probeEVM(ctx context.Context) (found evmFindings) {
	if _, err := s.evmHead(ctx); err != nil {
		return evmFindings{evmErr: err}
	}
	next, err := s.Payouts.View().Published(nil).Next(ctx)
	if err != nil {
		return evmFindings{evmErr: err}
	}
	if next > 0 {
		found.checkpointHeight = new(next - 1)
	}
	if s.Payouts.EVM.Info().Online {
		policy, err := s.policy(ctx, nil)
		if found.evmErr = err; err == nil {
			found.policy = &policy
		}
	}
	return found
}

func (s *Server) probeWatcher(ctx context.Context) error {
	if s.Watcher == nil {
		return nil
	}
	return s.Watcher.Ready(ctx)
}

// findings is the state of each thing that the service needs. /readyz,
// /v1/status and /health all report from it, so they do not disagree.
type findings struct {
	evmFindings
	sourcesErr, watcherErr error
}

// examine asks the EVM and the watcher side by side, so that one's silence is not blamed on the other.
func (s *Server) examine(ctx context.Context) findings {
	watcherErr := make(chan error, 1)
	go func() { watcherErr <- errors.Join(s.probes.watcher.Get(ctx)) }()
	evm, err := s.probes.evm.Get(ctx)
	evm.evmErr = namingTimeout(errors.Join(evm.evmErr, err))
	return findings{
		evmFindings: evm,
		watcherErr:  namingTimeout(<-watcherErr),
		sourcesErr:  s.Payouts.Bitcoin.Syncer.Synced(),
	}
}

// namingTimeout puts words of its own in place of "context deadline exceeded".
func namingTimeout(err error) error {
	if errors.Is(err, context.DeadlineExceeded) {
		return fmt.Errorf("no answer came within %v", probeTimeout)
	}
	return err
}

// err has a line for each thing that keeps the service from its job, or is nil.
func (f findings) err() error {
	about := func(subject string, err error) error {
		if err == nil {
			return nil
		}
		return fmt.Errorf("%s: %w", subject, err)
	}
	return errors.Join(about("Bitcoin", f.sourcesErr), about("EVM", f.evmErr), about("watcher", f.watcherErr))
}

// ready says why the service cannot do its job, or returns nil.
func (s *Server) ready() error { return s.examine(context.Background()).err() }
