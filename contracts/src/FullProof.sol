// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bitcoin} from "./Bitcoin.sol";
import {Headers} from "./Headers.sol";
import {MalformedProof} from "./Types.sol";

/// @notice Finds the fields of a full-profile proof in calldata. docs/proofs.md gives the layout.
library FullProof {
    /// @dev The fields that have no fixed place. Each that ends in "At" is an offset which `decode` has checked.
    struct Fields {
        uint256 headerCount;
        uint256 txIndex;
        uint256 branchAt;
        uint256 branchSize;
        /// @dev That of the coinbase's digest and branch, which follow the payout's branch; 0 if there are none.
        uint256 pinSize;
        uint256 txAt;
        uint256 txSize;
        uint256 claimCount;
    }

    uint256 private constant CHAIN = 1;
    uint256 private constant HISTORY = 2;
    /// @dev Added to either kind for a proof without the coinbase's branch.
    uint256 private constant UNPINNED = 3;
    uint256 private constant CHAIN_HEAD = 47;
    uint256 private constant HISTORY_HEAD = 126;
    uint256 private constant CLAIM_SIZE = 24;
    uint256 private constant MAX_CLAIMS = 2000;

    function decode(bytes calldata proof, Fields memory f) internal pure {
        // The position only grows, by under 2^40 at a step. What is read beyond the proof's end is harmless,
        // because the last check then fails.
        unchecked {
            uint256 kind = number(proof, 0, 1);
            uint256 pos;
            if (isFromHistory(proof)) {
                f.headerCount = 1;
                pos = HISTORY_HEAD + number(proof, HISTORY_HEAD - 1, 1) * 32;
            } else if (kind == CHAIN || kind == CHAIN + UNPINNED) {
                f.headerCount = number(proof, CHAIN_HEAD - 1, 1);
                pos = CHAIN_HEAD + f.headerCount * Headers.PACKED_SIZE;
            } else {
                revert MalformedProof();
            }

            (f.txIndex, f.branchSize, f.branchAt) = (number(proof, pos, 4), number(proof, pos + 4, 1) * 32, pos + 5);
            // The coinbase's digest, and one sibling for each level below the highest bit of the index.
            if (kind < UNPINNED) for (uint256 n = f.txIndex; n != 0; n >>= 1) f.pinSize += 32;
            pos = f.branchAt + f.branchSize + f.pinSize;
            (f.txSize, f.txAt) = (number(proof, pos, 4), pos + 4);
            f.claimCount = number(proof, f.txAt + f.txSize, 2);
            pos = f.txAt + f.txSize + 2 + f.claimCount * CLAIM_SIZE;
            if (pos != proof.length || f.claimCount == 0 || f.claimCount > MAX_CLAIMS) revert MalformedProof();
        }
    }

    // The functions below are for a proof that `decode` has taken.

    function isFromHistory(bytes calldata proof) internal pure returns (bool) {
        uint256 kind = number(proof, 0, 1);
        return kind == HISTORY || kind == HISTORY + UNPINNED;
    }

    /// @notice Returns the checkpoint's height, and its block hash or, in a history proof, its history root.
    function anchor(bytes calldata proof) internal pure returns (uint32 height, bytes32 hash) {
        return (uint32(number(proof, 1, 4)), bytes32(Bitcoin.word(proof, 5)));
    }

    function chain(bytes calldata proof, Fields memory f)
        internal
        pure
        returns (uint32 bits, uint32 lastBits, uint32 txBlockIndex, bytes calldata packedHeaders)
    {
        unchecked {
            packedHeaders = Bitcoin.part(proof, CHAIN_HEAD, f.headerCount * Headers.PACKED_SIZE);
            return (uint32(number(proof, 37, 4)), uint32(number(proof, 41, 4)), uint32(number(proof, 45, 1)), packedHeaders);
        }
    }

    function history(bytes calldata proof)
        internal
        pure
        returns (uint256 historyFrom, uint256 blockHeight, bytes calldata header, bytes calldata path)
    {
        path = Bitcoin.part(proof, HISTORY_HEAD, number(proof, HISTORY_HEAD - 1, 1) << 5);
        return (number(proof, 37, 4), number(proof, 41, 4), Bitcoin.part(proof, 45, Headers.SIZE), path);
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
