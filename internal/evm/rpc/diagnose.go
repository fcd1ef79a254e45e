package rpc

import (
	"cmp"
	"context"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/internal/web/diagnosis"
)

const (
	// diagnoseTimeout is for all the checks of one endpoint.
	diagnoseTimeout = 20 * time.Second
	// maxHeadAge is twenty of Creditcoin's blocks, and maxSkew two.
	maxHeadAge = 5 * time.Minute
	maxSkew    = 30 * time.Second
)

// Diagnose checks each endpoint by itself, and changes nothing. chainID is the chain that they must be on,
// or 0 for that of the first which answers. confirmations is as for [Client.FinalBlock].
// It also returns a client of those that answer on that chain, or nil.
func Diagnose(ctx context.Context, urls []string, chainID uint64, confirmations uint32) (diagnosis.Report, *Client) {
	var r diagnosis.Report
	endpoints, err := openEndpoints(ctx, urls)
	if err != nil {
		r.Fail("EVM endpoint", "%v: correct --evm", err)
		return r, nil
	}
	checks := make([]checkup, len(endpoints))
	var all sync.WaitGroup
	for i, e := range endpoints {
		checks[i].subject = "EVM endpoint " + e.name
		all.Go(func() { checks[i].run(ctx, e, confirmations) })
	}
	all.Wait()
	var working []string
	for i, check := range checks {
		chainID = cmp.Or(chainID, check.chainID)
		if check.chainID != 0 && check.chainID != chainID {
			r.Fail(check.subject, "it is on chain %d, not %d: correct --evm or --deployment", check.chainID, chainID)
			continue
		}
		if r = append(r, check.Report...); check.chainID != 0 {
			working = append(working, urls[i])
		}
	}
	if len(working) == 0 {
		return r, nil
	}
	client, err := Dial(ctx, working...)
	if err != nil {
		r.Fail("EVM endpoint", "%v: it answered a moment ago, so add another --evm", err)
	}
	return r, client
}

// checkup is the diagnosis of one endpoint.
type checkup struct {
	diagnosis.Report
	subject string
	// chainID is 0 if it has not answered.
	chainID uint64
}

func (r *checkup) run(ctx context.Context, e *endpoint, confirmations uint32) {
	ctx, cancel := context.WithTimeout(ctx, diagnoseTimeout)
	defer cancel()
	c, err := connect(ctx, &Client{endpoints: []*endpoint{e}})
	if err != nil {
		r.failed(err)
		return
	}
	defer c.Close()
	r.chainID = c.ChainID()
	latest, err := c.latest(ctx)
	if err != nil {
		r.failed(err)
		return
	}
	r.checkHead(c, latest)
	r.checkFinality(ctx, c, confirmations)
	r.checkBatches(ctx, c, e)
	r.checkLogs(ctx, c, uint64(latest.Number))
	if limited := e.requests[RateLimited].Load(); limited > 0 {
		r.Warn(r.subject, "it limited %d of these few requests, so all work will be slow: add another --evm", limited)
	}
}

func (r *checkup) failed(err error) {
	advice := "check the URL in --evm, and that the node is running"
	switch Classify(err) {
	case Denied:
		advice = "check the API key and the path in --evm"
	case RateLimited, OverLimit:
		advice = "its quota is used up: wait, raise it, or add another --evm"
	default:
	}
	r.Fail(r.subject, "%v: %s", err, advice)
}

func (r *checkup) checkHead(c *Client, latest Header) {
	age := time.Since(time.Unix(int64(latest.Timestamp), 0)).Round(time.Second)
	switch {
	case c.development:
		r.OK(r.subject, "development chain %d, at block %d", r.chainID, latest.Number)
	case age > maxHeadAge:
		r.Fail(r.subject, "its latest block, %d, is %s old: the node is syncing or has stalled, "+
			"or this machine's clock is fast", latest.Number, age)
	case age < -maxSkew:
		r.Fail(r.subject, "its latest block lies %s in the future: set this machine's clock", -age)
	default:
		r.OK(r.subject, "chain %d, at block %d, which is %s old", r.chainID, latest.Number, max(age, 0))
	}
}

func (r *checkup) checkFinality(ctx context.Context, c *Client, confirmations uint32) {
	final, err := c.FinalBlock(ctx, confirmations)
	if err != nil {
		r.Fail(r.subject,
			"it names no final block, so nothing will count as credited: see --evm-confirmations: %v", err)
		return
	}
	depth := BlocksBefore(c.tip.number(), final)
	if c.finality.lackingSince.Load() != nil {
		r.Warn(r.subject, "it has no finalized tag, so %d confirmations count as final: "+
			"set --evm-confirmations to what this chain needs", fallbackDepth)
	} else {
		r.OK(r.subject, "the final block is %d behind the latest", depth)
	}
	_, err = stateAt[hexutil.Big](ctx, c, hexutil.EncodeUint64(final), "eth_getBalance", common.Address{})
	if err != nil {
		r.Warn(r.subject, "it does not serve the final block's state, so credits settle from events or later: %v", err)
	}
}

func (r *checkup) checkBatches(ctx context.Context, c *Client, e *endpoint) {
	// Enough calls to halve the batch all the way down.
	calls := make([]*call, 2*CallBatch)
	for i := range calls {
		calls[i] = &call{method: "eth_chainId", result: new(hexutil.Uint64)}
	}
	for e.batch.size() > 1 && len(undone(calls)) > 0 {
		before := e.batch.size()
		if err := c.persist(ctx, func(e *endpoint) error { return e.sendSome(ctx, calls) }); err != nil {
			r.failed(err)
			return
		}
		if e.batch.size() == before {
			r.OK(r.subject, "it takes batches of %d calls", before)
			return
		}
	}
	r.Warn(r.subject, "it takes no batches, so a proof needs many requests: prefer another endpoint")
}

func (r *checkup) checkLogs(ctx context.Context, c *Client, head uint64) {
	over := func(blocks uint64) filter {
		return filter{[]common.Address{{}}, nil, hexutil.Uint64(head + 1 - blocks), hexutil.Uint64(head)}
	}
	wanted := min(head+1, logRange)
	_, read, err := c.someLogs(ctx, wanted, over)
	pruned := Classify(err) == Pruned
	if pruned {
		_, read, err = c.someLogs(ctx, 1, over)
	}
	switch {
	case err != nil:
		r.Fail(r.subject, "it serves no events, which attestors and watchers need: use another endpoint: %v", err)
	case pruned:
		r.Warn(r.subject, "it has pruned recent events, so it may not say whose an old credit is: add another --evm")
	case read < wanted:
		r.Warn(r.subject,
			"a log query may span only about %d blocks, so catching up is slow: prefer another endpoint", read)
	default:
		r.OK(r.subject, "a log query may span %d blocks", read)
	}
}
