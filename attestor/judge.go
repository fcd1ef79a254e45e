package attestor

import (
	"context"
	"errors"
	"sync"
	"time"
)

// judgeEvery is the time between two looks at the pending checkpoints during a long run.
const judgeEvery = 5 * time.Second

// Judge acts on false and on challenged pending checkpoints, as a run does, and
// signs no checkpoint. It is for the time between runs, and may overlap with one.
// Its error is that of a verdict which could not be cast.
func (a *Attestor) Judge(ctx context.Context) error {
	_, err, _ := a.judge(ctx)
	return a.auditRefusal("judge", err)
}

// judge takes a snapshot, replaces a false pending chain if it can, and disputes
// what is left. It acts even if the snapshot says that it is not safe to sign,
// since a false pending checkpoint is one such reason.
func (a *Attestor) judge(ctx context.Context) (s snapshot, disputeErr, snapshotErr error) {
	select {
	case a.judging <- struct{}{}:
		defer func() { <-a.judging }()
	case <-ctx.Done():
		return s, nil, ctx.Err()
	}
	s, snapshotErr = a.takeSnapshot(ctx)
	replaced, replaceErr := a.replace(ctx, s)
	if replaced {
		s, snapshotErr = a.takeSnapshot(ctx)
	}
	return s, errors.Join(replaceErr, a.dispute(ctx, s)), snapshotErr
}

// keepJudging judges until stop is called. A run can wait for half an hour for its
// own transaction to be final, and a challenge period could pass in that time.
func (a *Attestor) keepJudging(ctx context.Context) (stop func()) {
	// A verdict that is under way when the run ends is finished, not cut off.
	waiting, cancel := context.WithCancel(ctx)
	var judging sync.WaitGroup
	judging.Go(func() {
		for sleep(waiting, judgeEvery) == nil {
			_ = a.Judge(ctx) // the next run meets a failure again, and reports it
		}
	})
	return func() {
		cancel()
		judging.Wait()
	}
}
