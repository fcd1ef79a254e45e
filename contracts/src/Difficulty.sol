// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {Headers} from "./Headers.sol";
import {InvalidPoW, TimeTooNew} from "./Types.sol";

/// @notice Bitcoin's retarget, and the work that a target stands for.
library Difficulty {
    uint256 private constant EPOCH_SECONDS = 14 days;
    /// @dev Regtest's limit. It is the one network that never retargets.
    uint32 private constant FIXED_BITS = 0x207fffff;

    /// @notice Returns a new epoch's bits, from the old one's and the times of its first and last block.
    /// @param limitBits The easiest target of the network.
    function retarget(uint32 limitBits, uint32 bits, uint32 firstTime, uint32 lastTime) internal pure returns (uint32) {
        if (limitBits == FIXED_BITS) return bits;
        uint256 limit = Headers.targetOf(limitBits);
        uint256 target = Headers.targetOf(bits);
        if (target > limit) revert InvalidPoW();
        uint256 span = Math.min(Math.max(Math.saturatingSub(lastTime, firstTime), EPOCH_SECONDS / 4), EPOCH_SECONDS * 4);
        // The product is taken in two parts, since signet's would not fit a word.
        return compact(Math.min(target / EPOCH_SECONDS * span + target % EPOCH_SECONDS * span / EPOCH_SECONDS, limit));
    }

    /// @notice Refuses a header's time that no Bitcoin node would take yet. A late last block eases the next epoch.
    function requireNotFuture(uint32 time) internal view {
        if (time > block.timestamp + 2 hours) revert TimeTooNew(time);
    }

    /// @notice Returns 2^256 / (target + 1), the hashes that a block is expected to take.
    function work(uint256 target) internal pure returns (uint256) {
        return ~target / (target + 1) + 1;
    }

    function compact(uint256 target) private pure returns (uint32) {
        unchecked {
            uint256 size;
            while (target >> (8 * size) != 0) ++size;
            uint256 mantissa = size < 3 ? target << (8 * (3 - size)) : target >> (8 * (size - 3));
            if (mantissa & 0x800000 != 0) (mantissa, size) = (mantissa >> 8, size + 1); // that bit is the sign
            return uint32((size << 24) | mantissa);
        }
    }
}
