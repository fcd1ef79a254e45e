// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";

import {ICheckpointManager, ILedger, IVerifier} from "./Interfaces.sol";
import {
    HeaderChainTooLong,
    InsufficientConfirmations,
    InvalidCheckpoint,
    Checkpoint,
    MerkleProofTooLong,
    NotAContract,
    TxBlockIndexOutOfRange,
    TxTooLarge
} from "./Types.sol";

/// @notice What the two verifiers share.
/// @dev `verifyPayout` records nothing: if it did, anyone could burn a payout by calling it first. Whoever
/// credits payouts must refuse a (txid, vout) that they have seen.
abstract contract Verifier is IVerifier, Ownable {
    uint256 public constant MAX_HEADER_CHAIN = 144;
    uint256 public constant MAX_MERKLE_DEPTH = 20;
    uint256 public constant MIN_CONFIRMATIONS = 6;

    ICheckpointManager public immutable checkpointManager;
    /// @notice Answers `isPayoutProcessed`; zero if there is none.
    ILedger public ledger;

    event LedgerSet(address indexed ledger);

    constructor(address owner_, address checkpointManager_) Ownable(owner_) {
        if (checkpointManager_.code.length == 0) revert NotAContract(checkpointManager_);
        checkpointManager = ICheckpointManager(checkpointManager_);
    }

    function setLedger(address ledger_) external onlyOwner {
        if (ledger_.code.length == 0) revert NotAContract(ledger_);
        ledger = ILedger(ledger_);
        emit LedgerSet(ledger_);
    }

    function isPayoutProcessed(bytes32 txid, uint32 vout) external view returns (bool) {
        return address(ledger) != address(0) && ledger.isPayoutProcessed(txid, vout);
    }

    function checkSizes(uint256 headerCount, uint256 branchSize, uint256 txSize, uint256 maxTxSize) internal pure {
        if (headerCount > MAX_HEADER_CHAIN) revert HeaderChainTooLong();
        if (branchSize > MAX_MERKLE_DEPTH * 32) revert MerkleProofTooLong();
        if (txSize > maxTxSize) revert TxTooLarge();
    }

    /// @dev Returns the checkpoint that a run of headers starts from, if the run confirms the payout's block.
    function anchorOf(uint32 height, uint256 headerCount, uint32 txBlockIndex)
        internal
        view
        returns (Checkpoint memory anchor)
    {
        if (txBlockIndex >= headerCount) revert TxBlockIndexOutOfRange(txBlockIndex, headerCount);
        // A forger must mine this many blocks, and a short reorg undoes no credit.
        if (headerCount - txBlockIndex < MIN_CONFIRMATIONS) revert InsufficientConfirmations();
        anchor = checkpointManager.getCheckpoint(height);
        if (anchor.blockHash == 0 || height + headerCount > type(uint32).max) revert InvalidCheckpoint();
    }
}
