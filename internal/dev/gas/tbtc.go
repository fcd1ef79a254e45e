package gas

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/dev/solc"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

// tbtcHarness hands its calldata to the header check of tBTC's library. That
// check reports a failure by returning one of the highest numbers.
const tbtcHarness = `// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;
import {ValidateSPV} from "@keep-network/bitcoin-spv-sol/contracts/ValidateSPV.sol";
contract Harness {
    constructor() {}
    fallback() external { require(ValidateSPV.validateHeaderChain(msg.data) < type(uint128).max); }
}`

// The cost of one header is the slope between chains of these two lengths.
const (
	fewHeaders  = 6
	manyHeaders = 144
)

// PerHeader returns the execution gas of one more header, between 6 and 144 of
// them, in Cairn's standard verifier and in tBTC's library. npmDir holds node_modules.
func (m *Meter) PerHeader(ctx context.Context, npmDir string) (ours, theirs uint64, _ error) {
	compiled, err := solc.Compile(ctx, npmDir, map[string]string{"Harness.sol": tbtcHarness})
	if err != nil {
		return 0, 0, err
	}
	_, chain, err := archive.Replay(ctx, headers.Mainnet, fixtures.Payouts())
	if err != nil {
		return 0, 0, err
	}
	code := common.FromHex(compiled["Harness"].EVM.Bytecode.Object)
	harness, err := m.sender.Send(ctx, rpc.Message{Data: code})
	if err != nil {
		return 0, 0, err
	}

	ours, err = slope(func(count uint32) (Cost, error) { return m.Chain(ctx, prover.Standard, count) })
	if err != nil {
		return 0, 0, err
	}
	theirs, err = slope(func(count uint32) (Cost, error) {
		var data []byte
		for _, header := range chain.Range(lastConfirmation-count+1, lastConfirmation) {
			data = append(data, header[:]...)
		}
		return m.measure(ctx, rpc.To(harness.Contract, data))
	})
	if err != nil {
		return 0, 0, err
	}
	return ours, theirs, nil
}

// slope returns the execution gas that one header adds, to the nearest unit.
func slope(measure func(headerCount uint32) (Cost, error)) (uint64, error) {
	few, err := measure(fewHeaders)
	if err != nil {
		return 0, err
	}
	many, err := measure(manyHeaders)
	if err != nil {
		return 0, err
	}
	const added = manyHeaders - fewHeaders
	return (many.Execution - few.Execution + added/2) / added, nil
}
