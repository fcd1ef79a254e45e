package fakes

import (
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"testing"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"
	"github.com/stretchr/testify/require"
)

// RPCError is a JSON-RPC error.
type RPCError struct {
	Code    int    `json:"code"`
	Message string `json:"message"`
	Data    any    `json:"data,omitempty"`
}

// Creditcoin gives a real EVM node the quirks of Creditcoin's RPC.
type Creditcoin struct {
	Service
	node *rpc.Client
	// LogRange is the widest eth_getLogs, and LogCode the error beyond it.
	LogRange, LogCode int
	// Finalized is the block that the tag means; nil means the latest.
	Finalized *uint64
	// Intercept, if set, may fail a call before it reaches the node.
	Intercept func(method string) *RPCError
}

// NewCreditcoin stands in front of a node.
func NewCreditcoin(t testing.TB, nodeURL string) *Creditcoin {
	node, err := rpc.DialContext(t.Context(), nodeURL)
	require.NoError(t, err)
	c := &Creditcoin{node: node, LogRange: 2048, LogCode: -32603}
	c.start(t, c.serve)
	return c
}

type evmCall struct {
	ID     any
	Method string
	Params []any
}

func (c *Creditcoin) serve(w http.ResponseWriter, r *http.Request) {
	answer := func(call evmCall) any {
		result, failure := c.call(r, call)
		return evmReply(call.ID, result, failure)
	}
	body, _ := io.ReadAll(r.Body)
	var (
		batch   []evmCall
		single  evmCall
		replies []any
	)
	if json.Unmarshal(body, &single) == nil {
		_ = json.NewEncoder(w).Encode(answer(single))
		return
	}
	_ = json.Unmarshal(body, &batch)
	for _, call := range batch {
		replies = append(replies, answer(call))
	}
	_ = json.NewEncoder(w).Encode(replies)
}

func (c *Creditcoin) call(r *http.Request, call evmCall) (result any, _ *RPCError) {
	c.requests[call.Method]++
	if c.Intercept != nil {
		if failure := c.Intercept(call.Method); failure != nil {
			return nil, failure
		}
	}
	switch call.Method {
	case "web3_clientVersion":
		return "creditcoin3/v3.131.0", nil
	case "eth_maxPriorityFeePerGas":
		return "0x0", nil
	case "eth_getBlockByNumber":
		if call.Params[0] == "finalized" {
			call.Params[0] = "latest"
			if c.Finalized != nil {
				call.Params[0] = hexutil.Uint64(*c.Finalized)
			}
		}
	case "eth_getLogs":
		filter := call.Params[0].(map[string]any)
		from := hexutil.MustDecodeUint64(filter["fromBlock"].(string))
		to := hexutil.MustDecodeUint64(filter["toBlock"].(string))
		if to-from >= uint64(c.LogRange) {
			return nil, &RPCError{Code: c.LogCode, Message: "block range is too wide"}
		}
	}
	err := c.node.CallContext(r.Context(), &result, call.Method, call.Params...)
	if block, ok := result.(map[string]any); ok && call.Method == "eth_getBlockByNumber" {
		delete(block, "mixHash")
	}
	if err == nil {
		return result, nil
	}
	failure := &RPCError{Code: -32603, Message: err.Error()}
	// Creditcoin words a revert differently, and gives its reason only as data.
	var revert rpc.DataError
	if errors.As(err, &revert) && revert.ErrorData() != nil {
		failure.Message = "VM Exception while processing transaction: revert"
		failure.Data = revert.ErrorData()
	}
	return nil, failure
}
