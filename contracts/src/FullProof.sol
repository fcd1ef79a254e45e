// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {Bitcoin} from "./Bitcoin.sol";
import {MalformedProof} from "./Types.sol";

/// @notice Finds the fields of a full-profile proof in calldata. docs/proofs.md gives the layout.
library FullProof {
    /// @dev Each of the fields that end in "At" is an offset into the proof, which `decode` has checked.
    struct Fields {
        bool fromHistory;
        uint32 checkpointHeight;
        /// @dev The checkpoint's block hash or, in a history proof, its history root.
        bytes32 anchor;
        uint256 headersAt;
        uint256 headerCount;
        // Only in a chain proof:
        uint32 bits;
        uint32 lastBits;
        uint32 txBlockIndex;
        // Only in a history proof:
        uint32 historyFrom;
        uint32 blockHeight;
        uint256 pathAt;
        uint256 pathSize;
        // In both:
        uint256 txIndex;
        uint256 branchAt;
        uint256 branchSize;
        uint256 coinbaseLevels;
        uint256 txAt;
        uint256 txSize;
        uint256 claimCount;
    }

    uint256 private constant CHAIN = 1;
    uint256 private constant HISTORY = 2;
    uint256 private constant CLAIM_SIZE = 24;
    uint256 private constant MAX_CLAIMS = 2000;

    function decode(bytes calldata proof) internal pure returns (Fields memory f) {
        // The position only grows, by under 2^40 at a step. What is read beyond the proof's end is harmless,
        // because the last check then fails.
        unchecked {
            uint256 kind = number(proof, 0, 1);
            f.checkpointHeight = uint32(number(proof, 1, 4));
            f.anchor = bytes32(Bitcoin.word(proof, 5));
            uint256 pos;
            if (kind == CHAIN) {
                (f.bits, f.lastBits) = (uint32(number(proof, 37, 4)), uint32(number(proof, 41, 4)));
                (f.txBlockIndex, f.headerCount, f.headersAt) = (uint32(number(proof, 45, 1)), number(proof, 46, 1), 47);
                pos = 47 + f.headerCount * Bitcoin.PACKED_HEADER_SIZE;
            } else if (kind == HISTORY) {
                (f.fromHistory, f.headerCount, f.headersAt) = (true, 1, 45);
                (f.historyFrom, f.blockHeight) = (uint32(number(proof, 37, 4)), uint32(number(proof, 41, 4)));
                (f.pathSize, f.pathAt) = (number(proof, 125, 1) * 32, 126);
                pos = 126 + f.pathSize;
            } else {
                revert MalformedProof();
            }

            (f.txIndex, f.branchSize, f.branchAt) = (number(proof, pos, 4), number(proof, pos + 4, 1) * 32, pos + 5);
            pos = f.branchAt + f.branchSize;
            if (f.txIndex != 0) {
                f.coinbaseLevels = Math.log2(f.txIndex);
                pos += 32 + f.coinbaseLevels * 32;
            }
            (f.txSize, f.txAt) = (number(proof, pos, 4), pos + 4);
            f.claimCount = number(proof, f.txAt + f.txSize, 2);
            pos = f.txAt + f.txSize + 2 + f.claimCount * CLAIM_SIZE;
            if (pos != proof.length || f.claimCount == 0 || f.claimCount > MAX_CLAIMS) revert MalformedProof();
        }
    }

    function claim(bytes calldata proof, Fields memory f, uint256 index)
        internal
        pure
        returns (uint32 vout, address borrower)
    {
        unchecked {
            uint256 data = number(proof, f.txAt + f.txSize + 2 + index * CLAIM_SIZE, CLAIM_SIZE);
            return (uint32(data >> 160), address(uint160(data)));
        }
    }

    function number(bytes calldata proof, uint256 offset, uint256 size) private pure returns (uint256) {
        unchecked {
            return Bitcoin.word(proof, offset) >> (256 - 8 * size);
        }
    }
}
