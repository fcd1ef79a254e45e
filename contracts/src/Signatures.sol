// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";

import {InvalidSignature} from "./CouncilTypes.sol";

/// @notice Lists of 65-byte signatures, and sets of signers as bits.
library Signatures {
    uint256 internal constant SIZE = 65;

    /// @notice Returns who made one signature of a list. `v` is 0, 1, 27 or 28, and `s` is low.
    function signerAt(bytes calldata list, uint256 index, bytes32 digest) internal pure returns (address signer) {
        uint256 pos = index * SIZE;
        if (pos + SIZE > list.length) revert InvalidSignature(index);
        uint8 v = uint8(list[pos + 64]);
        (signer,,) = ECDSA.tryRecover(digest, v < 2 ? v + 27 : v, bytes32(list[pos:pos + 32]), bytes32(list[pos + 32:pos + 64]));
        if (signer == address(0)) revert InvalidSignature(index);
    }

    function count(uint256 bits) internal pure returns (uint256 n) {
        unchecked {
            for (; bits != 0; bits &= bits - 1) ++n;
        }
    }
}
