package attestd

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"sync"
	"time"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
)

// A fault is found within checkEvery and checkTimeout together, which leaves time to tell of it within a minute.
const (
	checkEvery   = 20 * time.Second
	checkTimeout = 20 * time.Second
)

// Wallet is an attestor's keys and its money for gas.
type Wallet struct {
	// KeysReady says why a key could not sign now. KeyWarning says that one will stop working soon, or is empty.
	KeysReady  func(context.Context) error
	KeyWarning func() string
	// CanPay says why no transaction could be sent now.
	CanPay func(context.Context) error
	// Balance returns the gas account's balance, below MinBalance of which there is an alert.
	Balance    func(context.Context) (*big.Int, error)
	MinBalance *big.Int
}

// health is what the last check found.
type health struct {
	began time.Time
	// state and balance are the last that could be read, or zero.
	state   attestor.State
	balance *big.Int
	// err is why the attestor cannot sign or publish, and payErr why it cannot pay for a transaction.
	err, payErr error
	// unableSince is zero unless err keeps it from signing.
	unableSince time.Time
	keyWarning  string
	peers       []answer
	// quorum is nil if there is no circle, or the council was never read.
	quorum *Quorum
}

func (h *health) fault() error { return cmp.Or(h.err, h.payErr) }

// check finds whether the attestor and its peers could do their job now.
func (j *Job) check(parent context.Context) {
	ctx, cancel := context.WithTimeout(parent, checkTimeout)
	defer cancel()
	h := health{began: time.Now()}
	var checking sync.WaitGroup
	checking.Go(func() {
		h.err = j.guarded(func() (err error) {
			h.state, err = j.Attestor.Check(ctx)
			return err
		})
	})
	if j.Wallet != nil {
		checking.Go(func() { j.Wallet.check(ctx, &h) })
	}
	if j.Circle != nil {
		checking.Go(func() { h.peers = j.Circle.probe(ctx) })
	}
	checking.Wait()
	if parent.Err() == nil {
		j.recordHealth(h)
	}
}

func (w *Wallet) check(ctx context.Context, h *health) {
	h.keyWarning = w.KeyWarning()
	if err := w.KeysReady(ctx); err != nil {
		h.keyWarning = err.Error()
	}
	h.payErr = w.CanPay(ctx)
	h.balance, _ = w.Balance(ctx) // a node that is down has failed CanPay already
}

// recordHealth keeps a check's findings, unless one that began later has ended first.
func (j *Job) recordHealth(h health) {
	j.mu.Lock()
	defer j.mu.Unlock()
	last := j.health
	if h.began.Before(last.began) {
		return
	}
	h.balance = cmp.Or(h.balance, last.balance)
	if h.state.Interval == 0 {
		h.state = last.state
	}
	// An attestor still signs during a pause.
	unable := h.err
	if errors.Is(unable, attestor.ErrPaused) {
		unable = nil
	}
	h.unableSince = heldSince(last.unableSince, unable != nil)
	if j.Circle != nil {
		h.quorum = j.Circle.count(h.state.Committee, unable, h.peers)
	}
	j.health = h
}

// Ready says why the attestor cannot do its job, if it cannot. It asks no other service.
func (j *Job) Ready() error {
	if err := cmp.Or(j.Attestor.Halted(), j.Synced()); err != nil {
		return err
	}
	j.mu.Lock()
	defer j.mu.Unlock()
	switch s := &j.stats; {
	case j.health.fault() != nil:
		return j.health.fault()
	case s.runs == 0:
		return errors.New("the first run has not ended")
	case s.explained:
		return nil
	case errors.Is(s.err, checkpoint.ErrInsufficientQuorum):
		// An attestor without a quorum is ready, or its peers could never get its signature to make one.
		return nil
	default:
		return s.err
	}
}
