package gas

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/bitcoin/archive"
	"github.com/cairn-spv/cairn/internal/dev/solc"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

// peerHarness hands its calldata to the header check of tBTC's library, which returns its errors as the highest numbers.
const peerHarness = `// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;
import {ValidateSPV} from "@keep-network/bitcoin-spv-sol/contracts/ValidateSPV.sol";
contract Peer {
    constructor() {}
    fallback() external { require(ValidateSPV.validateHeaderChain(msg.data) < type(uint128).max); }
}`

// PerHeader returns the execution gas of one more header, between 6 and 144 of
// them, in Cairn's standard verifier and in tBTC's library. npmDir holds node_modules.
func (m *Meter) PerHeader(ctx context.Context, npmDir string) (ours, theirs uint64, _ error) {
	const few, many = 6, 144
	compiled, uncompiled := solc.Compile(ctx, npmDir, map[string]string{"Peer.sol": peerHarness})
	_, chain, err := archive.Replay(ctx, headers.Mainnet, fixtures.Payouts())
	if err := errors.Join(uncompiled, err); err != nil {
		return 0, 0, err
	}
	peer, err := m.sender.Send(ctx, rpc.Message{Data: common.FromHex(compiled["Peer"].EVM.Bytecode.Object)})
	if err != nil {
		return 0, 0, err
	}
	var costs [2][2]Cost
	for i, count := range []uint32{few, many} {
		var data []byte
		for _, header := range chain.Range(payoutBlock+6-count, payoutBlock+5) {
			data = append(data, header[:]...)
		}
		if costs[0][i], err = m.Chain(ctx, prover.Standard, count); err != nil {
			return 0, 0, err
		}
		if costs[1][i], err = m.measure(ctx, rpc.To(peer.Contract, data)); err != nil {
			return 0, 0, err
		}
	}
	slope := func(c [2]Cost) uint64 { return (c[1].Execution - c[0].Execution + (many-few)/2) / (many - few) }
	return slope(costs[0]), slope(costs[1]), nil
}
