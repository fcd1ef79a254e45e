package rpc

import (
	"context"
	"fmt"
	"sync"
	"time"
)

const (
	// headLife is how long the latest block is taken as still the latest.
	headLife = 500 * time.Millisecond
	// A chain has become shorter once rewindAnswers in a row, over rewindAfter, name the same lower
	// head. A node that is only behind would have moved on in that time: it is two of Creditcoin's blocks.
	rewindAfter    = 30 * time.Second
	devRewindAfter = 10 * time.Second
	rewindAnswers  = 5
	// lagMemory is how long it is kept in mind that an answer has been behind.
	lagMemory = 10 * time.Minute
	// headSamples is how often a new client asks for the head. If a third of the
	// nodes behind a load balancer lag, one start in 6,000 then hears only from those.
	headSamples = 8
)

// tip is the highest block that any answer has shown. "Latest" means whatever
// the node that answers has got to, so state is read at this block, by number.
type tip struct {
	mu   sync.Mutex
	seen uint64
	// askedAt is when a node was last asked for its head, and laggedAt when one was last behind.
	askedAt, laggedAt time.Time
	lag               lag
}

// lag describes the answers since the last one that had the tip. It is zero if there are none.
type lag struct {
	since time.Time
	// head is the highest that they name. It has been so since stillSince, for some answers.
	head       uint64
	stillSince time.Time
	answers    int
}

func (t *tip) number() uint64 {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.seen
}

// saw notes that a node has a block.
func (t *tip) saw(block uint64) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if block >= t.seen {
		t.seen, t.lag = block, lag{}
	}
}

// served notes that a node has served a block's state. The tip may have been lowered meanwhile, and stays so.
func (t *tip) served(block uint64) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if block == t.seen {
		t.lag = lag{}
	}
}

func (t *tip) isFresh() bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	return time.Since(t.askedAt) < headLife
}

func (t *tip) hasLagged() bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	return time.Since(t.laggedAt) < lagMemory
}

// noteHead takes a node's latest block, and reports whether that is behind the tip, and for how long all have been.
func (c *Client) noteHead(head uint64) (behind bool, _ time.Duration) {
	t, now := &c.tip, time.Now()
	t.mu.Lock()
	defer t.mu.Unlock()
	t.askedAt = now
	if head < t.seen && !c.inProcess {
		t.laggedAt = now
		if t.lag.answers == 0 {
			t.lag = lag{since: now, head: head, stillSince: now}
		} else if head > t.lag.head {
			t.lag = lag{since: t.lag.since, head: head, stillSince: now}
		}
		t.lag.answers++
		if head < t.lag.head || !c.hasRewound(t.lag) {
			return true, now.Sub(t.lag.since)
		}
	}
	t.seen, t.lag = head, lag{}
	return false, 0
}

// hasRewound reports whether it is the chain that has gone back, and not the node. No reorg undoes a finalized block.
func (c *Client) hasRewound(l lag) bool {
	wait := rewindAfter
	if c.development {
		wait = devRewindAfter
	}
	return l.answers >= rewindAnswers && time.Since(l.stillSince) >= wait && l.head >= c.finality.finalized.Load()
}

// sampleHeads gives a new client its tip. With no earlier answer to hold one against, it could not
// tell that a node is behind, and would deny what the command before it has just seen or sent.
func (c *Client) sampleHeads(ctx context.Context) {
	e, wait, _ := choose(c.endpoints)
	if c.inProcess || wait > 0 || !e.admitted.Load() {
		return
	}
	ctx, cancel := context.WithTimeout(ctx, greetTimeout)
	defer cancel()
	var all sync.WaitGroup
	for range headSamples {
		all.Go(func() {
			if head, err := e.askHead(ctx); err == nil { // A failure is left to the first real request.
				c.tip.saw(head)
			}
		})
	}
	all.Wait()
}

func (e *endpoint) askHead(ctx context.Context) (uint64, error) {
	head, err := e.number(ctx, "eth_blockNumber")
	if err == nil {
		e.head.Store(head)
	} else if Classify(err) == Refused {
		err = as(Denied, err) // An endpoint that refuses this serves nothing.
	}
	return head, err
}

func (e *endpoint) lacks(method string, head, wanted uint64) error {
	return e.fail(method, Behind, fmt.Errorf("it is at block %d, behind block %d", head, wanted))
}

// Head returns the number of the latest block. That is lower than an earlier one only if the chain has become shorter.
func (c *Client) Head(ctx context.Context) (head uint64, err error) {
	answers := 0
	err = c.persist(ctx, func(e *endpoint) (err error) {
		if head, err = e.askHead(ctx); err != nil {
			return err
		}
		answers++
		behind, took := c.noteHead(head)
		if behind && (answers < len(c.endpoints) || took > rewindAfter) {
			return e.lacks("eth_blockNumber", head, c.tip.number())
		} else if behind {
			head = c.tip.number() // For a while that will do, once the other endpoints have been asked.
		}
		return nil
	})
	return head, err
}

// recentHead is [Client.Head], without a request if one has just been made.
// A development chain mines at any moment, and whoever made it do so expects to see that at once.
func (c *Client) recentHead(ctx context.Context) (uint64, error) {
	if !c.development && !c.inProcess && c.tip.isFresh() {
		return c.tip.number(), nil
	}
	return c.Head(ctx)
}
