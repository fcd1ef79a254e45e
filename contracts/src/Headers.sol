// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {Bitcoin} from "./Bitcoin.sol";
import {DifficultyMismatch, InvalidHeaderChain, InvalidPoW} from "./Types.sol";

// solhint-disable no-inline-assembly

/// @notice Checks the links and the work of Bitcoin's headers, straight from calldata.
/// @dev Each loop stays in assembly while a quick test shows that a hash is below its target. It comes out for the
/// exact test, which reverses the hash's bytes, when that does not, and after the last header.
library Headers {
    uint256 internal constant SIZE = 80;
    /// @dev A header without its parent and its bits: version, Merkle root, time and nonce.
    uint256 internal constant PACKED_SIZE = 44;
    /// @dev What the ABI spends on a header in a `bytes[]`: a length word and three words of data.
    uint256 internal constant ABI_SIZE = 128;

    /// @notice Expands compact bits. Zero, negative and oversized ones name no target.
    function targetOf(uint32 bits) internal pure returns (uint256 target) {
        unchecked {
            uint256 size = bits >> 24;
            uint256 mantissa = bits & 0x7fffff;
            if (size > 32 || bits & 0x800000 != 0) revert InvalidPoW();
            target = size < 3 ? mantissa >> (8 * (3 - size)) : mantissa << (8 * (size - 3));
            if (target == 0) revert InvalidPoW();
        }
    }

    /// @notice Returns a header's Merkle root, which is at an offset that the caller has checked, and the time after it.
    function rootAndTime(bytes calldata data, uint256 offset) internal pure returns (bytes32 root, uint32 time) {
        unchecked {
            return (bytes32(Bitcoin.word(data, offset)), Bitcoin.swap(uint32(Bitcoin.word(data, offset + 32) >> 224)));
        }
    }

    /// @notice `rootAndTime` for one of some packed headers.
    function packedRootAndTime(bytes calldata packed, uint256 index) internal pure returns (bytes32 root, uint32 time) {
        unchecked {
            return rootAndTime(packed, index * PACKED_SIZE + 4);
        }
    }

    /// @notice Splits packed headers after the first `count`, or at their end if there are fewer.
    function split(bytes calldata packed, uint256 count) internal pure returns (bytes calldata, bytes calldata) {
        unchecked {
            uint256 size = Math.min(count * PACKED_SIZE, packed.length);
            return (Bitcoin.part(packed, 0, size), Bitcoin.part(packed, size, packed.length - size));
        }
    }

    /// @notice Returns the latest time in some packed headers.
    function latestTime(bytes calldata packed) internal pure returns (uint32 latest) {
        assembly ("memory-safe") {
            let end := add(packed.offset, packed.length)
            for { let p := add(packed.offset, 36) } lt(p, end) { p := add(p, PACKED_SIZE) } {
                let w := calldataload(p) // begins with the time, least significant byte first
                let time := or(shl(8, or(shl(8, or(shl(8, byte(3, w)), byte(2, w))), byte(1, w))), byte(0, w))
                if gt(time, latest) { latest := time }
            }
        }
    }

    /// @notice Checks that packed headers follow `parent` one by one, each with the work of `bits` done.
    /// @param packed A whole number of them. A wrong parent or wrong bits give another hash, whose work is not done.
    /// @return hashes `parent`, and then each header's.
    function checkPacked(bytes calldata packed, bytes32 parent, uint32 bits) internal view returns (bytes32[] memory hashes) {
        uint256 target = targetOf(bits);
        (uint256 lead, uint256 leading) = leadOf(bits, target);
        uint256 wireBits = Bitcoin.swap(bits);
        uint256 header; // where in memory each is completed
        uint256 out; // where the latest hash stands in `hashes`
        uint256 p;
        uint256 end;
        assembly ("memory-safe") {
            header := mload(0x40)
            mstore(add(header, 4), parent)
            mstore(add(header, 72), shl(224, wireBits))
            hashes := add(header, 96)
            let count := add(div(packed.length, PACKED_SIZE), 1)
            mstore(hashes, count)
            out := add(hashes, 32)
            mstore(out, parent)
            mstore(0x40, add(out, shl(5, count)))
            p := packed.offset
            end := add(p, packed.length)
        }
        while (p < end) {
            assembly ("memory-safe") {
                for {} 1 {} {
                    calldatacopy(header, p, 4) // version
                    calldatacopy(add(header, 36), add(p, 4), 36) // Merkle root and time
                    calldatacopy(add(header, 76), add(p, 40), 4) // nonce
                    let ok := staticcall(gas(), 2, header, 80, 0, 32) // first round, into scratch space
                    ok := and(staticcall(gas(), 2, 0, 32, add(header, 4), 32), ok) // second, to be the next one's parent
                    parent := mload(add(header, 4))
                    out := add(out, 32)
                    mstore(out, parent)
                    p := add(p, PACKED_SIZE)
                    let top := shl(lead, parent) // the two bytes that `leading` stands for, and those above
                    let below := gt(lt(or(shl(8, byte(1, top)), byte(0, top)), leading), shl(16, top))
                    if and(below, and(lt(p, end), ok)) { continue }
                    if iszero(ok) { revert(0, 0) }
                    break
                }
            }
            if (Bitcoin.toNumber(parent) > target) revert InvalidPoW();
        }
    }

    /// @notice Checks that `count` headers follow `parent` one by one, each with `bits` and with its work done.
    /// @param list The body of an ABI-encoded `bytes[]`: `count` offsets, then the headers. The caller has
    /// checked that it is `count * (32 + ABI_SIZE)` bytes long.
    function checkList(bytes calldata list, uint256 count, bytes32 parent, uint32 bits) internal view {
        uint256 target = targetOf(bits);
        (uint256 lead, uint256 leading) = leadOf(bits, target);
        uint256 wantBits = Bitcoin.swap(bits);
        uint256 slot; // where in `list` the next header's offset stands
        uint256 pos = count << 5; // where in `list` the next header's length stands
        while (pos < list.length) {
            bool stopped;
            assembly ("memory-safe") {
                let free := mload(0x40)
                let base := list.offset
                let end := add(base, list.length)
                let s := add(base, slot)
                let p := add(base, pos)
                for {} 1 {} {
                    let wrong := xor(calldataload(s), sub(p, base)) // the offset points here
                    wrong := or(wrong, xor(calldataload(p), 80)) // the length is a header's
                    wrong := or(wrong, xor(calldataload(add(p, 36)), parent)) // it follows the one before
                    wrong := or(wrong, xor(shr(224, calldataload(add(p, 104))), wantBits)) // it has the same bits
                    wrong := or(wrong, shr(128, calldataload(add(p, 112)))) // the ABI's padding is zero
                    if wrong {
                        stopped := 1
                        break
                    }
                    calldatacopy(free, add(p, 32), 80)
                    let ok := staticcall(gas(), 2, free, 80, 0, 32) // first round, into scratch space
                    ok := and(ok, staticcall(gas(), 2, 0, 32, 0, 32)) // second round
                    parent := mload(0)
                    s := add(s, 32)
                    p := add(p, 128)
                    let top := shl(lead, parent) // the two bytes that `leading` stands for, and those above
                    let below := gt(lt(or(shl(8, byte(1, top)), byte(0, top)), leading), shl(16, top))
                    if and(below, and(lt(p, end), ok)) { continue }
                    if iszero(ok) { revert(0, 0) }
                    break
                }
                slot := sub(s, base)
                pos := sub(p, base)
            }
            if (stopped) refuse(list, slot, pos, parent, bits);
            if (Bitcoin.toNumber(parent) > target) revert InvalidPoW();
        }
    }

    /// @dev Returns a target's two leading bytes, and the number of bits below them. A hash is surely below the
    /// target if it is smaller in those bytes and zero above them. Bits 0x1703a30c give 0x03a3 and 168, for example.
    function leadOf(uint32 bits, uint256 target) private pure returns (uint256 lead, uint256 leading) {
        unchecked {
            uint256 size = bits >> 24;
            lead = size > 2 ? 8 * (size - 2) : 0;
            leading = target >> lead;
        }
    }

    /// @dev Names the fault of a header that failed the combined test in `checkList`.
    function refuse(bytes calldata list, uint256 slot, uint256 pos, bytes32 parent, uint32 bits) private pure {
        unchecked {
            uint256 third = Bitcoin.word(list, pos + 96);
            if (
                Bitcoin.word(list, slot) != pos || Bitcoin.word(list, pos) != SIZE || uint128(third) != 0
                    || bytes32(Bitcoin.word(list, pos + 36)) != parent
            ) revert InvalidHeaderChain();
            revert DifficultyMismatch(bits, Bitcoin.swap(uint32(third >> 160)));
        }
    }
}
