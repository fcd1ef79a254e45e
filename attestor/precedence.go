package attestor

import (
	"context"
	"errors"
	"sync"
	"time"
)

// giveWayAfter is how long a verdict waits for an earlier transaction. One that is not stuck is mined by then.
const giveWayAfter = 20 * time.Second

var errGaveWay = errors.New("it gave way to a verdict on a pending checkpoint, and the next run takes it up")

// precedence puts verdicts before an attestor's other transactions.
//
// An account's transactions are mined in order, so one that is stuck would hold
// a verdict back while the challenge period passes. Once its sending is
// interrupted, the verdict takes its nonce. Its zero value is ready for use.
type precedence struct {
	mu sync.Mutex
	// interrupts end the routine sends that are under way.
	interrupts map[context.Context]context.CancelCauseFunc
}

// routine runs a send that a later run can repeat.
func (p *precedence) routine(ctx context.Context, send func(context.Context) error) error {
	ctx, interrupt := context.WithCancelCause(ctx)
	defer interrupt(nil)
	p.mu.Lock()
	if p.interrupts == nil {
		p.interrupts = map[context.Context]context.CancelCauseFunc{}
	}
	p.interrupts[ctx] = interrupt
	p.mu.Unlock()
	defer func() {
		p.mu.Lock()
		defer p.mu.Unlock()
		delete(p.interrupts, ctx)
	}()

	err := send(ctx)
	if err != nil && errors.Is(context.Cause(ctx), errGaveWay) {
		return errGaveWay
	}
	return err
}

// urgent runs a send that must not wait, and interrupts the routine ones if it takes too long.
func (p *precedence) urgent(ctx context.Context, send func(context.Context) error) error {
	overdue := time.AfterFunc(giveWayAfter, func() {
		p.mu.Lock()
		defer p.mu.Unlock()
		for _, interrupt := range p.interrupts {
			interrupt(errGaveWay)
		}
	})
	defer overdue.Stop()
	return send(ctx)
}
