// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bitcoin} from "./Bitcoin.sol";

/// @notice A Merkle mountain range over consecutive block hashes. Go's merkle.History builds the same tree.
/// @dev The blocks fill perfect trees of falling size, whose roots are the peaks. The range's root joins the
/// peaks from the right.
library History {
    /// @notice Enough of a range to add to it.
    struct Range {
        uint256 leaves;
        uint256 count; // of peaks
        bytes32[33] peaks;
    }

    /// @dev The height in a leaf stops a block from being shown at another. The first byte tells a leaf from a node.
    function leaf(uint256 height, bytes32 blockHash) internal pure returns (bytes32) {
        return Bitcoin.tagged(0, bytes32(height), blockHash);
    }

    function node(bytes32 left, bytes32 right) internal pure returns (bytes32) {
        return Bitcoin.tagged(1, left, right);
    }

    /// @notice Takes one peak for each bit of `leaves`. Missing ones stay zero, which gives a root that no range has.
    function open(uint256 leaves, bytes32[] calldata peaks) internal pure returns (Range memory range) {
        range.leaves = leaves;
        for (; leaves != 0; leaves &= leaves - 1) {
            if (range.count < peaks.length) range.peaks[range.count] = peaks[range.count];
            ++range.count;
        }
    }

    function append(Range memory range, bytes32 hash) internal pure {
        unchecked {
            // Like adding one in binary: each carry joins two trees of one size.
            for (uint256 n = range.leaves; n & 1 == 1; n >>= 1) hash = node(range.peaks[--range.count], hash);
            range.peaks[range.count] = hash;
            ++range.count;
            ++range.leaves;
        }
    }

    function rootOf(Range memory range) internal pure returns (bytes32 hash) {
        hash = range.peaks[range.count - 1];
        for (uint256 i = range.count - 1; i != 0; --i) hash = node(range.peaks[i - 1], hash);
    }

    /// @notice Reports whether `path` leads from `hash`, leaf `index` of those from 0 to `last`, to `root`.
    function contains(bytes32 root, uint256 last, uint256 index, bytes32 hash, bytes calldata path)
        internal
        pure
        returns (bool)
    {
        unchecked {
            uint256 used;
            // Each round climbs a level. A node that is the last of its level, and a left one, has no sibling.
            for (; last != 0; (index, last) = (index >> 1, last >> 1)) {
                if (index == last && index & 1 == 0) continue;
                bytes32 sibling = bytes32(Bitcoin.word(path, used));
                hash = index & 1 == 0 ? node(hash, sibling) : node(sibling, hash);
                used += 32;
            }
            return used == path.length && hash == root;
        }
    }
}
