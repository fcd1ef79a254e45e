package fakes

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"
)

// evmNode is the node behind an [EVMProxy] as one request finds it.
type evmNode struct {
	*EVMProxy
	Quirks
	// tip is its latest block, and receiptsTo the last whose receipts it has.
	tip, receiptsTo uint64
	repeats         bool
	// down is why the real node could not be asked, or nil.
	down error
}

func (p *EVMProxy) head(ctx context.Context) (uint64, error) {
	var head hexutil.Uint64
	err := p.node.CallContext(ctx, &head, "eth_blockNumber")
	return uint64(head), err
}

// pick returns the node that serves a request.
func (p *EVMProxy) pick(ctx context.Context, q Quirks) evmNode {
	head, err := p.head(ctx)
	n := evmNode{EVMProxy: p, Quirks: q, tip: head, receiptsTo: head, repeats: p.strikeOneIn(q.RepeatEvery), down: err}
	if q.LateBlocks > 0 {
		n.tip = p.lastShown(head, q.LateBlocks)
		p.strike(n.tip < head)
	}
	if p.strikeOneIn(q.BehindEvery) {
		n.tip = min(n.tip, head-min(head, BlocksBehind))
		n.receiptsTo = n.tip
	}
	return n
}

// lastShown returns the highest block that was first seen longer ago than a delay.
func (p *EVMProxy) lastShown(head uint64, delay time.Duration) uint64 {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.shown = cmp.Or(p.shown, head)
	for block := p.shown + 1; block <= head; block++ {
		if p.age(block) >= delay {
			p.shown = block
		}
	}
	return min(p.shown, head)
}

// age returns the time since a thing was first seen. The caller holds the lock.
func (p *EVMProxy) age(thing any) time.Duration {
	if _, seen := p.firstSeen[thing]; !seen {
		p.firstSeen[thing] = time.Now()
	}
	return time.Since(p.firstSeen[thing])
}

func (n evmNode) answer(ctx context.Context, call evmCall) (any, *RPCError) {
	if n.down != nil {
		return nil, &RPCError{Code: -32603, Message: "service unavailable"}
	}
	switch call.Method {
	case "eth_blockNumber":
		return hexutil.Uint64(n.tip), nil
	case "eth_getBlockByNumber":
		return n.block(ctx, call)
	case "eth_call", "eth_estimateGas", "eth_getBalance", "eth_getTransactionCount", "eth_getCode":
		return n.state(ctx, call)
	case "eth_getLogs":
		return n.logs(ctx, call)
	case "eth_getTransactionReceipt":
		return n.receipt(ctx, call)
	}
	return n.forward(ctx, call)
}

// number resolves a block's tag or number.
func (n evmNode) number(block any) uint64 {
	text, _ := block.(string)
	if text == "finalized" || text == "safe" {
		return n.tip - min(n.tip, n.FinalityLag)
	}
	if number, err := hexutil.DecodeUint64(text); err == nil {
		return number
	}
	return n.tip
}

func (n evmNode) block(ctx context.Context, call evmCall) (any, *RPCError) {
	if call.Params[0] == "finalized" && n.strikeOneIn(n.FlakyFinalityEvery) {
		return nil, errLimitExceeded
	}
	number := n.number(call.Params[0])
	if number > n.tip {
		return nil, nil
	}
	call.Params[0] = hexutil.Uint64(number)
	return n.forward(ctx, call)
}

func (n evmNode) state(ctx context.Context, call evmCall) (any, *RPCError) {
	if len(call.Params) < 2 || call.Params[1] == "pending" {
		return n.forward(ctx, call)
	}
	number := n.number(call.Params[1])
	if number > n.tip {
		return nil, &RPCError{Code: -32000, Message: "header not found"}
	}
	if n.strike(n.KeepState > 0 && number+n.KeepState <= n.tip) {
		return nil, &RPCError{Code: -32000, Message: "missing trie node 5e1f (path ) state is not available"}
	}
	call.Params[1] = hexutil.Uint64(number)
	return n.forward(ctx, call)
}

