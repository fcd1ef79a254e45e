package rpc

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/internal/web"
)

// CallBatch is the most calls that go in one request.
const CallBatch = 24

// ErrNoContract means that a call came back empty, as it does from an address without code.
var ErrNoContract = errors.New("no such contract there: check the deployment file and the EVM endpoint")

// Read calls a view function on the latest state and unpacks its result.
func Read[T any](
	ctx context.Context, c *Client, contract common.Address, data []byte, unpack func([]byte) (T, error),
) (T, error) {
	out, err := c.Call(ctx, To(contract, data))
	if err != nil {
		var zero T
		return zero, err
	}
	return unpackFrom(contract, out, unpack)
}

// ReadAddress calls a getter that returns an address. It returns zero if the contract lacks the getter.
func ReadAddress(ctx context.Context, c *Client, contract common.Address, getter []byte) (common.Address, error) {
	address, err := Read(ctx, c, contract, getter, func(out []byte) (common.Address, error) {
		if len(out) != common.HashLength {
			return common.Address{}, errors.New("it is not an address")
		}
		return common.BytesToAddress(out), nil
	})
	return address, IgnoreRevert(err)
}

func unpackFrom[T any](contract common.Address, out []byte, unpack func([]byte) (T, error)) (T, error) {
	var zero T
	if len(out) == 0 {
		return zero, fmt.Errorf("%s: %w", contract, ErrNoContract)
	}
	value, err := unpack(out)
	if err != nil {
		return zero, fmt.Errorf("contract %s gave an unexpected answer: %s", contract, web.Excerpt(err.Error()))
	}
	return value, nil
}

// Getter is one view call of [Client.ReadAll].
type Getter struct {
	data  []byte
	store func(contract common.Address, out []byte) error
}

// Field returns the getter that makes a call and stores its unpacked result in into.
func Field[T any](data []byte, unpack func([]byte) (T, error), into *T) Getter {
	store := func(contract common.Address, out []byte) (err error) {
		*into, err = unpackFrom(contract, out, unpack)
		return err
	}
	return Getter{data: data, store: store}
}

// ReadAll reads several values of one contract from the latest state, up to [CallBatch] in a request.
// A block may be mined between two of the calls.
func (c *Client) ReadAll(ctx context.Context, contract common.Address, getters ...Getter) error {
	return c.ReadAt(ctx, "latest", contract, getters...)
}

// ReadAt is [Client.ReadAll] on the state at a block, given as a tag or a hexadecimal number.
func (c *Client) ReadAt(ctx context.Context, block string, contract common.Address, getters ...Getter) error {
	results := make([]hexutil.Bytes, len(getters))
	calls := make([]*call, len(getters))
	for i, getter := range getters {
		calls[i] = &call{method: "eth_call", args: []any{To(contract, getter.data)}, result: &results[i]}
	}
	if err := c.readState(ctx, block, calls...); err != nil {
		return err
	}
	for i, getter := range getters {
		if err := getter.store(contract, results[i]); err != nil {
			return err
		}
	}
	return nil
}
