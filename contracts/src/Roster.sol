// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// solhint-disable no-inline-assembly

/// @notice A contract whose code is a list of addresses. Reading all of that costs about as much as one storage slot.
contract Roster {
    constructor(address[] memory list) {
        // The encoding begins with a zero, which stops any call.
        bytes memory code = abi.encode(list);
        assembly ("memory-safe") {
            return(add(code, 32), mload(code))
        }
    }
}

/// @notice Returns a roster's list.
function listOf(Roster roster) view returns (address[] memory list) {
    bytes memory code = address(roster).code;
    assembly ("memory-safe") {
        list := add(code, 64) // after the code's length and the encoding's offset, it is laid out as in memory
    }
}

/// @notice Returns one bit for an account's first position in a list, or 0 if it has none.
function seatIn(address[] memory list, address account) pure returns (uint32 seat) {
    uint256 wanted = uint160(account);
    assembly ("memory-safe") {
        let end := add(list, shl(5, mload(list)))
        for { let p := list } lt(p, end) {} {
            p := add(p, 32)
            if eq(mload(p), wanted) {
                seat := shl(sub(shr(5, sub(p, list)), 1), 1)
                break
            }
        }
    }
}
