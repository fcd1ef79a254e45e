// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Payout} from "./Types.sol";

// solhint-disable no-inline-assembly

/// @notice The calls that every proof makes, in less gas and code than the compiler's. Each passes a revert on.
library Calls {
    uint256 private constant PAYOUT_SIZE = 6 * 32;

    /// @notice Calls a view function that takes one word and returns one.
    function word(address target, bytes4 selector, bytes32 argument) internal view returns (bytes32 result) {
        assembly ("memory-safe") {
            mstore(0, selector)
            mstore(4, argument)
            let ok := staticcall(gas(), target, 0, 36, 0, 32)
            if or(iszero(ok), lt(returndatasize(), 32)) {
                returndatacopy(mload(0x40), 0, returndatasize())
                revert(mload(0x40), returndatasize())
            }
            result := mload(0)
        }
    }

    /// @notice Calls a view function that takes a proof, and returns payouts and perhaps one more word.
    function payouts(address target, bytes4 selector, bytes calldata proof) internal view returns (Payout[] memory list, bytes32 next) {
        assembly ("memory-safe") {
            let reply := mload(0x40) // holds the call first
            mstore(reply, selector)
            mstore(add(reply, 4), 32)
            mstore(add(reply, 36), proof.length)
            calldatacopy(add(reply, 68), proof.offset, proof.length)
            let ok := staticcall(gas(), target, reply, add(proof.length, 68), 0, 0)
            returndatacopy(reply, 0, returndatasize())
            if iszero(ok) { revert(reply, returndatasize()) }

            // The payouts stay where they are in the reply, and the list that points to them follows it.
            list := add(reply, returndatasize())
            let p := add(add(reply, mload(reply)), 32)
            let count := mload(sub(p, 32))
            if iszero(eq(add(p, mul(count, PAYOUT_SIZE)), list)) { revert(0, 0) }
            next := mload(add(reply, 32))
            mstore(list, count)
            let pointer := add(list, 32)
            for {} lt(p, list) { p := add(p, PAYOUT_SIZE) } {
                mstore(pointer, p)
                pointer := add(pointer, 32)
            }
            mstore(0x40, pointer)
        }
    }
}
