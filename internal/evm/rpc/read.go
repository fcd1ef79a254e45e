package rpc

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	gethrpc "github.com/ethereum/go-ethereum/rpc"

	"github.com/cairn-spv/cairn/internal/web"
)

// ErrNoContract means that a call came back empty.
var ErrNoContract = errors.New("no such contract there: check the deployment file and the EVM endpoint")

// Read calls a view function and unpacks its result.
func Read[T any](ctx context.Context, c *Client, contract common.Address, data []byte, unpack func([]byte) (T, error)) (none T, _ error) {
	out, err := c.Call(ctx, To(contract, data))
	if err != nil {
		return none, err
	}
	return unpackFrom(contract, out, unpack)
}

func unpackFrom[T any](contract common.Address, out []byte, unpack func([]byte) (T, error)) (none T, _ error) {
	if len(out) == 0 {
		return none, fmt.Errorf("%s: %w", contract, ErrNoContract)
	}
	value, err := unpack(out)
	if err != nil {
		return none, fmt.Errorf("contract %s gave an unexpected answer: %s", contract, web.Excerpt(err.Error()))
	}
	return value, nil
}

// callAll runs view calls, [CallBatch] in a request.
func (c *Client) callAll(ctx context.Context, block string, messages []Message) ([]hexutil.Bytes, error) {
	results := make([]hexutil.Bytes, len(messages))
	batch := make([]gethrpc.BatchElem, len(messages))
	for i, msg := range messages {
		batch[i] = gethrpc.BatchElem{Method: "eth_call", Args: []any{msg, block}, Result: &results[i]}
	}
	for part := range slices.Chunk(batch, CallBatch) {
		if err := c.rpc.BatchCallContext(ctx, part); err != nil {
			return nil, c.explain("eth_call", err)
		}
	}
	for _, item := range batch {
		if item.Error != nil {
			return nil, c.explain("eth_call", item.Error)
		}
	}
	return results, nil
}

// Getter is one view call of [Client.ReadAll].
type Getter struct {
	data  []byte
	store func(contract common.Address, out []byte) error
}

func Field[T any](data []byte, unpack func([]byte) (T, error), into *T) Getter {
	return Getter{data, func(contract common.Address, out []byte) (err error) {
		*into, err = unpackFrom(contract, out, unpack)
		return err
	}}
}

// readAll reads several values of one contract in one request.
func (c *Client) ReadAll(ctx context.Context, contract common.Address, getters ...Getter) error {
	return c.ReadAt(ctx, "latest", contract, getters...)
}

func (c *Client) ReadAt(ctx context.Context, block string, contract common.Address, getters ...Getter) error {
	messages := make([]Message, len(getters))
	for i, g := range getters {
		messages[i] = To(contract, g.data)
	}
	results, err := c.callAll(ctx, block, messages)
	for i := 0; err == nil && i < len(results); i++ {
		err = getters[i].store(contract, results[i])
	}
	return err
}
