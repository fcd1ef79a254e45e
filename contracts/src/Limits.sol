// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {
    Checkpoint,
    HeaderChainTooLong,
    InsufficientConfirmations,
    InvalidCheckpoint,
    MerkleProofTooLong,
    TxBlockIndexOutOfRange,
    TxTooLarge
} from "./Types.sol";

/// @notice The limits of a proof, in either profile.
library Limits {
    uint256 internal constant MAX_HEADERS = 144;
    uint256 internal constant MAX_DEPTH = 20;
    uint256 internal constant MAX_FULL_TX_SIZE = 100_000;
    uint256 internal constant CONFIRMATIONS = 6;

    function checkSizes(uint256 headerCount, uint256 branchSize, uint256 txSize, uint256 maxTxSize) internal pure {
        if (headerCount > MAX_HEADERS) revert HeaderChainTooLong();
        if (branchSize > MAX_DEPTH * 32) revert MerkleProofTooLong();
        if (txSize > maxTxSize) revert TxTooLarge();
    }

    function checkConfirmations(uint256 headerCount, uint32 txBlockIndex) internal pure {
        if (txBlockIndex >= headerCount) revert TxBlockIndexOutOfRange(txBlockIndex, headerCount);
        // A forger must mine this many blocks, and a short reorg undoes no credit.
        if (headerCount - txBlockIndex < CONFIRMATIONS) revert InsufficientConfirmations();
    }

    /// @dev Refuses what was read for a height without a checkpoint, and headers whose heights would overflow.
    function checkAnchor(Checkpoint memory anchor, uint256 height, uint256 headerCount) internal pure {
        if (anchor.blockHash == 0 || height + headerCount > type(uint32).max) revert InvalidCheckpoint();
    }
}
