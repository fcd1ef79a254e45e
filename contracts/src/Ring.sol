// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Lets what is stored for a pending checkpoint reuse the slots of one that is final, at a quarter of the gas.
/// @dev The lowest few heights that are in use share a ring of keys, and each above has a key of its own. So whoever
/// raises `lowest` must move the entries whose key that changes.
library Ring {
    /// @dev The default schedule has four in use.
    uint256 internal constant SIZE = 6;

    /// @notice Returns the key for a checkpoint. Both arguments are heights divided by the interval.
    function keyOf(uint256 index, uint256 lowest) internal pure returns (uint256) {
        unchecked {
            return index < lowest + SIZE ? index % SIZE : index;
        }
    }
}
