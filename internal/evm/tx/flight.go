package tx

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/internal/web"
)

const (
	// miningBumps is how many bump periods a transaction gets to be mined, and minMiningTime the least time.
	miningBumps   = 12
	minMiningTime = time.Minute
	// receiptLag is how long a nonce may show as used, with no receipt, before the blocks are asked who has used it.
	receiptLag = 3 * time.Second
	// That search covers reorgDepth blocks from before the nonce was chosen, and searchDepth in all.
	reorgDepth, searchDepth = 64, 1024
	// The time between polls doubles from firstPoll, which suits a development chain, up to slowPoll.
	firstPoll = 10 * time.Millisecond
	slowPoll  = time.Second
)

var errNonceTaken = errors.New("another transaction took the nonce")

// flight is the transactions of one account that wait to be mined, by rising nonce. Its user holds the sender's lock.
//
// A message keeps its nonce until a block shows another transaction with it. A receipt that is
// missing proves nothing: it may be late, and a second nonce would have the message mined twice.
type flight struct {
	*Sender
	open []*pendingTx
	// used is the account's first free nonce, as last read.
	used uint64
	// resendAt is when the fees are next raised. searchAt is when the blocks are next searched, or zero.
	resendAt, searchAt time.Time
}

// await gives each transaction its outcome. A poll that fails is repeated.
func (f *flight) await(parent context.Context) {
	ctx, cancel := context.WithTimeout(parent, max(miningBumps*f.bumpAfter(), minMiningTime))
	defer cancel()
	f.resendAt = time.Now().Add(f.bumpAfter())
	var failure error
	for poll := firstPoll; len(f.open) > 0; poll = min(2*poll, slowPoll, f.bumpAfter()) {
		if err := f.poll(ctx); ctx.Err() == nil {
			failure = err
		}
		if f.dropEnded(); len(f.open) > 0 && !web.Sleep(ctx, poll) {
			break
		}
	}
	for _, p := range f.open {
		if p.outcome.Err = parent.Err(); p.outcome.Err == nil {
			p.outcome.Err = p.overdue(f.used, failure)
		}
	}
}

func (f *flight) dropEnded() { f.open = slices.DeleteFunc(f.open, (*pendingTx).ended) }

// poll collects receipts, and acts where one is overdue.
func (f *flight) poll(ctx context.Context) error {
	// A node may give a receipt before it shows the block, so the lowest nonce's is asked for in any case.
	isNext := true
	for _, p := range f.open {
		if !isNext && p.nonce >= f.used {
			break
		}
		if err := p.collect(ctx); err != nil {
			return err
		}
		isNext = p.ended()
	}
	if f.dropEnded(); len(f.open) == 0 {
		return nil
	}

	used, err := f.Client.Nonce(ctx, f.Key.Address())
	if err != nil {
		return err
	}
	f.used = used
	switch now := time.Now(); {
	case used <= f.open[0].nonce:
		f.searchAt = time.Time{}
		if now.After(f.resendAt) {
			err = f.resend(ctx)
			f.resendAt = time.Now().Add(f.bumpAfter())
		}
	case f.searchAt.IsZero():
		f.searchAt = now.Add(receiptLag)
	case now.After(f.searchAt):
		err = f.search(ctx)
		f.searchAt = time.Now().Add(4 * receiptLag)
	}
	return err
}

// search reads blocks, from the latest back, for the transactions that have used the flight's nonces.
func (f *flight) search(ctx context.Context) error {
	head, err := f.Client.Head(ctx)
	if err != nil {
		return err
	}
	lowest := f.open[0]
	first := max(rpc.BlocksBefore(lowest.chosenAt, reorgDepth), rpc.BlocksBefore(head, searchDepth))
	for block, done := head, false; block > first && !done; block-- {
		transactions, err := f.Client.Transactions(ctx, block)
		if err != nil {
			return err
		}
		for _, mined := range transactions {
			if mined.From != f.Key.Address() {
				continue
			}
			done = done || uint64(mined.Nonce) <= lowest.nonce
			for _, p := range f.open {
				p.recognise(mined)
			}
		}
	}
	return nil
}

// resend offers more for transactions that are stuck or were evicted.
func (f *flight) resend(ctx context.Context) error {
	if err := f.abandonReverting(ctx); err != nil {
		return err
	}
	for i, p := range f.open {
		if p.nonce < f.used {
			continue
		}
		// At the cap the same version is sent again, in case the pool has dropped it.
		p.raiseFees(ctx)
		f.Logger().Warn("a transaction is not mined yet; sending it again",
			"nonce", p.nonce, "maxFee", Gwei(p.offer.max))
		if err := p.broadcast(ctx); err != nil {
			p.outcome.Err = err
			for _, later := range f.open[i+1:] {
				later.outcome.Err = fmt.Errorf("the transaction before it is stuck: %w", err)
			}
			break
		}
	}
	return nil
}

// abandonReverting gives up the last transactions if they would now revert.
// One that lies before a good one stays, because nonces can have no gap.
func (f *flight) abandonReverting(ctx context.Context) error {
	defer f.dropEnded()
	for _, p := range slices.Backward(f.open) {
		_, refusal := f.Client.Call(ctx, p.msg)
		if !rpc.IsRevert(refusal) {
			break
		}
		// The cause may be that this very transaction has just been mined.
		used, err := f.Client.Nonce(ctx, f.Key.Address())
		if err != nil {
			return err
		}
		if f.used = used; p.nonce < used {
			break
		}
		p.outcome.Err = refusal
	}
	return nil
}