func (n evmNode) logs(ctx context.Context, call evmCall) (any, *RPCError) {
	asked, _ := call.Params[0].(map[string]any)
	from, to := n.number(asked["fromBlock"]), n.number(asked["toBlock"])
	switch {
	case n.strike(n.LogRange > 0 && to >= from+n.LogRange):
		return nil, &RPCError{Code: -32600, Message: "on this plan a query may span fewer blocks"}
	case n.strike(n.KeepLogs > 0 && from+n.KeepLogs <= n.tip):
		return nil, &RPCError{Code: 4444, Message: "pruned history unavailable"}
	case to > n.tip && !n.ClampLogs:
		return nil, &RPCError{Code: -32602, Message: "block range extends beyond current head block"}
	case from > n.tip:
		return []any{}, nil
	}
	filter := map[string]any{}
	maps.Copy(filter, asked)
	filter["fromBlock"], filter["toBlock"] = hexutil.Uint64(from), hexutil.Uint64(min(to, n.tip))
	call.Params = []any{filter}
	result, failure := n.forward(ctx, call)
	if events, _ := result.([]any); n.repeats && len(events) > 0 {
		result = slices.Repeat(events, 2)
	}
	return result, failure
}

func (n evmNode) receipt(ctx context.Context, call evmCall) (any, *RPCError) {
	result, failure := n.forward(ctx, call)
	receipt, mined := result.(map[string]any)
	if !mined {
		return nil, failure
	}
	n.mu.Lock()
	late := n.LateReceipts > 0 && n.age(receipt["transactionHash"]) < n.LateReceipts
	n.mu.Unlock()
	if n.strike(late) || n.number(receipt["blockNumber"]) > n.receiptsTo {
		return nil, nil
	}
	return receipt, nil
}

// forward asks the real node.
func (n evmNode) forward(ctx context.Context, call evmCall) (result any, _ *RPCError) {
	if n.repeats {
		_ = n.node.CallContext(ctx, nil, call.Method, call.Params...) // Only the second answer gets back.
	}
	err := n.node.CallContext(ctx, &result, call.Method, call.Params...)
	if err == nil {
		return result, nil
	}
	failure := &RPCError{Code: -32603, Message: "service unavailable"}
	if coded, ok := errors.AsType[rpc.Error](err); ok {
		failure = &RPCError{Code: coded.ErrorCode(), Message: coded.Error()}
	}
	if revert := rpc.DataError(nil); errors.As(err, &revert) {
		failure.Data = revert.ErrorData()
	}
	n.strike(n.Dialect != Geth)
	return nil, n.Dialect.reword(call.Method, failure)
}

// reword returns one of go-ethereum's errors as this dialect has it.
func (d Dialect) reword(method string, e *RPCError) *RPCError {
	data, isRevert := e.Data.(string)
	switch {
	case d == Nethermind && isRevert:
		return &RPCError{Code: -32015, Message: "VM execution error.", Data: "Reverted " + data}
	case d == Nethermind:
		for geth, own := range map[string]string{
			"already known":           "AlreadyKnown",
			"nonce too low":           "OldNonce",
			"replacement transaction": "ReplacementNotAllowed",
			"less than block base":    "FeeTooLow",
			"insufficient funds":      "InsufficientFunds",
		} {
			if strings.Contains(e.Message, geth) {
				return &RPCError{Code: -32010, Message: own}
			}
		}
	case d == Nested:
		return &RPCError{Code: -32603, Message: "Internal JSON-RPC error.", Data: e}
	case d == Frontier && isRevert:
		return &RPCError{Code: -32603, Message: "VM Exception while processing transaction: revert", Data: data[2:]}
	case d == Frontier:
		return &RPCError{Code: -32603, Message: e.Message}
	case d == Terse && isRevert && method == "eth_estimateGas":
		return &RPCError{Code: -32000, Message: "execution reverted"}
	}
	return e
}
