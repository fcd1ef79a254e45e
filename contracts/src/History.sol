// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bitcoin} from "./Bitcoin.sol";

/// @notice A Merkle mountain range over consecutive block hashes. Go's merkle.History builds the same tree.
/// @dev The blocks fill perfect trees of falling size, whose roots are the peaks. The range's root joins the
/// peaks from the right.
library History {
    /// @dev The height in a leaf stops a block from being shown at another. The first byte tells a leaf from a node.
    function leaf(uint256 height, bytes32 blockHash) internal pure returns (bytes32) {
        return Bitcoin.tagged(0, bytes32(height), blockHash);
    }

    function node(bytes32 left, bytes32 right) internal pure returns (bytes32) {
        return Bitcoin.tagged(1, left, right);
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
