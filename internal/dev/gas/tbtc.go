package gas

import (
	"context"
	"encoding/binary"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cairn-spv/cairn/fixtures"
	"github.com/cairn-spv/cairn/internal/dev/solc"
	"github.com/cairn-spv/cairn/internal/evm/rpc"
	"github.com/cairn-spv/cairn/prover"
)

// tbtcHarness has tBTC's library check some headers, and a transaction's branch of 12 to the sixth from their end.
// The check of headers reports a failure by returning one of the highest numbers.
const tbtcHarness = `// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;
import {BTCUtils} from "@keep-network/bitcoin-spv-sol/contracts/BTCUtils.sol";
import {ValidateSPV} from "@keep-network/bitcoin-spv-sol/contracts/ValidateSPV.sol";
contract Harness {
    fallback() external {
        uint256 end = 4 + 80 * uint256(uint16(bytes2(msg.data)));
        require(ValidateSPV.validateHeaderChain(msg.data[4:end]) < type(uint128).max);
        bytes32 root = bytes32(msg.data[end - 6 * 80 + 36:]);
        bytes32 txid = BTCUtils.hash256View(msg.data[end + 12 * 32:]);
        require(ValidateSPV.prove(txid, root, msg.data[end:end + 12 * 32], uint16(bytes2(msg.data[2:]))));
    }
}`

// TBTC measures tBTC's library on the measured payout, with each number of headers. It reads no checkpoint,
// parses no output and knows no borrower, so it does less than a verifier. npmDir holds node_modules.
func (m *Meter) TBTC(ctx context.Context, npmDir string, headerCounts ...uint32) (costs []Cost, _ error) {
	compiled, err := solc.Compile(ctx, npmDir, map[string]string{"Harness.sol": tbtcHarness})
	if err != nil {
		return nil, err
	}
	harness, err := m.sender.Send(ctx, rpc.Message{Data: common.FromHex(compiled["Harness"].EVM.Bytecode.Object)})
	if err != nil {
		return nil, err
	}
	for _, count := range headerCounts {
		request := prover.Request{Vout: payoutVout, Checkpoint: new(lastConfirmation - count)}
		result, err := prove(ctx, fixtures.Payouts(), payoutTx, request)
		if err != nil {
			return nil, err
		}
		data := binary.BigEndian.AppendUint16(nil, uint16(count))
		data = binary.BigEndian.AppendUint16(data, uint16(result.Proof.TxIndex))
		for _, header := range result.Proof.Headers {
			data = append(data, header[:]...)
		}
		for _, sibling := range result.Proof.Branch {
			data = append(data, sibling[:]...)
		}
		cost, err := m.measure(ctx, rpc.To(harness.Contract, slices.Concat(data, result.Proof.RawTx)))
		if err != nil {
			return nil, err
		}
		costs = append(costs, cost)
	}
	return costs, nil
}
