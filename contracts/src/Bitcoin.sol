// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {InvalidMerkleProof, InvalidTxOutput} from "./Types.sol";

// solhint-disable no-inline-assembly

/// @notice Bitcoin's hashes, Merkle branches and transactions, read straight from calldata.
/// @dev Hashes are in wire order. Precompile 2 is SHA-256. Each call to it is checked, because a
/// failed call would leave the caller's own bytes where the digest belongs.
library Bitcoin {
    uint256 internal constant EPOCH_LENGTH = 2016;
    /// @dev Stands for a count that is not in its shortest form. It leads past the end of any transaction.
    uint256 private constant BAD_COUNT = 1 << 32;

    /// @notice Reads a hash as the little-endian number that is compared with a target.
    function toNumber(bytes32 hash) internal pure returns (uint256 n) {
        n = uint256(hash);
        uint256 mask = 0x00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff;
        n = ((n >> 8) & mask) | ((n & mask) << 8);
        mask = 0x0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff;
        n = ((n >> 16) & mask) | ((n & mask) << 16);
        mask = 0x00000000ffffffff00000000ffffffff00000000ffffffff00000000ffffffff;
        n = ((n >> 32) & mask) | ((n & mask) << 32);
        mask = 0x0000000000000000ffffffffffffffff0000000000000000ffffffffffffffff;
        n = ((n >> 64) & mask) | ((n & mask) << 64);
        n = (n >> 128) | (n << 128);
    }

    /// @notice Swaps the byte order of a 32-bit number.
    function swap(uint32 n) internal pure returns (uint32) {
        return (n >> 24) | ((n >> 8) & 0xff00) | ((n & 0xff00) << 8) | (n << 24);
    }

    /// @notice Returns the word at an offset. The caller has checked that it lies within `data`.
    function word(bytes calldata data, uint256 offset) internal pure returns (uint256 value) {
        assembly ("memory-safe") {
            value := calldataload(add(data.offset, offset))
        }
    }

    /// @notice Returns a part of `data` that the caller has checked to lie within it.
    function part(bytes calldata data, uint256 offset, uint256 size) internal pure returns (bytes calldata slice) {
        assembly ("memory-safe") {
            slice.offset := add(data.offset, offset)
            slice.length := size
        }
    }

    /// @notice Double SHA-256.
    function hash256(bytes calldata data) internal view returns (bytes32 hash) {
        assembly ("memory-safe") {
            let free := mload(0x40)
            calldatacopy(free, data.offset, data.length)
            let ok := staticcall(gas(), 2, free, data.length, 0, 32) // first round, into scratch space
            if iszero(and(ok, staticcall(gas(), 2, 0, 32, 0, 32))) { revert(0, 0) } // second round
            hash := mload(0)
        }
    }

    /// @notice Returns the root that a branch leads to from `txid`, as leaf `index`.
    /// @param branch The siblings from the bottom up, 32 bytes each.
    /// @return root To be compared with the header's.
    /// @return ambiguous Not zero if a pair of nodes on the way reads as a transaction. It may be one, and its
    /// second half a forged txid.
    /// @dev An index with bits beyond the branch, or a right node equal to its left (the twin that fills an odd
    /// level), would give one transaction a second position. Both are refused.
    function climb(bytes32 txid, uint256 index, bytes calldata branch)
        internal
        view
        returns (bytes32 root, uint256 ambiguous)
    {
        uint256 twin;
        assembly ("memory-safe") {
            // The pair is put together in scratch space, and each hash lands on its side of the next pair.
            let side := and(shl(5, index), 32) // 0 if our node is the left one, 32 if the right
            mstore(side, txid)
            let end := add(branch.offset, branch.length)
            for { let p := branch.offset } lt(p, end) { p := add(p, 32) } {
                mstore(xor(side, 32), calldataload(p))
                // A 64-byte transaction has one input, one output, and two scripts that share 4 bytes.
                if or(eq(mload(0), mload(32)), eq(byte(4, mload(0)), 1)) {
                    let right := mload(32)
                    twin := or(twin, and(index, eq(mload(0), right)))
                    let n := byte(9, right) // length of the input's script
                    let oneEach := and(eq(byte(4, mload(0)), 1), eq(byte(add(14, n), right), 1))
                    ambiguous := or(ambiguous, and(oneEach, eq(add(byte(add(23, n), right), n), 4)))
                }
                side := and(shl(4, index), 32)
                index := shr(1, index)
                let ok := staticcall(gas(), 2, 0, 64, 0, 32) // first round
                if iszero(and(staticcall(gas(), 2, 0, 32, side, 32), ok)) { revert(0, 0) } // second round
            }
            root := mload(side)
        }
        if (twin != 0 || index != 0) revert InvalidMerkleProof();
    }

    // The four functions below walk a transaction without witnesses. A position only grows, and reading past the
    // end is harmless, so one check in `closeOutputs` covers every bound. Nothing read counts until it has passed.

    /// @notice Skips the inputs. Returns the position of the first output and the number of outputs.
    function openOutputs(bytes calldata rawTx) internal pure returns (uint256 pos, uint256 outputs) {
        unchecked {
            uint256 inputs;
            (inputs, pos) = readCount(rawTx, 4);
            if (inputs == 0) revert InvalidTxOutput(); // the marker of a transaction with witnesses
            (outputs, pos) = readCount(rawTx, skipInputs(rawTx, pos, inputs));
            // No transaction has more outputs than bytes; this bounds the walk.
            if (outputs > rawTx.length) revert InvalidTxOutput();
        }
    }

    /// @notice Returns the position `n` outputs after `pos`.
    function skipOutputs(bytes calldata rawTx, uint256 pos, uint256 n) internal pure returns (uint256) {
        unchecked {
            while (n != 0) {
                if (pos >= rawTx.length) revert InvalidTxOutput();
                assembly ("memory-safe") {
                    let base := add(rawTx.offset, 8) // an output's script length follows its 8-byte value
                    for {} n { n := sub(n, 1) } {
                        let size := byte(0, calldataload(add(base, pos)))
                        if gt(size, 0xfc) { break } // a longer count: left to readCount
                        pos := add(add(pos, size), 9)
                    }
                }
                if (n == 0) break;
                (uint256 scriptSize, uint256 script) = readCount(rawTx, pos + 8);
                pos = script + scriptSize;
                --n;
            }
            return pos;
        }
    }

    /// @notice Reads the output at `pos`, and returns the position after it.
    function readOutput(bytes calldata rawTx, uint256 pos)
        internal
        pure
        returns (uint64 value, bytes calldata script, uint256 next)
    {
        unchecked {
            (uint256 scriptSize, uint256 start) = readCount(rawTx, pos + 8);
            next = start + scriptSize;
            if (next > rawTx.length) revert InvalidTxOutput();
            uint256 n = word(rawTx, pos) >> 192;
            n = ((n >> 8) & 0x00ff00ff00ff00ff) | ((n & 0x00ff00ff00ff00ff) << 8);
            n = ((n >> 16) & 0x0000ffff0000ffff) | ((n & 0x0000ffff0000ffff) << 16);
            return (uint64((n >> 32) | (n << 32)), part(rawTx, start, scriptSize), next);
        }
    }

    /// @notice Checks that exactly `n` more outputs and the lock time follow `pos`.
    function closeOutputs(bytes calldata rawTx, uint256 pos, uint256 n) internal pure {
        unchecked {
            if (skipOutputs(rawTx, pos, n) + 4 != rawTx.length) revert InvalidTxOutput();
        }
    }

    /// @notice Walks a whole transaction, and returns one of its outputs.
    function outputOf(bytes calldata rawTx, uint256 vout) internal pure returns (uint64 value, bytes calldata script) {
        (uint256 pos, uint256 outputs) = openOutputs(rawTx);
        if (vout >= outputs) revert InvalidTxOutput();
        (value, script, pos) = readOutput(rawTx, skipOutputs(rawTx, pos, vout));
        closeOutputs(rawTx, pos, outputs - vout - 1);
    }

    /// @notice Returns what an input spends, in a transaction that has passed that walk. It is zero for one that it lacks.
    function outpoint(bytes calldata rawTx, uint256 input) internal pure returns (bytes32 txid, uint32 vout) {
        (uint256 inputs, uint256 pos) = readCount(rawTx, 4);
        if (input >= inputs) return (0, 0);
        pos = skipInputs(rawTx, pos, input);
        return (bytes32(word(rawTx, pos)), swap(uint32(word(rawTx, pos + 32) >> 224)));
    }

    function skipInputs(bytes calldata rawTx, uint256 pos, uint256 n) private pure returns (uint256) {
        unchecked {
            for (; n != 0 && pos < rawTx.length; --n) {
                (uint256 scriptSize, uint256 script) = readCount(rawTx, pos + 36);
                pos = script + scriptSize + 4;
            }
            return pos;
        }
    }

    /// @dev Reads a compact size, and returns the position after it.
    function readCount(bytes calldata rawTx, uint256 pos) private pure returns (uint256 n, uint256 next) {
        unchecked {
            uint256 data = word(rawTx, pos);
            n = data >> 248;
            if (n < 0xfd) return (n, pos + 1);
            uint256 wide = swap(uint32(data >> 216));
            if (n == 0xfd && wide & 0xffff >= 0xfd) return (wide & 0xffff, pos + 3);
            if (n == 0xfe && wide > 0xffff) return (wide, pos + 5);
            return (BAD_COUNT, pos + 1);
        }
    }

    /// @notice Returns the key hash that a script pays, if it is P2WPKH or P2PKH.
    function pubkeyHash(bytes calldata script) internal pure returns (bool hasKey, bytes20 keyHash) {
        uint256 data = word(script, 0);
        // OP_0 <20 bytes>
        if (script.length == 22 && data >> 240 == 0x0014) return (true, bytes20(bytes32(data << 16)));
        // OP_DUP OP_HASH160 <20 bytes> OP_EQUALVERIFY OP_CHECKSIG
        if (script.length == 25 && data >> 232 == 0x76a914 && uint16(data >> 56) == 0x88ac) {
            return (true, bytes20(bytes32(data << 24)));
        }
    }

    /// @notice Names an address by its key's hash, which P2WPKH and P2PKH share, or else by its script's keccak256.
    function addressId(bytes calldata script) internal pure returns (bytes32) {
        (, bytes20 keyHash) = pubkeyHash(script);
        return keyHash != 0 ? bytes32(keyHash) : keccak256(script);
    }
}
