// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// solhint-disable no-inline-assembly

/// @notice A Merkle mountain range over consecutive block hashes. Go's merkle.History builds the same tree.
/// @dev The blocks fill perfect trees of falling size, whose roots are the peaks. The range's root joins the
/// peaks from the right. A leaf is keccak256(0x00, height, blockHash), so that a block cannot be shown at another
/// height, and a node is keccak256(0x01, left, right). Each is put together in the 65 bytes at the free pointer.
library History {
    /// @notice Enough of a range to add to it.
    struct Range {
        uint256 leaves;
        uint256 count; // of peaks
        bytes32[33] peaks;
    }

    /// @notice Takes one peak for each bit of `leaves`, which has 33 at most. Missing ones stay zero, which gives a root that no range has.
    function open(Range memory range, uint256 leaves, bytes32[] calldata peaks) internal pure {
        range.leaves = leaves;
        bytes32[33] memory into = range.peaks;
        uint256 count;
        assembly ("memory-safe") {
            for {} leaves { leaves := and(leaves, sub(leaves, 1)) } { count := add(count, 1) }
            let given := peaks.length
            if gt(given, count) { given := count }
            calldatacopy(into, peaks.offset, shl(5, given))
        }
        range.count = count;
    }

    /// @notice Adds all but the first of some hashes, which is that of the range's last block, at `height`.
    function append(Range memory range, uint256 height, bytes32[] memory hashes) internal pure {
        (uint256 leaves, uint256 count, bytes32[33] memory peaks) = (range.leaves, range.count, range.peaks);
        assembly ("memory-safe") {
            let tag := mload(0x40)
            let left := add(tag, 1)
            let right := add(tag, 33)
            let top := add(peaks, shl(5, count)) // just above the last peak
            let end := add(hashes, shl(5, mload(hashes)))
            for { let p := add(hashes, 32) } lt(p, end) { leaves := add(leaves, 1) } {
                p := add(p, 32)
                height := add(height, 1)
                mstore8(tag, 0)
                mstore(left, height)
                mstore(right, mload(p))
                // Like adding one in binary: each carry joins two trees of one size.
                for { let n := leaves } and(n, 1) { n := shr(1, n) } {
                    mstore(right, keccak256(tag, 65))
                    top := sub(top, 32)
                    mstore(left, mload(top))
                    mstore8(tag, 1)
                }
                mstore(top, keccak256(tag, 65))
                top := add(top, 32)
            }
            count := shr(5, sub(top, peaks))
        }
        (range.leaves, range.count) = (leaves, count);
    }

    /// @notice Joins the peaks of a range that is not empty.
    function rootOf(Range memory range) internal pure returns (bytes32 hash) {
        bytes32[33] memory peaks = range.peaks;
        uint256 last = range.count - 1;
        assembly ("memory-safe") {
            let tag := mload(0x40)
            mstore8(tag, 1)
            let p := add(peaks, shl(5, last))
            for { hash := mload(p) } gt(p, peaks) { hash := keccak256(tag, 65) } {
                p := sub(p, 32)
                mstore(add(tag, 1), mload(p))
                mstore(add(tag, 33), hash)
            }
        }
    }

    /// @notice Reports whether `path` leads from a block to `root`, that of the blocks at heights `first` to `last`.
    /// @dev The caller has checked that `height` is one of those.
    function contains(bytes32 root, uint256 first, uint256 last, uint256 height, bytes32 hash, bytes calldata path)
        internal
        pure
        returns (bool)
    {
        uint256 used;
        assembly ("memory-safe") {
            let tag := mload(0x40)
            let left := add(tag, 1)
            let right := add(tag, 33)
            mstore8(tag, 0)
            mstore(left, height)
            mstore(right, hash)
            hash := keccak256(tag, 65)
            mstore8(tag, 1)
            let index := sub(height, first)
            let p := path.offset
            // Below the level at which the leaf meets the last one, each node has a sibling.
            for { let apart := xor(index, sub(last, first)) } apart { apart := shr(1, apart) } {
                let side := and(shl(5, index), 32) // 0 if our node is the left one, 32 if the right
                mstore(add(left, side), hash)
                mstore(sub(right, side), calldataload(p))
                hash := keccak256(tag, 65)
                p := add(p, 32)
                index := shr(1, index)
            }
            // Above it, only a right node has one: a peak for each bit of the index.
            for {} index { index := and(index, sub(index, 1)) } {
                mstore(left, calldataload(p))
                mstore(right, hash)
                hash := keccak256(tag, 65)
                p := add(p, 32)
            }
            used := sub(p, path.offset)
        }
        return used == path.length && hash == root;
    }
}
