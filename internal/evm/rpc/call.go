package rpc

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
)

// Message is a call to a contract or, without To, a deployment.
type Message struct {
	From  *common.Address `json:"from,omitempty"`
	To    *common.Address `json:"to,omitempty"`
	Data  hexutil.Bytes   `json:"data"`
	Value *hexutil.Big    `json:"value,omitempty"`
	// Headroom is gas to offer beyond the estimate.
	Headroom uint64 `json:"-"`
}

// To returns the message that calls a contract with data.
func To(contract common.Address, data []byte) Message { return Message{To: &contract, Data: data} }

// Call runs a message on the latest state without sending it. A contract's refusal is a [*Revert].
func (c *Client) Call(ctx context.Context, msg Message) ([]byte, error) {
	return c.CallAt(ctx, msg, "latest")
}

// CallAt is [Client.Call] on the state at a block, given as a tag or a hexadecimal number.
func (c *Client) CallAt(ctx context.Context, msg Message, block string) ([]byte, error) {
	return stateAt[hexutil.Bytes](ctx, c, block, "eth_call", msg)
}

// Estimate asks the node for a message's gas. Only the node can know:
// Creditcoin also charges for storage and proof size.
func (c *Client) Estimate(ctx context.Context, msg Message) (uint64, error) {
	// Without a block, a node may estimate on its pending state, which can
	// hold the very transaction that this one is to replace.
	gas, err := stateAt[hexutil.Uint64](ctx, c, "latest", "eth_estimateGas", msg)
	revert, reverted := errors.AsType[*Revert](err)
	if err == nil || Classify(err).Passing() || (reverted && revert.Name != "") {
		return uint64(gas), err
	}
	// A call shows a revert's reason on every node; an estimate does not.
	if _, reason := c.Call(ctx, msg); IsRevert(reason) {
		return 0, reason
	}
	return 0, err
}

// Code returns a contract's code, which is empty if there is none at the address.
func (c *Client) Code(ctx context.Context, contract common.Address) ([]byte, error) {
	return stateAt[hexutil.Bytes](ctx, c, "latest", "eth_getCode", contract)
}

// stateAt calls a method that takes one argument and a block.
func stateAt[T any](ctx context.Context, c *Client, block, method string, arg any) (T, error) {
	var result T
	err := c.readState(ctx, block, &call{method: method, args: []any{arg}, result: &result})
	return result, err
}
