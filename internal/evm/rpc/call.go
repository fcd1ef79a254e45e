package rpc

import (
	"context"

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
	var out hexutil.Bytes
	err := c.request(ctx, &out, "eth_call", msg, block)
	return out, err
}

// Estimate asks the node for a message's gas. Only the node can know:
// Creditcoin also charges for storage and proof size.
func (c *Client) Estimate(ctx context.Context, msg Message) (uint64, error) {
	// Without "latest", a node may estimate on its pending state, which can
	// hold the very transaction that this one is to replace.
	return c.number(ctx, "eth_estimateGas", msg, "latest")
}
