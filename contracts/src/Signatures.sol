// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";

import {Bitcoin} from "./Bitcoin.sol";
import {InvalidSignature} from "./CouncilTypes.sol";

/// @notice Lists of 65-byte signatures, and sets of signers as bits.
library Signatures {
    uint256 internal constant SIZE = 65;

    /// @notice Returns who made one signature of a list. `v` is 0, 1, 27 or 28, and `s` is low.
    function signerAt(bytes calldata list, uint256 index, bytes32 digest) internal pure returns (address signer) {
        unchecked {
            uint256 pos = index * SIZE;
            if (pos + SIZE > list.length) revert InvalidSignature(index);
            (uint256 r, uint256 s) = (Bitcoin.word(list, pos), Bitcoin.word(list, pos + 32));
            uint8 v = uint8(Bitcoin.word(list, pos + 33));
            (signer,,) = ECDSA.tryRecover(digest, v < 2 ? v + 27 : v, bytes32(r), bytes32(s));
        }
        if (signer == address(0)) revert InvalidSignature(index);
    }

    function count(uint256 bits) internal pure returns (uint256 n) {
        unchecked {
            for (; bits != 0; bits &= bits - 1) ++n;
        }
    }
}
